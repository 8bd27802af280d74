//! What the dialects share while they compile and while they run.

use std::io;

use ifwhere_syntax::{Code, Diagnostic, Sources};
use jiff::civil::Date;

use crate::host::Host;
use crate::trace::Trace;
use crate::{Includes, Outcome, Settings, Warning};

/// What a dialect's compiler works with.
pub(crate) struct Compilation<'a> {
    pub(crate) sources: &'a mut Sources,
    pub(crate) settings: &'a Settings,
    pub(crate) includes: &'a Includes<'a>,
    /// Present when explaining. The compiler lists every decision here and plants probes for them.
    pub(crate) trace: Option<Trace>,
    /// Faults that the compiler read past.
    pub(crate) warnings: Vec<Diagnostic>,
}

/// A compiled script or expression of any dialect.
pub(crate) trait Executable: Send + Sync {
    /// Runs from fresh state. An expression leaves its printed value in the context's outcome.
    fn run(&self, context: &mut Context<'_>) -> Result<(), Diagnostic>;
}

/// What a running program works with.
pub(crate) struct Context<'a> {
    pub(crate) host: &'a dyn Host,
    pub(crate) settings: &'a Settings,
    /// The data date, unless it is today.
    pub(crate) date: Option<Date>,
    pub(crate) budget: Budget,
    pub(crate) outcome: Outcome,
}

impl<'a> Context<'a> {
    pub(crate) fn new(
        host: &'a dyn Host,
        settings: &'a Settings,
        date: Option<Date>,
        trace: Option<Trace>,
    ) -> Self {
        let budget = Budget { left: settings.step_budget.unwrap_or(u64::MAX) };
        Self { host, settings, date, budget, outcome: Outcome { trace, ..Outcome::default() } }
    }

    /// Writes to standard output.
    pub(crate) fn print(&self, text: &str) -> Result<(), Diagnostic> {
        self.host.print(text).map_err(|error| output_error(&error))
    }

    /// Reads a line of standard input; `None` at its end.
    pub(crate) fn read_line(&self) -> Result<Option<String>, Diagnostic> {
        // Flushing first tells a closed output apart from a fault in the input.
        self.flush()?;
        self.host.read_line().map_err(|error| {
            Diagnostic::error(Code::FILE, format!("cannot read standard input: {error}"))
        })
    }

    /// Sends on what has been printed.
    pub(crate) fn flush(&self) -> Result<(), Diagnostic> {
        self.host.flush().map_err(|error| output_error(&error))
    }

    /// Counts a warning, together with earlier ones of its kind at its place.
    pub(crate) fn warn(&mut self, diagnostic: Diagnostic, count: u64) {
        let key = |diagnostic: &Diagnostic| (diagnostic.code(), diagnostic.span());
        let warnings = &mut self.outcome.warnings;
        match warnings.iter_mut().find(|known| key(&known.diagnostic) == key(&diagnostic)) {
            Some(known) => known.count += count,
            None => warnings.push(Warning { diagnostic, count }),
        }
    }
}

pub(crate) fn output_error(error: &io::Error) -> Diagnostic {
    let closed = error.kind() == io::ErrorKind::BrokenPipe;
    let code = if closed { Code::CLOSED_OUTPUT } else { Code::FILE };
    Diagnostic::error(code, format!("cannot write the output: {error}"))
}

/// The steps that a run has left.
pub(crate) struct Budget {
    left: u64,
}

impl Budget {
    #[inline]
    pub(crate) fn spend(&mut self, steps: u64) -> Result<(), Diagnostic> {
        self.left = self.left.checked_sub(steps).ok_or_else(exhausted)?;
        Ok(())
    }
}

#[cold]
fn exhausted() -> Diagnostic {
    Diagnostic::error(Code::LIMIT, "the program used up its step budget")
        .with_help("look for a loop that never ends, or raise the budget")
}
