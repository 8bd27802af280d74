//! Why a file could not be read.

use std::io;

use crate::limits::{MAX_COLUMNS, MAX_FIELD_BYTES};

/// The cause of a failure to read, with its place and a way out where those are known.
///
/// It displays as the cause alone, so that the caller can word the file name, line and remedy.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct ReadError {
    kind: ReadErrorKind,
    message: String,
    line: Option<u64>,
    member: Option<String>,
    remedy: Option<Remedy>,
}

/// The class of a [`ReadError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReadErrorKind {
    /// The bytes could not be fetched.
    Io,
    /// The content breaks the rules of its format.
    Malformed,
    /// The bytes are not text in the encoding that was given or found.
    Encoding,
    /// One of the [`limits`](crate::limits) was passed.
    Limit,
    /// The format, or the use of an option, is one that this build does not read.
    Unsupported,
}

/// A change to the [`ReadOptions`](crate::ReadOptions) that would probably mend a [`ReadError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Remedy {
    /// Set `skip` to this.
    Skip(usize),
    /// Set `omit` to this.
    Omit(usize),
    /// Set `delimiter` to this.
    Delimiter(char),
    /// Turn `escaped` on.
    Escaped,
    /// Set `quote` to `None`.
    NoQuote,
    /// Name the `encoding`.
    Encoding,
}

impl ReadError {
    pub(crate) fn new(kind: ReadErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), line: None, member: None, remedy: None }
    }

    pub(crate) fn malformed(message: impl Into<String>) -> Self {
        Self::new(ReadErrorKind::Malformed, message)
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ReadErrorKind::Limit, message)
    }

    pub(crate) fn unsupported(message: impl Into<String>) -> Self {
        Self::new(ReadErrorKind::Unsupported, message)
    }

    pub(crate) fn long_field() -> Self {
        Self::limit(format!("a field is longer than {} MiB", MAX_FIELD_BYTES >> 20))
    }

    pub(crate) fn too_many_columns(count: usize) -> Self {
        Self::limit(format!("there are {count} columns; the limit is {MAX_COLUMNS}"))
    }

    #[cfg(feature = "parquet")]
    pub(crate) fn in_column(self, heading: &str) -> Self {
        Self { message: format!("in column {heading:?}, {}", self.message), ..self }
    }

    pub(crate) fn on_line(self, line: u64) -> Self {
        Self { line: Some(line), ..self }
    }

    pub(crate) fn in_member(self, member: Option<&str>) -> Self {
        Self { member: self.member.or_else(|| member.map(str::to_owned)), ..self }
    }

    pub(crate) fn with_remedy(self, remedy: Remedy) -> Self {
        Self { remedy: Some(remedy), ..self }
    }

    /// What sort of failure this is.
    pub fn kind(&self) -> ReadErrorKind {
        self.kind
    }

    /// The line at fault, counted from 1.
    pub fn line(&self) -> Option<u64> {
        self.line
    }

    /// The member of a zip archive that is at fault.
    pub fn member(&self) -> Option<&str> {
        self.member.as_deref()
    }

    /// The option that would probably mend it.
    pub fn remedy(&self) -> Option<Remedy> {
        self.remedy
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        // Decompressors are `Read`ers, so their errors travel inside an `io::Error`.
        error.downcast().unwrap_or_else(|error| Self::new(ReadErrorKind::Io, error.to_string()))
    }
}
