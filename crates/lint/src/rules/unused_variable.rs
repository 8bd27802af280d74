use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::outline::Outline;

pub(super) static RULE: Rule = Rule {
    name: "unused-variable",
    severity: Severity::Warning,
    summary: "A variable is never used.",
    reason: "Changing it has no effect, and its use may be misspelt. Variables of included \
        files are left alone.",
    advice: "remove it, or use it where it was meant to be used",
    check: Check::Any(check),
};

fn check(outline: &Outline, findings: &mut Findings<'_>) {
    for (name, span) in &outline.unused {
        findings.add(RULE.at(*span, format!("{} is never used", quote(name))));
    }
}
