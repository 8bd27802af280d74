use ifwhere_semantics::transcript::{ErrorKind, Function, Notes, Value};
use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{Expr, ExprKind};
use jiff::ZonedDateTime;

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::Script;

pub(super) static RULE: Rule = Rule {
    name: "invalid-date",
    severity: Severity::Error,
    summary: "A date function is given a constant that is no date, or no unit of time.",
    reason: "The call fails whatever its other arguments are.",
    advice: "write a date as `yyyyMMdd`, and a unit as `YEARS`, `MONTHS`, `DAYS`, `HOURS`, \
        `MINUTES` or `SECONDS`",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for placement in &script.facts.placements {
        for expr in placement.statement.kind.expressions().into_iter().flat_map(Expr::walk) {
            if let ExprKind::Call(name, arguments) = &expr.kind
                && let Some(message) = fault(script, &name.text, arguments)
            {
                findings.add(RULE.failure(expr.span, message, placement.is_strict));
            }
        }
    }
}

/// Makes the call, with a sound stand-in for each argument that is not constant.
fn fault(script: &Script<'_>, name: &str, arguments: &[Expr]) -> Option<String> {
    let stand_ins: &[&str] = match name {
        "DATEADD" | "DTADD" => &["50000101", "0", "DAY"],
        "DATEDIFF" => &["50000101", "50000101"],
        _ => return None,
    };
    let function = Function::find(name).filter(|it| it.check_arity(arguments.len()).is_ok())?;
    let value = |(argument, stand_in): (&Expr, &&str)| {
        let text = script.value(argument);
        let text = text.as_ref().and_then(|it| it.constant()).unwrap_or(stand_in);
        Value::Word(text.to_owned().into())
    };
    let mut values: Vec<_> = arguments.iter().zip(stand_ins).map(value).collect();
    let error = function.call(&mut values, &ZonedDateTime::default(), &mut Notes::none()).err()?;
    matches!(error.kind(), ErrorKind::Date(_)).then(|| error.to_string())
}
