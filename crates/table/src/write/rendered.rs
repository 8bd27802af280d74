//! The fast way to format CSV: each text is quoted once, and rows are pieced together from those.

use std::io;
use std::ops::Range;

use fearless_simd::{Level, dispatch};

use super::{Quoting, WriteOptions};
use crate::csv::is_blank_row;
use crate::span::Span;
use crate::{Batch, Cells};

/// Fields as they will be written, each with its delimiter.
struct Rendered<'a> {
    options: &'a WriteOptions,
    delimiter: u8,
    quote: u8,
    /// Longer than `len`, to leave room for [`Span::copy`].
    buffer: Vec<u8>,
    len: usize,
}

/// Appends `rows` of `batch`, or returns `None` to leave them to the plain writer, which also words
/// the errors.
pub(super) fn rows(
    options: &WriteOptions,
    batch: &Batch,
    rows: Range<usize>,
    out: &mut Vec<u8>,
) -> Option<()> {
    let byte = |char: char| char.is_ascii().then_some(char as u8);
    let (delimiter, quote) = (byte(options.delimiter)?, byte(options.quote)?);
    if rows.is_empty() || batch.columns().is_empty() {
        return None;
    }
    let mut rendered = Rendered { options, delimiter, quote, buffer: Vec::new(), len: 0 };
    dispatch!(Level::new(), _ => rendered.write(batch, rows, out)).ok()
}

impl Rendered<'_> {
    #[inline(always)]
    fn write(&mut self, batch: &Batch, rows: Range<usize>, out: &mut Vec<u8>) -> io::Result<()> {
        let width = batch.columns().len();
        let mut fields = vec![Span::default(); rows.len() * width];
        let mut size = 0;
        let mut spans = Vec::new();
        for (column, cells) in batch.columns().iter().enumerate() {
            let is_shared = cells.texts().len() < rows.len();
            spans.clear();
            if is_shared {
                self.render(cells, 0..cells.texts().len(), true, &mut spans)?;
            } else {
                let picks = rows.clone().map(|row| cells.pick(row));
                self.render(cells, picks, cells.texts().len() < 2 * rows.len(), &mut spans)?;
            }
            let mut places = fields[column..].iter_mut().step_by(width);
            let mut place = |span: Span| {
                size += span.len as usize;
                if let Some(field) = places.next() {
                    *field = span;
                }
            };
            if is_shared {
                cells.for_each_pick(rows.clone(), |pick| place(spans[pick]));
            } else {
                spans.iter().for_each(|&span| place(span));
            }
        }

        let mut at = out.len();
        // A blank row gains two quotes.
        out.resize(at + size + 2 * rows.len() + Span::SLACK, 0);
        let (from, to) = (&self.buffer[..], &mut out[..]);
        for (row, fields) in rows.zip(fields.chunks_exact(width)) {
            let start = at;
            for field in fields {
                at = field.copy(from, to, at);
            }
            to[at - 1] = b'\n';
            if is_blank_row(&to[start..at], self.delimiter.into()) {
                let mut line = Vec::new();
                self.options.row(batch.columns().iter().map(|cells| cells.get(row)), &mut line)?;
                at = start + line.len();
                to[start..at].copy_from_slice(&line);
            }
        }
        out.truncate(at);
        Ok(())
    }

    /// Renders the texts of `cells` at `picks`. `most` tells that those are most of its texts.
    #[inline(always)]
    fn render(
        &mut self,
        cells: &Cells,
        picks: impl Iterator<Item = usize>,
        most: bool,
        spans: &mut Vec<Span>,
    ) -> io::Result<()> {
        let texts = cells.texts();
        let from = texts.as_bytes();
        // One long search is much faster than many short ones.
        let all_ordinary = most && self.is_ordinary(from);
        let quotes_all = self.options.quoting == Quoting::NonBlank;
        let mut field = Vec::new();
        for pick in picks {
            let (span, start) = (texts.span(pick), self.len);
            // At worst every byte is doubled, and a guard, two quotes and a delimiter are added.
            let room = start + 2 * span.len as usize + 5 + Span::SLACK;
            if self.buffer.len() < room {
                self.buffer.resize(room + room / 2, 0);
            }
            let end = if !self.options.guard_formulas
                && (all_ordinary || self.is_ordinary(span.of(from)))
            {
                let quotes = usize::from(quotes_all && span.len > 0);
                self.buffer[start] = self.quote;
                let end = span.copy(from, &mut self.buffer, start + quotes);
                self.buffer[end] = self.quote;
                end + quotes
            } else if !self.options.guard_formulas && quotes_all {
                enclose(span.of(from), self.quote, &mut self.buffer[start..]) + start
            } else {
                field.clear();
                self.options.field(texts.get(pick), false, &mut field)?;
                self.buffer[start..start + field.len()].copy_from_slice(&field);
                start + field.len()
            };
            self.buffer[end] = self.delimiter;
            self.len = end + 1;
            let end = u32::try_from(self.len).map_err(io::Error::other)?;
            spans.push(Span { start: start as u32, len: end - start as u32 });
        }
        Ok(())
    }

    /// Whether nothing in `text` bears on how it is quoted.
    #[inline(always)]
    fn is_ordinary(&self, text: &[u8]) -> bool {
        let splits = || memchr::memchr3(self.delimiter, b'\n', b'\r', text).is_some();
        match self.options.quoting {
            Quoting::NonBlank => memchr::memchr(self.quote, text).is_none(),
            // 0xEF may start a byte order mark.
            Quoting::Needed => !splits() && memchr::memchr2(self.quote, 0xef, text).is_none(),
            Quoting::Never => !splits(),
        }
    }
}

/// Writes `text` in quotes with its own quotes doubled, and returns the length.
fn enclose(text: &[u8], quote: u8, to: &mut [u8]) -> usize {
    to[0] = quote;
    let mut len = 1;
    for &byte in text {
        to[len..len + 2].copy_from_slice(&[byte, quote]);
        len += 1 + usize::from(byte == quote);
    }
    to[len] = quote;
    len + 1
}
