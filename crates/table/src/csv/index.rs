//! Finds the rows and fields of a block.

use super::Layout;
use super::dialect::{Backslash, Dialect, Row, is_blank_row};
use super::fault::Fault;
use super::text::through_last_line_end;
use crate::encoding::count_lines;
use crate::limits::MAX_FIELD_BYTES;

/// Where the fields of a block lie.
#[derive(Default)]
pub(crate) struct Index {
    /// Field `i` starts at `marks[i]`, and ends one delimiter's length before `marks[i + 1]`.
    pub(super) marks: Vec<u32>,
    /// Which mark is the first of each row.
    pub(super) rows: Vec<u32>,
    /// The quote, if it is known only to enclose fields and to stand doubled within them.
    pub(super) regular_quote: Option<u8>,
}

/// How far a block could be parsed.
pub(super) struct Extent {
    /// How many bytes the good rows take. Without a fault, the rest is the start of a longer row.
    pub(super) bytes: usize,
    /// How many line ends those bytes hold.
    pub(super) lines: u64,
    /// What is wrong with the row that follows. Its offsets count from `bytes`.
    pub(super) fault: Option<Fault>,
}

impl Index {
    pub(crate) fn row_starts(&self) -> impl Iterator<Item = usize> {
        self.rows.iter().map(|&first| self.marks[first as usize] as usize)
    }

    /// Indexes `block`, taking it to start at the start of a row.
    pub(super) fn build(&mut self, block: &[u8], layout: &Layout) -> Extent {
        let text = &block[..through_last_line_end(block)];
        let fast = if layout.options.plain { None } else { self.build_with_vectors(text, layout) };
        let extent = fast.unwrap_or_else(|| self.build_plainly(text, layout));
        if layout.options.drop_repeated_headings {
            let headings = || layout.headings.iter().map(String::as_bytes);
            self.rows.retain(|&first| {
                let marks = &self.marks[first as usize..][..=layout.headings.len()];
                !layout.dialect.values(block, marks).eq(headings())
            });
        }
        extent
    }

    fn build_plainly(&mut self, mut text: &[u8], layout: &Layout) -> Extent {
        self.regular_quote = None;
        self.marks.clear();
        self.rows.clear();
        let not_text = first_not_text(text);
        if let Some(at) = not_text {
            text = &text[..through_last_line_end(&text[..at])];
        }
        let mut at = 0;
        let fault = loop {
            let next = if at < text.len() { self.add_row(text, at, layout) } else { Ok(None) };
            match next {
                Ok(Some(next)) => at = next,
                Ok(None) => break not_text.map(|offset| Fault::NotText(offset - at)),
                Err(fault) => break Some(fault),
            }
        };
        Extent { bytes: at, lines: count_lines(&text[..at]), fault }
    }

    /// Adds the row at `at` unless it is blank, and returns its end if `text` holds all of it.
    fn add_row(&mut self, text: &[u8], at: usize, layout: &Layout) -> Result<Option<usize>, Fault> {
        let (dialect, columns) = (layout.dialect, layout.headings.len());
        let first = self.marks.len();
        let mut row = dialect.row(text, at, &mut self.marks);
        if let Ok(next) = row.next
            && is_blank_row(&text[row.start..next], dialect.delimiter.char)
        {
            self.marks.truncate(first);
            return Ok(Some(next));
        }
        if let Some(fault) = check(&row, at, columns) {
            if dialect.backslash != Backslash::EscapesWithin {
                return Err(fault);
            }
            // A `\"` before a delimiter was taken to end its field. See if the other reading fits.
            self.marks.truncate(first);
            let dialect = Dialect { backslash: Backslash::Escapes, ..dialect };
            row = dialect.row(text, at, &mut self.marks);
            if check(&row, at, columns).is_some() {
                return Err(fault);
            }
        }
        let Ok(next) = row.next else { return Ok(None) };
        let too_long = |[start, next]: &[u32; 2]| {
            (next - start) as usize - dialect.delimiter.len() > MAX_FIELD_BYTES
        };
        if self.marks[first..].array_windows().any(too_long) {
            return Err(Fault::LongField);
        }
        self.rows.push(first as u32);
        Ok(Some(next))
    }
}

/// What is wrong with a row that was looked for at `at`, as far as it has been read.
fn check(row: &Row, at: usize, columns: usize) -> Option<Fault> {
    match &row.overrun {
        Some(quoted) => Some(Fault::Overrun(quoted.start - at..quoted.end - at)),
        None => (row.next.is_ok() && row.fields != columns).then_some(Fault::Ragged(row.fields)),
    }
}

/// The place of the first NUL or invalid UTF-8.
pub(super) fn first_not_text(bytes: &[u8]) -> Option<usize> {
    let invalid = simdutf8::compat::from_utf8(bytes).err().map(|error| error.valid_up_to());
    memchr::memchr(0, &bytes[..invalid.unwrap_or(bytes.len())]).or(invalid)
}
