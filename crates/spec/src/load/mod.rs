//! Reads case files.

mod format;
mod paths;
mod resolve;

use std::fmt;
use std::path::{Path, PathBuf};

use ifwhere_runtime::{Code, Diagnostic, Source, Sources, Span, Style};
use serde_saphyr::{Error as YamlError, Location, MessageFormatter, UserMessageFormatter};

use crate::Case;
pub use paths::find;

/// The cases of one YAML file.
#[derive(Clone, Debug)]
pub struct Suite {
    path: PathBuf,
    cases: Vec<Case>,
}

impl Suite {
    /// Reads a case file, and the scripts and data files that it names.
    ///
    /// # Errors
    /// As for [`Suite::parse`], and if the file cannot be read.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, LoadError> {
        Self::parse(&path, &paths::read_text(path.as_ref()).map_err(LoadError::new)?)
    }

    /// Reads `yaml` as if it were the file at `path`: the paths in it are relative to that.
    ///
    /// # Errors
    /// Fails for an unknown key, a name used twice, a file with no case, a case with no program or
    /// no expectation, and a named file that cannot be read.
    pub fn parse(path: impl AsRef<Path>, yaml: &str) -> Result<Self, LoadError> {
        let path = path.as_ref().to_owned();
        let mut sources = Sources::new();
        let source = sources.add(path.display().to_string(), yaml).map_err(LoadError::new)?;
        let cases = read_keys(&source)
            .and_then(|keys| resolve::cases(&keys, &source, &path))
            .map_err(|problem| LoadError { problem, sources })?;
        Ok(Self { path, cases })
    }

    /// Where the file is.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The cases in the order written; at least one.
    pub fn cases(&self) -> &[Case] {
        &self.cases
    }
}

fn read_keys(source: &Source) -> Result<format::Keys, Diagnostic> {
    let options = serde_saphyr::options! {
        null_as_string: true,
        non_finite_float_policy: serde_saphyr::NonFiniteFloatPolicy::PassThrough,
        with_snippet: false,
        budget: serde_saphyr::budget! { enforce_alias_anchor_ratio: false },
    };
    serde_saphyr::from_str_with_options(source.text(), options).map_err(|error| {
        let problem = match error.original_error() {
            YamlError::SerdeUnknownField { field, expected, .. } => {
                invalid(format!("unknown key `{field}`"))
                    .with_help(format!("the keys are {}", expected.join(", ")))
                    .suggesting(field, expected)
            }
            YamlError::Budget { .. } | YamlError::AliasReplayLimitExceeded { .. } => {
                Diagnostic::error(Code::LIMIT, "the file is too large or deep, aliases included")
                    .with_help("split it up, or give large inputs as `{from: path}`")
            }
            other => invalid(UserMessageFormatter.format_message(other)),
        };
        problem.at(error.location().map_or(source.span(0..0), |place| span(source, place)))
    })
}

fn invalid(message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(Code::new("invalid-case"), message)
}

/// The span of a YAML node, as far as the end of its first line.
fn span(source: &Source, place: Location) -> Span {
    let start = place.span().byte_offset().unwrap_or(0) as usize;
    let node = source.span(start..start + place.span().byte_len().unwrap_or(0) as usize);
    source.span_of(source.text()[node.range()].split('\n').next().unwrap_or_default())
}

/// Why a case file cannot be used. It prints as `file:line:column: message`.
#[derive(Clone, Debug)]
pub struct LoadError {
    problem: Diagnostic,
    sources: Sources,
}

impl LoadError {
    /// A problem that has no place in a case file.
    fn new(problem: Diagnostic) -> Self {
        Self { problem, sources: Sources::new() }
    }

    /// Draws the message with the line of YAML that it is about.
    pub fn render(&self, style: Style) -> String {
        self.problem.render(&self.sources, style)
    }
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(place) = self.problem.span().and_then(|span| self.sources.locate(span)) {
            write!(f, "{place}: ")?;
        }
        self.problem.fmt(f)
    }
}

impl std::error::Error for LoadError {}
