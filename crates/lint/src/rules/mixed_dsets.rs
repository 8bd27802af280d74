use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::Script;

pub(super) static RULE: Rule = Rule {
    name: "mixed-dsets",
    severity: Severity::Error,
    summary: "One statement or `where` block uses columns of two DSETs.",
    reason: "Their rows do not correspond, so the statement fails.",
    advice: "bring the column over with `correlate` first",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for stray in &script.facts.strays {
        let (found, wanted) = (quote(&stray.found), quote(&stray.wanted));
        let message = format!("this column is in {found}, but the rows are those of {wanted}");
        findings.add(RULE.failure(stray.span, message, stray.is_strict));
    }
}
