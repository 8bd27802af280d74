//! Bounds on input files.

/// How long one field may be, in bytes.
pub const MAX_FIELD_BYTES: usize = 16 << 20;
