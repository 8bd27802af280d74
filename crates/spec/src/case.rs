//! One case, checked and with every file that it names already read.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::Arc;

use ifwhere_runtime::host::HomePath;
use ifwhere_runtime::{Dialect, Settings};
use ifwhere_table::Table;
use jiff::ZonedDateTime;
use jiff::civil::Date;
use serde::Deserialize;

/// A program, its inputs, and what should come of running it.
#[derive(Clone, Debug)]
pub struct Case {
    pub(crate) name: String,
    pub(crate) line: usize,
    pub(crate) basis: Option<Basis>,
    pub(crate) cite: Option<String>,
    pub(crate) subject: Subject,
    pub(crate) includes: Option<IncludeFolder>,
    pub(crate) settings: Settings,
    pub(crate) date: Option<Date>,
    pub(crate) now: ZonedDateTime,
    pub(crate) files: BTreeMap<HomePath, Bytes>,
    pub(crate) stdin: String,
    pub(crate) expected: Expected,
}

/// The content of a file, which many cases may share.
pub(crate) type Bytes = Arc<[u8]>;

/// What is run.
#[derive(Clone, Debug)]
pub(crate) enum Subject {
    Expression(String),
    Script(String),
    /// `name` is the path as reached from the current directory.
    ScriptFile {
        name: String,
        text: String,
    },
}

/// The folder on disk that a script's includes come from.
#[derive(Clone, Debug)]
pub(crate) struct IncludeFolder {
    pub(crate) path: PathBuf,
    /// Where the script is within it.
    pub(crate) script: HomePath,
}

/// What should come of a run. `None` within a map means that the thing must not exist.
#[derive(Clone, Debug)]
pub(crate) struct Expected {
    pub(crate) value: Option<String>,
    pub(crate) stdout: Option<String>,
    pub(crate) log: Option<Vec<String>>,
    pub(crate) files: BTreeMap<HomePath, Option<Bytes>>,
    pub(crate) tables: BTreeMap<String, Option<Table>>,
    pub(crate) error: Option<ExpectedError>,
    pub(crate) warnings: Option<BTreeSet<String>>,
}

#[derive(Clone, Debug)]
pub(crate) struct ExpectedError {
    pub(crate) code: String,
    pub(crate) line: Option<usize>,
    pub(crate) contains: Option<String>,
}

/// Why a case's expectation is believed to be right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Basis {
    /// The language's own documentation says so.
    Documented,
    /// The documentation says otherwise, and is mistaken.
    Erratum,
    /// The language's own implementation was seen to do so.
    Recorded,
    /// Nothing says, and this is our decision.
    Ruling,
}

impl Case {
    /// The name, which no other case in its file has.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The line of its file on which the name stands, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The language of its program.
    pub fn dialect(&self) -> Dialect {
        self.settings.dialect
    }

    /// Why the expectation is believed to be right, if the case says.
    pub fn basis(&self) -> Option<Basis> {
        self.basis
    }

    /// Where the expectation comes from, if the case says.
    pub fn cite(&self) -> Option<&str> {
        self.cite.as_deref()
    }
}

impl Expected {
    pub(crate) fn is_empty(&self) -> bool {
        let Self { value, stdout, log, files, tables, error, warnings } = self;
        value.is_none()
            && stdout.is_none()
            && log.is_none()
            && files.is_empty()
            && tables.is_empty()
            && error.is_none()
            && warnings.is_none()
    }
}
