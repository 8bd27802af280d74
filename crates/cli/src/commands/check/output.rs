//! The three ways to print findings.

use clap::ValueEnum;
use ifwhere_runtime::{Diagnostic, Severity, Sources};
use serde::{Serialize, Serializer};

use crate::failure::{Failure, Result};
use crate::report::counted;
use crate::terminal;

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub(super) enum Format {
    /// With the source lines, for people
    #[default]
    Text,
    /// One array of objects
    Json,
    /// Annotations for a GitHub workflow
    Github,
}

/// A finding that no longer needs its source.
#[derive(Clone, PartialEq, Eq, Hash, Serialize)]
pub(super) struct Finding {
    file: String,
    line: usize,
    column: usize,
    #[serde(serialize_with = "by_name")]
    pub(super) severity: Severity,
    code: &'static str,
    message: String,
    help: String,
    /// Empty unless the format is text.
    #[serde(skip)]
    drawn: String,
}

fn by_name<S: Serializer>(severity: &Severity, to: S) -> Result<S::Ok, S::Error> {
    to.collect_str(severity)
}

impl Finding {
    pub(super) fn new(found: &Diagnostic, file: String, sources: &Sources, format: Format) -> Self {
        let place = found.span().and_then(|span| sources.locate(span));
        let (line, column) = place.map_or((1, 1), |place| (place.line, place.column));
        let draw = || found.render(sources, terminal::out_style());
        Self {
            file,
            line,
            column,
            severity: found.severity(),
            code: found.code().name(),
            message: found.message().to_owned(),
            help: found.help().unwrap_or_default().to_owned(),
            drawn: if format == Format::Text { draw() } else { String::new() },
        }
    }

    fn annotation(&self) -> String {
        let Self { line, column, code, .. } = self;
        let command = match self.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
            _ => "notice",
        };
        let escape =
            |text: &str| text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A");
        let file = self.file.replace(std::path::MAIN_SEPARATOR, "/");
        let file = escape(&file).replace(':', "%3A").replace(',', "%2C");
        let text = escape(&format!("{}\nhelp: {}", self.message, self.help));
        let line = format!("::{command} file={file},line={line},col={column},title={code}::{text}");
        ifwhere_syntax::printable(&line).into_owned()
    }
}

impl Format {
    pub(super) fn print(self, findings: &[Finding], files: usize) -> Result {
        match self {
            Self::Json => {
                let json = serde_json::to_string_pretty(findings);
                terminal::out(json.map_err(|error| Failure::output(error.into()))?)
            }
            Self::Github => findings.iter().try_for_each(|it| terminal::out(it.annotation())),
            Self::Text => {
                findings.iter().try_for_each(|it| terminal::out(format_args!("{}\n", it.drawn)))?;
                terminal::err(summary(findings, files));
                Ok(())
            }
        }
    }
}

/// As in `Checked 2 files: 1 error, 3 hints`.
fn summary(findings: &[Finding], files: usize) -> String {
    let counts =
        [Severity::Error, Severity::Warning, Severity::Hint].into_iter().filter_map(|kind| {
            let count = findings.iter().filter(|finding| finding.severity == kind).count() as u64;
            (count > 0).then(|| counted(count, &kind.to_string(), &format!("{kind}s")))
        });
    let counts = counts.reduce(|all, next| format!("{all}, {next}"));
    let files = counted(files as u64, "file", "files");
    format!("Checked {files}: {}", counts.as_deref().unwrap_or("nothing found"))
}
