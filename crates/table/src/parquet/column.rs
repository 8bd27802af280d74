//! Decodes the values of one stored column into text.

use foldhash::HashMap;
use parquet::column::reader::{ColumnReader, ColumnReaderImpl, get_column_reader};
use parquet::data_type::DataType;
use parquet::errors::Result;
use parquet::schema::types::ColumnDescPtr;

use super::guard::{damaged, ours};
use super::pages::Pages;
use super::value::{self, Meaning};
use crate::limits::{MAX_FIELD_BYTES, MAX_PAGE_BYTES};
use crate::{Cells, CellsBuilder, ReadError};

/// A column that holds values and not other columns.
pub(super) struct Leaf {
    reader: ColumnReader,
    meaning: Meaning,
    full_definition: i16,
}

/// Some rows of a [`Leaf`]: an entry for each value, null or empty list.
pub(super) struct Entries {
    pub(super) meaning: Meaning,
    /// The text of each entry; blank where there is no value.
    pub(super) cells: Cells,
    /// How far down each entry's path is defined. Empty if it always is.
    pub(super) definitions: Vec<i16>,
    /// Which list each entry continues. Empty if there is no list.
    pub(super) repetitions: Vec<i16>,
}

impl Leaf {
    pub(super) fn new(column: ColumnDescPtr, pages: Pages) -> Self {
        Self {
            meaning: Meaning::of(&column),
            full_definition: column.max_def_level(),
            reader: get_column_reader(column, Box::new(pages)),
        }
    }

    pub(super) fn read(&mut self, rows: usize) -> Result<Entries> {
        let meaning = self.meaning;
        let run = Run { rows, meaning, full_definition: self.full_definition };
        // Values from a dictionary page are the same slice of it each time.
        let address = |bytes: &[u8]| (bytes.as_ptr().addr() as u64, bytes.len());
        match &mut self.reader {
            ColumnReader::BoolColumnReader(reader) => {
                run.read(reader, |&v| v, |v, out| value::boolean(*v, out))
            }
            ColumnReader::Int32ColumnReader(reader) => {
                run.read(reader, |&v| v, |&v, out| meaning.integer(v.into(), 32, out))
            }
            ColumnReader::Int64ColumnReader(reader) => {
                run.read(reader, |&v| v, |&v, out| meaning.integer(v, 64, out))
            }
            ColumnReader::Int96ColumnReader(reader) => {
                run.read(reader, |v| [0, 1, 2].map(|word| v.data()[word]), value::int96)
            }
            ColumnReader::FloatColumnReader(reader) => {
                run.read(reader, |v| v.to_bits(), |&v, out| value::float(v, out))
            }
            ColumnReader::DoubleColumnReader(reader) => {
                run.read(reader, |v| v.to_bits(), |&v, out| value::float(v, out))
            }
            ColumnReader::ByteArrayColumnReader(reader) => {
                run.read(reader, |v| address(v.data()), |v, out| meaning.bytes(v.data(), out))
            }
            ColumnReader::FixedLenByteArrayColumnReader(reader) => {
                run.read(reader, |v| address(v.data()), |v, out| meaning.bytes(v.data(), out))
            }
        }
    }
}

struct Run {
    rows: usize,
    meaning: Meaning,
    full_definition: i16,
}

impl Run {
    /// Values with the same `key` are written once, and share their text.
    fn read<T: DataType, K: Eq + std::hash::Hash>(
        self,
        reader: &mut ColumnReaderImpl<T>,
        key: impl Fn(&T::T) -> K,
        write: impl Fn(&T::T, &mut String) -> Result<()>,
    ) -> Result<Entries> {
        let (mut definitions, mut repetitions, mut values) = (Vec::new(), Vec::new(), Vec::new());
        let levels = (Some(&mut definitions), Some(&mut repetitions));
        let (rows, _, entries) = reader.read_records(self.rows, levels.0, levels.1, &mut values)?;
        if rows != self.rows {
            return Err(damaged("a column has too few rows"));
        }
        let mut texts = CellsBuilder::with_capacity(64);
        texts.push("");
        let mut known = HashMap::default();
        let mut values = values.iter();
        let mut picks = Vec::with_capacity(entries);
        for entry in 0..entries {
            if definitions.get(entry).is_some_and(|&level| level < self.full_definition) {
                picks.push(0);
                continue;
            }
            let value = values.next().ok_or_else(|| damaged("a column has too few values"))?;
            let new = known.len() + 1;
            let pick = *known.entry(key(value)).or_insert(new);
            if pick == new {
                push_bounded(&mut texts, |out| write(value, out))?;
            }
            picks.push(pick);
        }
        let cells = texts.finish().gather(picks);
        Ok(Entries { meaning: self.meaning, cells, definitions, repetitions })
    }
}

/// Adds the text that `write` makes, within the limits.
pub(super) fn push_bounded(
    texts: &mut CellsBuilder,
    write: impl FnOnce(&mut String) -> Result<()>,
) -> Result<()> {
    let before = texts.bytes();
    texts.push_with(write)?;
    check_field(texts.bytes() - before)?;
    if texts.bytes() as u64 > MAX_PAGE_BYTES {
        let message = format!("a run of values takes more than {} MiB", MAX_PAGE_BYTES >> 20);
        return Err(ours(ReadError::limit(message)));
    }
    Ok(())
}

pub(super) fn check_field(bytes: usize) -> Result<()> {
    if bytes > MAX_FIELD_BYTES { Err(ours(ReadError::long_field())) } else { Ok(()) }
}
