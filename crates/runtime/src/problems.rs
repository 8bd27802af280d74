//! The error codes and the wording that several dialects share.

use ifwhere_syntax::{Code, Diagnostic, Diagnostics};

pub(crate) const DIVISION_BY_ZERO: Code = Code::new("division-by-zero");

/// Fails if there is any error, with as many of them as one report may hold.
pub(crate) fn fail_on_any(errors: Vec<Diagnostic>) -> Result<(), Diagnostics> {
    let mut listed = Vec::new();
    errors.into_iter().all(|error| error.add_to(&mut listed));
    if listed.is_empty() { Ok(()) } else { Err(listed.into()) }
}

/// `1 row`, or `3 rows`.
pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
