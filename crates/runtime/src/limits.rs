//! Bounds on a running program.

/// How many calls may be under way at once.
pub const MAX_CALL_DEPTH: usize = 10_000;
