//! Why a value could not be computed.

use super::{DateError, Overflow, RegexError};
use crate::limits::MAX_TEXT_BYTES;

/// An [`ErrorKind`], boxed so that a `Result` on the hot path stays small.
#[derive(Clone, Debug, thiserror::Error)]
#[error(transparent)]
pub struct Error(Box<ErrorKind>);

/// The ways in which an operator or a function can fail.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A number grew too large.
    #[error(transparent)]
    Overflow(#[from] Overflow),
    /// A text grew too long.
    #[error("the result is longer than {} MiB", MAX_TEXT_BYTES >> 20)]
    TextTooLong,
    /// Text such as `1,5` was used as a number. Reading its leading digits would give a wrong sum.
    #[error(
        "`{0}` is a number with a decimal comma, thousands separators or an accountant's minus"
    )]
    LocalNumber(String),
    /// A date could not be read, or is out of range.
    #[error(transparent)]
    Date(#[from] DateError),
    /// A regex is malformed, or a match took too long.
    #[error(transparent)]
    Regex(#[from] RegexError),
    /// In strict mode, a function asked about a file that does not exist.
    #[error("there is no file `{0}`")]
    MissingFile(String),
    /// In strict mode, a function asked about a DSET that does not exist.
    #[error("there is no DSET `{0}`")]
    MissingDset(String),
    /// The [`World`](super::World) could not answer.
    #[error("{0}")]
    World(String),
    /// A function was given too few or too many arguments.
    #[error("{0}")]
    ArgumentCount(String),
}

impl Error {
    /// What went wrong.
    pub fn kind(&self) -> &ErrorKind {
        &self.0
    }
}

impl<Kind: Into<ErrorKind>> From<Kind> for Error {
    #[cold]
    fn from(kind: Kind) -> Self {
        Self(Box::new(kind.into()))
    }
}
