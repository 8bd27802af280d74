use foldhash::HashSet;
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
    let mut seen = HashSet::default();
    for absence in script.facts.absent(Kind::Column, false).filter(|it| seen.insert(&it.name)) {
        findings.add(
            RULE.absent(absence, format!("there may be no column {} here", quote(&absence.name))),
        );
    }
}
