use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::Script;
use crate::transcript::facts::Kind;

pub(super) static RULE: Rule = Rule {
    name: "unknown-variable",
    severity: Severity::Warning,
    summary: "A variable is read before anything sets it.",
    reason: "In Transcript the run fails unless the environment or `--var` supplies it, so this \
        is a warning. In LDPL and langur it is an error.",
    advice: "set it first with `var`; if it comes from the environment, give `check` a `--var` \
        for it",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for absence in script.facts.first_absent(Kind::Variable, true) {
        findings
            .add(RULE.absent(absence, format!("nothing has set {} here", quote(&absence.name))));
    }
}
