use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::Script;
use crate::transcript::facts::Kind;

pub(super) static RULE: Rule = Rule {
    name: "unknown-column",
    severity: Severity::Error,
    summary: "A column is used after it was deleted, renamed or left out.",
    reason: "The statement fails, whatever the imported file holds. Columns that only the file \
        can supply are taken on trust.",
    advice: "keep the column until here, or `create column` it first",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for absence in script.facts.absent(Kind::Column, true) {
        findings
            .add(RULE.absent(absence, format!("there is no column {} here", quote(&absence.name))));
    }
}
