//! What a run gives back.

use ifwhere_syntax::Diagnostic;
use ifwhere_table::Table;

use crate::trace::Trace;

/// Everything about one run, whether it succeeded or not.
#[derive(Debug, Default)]
#[must_use = "a failed run is reported in `error`"]
#[non_exhaustive]
pub struct Outcome {
    /// What ended the run, if it failed.
    pub error: Option<Diagnostic>,
    /// The printed value, if the program is one expression.
    pub value: Option<String>,
    /// What looked wrong on the way, in order of first occurrence.
    pub warnings: Vec<Warning>,
    /// What a Transcript script read and wrote.
    pub summary: Summary,
    /// How each condition came out, if [`Settings::explain`](crate::Settings::explain) is on.
    pub trace: Option<Trace>,
    /// The DSETs by name, if [`Settings::keep_tables`](crate::Settings::keep_tables) is on.
    pub tables: Vec<(String, Table)>,
    /// Whether the script asked, with `option continue`, that later dates run after a failure.
    pub continue_after_error: bool,
}

/// One kind of warning at one place, and how often it arose.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// The first occurrence.
    pub diagnostic: Diagnostic,
    /// How many rows or evaluations gave it.
    pub count: u64,
}

/// What a Transcript script read and wrote.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary {
    /// Data rows read, before any filter.
    pub rows_read: u64,
    /// Files imported.
    pub files_read: u64,
    /// Each file written, relative to the home directory, with its number of rows.
    pub files_written: Vec<(String, u64)>,
    /// Services defined.
    pub services: u64,
}
