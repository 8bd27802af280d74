//! Cuts a batch into runs of rows that each make a few megabytes of text at most.
//!
//! The cuts show in gzip and Parquet files. So they follow from the cells alone, and not from how
//! those are stored, which varies from run to run.

use std::ops::Range;

use crate::Batch;

pub(super) const PIECE_BYTES: usize = 8 << 20;

/// About what quotes and a delimiter add to a cell.
const FIELD_BYTES: usize = 4;

pub(super) fn pieces(batch: &Batch) -> Vec<Range<usize>> {
    let fields = FIELD_BYTES * batch.columns().len();
    let most: usize = batch.columns().iter().map(|cells| cells.bytes_at_most()).sum();
    // Most batches are sure to be one piece, without a look at each cell.
    if most + fields * batch.len() <= PIECE_BYTES {
        return (!batch.is_empty()).then_some(0..batch.len()).into_iter().collect();
    }
    let mut sizes = vec![fields; batch.len()];
    for cells in batch.columns() {
        sizes.iter_mut().zip(cells.iter()).for_each(|(size, cell)| *size += cell.len());
    }
    let (mut pieces, mut start, mut bytes) = (Vec::new(), 0, 0);
    for (row, size) in sizes.into_iter().enumerate() {
        if row > start && bytes + size > PIECE_BYTES {
            pieces.push(start..row);
            (start, bytes) = (row, 0);
        }
        bytes += size;
    }
    pieces.push(start..batch.len());
    pieces
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Cells;

    #[test]
    fn only_the_cells_of_the_rows_count() {
        let large = "x".repeat(PIECE_BYTES / 3);
        let stored = Cells::from_iter(["a", &large]);
        let cut = |picks: &[usize]| {
            let shared = stored.gather(picks.iter().copied());
            let apart = shared.iter().collect();
            let [shared, apart] =
                [shared, apart].map(|it| pieces(&Batch::new(picks.len(), vec![it])));
            assert_eq!(shared, apart);
            shared.into_iter().map(|piece| piece.len()).collect::<Vec<_>>()
        };
        assert_eq!(cut(&[]), [0; 0]);
        assert_eq!(cut(&[0; 1000]), [1000]);
        // With their quotes, three of the large cells are just too many.
        assert_eq!(cut(&[1, 0, 1, 0, 1, 1, 1]), [4, 2, 1]);
    }
}
