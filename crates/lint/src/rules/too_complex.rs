use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::Findings;
use crate::outline::Outline;

pub(super) static RULE: Rule = Rule {
    name: "too-complex",
    severity: Severity::Hint,
    summary: "The script is too large, or has too many interlocking branches, to be followed to \
        its end.",
    reason: "From that place on, only the rules that look at one statement at a time apply.",
    advice: "split the script into smaller ones",
    check: Check::Any(check),
};

fn check(outline: &Outline, findings: &mut Findings<'_>) {
    if let Some(span) = outline.given_up {
        findings.add(RULE.at(span, "names and conditions are not followed past this point"));
    }
}
