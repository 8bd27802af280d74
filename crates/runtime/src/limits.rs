//! Bounds on a running program.
//!
//! A later release may raise any of these, so use the names and do not copy the values.

/// How many calls a langur program may have under way.
pub const MAX_LANGUR_CALL_DEPTH: usize = 10_000;

/// How much memory the calls that a langur program has under way may take, in bytes.
pub const MAX_LANGUR_STACK_BYTES: usize = 192 << 20;

/// How many calls an LDPL program may have under way. Compiled LDPL recurses this deep.
pub const MAX_LDPL_CALL_DEPTH: usize = 1_000_000;

/// About how many bytes all the variables of an LDPL program may take.
pub const MAX_LDPL_MEMORY_BYTES: usize = 256 << 20;

/// How many bytes all the variables of a Transcript script may hold.
pub const MAX_VARIABLE_BYTES: usize = 256 << 20;

/// How many bytes a statement may compute for one column of one batch, which is a few thousand rows.
pub const MAX_BATCH_COLUMN_BYTES: usize = 64 << 20;

/// How many bytes `correlate` may fetch from one column.
pub const MAX_LOOKUP_BYTES: usize = 2 << 30;

/// How large a DSET may grow, as its columns times its batches. A batch is about 1 MB of input.
pub const MAX_COLUMN_BATCHES: usize = 8 << 20;

/// How many times the rows that a script has read a DSET may hold, beyond [`FREE_ROWS`].
pub const MAX_ROW_GROWTH: u64 = 100;

/// How many rows a DSET may grow to, however few the script has read.
pub const FREE_ROWS: u64 = 250_000;
