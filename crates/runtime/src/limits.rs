//! Bounds on a running program.

/// How many calls may be under way at once.
pub const MAX_CALL_DEPTH: usize = 10_000;

/// How much memory the calls that a langur program has under way may take, in bytes.
pub const MAX_STACK_BYTES: usize = 192 << 20;

/// How many calls an LDPL program may have under way. Compiled LDPL recurses this deep.
pub const MAX_LDPL_CALL_DEPTH: usize = 1_000_000;

/// About how many bytes all the variables of an LDPL program may take.
pub const MAX_LDPL_MEMORY_BYTES: usize = 256 << 20;
