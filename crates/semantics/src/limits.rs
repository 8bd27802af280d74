//! Bounds on the values that a script can make.
//!
//! A later release may raise any of these, so use the names and do not copy the values.

/// How long a computed text may be, in bytes.
pub const MAX_TEXT_BYTES: usize = 64 << 20;

/// How many digits a computed number may have.
pub const MAX_DIGITS: usize = 100_000;

/// About how many bytes all the values of a langur program may take.
pub const MAX_LANGUR_MEMORY_BYTES: usize = 256 << 20;

/// How deep a langur value may nest and still be printed or compared.
pub const MAX_LANGUR_VALUE_DEPTH: usize = 500;

/// How many values one langur comparison may visit. Long strings and numbers count as several.
pub const MAX_LANGUR_COMPARED_VALUES: usize = 1 << 25;

/// How large a compiled regular expression may be, in bytes.
pub(crate) const MAX_REGEX_BYTES: usize = 10 << 20;

/// How often one match may backtrack, for a pattern with lookaround or backreferences.
pub(crate) const MAX_BACKTRACKS: usize = 1_000_000;

/// The most that the backtracks of a Transcript match, times the bytes of its text, may come to.
pub(crate) const MAX_BACKTRACK_BYTES: u64 = 4_000_000_000;

/// How long the pattern of a regular expression may be, in bytes.
pub const MAX_PATTERN_BYTES: usize = 256 << 10;

/// How deep the groups of a Transcript regular expression may nest.
pub const MAX_PATTERN_DEPTH: usize = 40;

/// How wide one field of a date format may be padded, in characters.
pub const MAX_FORMAT_WIDTH: usize = 1024;
