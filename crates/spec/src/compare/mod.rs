//! Holds what came of a run against what was expected.

mod table;
mod text;

use std::collections::BTreeSet;
use std::hash::Hash;
use std::time::{Duration, Instant};

use ifwhere_runtime::Diagnostic;
use ifwhere_runtime::host::HomePath;
use ifwhere_table::{Table, decode_text};
use similar::{Algorithm, DiffOp};

use crate::case::{Expected, ExpectedError};
use crate::run::Actual;
use crate::verdict::{Difference, Line};
pub(crate) use table::read_csv;

pub(crate) fn differences(expected: &Expected, actual: &Actual) -> Vec<Difference> {
    let mut all = Vec::from_iter(error(expected.error.as_ref(), actual));
    let stopped = expected.error.is_none() && actual.outcome.error.is_some();
    if stopped {
        // Whatever else differs follows from the error.
        return all;
    }
    if let Some(text) = &expected.value {
        all.extend(value(text, actual));
    }
    if let Some(text) = &expected.stdout {
        all.extend(differing("the output differs", text::diff(text, &actual.host.output())));
    }
    if let Some(lines) = &expected.log {
        all.extend(differing("the log differs", text::diff_lines(lines, &actual.host.logged())));
    }
    for (path, content) in &expected.files {
        all.extend(file(path, content.as_deref(), actual));
    }
    for (name, rows) in &expected.tables {
        all.extend(dset(name, rows.as_ref(), actual));
    }
    if let Some(codes) = &expected.warnings {
        all.extend(warnings(codes, actual));
    }
    all
}

fn differing(title: impl Into<String>, lines: Vec<Line>) -> Option<Difference> {
    (!lines.is_empty()).then(|| Difference::new(title).with_lines(lines))
}

/// The edits that turn `expected` into `actual`; coarser ones if the best take long to find.
fn edits<T: Hash + Ord>(expected: &[T], actual: &[T]) -> Vec<DiffOp> {
    let deadline = Instant::now() + Duration::from_secs(1);
    similar::capture_diff_slices_deadline(Algorithm::Myers, expected, actual, Some(deadline))
}

fn error(expected: Option<&ExpectedError>, actual: &Actual) -> Option<Difference> {
    let (ExpectedError { code, line, contains }, error) = match (expected, &actual.outcome.error) {
        (None, None) => return None,
        (None, Some(error)) => return Some(Difference::new("it failed").with_diagnostic(error)),
        (Some(ExpectedError { code, .. }), None) => {
            return Some(Difference::new(format!("expected the error `{code}`, but it succeeded")));
        }
        (Some(expected), Some(error)) => (expected, error),
    };
    let actual_line = error.span().and_then(|span| actual.sources.locate(span)).map(|at| at.line);
    let says = |part: &str| {
        [Some(error.message()), error.help()].iter().flatten().any(|text| text.contains(part))
    };
    let title = if error.code().name() != code {
        format!("expected the error `{code}`, but got another")
    } else if let Some(line) = line.filter(|line| Some(*line) != actual_line) {
        format!("expected the error on line {line}")
    } else {
        format!("expected the error to say {:?}", contains.as_ref().filter(|part| !says(part))?)
    };
    Some(Difference::new(title).with_diagnostic(error))
}

fn value(expected: &str, actual: &Actual) -> Option<Difference> {
    let Some(value) = &actual.outcome.value else {
        return Some(Difference::new(format!(
            "expected the value {expected:?}, but there is none"
        )));
    };
    let lines = vec![Line::Expected(format!("{expected:?}")), Line::Actual(format!("{value:?}"))];
    (value != expected).then(|| Difference::new("the value differs").with_lines(lines))
}

fn file(path: &HomePath, expected: Option<&[u8]>, actual: &Actual) -> Option<Difference> {
    let files = actual.host.memory();
    match (expected, files.get(path)) {
        (None, None) => None,
        (None, Some(_)) => Some(Difference::new(format!("file {path} should not exist"))),
        (Some(_), None) => Some(missing("file", path.as_str(), files.paths().iter())),
        (Some(expected), Some(content)) if expected == content => None,
        (Some(expected), Some(content)) => Some(
            Difference::new(format!("file {path} differs"))
                .with_lines(file_diff(path, expected, &content)),
        ),
    }
}

/// The most telling account of two files that differ: by cell, else by line, else by size.
fn file_diff(path: &HomePath, expected: &[u8], actual: &[u8]) -> Vec<Line> {
    if path.as_str().to_ascii_lowercase().ends_with(".csv")
        && let (Ok(expected), Ok(actual)) = (read_csv(expected, None), read_csv(actual, None))
        && let by_cell = table::diff(&expected, &actual)
        && !by_cell.is_empty()
    {
        return by_cell;
    }
    if let (Ok(expected), Ok(actual)) = (decode_text(expected), decode_text(actual))
        && expected != actual
    {
        return text::diff(&expected, &actual);
    }
    let describe = |bytes: &[u8]| {
        let start = &bytes[..bytes.len().min(16)];
        format!("{} bytes, starting {}", bytes.len(), start.escape_ascii())
    };
    vec![Line::Expected(describe(expected)), Line::Actual(describe(actual))]
}

fn dset(name: &str, expected: Option<&Table>, actual: &Actual) -> Option<Difference> {
    let tables = &actual.outcome.tables;
    match (expected, tables.iter().find(|(other, _)| other == name)) {
        (None, None) => None,
        (None, Some(_)) => Some(Difference::new(format!("table {name} should not exist"))),
        (Some(_), None) => Some(missing("table", name, tables.iter().map(|(name, _)| name))),
        (Some(expected), Some((_, table))) => {
            differing(format!("table {name} differs"), table::diff(expected, table))
        }
    }
}

fn missing(kind: &str, name: &str, present: impl Iterator<Item = impl ToString>) -> Difference {
    let lines = present.map(|other| Line::Remark(format!("there is {}", other.to_string())));
    Difference::new(format!("{kind} {name} does not exist")).with_lines(lines.collect())
}

fn warnings(expected: &BTreeSet<String>, actual: &Actual) -> Option<Difference> {
    let at_run_time = actual.outcome.warnings.iter().map(|warning| &warning.diagnostic);
    let given: Vec<&Diagnostic> = actual.compile_warnings.iter().chain(at_run_time).collect();
    let codes: BTreeSet<_> = given.iter().map(|warning| warning.code().to_string()).collect();
    let absent = expected.difference(&codes).cloned().map(Line::Expected);
    let extra = codes.difference(expected).cloned().map(Line::Actual);
    let difference = differing("the warnings differ", absent.chain(extra).collect())?;
    let unexpected = given.into_iter().filter(|warning| !expected.contains(warning.code().name()));
    Some(unexpected.take(5).fold(difference, Difference::with_diagnostic))
}
