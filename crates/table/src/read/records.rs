//! What a scan shows of each block of rows.

use std::sync::OnceLock;

use crate::encoding::count_lines;
use crate::{Batch, Cells, Rows, csv};

/// A block of rows whose fields have been found, and are decoded only on request.
pub struct Records<'a>(Block<'a>);

enum Block<'a> {
    Csv(csv::Fields<'a>),
    #[cfg(feature = "parquet")]
    Decoded(&'a Batch),
}

impl<'a> Records<'a> {
    pub(crate) fn of_csv(fields: csv::Fields<'a>) -> Self {
        Self(Block::Csv(fields))
    }

    #[cfg(feature = "parquet")]
    pub(crate) fn of_batch(batch: &'a Batch) -> Self {
        Self(Block::Decoded(batch))
    }

    /// How many rows there are.
    pub fn len(&self) -> usize {
        match &self.0 {
            Block::Csv(fields) => fields.len(),
            #[cfg(feature = "parquet")]
            Block::Decoded(batch) => batch.len(),
        }
    }

    /// Whether there is no row.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Decodes one column of `rows`, giving one cell for each of them.
    ///
    /// # Panics
    /// If there is no such column or row.
    pub fn cells(&self, column: usize, rows: &Rows) -> Cells {
        match &self.0 {
            Block::Csv(fields) => fields.cells(column, rows),
            #[cfg(feature = "parquet")]
            Block::Decoded(batch) => batch.columns()[column].keep(rows),
        }
    }

    /// Decodes `columns` of `rows`.
    ///
    /// # Panics
    /// If there is no such column or row.
    pub fn batch(&self, columns: &[usize], rows: &Rows) -> Batch {
        Batch::new(rows.len(), columns.iter().map(|&column| self.cells(column, rows)).collect())
    }
}

/// Where the rows of one block stand in the file.
pub struct Lines<'a> {
    first: u64,
    /// The text of the block, unless its rows are simply numbered.
    text: Option<(&'a [u8], &'a csv::Index)>,
    /// Most blocks are never asked, so the lines are counted on first use.
    lines: OnceLock<Vec<u64>>,
}

impl<'a> Lines<'a> {
    pub(crate) fn of_csv(first: u64, text: &'a [u8], index: &'a csv::Index) -> Self {
        Self { first, text: Some((text, index)), lines: OnceLock::new() }
    }

    #[cfg(feature = "parquet")]
    pub(crate) fn of_rows(first: u64) -> Self {
        Self { first, text: None, lines: OnceLock::new() }
    }

    /// The line, counted from 1, on which `row` of the block starts. For Parquet, the row's number.
    ///
    /// # Panics
    /// May panic if the block has no such row.
    pub fn line(&self, row: usize) -> u64 {
        let Some((text, index)) = self.text else { return self.first + row as u64 };
        let count = || {
            let (mut line, mut counted) = (self.first, 0);
            let line_at = |start| {
                line += count_lines(&text[counted..start]);
                counted = start;
                line
            };
            index.row_starts().map(line_at).collect()
        };
        self.lines.get_or_init(count)[row]
    }
}
