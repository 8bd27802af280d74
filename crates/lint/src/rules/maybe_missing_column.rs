use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::Script;
use crate::transcript::facts::Kind;

pub(super) static RULE: Rule = Rule {
    name: "maybe-missing-column",
    severity: Severity::Warning,
    summary: "A column is used that some paths lack, or have only in another spelling.",
    reason: "The statement fails on those paths. Only the first such use of a column is \
        reported.",
    advice: "make the column on every path, or test `@COLUMN_EXISTS` first",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for absence in script.facts.first_absent(Kind::Column, false) {
        findings.add(
            RULE.absent(absence, format!("there may be no column {} here", quote(&absence.name))),
        );
    }
}
