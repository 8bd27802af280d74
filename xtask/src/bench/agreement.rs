//! Checks that a peer's result is the same as ours.

use std::path::Path;

use crate::Result;

/// The columns of the bill that the peers add up as floats, and we exactly.
const SUMS: [&str; 2] = ["Price", "Quantity"];

type Row = Vec<String>;

/// Compares two CSV files, whatever the order of their columns.
///
/// Totals may come in any order of rows, and differ in a float's last digits. All else is exact.
pub(super) fn check(ours: &Path, theirs: &Path, are_totals: bool) -> Result {
    let ((headings, mut our_rows), (their_headings, mut their_rows)) = (read(ours)?, read(theirs)?);
    let differ = |how: String| {
        Err(format!("{} and {} differ: {how}", ours.display(), theirs.display()).into())
    };
    if headings != their_headings {
        return differ(format!("{headings:?} against {their_headings:?}"));
    }
    if are_totals {
        let sorted = |rows: Rows| -> Result<Rows> {
            let mut rows = rows.collect::<Result<Vec<_>>>()?;
            rows.sort();
            Ok(Box::new(rows.into_iter().map(Ok)))
        };
        (our_rows, their_rows) = (sorted(our_rows)?, sorted(their_rows)?);
    }
    let is_close = |a: &str, b: &str| match (a.parse::<f64>(), b.parse::<f64>()) {
        (Ok(a), Ok(b)) => (a - b).abs() <= 1e-9 * a.abs().max(1.0),
        _ => false,
    };
    let agree = |a: &Row, b: &Row| {
        let mut cells = headings.iter().zip(a.iter().zip(b));
        cells.all(|(heading, (a, b))| {
            a == b || are_totals && SUMS.contains(&heading.as_str()) && is_close(a, b)
        })
    };
    loop {
        match (our_rows.next().transpose()?, their_rows.next().transpose()?) {
            (None, None) => return Ok(()),
            (Some(a), Some(b)) if agree(&a, &b) => {}
            (a, b) => return differ(format!("{a:?} against {b:?}")),
        }
    }
}

type Rows = Box<dyn Iterator<Item = Result<Row>>>;

/// The headings and rows of a file, with the columns sorted by name and the sums last.
fn read(path: &Path) -> Result<(Row, Rows)> {
    let mut reader = csv::Reader::from_path(path)?;
    let headings = reader.headers()?.clone();
    let mut order: Vec<usize> = (0..headings.len()).collect();
    order.sort_by_key(|&column| (SUMS.contains(&&headings[column]), &headings[column]));
    let arrange = move |record: &csv::StringRecord| {
        order.iter().map(|&column| record[column].to_owned()).collect()
    };
    Ok((
        arrange(&headings),
        Box::new(reader.into_records().map(move |record| Ok(arrange(&record?)))),
    ))
}
