//! The statements that touch no DSET: `var`, `option`, `environment` and output.

use ifwhere_semantics::transcript::Decimal;
use ifwhere_syntax::transcript::{Expr, ExprKind, SetOption, Setting, Var, VarValue, Word};
use ifwhere_syntax::{Code, Diagnostic};

use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::{quote, unsupported};

pub(super) fn var(machine: &mut Machine<'_, '_>, Var { name, value, .. }: &Var) -> Result {
    let value = match value {
        VarValue::Computed(expr) => compute(machine, expr)?,
        VarValue::Ambiguous(Some(expr), _) if is_numeric(machine, expr)? => compute(machine, expr)?,
        VarValue::Ambiguous(_, word) => {
            let text = machine.text(word)?;
            let message =
                format!("{} is kept as text; the vendor's engine may compute it", quote(&text));
            let warning = Diagnostic::warning(Code::new("unquoted-text"), message);
            machine.context.warn(warning.at(word.span).with_help("put it in quotes"), 1);
            text
        }
        VarValue::Text(word) => machine.text(word)?,
        _ => return Err(unsupported()),
    };
    machine.variables.set(&name.text, value)
}

fn is_numeric(machine: &mut Machine<'_, '_>, expr: &Expr) -> Result<bool> {
    for part in expr.walk() {
        match &part.kind {
            ExprKind::Literal(word) if Decimal::parse(&machine.text(word)?).is_none() => {
                return Ok(false);
            }
            ExprKind::Column(_) | ExprKind::Regex(_) => return Ok(false),
            _ => {}
        }
    }
    Ok(true)
}

fn compute(machine: &mut Machine<'_, '_>, expr: &Expr) -> Result<String> {
    let node = machine.compile(expr, |_, _, _| {
        Err(Diagnostic::error(
            Code::MISPLACED,
            "a variable holds one value, but a column has one a row",
        )
        .with_help("compute it for each row with `set COLUMN = ...`"))
    })?;
    machine.evaluate(&node, &[], |evaluator, node| {
        evaluator.value(node).map(|value| value.to_string())
    })
}

pub(super) fn option(
    machine: &mut Machine<'_, '_>,
    SetOption { name, value, .. }: &SetOption,
) -> Result {
    match name.read(&machine.text(value)?).map_err(|error| error.at(value.span))? {
        Setting::Delimiter('.') => {
            machine.warn(
                "ignored-option",
                "`.` cannot be the delimiter; this is ignored".to_owned(),
                1,
            );
        }
        setting => machine.state.options.set(setting),
    }
    Ok(())
}

pub(super) fn environment(machine: &mut Machine<'_, '_>, name: &Word) -> Result {
    let text = machine.text(name)?;
    machine.variables.choose_environment(text, &machine.state).map_err(|error| error.at(name.span))
}

pub(super) fn print(machine: &mut Machine<'_, '_>, words: &[Word]) -> Result {
    let line = machine.text(&Word::join(words))? + "\n";
    machine.context.print(&line)
}

pub(super) fn event_log(machine: &mut Machine<'_, '_>, words: &[Word]) -> Result {
    let line = machine.text(&Word::join(words))?;
    if machine.state.options.logs_events {
        machine.context.host.log(&line);
    }
    Ok(())
}
