//! Cuts a stream of text into blocks of whole lines.

use std::collections::VecDeque;
use std::io::Read;

use super::Dialect;
use crate::ReadError;
use crate::encoding::{Decoder, read_fully};
use crate::limits::MAX_ROW_BYTES;

/// UTF-8 text that is not yet validated.
pub(super) struct Text<'a> {
    decoder: Decoder<'a>,
    /// What has been read and not handed out.
    pending: Vec<u8>,
    ended: bool,
    /// The quote, if rows are known to span lines. Blocks are then cut outside quotes if possible.
    pub(super) spanning_quote: Option<u8>,
}

impl<'a> Text<'a> {
    pub(super) fn new(decoder: Decoder<'a>) -> Self {
        Self { decoder, pending: Vec::new(), ended: false, spanning_quote: None }
    }

    pub(super) fn decoder(&self) -> &Decoder<'a> {
        &self.decoder
    }

    /// Whether all that is left is in memory.
    pub(super) fn ended(&self) -> bool {
        self.ended
    }

    /// Reads ahead until `size` bytes are in memory.
    pub(super) fn look_ahead(&mut self, size: usize) -> Result<(), ReadError> {
        let missing = size.saturating_sub(self.pending.len());
        // Growing step by step would leave the allocator with a used page of every size.
        self.pending.reserve(missing);
        if !self.ended
            && (&mut self.decoder).take(missing as u64).read_to_end(&mut self.pending)? < missing
        {
            self.ended = true;
            end_line(&mut self.pending);
        }
        Ok(())
    }

    /// The whole lines that are in memory.
    pub(super) fn lines(&self) -> &[u8] {
        if self.ended { &self.pending } else { &self.pending[..whole_lines(&self.pending)] }
    }

    /// Everything that is in memory.
    pub(super) fn pending(&self) -> &[u8] {
        &self.pending
    }

    pub(super) fn advance(&mut self, bytes: usize) {
        self.pending.drain(..bytes);
    }

    /// Fills `block` with about `size` bytes, or with none at the end of the text.
    ///
    /// The block ends with a line end, unless it is a piece of a line longer than `size`.
    pub(super) fn next_block(&mut self, size: usize, block: &mut Vec<u8>) -> Result<(), ReadError> {
        // Resizing rather than clearing spares zeroing a buffer that is used again.
        block.resize(if self.ended { size.min(self.pending.len()) } else { size }, 0);
        let held = self.pending.len().min(size);
        block[..held].copy_from_slice(&self.pending[..held]);
        self.advance(held);
        let read = if self.ended { 0 } else { read_fully(&mut self.decoder, &mut block[held..])? };
        block.truncate(held + read);
        if block.len() < size {
            self.ended = true;
            end_line(block);
            return Ok(());
        }
        let cut = match whole_lines(block) {
            0 => size - usize::from(block.ends_with(b"\r")),
            cut => self
                .spanning_quote
                .and_then(|quote| whole_rows(&block[..cut], quote))
                .unwrap_or(cut),
        };
        self.pending.splice(..0, block.drain(cut..));
        Ok(())
    }

    /// Like [`Text::next_block`], but never hands out the last `omit` rows.
    ///
    /// Only a parser can tell rows from lines, so this is slower.
    pub(super) fn next_block_omitting(
        &mut self,
        omit: usize,
        dialect: Dialect,
        size: usize,
        block: &mut Vec<u8>,
    ) -> Result<(), ReadError> {
        loop {
            self.look_ahead(2 * self.pending.len() + size)?;
            let lines = self.lines();
            let mut last_rows = VecDeque::new();
            for row in dialect.rows(lines) {
                if row.next.is_ok() {
                    last_rows.push_back(row.start);
                } else if self.ended || lines.len() - row.start > MAX_ROW_BYTES {
                    // A quote that is never closed must be reported, not omitted.
                    last_rows = [lines.len()].into();
                }
                if last_rows.len() > omit {
                    last_rows.pop_front();
                }
            }
            let cut = match last_rows.front() {
                Some(&start) => start,
                None => dialect.rows(lines).next().map_or(lines.len(), |open| open.start),
            };
            if cut > 0 || self.ended {
                block.clear();
                block.extend(self.pending.drain(..cut));
                return Ok(());
            }
            if self.pending.len() > MAX_ROW_BYTES {
                let limit = MAX_ROW_BYTES >> 20;
                let message = format!("a row, or the rows to omit, take more than {limit} MiB");
                return Err(ReadError::limit(message));
            }
        }
    }
}

/// The length of the whole lines in `text`. A final CR may be half of a CRLF, so it does not count.
pub(super) fn whole_lines(text: &[u8]) -> usize {
    through_last_line_end(text.strip_suffix(b"\r").unwrap_or(text))
}

/// The length of the lines that hold an even number of quotes: whole rows, unless a quote is stray.
fn whole_rows(lines: &[u8], quote: u8) -> Option<usize> {
    let is_odd = |text: &[u8]| memchr::memchr_iter(quote, text).count() % 2 == 1;
    let (mut end, mut odd) = (lines.len(), is_odd(lines));
    while odd {
        let start = whole_lines(&lines[..end - 1]);
        odd ^= is_odd(&lines[start..end]);
        end = start;
    }
    // A stray quote early on must not make the blocks tiny.
    (end > lines.len() / 2).then_some(end)
}

/// The length of `text` up to and with its last line end.
pub(super) fn through_last_line_end(text: &[u8]) -> usize {
    memchr::memrchr2(b'\n', b'\r', text).map_or(0, |at| at + 1)
}

/// Ends the last line, if it is not ended.
pub(super) fn end_line(text: &mut Vec<u8>) {
    if !matches!(text.last(), None | Some(b'\n' | b'\r')) {
        text.push(b'\n');
    }
}
