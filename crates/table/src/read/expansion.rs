//! Bounds how far compressed input expands, through all its layers together.

use std::io::{self, Read, Seek};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::ReadError;
use crate::limits::{MAX_ARCHIVE_DEPTH, check_expansion};

#[derive(Clone, Default)]
pub(super) struct Expansion {
    totals: Arc<Totals>,
    depth: usize,
}

#[derive(Default)]
struct Totals {
    /// Bytes read from the outermost archive.
    packed: AtomicU64,
    unpacked: AtomicU64,
}

/// Compressed bytes, which are counted if they are the outermost.
pub(super) struct Packed<R> {
    inner: R,
    totals: Option<Arc<Totals>>,
}

/// What comes out of a decompressor.
pub(super) struct Unpacked<R> {
    inner: R,
    totals: Arc<Totals>,
    format: &'static str,
}

impl Expansion {
    /// Goes one layer in: returns the archive to decompress, and the account for its content.
    pub(super) fn enter<R>(&self, archive: R) -> Result<(Packed<R>, Self), ReadError> {
        if self.depth == MAX_ARCHIVE_DEPTH {
            let message = format!("archives are nested more than {MAX_ARCHIVE_DEPTH} deep");
            return Err(ReadError::limit(message));
        }
        let totals = (self.depth == 0).then(|| self.totals.clone());
        Ok((Packed { inner: archive, totals }, Self { depth: self.depth + 1, ..self.clone() }))
    }

    /// Bounds a decompressor, and words its errors.
    pub(super) fn guard<R>(&self, format: &'static str, decompressor: R) -> Unpacked<R> {
        Unpacked { inner: decompressor, totals: self.totals.clone(), format }
    }
}

impl<R: Read> Read for Packed<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        // Wrapped, so that a failure of the disk is not taken for damage to the archive.
        let count = self.inner.read(buffer).map_err(|error| match error.kind() {
            io::ErrorKind::Interrupted => error,
            _ => io::Error::other(ReadError::from(error)),
        })?;
        if let Some(totals) = &self.totals {
            totals.packed.fetch_add(count as u64, Relaxed);
        }
        Ok(count)
    }
}

impl<R: Seek> Seek for Packed<R> {
    fn seek(&mut self, to: io::SeekFrom) -> io::Result<u64> {
        self.inner.seek(to)
    }
}

impl<R: Read> Read for Unpacked<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.inner.read(buffer).map_err(|error| match error.kind() {
            io::ErrorKind::Interrupted => error,
            _ => io::Error::other(damaged(self.format, error)),
        })?;
        let unpacked = self.totals.unpacked.fetch_add(count as u64, Relaxed) + count as u64;
        check_expansion(self.totals.packed.load(Relaxed), unpacked).map_err(io::Error::other)?;
        Ok(count)
    }
}

/// Words an error of a decompressor, unless it came from further out.
pub(super) fn damaged(format: &str, error: io::Error) -> ReadError {
    error.downcast().unwrap_or_else(|error| {
        ReadError::malformed(match error.kind() {
            io::ErrorKind::UnexpectedEof => format!("the {format} data is cut short"),
            _ => format!("the {format} data is damaged: {error}"),
        })
    })
}
