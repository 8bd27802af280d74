//! Parses blocks in parallel, and joins the results in order.
//!
//! A block is cut at a line end, which may lie inside a quoted field. Workers bet that it does not.
//! When the block before turns out to end in the middle of a row, the bet is lost: the result is
//! dropped, and the block is parsed again behind the start of that row.

use encoding_rs::Encoding;

use super::fault::{Fault, Place};
use super::index::Extent;
use super::text::{end_line, through_last_line_end};
use super::vocabulary::Vocabulary;
use super::{Fields, Index, Layout, Reader};
use crate::limits::MAX_ROW_BYTES;
use crate::parallel::{self, Pool};
use crate::{Lines, ReadError, Records};

const BLOCK_BYTES: usize = 1 << 20;

/// How far to read past a fault, to see whether it is a footer.
const FOOTER_BYTES: usize = 64 << 10;

#[derive(Default)]
struct Block {
    text: Vec<u8>,
    index: Index,
}

/// What came of a block.
struct Parsed<R> {
    block: Block,
    extent: Extent,
    /// What the caller made of the rows, if there were any.
    result: Option<R>,
}

/// How far the blocks have been joined.
struct Progress {
    /// The text from the start of a row that is unfinished or at fault.
    rest: Vec<u8>,
    fault: Option<Fault>,
    /// The line on which `rest` starts.
    line: u64,
    has_rows: bool,
    /// The line of the last row so far, if that looks like a total.
    total: Option<u64>,
    encoding: &'static Encoding,
}

impl Reader<'_> {
    pub(crate) fn scan<T: Send, E: From<ReadError> + Send>(
        self,
        work: impl Fn(&Records<'_>) -> Result<T, E> + Sync,
        consume: impl FnMut(T, &Lines<'_>) -> Result<(), E> + Send,
    ) -> Result<Vec<String>, E> {
        // A fuzzer's inputs are small, and must still span several blocks.
        let is_fuzzed = cfg!(fuzzing) && !self.layout.options.plain;
        self.scan_blocks(if is_fuzzed { 150 } else { BLOCK_BYTES }, work, consume)
    }

    /// Scans in blocks of `size` bytes, which must be at least 2.
    pub(super) fn scan_blocks<T: Send, E: From<ReadError> + Send>(
        self,
        size: usize,
        work: impl Fn(&Records<'_>) -> Result<T, E> + Sync,
        mut consume: impl FnMut(T, &Lines<'_>) -> Result<(), E> + Send,
    ) -> Result<Vec<String>, E> {
        let Self { mut text, layout, line, .. } = self;
        let (known_notice, encoding) = (text.decoder().notice(), text.decoder().encoding());
        text.look_ahead(size)?;
        let is_small = text.ended() && text.pending().len() < size;
        let workers = if is_small { 1 } else { parallel::workers(layout.options.plain) };

        let pool = Pool::<Block>::default();
        let blocks = std::iter::from_fn(|| {
            let mut block = pool.take();
            let read = match layout.options.omit {
                0 => text.next_block(size, &mut block.text),
                omit => text.next_block_omitting(omit, layout.dialect, size, &mut block.text),
            };
            let encoding = text.decoder().encoding();
            read.map(|()| (!block.text.is_empty()).then_some((block, encoding))).transpose()
        });
        let vocabularies: Vec<_> = layout.headings.iter().map(|_| Vocabulary::new()).collect();
        let parse = |mut block: Block| {
            let extent = block.index.build(&block.text, &layout);
            let records =
                Records::of_csv(Fields::new(&block.text, &block.index, &layout, &vocabularies));
            let result = (!records.is_empty()).then(|| work(&records));
            Parsed { block, extent, result }
        };
        let mut commit = |progress: &mut Progress, parsed: Parsed<Result<T, E>>| {
            let Parsed { block, extent, result } = parsed;
            if let Some(result) = result {
                let lines = Lines::of_csv(progress.line, &block.text, &block.index);
                consume(result?, &lines)?;
                let fields = Fields::new(&block.text, &block.index, &layout, &vocabularies);
                progress.total = fields.ends_with_total().then(|| lines.line(fields.len() - 1));
                progress.has_rows = true;
            }
            progress.line += extent.lines;
            progress.rest = block.text[extent.bytes..].to_vec();
            progress.fault = extent.fault;
            Ok::<_, E>(block)
        };

        let mut progress = Progress {
            rest: Vec::new(),
            fault: None,
            line,
            has_rows: false,
            total: None,
            encoding,
        };
        parallel::in_order(
            workers,
            blocks,
            |read| read.map(|(block, encoding)| (parse(block), encoding)),
            |parsed| {
                let (parsed, encoding) = parsed.map_err(|error| progress.or(error, &layout))?;
                progress.encoding = encoding;
                if progress.rest.is_empty() {
                    pool.give_back(commit(&mut progress, parsed)?);
                } else {
                    if let Some(joined) = progress.join(&parsed.block.text) {
                        commit(&mut progress, parse(joined))?;
                    }
                    pool.give_back(parsed.block);
                }
                Ok::<_, E>(progress.check(&layout)?)
            },
        )?;
        // The file may have ended, without a line end, just where a block did.
        if !progress.rest.is_empty() {
            end_line(&mut progress.rest);
            if let Some(joined) = progress.take_rest() {
                commit(&mut progress, parse(joined))?;
            }
        }
        if !progress.rest.is_empty() {
            let fault = progress.fault.take().unwrap_or(Fault::Unclosed);
            return Err(progress.explain(&fault, true, &layout).into());
        }
        let code_page = text.decoder().notice().filter(|_| known_notice.is_none());
        let total = progress.total.map(|line| {
            format!("line {line} looks like a total, and was read as data; omit it if it is one")
        });
        Ok(code_page.into_iter().chain(total).collect())
    }
}

impl Progress {
    /// Adds `text` to the rest, and gives that back as a block if a row may now be complete.
    fn join(&mut self, text: &[u8]) -> Option<Block> {
        self.rest.extend_from_slice(text);
        if through_last_line_end(text) > 0 { self.take_rest() } else { None }
    }

    fn take_rest(&mut self) -> Option<Block> {
        let take = || Block { text: std::mem::take(&mut self.rest), index: Index::default() };
        self.fault.is_none().then(take)
    }

    /// Fails once there is no point in reading on.
    fn check(&self, layout: &Layout) -> Result<(), ReadError> {
        let fault = match &self.fault {
            Some(fault) if self.rest.len() > FOOTER_BYTES => fault,
            None if self.rest.len() > MAX_ROW_BYTES => &Fault::LongRow,
            _ => return Ok(()),
        };
        Err(self.explain(fault, false, layout))
    }

    /// The fault that has been met, or else `later`.
    fn or(&self, later: ReadError, layout: &Layout) -> ReadError {
        self.fault.as_ref().map_or(later, |fault| self.explain(fault, false, layout))
    }

    fn explain(&self, fault: &Fault, at_end: bool, layout: &Layout) -> ReadError {
        let is_tail = at_end && self.has_rows;
        let place = Place { text: &self.rest, line: self.line, encoding: self.encoding, is_tail };
        fault.explain(&place, layout)
    }
}
