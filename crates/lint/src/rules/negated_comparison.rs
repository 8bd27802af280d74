use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{ExprKind, UnaryOp};

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::{Script, compares};

pub(super) static RULE: Rule = Rule {
    name: "negated-comparison",
    severity: Severity::Warning,
    summary: "`!` applies only to the left side of a comparison.",
    reason: "`!a == b` compares `!a`, which is 0 or 1, with `b`.",
    advice: "write `a != b`, or put the whole comparison in parentheses after the `!`",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for expr in &script.expressions {
        if let ExprKind::Chain(first, links) = &expr.kind
            && compares(links[0].op)
            && matches!(first.kind, ExprKind::Unary(UnaryOp::Not, _))
        {
            findings.add(RULE.at(first.span, "`!` applies to this value, not to the comparison"));
        }
    }
}
