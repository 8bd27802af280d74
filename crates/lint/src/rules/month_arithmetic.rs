use foldhash::HashSet;
use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{BinaryOp, Expr, ExprKind, StatementKind};

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::{Script, comparison, literal};

pub(super) static RULE: Rule = Rule {
    name: "month-arithmetic",
    severity: Severity::Warning,
    summary: "A number is added to `${dataMonth}`, or taken from it, with no regard for the turn \
        of the year.",
    reason: "January less one is month 0, and December plus one is month 13, so one month a \
        year is billed wrongly.",
    advice: "take the month from a date: `@SUBSTR(@DTADD(${dataYear}${dataMonth}01, -1, MONTH), \
        5, 2)`",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    // A script that tests for the first or last month, or for one past it, has thought of this.
    let is_edge = |it: &Expr| number(it).is_some_and(|month| matches!(month, 0 | 1 | 12 | 13));
    let tests = script.comparisons().filter(|(_, _, right)| is_edge(right));
    let tested = tests.filter_map(|(left, ..)| literal(left)?.variables().next());
    let tested: HashSet<_> = tested.map(|name| name.text.as_str()).collect();
    if tested.contains("dataMonth") {
        return;
    }
    for statement in &script.statements {
        let roots = statement.kind.expressions();
        let whole = match &statement.kind {
            StatementKind::Var(var) if tested.contains(&*var.name.text) => continue,
            StatementKind::Var(_) | StatementKind::Set(_) => &roots[..],
            _ => &[],
        };
        let parts = roots.iter().flat_map(|root| root.walk()).flat_map(|part| match &part.kind {
            ExprKind::Call(name, arguments) if name.text == "PAD" => [arguments.get(1), None],
            _ => comparison(part).map_or([None; 2], |(left, _, right)| [Some(left), Some(right)]),
        });
        for sum in whole.iter().copied().chain(parts.flatten()).map(Expr::ungrouped) {
            if let ExprKind::Chain(first, links) = &sum.kind
                && let [link] = &links[..]
                && let Some(step @ 1..) = number(&link.operand)
                && script.value(first).is_some_and(|value| value.is_automatic("dataMonth"))
            {
                let message = match link.op {
                    BinaryOp::Add => format!("in December this gives month {}", 12 + step),
                    BinaryOp::Subtract => format!("in January this gives month {}", 1 - step),
                    _ => continue,
                };
                findings.add(RULE.at(sum.span, message));
            }
        }
    }
}

fn number(expr: &Expr) -> Option<i32> {
    literal(expr)?.literal()?.parse::<u8>().ok().map(i32::from)
}
