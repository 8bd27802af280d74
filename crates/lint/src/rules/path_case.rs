use foldhash::HashMap;
use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::Script;

pub(super) static RULE: Rule = Rule {
    name: "path-case",
    severity: Severity::Warning,
    summary: "One path is written in two letter cases.",
    reason: "They are one file on Windows, but can be two elsewhere.",
    advice: "spell the path the same way everywhere",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    let mut first_spellings = HashMap::default();
    for file in &script.facts.files {
        let clash = file.normal_paths().find_map(|path| {
            let (first, span) =
                first_spellings.entry(path.to_lowercase()).or_insert((path.clone(), file.span));
            (*first != path && *span != file.span).then_some(*span)
        });
        if let Some(first) = clash {
            let finding =
                RULE.at(file.span, "this path differs from an earlier one only in letter case");
            findings.add(finding.with_related(first, "the earlier one"));
        }
    }
}
