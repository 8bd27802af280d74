//! Finds the distinct values of a column, if there are few enough for that to pay.

use std::hash::{BuildHasher, Hasher};

use foldhash::fast::FixedState;

use crate::span::Span;

/// The distinct values in order of appearance, and which of them each row holds.
pub(super) struct Distinct {
    pub(super) values: Vec<Span>,
    pub(super) picks: Vec<u16>,
}

const SLOTS: usize = 1 << 13;

/// So few that the table stays sparse.
const MAX_VALUES: usize = SLOTS / 4;

/// A search this long means that the hash suits the data badly.
const MAX_PROBES: usize = 32;

/// `text` must not hold a NUL.
#[inline(always)]
pub(super) fn distinct(text: &[u8], spans: &[Span]) -> Option<Distinct> {
    // A value that is padded to a fixed width is hashed and compared without a loop.
    match spans.iter().map(|span| span.len).max()? {
        ..=16 => by_key::<[u128; 1]>(text, spans),
        17..=32 => by_key::<[u128; 2]>(text, spans),
        33..=64 => by_key::<[u128; 4]>(text, spans),
        _ => by_key::<&[u8]>(text, spans),
    }
}

#[inline(always)]
fn by_key<'a, K: Key<'a>>(text: &'a [u8], spans: &[Span]) -> Option<Distinct> {
    let mut slots = [u16::MAX; SLOTS];
    let (mut keys, mut values) = (Vec::with_capacity(256), Vec::with_capacity(256));
    let mut picks = vec![0; spans.len()];
    for (row, (&span, pick)) in spans.iter().zip(&mut picks).enumerate() {
        let key = K::new(text, span);
        let home = key.hash() as usize;
        let mut probes = 0;
        *pick = loop {
            let slot = &mut slots[home.wrapping_add(probes) % SLOTS];
            match keys.get(usize::from(*slot)) {
                Some(known) if key.is(known) => break *slot,
                Some(_) if probes < MAX_PROBES => probes += 1,
                // Give up early on a column in which nearly every value is new.
                None if keys.len() < MAX_VALUES.min(16 + row * 7 / 8) => {
                    *slot = keys.len() as u16;
                    keys.push(key);
                    values.push(span);
                    break *slot;
                }
                _ => return None,
            }
        };
    }
    Some(Distinct { values, picks })
}

/// A value in a form that is quick to hash and compare.
trait Key<'a> {
    fn new(text: &'a [u8], span: Span) -> Self;
    fn hash(&self) -> u64;
    fn is(&self, other: &Self) -> bool;
}

impl<'a> Key<'a> for &'a [u8] {
    #[inline(always)]
    fn new(text: &'a [u8], span: Span) -> Self {
        span.of(text)
    }

    #[inline(always)]
    fn hash(&self) -> u64 {
        FixedState::default().hash_one(self)
    }

    #[inline(always)]
    fn is(&self, other: &Self) -> bool {
        self == other
    }
}

/// The value, then zeros.
impl<const WORDS: usize> Key<'_> for [u128; WORDS] {
    #[inline(always)]
    fn new(text: &[u8], span: Span) -> Self {
        static ONES_THEN_ZEROS: [[u8; 64]; 2] = [[0xff; 64], [0; 64]];
        let mask = &ONES_THEN_ZEROS.as_flattened()[64 - span.len.min(64) as usize..][..64];
        let last;
        let window = match text[span.start as usize..].first_chunk() {
            Some(window) => window,
            None => {
                last = padded(span.of(text));
                &last
            }
        };
        let word = |bytes: &[u8], word: usize| u128::from_le_bytes(bytes.as_chunks().0[word]);
        std::array::from_fn(|place| word(window, place) & word(mask, place))
    }

    #[inline(always)]
    fn hash(&self) -> u64 {
        let mut hasher = FixedState::default().build_hasher();
        self.iter().for_each(|&word| hasher.write_u128(word));
        hasher.finish()
    }

    /// `==` would store the words and load them back as one vector, which stalls.
    #[inline(always)]
    fn is(&self, other: &Self) -> bool {
        self.iter().zip(other).fold(0, |differences, (a, b)| differences | (a ^ b)) == 0
    }
}

#[cold]
fn padded(value: &[u8]) -> [u8; 64] {
    std::array::from_fn(|place| value.get(place).copied().unwrap_or(0))
}
