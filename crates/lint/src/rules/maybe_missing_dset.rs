use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::Script;
use crate::transcript::facts::Kind;

pub(super) static RULE: Rule = Rule {
    name: "maybe-missing-dset",
    severity: Severity::Warning,
    summary: "A DSET is used that only some paths have made.",
    reason: "The script works on most days, and fails on the day that the other branch is \
        taken. Only the first such use of a DSET is reported.",
    advice: "put this inside `if (@DSET_EXISTS(...))`, or `terminate` where the DSET is not \
        made",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for absence in script.facts.first_absent(Kind::Dset, false) {
        let message = match absence.name.as_str() {
            "" => "on some paths there is no DSET yet".to_owned(),
            name => format!("on some paths there is no DSET {} here", quote(name)),
        };
        findings.add(RULE.absent(absence, message));
    }
}
