//! Bounds on input files.
//!
//! A later release may raise any of these, so use the names and do not copy the values.

/// How long one field may be, in bytes.
pub const MAX_FIELD_BYTES: usize = 16 << 20;

/// How long one row may be, in bytes.
pub const MAX_ROW_BYTES: usize = 32 << 20;

/// How many columns a file may have.
pub const MAX_COLUMNS: usize = 1 << 16;

/// How many times its own size compressed input may expand to, beyond [`FREE_EXPANSION_BYTES`].
pub const MAX_EXPANSION: u64 = 250;

/// How many bytes compressed input may expand to, however small it is.
pub const FREE_EXPANSION_BYTES: u64 = 128 << 20;

/// How many layers of gzip and zip may lie around a table.
pub const MAX_ARCHIVE_DEPTH: usize = 3;

/// How large a zip or Parquet file may be when it must be held in memory: when it comes from a
/// stream, or out of another archive.
pub const MAX_BUFFERED_BYTES: u64 = 256 << 20;

/// How large one page of a Parquet file may be once unpacked, in bytes.
pub const MAX_PAGE_BYTES: u64 = 256 << 20;

/// How deep lists, maps and structs may be nested in a Parquet column.
pub const MAX_NESTING: usize = 64;

/// Fails if `packed` bytes may not expand to `unpacked`.
#[cfg(any(feature = "gzip", feature = "parquet"))]
pub(crate) fn check_expansion(packed: u64, unpacked: u64) -> Result<(), crate::ReadError> {
    if unpacked.saturating_sub(FREE_EXPANSION_BYTES) <= packed.saturating_mul(MAX_EXPANSION) {
        return Ok(());
    }
    Err(crate::ReadError::limit(format!(
        "the compressed data expands more than {MAX_EXPANSION} times, which is the limit; \
         unpack it first if you trust it"
    )))
}
