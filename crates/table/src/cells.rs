//! One column of one batch.

use std::ops::Range;
use std::sync::Arc;

use crate::Rows;
use crate::span::Span;
use crate::store::Store;

/// Many texts in one buffer.
#[derive(Clone, Debug)]
pub struct Texts {
    buffer: String,
    /// Text `i` is `buffer[offsets[i]..offsets[i + 1]]`.
    offsets: Vec<u32>,
}

impl Texts {
    /// How many texts there are.
    pub fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    /// Whether there is no text.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The text at `index`.
    ///
    /// # Panics
    /// If `index` is not below [`Texts::len`].
    #[inline]
    pub fn get(&self, index: usize) -> &str {
        &self.buffer[self.offsets[index] as usize..self.offsets[index + 1] as usize]
    }

    /// Takes texts that were cut out of valid UTF-8. `offsets` starts with 0.
    pub(crate) fn from_utf8(buffer: Vec<u8>, offsets: Vec<u32>) -> Self {
        Self { buffer: String::from_utf8(buffer).expect("the text was validated"), offsets }
    }

    /// All the texts, back to back.
    pub(crate) fn as_bytes(&self) -> &[u8] {
        self.buffer.as_bytes()
    }

    /// Where the text at `index` lies in [`Texts::as_bytes`].
    #[inline]
    pub(crate) fn span(&self, index: usize) -> Span {
        let (end, start) = (self.offsets[index + 1], self.offsets[index]);
        Span { start, len: end - start }
    }

    /// These texts and then `more`, in buffers of just the right size.
    pub(crate) fn followed_by(&self, more: &Texts) -> Self {
        let buffer = [self.buffer.as_str(), &more.buffer].concat();
        assert!(u32::try_from(buffer.len()).is_ok(), "one column of one batch is below 4 GiB");
        let moved = more.offsets[1..].iter().map(|offset| offset + self.buffer.len() as u32);
        Self { offsets: self.offsets.iter().copied().chain(moved).collect(), buffer }
    }
}

/// The cells of one column in one batch: some texts, and which of them each row holds.
///
/// Rows may share a text. So dropping rows, copying a column or filling one from a lookup moves no
/// text, and a test can be made once for each text. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Cells {
    store: Store,
    picks: Picks,
}

#[derive(Clone, Debug)]
enum Picks {
    /// Row `i` holds text `i`.
    InOrder,
    /// This many rows all hold text 0.
    Same(usize),
    /// Row `i` holds text `picks[i]`.
    Each(Arc<Vec<u32>>),
    /// The same in half the memory, for few texts.
    Narrow(Arc<Vec<u16>>),
}

impl Cells {
    /// `len` cells that all hold `text`.
    pub fn repeat(text: &str, len: usize) -> Self {
        Self { picks: Picks::Same(len), ..Self::from_iter([text]) }
    }

