//! One column of one batch.

use std::sync::Arc;

use crate::picks::Picks;
use crate::store::Store;
use crate::{CellsBuilder, Rows, Texts};

/// The cells of one column in one batch.
///
/// Rows may share a text, so dropping rows, copying a column or filling one from a lookup moves no
/// text. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Cells {
    store: Store,
    picks: Picks,
    len: usize,
}

impl Cells {
    /// `len` cells that all hold `text`.
    pub fn repeat(text: &str, len: usize) -> Self {
        Self { picks: Picks::Same(0), len, ..Self::from_iter([text]) }
    }

    /// One row for each text.
    pub(crate) fn in_order(texts: Texts) -> Self {
        Self { len: texts.len(), store: Store::written(texts), picks: Picks::InOrder }
    }

    /// One row for each of `picks`.
    pub(crate) fn picked(texts: Arc<Texts>, picks: &[u16]) -> Self {
        Self { store: Store::Written(texts), picks: Picks::narrow(picks), len: picks.len() }
    }

    /// How many rows there are.
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there is no row.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The cell of `row`.
    ///
    /// # Panics
    /// May panic if `row` is not below [`Cells::len`].
    #[inline(always)]
    pub fn get(&self, row: usize) -> &str {
        self.texts().get(self.pick(row))
    }

    /// Every cell, in row order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> {
        (0..self.len()).map(|row| self.get(row))
    }

    /// The cells of `rows` only.
    #[must_use]
    pub fn keep(&self, rows: &Rows) -> Self {
        if rows.len() == self.len {
            return self.clone();
        }
        Self { store: self.store.clone(), picks: self.picks.keep(rows), len: rows.len() }
    }

    /// The cells of `rows`, which may come in any order and repeat.
    #[must_use]
    pub fn gather(&self, rows: impl IntoIterator<Item = usize>) -> Self {
        Self::among(self.store.clone(), &self.map_picks(rows.into_iter(), |pick| pick as u32))
    }

    /// These cells with `rows` replaced by `new`, which has one cell for each of `rows`.
    #[must_use]
    pub fn replace(&self, rows: &Rows, new: &Cells) -> Self {
        if rows.is_empty() {
            return self.clone();
        }
        if rows.len() == self.len {
            return new.clone();
        }
        let (old, new) = (self.compact(), new.compact());
        let first_new = old.store.len();
        let mut picks = old.map_picks(0..old.len, |pick| pick as u32);
        let new_picks = new.map_picks(0..new.len, |pick| (first_new + pick) as u32);
        rows.iter().zip(new_picks).for_each(|(row, pick)| picks[row] = pick);
        Self::among(old.store.followed_by(&new.store), &picks)
    }

    /// No less than the length of all the cells together, and quick to find.
    pub(crate) fn bytes_at_most(&self) -> usize {
        match self.picks {
            Picks::InOrder => self.texts().as_bytes().len(),
            Picks::Same(pick) => self.texts().bytes(pick).len() * self.len,
            Picks::Wide(_) | Picks::Narrow(_) if self.store.len() > 2 * self.len => {
                self.iter().map(str::len).sum()
            }
            Picks::Wide(_) | Picks::Narrow(_) => self.texts().longest() * self.len,
        }
    }

    fn among(store: Store, picks: &[u32]) -> Self {
        Self { picks: Picks::among(store.len(), picks), len: picks.len(), store }
    }

    /// Drops the texts that no row holds, if they are most of them.
    fn compact(&self) -> Self {
        if self.store.len() > 2 * self.len() { self.iter().collect() } else { self.clone() }
    }
}

/// How the cells are stored, for the runtime's fast paths. This may change with any release.
#[doc(hidden)]
impl Cells {
    /// One row for each of `values`, whose text `spell` appends only once some text is asked for.
    ///
    /// So computed numbers that are then summed are never printed and read back.
    pub fn deferred<T: Clone + Send + Sync + 'static>(
        values: Vec<T>,
        spell: fn(&T, &mut String),
    ) -> Self {
        Self { len: values.len(), store: Store::deferred(values, spell), picks: Picks::InOrder }
    }

    /// The texts that the rows pick from. A text may stand twice, or belong to no row.
    #[inline]
    pub fn texts(&self) -> &Texts {
        self.store.texts()
    }

    /// The values that stand for [`Cells::texts`], if these cells are [deferred](Cells::deferred)
    /// values of this type.
    pub fn values<T: 'static>(&self) -> Option<&[T]> {
        self.store.values()
    }

    /// Which of [`Cells::texts`] is the cell of `row`.
    #[inline]
    pub fn pick(&self, row: usize) -> usize {
        self.picks.get(row)
    }

    /// What `map` makes of the [`Cells::pick`] of each of `rows`. Quicker than asking row by row.
    #[inline(always)]
    pub fn map_picks<T>(
        &self,
        rows: impl Iterator<Item = usize>,
        map: impl FnMut(usize) -> T,
    ) -> Vec<T> {
        self.picks.map(rows, map)
    }
}

impl PartialEq for Cells {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl<S: AsRef<str>> FromIterator<S> for Cells {
    fn from_iter<I: IntoIterator<Item = S>>(cells: I) -> Self {
        let cells = cells.into_iter();
        let mut builder = CellsBuilder::with_capacity(cells.size_hint().0);
        cells.for_each(|cell| builder.push(cell.as_ref()));
        builder.finish()
    }
}
