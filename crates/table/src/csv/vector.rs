//! Indexes a block 64 bytes at a time, with the widest vector instructions that the CPU has.
//!
//! This path knows only regular text: one-byte symbols, and quotes that enclose whole fields. At
//! anything else, faults included, it gives up and leaves the block to the plain parser.

use std::num::NonZero;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, u8x64};

use super::bits::{prefix_xor, write_places};
use super::dialect::{Backslash, is_blank_row};
use super::index::{Extent, first_not_text};
use super::{Index, Layout};
use crate::encoding::{BOM, count_lines};

/// Longer blocks hold some giant row, which is for the parser that checks the limits.
const MAX_BLOCK_BYTES: usize = 4 << 20;

/// How many chunks of 64 bytes make a run. One word then has a bit for each.
const RUN_CHUNKS: usize = 64;

/// A bit for each byte of a run.
type Bits = [u64; RUN_CHUNKS];

impl Index {
    /// Indexes `text`, which ends with a line end, if it is regular.
    pub(super) fn build_with_vectors(&mut self, text: &[u8], layout: &Layout) -> Option<Extent> {
        let dialect = layout.dialect;
        let delimiter = dialect.delimiter.byte()?;
        // NUL stands in for no quote, since a block that holds one is given up anyway.
        let quote = dialect.quote.map_or(Some(0), |quote| quote.byte())?;
        let width = NonZero::new(layout.headings.len())?;
        let has_escape = || memchr::memmem::find(text, &[b'\\', quote]).is_some();
        if text.len() > MAX_BLOCK_BYTES || dialect.backslash != Backslash::Literal && has_escape() {
            return None;
        }
        let seen = dispatch!(Level::new(), simd => self.mark(simd, text, delimiter, quote));
        if seen.stray_quotes != 0 || !seen.all_ascii && first_not_text(text).is_some() {
            return None;
        }
        let mut extent = self.find_rows(text, &seen, width.get(), delimiter)?;
        if seen.quoted_line_ends != 0 {
            extent.lines = count_lines(&text[..extent.bytes]);
        }
        self.regular_quote = Some(quote);
        Some(extent)
    }

    /// Marks the start of the text, and the place after each separator.
    #[inline(always)]
    fn mark<S: Simd>(&mut self, simd: S, text: &[u8], delimiter: u8, quote: u8) -> Seen {
        const RUN_BYTES: usize = 64 * RUN_CHUNKS;
        let (runs, rest) = text.as_chunks::<RUN_BYTES>();
        // The padding must be neither a separator nor a quote.
        let padding = (1..).find(|byte| ![delimiter, quote].contains(byte)).unwrap_or(1);
        let mut tail = [padding; RUN_BYTES];
        tail[..rest.len()].copy_from_slice(rest);

        // Room for the usual number of fields is made at once, and the rest as it is needed.
        self.marks.reserve((text.len() / 6).saturating_sub(self.marks.len()));
        let mut seen = Seen { marks: 1, ..Seen::default() };
        let mut highest = u8x64::splat(simd, 0);
        let [mut quotes, mut line_ends, mut separators] = [[0; RUN_CHUNKS]; 3];
        for (run, base) in runs.iter().chain([&tail]).zip((1..).step_by(RUN_BYTES)) {
            for (at, chunk) in run.as_chunks().0.iter().enumerate() {
                let bytes = u8x64::load_array_ref(simd, chunk);
                quotes[at] = bytes.simd_eq(quote).to_bitmask();
                line_ends[at] = (bytes.simd_eq(b'\n') | bytes.simd_eq(b'\r')).to_bitmask();
                separators[at] = bytes.simd_eq(delimiter).to_bitmask();
                // Less one, NUL wraps around to join the bytes beyond ASCII.
                highest = highest.max(bytes - 1);
            }
            seen.heed_quotes(&quotes, &line_ends, &mut separators);
            if self.marks.len() < seen.marks + RUN_BYTES {
                self.marks.resize(seen.marks + RUN_BYTES, 0);
            }
            seen.marks += write_places(simd, &separators, base, &mut self.marks[seen.marks..]);
        }
        self.marks[0] = 0;
        Seen { all_ascii: highest.simd_ge(0x7f).to_bitmask() == 0, ..seen }
    }

