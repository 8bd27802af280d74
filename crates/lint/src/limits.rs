//! Bounds on the checker's work. Passing one is reported, except where its comment says otherwise.
//!
//! A later release may raise them, so use the name and do not copy the value.

/// How many findings one rule lists for one script. The rest are counted.
pub const MAX_FINDINGS_PER_RULE: usize = 100;

/// How many steps it may take to follow one script through its branches.
pub(crate) const MAX_STEPS: usize = 1_000_000;

/// How many values one name may have on different paths. With more, it quietly counts as unknown.
pub(crate) const MAX_VALUES: usize = 16;

/// How long a value that is followed may be, in bytes. A longer one quietly counts as unknown.
pub(crate) const MAX_VALUE_BYTES: usize = 1024;

/// How many regexes one rule, or how many langur constants, are tried out. The rest are passed over.
pub(crate) const MAX_TRIALS: usize = 200;
