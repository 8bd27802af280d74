//! Remembers the values of a repetitive column from one block to the next.
//!
//! Each value is then decoded and stored once for many blocks, and a row costs one lookup. What is
//! remembered depends on the order in which threads get here, but the cells never do.

use std::sync::{Arc, Mutex};

use super::numbering::Numbering;
use crate::parallel::lock;
use crate::span::Span;
use crate::{Cells, Texts};

/// How many blocks to let pass before trying again with a column that did not repeat itself.
const PAUSE: u8 = if cfg!(test) { 1 } else { 15 };

/// How many blocks may add values before all are forgotten. In a sorted file the values move on, and
/// each block would otherwise copy ever more old ones.
const MAX_ADDITIONS: u8 = if cfg!(test) { 3 } else { 16 };

/// How much text may be remembered. Every batch may come to copy or quote all of it.
const MAX_BYTES: usize = 256 << 10;

pub(super) struct Vocabulary(Mutex<State>);

enum State {
    /// Nothing is known, and the next block is to be tried.
    Empty,
    /// Threads share this, and one that meets a new value puts a longer copy in its place.
    Known(Known),
    /// Nothing is known, and this many blocks are to pass first.
    Paused(u8),
}

#[derive(Clone)]
struct Known {
    numbering: Arc<Numbering>,
    /// The value of each field that has a number.
    texts: Arc<Texts>,
    additions: u8,
}

/// The number of each row's field, and the fields that were given a new number.
struct Numbered {
    picks: Vec<u16>,
    new: Vec<Span>,
}

impl Vocabulary {
    pub(super) fn new() -> Self {
        Self(Mutex::new(State::Empty))
    }

    /// The fields at `spans` as cells that share their texts, if they repeat enough for that to pay.
    pub(super) fn share(
        &self,
        text: &[u8],
        spans: &[Span],
        decode: impl Fn(&[Span]) -> Texts,
    ) -> Option<Cells> {
        let longest = spans.iter().fold(0, |longest, span| span.len.max(longest));
        if longest == 0 {
            return Some(Cells::repeat("", spans.len()));
        }
        let mut known = match &mut *lock(&self.0) {
            State::Known(known) if known.numbering.fits(longest) => known.clone(),
            State::Known(_) | State::Empty | State::Paused(0) => Known::new(longest),
            State::Paused(blocks) => {
                *blocks -= 1;
                return None;
            }
        };
        let Some(Numbered { picks, new }) = known.number(text, spans) else {
            *lock(&self.0) = State::Paused(PAUSE);
            return None;
        };
        if !new.is_empty() {
            known.texts = Arc::new(known.texts.followed_by(&decode(&new)));
            known.additions += 1;
            *lock(&self.0) = known.next_state(spans.len());
        }
        Some(Cells::picked(known.texts, &picks))
    }
}

impl Known {
    fn new(longest: u32) -> Self {
        Self { numbering: Arc::new(Numbering::new(longest)), texts: Arc::default(), additions: 0 }
    }

    /// What to keep after a block of `rows` rows has added values.
    fn next_state(&self, rows: usize) -> State {
        if self.additions < MAX_ADDITIONS && self.texts.as_bytes().len() <= MAX_BYTES {
            State::Known(self.clone())
        } else if 2 * self.texts.len() <= rows {
            // These few values pay for learning them again within one block.
            State::Empty
        } else {
            State::Paused(PAUSE)
        }
    }

    /// Numbers the fields at `spans`, unless too many of them differ.
    fn number(&mut self, text: &[u8], spans: &[Span]) -> Option<Numbered> {
        let (mut picks, mut new) = (vec![0; spans.len()], Vec::new());
        let mut row = 0;
        loop {
            row += self.numbering.find(text, &spans[row..], &mut picks[row..]);
            let Some(&span) = spans.get(row) else { return Some(Numbered { picks, new }) };
            // Give up on a column in which nearly every value is new, but not so early that one
            // which goes round a list of accounts is taken for that.
            if new.len() >= (16 + row * 7 / 8).max(spans.len() / 4) {
                return None;
            }
            picks[row] = Arc::make_mut(&mut self.numbering).add(span.of(text))?;
            new.push(span);
            row += 1;
        }
    }
}
