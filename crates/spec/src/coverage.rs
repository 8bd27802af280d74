//! Which branches of a script no case took.

use std::collections::BTreeMap;
use std::fmt;
use std::path::MAIN_SEPARATOR_STR;

use ifwhere_runtime::host::HomePath;
use ifwhere_runtime::trace::Branch;
use ifwhere_syntax::printable;

use crate::case::Subject;
use crate::run::Actual;
use crate::{Case, Verdict};

/// The branches of every script file that was run, merged over cases.
#[derive(Clone, Debug, Default)]
pub struct Coverage {
    taken: BTreeMap<Way, bool>,
}

/// One way out of one condition, named so that it is the same in every case.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Way {
    file: String,
    line: usize,
    column: usize,
    condition: String,
    when: bool,
}

/// A branch that no case took. It prints as ``file:line: `condition` was never true``.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Missed<'a> {
    /// The script.
    pub file: &'a str,
    /// The line of the condition, from 1.
    pub line: usize,
    /// The condition's source, on one line.
    pub condition: &'a str,
    /// What the condition never was.
    pub when: bool,
}

impl Coverage {
    /// Nothing run yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Counts the branches of one run. Only a `script_file` run with
    /// [`Mode::Explain`](crate::Mode::Explain) has any.
    pub fn add(&mut self, verdict: &Verdict) {
        for (way, taken) in &verdict.branches {
            *self.taken.entry(way.clone()).or_default() |= taken;
        }
    }

    /// How many branches the scripts have.
    pub fn branches(&self) -> usize {
        self.taken.len()
    }

    /// The branches that no case took, by file and line.
    pub fn missed(&self) -> impl Iterator<Item = Missed<'_>> {
        self.taken.iter().filter(|(_, taken)| !**taken).map(|(way, _)| Missed {
            file: &way.file,
            line: way.line,
            condition: &way.condition,
            when: way.when,
        })
    }
}

impl fmt::Display for Missed<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { file, line, condition, when } = self;
        write!(f, "{}:{line}: `{}` was never {when}", printable(file), printable(condition))
    }
}

/// The branches of a case's script file and of the files on disk that it includes.
pub(crate) fn branches(case: &Case, actual: &Actual) -> Vec<(Way, bool)> {
    let (Subject::ScriptFile { name, .. }, Some(folder), Some(trace)) =
        (&case.subject, &case.includes, &actual.outcome.trace)
    else {
        return Vec::new();
    };
    let way = |branch: Branch| {
        let place = actual.sources.locate(branch.condition)?;
        let file = if place.file == name {
            name.clone()
        } else if HomePath::new(place.file).is_ok_and(|path| case.files.contains_key(&path)) {
            return None;
        } else {
            folder.path.join(place.file.replace('/', MAIN_SEPARATOR_STR)).display().to_string()
        };
        let lines: Vec<_> = actual.sources.text(branch.condition).lines().map(str::trim).collect();
        let (line, column, when) = (place.line, place.column, branch.when);
        Some((Way { file, line, column, condition: lines.join(" "), when }, branch.taken > 0))
    };
    trace.branches().filter_map(way).collect()
}
