//! What can go wrong with a regular expression.

use crate::limits::MAX_PATTERN_DEPTH;

/// A pattern is malformed or not supported, or it or a match is past a limit.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{fault}")]
pub struct RegexError {
    fault: Fault,
    offset: Option<usize>,
}

impl RegexError {
    /// The byte in the pattern at which the fault starts, if it is in one place.
    pub fn offset(&self) -> Option<usize> {
        self.offset
    }

    /// Whether the pattern is valid, but too large, too deep or too slow.
    pub fn is_limit(&self) -> bool {
        matches!(self.fault, Fault::TooLarge | Fault::TooDeep | Fault::TooManySteps)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Fault {
    #[error("`*` has nothing to repeat; in a regular expression, any text is written `.*`")]
    BareStar,
    #[error("`{0}` has nothing to repeat; write `\\{0}` for the character itself")]
    NothingToRepeat(char),
    #[error("the counts in `{{}}` are out of order; put the smaller first")]
    CountsOutOfOrder,
    #[error("this `{0}` is never closed; write `\\{0}` for the character itself")]
    Unclosed(char),
    #[error("this `)` closes no group; write `\\)` for the character itself")]
    Unopened,
    #[error("the pattern ends in a backslash; write `\\\\` for the character itself")]
    TrailingBackslash,
    #[error("this range runs backwards; write `\\-` for a hyphen")]
    RangeOutOfOrder,
    #[error(
        "unknown character class; the names are alnum, alpha, blank, cntrl, digit, graph, \
             lower, print, punct, space, upper and xdigit"
    )]
    UnknownClass,
    #[error("flags such as `(?i)` are not supported; to ignore letter case, write `[Aa]`")]
    Flags,
    #[error("unknown kind of group; `(?` goes on with `:`, `=`, `!`, `<=`, `<!` or `<name>`")]
    UnknownGroupKind,
    #[error("expected a group name between `<` and `>`")]
    BadGroupName,
    #[error("two groups are named `{0}`")]
    RepeatedGroupName(String),
    #[error("no group is named `{0}`")]
    UnknownGroupName(String),
    #[error(
        "this lookbehind is not supported; give it a fixed length, and refer to none of its own groups"
    )]
    UnsupportedLookbehind,
    #[error("this regular expression is not supported: {0}")]
    Unsupported(String),
    #[error("the regular expression is too large; use smaller counts or a shorter pattern")]
    TooLarge,
    #[error("the groups of the regular expression nest more than {MAX_PATTERN_DEPTH} deep")]
    TooDeep,
    #[error(
        "the regular expression backtracks too often on this text; \
             without lookaround and backreferences there is no such limit"
    )]
    TooManySteps,
}

impl Fault {
    pub(super) fn at(self, offset: usize) -> RegexError {
        RegexError { fault: self, offset: Some(offset) }
    }
}

impl From<Fault> for RegexError {
    fn from(fault: Fault) -> Self {
        Self { fault, offset: None }
    }
}
