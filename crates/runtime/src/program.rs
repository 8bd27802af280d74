//! The one way in to every dialect: compile, then run.

use ifwhere_syntax::limits::MAX_SOURCE_BYTES;
use ifwhere_syntax::{Code, Diagnostic, Diagnostics, Source, Sources};
use jiff::civil::Date;

use crate::context::{Compilation, Context, Executable, output_error};
use crate::host::{Files, HomePath, Host};
use crate::trace::Trace;
use crate::{Dialect, Outcome, Settings};

/// Where a script's `include` statements find their files. The default is nowhere.
#[derive(Clone, Default)]
pub struct Includes<'a> {
    files: Option<&'a dyn Files>,
    script: HomePath,
}

impl<'a> Includes<'a> {
    /// Includes come from `files`, among which the script itself is at `script`.
    pub fn new(files: &'a dyn Files, script: HomePath) -> Self {
        Self { files: Some(files), script }
    }

    /// Where the main script is, for a dialect whose includes are relative to it.
    pub(crate) fn script(&self) -> &HomePath {
        &self.script
    }

    pub(crate) fn files(&self) -> Result<&'a dyn Files, Diagnostic> {
        self.files.ok_or_else(|| Diagnostic::error(Code::FILE, "no files can be included here"))
    }

    /// Reads a file and adds it to `sources`.
    pub(crate) fn load(
        &self,
        sources: &mut Sources,
        path: &HomePath,
    ) -> Result<Source, Diagnostic> {
        sources.add(path.as_str(), &crate::host::read_text(self.files()?, path, MAX_SOURCE_BYTES)?)
    }
}

impl Compilation<'_> {
    /// Reads an included file and adds it to the sources.
    pub(crate) fn include(&mut self, path: &HomePath) -> Result<Source, Diagnostic> {
        self.includes.load(self.sources, path)
    }
}

/// A checked script or expression. It can run many times, and from many threads.
pub struct Program {
    code: Box<dyn Executable>,
    settings: Settings,
    trace: Option<Trace>,
    warnings: Vec<Diagnostic>,
}

type Compiler = fn(&Source, &mut Compilation<'_>) -> Result<Box<dyn Executable>, Diagnostics>;

/// A dialect's compilers: one for a script, one for an expression.
fn compilers(dialect: Dialect) -> (Compiler, Compiler) {
    match dialect {
        Dialect::Transcript | Dialect::CloudCheckr => {
            (crate::transcript::compile_script, crate::transcript::compile_expression)
        }

        Dialect::Ldpl => (crate::ldpl::compile_script, crate::ldpl::compile_expression),

        Dialect::Langur => (crate::langur::script, crate::langur::expression),
    }
}

impl Program {
    /// Compiles a script. Files that it includes are added to `sources`.
    ///
    /// # Errors
    /// Returns every error that can be found without running it.
    pub fn script(
        sources: &mut Sources,
        source: &Source,
        settings: Settings,
        includes: &Includes<'_>,
    ) -> Result<Self, Diagnostics> {
        Self::compile(compilers(settings.dialect).0, sources, source, settings, includes)
    }

    /// Compiles one expression or condition. Running it gives [`Outcome::value`].
    ///
    /// # Errors
    /// Returns every error that can be found without running it.
    pub fn expression(source: &Source, settings: Settings) -> Result<Self, Diagnostics> {
        let compiler = compilers(settings.dialect).1;
        Self::compile(compiler, &mut Sources::new(), source, settings, &Includes::default())
    }

    fn compile(
        compiler: Compiler,
        sources: &mut Sources,
        source: &Source,
        settings: Settings,
        includes: &Includes<'_>,
    ) -> Result<Self, Diagnostics> {
        let trace = settings.explain.then(Trace::default);
        let mut compilation =
            Compilation { sources, settings: &settings, includes, trace, warnings: Vec::new() };
        let code = compiler(source, &mut compilation)?;
        let Compilation { trace, warnings, .. } = compilation;
        Ok(Self { code, settings, trace, warnings })
    }

    /// Faults in the source that were read past, such as a missing `)` at the end of a line.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Runs from fresh state, with the host's today as the data date.
    pub fn run(&self, host: &dyn Host) -> Outcome {
        self.execute(None, host)
    }

    /// Runs from fresh state, for one data date.
    pub fn run_for(&self, date: Date, host: &dyn Host) -> Outcome {
        self.execute(Some(date), host)
    }

    fn execute(&self, date: Option<Date>, host: &dyn Host) -> Outcome {
        let mut context = Context::new(host, &self.settings, date, self.trace.clone());
        let result = self.code.run(&mut context);
        let flushed = host.flush().map_err(|error| output_error(&error));
        Outcome { error: result.and(flushed).err(), ..context.outcome }
    }
}
