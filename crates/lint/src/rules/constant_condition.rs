use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::Findings;
use crate::outline::Outline;

pub(super) static RULE: Rule = Rule {
    name: "constant-condition",
    severity: Severity::Warning,
    summary: "A condition is always true, or always false.",
    reason: "Its block runs for everything or for nothing. A variable that is set to a constant \
        outside any branch is a setting, and is taken to hold anything; `@DSET_EXISTS` and \
        `@COLUMN_EXISTS` are taken as precautions; a loop may be endless.",
    advice: "check the values, and any mix-up of \"and\" with \"or\"; or remove the test",
    check: Check::Any(check),
};

fn check(outline: &Outline, findings: &mut Findings<'_>) {
    for constant in &outline.constants {
        if !findings.explains(constant.condition) {
            findings.add(RULE.at(
                constant.condition,
                format!("this condition is always {} here", constant.value),
            ));
        }
    }
}
