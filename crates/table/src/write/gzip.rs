//! Compresses pieces on their own, and joins them into one gzip member.
//!
//! A member for each piece would be simpler, but some readers stop after the first.

use std::io::{self, Write};

use flate2::write::DeflateEncoder;
use flate2::{Compression, Crc};

/// Deflate, no name, no time, an unknown system: the same table always gives the same bytes.
const HEADER: [u8; 10] = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff];

/// An empty deflate block that is marked as the last.
const LAST_BLOCK: [u8; 2] = [0x03, 0x00];

/// Deflate blocks that end on a byte boundary, so that more can follow.
pub(super) struct Piece {
    bytes: Vec<u8>,
    checksum: Crc,
}

impl Piece {
    pub(super) fn new(text: &[u8]) -> io::Result<Self> {
        let mut encoder = DeflateEncoder::new(Vec::new(), Compression::new(4));
        encoder.write_all(text)?;
        let mut checksum = Crc::new();
        checksum.update(text);
        Ok(Self { bytes: encoder.flush_finish()?, checksum })
    }
}

pub(super) struct Member<W> {
    out: W,
    checksum: Crc,
}

impl<W: Write> Member<W> {
    pub(super) fn start(mut out: W) -> io::Result<Self> {
        out.write_all(&HEADER)?;
        Ok(Self { out, checksum: Crc::new() })
    }

    pub(super) fn add(&mut self, piece: &Piece) -> io::Result<()> {
        self.checksum.combine(&piece.checksum);
        self.out.write_all(&piece.bytes)
    }

    pub(super) fn finish(mut self) -> io::Result<()> {
        let (sum, size) = (self.checksum.sum().to_le_bytes(), self.checksum.amount().to_le_bytes());
        self.out.write_all(&[&LAST_BLOCK[..], &sum, &size].concat())
    }
}

/// Compresses whatever `write` writes, on one thread.
#[cfg(feature = "parquet")]
pub(super) fn around(
    out: impl Write + Send,
    write: impl FnOnce(&mut (dyn Write + Send)) -> io::Result<()>,
) -> io::Result<()> {
    let mut encoder = flate2::write::GzEncoder::new(out, Compression::fast());
    write(&mut encoder)?;
    encoder.finish().map(drop)
}
