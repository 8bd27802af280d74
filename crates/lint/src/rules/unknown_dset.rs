use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::Script;
use crate::transcript::facts::Kind;

pub(super) static RULE: Rule = Rule {
    name: "unknown-dset",
    severity: Severity::Error,
    summary: "A DSET is used that no path to the statement has made.",
    reason: "The statement fails. Often the name is misspelt, or its `import` is commented out.",
    advice: "`import` it first, or test `@DSET_EXISTS`",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    let mut has_said_none = false;
    for absence in script.facts.absent(Kind::Dset, true) {
        if !absence.name.is_empty() {
            findings.add(
                RULE.absent(absence, format!("there is no DSET {} here", quote(&absence.name))),
            );
        } else if !std::mem::replace(&mut has_said_none, true) {
            findings.add(
                RULE.absent(absence, "there is no DSET yet").with_help("`import` a file first"),
            );
        }
    }
}
