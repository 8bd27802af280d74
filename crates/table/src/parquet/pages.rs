//! The pages of a column chunk, checked before the library sets memory aside for what they claim.

use std::io::{self, Read, SeekFrom};
use std::sync::Arc;

use bytes::Bytes;
use parquet::basic::Compression;
use parquet::column::page::{Page, PageMetadata, PageReader};
use parquet::errors::Result;
use parquet::file::metadata::ColumnChunkMetaData;
use parquet::file::reader::{ChunkReader, Length, SerializedPageReader};

use super::guard::{damaged, ours};
use crate::ReadError;
use crate::limits::MAX_PAGE_BYTES;
use crate::read::File;

/// Reads `len` bytes at `start`. Memory grows with what is there, not with what is claimed.
pub(super) fn read_range(file: &mut dyn File, start: u64, len: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.seek(SeekFrom::Start(start)).map_err(ours)?;
    if file.take(len).read_to_end(&mut bytes).map_err(ours)? as u64 != len {
        return Err(damaged("a part lies beyond the end of the file"));
    }
    Ok(bytes)
}

pub(super) struct Pages {
    pages: SerializedPageReader<Chunk>,
    /// How many more values the file's metadata allows.
    values_left: u64,
}

impl Pages {
    /// Brings the compressed chunk into memory.
    pub(super) fn load(
        file: &mut dyn File,
        chunk: &ColumnChunkMetaData,
        rows: usize,
    ) -> Result<Self> {
        let lacking = match chunk.compression() {
            Compression::BROTLI(_) => Some("Brotli"),
            Compression::LZO => Some("LZO"),
            _ => None,
        };
        if let Some(codec) = lacking {
            return Err(ours(ReadError::unsupported(format!(
                "Parquet compressed with {codec} is not supported; use Snappy, gzip, LZ4 or Zstandard"
            ))));
        }
        let (start, len) = chunk.byte_range();
        let bytes = Arc::new(Chunk { start, bytes: read_range(file, start, len)?.into() });
        Ok(Self {
            pages: SerializedPageReader::new(bytes, chunk, rows, None)?,
            values_left: chunk.num_values().try_into()?,
        })
    }
}

impl PageReader for Pages {
    fn get_next_page(&mut self) -> Result<Option<Page>> {
        let Some(page) = self.pages.get_next_page()? else { return Ok(None) };
        let values = u64::from(page.num_values());
        let room = if page.is_data_page() { self.values_left } else { page.buffer().len() as u64 };
        if values > room {
            return Err(damaged("a page claims more values than there are"));
        }
        if page.is_data_page() {
            self.values_left -= values;
        }
        Ok(Some(page))
    }

    fn peek_next_page(&mut self) -> Result<Option<PageMetadata>> {
        self.pages.peek_next_page()
    }

    fn skip_next_page(&mut self) -> Result<()> {
        self.pages.skip_next_page()
    }

    fn at_record_boundary(&mut self) -> Result<bool> {
        self.pages.at_record_boundary()
    }
}

impl Iterator for Pages {
    type Item = Result<Page>;

    fn next(&mut self) -> Option<Self::Item> {
        self.get_next_page().transpose()
    }
}

/// A part of the file, addressed as the whole file is.
struct Chunk {
    start: u64,
    bytes: Bytes,
}

impl Length for Chunk {
    fn len(&self) -> u64 {
        self.start + self.bytes.len() as u64
    }
}

impl ChunkReader for Chunk {
    type T = Header;

    fn get_read(&self, start: u64) -> Result<Header> {
        let bytes = self.get_bytes(start, self.len().saturating_sub(start).try_into()?)?;
        Ok(Header(io::Cursor::new(bytes)))
    }

    fn get_bytes(&self, start: u64, length: usize) -> Result<Bytes> {
        let offset = start.checked_sub(self.start).ok_or_else(|| damaged("a page is misplaced"))?;
        self.bytes.get_bytes(offset, length)
    }
}

/// Bytes from which the library reads a page header, if it reads them at all.
struct Header(io::Cursor<Bytes>);

impl Read for Header {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.0.position() == 0 && unpacked_size(self.0.get_ref()) > MAX_PAGE_BYTES {
            let message = format!("a page is larger than {} MiB", MAX_PAGE_BYTES >> 20);
            return Err(io::Error::other(message));
        }
        self.0.read(buffer)
    }
}

/// The second field of a page header: a zigzag varint, after the tag and value of the page's type.
fn unpacked_size(header: &[u8]) -> u64 {
    let [0x15, _, 0x15, varint @ ..] = header else { return 0 };
    let len = 1 + varint.iter().take(8).take_while(|&&byte| byte >= 0x80).count();
    varint.iter().take(len).rev().fold(0, |size, byte| size << 7 | u64::from(byte & 0x7f)) >> 1
}
