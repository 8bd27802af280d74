//! The grammar of a row, as a plain parser. Every faster path must agree with it.

use std::ops::Range;

use crate::encoding::BOM;
use crate::limits::MAX_COLUMNS;

/// A delimiter or a quote, which may be any character.
#[derive(Clone, Copy)]
pub(super) struct Symbol {
    pub(super) char: char,
    utf8: [u8; 4],
}

impl Symbol {
    #[inline]
    pub(super) fn new(char: char) -> Self {
        let mut utf8 = [0; 4];
        char.encode_utf8(&mut utf8);
        Self { char, utf8 }
    }

    #[inline]
    pub(super) fn len(self) -> usize {
        self.char.len_utf8()
    }

    /// This as a single byte, if it is one.
    pub(super) fn byte(self) -> Option<u8> {
        self.char.is_ascii().then_some(self.utf8[0])
    }

    /// Whether `text` starts with this.
    #[inline]
    pub(super) fn starts(self, text: &[u8]) -> bool {
        text.first() == Some(&self.utf8[0])
            && (self.char.is_ascii() || text.starts_with(&self.utf8[..self.len()]))
    }

    /// Where this first stands in `text`.
    pub(super) fn find(self, text: &[u8]) -> Option<usize> {
        memchr::memchr_iter(self.utf8[0], text).find(|&at| self.starts(&text[at..]))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Dialect {
    pub(super) delimiter: Symbol,
    pub(super) quote: Option<Symbol>,
    pub(super) backslash: Backslash,
}

/// What a backslash before a quote does in a quoted field.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Backslash {
    Literal,
    /// It escapes the quote unless the field could end there, as in `"C:\",next`.
    EscapesWithin,
    /// It always escapes the quote, as in `"[\"a\",\"b\"]"`.
    Escapes,
}

/// What was found of one row.
pub(super) struct Row {
    pub(super) start: usize,
    /// Where the next row starts, or else where a quote opens that the text does not close.
    pub(super) next: Result<usize, usize>,
    pub(super) fields: usize,
    /// The quoted part of the first field that goes on after its closing quote.
    pub(super) overrun: Option<Range<usize>>,
}

impl Dialect {
    /// Parses the row at `start`. `text` must end with a line end.
    ///
    /// Adds to `marks` the start of each field, and where one more would start.
    pub(super) fn row(&self, text: &[u8], mut start: usize, marks: &mut Vec<u32>) -> Row {
        // Files that were joined carry a byte order mark at each seam.
        while text[start..].starts_with(BOM) {
            start += BOM.len();
        }
        let (mut at, mut fields, mut overrun) = (start, 0, None);
        marks.push(start as u32);
        loop {
            fields += 1;
            if let Some(quote) = self.quote.filter(|quote| quote.starts(&text[at..])) {
                let Some(end) = self.quoted_end(text, at, quote) else {
                    return Row { start, next: Err(at), fields, overrun };
                };
                if !self.ends_field(&text[end..]) {
                    overrun.get_or_insert(at..end);
                }
                at = end;
            }
            while !self.ends_field(&text[at..]) {
                at += 1;
            }
            if fields <= MAX_COLUMNS {
                marks.push((at + self.delimiter.len()) as u32);
            }
            match text[at..] {
                [b'\r', b'\n', ..] => return Row { start, next: Ok(at + 2), fields, overrun },
                [b'\r' | b'\n', ..] => return Row { start, next: Ok(at + 1), fields, overrun },
                _ => at += self.delimiter.len(),
            }
        }
    }

    /// The rows of `text` that are not blank, up to and with one whose quote is not closed.
    pub(super) fn rows(self, text: &[u8]) -> impl Iterator<Item = Row> {
        let (mut at, mut marks) = (0, Vec::new());
        std::iter::from_fn(move || {
            while at < text.len() {
                if matches!(text[at], b'\n' | b'\r') {
                    at += 1;
                    continue;
                }
                marks.clear();
                let row = self.row(text, at, &mut marks);
                at = row.next.unwrap_or(text.len());
                if !is_blank_row(&text[row.start..at], self.delimiter.char) {
                    return Some(row);
                }
            }
            None
        })
    }

    #[inline]
    fn ends_field(&self, rest: &[u8]) -> bool {
        matches!(rest[0], b'\n' | b'\r') || self.delimiter.starts(rest)
    }

    /// The place after the quote that closes the one at `open`.
    fn quoted_end(&self, text: &[u8], open: usize, quote: Symbol) -> Option<usize> {
        let mut at = open + quote.len();
        loop {
            let found = at + quote.find(&text[at..])?;
            let after_backslash = found > at && text[found - 1] == b'\\';
            at = found + quote.len();
            match self.backslash {
                Backslash::Escapes if after_backslash => {}
                Backslash::EscapesWithin if after_backslash && !self.ends_field(&text[at..]) => {}
                _ if quote.starts(&text[at..]) => at += quote.len(),
                _ => return Some(at),
            }
        }
    }

    /// Appends the value of a field to `out`.
    pub(super) fn decode(&self, field: &[u8], out: &mut Vec<u8>) {
        let Some(quote) = self.quote.filter(|quote| quote.starts(field)) else {
            return out.extend_from_slice(field);
        };
        let mut rest = &field[quote.len()..field.len() - quote.len()];
        while let Some(found) = quote.find(rest) {
            let escaped = self.backslash != Backslash::Literal && rest[..found].ends_with(b"\\");
            let end = found + quote.len();
            out.extend_from_slice(&rest[..found - usize::from(escaped)]);
            out.extend_from_slice(&rest[found..end]);
            rest = &rest[if escaped { end } else { end + quote.len() }..];
        }
        out.extend_from_slice(rest);
    }

    /// The values of the fields between `marks`.
    pub(super) fn values(self, text: &[u8], marks: &[u32]) -> impl Iterator<Item = Vec<u8>> {
        marks.array_windows().map(move |&[start, next]| {
            let mut value = Vec::new();
            self.decode(&text[start as usize..next as usize - self.delimiter.len()], &mut value);
            value
        })
    }

    /// The values of a row that is closed and has no overrun.
    pub(super) fn strings(self, text: &[u8], row: &Row) -> Vec<String> {
        let mut marks = Vec::new();
        self.row(text, row.start, &mut marks);
        self.values(text, &marks).map(|value| String::from_utf8_lossy(&value).into()).collect()
    }
}

/// Refuses a delimiter and a quote with which rows could not be told apart.
pub(crate) fn check_symbols(delimiter: char, quote: Option<char>) -> Result<(), String> {
    let is_reserved = |char: &char| matches!(char, '\n' | '\r' | '\0' | '\u{feff}');
    if let Some(char) = quote.into_iter().chain([delimiter]).find(is_reserved) {
        Err(format!("{char:?} cannot be a delimiter or a quote"))
    } else if quote == Some(delimiter) {
        Err(format!("{delimiter:?} cannot be both the delimiter and the quote"))
    } else {
        Ok(())
    }
}

/// Whether a row has nothing but delimiters and white space, as spreadsheets leave them.
#[inline]
pub(crate) fn is_blank_row(mut row: &[u8], delimiter: char) -> bool {
    let delimiter = Symbol::new(delimiter);
    loop {
        row = match row {
            [] => return true,
            _ if delimiter.starts(row) => &row[delimiter.len()..],
            [b' ' | b'\t' | b'\r' | b'\n', rest @ ..] => rest,
            _ => return false,
        };
    }
}
