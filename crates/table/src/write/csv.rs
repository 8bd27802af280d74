//! Formats rows as delimited text.

use std::io;
use std::ops::Range;

use super::pieces::pieces;
use super::{Quoting, WriteOptions, rendered};
use crate::Batch;
use crate::csv::{check_symbols, is_blank_row};

impl WriteOptions {
    /// Appends the row of headings as CSV; nothing if there are none.
    ///
    /// # Errors
    /// As [`WriteOptions::csv_rows`].
    pub fn csv_headings(&self, headings: &[String], out: &mut Vec<u8>) -> io::Result<()> {
        self.check_symbols()?;
        self.row(headings.iter().map(String::as_str), out)
    }

    /// Appends the rows of `batch` as CSV, whatever `format` and `gzip` say.
    ///
    /// A row of blank cells has its first one quoted, so that readers do not skip it.
    ///
    /// # Errors
    /// If the delimiter or the quote cannot be used, or [`Quoting::Never`] meets a cell that holds
    /// the delimiter or a line break.
    pub fn csv_rows(&self, batch: &Batch, out: &mut Vec<u8>) -> io::Result<()> {
        pieces(batch).into_iter().try_for_each(|rows| {
            let start = out.len();
            self.csv_piece(batch, rows, out, start)
        })
    }

    /// Writes `rows` to `out`, in place of what that holds from `start` on.
    pub(super) fn csv_piece(
        &self,
        batch: &Batch,
        mut rows: Range<usize>,
        out: &mut Vec<u8>,
        start: usize,
    ) -> io::Result<()> {
        self.check_symbols()?;
        if !self.plain && rendered::rows(self, batch, rows.clone(), out, start).is_some() {
            return Ok(());
        }
        out.truncate(start);
        rows.try_for_each(|row| self.row(batch.columns().iter().map(|cells| cells.get(row)), out))
    }

    fn check_symbols(&self) -> io::Result<()> {
        let quote = (self.quoting != Quoting::Never).then_some(self.quote);
        check_symbols(self.delimiter, quote)
            .map_err(|message| io::Error::new(io::ErrorKind::InvalidInput, message))
    }

    pub(super) fn row<'a>(
        &self,
        cells: impl Iterator<Item = &'a str> + Clone,
        out: &mut Vec<u8>,
    ) -> io::Result<()> {
        let start = out.len();
        for insist in [false, true] {
            out.truncate(start);
            let mut cells = cells.clone().enumerate().peekable();
            while let Some((column, cell)) = cells.next() {
                self.field(cell, insist && column == 0, out)?;
                push(if cells.peek().is_some() { self.delimiter } else { '\n' }, out);
            }
            if !is_blank_row(&out[start..], self.delimiter) {
                break;
            }
        }
        Ok(())
    }

    /// Appends one field. `insist` quotes it if that is allowed at all.
    pub(super) fn field(&self, cell: &str, insist: bool, out: &mut Vec<u8>) -> io::Result<()> {
        let guarded;
        let cell = if self.guard_formulas && is_formula(cell) {
            guarded = format!("'{cell}");
            &guarded
        } else {
            cell
        };
        let splits = || cell.contains([self.delimiter, '\n', '\r']);
        let quoted = match self.quoting {
            Quoting::NonBlank => insist || !cell.is_empty(),
            Quoting::Needed => {
                insist || splits() || cell.contains(self.quote) || cell.starts_with('\u{feff}')
            }
            Quoting::Never if splits() => return Err(self.needs_quotes(cell)),
            Quoting::Never => false,
        };
        if !quoted {
            out.extend_from_slice(cell.as_bytes());
            return Ok(());
        }
        for (place, piece) in cell.split(self.quote).enumerate() {
            if place > 0 {
                push(self.quote, out);
            }
            push(self.quote, out);
            out.extend_from_slice(piece.as_bytes());
        }
        push(self.quote, out);
        Ok(())
    }

    fn needs_quotes(&self, cell: &str) -> io::Error {
        let what = if cell.contains(self.delimiter) { "the delimiter" } else { "a line break" };
        let start: String = cell.chars().take(60).collect();
        let message = format!("the cell {start:?} holds {what}, so it cannot be written unquoted");
        io::Error::new(io::ErrorKind::InvalidData, message)
    }
}

fn push(char: char, out: &mut Vec<u8>) {
    out.extend_from_slice(char.encode_utf8(&mut [0; 4]).as_bytes());
}

fn is_formula(cell: &str) -> bool {
    // The parser also takes `-inf` and `+nan`, which a spreadsheet does not.
    let is_number = || {
        cell.ends_with(|last: char| last.is_ascii_digit() || last == '.')
            && cell.parse::<f64>().is_ok()
    };
    cell.starts_with(['=', '+', '-', '@', '\t', '\r']) && !is_number()
}
