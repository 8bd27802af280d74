//! Writes every column as strings, compressed with Snappy.

use std::io::{self, Write};
use std::ops::Range;
use std::sync::Arc;

use bytes::Bytes;
use parquet::basic::{Compression, LogicalType, Repetition, Type as Physical};
use parquet::column::writer::{ColumnCloseResult, ColumnWriterImpl};
use parquet::data_type::{ByteArray, ByteArrayType};
use parquet::errors::{ParquetError, Result};
use parquet::file::properties::{WriterProperties, WriterPropertiesPtr};
use parquet::file::writer::{SerializedFileWriter, SerializedPageWriter, TrackedWrite};
use parquet::schema::types::{ColumnDescPtr, Type};

use crate::{Batch, Cells, parallel};

/// A row group is closed once it has this many rows.
const GROUP_ROWS: usize = 1 << 17;

/// Writes `pieces`, which are runs of rows.
pub(crate) fn write(
    headings: &[String],
    pieces: &[(&Batch, Range<usize>)],
    workers: usize,
    out: &mut (dyn Write + Send),
) -> io::Result<()> {
    write_groups(headings, pieces, workers, out).map_err(|error| match error {
        ParquetError::External(error) => error.downcast().map_or_else(io::Error::other, |io| *io),
        other => io::Error::other(other.to_string()),
    })
}

fn write_groups(
    headings: &[String],
    pieces: &[(&Batch, Range<usize>)],
    workers: usize,
    out: &mut (dyn Write + Send),
) -> Result<()> {
    let field = |heading: &String| {
        let field = Type::primitive_type_builder(heading, Physical::BYTE_ARRAY)
            .with_repetition(Repetition::REQUIRED)
            .with_logical_type(Some(LogicalType::String));
        field.build().map(Arc::new)
    };
    let fields = headings.iter().map(field).collect::<Result<_>>()?;
    let schema = Type::group_type_builder("schema").with_fields(fields).build()?;
    let properties =
        Arc::new(WriterProperties::builder().set_compression(Compression::SNAPPY).build());
    let mut file = SerializedFileWriter::new(out, Arc::new(schema), properties.clone())?;
    let columns = file.schema_descr().columns().to_vec();

    let mut rows = 0;
    let fills_group = |(_, piece): &(_, Range<usize>)| {
        rows = if rows >= GROUP_ROWS { 0 } else { rows } + piece.len();
        rows >= GROUP_ROWS
    };
    for pieces in pieces.split_inclusive(fills_group) {
        let encode = |(index, column): (usize, &ColumnDescPtr)| {
            let runs = pieces.iter().map(|(batch, rows)| (&batch.columns()[index], rows.clone()));
            encode_chunk(column.clone(), properties.clone(), runs)
        };
        let mut chunks = Vec::new();
        parallel::in_order(workers, columns.iter().enumerate(), encode, |chunk| {
            chunk.map(|chunk| chunks.push(chunk))
        })?;
        let mut group = file.next_row_group()?;
        for (bytes, summary) in chunks {
            group.append_column(&bytes, summary)?;
        }
        group.close()?;
    }
    file.close().map(drop)
}

fn encode_chunk<'a>(
    column: ColumnDescPtr,
    properties: WriterPropertiesPtr,
    runs: impl Iterator<Item = (&'a Cells, Range<usize>)>,
) -> Result<(Bytes, ColumnCloseResult)> {
    let mut sink = TrackedWrite::new(Vec::new());
    let pages = Box::new(SerializedPageWriter::new(&mut sink));
    let mut writer = ColumnWriterImpl::<ByteArrayType>::new(column, properties, pages);
    for (cells, rows) in runs {
        // One buffer for the run spares an allocation for each value.
        let texts = || rows.clone().map(|row| cells.get(row));
        let mut buffer = Bytes::from(texts().collect::<String>());
        let values: Vec<ByteArray> =
            texts().map(|text| buffer.split_to(text.len()).into()).collect();
        writer.write_batch(&values, None, None)?;
    }
    let summary = writer.close()?;
    Ok((sink.into_inner()?.into(), summary))
}
