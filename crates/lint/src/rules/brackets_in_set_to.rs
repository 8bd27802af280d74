use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{Set, SetValue, StatementKind};

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::Script;

pub(super) static RULE: Rule = Rule {
    name: "brackets-in-set-to",
    severity: Severity::Warning,
    summary: "`set a to [b]` stores the text `[b]`.",
    reason: "`to` takes text, so every cell gets the brackets and the name, not the other \
        column's value.",
    advice: "to copy a column, write `set a as b`; for text, add quotes",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for statement in &script.statements {
        let StatementKind::Set(Set { value: SetValue::Text(text), .. }) = &statement.kind else {
            continue;
        };
        let written = script.sources.text(text.span);
        if let Some(name) = written.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            let finding = RULE.at(text.span, format!("this stores the text {}", quote(written)));
            findings.add(
                finding.with_help(format!(
                    "to copy the column, write {}",
                    quote(format!("as {name}"))
                )),
            );
        }
    }
}
