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
        let (budget, outcome) =
            (Budget::new(settings.step_budget), Outcome { trace, ..Outcome::default() });
        Self { host, settings, date, budget, outcome }
    }

    /// Writes to standard output.
    pub(crate) fn print(&self, text: &str) -> Result<(), Diagnostic> {
        self.host.print(text).map_err(|error| output_error(&error))
    }

    /// Counts a warning, together with earlier ones of its kind at its place.
    pub(crate) fn warn(&mut self, diagnostic: Diagnostic, count: u64) {
        Warning::tally(&mut self.outcome.warnings, diagnostic, count);
    }
}

impl Warning {
    pub(crate) fn tally(all: &mut Vec<Warning>, diagnostic: Diagnostic, count: u64) {
        let key = |diagnostic: &Diagnostic| (diagnostic.code(), diagnostic.span());
        match all.iter_mut().find(|known| key(&known.diagnostic) == key(&diagnostic)) {
            Some(known) => known.count += count,
            None => all.push(Warning { diagnostic, count }),
        }
    }
}

pub(crate) fn output_error(error: &io::Error) -> Diagnostic {
    let closed = error.kind() == io::ErrorKind::BrokenPipe;
    let code = if closed { Code::CLOSED_OUTPUT } else { Code::FILE };
    Diagnostic::error(code, format!("cannot write the output: {error}"))
}

/// The steps that a run has left.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    left: u64,
}

impl Budget {
    pub(crate) fn new(steps: Option<u64>) -> Self {
        Self { left: steps.unwrap_or(u64::MAX) }
    }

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
