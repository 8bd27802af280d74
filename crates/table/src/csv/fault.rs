//! Words what is wrong with a row, and finds the likely cause.

use std::ops::Range;

use encoding_rs::Encoding;

use super::Layout;
use super::dialect::{Backslash, Dialect};
use super::sniff::{DELIMITERS, MAX_EXTRA_ROWS, describe};
use super::text::through_last_line_end;
use crate::encoding::{count_lines, invalid_text};
use crate::limits::MAX_ROW_BYTES;
use crate::{ReadError, Remedy};

/// What is wrong with a row. Offsets count from its start.
pub(super) enum Fault {
    /// A NUL or invalid UTF-8.
    NotText(usize),
    /// Text follows this quoted part of a field.
    Overrun(Range<usize>),
    /// The row has this many fields.
    Ragged(usize),
    /// The file ends inside quotes.
    Unclosed,
    LongField,
    LongRow,
}

/// Where a fault was met.
pub(super) struct Place<'a> {
    /// The text from the start of the row on.
    pub(super) text: &'a [u8],
    pub(super) line: u64,
    pub(super) encoding: &'static Encoding,
    /// Whether good rows came before, and `text` is all the rest of the file.
    pub(super) is_tail: bool,
}

impl Fault {
    pub(super) fn explain(&self, place: &Place<'_>, layout: &Layout) -> ReadError {
        let (text, dialect) = (place.text, layout.dialect);
        let line_at = |offset: usize| place.line + count_lines(&text[..offset]);
        let lines = &text[..through_last_line_end(text)];
        let open_quote = || dialect.rows(lines).next().and_then(|row| row.next.err());
        // Only the row's first line is searched: an open quote swallows rows that are not to blame.
        let first_line = &text[..memchr::memchr2(b'\n', b'\r', text).unwrap_or(text.len())];
        let has_escape = |text: &[u8]| {
            let before_quote = |at| dialect.quote.is_some_and(|q| q.starts(&text[at + 1..]));
            dialect.backslash == Backslash::Literal
                && memchr::memchr_iter(b'\\', text).any(before_quote)
        };
        let blame_escape = |message: &str| {
            ReadError::malformed(format!("{message}; it seems that backslashes escape the quotes"))
                .with_remedy(Remedy::Escaped)
        };

        match *self {
            Self::NotText(at) if text[at] == 0 => {
                ReadError::malformed("there is a NUL byte, which text may not hold")
                    .on_line(line_at(at))
            }
            Self::NotText(at) => invalid_text(place.encoding).on_line(line_at(at)),
            Self::Overrun(Range { start, end }) => {
                let (opened, closed) = (line_at(start), line_at(end));
                let message = if opened == closed {
                    "a field goes on after its closing quote".to_owned()
                } else {
                    format!("a quote is not closed until line {closed}, in the middle of a field")
                };
                let follower = char::from(text[end]);
                let error = if has_escape(first_line) || has_escape(&text[start..end]) {
                    blame_escape(&message)
                } else if layout.headings.is_empty() && DELIMITERS.contains(&follower) {
                    wrong_delimiter(&message, follower)
                } else {
                    ReadError::malformed(message).with_remedy(Remedy::NoQuote)
                };
                error.on_line(opened)
            }
            Self::Unclosed => {
                let message = "a quote is never closed";
                let error = if has_escape(first_line) {
                    blame_escape(message)
                } else {
                    ReadError::malformed(message).with_remedy(Remedy::NoQuote)
                };
                error.on_line(line_at(open_quote().unwrap_or(0)))
            }
            Self::Ragged(fields) => {
                let message = ragged(fields, layout.headings.len());
                let error = if has_escape(first_line) {
                    blame_escape(&message)
                } else if fields > layout.headings.len() && has_late_quote(first_line, layout) {
                    ReadError::malformed(format!(
                        "{message}; a quote that follows a space does not open a quoted field"
                    ))
                } else if layout.headings.len() == 1 && dialect.delimiter.char == ',' {
                    ReadError::malformed(format!(
                        "{message}; if its commas belong to the cell, name another delimiter"
                    ))
                    .with_remedy(Remedy::Delimiter(';'))
                } else if let Some(rows) = footer_rows(place, layout) {
                    ReadError::malformed(format!(
                        "{message}; the file has a footer or is cut short"
                    ))
                    .with_remedy(Remedy::Omit(layout.options.omit + rows))
                } else {
                    ReadError::malformed(message)
                };
                error.on_line(place.line)
            }
            Self::LongField => ReadError::long_field().on_line(place.line),
            Self::LongRow => {
                let cause = open_quote().map_or("", |_| "; a quote in it may lack its closing one");
                ReadError::limit(format!("a row is longer than {} MiB{cause}", MAX_ROW_BYTES >> 20))
                    .on_line(place.line)
            }
        }
    }
}

pub(super) fn ragged(fields: usize, headings: usize) -> String {
    let fields = if fields == 1 { "1 field".to_owned() } else { format!("{fields} fields") };
    let (verb, plural) = if headings == 1 { ("is", "") } else { ("are", "s") };
    format!("the row has {fields}, but there {verb} {headings} heading{plural}")
}

pub(super) fn wrong_delimiter(message: &str, delimiter: char) -> ReadError {
    ReadError::malformed(format!("{message}; the delimiter seems to be {}", describe(delimiter)))
        .with_remedy(Remedy::Delimiter(delimiter))
}

/// Whether a space stands between a delimiter and a quote, as people type it.
fn has_late_quote(line: &[u8], layout: &Layout) -> bool {
    let Dialect { delimiter, quote, .. } = layout.dialect;
    quote.is_some_and(|quote| {
        memchr::memmem::find(line, format!("{} {}", delimiter.char, quote.char).as_bytes())
            .is_some()
    })
}

/// How many rows are left, if they are few and all too short.
fn footer_rows(place: &Place<'_>, layout: &Layout) -> Option<usize> {
    if !place.is_tail {
        return None;
    }
    let rows: Vec<_> = layout.dialect.rows(place.text).take(MAX_EXTRA_ROWS + 1).collect();
    let all_short = rows.iter().all(|row| row.fields < layout.headings.len());
    (all_short && rows.len() <= MAX_EXTRA_ROWS).then_some(rows.len())
}
