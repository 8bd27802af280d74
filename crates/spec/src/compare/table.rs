//! Differences between two tables, by row and cell.

use ifwhere_table::{Input, ReadError, ReadOptions, Table};
use similar::DiffTag;

use super::edits;
use crate::verdict::Line;

/// Reads delimited text. With no `delimiter`, it is detected.
pub(crate) fn read_csv(bytes: &[u8], delimiter: Option<char>) -> Result<Table, ReadError> {
    let mut options = ReadOptions::default();
    options.delimiter = delimiter;
    Table::read(Input::stream(bytes), &options)
}

/// Empty only if the tables have the same headings and rows, in the same order.
///
/// Rows are compared on the columns that both have, so one lost column is one difference.
pub(super) fn diff(expected: &Table, actual: &Table) -> Vec<Line> {
    let mut lines = headings(expected, actual);
    let (expected, actual) = if lines.is_empty() {
        (expected.clone(), actual.clone())
    } else {
        let shared = |name: &String| expected.position(name).zip(actual.position(name));
        let (old, new): (Vec<_>, Vec<_>) = expected.headings().iter().filter_map(shared).unzip();
        (expected.select(&old), actual.select(&new))
    };
    let [old, new]: [Vec<Vec<&str>>; 2] =
        [&expected, &actual].map(|table| table.rows().map(Iterator::collect).collect());
    if old == new {
        return lines;
    }
    for (tag, from, to) in edits(&old, &new).iter().map(similar::DiffOp::as_tag_tuple) {
        if tag == DiffTag::Equal {
            continue;
        }
        let changed = from.len().min(to.len());
        for (from, to) in from.clone().zip(to.clone()) {
            lines.push(Line::Remark(format!("row {}: {}", to + 1, sketch(&new[to]))));
            let cells = expected.headings().iter().zip(old[from].iter().zip(&new[to]));
            for (heading, (old, new)) in cells.filter(|(_, (old, new))| old != new) {
                lines.push(Line::Expected(format!("  {heading}: {old:?}")));
                lines.push(Line::Actual(format!("  {heading}: {new:?}")));
            }
        }
        let whole =
            |row: usize, what, cells| format!("row {} is {what}: {}", row + 1, sketch(cells));
        lines
            .extend(from.skip(changed).map(|row| Line::Expected(whole(row, "missing", &old[row]))));
        lines.extend(to.skip(changed).map(|row| Line::Actual(whole(row, "extra", &new[row]))));
    }
    lines
}

fn headings(expected: &Table, actual: &Table) -> Vec<Line> {
    let only_in = |one: &Table, other: &Table| -> Vec<String> {
        one.headings().iter().filter(|name| other.position(name).is_none()).cloned().collect()
    };
    let missing =
        only_in(expected, actual).into_iter().map(|name| format!("column {name:?} is missing"));
    let extra =
        only_in(actual, expected).into_iter().map(|name| format!("column {name:?} is extra"));
    let mut lines: Vec<_> = missing.map(Line::Expected).chain(extra.map(Line::Actual)).collect();
    if lines.is_empty() && expected.headings() != actual.headings() {
        let order = |table: &Table| format!("columns: {}", table.headings().join(","));
        lines = vec![Line::Expected(order(expected)), Line::Actual(order(actual))];
    }
    lines
}

/// Enough of a row to know it by.
fn sketch(cells: &[&str]) -> String {
    const MOST: usize = 56;
    let row = cells.join(",");
    match row.char_indices().nth(MOST) {
        Some((end, _)) => format!("{}...", &row[..end]),
        None => row,
    }
}
