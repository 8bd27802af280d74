//! Runs a case against a host in memory.

use std::io;
use std::path::Path;

use ifwhere_runtime::host::{Directory, DryRun, Files, HomePath, Host, MemoryHost};
use ifwhere_runtime::{Code, Diagnostic, Diagnostics, Includes, Outcome, Program, Sources};

use crate::case::{IncludeFolder, Subject};
use crate::{Case, Verdict, compare, coverage};

/// How a case is run. A correct interpreter gives the same result every way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// As `ifwhere run` would.
    Normal,
    /// Without fast paths.
    Plain,
    /// Recording each condition, which [`Coverage`](crate::Coverage) needs.
    Explain,
}

impl Mode {
    /// Every mode.
    pub const ALL: &[Mode] = &[Self::Normal, Self::Plain, Self::Explain];
}

/// Everything that came of a run.
pub(crate) struct Actual {
    pub(crate) sources: Sources,
    pub(crate) host: MemoryHost,
    /// A program that does not compile has its first error here.
    pub(crate) outcome: Outcome,
    pub(crate) compile_warnings: Vec<Diagnostic>,
}

impl Case {
    /// Runs the program from fresh state, and compares what came of it with the expectation.
    ///
    /// Only included scripts are read from disk, and nothing is written.
    pub fn run(&self, mode: Mode) -> Verdict {
        let host = MemoryHost::new().with_clock(self.now.clone()).with_input(&self.stdin);
        for (path, content) in &self.files {
            host.memory().insert(path.clone(), content);
        }
        let mut sources = Sources::new();
        let (outcome, compile_warnings) = match self.compile(mode, &mut sources, &host) {
            Ok(program) => {
                let date = self.date.unwrap_or(self.now.date());
                (program.run_for(date, &host), program.warnings().to_vec())
            }
            Err(problems) => {
                let (errors, warnings): (Vec<_>, _) =
                    problems.into_iter().partition(Diagnostic::is_error);
                let mut outcome = Outcome::default();
                outcome.error = errors.into_iter().next();
                (outcome, warnings)
            }
        };
        let actual = Actual { sources, host, outcome, compile_warnings };
        Verdict {
            differences: compare::differences(&self.expected, &actual),
            branches: coverage::branches(self, &actual),
            sources: actual.sources,
        }
    }

    fn compile(
        &self,
        mode: Mode,
        sources: &mut Sources,
        host: &MemoryHost,
    ) -> Result<Program, Diagnostics> {
        let mut settings = self.settings.clone();
        settings.plain = mode == Mode::Plain;
        settings.explain = mode == Mode::Explain;
        let source = match &self.subject {
            Subject::Expression(text) => {
                return Program::expression(&sources.add("expression", text)?, settings);
            }
            Subject::Script(text) => sources.add("script", text)?,
            Subject::ScriptFile { name, text } => sources.add(name, text)?,
        };
        let Some(folder) = &self.includes else {
            let includes = Includes::new(host.files(), HomePath::new("script")?);
            return Program::script(sources, &source, settings, &includes);
        };
        let files = self.files_over(folder).map_err(|error| {
            Diagnostic::error(Code::FILE, format!("cannot read {}: {error}", folder.path.display()))
        })?;
        Program::script(sources, &source, settings, &Includes::new(&files, folder.script.clone()))
    }

    /// The case's files laid over a folder, so that a case can stand in for an included script.
    fn files_over(&self, folder: &IncludeFolder) -> io::Result<impl Files> {
        let files = DryRun::new(Directory::open(Path::new(".").join(&folder.path))?);
        for (path, content) in &self.files {
            // A data file may share its name with a folder on disk, and is no script then.
            let _ = files.replace(path, &mut |file| file.write_all(content));
        }
        Ok(files)
    }
}
