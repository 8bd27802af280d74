//! Addresses the rows of a whole table, and makes a new table out of them.

use ifwhere_table::{Batch, Cells, Table};

use crate::transcript::batches::in_parallel;

/// A row of a table, as its batch and its place in that batch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct RowId {
    pub(super) batch: u32,
    pub(super) row: u32,
}

impl RowId {
    pub(super) fn new(batch: usize, row: usize) -> Self {
        Self { batch: batch as u32, row: row as u32 }
    }

    /// Every row of a table, in order.
    pub(super) fn all(table: &Table) -> impl Iterator<Item = Self> {
        let rows_of = |(index, batch): (usize, &Batch)| {
            (0..batch.len()).map(move |row| Self::new(index, row))
        };
        table.batches().iter().enumerate().flat_map(rows_of)
    }

    pub(super) fn cell(self, table: &Table, column: usize) -> &str {
        table.batches()[self.batch as usize].columns()[column].get(self.row as usize)
    }
}

/// A table with one row for each of `items`. `cells` gives a column for a run of them.
pub(super) fn build_table<T: Sync>(
    headings: Vec<String>,
    items: &[T],
    cells: impl Fn(usize, &[T]) -> Cells + Sync,
) -> Table {
    const BATCH_ROWS: usize = 4096;
    let runs: Vec<_> = items.chunks(BATCH_ROWS).collect();
    let batches = in_parallel(runs.len(), |index| {
        Batch::new(
            runs[index].len(),
            (0..headings.len()).map(|column| cells(column, runs[index])).collect(),
        )
    });
    Table::new(headings, batches)
}