    /// Steps through the marks `width` at a time. If each step ends at a line end, and the steps
    /// account for all of those, then every row has that many fields.
    fn find_rows(
        &mut self,
        text: &[u8],
        seen: &Seen,
        width: usize,
        delimiter: u8,
    ) -> Option<Extent> {
        let marks = &self.marks[..seen.marks];
        let line_end_at = |mark: usize| {
            let end = *marks.get(mark)? as usize;
            matches!(text[end - 1], b'\n' | b'\r').then_some((mark, end))
        };
        self.rows.clear();
        let (mut first, mut start, mut lines) = (0, 0, 0);
        for _ in 0..seen.line_ends {
            // An empty line, as the second half of a CRLF is, has one field; a blank row has any number.
            let (last, end) = line_end_at(first + 1)
                .or_else(|| line_end_at(first + width))
                .or_else(|| (first + 2..marks.len()).find_map(line_end_at))?;
            let line = &text[start..end];
            lines += u64::from(!(line.ends_with(b"\r") && text.get(end) == Some(&b'\n')));
            if !is_blank_row(line, delimiter.into()) {
                if last - first != width || line.starts_with(BOM) {
                    return None;
                }
                self.rows.push(first as u32);
            }
            (first, start) = (last, end);
        }
        Some(Extent { bytes: start, lines, fault: None })
    }
}

/// What was seen in the runs so far.
#[derive(Default)]
struct Seen {
    marks: usize,
    /// How many line ends are outside quotes.
    line_ends: u64,
    /// Not zero if a quote stands next to unquoted text.
    stray_quotes: u64,
    /// Not zero if a line end is inside quotes.
    quoted_line_ends: u64,
    /// No byte is NUL or beyond ASCII.
    all_ascii: bool,
    /// All ones if the last run ended inside quotes.
    inside: u64,
    /// The quotes of the last chunk.
    last_quotes: u64,
    /// Its unquoted text.
    last_bare: u64,
}

impl Seen {
    /// Turns the delimiters of a run into its separators: the delimiters and line ends outside
    /// quotes. No loop here depends on its earlier turns, so each takes many chunks at once.
    #[inline(always)]
    fn heed_quotes(&mut self, quotes: &Bits, line_ends: &Bits, separators: &mut Bits) {
        let (mut inside, mut odd_chunks) = ([0; RUN_CHUNKS], 0);
        for at in 0..RUN_CHUNKS {
            inside[at] = prefix_xor(quotes[at]);
            odd_chunks |= inside[at] >> 63 << at;
        }
        let ends_inside = prefix_xor(odd_chunks) ^ self.inside;
        let starts_inside = ends_inside ^ odd_chunks;
        self.inside = (ends_inside >> 63).wrapping_neg();

        // These two start with the last chunk of the run before.
        let [mut all_quotes, mut bare] = [[0; RUN_CHUNKS + 1]; 2];
        (all_quotes[0], bare[0]) = (self.last_quotes, self.last_bare);
        for at in 0..RUN_CHUNKS {
            let inside = inside[at] ^ (starts_inside >> at & 1).wrapping_neg();
            separators[at] = (separators[at] | line_ends[at]) & !inside;
            all_quotes[at + 1] = quotes[at];
            bare[at + 1] = !(inside | quotes[at] | separators[at]);
            self.quoted_line_ends |= line_ends[at] & inside;
            self.line_ends += u64::from((line_ends[at] & !inside).count_ones());
        }
        for at in 0..RUN_CHUNKS {
            let after = |bits: &[u64; RUN_CHUNKS + 1]| bits[at + 1] << 1 | bits[at] >> 63;
            self.stray_quotes |= quotes[at] & after(&bare) | bare[at + 1] & after(&all_quotes);
        }
        (self.last_quotes, self.last_bare) = (all_quotes[RUN_CHUNKS], bare[RUN_CHUNKS]);
    }
}
