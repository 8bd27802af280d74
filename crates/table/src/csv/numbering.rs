//! Numbers the distinct fields of a column, as they stand in the file.

use fearless_simd::{Level, dispatch};
use foldhash::HashMap;

use crate::span::Span;

/// Beyond this, a table of the fields no longer fits the processor's nearest caches.
const MAX_FIELDS: usize = if cfg!(test) { 8 } else { 2048 };

/// The fields that have been seen, numbered in order of appearance. None may hold a NUL.
#[derive(Clone)]
pub(super) enum Numbering {
    UpTo16(Padded<2>),
    UpTo32(Padded<4>),
    UpTo64(Padded<8>),
    Long(HashMap<Box<[u8]>, u16>),
}

impl Numbering {
    /// An empty numbering for fields of at most `longest` bytes.
    pub(super) fn new(longest: u32) -> Self {
        match longest {
            ..=16 => Self::UpTo16(Padded::new()),
            17..=32 => Self::UpTo32(Padded::new()),
            33..=64 => Self::UpTo64(Padded::new()),
            _ => Self::Long(HashMap::default()),
        }
    }

    /// Whether it can number a field of `len` bytes. No longer one may be given to it.
    pub(super) fn fits(&self, len: u32) -> bool {
        match self {
            Self::UpTo16(_) => len <= 16,
            Self::UpTo32(_) => len <= 32,
            Self::UpTo64(_) => len <= 64,
            Self::Long(_) => true,
        }
    }

    /// Puts the numbers of `spans` into `picks`, up to the first new field. Returns how many.
    pub(super) fn find(&self, text: &[u8], spans: &[Span], picks: &mut [u16]) -> usize {
        match self {
            Self::UpTo16(padded) => dispatch!(Level::new(), _ => padded.find(text, spans, picks)),
            Self::UpTo32(padded) => dispatch!(Level::new(), _ => padded.find(text, spans, picks)),
            Self::UpTo64(padded) => dispatch!(Level::new(), _ => padded.find(text, spans, picks)),
            Self::Long(numbers) => {
                let found = spans.iter().map_while(|span| numbers.get(span.of(text)));
                found.zip(picks).map(|(number, pick)| *pick = *number).count()
            }
        }
    }

    /// Gives a new field the next number, if there is room for it.
    pub(super) fn add(&mut self, field: &[u8]) -> Option<u16> {
        match self {
            Self::UpTo16(padded) => padded.add(field),
            Self::UpTo32(padded) => padded.add(field),
            Self::UpTo64(padded) => padded.add(field),
            Self::Long(numbers) => {
                let number = next_number(numbers.len())?;
                numbers.insert(field.into(), number);
                Some(number)
            }
        }
    }
}

fn next_number(count: usize) -> Option<u16> {
    (count < MAX_FIELDS).then_some(count as u16)
}

/// So many that most searches end at the first slot.
const HOMES: usize = 4 * MAX_FIELDS;

/// A search this long means that the hash suits the data badly.
const MAX_PROBES: usize = 32;

const FREE: u16 = u16::MAX;

/// Fields that are padded with zeros to a fixed width, and so hashed and compared without a loop.
#[derive(Clone)]
pub(super) struct Padded<const WORDS: usize> {
    fields: Vec<[u64; WORDS]>,
    /// A hash table of places in `fields`. The last slot stays free, so every search ends.
    slots: Box<[u16; HOMES + MAX_PROBES]>,
}

impl<const WORDS: usize> Padded<WORDS> {
    fn new() -> Self {
        Self { fields: Vec::new(), slots: Box::new([FREE; HOMES + MAX_PROBES]) }
    }

    #[inline(always)]
    fn find(&self, text: &[u8], spans: &[Span], picks: &mut [u16]) -> usize {
        // Unless it is left out of the loop, a call for the last few fields spills every register.
        let room = |span: &Span| span.start as usize + 8 * WORDS <= text.len();
        let roomy = spans.iter().rposition(room).map_or(0, |last| last + 1);
        let found = self.find_with(&spans[..roomy], picks, |span| masked(text, span));
        if found < roomy {
            return found;
        }
        roomy + self.find_with(&spans[roomy..], &mut picks[roomy..], |span| padded(span.of(text)))
    }

    #[inline(always)]
    fn find_with(
        &self,
        spans: &[Span],
        picks: &mut [u16],
        pad: impl Fn(Span) -> [u64; WORDS],
    ) -> usize {
        let (fields, slots) = (&self.fields[..], &*self.slots);
        for (row, (&span, pick)) in spans.iter().zip(picks).enumerate() {
            let field = pad(span);
            let mut slot = home(&field);
            *pick = loop {
                match fields.get(usize::from(slots[slot])) {
                    Some(known) if is_same(known, &field) => break slots[slot],
                    Some(_) => slot += 1,
                    None => return row,
                }
            };
        }
        spans.len()
    }

    fn add(&mut self, field: &[u8]) -> Option<u16> {
        let (field, number) = (padded(field), next_number(self.fields.len())?);
        *self.slots[home(&field)..][..MAX_PROBES].iter_mut().find(|slot| **slot == FREE)? = number;
        self.fields.push(field);
        Some(number)
    }
}

/// The first slot to try: the top bits of a sum in which each word has its own odd factor.
#[inline(always)]
fn home<const WORDS: usize>(field: &[u64; WORDS]) -> usize {
    const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
    let terms = field
        .iter()
        .zip(1..)
        .map(|(word, power)| word.wrapping_mul(GOLDEN_RATIO.wrapping_pow(power)));
    (terms.fold(0, u64::wrapping_add) >> (u64::BITS - HOMES.ilog2())) as usize
}

/// `==` would store the words and load them back as one vector, which stalls.
#[inline(always)]
fn is_same<const WORDS: usize>(one: &[u64; WORDS], other: &[u64; WORDS]) -> bool {
    one.iter().zip(other).fold(0, |differences, (a, b)| differences | (a ^ b)) == 0
}

/// The field, then zeros.
fn padded<const WORDS: usize>(field: &[u8]) -> [u64; WORDS] {
    let mut words = [[0; 8]; WORDS];
    words.as_flattened_mut()[..field.len()].copy_from_slice(field);
    words.map(u64::from_le_bytes)
}

/// The same as [`padded`], for a field that is far enough from the end of `text` to read past it.
#[inline(always)]
fn masked<const WORDS: usize>(text: &[u8], span: Span) -> [u64; WORDS] {
    // Long enough for any `u8`, which spares a check.
    static ONES_THEN_ZEROS: [[u8; 256]; 2] = [[0xff; 256], [0; 256]];
    let mask = &ONES_THEN_ZEROS.as_flattened()[256 - usize::from(span.len as u8)..][..8 * WORDS];
    let window = &text[span.start as usize..span.start as usize + 8 * WORDS];
    let word = |bytes: &[u8], place: usize| u64::from_le_bytes(bytes.as_chunks().0[place]);
    std::array::from_fn(|place| word(window, place) & word(mask, place))
}
