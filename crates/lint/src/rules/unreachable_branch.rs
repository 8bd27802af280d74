use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::Findings;
use crate::outline::Outline;

pub(super) static RULE: Rule = Rule {
    name: "unreachable-branch",
    severity: Severity::Warning,
    summary: "The tests before a branch leave nothing for it.",
    reason: "The first test that holds wins. After a test for more than 100, one for more than \
        1000 is never reached by a value that passes it.",
    advice: "put the narrower test first, or remove this branch",
    check: Check::Any(check),
};

fn check(outline: &Outline, findings: &mut Findings<'_>) {
    for branch in &outline.dead_branches {
        let finding = RULE.at(branch.keyword, "this branch is never taken");
        findings.add(finding.with_related(branch.shadow, "this leaves nothing for it"));
    }
}
