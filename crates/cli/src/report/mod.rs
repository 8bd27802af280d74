//! What the user is told on standard error.

mod progress;
mod totals;

use ifwhere_runtime::{Code, Diagnostic, Diagnostics, Outcome, Program, Sources};
use jiff::civil::Date;

use crate::failure::{Failure, Result};
use crate::terminal;
pub(crate) use progress::Progress;
pub(crate) use totals::Totals;

/// Draws each diagnostic with its source line.
pub(crate) fn diagnostics<'a>(all: impl IntoIterator<Item = &'a Diagnostic>, sources: &Sources) {
    for (index, diagnostic) in all.into_iter().enumerate() {
        let gap = if index > 0 { "\n" } else { "" };
        terminal::err(format_args!("{gap}{}", diagnostic.render(sources, terminal::err_style())));
    }
}

/// Draws a compiler's errors, or else its warnings.
pub(crate) fn compiled(result: Result<Program, Diagnostics>, sources: &Sources) -> Result<Program> {
    diagnostics(result.as_ref().map_or_else(|errors| &errors[..], Program::warnings), sources);
    result.map_err(|_| Failure::Reported)
}

/// Whether [`outcome`] has anything to say.
pub(crate) fn has_remarks(outcome: &Outcome) -> bool {
    !is_cut_off(outcome) && (outcome.error.is_some() || outcome.trace.is_some())
}

fn is_cut_off(outcome: &Outcome) -> bool {
    outcome.error.as_ref().is_some_and(|error| error.code() == Code::CLOSED_OUTPUT)
}

/// Draws a run's explanation, if one was asked for, and its error.
pub(crate) fn outcome(outcome: &Outcome, sources: &Sources) -> Result {
    if is_cut_off(outcome) {
        return Err(Failure::ClosedOutput);
    }
    if let Some(trace) = &outcome.trace {
        terminal::err(trace.render(sources, terminal::err_style()));
    }
    diagnostics(&outcome.error, sources);
    if outcome.error.is_some() { Err(Failure::Reported) } else { Ok(()) }
}

/// Says which dates of a range failed, and how many were never run.
pub(crate) fn failed_dates(failed: &[Date], all: usize, not_run: usize) {
    let dates: Vec<_> = failed.iter().map(|date| date.strftime("%Y%m%d").to_string()).collect();
    let mut line = format!("{} of {all} dates failed: {}", failed.len(), dates.join(", "));
    if not_run > 0 {
        line += &format!("; {} not run", counted(not_run as u64, "later date", "later dates"));
    }
    terminal::err(line);
}

/// A number with its noun, as in `1 row` and `1200 rows`.
pub(crate) fn counted(count: u64, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}
