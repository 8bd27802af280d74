//! Many texts in one buffer, and how to make them.

use crate::Cells;
use crate::span::Span;

/// Many texts in one buffer.
#[derive(Clone, Debug)]
pub struct Texts {
    buffer: String,
    /// Text `i` is `buffer[offsets[i]..offsets[i + 1]]`.
    offsets: Vec<u32>,
}

impl Default for Texts {
    fn default() -> Self {
        Self { buffer: String::new(), offsets: vec![0] }
    }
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

    /// The same as bytes, which is quicker.
    #[inline]
    pub fn bytes(&self, index: usize) -> &[u8] {
        self.span(index).of(self.as_bytes())
    }

    /// Takes texts that were cut out of valid UTF-8. `offsets` starts with 0.
    pub(crate) fn from_utf8(buffer: Vec<u8>, offsets: Vec<u32>) -> Self {
        Self { buffer: String::from_utf8(buffer).expect("the text was validated"), offsets }
    }

    /// All the texts, back to back.
    pub(crate) fn as_str(&self) -> &str {
        &self.buffer
    }

    /// How many bytes a text has on average.
    pub(crate) fn mean_len(&self) -> usize {
        self.buffer.len() / self.len().max(1)
    }

    /// How many bytes the longest text has.
    pub(crate) fn longest(&self) -> usize {
        self.offsets.array_windows().fold(0, |longest, [start, end]| longest.max(end - start))
            as usize
    }

    /// The bytes of [`Texts::as_str`].
    #[inline]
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
