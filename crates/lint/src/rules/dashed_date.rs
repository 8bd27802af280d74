use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{BinaryOp, ExprKind};

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::{Script, unquoted};

pub(super) static RULE: Rule = Rule {
    name: "dashed-date",
    severity: Severity::Warning,
    summary: "A date with dashes has no quotes, or is compared with `${dataDate}`.",
    reason: "Without quotes, `2025-03-05` is a subtraction that gives 2017. With them it is text, \
        which `${dataDate}` never equals.",
    advice: "write `yyyyMMdd` for `${dataDate}` and the date functions; elsewhere, put the date \
        in quotes",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for expr in &script.expressions {
        if let ExprKind::Chain(_, links) = &expr.kind
            && links.iter().all(|link| link.op == BinaryOp::Subtract)
            && expr.span.range().len() == "yyyy-MM-dd".len()
            && expr
                .operands()
                .map(unquoted)
                .collect::<Option<Vec<_>>>()
                .is_some_and(|it| is_date(&it))
        {
            findings.add(RULE.at(expr.span, "this is a subtraction, not a date"));
        }
    }
    for (left, _, right) in script.comparisons() {
        for (one, other) in [(left, right), (right, left)] {
            if script.value(one).is_some_and(|it| it.is_automatic("dataDate"))
                && let Some(text) = script.value(other)
                && text.known().is_some_and(|it| is_date(&it.split('-').collect::<Vec<_>>()))
            {
                findings.add(RULE.at(other.span, "this has dashes, but `${dataDate}` has none"));
            }
        }
    }
}

fn is_date(parts: &[&str]) -> bool {
    parts.iter().map(|part| part.len()).eq([4, 2, 2])
        && parts.iter().all(|part| part.bytes().all(|byte| byte.is_ascii_digit()))
}
