use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::Script;

pub(super) static RULE: Rule = Rule {
    name: "unreachable-code",
    severity: Severity::Warning,
    summary: "A statement comes after `terminate` on every path.",
    reason: "It never runs. A `terminate` left over from debugging keeps a whole day from being \
        billed.",
    advice: "remove the `terminate`, or what follows it",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for &statement in &script.facts.dead_code {
        findings.add(RULE.at(statement, "the script always ends before this statement"));
    }
}
