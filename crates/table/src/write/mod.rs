//! Writes tables.

mod csv;
mod json;

use std::io::{self, Write};

use crate::parallel::{self, Pool};
use crate::{Batch, Table};

/// A format that tables are written in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Delimited text with a row of headings and LF line ends.
    #[default]
    Csv,
    /// An array with one object for each row, whose values are all strings.
    Json,
    /// Parquet, with every column a string. Needs the `parquet` feature.
    Parquet,
}

/// Which CSV fields are quoted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quoting {
    /// All that are not blank, headings too.
    #[default]
    NonBlank,
    /// Those that could not be read back otherwise.
    Needed,
    /// None. A cell that holds the delimiter or a line break is then an error.
    Never,
}

/// How to write a table.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WriteOptions {
    /// CSV by default.
    pub format: Format,
    /// Whether to compress the output. Needs the `gzip` feature.
    pub gzip: bool,
    /// What separates CSV fields; a comma by default.
    pub delimiter: char,
    /// What encloses CSV fields; `"` by default.
    pub quote: char,
    /// Which CSV fields are quoted.
    pub quoting: Quoting,
    /// Whether to put `'` before a CSV cell that a spreadsheet would take for a formula: one that
    /// starts with `=`, `+`, `-`, `@`, a tab or a CR, and is not a plain number.
    pub guard_formulas: bool,
    /// Whether to take the simple path that the fast one is tested against.
    pub plain: bool,
}

impl Default for WriteOptions {
    fn default() -> Self {
        Self {
            format: Format::default(),
            gzip: false,
            delimiter: ',',
            quote: '"',
            quoting: Quoting::default(),
            guard_formulas: false,
            plain: false,
        }
    }
}

impl WriteOptions {
    /// The defaults, with the format and compression that a file name such as `a.json.gz` implies.
    pub fn for_name(name: &str) -> Self {
        let name = name.to_ascii_lowercase();
        let inner = name.strip_suffix(".gz");
        let format = match inner.unwrap_or(&name).rsplit_once('.') {
            Some((_, "json")) => Format::Json,
            Some((_, "parquet")) => Format::Parquet,
            _ => Format::Csv,
        };
        Self { format, gzip: inner.is_some(), ..Self::default() }
    }
}

impl Table {
    /// Writes the table. Batches are formatted on all cores and written in order, in large pieces,
    /// so `out` needs no buffer.
    ///
    /// # Errors
    /// Those of `out`; [`io::ErrorKind::InvalidData`] for a cell that [`Quoting::Never`] cannot
    /// write; [`io::ErrorKind::Unsupported`] for a format whose cargo feature is off.
    pub fn write(&self, out: &mut (dyn Write + Send), options: &WriteOptions) -> io::Result<()> {
        let mut head = Vec::new();
        match options.format {
            Format::Csv => {
                options.csv_headings(self.headings(), &mut head)?;
                self.write_text(
                    out,
                    options,
                    &head,
                    |_, batch, text| options.csv_rows(batch, text),
                    b"",
                )
            }
            Format::Json => {
                let keys = json::keys(self.headings());
                let rows = |first, batch: &Batch, text: &mut Vec<u8>| {
                    json::rows(&keys, batch, first, text);
                    Ok(())
                };
                let tail: &[u8] = if self.is_empty() { b"]\n" } else { b"\n]\n" };
                self.write_text(out, options, b"[", rows, tail)
            }
            Format::Parquet => Err(io::ErrorKind::Unsupported.into()),
        }
    }

    /// Writes `head`, what `format` makes of each batch (told whether it is the first), and `tail`.
    fn write_text(
        &self,
        out: &mut (dyn Write + Send),
        options: &WriteOptions,
        head: &[u8],
        format: impl Fn(bool, &Batch, &mut Vec<u8>) -> io::Result<()> + Sync,
        tail: &[u8],
    ) -> io::Result<()> {
        let pool = Pool::<Vec<u8>>::default();
        out.write_all(head)?;
        parallel::in_order(
            parallel::workers(options.plain),
            self.batches().iter().filter(|batch| !batch.is_empty()).enumerate(),
            |(place, batch)| {
                let mut text = pool.take();
                text.clear();
                format(place == 0, batch, &mut text).map(|()| text)
            },
            |text| {
                let text = text?;
                out.write_all(&text).map(|()| pool.give_back(text))
            },
        )?;
        out.write_all(tail)
    }
}