    /// One row for each of `values`, whose text `spell` appends only once some text is asked for.
    ///
    /// So computed numbers that are then summed are never printed and read back.
    pub fn deferred<T: Clone + Send + Sync + 'static>(
        values: Vec<T>,
        spell: fn(&T, &mut String),
    ) -> Self {
        Self { store: Store::deferred(values, spell), picks: Picks::InOrder }
    }

    /// One row for each text.
    pub(crate) fn in_order(texts: Texts) -> Self {
        Self { store: Store::written(texts), picks: Picks::InOrder }
    }

    /// One row for each of `picks`.
    pub(crate) fn picked(texts: Texts, picks: Vec<u16>) -> Self {
        let picks = if texts.len() == 1 {
            Picks::Same(picks.len())
        } else {
            Picks::Narrow(Arc::new(picks))
        };
        Self { store: Store::written(texts), picks }
    }

    /// How many rows there are.
    pub fn len(&self) -> usize {
        match &self.picks {
            Picks::InOrder => self.store.len(),
            Picks::Same(len) => *len,
            Picks::Each(picks) => picks.len(),
            Picks::Narrow(picks) => picks.len(),
        }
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
        match &self.picks {
            Picks::InOrder => row,
            Picks::Same(_) => 0,
            Picks::Each(picks) => picks[row] as usize,
            Picks::Narrow(picks) => picks[row].into(),
        }
    }

    /// Calls `visit` with the [`Cells::pick`] of each of `rows`.
    #[inline(always)]
    pub(crate) fn for_each_pick(&self, rows: Range<usize>, mut visit: impl FnMut(usize)) {
        match &self.picks {
            Picks::InOrder => rows.for_each(visit),
            Picks::Same(_) => rows.for_each(|_| visit(0)),
            Picks::Each(picks) => picks[rows].iter().for_each(|&pick| visit(pick as usize)),
            Picks::Narrow(picks) => picks[rows].iter().for_each(|&pick| visit(pick.into())),
        }
    }

    /// The cells of `rows` only.
    #[must_use]
    pub fn keep(&self, rows: &Rows) -> Self {
        let picks = match &self.picks {
            _ if rows.len() == self.len() => return self.clone(),
            Picks::InOrder => Picks::Each(rows.shared().clone()),
            Picks::Same(_) => Picks::Same(rows.len()),
            Picks::Each(picks) => {
                Picks::Each(Arc::new(rows.iter().map(|row| picks[row]).collect()))
            }
            Picks::Narrow(picks) => {
                Picks::Narrow(Arc::new(rows.iter().map(|row| picks[row]).collect()))
            }
        };
        Self { store: self.store.clone(), picks }
    }

    /// The cells of `rows`, which may come in any order and repeat.
    #[must_use]
    pub fn gather(&self, rows: impl IntoIterator<Item = usize>) -> Self {
        let picks = rows.into_iter().map(|row| self.pick(row) as u32).collect();
        Self { store: self.store.clone(), picks: Picks::Each(Arc::new(picks)) }
    }

    /// These cells with `rows` replaced by `new`, which has one cell for each of `rows`.
    #[must_use]
    pub fn replace(&self, rows: &Rows, new: &Cells) -> Self {
        if rows.is_empty() {
            return self.clone();
        }
        if rows.len() == self.len() {
            return new.clone();
        }
        let (old, new) = (self.compact(), new.compact());
        let mut picks = Vec::with_capacity(old.len());
        old.for_each_pick(0..old.len(), |pick| picks.push(pick as u32));
        for (place, row) in rows.iter().enumerate() {
            picks[row] = (old.store.len() + new.pick(place)) as u32;
        }
        Self { store: old.store.followed_by(&new.store), picks: Picks::Each(Arc::new(picks)) }
    }

    /// Drops the texts that no row holds, if they are most of them.
    fn compact(&self) -> Self {
        if self.store.len() > 2 * self.len() { self.iter().collect() } else { self.clone() }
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

/// Makes [`Cells`] one row at a time. Their text must stay below 4 GiB in all.
#[derive(Clone, Debug)]
pub struct CellsBuilder {
    texts: Texts,
}

impl CellsBuilder {
    /// A builder with room for `rows` rows.
    pub fn with_capacity(rows: usize) -> Self {
        let mut offsets = Vec::with_capacity(rows + 1);
        offsets.push(0);
        Self { texts: Texts { buffer: String::new(), offsets } }
    }

    /// Adds a row.
    #[inline]
    pub fn push(&mut self, cell: &str) {
        self.push_with(|buffer| buffer.push_str(cell));
    }

    /// Adds a row that holds whatever `write` appends to the buffer.
    ///
    /// # Panics
    /// If the text reaches 4 GiB; see [`CellsBuilder::bytes`].
    #[inline]
    pub fn push_with<T>(&mut self, write: impl FnOnce(&mut String) -> T) -> T {
        let result = write(&mut self.texts.buffer);
        let end = u32::try_from(self.bytes()).expect("one column of one batch is below 4 GiB");
        self.texts.offsets.push(end);
        result
    }

    /// How much text the rows hold so far.
    #[inline]
    pub fn bytes(&self) -> usize {
        self.texts.buffer.len()
    }

    /// The cells that were added.
    pub fn finish(self) -> Cells {
        Cells::in_order(self.into_texts())
    }

    pub(crate) fn into_texts(self) -> Texts {
        // The buffer grew by doubling. A copy frees it for the next batch, and keeps no slack.
        let Texts { buffer, offsets } = self.texts;
        Texts { buffer: buffer.as_str().into(), offsets }
    }
}
