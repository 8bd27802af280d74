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
        ..=16 => by_key(spans, |span| padded::<16>(text, span), |key| hash_words(key)),
        17..=32 => by_key(spans, |span| padded::<32>(text, span), |key| hash_words(key)),
        33..=64 => by_key(spans, |span| padded::<64>(text, span), |key| hash_words(key)),
        _ => by_key(spans, |span| span.of(text), |key| FixedState::default().hash_one(key)),
    }
}

#[inline(always)]
fn by_key<K: Eq>(
    spans: &[Span],
    key: impl Fn(Span) -> K,
    hash: impl Fn(&K) -> u64,
) -> Option<Distinct> {
    let mut slots = [u16::MAX; SLOTS];
    let (mut keys, mut values) = (Vec::with_capacity(256), Vec::with_capacity(256));
    let mut picks = vec![0; spans.len()];
    for (row, (&span, pick)) in spans.iter().zip(&mut picks).enumerate() {
        let key = key(span);
        let home = hash(&key) as usize;
        let mut probes = 0;
        *pick = loop {
            let slot = &mut slots[home.wrapping_add(probes) % SLOTS];
            match keys.get(usize::from(*slot)) {
                Some(known) if *known == key => break *slot,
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

/// The bytes of `span`, then zeros.
#[inline(always)]
fn padded<const WIDTH: usize>(text: &[u8], span: Span) -> [u8; WIDTH] {
    static ONES_THEN_ZEROS: [[u8; 64]; 2] = [[0xff; 64], [0; 64]];
    let mut key = [0; WIDTH];
    match text[span.start as usize..].first_chunk::<WIDTH>() {
        Some(window) => {
            let mask = &ONES_THEN_ZEROS.as_flattened()[64 - span.len.min(64) as usize..][..WIDTH];
            for place in 0..WIDTH {
                key[place] = window[place] & mask[place];
            }
        }
        None => key = padded_at_end(span.of(text)),
    }
    key
}

#[cold]
fn padded_at_end<const WIDTH: usize>(value: &[u8]) -> [u8; WIDTH] {
    std::array::from_fn(|place| value.get(place).copied().unwrap_or(0))
}

#[inline(always)]
fn hash_words(key: &[u8]) -> u64 {
    let mut hasher = FixedState::default().build_hasher();
    for &word in key.as_chunks().0 {
        hasher.write_u128(u128::from_le_bytes(word));
    }
    hasher.finish()
}
