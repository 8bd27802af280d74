use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::StatementKind as Kind;

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::Script;

pub(super) static RULE: Rule = Rule {
    name: "missing-time-columns",
    severity: Severity::Error,
    summary: "`aggregate daily` comes before any `timecolumns`.",
    reason: "It needs the start and the end of each row, so the statement fails.",
    advice: "mark the columns first, with `timecolumns START END`",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    if findings.has_unread_text() {
        return;
    }
    for placement in &script.facts.placements {
        match &placement.statement.kind {
            Kind::TimeColumns(Some(_)) => return,
            Kind::Aggregate(aggregate) if aggregate.daily => {
                let message = "`aggregate daily` needs time columns";
                findings.add(RULE.failure(placement.statement.span, message, placement.is_strict));
            }
            _ => {}
        }
    }
}
