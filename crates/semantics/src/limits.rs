//! Bounds on the values that a script can make.

/// How long a computed text may be, in bytes.
pub const MAX_TEXT_BYTES: usize = 64 << 20;

/// How many digits a computed number may have.
pub const MAX_DIGITS: usize = 100_000;

/// How large a compiled regular expression may be, in bytes.
pub const MAX_REGEX_BYTES: usize = 10 << 20;

/// How often one match may backtrack, for a pattern with lookaround or backreferences.
pub const MAX_BACKTRACKS: usize = 1_000_000;
