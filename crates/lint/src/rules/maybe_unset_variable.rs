use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::Script;
use crate::transcript::facts::Kind;

pub(super) static RULE: Rule = Rule {
    name: "maybe-unset-variable",
    severity: Severity::Warning,
    summary: "A variable is read that only some paths have set.",
    reason: "On the other paths the run fails, or uses a global of the same name.",
    advice: "give it a value before the `if`, or in every branch",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for absence in script.facts.first_absent(Kind::Variable, false) {
        findings.add(
            RULE.absent(absence, format!("{} is set on some paths only", quote(&absence.name))),
        );
    }
}
