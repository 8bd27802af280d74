//! The one path by which every format is read.

#[cfg(feature = "gzip")]
mod expansion;
#[cfg(feature = "gzip")]
mod gzip;
mod input;
mod magic;
mod records;
#[cfg(feature = "zip")]
mod zip;

#[cfg(feature = "parquet")]
pub(crate) use input::File;
pub use input::Input;
pub use records::{Lines, Records};

use crate::{ReadError, Rows, Table, csv};

/// How to read delimited text. Parquet needs none of it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ReadOptions {
    /// What separates fields. `None`, the default, takes it from a `sep=` line, or else detects a
    /// comma, semicolon, tab or `|`.
    pub delimiter: Option<char>,
    /// What encloses a field; `"` by default. With `None` no character does.
    pub quote: Option<char>,
    /// Whether a backslash may escape a quote inside a quoted field.
    pub escaped: bool,
    /// How many rows to drop above the headings. Blank rows do not count.
    pub skip: usize,
    /// How many rows to drop at the end. Blank rows do not count.
    pub omit: usize,
    /// Whether to drop rows that repeat the headings.
    pub drop_repeated_headings: bool,
    /// The name of the encoding, such as `windows-1252`. `None`, the default, detects it.
    pub encoding: Option<String>,
    /// Whether to take the simple path that the fast one is tested against: one thread, no vector
    /// instructions and no shared texts.
    pub plain: bool,
}

impl Default for ReadOptions {
    fn default() -> Self {
        Self {
            delimiter: None,
            quote: Some('"'),
            escaped: false,
            skip: 0,
            omit: 0,
            drop_repeated_headings: false,
            encoding: None,
            plain: false,
        }
    }
}

/// One table of an [`Input`], whose headings have been read and whose rows have not.
pub struct Reader<'a> {
    member: Option<String>,
    source: Source<'a>,
}

enum Source<'a> {
    Csv(Box<csv::Reader<'a>>),
    #[cfg(feature = "parquet")]
    Parquet(Box<crate::parquet::Reader<'a>>),
}

impl Reader<'_> {
    /// The headings exactly as in the file, so some may be blank or repeat. An empty file has none.
    pub fn headings(&self) -> &[String] {
        match &self.source {
            Source::Csv(reader) => reader.headings(),
            #[cfg(feature = "parquet")]
            Source::Parquet(reader) => reader.headings(),
        }
    }

    /// The name of this table within its zip archive.
    pub fn member(&self) -> Option<&str> {
        self.member.as_deref()
    }

    /// The delimiter that was given or found; a comma for Parquet.
    pub fn delimiter(&self) -> char {
        match &self.source {
            Source::Csv(reader) => reader.delimiter(),
            #[cfg(feature = "parquet")]
            Source::Parquet(_) => ',',
        }
    }

    /// Guesses made so far that deserve a warning, such as a detected code page.
    pub fn notices(&self) -> Vec<String> {
        match &self.source {
            Source::Csv(reader) => reader.notices(),
            #[cfg(feature = "parquet")]
            Source::Parquet(_) => Vec::new(),
        }
    }

    /// Runs `work` on blocks of about a megabyte, on all cores, and gives the results to `consume`
    /// in file order. Memory does not grow with the size of the file.
    ///
    /// `work` should have no effect but its result: it may be tried on a block that turns out to
    /// start inside a quoted field, and that result is dropped. It never gets an empty block.
    /// Returns the notices that [`Reader::notices`] did not yet have.
    ///
    /// # Errors
    /// The first in file order, whether of the file, `work` or `consume`.
    pub fn scan<T: Send, E: From<ReadError> + Send>(
        self,
        work: impl Fn(&Records<'_>) -> Result<T, E> + Sync,
        mut consume: impl FnMut(T, &Lines<'_>) -> Result<(), E> + Send,
    ) -> Result<Vec<String>, E> {
        let work = |records: &Records<'_>| work(records).map_err(Stop::Caller);
        let consume = |result, lines: &Lines<'_>| consume(result, lines).map_err(Stop::Caller);
        let outcome = match self.source {
            Source::Csv(reader) => reader.scan(work, consume),
            #[cfg(feature = "parquet")]
            Source::Parquet(reader) => reader.scan(work, consume).map(|()| Vec::new()),
        };
        outcome.map_err(|stop| stop.in_member(self.member.as_deref()).into_error())
    }
}

/// Keeps our errors apart from the caller's until the member's name has been added to them.
enum Stop<E> {
    File(ReadError),
    Caller(E),
}

impl<E> Stop<E> {
    fn in_member(self, member: Option<&str>) -> Self {
        match self {
            Self::File(error) => Self::File(error.in_member(member)),
            caller => caller,
        }
    }

    fn into_error(self) -> E
    where
        E: From<ReadError>,
    {
        match self {
            Self::File(error) => error.into(),
            Self::Caller(error) => error,
        }
    }
}

impl<E> From<ReadError> for Stop<E> {
    fn from(error: ReadError) -> Self {
        Self::File(error)
    }
}

impl Table {
    /// Reads all of `input` into memory, joining its parts as [`Table::append`] does.
    ///
    /// # Errors
    /// The first fault in the input.
    pub fn read(input: Input<'_>, options: &ReadOptions) -> Result<Table, ReadError> {
        let mut table = Table::default();
        input.for_each_part(options, |reader| {
            let headings = reader.headings().to_vec();
            let columns: Vec<usize> = (0..headings.len()).collect();
            let mut batches = Vec::new();
            reader.scan(
                |records| Ok::<_, ReadError>(records.batch(&columns, &Rows::all(records.len()))),
                |batch, _| {
                    batches.push(batch);
                    Ok(())
                },
            )?;
            table.append(&Table::new(headings, batches));
            Ok::<_, ReadError>(())
        })?;
        Ok(table)
    }
}
