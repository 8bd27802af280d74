use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::outline::Outline;

pub(super) static RULE: Rule = Rule {
    name: "unknown-rule",
    severity: Severity::Warning,
    summary: "An `# ifwhere:` comment names no rule.",
    reason: "It silences nothing.",
    advice: "write `# ifwhere: allow` and the names that findings show in brackets, with commas \
        between them",
    check: Check::Any(check),
};

fn check(_: &Outline, findings: &mut Findings<'_>) {
    let unknown = std::mem::take(&mut findings.allowances.unknown);
    for (index, (name, span)) in unknown.into_iter().enumerate() {
        let known =
            Rule::all().map(Rule::name).filter(|_| index <= crate::limits::MAX_FINDINGS_PER_RULE);
        findings.add(
            RULE.at(span, format!("there is no rule {}", quote(&name))).suggesting(&name, known),
        );
    }
    for span in std::mem::take(&mut findings.allowances.malformed) {
        findings.add(RULE.at(span, "this comment allows no rule"));
    }
}
