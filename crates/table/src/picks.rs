//! Which text each row of a column holds.

use std::convert::identity;
use std::sync::Arc;

use crate::Rows;

#[derive(Clone, Debug)]
pub(crate) enum Picks {
    /// Row `i` holds text `i`.
    InOrder,
    /// All rows hold one text.
    Same(usize),
    /// Row `i` holds text `picks[i]`.
    Wide(Arc<[u32]>),
    /// The same in half the memory, for few texts.
    Narrow(Arc<[u16]>),
}

impl Picks {
    /// Row `i` holds text `picks[i]`.
    pub(crate) fn narrow(picks: &[u16]) -> Self {
        match picks {
            [first, rest @ ..] if *rest == picks[..rest.len()] => Self::Same(usize::from(*first)),
            _ => Self::Narrow(picks.into()),
        }
    }

    /// Row `i` holds text `picks[i]`, which is one of `texts` many.
    pub(crate) fn among(texts: usize, picks: &[u32]) -> Self {
        match u16::try_from(texts) {
            Ok(_) => Self::Narrow(picks.iter().map(|&pick| pick as u16).collect()),
            Err(_) => Self::Wide(picks.into()),
        }
    }

    #[inline]
    pub(crate) fn get(&self, row: usize) -> usize {
        match self {
            Self::InOrder => row,
            Self::Same(pick) => *pick,
            Self::Wide(picks) => picks[row] as usize,
            Self::Narrow(picks) => picks[row].into(),
        }
    }

    /// What `map` makes of the pick of each of `rows`. Each kind gets a loop of its own.
    #[inline(always)]
    pub(crate) fn map<T>(
        &self,
        rows: impl Iterator<Item = usize>,
        mut map: impl FnMut(usize) -> T,
    ) -> Vec<T> {
        match self {
            Self::InOrder => rows.map(map).collect(),
            &Self::Same(pick) => rows.map(move |_| map(pick)).collect(),
            Self::Wide(picks) => map_listed(picks, rows, move |pick| map(pick as usize)),
            Self::Narrow(picks) => map_listed(picks, rows, move |pick| map(pick.into())),
        }
    }

    /// The picks of `rows` only.
    pub(crate) fn keep(&self, rows: &Rows) -> Self {
        match self {
            Self::InOrder => Self::Wide(rows.shared()),
            Self::Same(pick) => Self::Same(*pick),
            Self::Wide(picks) => Self::Wide(map_listed(picks, rows.iter(), identity)),
            Self::Narrow(picks) => Self::Narrow(map_listed(picks, rows.iter(), identity)),
        }
    }
}

/// Collects what `map` makes of the entry of `picks` for each of `rows`.
#[inline(always)]
fn map_listed<P: Copy, T, All: FromIterator<T>>(
    picks: &[P],
    rows: impl Iterator<Item = usize>,
    mut map: impl FnMut(P) -> T,
) -> All {
    rows.map(move |row| map(picks[row])).collect()
}
