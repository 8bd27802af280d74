//! Things that are no error, but that someone checking a bill would want to know.

/// Something that happened quietly while a value was computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Note {
    /// A division or remainder by zero gave 0.
    DivisionByZero,
    /// Text that starts with no number was read as 0.
    TextAsZero,
    /// An amount such as `$12.50` was read as 0, since it does not start with its number.
    CurrencyAsZero,
    /// Text such as `5GB` was read as the number that it starts with.
    TextAsPrefix,
    /// Text that is no number was ordered against a number, byte by byte.
    TextAgainstNumber,
    /// A file function was given a path that leaves the home directory.
    OutsideHome,
    /// A cell did not fit the template of a `timestamp` statement, and gave a blank.
    BadTime,
    /// Text that spells a number was read as that number. This is routine.
    TextAsNumber,
    /// A blank was read as 0. This is routine.
    BlankAsZero,
}

impl Note {
    /// Whether this is everyday work, of interest only in an explanation.
    #[inline]
    fn is_routine(self) -> bool {
        matches!(self, Self::TextAsNumber | Self::BlankAsZero)
    }
}

/// How often one [`Note`] arose.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// What happened.
    pub note: Note,
    /// How often.
    pub count: u64,
    /// The start of the text that first gave rise to it.
    pub sample: String,
}

/// Collects [`Note`]s. The default keeps all but the routine ones.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notes {
    keeps_unusual: bool,
    keeps_routine: bool,
    tallies: Vec<Tally>,
}

impl Default for Notes {
    fn default() -> Self {
        Self { keeps_unusual: true, ..Self::none() }
    }
}

impl Notes {
    const SAMPLE_BYTES: usize = 60;

    /// Keeps nothing, and so never allocates.
    #[inline]
    pub fn none() -> Self {
        Self { keeps_unusual: false, keeps_routine: false, tallies: Vec::new() }
    }

    /// Keeps routine notes too.
    pub fn all() -> Self {
        Self { keeps_routine: true, ..Self::default() }
    }

    /// Counts one note about `text`.
    #[inline]
    pub fn add(&mut self, note: Note, text: &str) {
        self.add_many(note, text, 1);
    }

    /// Adds what `later` has collected, as far as these notes keep it.
    pub fn merge(&mut self, later: &Notes) {
        for tally in &later.tallies {
            self.add_many(tally.note, &tally.sample, tally.count);
        }
    }

    #[inline]
    fn add_many(&mut self, note: Note, text: &str, count: u64) {
        let is_kept = if note.is_routine() { self.keeps_routine } else { self.keeps_unusual };
        if is_kept {
            self.record(note, text, count);
        }
    }

    #[cold]
    fn record(&mut self, note: Note, text: &str, count: u64) {
        match self.tallies.iter_mut().find(|tally| tally.note == note) {
            Some(tally) => tally.count += count,
            None => {
                let sample = text[..text.floor_char_boundary(Self::SAMPLE_BYTES)].to_owned();
                self.tallies.push(Tally { note, count, sample });
            }
        }
    }

    /// What was collected, in order of first occurrence.
    #[inline]
    pub fn tallies(&self) -> &[Tally] {
        &self.tallies
    }
}
