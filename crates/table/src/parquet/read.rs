//! Reads a file one row group at a time.

use std::io::SeekFrom;

use parquet::errors::Result as ParquetResult;
use parquet::file::metadata::{ParquetMetaData, ParquetMetaDataReader, RowGroupMetaData};

use super::column::Leaf;
use super::guard::{damaged, guarded, ours};
use super::nested::Node;
use super::pages::{Pages, read_range};
use crate::limits::{MAX_COLUMNS, check_expansion};
use crate::read::File;
use crate::{Batch, Cells, Lines, ReadError, ReadOptions, Records, parallel};

const BATCH_BYTES: u64 = 2 << 20;
const MAX_BATCH_ROWS: u64 = 4096;

/// A column can be decoded only in order, so threads share out the columns of this many batches,
/// and then the batches.
const BATCHES_A_STEP: usize = 16;

/// A Parquet file whose metadata has been read.
pub(crate) struct Reader<'a> {
    file: Box<dyn File + 'a>,
    size: u64,
    metadata: ParquetMetaData,
    headings: Vec<String>,
    columns: Vec<Node>,
    workers: usize,
}

impl<'a> Reader<'a> {
    pub(crate) fn open(
        mut file: Box<dyn File + 'a>,
        options: &ReadOptions,
    ) -> Result<Self, ReadError> {
        let size = file.seek(SeekFrom::End(0))?;
        guarded(|| {
            let metadata = read_metadata(&mut *file, size)?;
            let schema = metadata.file_metadata().schema_descr();
            if schema.num_columns() > MAX_COLUMNS {
                return Err(ours(ReadError::too_many_columns(schema.num_columns())));
            }
            check_expansion(size, declared_bytes(metadata.row_groups())).map_err(ours)?;
            let fields = schema.root_schema().get_fields();
            let headings = fields.iter().map(|field| field.name().to_owned()).collect();
            let columns = fields.iter().map(|field| Node::of_column(field));
            let columns = columns.collect::<ParquetResult<_>>()?;
            let workers = parallel::workers(options.plain);
            Ok(Self { file, size, metadata, headings, columns, workers })
        })
    }

    pub(crate) fn headings(&self) -> &[String] {
        &self.headings
    }

    pub(crate) fn scan<T: Send, E: From<ReadError> + Send>(
        mut self,
        work: impl Fn(&Records<'_>) -> Result<T, E> + Sync,
        mut consume: impl FnMut(T, &Lines<'_>) -> Result<(), E> + Send,
    ) -> Result<(), E> {
        let (mut next_row, mut text_bytes) = (1, 0);
        for group in self.metadata.row_groups().iter().filter(|_| !self.columns.is_empty()) {
            let mut rows_left = guarded(|| Ok(usize::try_from(group.num_rows())?))?;
            if rows_left == 0 {
                continue;
            }
            let mut leaves = guarded(|| load(&mut *self.file, group, &self.columns, rows_left))?;
            let row_bytes = declared_bytes([group]) / rows_left as u64 + 4 * leaves.len() as u64;
            let batch_rows = (BATCH_BYTES / row_bytes).clamp(1, MAX_BATCH_ROWS) as usize;
            while rows_left > 0 {
                let step = rows_left.min(batch_rows * BATCHES_A_STEP);
                rows_left -= step;
                let lens = (0..step).step_by(batch_rows).map(|start| batch_rows.min(step - start));
                let batches = self.decode(&mut leaves, &lens.collect::<Vec<_>>())?;

                let cells = batches.iter().flat_map(Batch::columns);
                text_bytes += cells.map(|cells| cells.texts().as_bytes().len() as u64).sum::<u64>();
                check_expansion(self.size, text_bytes)?;

                let work = |batch: &Batch| (work(&Records::of_batch(batch)), batch.len());
                parallel::in_order(self.workers, batches.iter(), work, |(result, len)| {
                    let lines = Lines::of_rows(next_row);
                    next_row += len as u64;
                    consume(result?, &lines)
                })?;
            }
        }
        Ok(())
    }

    /// Decodes the next batches, whose lengths are `lens`.
    fn decode(&self, leaves: &mut [Vec<Leaf>], lens: &[usize]) -> Result<Vec<Batch>, ReadError> {
        let Self { columns, headings, .. } = self;
        let decode = |(column, leaves): (usize, &mut Vec<Leaf>)| {
            let mut cells = |&len: &usize| {
                let entries = leaves.iter_mut().map(|leaf| leaf.read(len));
                columns[column].cells(&entries.collect::<ParquetResult<Vec<_>>>()?, len)
            };
            (column, guarded(|| lens.iter().map(&mut cells).collect::<ParquetResult<Vec<_>>>()))
        };
        let mut batches: Vec<Vec<Cells>> = vec![Vec::new(); lens.len()];
        parallel::in_order(
            self.workers,
            leaves.iter_mut().enumerate(),
            decode,
            |(column, cells)| {
                let cells = cells.map_err(|error| error.in_column(&headings[column]))?;
                batches.iter_mut().zip(cells).for_each(|(batch, cells)| batch.push(cells));
                Ok::<_, ReadError>(())
            },
        )?;
        Ok(lens.iter().zip(batches).map(|(&len, columns)| Batch::new(len, columns)).collect())
    }
}

/// The file ends with its metadata, the length of that, and `PAR1`.
fn read_metadata(file: &mut dyn File, size: u64) -> ParquetResult<ParquetMetaData> {
    let end = size.saturating_sub(8);
    let [a, b, c, d, b'P', b'A', b'R', b'1'] = read_range(file, end, size - end)?[..] else {
        return Err(ours(ReadError::malformed("the Parquet data is cut short")));
    };
    let len = u32::from_le_bytes([a, b, c, d]).into();
    let start = end.checked_sub(len).ok_or_else(|| damaged("its metadata is too long"))?;
    ParquetMetaDataReader::decode_metadata(&read_range(file, start, len)?)
}

/// The least memory that row groups take once decoded, by their own account.
fn declared_bytes<'a>(groups: impl IntoIterator<Item = &'a RowGroupMetaData>) -> u64 {
    let chunks = groups.into_iter().flat_map(RowGroupMetaData::columns);
    let sizes = chunks.map(|chunk| {
        // All the entries of one list are in memory at once, each with its levels and its value.
        let entry_bytes = if chunk.column_descr().max_rep_level() > 0 { 16 } else { 1 };
        chunk.uncompressed_size().max(chunk.num_values().saturating_mul(entry_bytes))
    });
    sizes.map(i64::unsigned_abs).fold(0, u64::saturating_add)
}

/// The leaves of each column of a row group.
fn load(
    file: &mut dyn File,
    group: &RowGroupMetaData,
    columns: &[Node],
    rows: usize,
) -> ParquetResult<Vec<Vec<Leaf>>> {
    let mut leaves = group
        .columns()
        .iter()
        .map(|chunk| Ok(Leaf::new(chunk.column_descr_ptr(), Pages::load(file, chunk, rows)?)));
    columns.iter().map(|column| leaves.by_ref().take(column.leaves.len()).collect()).collect()
}
