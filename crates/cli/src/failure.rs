//! The ways a command ends early, and the exit status of each.

use std::io;
use std::process::ExitCode;

use ifwhere_runtime::{Code, Diagnostic, Sources};

use crate::report;

pub(crate) type Result<T = (), E = Failure> = std::result::Result<T, E>;

#[derive(Debug)]
pub(crate) enum Failure {
    /// The script or its input failed, and the user has been told.
    Reported,
    /// Something failed that has no place in a script.
    Error(Diagnostic),
    /// The command was called wrongly.
    WrongCall(Diagnostic),
    /// Whoever read the output has seen enough.
    ClosedOutput,
}

impl Failure {
    pub(crate) fn wrong_call(message: impl Into<String>, help: impl Into<String>) -> Self {
        Self::WrongCall(Diagnostic::error(Code::new("usage"), message).with_help(help))
    }

    /// Standard output could not be written.
    pub(crate) fn output(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::BrokenPipe {
            return Self::ClosedOutput;
        }
        Self::Error(Diagnostic::error(Code::FILE, format!("cannot write the output: {error}")))
    }

    /// Tells the user whatever they have not been told, and gives the exit status.
    pub(crate) fn report(self) -> ExitCode {
        if let Self::Error(error) | Self::WrongCall(error) = &self {
            report::diagnostics([error], &Sources::new());
        }
        match self {
            Self::ClosedOutput => ExitCode::SUCCESS,
            Self::Reported | Self::Error(_) => ExitCode::FAILURE,
            Self::WrongCall(_) => ExitCode::from(2),
        }
    }
}

/// How a command ends that printed a verdict. A pipeline must not take a failure for a pass because
/// its reader stopped early.
pub(crate) fn verdict(printed: Result, has_failed: bool) -> Result {
    match printed {
        Ok(()) | Err(Failure::ClosedOutput) if has_failed => Err(Failure::Reported),
        other => other,
    }
}

impl From<Diagnostic> for Failure {
    fn from(error: Diagnostic) -> Self {
        Self::Error(error)
    }
}
