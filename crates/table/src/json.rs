//! Formats rows as JSON objects.

use std::ops::Range;

use crate::Batch;

/// What goes before the value of each column.
pub(crate) fn keys(headings: &[String]) -> Vec<Vec<u8>> {
    let key = |(column, heading): (usize, &String)| {
        let mut key = if column == 0 { Vec::new() } else { b", ".to_vec() };
        string(heading, &mut key);
        key.extend_from_slice(b": ");
        key
    };
    headings.iter().enumerate().map(key).collect()
}

/// Appends one object a line. `first` tells that no object has come before.
pub(crate) fn rows(
    keys: &[Vec<u8>],
    batch: &Batch,
    rows: Range<usize>,
    first: bool,
    out: &mut Vec<u8>,
) {
    for row in rows {
        out.extend_from_slice(if first && row == 0 { b"\n  {" } else { b",\n  {" });
        for (key, cells) in keys.iter().zip(batch.columns()) {
            out.extend_from_slice(key);
            string(cells.get(row), out);
        }
        out.push(b'}');
    }
}

/// Appends `text` as a JSON string.
pub(crate) fn string(text: &str, out: &mut Vec<u8>) {
    serde_json::to_writer(out, text).expect("a vector takes any string");
}
