//! `ifwhere check`.

mod output;

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use clap::Args;
use ifwhere_runtime::host::Directory;
use ifwhere_runtime::{Code, Diagnostic, Dialect, Settings, Severity, Sources};
use walkdir::{DirEntry, WalkDir};

use self::output::{Finding, Format};
use crate::failure::{self, Result};
use crate::options::{self, DialectOption, HomeOption, VariableOptions};
use crate::script::{self, IncludeFolder};

/// Report errors and likely mistakes, without running anything
#[derive(Args)]
#[command(after_help = "\
Examples:
  ifwhere check bill.trs
  ifwhere check scripts/ --deny-warnings --format github

To silence a rule on a line, end it with `# ifwhere: allow RULE`.")]
pub(super) struct Check {
    /// Scripts, and folders to search for .trs, .ldpl and .langur files; `-` is standard input
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,

    /// How to print the findings
    #[arg(long, value_enum, default_value_t)]
    format: Format,

    /// Exit with status 1 for a warning too
    #[arg(long)]
    deny_warnings: bool,

    #[command(flatten)]
    dialect: DialectOption,

    #[command(flatten)]
    variables: VariableOptions,

    #[command(flatten)]
    home: HomeOption,

    /// Check for a run with --whole-match
    #[arg(long)]
    whole_match: bool,
}

/// What was found in one script, or about a path that gave none.
struct Checked {
    /// Its real path, if it was found in a folder.
    found_at: Option<PathBuf>,
    findings: Vec<Finding>,
}

impl Check {
    pub(super) fn run(self) -> Result {
        let home = self.home.open()?;
        let (mut all, mut included) = (Vec::new(), HashSet::new());
        for given in &options::expand(&self.paths) {
            match scripts(given) {
                Ok(paths) => all.extend(paths.iter().map(|path| Checked {
                    found_at: path.canonicalize().ok().filter(|_| path != given),
                    findings: self.script(path, &home, &mut included),
                })),
                Err(error) => {
                    all.push(Checked { found_at: None, findings: self.unusable(given, error) })
                }
            }
        }
        let files = all.len();
        // A file that another includes is only a part, and has been checked as one.
        all.retain(|it| !it.found_at.as_ref().is_some_and(|path| included.contains(path)));
        let mut seen = HashSet::new();
        let findings = all.into_iter().flat_map(|checked| checked.findings);
        let findings: Vec<_> = findings.filter(|finding| seen.insert(finding.clone())).collect();

        let least = if self.deny_warnings { Severity::Warning } else { Severity::Error };
        let has_failed = findings.iter().any(|finding| finding.severity >= least);
        failure::verdict(self.format.print(&findings, files), has_failed)
    }

    /// Checks one script, and adds the real paths of the other files that it includes to `included`.
    fn script(
        &self,
        path: &Path,
        home: &Directory,
        included: &mut HashSet<PathBuf>,
    ) -> Vec<Finding> {
        let mut settings = Settings::new(self.dialect.of(Some(path)));
        settings.variables.clone_from(&self.variables.variables);
        settings.whole_match = self.whole_match;
        let mut sources = Sources::new();
        let opened = script::read(path, &mut sources)
            .and_then(|source| Ok((source, IncludeFolder::of(path, settings.dialect, home)?)));
        let (source, folder) = match opened {
            Ok(opened) => opened,
            Err(error) => return self.unusable(path, error),
        };
        let findings = ifwhere_lint::check(&mut sources, &source, &settings, &folder.includes());
        let parts = sources.files()[1..].iter();
        let parts: Vec<_> =
            parts.filter_map(|it| folder.path(it.name()).canonicalize().ok()).collect();
        // A script in a cycle is still a script.
        if !findings.iter().any(|finding| finding.code().name() == "include-cycle") {
            included.extend(parts);
        }
        let finding = |found: &Diagnostic| {
            let file = match found.span().and_then(|span| sources.file(span)) {
                Some(file) if file.name() != source.name() => {
                    folder.path(file.name()).display().to_string()
                }
                _ => source.name().to_owned(),
            };
            Finding::new(found, file, &sources, self.format)
        };
        findings.iter().map(finding).collect()
    }

    fn unusable(&self, path: &Path, mut error: Diagnostic) -> Vec<Finding> {
        if error.help().is_none() {
            error = error.with_help("name a script, or a folder with .trs, .ldpl or .langur files");
        }
        vec![Finding::new(&error, path.display().to_string(), &Sources::new(), self.format)]
    }
}

/// `path` itself, or the scripts beneath a folder in order. Hidden entries and links to folders
/// are passed over.
fn scripts(path: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    if script::is_stdin(path) || !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let is_visible = |entry: &DirEntry| !entry.file_name().as_encoded_bytes().starts_with(b".");
    let mut found = Vec::new();
    for entry in WalkDir::new(path).min_depth(1).into_iter().filter_entry(is_visible) {
        let entry = entry.map_err(|error| {
            Diagnostic::error(Code::FILE, format!("cannot read {}: {error}", path.display()))
        })?;
        let file = entry.path();
        if Dialect::from_path(file).is_some() && file.is_file() {
            // GitHub does not match `./a.trs` to a file of the repository.
            found.push(file.strip_prefix(".").unwrap_or(file).to_owned());
        }
    }
    if found.is_empty() {
        let message = format!("there is no script in {}", path.display());
        return Err(Diagnostic::error(Code::FILE, message));
    }
    found.sort();
    Ok(found)
}
