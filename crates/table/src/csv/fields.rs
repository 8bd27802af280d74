//! Decodes the fields of an indexed block into columns.

use fearless_simd::{Level, dispatch};

use super::sniff::is_total;
use super::vocabulary::Vocabulary;
use super::{Index, Layout};
use crate::span::Span;
use crate::{Cells, Rows, Texts};

/// With fewer rows than this, looking for repeats costs more than it saves.
const MIN_ROWS_TO_SHARE: usize = if cfg!(test) { 2 } else { 128 };

/// The fields of a block, as they stand in the file.
pub(crate) struct Fields<'a> {
    text: &'a [u8],
    index: &'a Index,
    layout: &'a Layout,
    /// One for each column.
    vocabularies: &'a [Vocabulary],
}

impl<'a> Fields<'a> {
    pub(super) fn new(
        text: &'a [u8],
        index: &'a Index,
        layout: &'a Layout,
        vocabularies: &'a [Vocabulary],
    ) -> Self {
        Self { text, index, layout, vocabularies }
    }

    pub(crate) fn len(&self) -> usize {
        self.index.rows.len()
    }

    /// Whether the last row looks like the sum of those above it.
    pub(super) fn ends_with_total(&self) -> bool {
        let columns = self.layout.headings.len();
        let last =
            self.index.rows.last().map(|&first| &self.index.marks[first as usize..][..=columns]);
        last.is_some_and(|marks| is_total(self.layout.dialect.values(self.text, marks)))
    }

    pub(crate) fn cells(&self, column: usize, rows: &Rows) -> Cells {
        assert!(column < self.layout.headings.len(), "the file has no column {column}");
        let (marks, firsts) = (&self.index.marks[column..], &self.index.rows[..]);
        let delimiter = self.layout.dialect.delimiter.len() as u32;
        let span = move |&first: &u32| {
            let (next, start) = (marks[first as usize + 1], marks[first as usize]);
            Span { start, len: next - start - delimiter }
        };
        let spans: Vec<Span> = match *rows == Rows::all(firsts.len()) {
            true => firsts.iter().map(span).collect(),
            false => rows.iter().map(|row| span(&firsts[row])).collect(),
        };
        if self.layout.options.plain {
            return Cells::in_order(self.decode_plainly(&spans));
        }
        let decode = |spans: &[Span]| match self.index.regular_quote {
            Some(quote) => dispatch!(Level::new(), _ => self.decode_regular(spans, quote)),
            None => self.decode_plainly(spans),
        };
        let share = || self.vocabularies[column].share(self.text, &spans, decode);
        let shared = (spans.len() >= MIN_ROWS_TO_SHARE).then(share).flatten();
        shared.unwrap_or_else(|| Cells::in_order(decode(&spans)))
    }

    fn decode_plainly(&self, spans: &[Span]) -> Texts {
        let mut buffer = Vec::with_capacity(spans.iter().map(|span| span.len as usize).sum());
        let ends = spans.iter().map(|span| {
            self.layout.dialect.decode(span.of(self.text), &mut buffer);
            buffer.len() as u32
        });
        let offsets = std::iter::once(0).chain(ends).collect();
        Texts::from_utf8(buffer, offsets)
    }

    /// Decodes fields in which every quote but the outer two is half of a pair.
    #[inline(always)]
    fn decode_regular(&self, spans: &[Span], quote: u8) -> Texts {
        let size: usize = spans.iter().map(|span| span.len as usize).sum();
        let mut buffer = vec![0; size + Span::SLACK];
        let mut offsets = vec![0; spans.len() + 1];
        let (text, to, mut len) = (self.text, &mut buffer[..], 0);
        for (span, end) in spans.iter().zip(&mut offsets[1..]) {
            // An empty field starts at its delimiter, so there is always a byte to look at.
            let quoted = u32::from(text[span.start as usize] == quote);
            let inner = Span { start: span.start + quoted, len: span.len - 2 * quoted };
            len = inner.copy(text, to, len);
            *end = len;
        }
        let mut len = len as usize;
        if memchr::memchr(quote, &buffer[..len]).is_some() {
            len = halve_quotes(&mut buffer, &mut offsets[1..], quote);
        }
        buffer.truncate(len);
        Texts::from_utf8(buffer, offsets)
    }
}

/// Drops every second quote, moves `ends` to match, and returns the new length.
fn halve_quotes(buffer: &mut [u8], ends: &mut [u32], quote: u8) -> usize {
    let (mut read, mut written, mut odd) = (0, 0, false);
    for end in ends {
        for at in read..*end as usize {
            let byte = buffer[at];
            buffer[written] = byte;
            odd ^= byte == quote;
            written += usize::from(!odd);
        }
        (read, *end) = (*end as usize, written as u32);
    }
    written
}
