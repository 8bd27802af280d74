//! Bounds on source text. They keep every walk over a tree, and its drop, within a small stack.
//!
//! A later release may raise any of these, so use the names and do not copy the values.

/// How deep parentheses, calls, prefix operators and blocks may nest.
pub const MAX_NESTING: usize = 200;

/// How many operators and calls of a Transcript expression may each be an operand of the next.
/// Precedence nests them without parentheses: `a || b && c` has two levels.
pub const MAX_OPERATOR_DEPTH: usize = 300;

/// How many operands one run of binary operators may join.
pub const MAX_CHAIN: usize = 10_000;

/// How large one source file may be, in bytes.
pub const MAX_SOURCE_BYTES: usize = 8 << 20;

/// How many tokens a langur script may have, and how many words a Transcript script with its includes.
pub const MAX_TOKENS: usize = 1_000_000;

/// How many files one program may include, counting every repeat.
pub const MAX_INCLUDES: usize = 1_000;

/// How many errors a parser reports for one file before it stops.
pub const MAX_ERRORS: usize = 100;

/// How many words and indexes one LDPL file may hold. Each takes some hundred bytes once compiled.
pub const MAX_LDPL_WORDS: usize = 2_000_000;
