//! A choice of rows within one batch.

use std::sync::Arc;

/// Some rows of a [`Batch`](crate::Batch), as rising indexes. Cloning it is cheap.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Rows(Arc<Vec<u32>>);

impl Rows {
    /// Every row of a batch of `len` rows.
    pub fn all(len: usize) -> Self {
        Self(Arc::new((0..len as u32).collect()))
    }

    /// How many rows are chosen.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether no row is chosen.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The chosen indexes, rising.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = usize> + Clone + '_ {
        self.0.iter().map(|&row| row as usize)
    }

    /// The rows for which `keep` is true.
    #[must_use]
    #[inline]
    pub fn filter(&self, mut keep: impl FnMut(usize) -> bool) -> Self {
        let Ok(kept) = self.try_filter(|row| Ok::<_, std::convert::Infallible>(keep(row)));
        kept
    }

    /// The rows for which `keep` is true.
    ///
    /// # Errors
    /// Stops at the first error of `keep`.
    #[inline]
    pub fn try_filter<E>(&self, mut keep: impl FnMut(usize) -> Result<bool, E>) -> Result<Self, E> {
        // Writing every row and advancing by the outcome leaves no branch to mispredict.
        let mut kept = vec![0; self.len()];
        let mut count = 0;
        for &row in self.0.iter() {
            kept[count] = row;
            count += usize::from(keep(row as usize)?);
        }
        kept.truncate(count);
        Ok(Self(Arc::new(kept)))
    }

    /// These rows, less those in `other`.
    #[must_use]
    pub fn without(&self, other: &Rows) -> Self {
        if other.is_empty() {
            return self.clone();
        }
        let mut dropped = vec![false; self.bound().max(other.bound())];
        other.iter().for_each(|row| dropped[row] = true);
        self.filter(|row| !dropped[row])
    }

    /// Where these rows stand once a batch is cut down to `kept`. Rows that go are left out.
    #[must_use]
    pub fn renumbered(&self, kept: &Rows) -> Self {
        let mut chosen = vec![false; self.bound().max(kept.bound())];
        self.iter().for_each(|row| chosen[row] = true);
        Self::all(kept.len()).filter(|place| chosen[kept.0[place] as usize])
    }

    /// One past the last chosen index.
    fn bound(&self) -> usize {
        self.0.last().map_or(0, |&last| last as usize + 1)
    }

    pub(crate) fn shared(&self) -> &Arc<Vec<u32>> {
        &self.0
    }
}
