//! A choice of rows within one batch.

use std::convert::Infallible;
use std::fmt;
use std::sync::Arc;

/// 0, 1, 2 and so on. The start of this is every row of most batches, and takes no new memory.
static COUNTING: [u32; 1 << 13] = {
    let (mut rows, mut row) = ([0; 1 << 13], 0);
    while row < rows.len() {
        rows[row] = row as u32;
        row += 1;
    }
    rows
};

/// Some rows of a [`Batch`](crate::Batch), as rising indexes. Cloning it is cheap.
#[derive(Clone)]
pub struct Rows(List);

#[derive(Clone)]
enum List {
    First(usize),
    Chosen(Arc<[u32]>),
}

impl Rows {
    /// Every row of a batch of `len` rows.
    pub fn all(len: usize) -> Self {
        match len <= COUNTING.len() {
            true => Self(List::First(len)),
            false => Self(List::Chosen((0..len as u32).collect())),
        }
    }

    /// How many rows are chosen.
    #[inline]
    pub fn len(&self) -> usize {
        self.as_slice().len()
    }

    /// Whether no row is chosen.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The chosen indexes, rising.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = usize> + Clone + '_ {
        self.as_slice().iter().map(|&row| row as usize)
    }

    /// The rows for which `keep` is true. It is asked once for each, in order.
    #[must_use]
    #[inline]
    pub fn filter(&self, mut keep: impl FnMut(usize) -> bool) -> Self {
        let Ok(kept) = self.try_filter(|row| Ok::<_, Infallible>(keep(row)));
        kept
    }

    /// The rows for which `keep` is true. It is asked once for each, in order.
    ///
    /// # Errors
    /// Stops at the first error of `keep`.
    #[inline]
    pub fn try_filter<E>(&self, mut keep: impl FnMut(usize) -> Result<bool, E>) -> Result<Self, E> {
        // Writing every row and advancing by the outcome leaves no branch to mispredict.
        let mut kept = vec![0; self.len()];
        let mut count = 0;
        for &row in self.as_slice() {
            kept[count] = row;
            count += usize::from(keep(row as usize)?);
        }
        Ok(if count == self.len() {
            self.clone()
        } else {
            Self(List::Chosen(kept[..count].into()))
        })
    }

    /// These rows, less those in `other`.
    #[must_use]
    pub fn without(&self, other: &Rows) -> Self {
        if other.is_empty() {
            return self.clone();
        }
        let mut stays = vec![true; self.bound().max(other.bound())];
        other.iter().for_each(|row| stays[row] = false);
        self.filter(|row| stays[row])
    }

    /// Where these rows stand once a batch is cut down to `kept`. Rows that go are left out.
    #[must_use]
    pub fn renumbered(&self, kept: &Rows) -> Self {
        let mut chosen = vec![false; self.bound().max(kept.bound())];
        self.iter().for_each(|row| chosen[row] = true);
        let kept = kept.as_slice();
        Self::all(kept.len()).filter(|place| chosen[kept[place] as usize])
    }

    /// One past the last chosen index.
    fn bound(&self) -> usize {
        self.as_slice().last().map_or(0, |&last| last as usize + 1)
    }

    #[inline]
    fn as_slice(&self) -> &[u32] {
        match &self.0 {
            List::First(len) => &COUNTING[..*len],
            List::Chosen(rows) => rows,
        }
    }

    pub(crate) fn shared(&self) -> Arc<[u32]> {
        match &self.0 {
            List::First(_) => self.as_slice().into(),
            List::Chosen(rows) => Arc::clone(rows),
        }
    }
}

impl Default for Rows {
    fn default() -> Self {
        Self::all(0)
    }
}

impl PartialEq for Rows {
    fn eq(&self, other: &Self) -> bool {
        self.as_slice() == other.as_slice()
    }
}

impl Eq for Rows {}

impl fmt::Debug for Rows {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_slice().fmt(f)
    }
}
