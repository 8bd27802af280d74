use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{BinaryOp, ExprKind};

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::{Script, literal};

pub(super) static RULE: Rule = Rule {
    name: "date-arithmetic",
    severity: Severity::Warning,
    summary: "Days are added to `${dataDate}`, or taken from it, as if it were a number.",
    reason: "20250301 less one is 20250300, so the result is wrong wherever a month ends.",
    advice: "write `@DATEADD(${dataDate}, -1)`",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for expr in &script.expressions {
        if let ExprKind::Chain(first, links) = &expr.kind
            && let [link] = &links[..]
            && matches!(link.op, BinaryOp::Add | BinaryOp::Subtract)
            && script.value(first).is_some_and(|value| value.is_automatic("dataDate"))
            && let Some(days) = literal(&link.operand).and_then(|word| word.literal())
            // A larger number changes the month or the year.
            && matches!(days.parse::<u8>(), Ok(1..100))
        {
            findings.add(RULE.at(expr.span, "this does not carry over into another month"));
        }
    }
}
