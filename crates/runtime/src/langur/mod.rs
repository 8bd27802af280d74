//! langur: `compile` turns the syntax tree into `code`, in which names are slots, and `run` walks it.

mod code;
mod compile;
mod run;

use ifwhere_semantics::langur::{Fault, FaultKind, with_fresh_allowance};
use ifwhere_syntax::{Code, Diagnostic, Diagnostics, Source};

use self::code::{Program, Purpose};
use crate::context::{Compilation, Context, Executable};
use crate::problems::DIVISION_BY_ZERO;

const ASSIGNMENT_TO_CONSTANT: Code = Code::new("assignment-to-constant");
const INVALID_INDEX: Code = Code::new("invalid-index");
const UNCAUGHT_EXCEPTION: Code = Code::new("uncaught-exception");

/// The stack that compiling or running may use between two looks at what is left. It covers
/// printing the deepest value and building the deepest regex, in a debug build.
const STACK_RESERVE: usize = 1 << 20;

/// The size of each further piece of stack.
const STACK_SEGMENT: usize = 8 << 20;

type Compiled = Result<Box<dyn Executable>, Diagnostics>;

pub(crate) fn compile_script(source: &Source, compilation: &mut Compilation<'_>) -> Compiled {
    compile_for(Purpose::Script, source, compilation)
}

/// Any program will do: the result is the printed form of its last value.
pub(crate) fn compile_expression(source: &Source, compilation: &mut Compilation<'_>) -> Compiled {
    compile_for(Purpose::Expression, source, compilation)
}

fn compile_for(purpose: Purpose, source: &Source, compilation: &mut Compilation<'_>) -> Compiled {
    let (script, errors) = ifwhere_syntax::langur::parse(source);
    Ok(Box::new(with_fresh_allowance(|| compile::program(&script, errors, purpose, compilation))?))
}

impl Executable for Program {
    fn run(&self, context: &mut Context<'_>) -> Result<(), Diagnostic> {
        with_fresh_allowance(|| run::program(self, context))
    }
}

fn diagnose(fault: &Fault) -> Diagnostic {
    let code = match fault.kind() {
        FaultKind::Type | FaultKind::ArgumentType => Code::TYPE,
        FaultKind::ArgumentCount => Code::ARGUMENT_COUNT,
        FaultKind::DivisionByZero => DIVISION_BY_ZERO,
        FaultKind::Index => INVALID_INDEX,
        FaultKind::Regex => Code::INVALID_REGEX,
        FaultKind::Unsupported => Code::UNSUPPORTED,
        FaultKind::Limit => Code::LIMIT,
        FaultKind::Value | FaultKind::Interrupted => Code::INVALID_VALUE,
    };
    let error = Diagnostic::error(code, fault.to_string());
    match fault.help() {
        Some(help) => error.with_help(help),
        None => error,
    }
}
