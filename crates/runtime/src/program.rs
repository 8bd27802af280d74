//! The one way in to every dialect: compile, then run.

use std::fmt;

use ifwhere_syntax::{Diagnostic, Diagnostics, Source, Sources};
use jiff::civil::Date;

use crate::context::{Compilation, Context, Executable};
use crate::host::Host;
use crate::trace::Trace;
use crate::{Dialect, Includes, Outcome, Settings};

/// A checked script or expression. It can run many times, and from many threads.
pub struct Program {
    code: Box<dyn Executable>,
    settings: Settings,
    trace: Option<Trace>,
    warnings: Vec<Diagnostic>,
}

impl fmt::Debug for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Program").field("settings", &self.settings).finish_non_exhaustive()
    }
}

type Compiler = fn(&Source, &mut Compilation<'_>) -> Result<Box<dyn Executable>, Diagnostics>;

/// A dialect's compilers: one for a script, one for an expression.
fn compilers(dialect: Dialect) -> (Compiler, Compiler) {
    match dialect {
        Dialect::Transcript | Dialect::CloudCheckr => {
            (crate::transcript::compile_script, crate::transcript::compile_expression)
        }
        Dialect::Ldpl => (crate::ldpl::compile_script, crate::ldpl::compile_expression),
        Dialect::Langur => (crate::langur::compile_script, crate::langur::compile_expression),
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
        let flushed = context.flush();
        Outcome { error: result.and(flushed).err(), ..context.outcome }
    }
}
