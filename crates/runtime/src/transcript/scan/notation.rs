//! Spots a `1.250` that may well mean 1250.
//!
//! Arithmetic refuses `0,75` when it meets it. But `1.250` is a valid number, so only the rest of
//! the file can show that its point groups thousands.

use ifwhere_semantics::transcript::{Decimal, DecimalMark};
use ifwhere_table::{Records, Rows};

const SAMPLE_ROWS: usize = 200;

/// What gives reason to doubt the numbers of one file.
pub(super) struct Doubt {
    /// The fields whose numbers matter.
    pub(super) fields: Vec<usize>,
    pub(super) width: usize,
    pub(super) delimiter: char,
}

impl Doubt {
    /// A number of the first rows that reads both ways, if the file looks continental.
    pub(super) fn sample(&self, records: &Records<'_>) -> Option<String> {
        let rows = Rows::all(records.len().min(SAMPLE_ROWS));
        let doubtful = self.fields.iter().find_map(|&field| {
            let cells = records.cells(field, &rows);
            let has_point = |cell: &&str| cell.contains('.') && Decimal::parse(cell).is_some();
            let mut numbers = cells.iter().filter(has_point);
            // One `0.5` settles that the column's point is a decimal one.
            let first = numbers.next().filter(|first| is_continental(first))?;
            numbers.all(is_continental).then(|| first.to_owned())
        })?;
        let has_comma = |field| records.cells(field, &rows).iter().any(has_decimal_comma);
        (self.delimiter == ';' || (0..self.width).any(has_comma)).then_some(doubtful)
    }
}

fn is_continental(cell: &str) -> bool {
    DecimalMark::Comma.to_plain(cell).is_some()
}

fn has_decimal_comma(cell: &str) -> bool {
    cell.contains(',') && is_continental(cell) && DecimalMark::Point.to_plain(cell).is_none()
}
