//! Which text each row of a column holds.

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

    /// Appends what `map` makes of the pick of each of `rows`. Each kind gets a loop of its own.
    #[inline(always)]
    pub(crate) fn extend<T>(
        &self,
        out: &mut Vec<T>,
        rows: impl Iterator<Item = usize>,
        mut map: impl FnMut(usize) -> T,
    ) {
        match self {
            Self::InOrder => out.extend(rows.map(map)),
            &Self::Same(pick) => out.extend(rows.map(|_| map(pick))),
            Self::Wide(picks) => {
                let picks = &**picks;
                out.extend(rows.map(|row| map(picks[row] as usize)));
            }
            Self::Narrow(picks) => {
                let picks = &**picks;
                out.extend(rows.map(|row| map(picks[row].into())));
            }
        }
    }

    /// The picks of `rows` only.
    pub(crate) fn keep(&self, rows: &Rows) -> Self {
        match self {
            Self::InOrder => Self::Wide(rows.shared()),
            Self::Same(pick) => Self::Same(*pick),
            Self::Wide(picks) => Self::Wide(gather(picks, rows)),
            Self::Narrow(picks) => Self::Narrow(gather(picks, rows)),
        }
    }
}

fn gather<T: Copy>(items: &[T], rows: &Rows) -> Arc<[T]> {
    rows.iter().map(|row| items[row]).collect()
}
