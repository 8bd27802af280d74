//! Compiles a script or one expression into something that runs.

use ifwhere_syntax::transcript::{Expr, Parsed, Statement, parse_expression, parse_script};
use ifwhere_syntax::{Diagnostic, Diagnostics, Source, Sources};

use super::check;
use super::expr::Parts;
use super::machine::Machine;
use super::state::{Spellings, paths};
use crate::context::{Compilation, Context, Executable};
use crate::{Dialect, Includes};

/// Where `include` looks, below the home directory.
const SCRIPT_DIRECTORY: &str = "system/config/transcript";

/// Parses a script with its includes, and checks its calls and regexes.
///
/// This is the first half of [`Program::script`](crate::Program::script), for tools that want the tree.
pub fn parse(
    sources: &mut Sources,
    source: &Source,
    dialect: Dialect,
    includes: &Includes<'_>,
) -> Parsed {
    let mut parsed = parse_script(source, &mut |name| {
        let path = paths::resolve(includes.files()?, SCRIPT_DIRECTORY, name)?;
        includes.load(sources, &path)
    });
    check::script(&parsed.statements, dialect).all(|error| error.add_to(&mut parsed.diagnostics));
    parsed
}

struct Script {
    statements: Vec<Statement>,
    spellings: Spellings,
    parts: Parts,
}

pub(crate) fn compile_script(
    source: &Source,
    compilation: &mut Compilation<'_>,
) -> Result<Box<dyn Executable>, Diagnostics> {
    let Parsed { statements, diagnostics, .. } =
        parse(compilation.sources, source, compilation.settings.dialect, compilation.includes);
    let (errors, warnings): (Vec<_>, _) = diagnostics.into_iter().partition(Diagnostic::is_error);
    if !errors.is_empty() {
        return Err(errors.into());
    }
    compilation.warnings = warnings;
    let spellings = Spellings::of(Statement::walk(&statements).flat_map(|it| it.kind.words()));
    let parts = compilation.trace.as_mut().map(|trace| Parts::of_script(&statements, trace));
    Ok(Box::new(Script { statements, spellings, parts: parts.unwrap_or_default() }))
}

impl Executable for Script {
    fn run(&self, context: &mut Context<'_>) -> Result<(), Diagnostic> {
        Machine::new(context, &self.spellings, &self.parts).run_script(&self.statements)
    }
}

/// One checked expression, as `eval` and `filter` take it.
pub(super) struct Lone {
    pub(super) expr: Expr,
    pub(super) spellings: Spellings,
    parts: Parts,
}

impl Lone {
    pub(super) fn new(source: &Source, dialect: Dialect) -> Result<Self, Diagnostics> {
        let expr = parse_expression(source)?;
        let mut errors = Vec::new();
        check::expression(&expr, dialect).all(|error| error.add_to(&mut errors));
        if !errors.is_empty() {
            return Err(errors.into());
        }
        Ok(Self { spellings: Spellings::of(expr.words()), expr, parts: Parts::default() })
    }
}

pub(crate) fn compile_expression(
    source: &Source,
    compilation: &mut Compilation<'_>,
) -> Result<Box<dyn Executable>, Diagnostics> {
    let mut lone = Lone::new(source, compilation.settings.dialect)?;
    if let Some(trace) = &mut compilation.trace {
        lone.parts = Parts::of_expression(&lone.expr, trace);
    }
    Ok(Box::new(lone))
}

impl Executable for Lone {
    fn run(&self, context: &mut Context<'_>) -> Result<(), Diagnostic> {
        let (headings, cells): (Vec<_>, Vec<_>) = context.settings.columns.iter().cloned().unzip();
        let mut machine = Machine::new(context, &self.spellings, &self.parts);
        machine.state.loose_row = headings;
        let value = machine.evaluate_on_loose_row(&self.expr, &cells)?;
        context.outcome.value = Some(value.to_string());
        Ok(())
    }
}
