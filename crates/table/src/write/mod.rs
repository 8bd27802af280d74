//! Writes tables.

mod csv;
#[cfg(feature = "gzip")]
mod gzip;
mod pieces;
mod rendered;

use std::io::{self, Write};
use std::ops::Range;

use self::pieces::pieces;
use crate::parallel::{self, Pool};
use crate::{Batch, Table, json};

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
        match options.format {
            Format::Csv => {
                let mut head = Vec::new();
                options.csv_headings(self.headings(), &mut head)?;
                self.write_text(out, options, [&head, b""], |batch, rows, _, text| {
                    options.csv_piece(batch, rows, text, 0)
                })
            }
            Format::Json => {
                let keys = json::keys(self.headings());
                let tail: &[u8] = if self.is_empty() { b"]\n" } else { b"\n]\n" };
                self.write_text(out, options, [b"[", tail], |batch, rows, first, text| {
                    text.clear();
                    json::rows(&keys, batch, rows, first, text);
                    Ok(())
                })
            }
            #[cfg(feature = "parquet")]
            Format::Parquet => {
                let workers = parallel::workers(options.plain);
                let write = |out: &mut (dyn Write + Send)| {
                    crate::parquet::write(self.headings(), &self.pieces(), workers, out)
                };
                match options.gzip {
                    false => write(out),
                    #[cfg(feature = "gzip")]
                    true => gzip::around(out, write),
                    #[cfg(not(feature = "gzip"))]
                    true => Err(needs_feature("gzip", "gzip")),
                }
            }
            #[cfg(not(feature = "parquet"))]
            Format::Parquet => Err(needs_feature("Parquet", "parquet")),
        }
    }

    fn pieces(&self) -> Vec<(&Batch, Range<usize>)> {
        let batches = self.batches().iter();
        batches.flat_map(|batch| pieces(batch).into_iter().map(move |rows| (batch, rows))).collect()
    }

    /// Writes what `format` makes of the rows, between a head and a tail. It is told which rows
    /// come first, and replaces the text in the buffer that it gets, which spares zeroing that.
    fn write_text(
        &self,
        out: &mut (dyn Write + Send),
        options: &WriteOptions,
        [head, tail]: [&[u8]; 2],
        format: impl Fn(&Batch, Range<usize>, bool, &mut Vec<u8>) -> io::Result<()> + Sync,
    ) -> io::Result<()> {
        let jobs = self.pieces().into_iter().enumerate();
        let workers = parallel::workers(options.plain);
        let pool = Pool::<Vec<u8>>::default();
        let format = |(place, (batch, rows))| {
            let mut text = pool.take();
            format(batch, rows, place == 0, &mut text).map(|()| text)
        };
        match options.gzip {
            false => {
                out.write_all(head)?;
                parallel::in_order(workers, jobs, format, |text| {
                    let text = text?;
                    out.write_all(&text).map(|()| pool.give_back(text))
                })?;
                out.write_all(tail)
            }
            #[cfg(feature = "gzip")]
            true => {
                let mut member = gzip::Member::start(out)?;
                member.add(&gzip::Piece::new(head)?)?;
                let compress = |job| {
                    let text = format(job)?;
                    gzip::Piece::new(&text).inspect(|_| pool.give_back(text))
                };
                parallel::in_order(workers, jobs, compress, |piece| member.add(&piece?))?;
                member.add(&gzip::Piece::new(tail)?)?;
                member.finish()
            }
            #[cfg(not(feature = "gzip"))]
            true => Err(needs_feature("gzip", "gzip")),
        }
    }
}

#[cfg(not(all(feature = "gzip", feature = "parquet")))]
fn needs_feature(format: &str, feature: &str) -> io::Error {
    let message = format!("this build cannot write {format}: it lacks the `{feature}` feature");
    io::Error::new(io::ErrorKind::Unsupported, message)
}
