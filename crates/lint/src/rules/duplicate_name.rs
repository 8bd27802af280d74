use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::Script;
use crate::transcript::facts::Kind;

pub(super) static RULE: Rule = Rule {
    name: "duplicate-name",
    severity: Severity::Error,
    summary: "A DSET or column is made when it already exists; in LDPL and langur, a name is \
        declared twice.",
    reason: "The second statement fails.",
    advice: "choose another name, or delete the first one",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for clash in &script.facts.clashes {
        let kind = if clash.kind == Kind::Dset { "DSET" } else { "column" };
        let message = format!("there is already a {kind} {}", quote(&clash.name));
        let finding = RULE.failure(clash.span, message, clash.is_strict);
        findings.add(finding.with_related(clash.earlier, "it is made here"));
    }
}
