//! Indexes a block 64 bytes at a time, with the widest vector instructions that the CPU has.
//!
//! This path knows only regular text: one-byte symbols, and quotes that enclose whole fields. At
//! anything else, faults included, it gives up and leaves the block to the plain parser.

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, u8x64};

use super::bits::{prefix_xor, write_places};
use super::dialect::{Backslash, is_blank_row};
use super::index::{Extent, first_not_text};
use super::{Index, Layout};
use crate::encoding::{BOM, count_lines};

/// Longer blocks hold some giant row, which is for the parser that checks the limits.
const MAX_BLOCK_BYTES: usize = 4 << 20;

const RUN_CHUNKS: usize = 64;

/// What was seen in a block beside its separators.
struct Seen {
    /// A quote stands next to unquoted text.
    stray_quote: bool,
    quoted_line_end: bool,
    /// No byte is NUL or beyond ASCII.
    all_ascii: bool,
}

impl Index {
    /// Indexes `text`, which ends with a line end, if it is regular.
    pub(super) fn build_with_vectors(&mut self, text: &[u8], layout: &Layout) -> Option<Extent> {
        let dialect = layout.dialect;
        let delimiter = dialect.delimiter.byte()?;
        // NUL stands in for no quote, since a block that holds one is given up anyway.
        let quote = dialect.quote.map_or(Some(0), |quote| quote.byte())?;
        let has_escape = || memchr::memmem::find(text, &[b'\\', quote]).is_some();
        if text.len() > MAX_BLOCK_BYTES || dialect.backslash != Backslash::Literal && has_escape() {
            return None;
        }
        let seen = dispatch!(Level::new(), simd => self.mark(simd, text, delimiter, quote));
        if seen.stray_quote || !seen.all_ascii && first_not_text(text).is_some() {
            return None;
        }

        // `rows` holds the last mark of every line. Keep the first mark of those that are rows.
        let (mut first, mut kept, mut lines) = (0, 0, 0);
        for place in 0..self.rows.len() {
            let last = self.rows[place] as usize;
            let (start, end) = (self.marks[first] as usize, self.marks[last] as usize);
            let line = &text[start..end];
            lines += u64::from(!(line.ends_with(b"\r") && text.get(end) == Some(&b'\n')));
            if !is_blank_row(line, delimiter.into()) {
                if last - first != layout.headings.len() || line.starts_with(BOM) {
                    return None;
                }
                self.rows[kept] = first as u32;
                kept += 1;
            }
            first = last;
        }
        self.rows.truncate(kept);
        let bytes = self.marks[first] as usize;
        if seen.quoted_line_end {
            lines = count_lines(&text[..bytes]);
        }
        self.regular_quote = Some(quote);
        Some(Extent { bytes, lines, fault: None })
    }

    /// Marks the place after each separator, and puts into `rows` which marks are line ends.
    #[inline(always)]
    fn mark<S: Simd>(&mut self, simd: S, text: &[u8], delimiter: u8, quote: u8) -> Seen {
        let (chunks, rest) = text.as_chunks::<64>();
        // The padding must be neither a separator nor a quote.
        let padding = (1..).find(|byte| ![delimiter, quote].contains(byte)).unwrap_or(1);
        let mut tail = [padding; 64];
        tail[..rest.len()].copy_from_slice(rest);

        let (mut marks, mut rows) = (1, 0);
        // All ones while inside quotes; and the last bits of the chunk before.
        let (mut was_inside, mut was_quote, mut was_bare) = (0, 0, 0);
        let (mut stray, mut quoted_line_ends) = (0, 0);
        let mut highest = u8x64::splat(simd, 0);
        let mut base = 1;

        // Room is made for a run at a time: a call in the inner loop would spill every register.
        for run in chunks.chunks(RUN_CHUNKS).chain([&[tail][..]]) {
            let mark_room = room(&mut self.marks, marks + 64 * RUN_CHUNKS);
            let row_room = room(&mut self.rows, rows + 64 * RUN_CHUNKS + 1);
            for chunk in run {
                let bytes = u8x64::load_array_ref(simd, chunk);
                let quotes = bytes.simd_eq(quote).to_bitmask();
                let line_ends = (bytes.simd_eq(b'\n') | bytes.simd_eq(b'\r')).to_bitmask();
                let separators = bytes.simd_eq(delimiter).to_bitmask() | line_ends;
                // Less one, NUL wraps around to join the bytes beyond ASCII.
                highest = highest.max(bytes - 1);

                let inside = prefix_xor(simd, quotes) ^ was_inside;
                let bare = !(inside | quotes | separators);
                stray |= quotes & (bare << 1 | was_bare) | bare & (quotes << 1 | was_quote);
                quoted_line_ends |= line_ends & inside;
                (was_inside, was_quote, was_bare) =
                    ((inside >> 63).wrapping_neg(), quotes >> 63, bare >> 63);

                let (separators, mut line_ends) = (separators & !inside, line_ends & !inside);
                let places = mark_room[marks..].first_chunk_mut().expect("there is room");
                write_places(simd, separators, base, places);
                // Two are written whether they are there or not, since a guess would often be wrong.
                loop {
                    for _ in 0..2 {
                        let before = separators & !line_ends & line_ends.wrapping_sub(1);
                        row_room[rows] = marks as u32 + before.count_ones();
                        rows += usize::from(line_ends != 0);
                        line_ends &= line_ends.wrapping_sub(1);
                    }
                    if line_ends == 0 {
                        break;
                    }
                }
                marks += separators.count_ones() as usize;
                base += 64;
            }
        }
        self.marks[0] = 0;
        self.rows.truncate(rows);
        Seen {
            stray_quote: stray != 0,
            quoted_line_end: quoted_line_ends != 0,
            all_ascii: highest.simd_ge(0x7f).to_bitmask() == 0,
        }
    }
}

/// The first `len` items, whatever an earlier block left in them.
fn room(items: &mut Vec<u32>, len: usize) -> &mut [u32] {
    if items.len() < len {
        items.resize(len, 0);
    }
    &mut items[..len]
}
