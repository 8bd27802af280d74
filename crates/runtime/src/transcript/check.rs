//! Faults that the grammar allows but that can be seen before anything runs.

use ifwhere_semantics::transcript::{Function, Regex};
use ifwhere_syntax::transcript::{Expr, ExprKind, Name, Role, Statement, Word};
use ifwhere_syntax::{Code, Diagnostic};

use super::problems::diagnose;
use crate::Dialect;

/// Every wrong call and malformed regex in a script, also in branches that are never taken.
pub(super) fn script(
    statements: &[Statement],
    dialect: Dialect,
) -> impl Iterator<Item = Diagnostic> {
    Statement::walk(statements).flat_map(move |Statement { kind, .. }| {
        let calls = kind.expressions().into_iter().flat_map(move |expr| calls(expr, dialect));
        calls.chain(regexes(kind.words()))
    })
}

/// Every wrong call and malformed regex in an expression.
pub(super) fn expression(expr: &Expr, dialect: Dialect) -> impl Iterator<Item = Diagnostic> {
    calls(expr, dialect).chain(regexes(expr.words()))
}

fn calls(expr: &Expr, dialect: Dialect) -> impl Iterator<Item = Diagnostic> {
    expr.walk().filter_map(move |expr| match &expr.kind {
        ExprKind::Call(name, arguments) => {
            function(name, arguments.len(), dialect).err().map(|error| error.at(expr.span))
        }
        _ => None,
    })
}

fn regexes(words: Vec<(Role, &Word)>) -> impl Iterator<Item = Diagnostic> {
    words.into_iter().filter(|(role, _)| *role == Role::Regex).filter_map(|(_, word)| {
        Regex::new(word.literal()?).err().map(|error| diagnose(error).at(word.span))
    })
}

/// The function that a call with `count` arguments stands for.
pub(super) fn function(
    name: &Name,
    count: usize,
    dialect: Dialect,
) -> Result<&'static Function, Diagnostic> {
    let is_available =
        |function: &Function| dialect != Dialect::CloudCheckr || function.in_cloudcheckr();
    let unknown = |message| Diagnostic::error(Code::UNKNOWN_FUNCTION, message).at(name.span);
    let written = format!("@{}", name.text);
    match Function::find(&name.text) {
        Some(function) if is_available(function) => {
            function.check_arity(count).map(|()| function).map_err(|error| {
                diagnose(error).with_help(format!("write `{}`", function.signature()))
            })
        }
        Some(_) => Err(unknown(format!("CloudCheckr has no function `{written}`"))
            .with_help("only Exivity has it; that is `--dialect transcript`")),
        None => {
            let known = Function::all().filter(|function| is_available(function));
            let known: Vec<_> = known.map(|function| format!("@{}", function.name())).collect();
            Err(unknown(format!("there is no function `{written}`"))
                .with_help(format!("the functions are {}", known.join(", ")))
                .suggesting(&written, &known))
        }
    }
}
