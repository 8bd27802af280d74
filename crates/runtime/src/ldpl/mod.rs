//! LDPL: a checker that lowers the tree to flat [instructions](code), and a machine that runs them.
//!
//! Flat code lets `GOTO` enter any block, and keeps calls off the native stack.

mod builtins;
mod code;
mod compile;
mod load;
mod machine;

use ifwhere_semantics::ldpl::{Error, Rules};
use ifwhere_syntax::ldpl::{Type, Version, parse_expression};
use ifwhere_syntax::{Code, Diagnostic, Diagnostics, Source};

use crate::context::{Compilation, Executable};
use crate::problems::DIVISION_BY_ZERO;
use compile::Compiler;

const UNKNOWN_LABEL: Code = Code::new("unknown-label");
const INDEX_OUT_OF_RANGE: Code = Code::new("index-out-of-range");
const END_OF_INPUT: Code = Code::new("end-of-input");

pub(crate) fn compile_script(
    source: &Source,
    compilation: &mut Compilation<'_>,
) -> Result<Box<dyn Executable>, Diagnostics> {
    let (files, errors) = load::with_includes(source, compilation)?;
    let version = files.last().map(|main| main.program.version).unwrap_or_default();
    let rules = if version == Version::V4 { Rules::V4 } else { Rules::V5 };
    let mut compiler = Compiler::new(source, rules, compilation, errors);
    compiler.program(&files);
    Ok(Box::new(compiler.finish()?))
}

/// An expression has no header to tell its version, so it gets the rules of the documented one.
pub(crate) fn compile_expression(
    source: &Source,
    compilation: &mut Compilation<'_>,
) -> Result<Box<dyn Executable>, Diagnostics> {
    let expression = parse_expression(source)?;
    let mut compiler = Compiler::new(source, Rules::V4, compilation, Vec::new());
    compiler.expression(&expression);
    Ok(Box::new(compiler.finish()?))
}

/// The type of `ARGV`, of the keys of a map, and of what `SPLIT` makes.
fn text_list() -> Type {
    Type::List(Box::new(Type::Text))
}

/// Words the failure of an operation on values.
#[cold]
fn failure(error: Error) -> Diagnostic {
    let message = error.to_string();
    match error {
        Error::DivisionByZero => Diagnostic::error(DIVISION_BY_ZERO, message)
            .with_help("test the divisor with `IF` first"),
        Error::OutOfRange { .. } => Diagnostic::error(INDEX_OUT_OF_RANGE, message)
            .with_help("indexes start at 0; compare with the result of `GET LENGTH OF` first"),
        Error::NumberTooLarge | Error::TextTooLong => {
            Diagnostic::error(Code::LIMIT, message).with_help("look for a loop that never ends")
        }
        Error::NotFinite => Diagnostic::error(Code::INVALID_VALUE, message),
    }
}
