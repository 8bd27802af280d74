//! The fast way to format CSV: each text is quoted once, and rows are pieced together from those.

use std::ops::Range;

use fearless_simd::{Level, dispatch};

use super::pieces::PIECE_BYTES;
use super::{Quoting, WriteOptions};
use crate::csv::is_blank_row;
use crate::span::Span;
use crate::{Batch, Cells, Texts};

/// Text beyond this is left to the plain writer, so that any place in it fits a [`Span`].
const MAX_BYTES: usize = 1 << 30;

/// Writes `rows` of `batch` to `out`, in place of what that holds from `start` on. Returns `None` to
/// leave them to the plain writer, which also words the errors.
pub(super) fn rows(
    options: &WriteOptions,
    batch: &Batch,
    rows: Range<usize>,
    out: &mut Vec<u8>,
    start: usize,
) -> Option<()> {
    let byte = |char: char| char.is_ascii().then_some(char as u8);
    let (delimiter, quote) = (byte(options.delimiter)?, byte(options.quote)?);
    if rows.is_empty() || batch.columns().is_empty() {
        return None;
    }
    let mut rendered = Rendered::new(options, delimiter, quote, batch, rows.len());
    let mut columns = Vec::with_capacity(batch.columns().len());
    for cells in batch.columns() {
        columns.push(dispatch!(Level::new(), _ => rendered.column(cells, rows.clone()))?);
    }
    let size: usize = columns.iter().map(|fields| total_len(fields)).sum();
    // A blank row gains two quotes.
    let room = Some(size + 2 * rows.len() + Span::SLACK).filter(|&room| room < MAX_BYTES)?;
    out.resize(start + room, 0);
    let (from, to) = (&rendered.buffer[..], &mut out[start..]);
    let plainly = |row: usize, line: &mut Vec<u8>| {
        options.row(batch.columns().iter().map(|cells| cells.get(rows.start + row)), line).ok()
    };
    let len = dispatch!(Level::new(), _ => join(from, &columns, to, delimiter, plainly))?;
    out.truncate(start + len);
    Some(())
}

fn total_len(spans: &[Span]) -> usize {
    spans.iter().map(|span| span.len as usize).sum()
}

/// Pieces rows together from the fields of `columns`, and returns their length.
#[inline(always)]
fn join(
    from: &[u8],
    columns: &[Vec<Span>],
    to: &mut [u8],
    delimiter: u8,
    plainly: impl Fn(usize, &mut Vec<u8>) -> Option<()>,
) -> Option<usize> {
    let mut at = 0;
    for row in 0..columns[0].len() {
        let start = at as usize;
        for fields in columns {
            at = fields[row].copy(from, to, at);
        }
        to[at as usize - 1] = b'\n';
        // Reading the first field where it came from does not wait for the copy.
        let is_blank = |text| is_blank_row(text, delimiter.into());
        if is_blank(columns[0][row].of(from)) && is_blank(&to[start..at as usize]) {
            let mut line = Vec::new();
            plainly(row, &mut line)?;
            to[start..start + line.len()].copy_from_slice(&line);
            at = (start + line.len()) as u32;
        }
    }
    Some(at as usize)
}

/// Fields as they will be written, each with its delimiter.
struct Rendered<'a> {
    options: &'a WriteOptions,
    delimiter: u8,
    quote: u8,
    /// Longer than `len`, to leave room for [`Span::copy`].
    buffer: Vec<u8>,
    len: u32,
}

impl<'a> Rendered<'a> {
    fn new(
        options: &'a WriteOptions,
        delimiter: u8,
        quote: u8,
        batch: &Batch,
        rows: usize,
    ) -> Self {
        let likely_size = |texts: &Texts| (texts.mean_len() + 4) * texts.len().min(rows);
        let size: usize = batch.columns().iter().map(|cells| likely_size(cells.texts())).sum();
        Self {
            options,
            delimiter,
            quote,
            buffer: vec![0; size.min(PIECE_BYTES) + Span::SLACK],
            len: 0,
        }
    }

    /// The field of each of `rows`.
    #[inline(always)]
    fn column(&mut self, cells: &Cells, rows: Range<usize>) -> Option<Vec<Span>> {
        let texts = cells.texts();
        // It pays to take all the texts at once, unless these rows hold little of them.
        let is_within = |count| texts.len() < count && texts.as_bytes().len() <= PIECE_BYTES;
        let all_ordinary = is_within(2 * rows.len()) && self.is_ordinary(texts.as_bytes());
        let is_shared = is_within(rows.len());
        let mut spans = match is_shared {
            true => (0..texts.len()).map(|index| texts.span(index)).collect(),
            false => cells.map_picks(rows.clone(), |pick| texts.span(pick)),
        };
        if all_ordinary {
            self.render_ordinary(texts.as_bytes(), &mut spans)?;
        } else {
            for span in &mut spans {
                self.render(texts.as_str(), span)?;
            }
        }
        Some(if is_shared { cells.map_picks(rows, |pick| spans[pick]) } else { spans })
    }

    /// Renders the texts at `spans`, which are all ordinary, and moves the spans to the fields.
    #[inline(always)]
    fn render_ordinary(&mut self, from: &[u8], spans: &mut [Span]) -> Option<()> {
        self.make_room(total_len(spans) + 3 * spans.len())?;
        let quotes_all = self.options.quoting == Quoting::NonBlank;
        let (to, quote, delimiter, mut start) =
            (&mut self.buffer[..], self.quote, self.delimiter, self.len);
        for span in spans {
            // The quotes are written in any case, and then written over if they are not wanted.
            let quotes = u32::from(quotes_all && span.len > 0);
            to[start as usize] = quote;
            let end = span.copy(from, to, start + quotes);
            to[end as usize] = quote;
            to[(end + quotes) as usize] = delimiter;
            *span = Span { start, len: end + quotes + 1 - start };
            start += span.len;
        }
        self.len = start;
        Some(())
    }

    /// The same for one text of any kind.
    #[inline(always)]
    fn render(&mut self, from: &str, span: &mut Span) -> Option<()> {
        let text = &from[span.start as usize..][..span.len as usize];
        if self.is_ordinary(text.as_bytes()) {
            return self.render_ordinary(from.as_bytes(), std::slice::from_mut(span));
        }
        // At worst every byte is doubled, and a guard, two quotes and a delimiter are added.
        self.make_room(2 * text.len() + 5)?;
        let to = &mut self.buffer[self.len as usize..];
        let len = if !self.options.guard_formulas && self.options.quoting == Quoting::NonBlank {
            enclose(text.as_bytes(), self.quote, to)
        } else {
            let mut field = Vec::new();
            self.options.field(text, false, &mut field).ok()?;
            to[..field.len()].copy_from_slice(&field);
            field.len()
        };
        to[len] = self.delimiter;
        *span = Span { start: self.len, len: len as u32 + 1 };
        self.len += span.len;
        Some(())
    }

    #[inline(always)]
    fn make_room(&mut self, more: usize) -> Option<()> {
        let room = Some(self.len as usize + more + Span::SLACK).filter(|&room| room < MAX_BYTES)?;
        if self.buffer.len() < room {
            self.buffer.resize(room + room / 8, 0);
        }
        Some(())
    }

    /// Whether nothing in `text` bears on how it is written.
    #[inline(always)]
    fn is_ordinary(&self, text: &[u8]) -> bool {
        let splits = || memchr::memchr3(self.delimiter, b'\n', b'\r', text).is_some();
        match self.options.quoting {
            _ if self.options.guard_formulas => false,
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
