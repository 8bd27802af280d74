use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::StatementKind;

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::Script;
use crate::transcript::facts::Content;

pub(super) static RULE: Rule = Rule {
    name: "dates-as-time-columns",
    severity: Severity::Warning,
    summary: "`timecolumns` marks a column of `yyyyMMdd` dates.",
    reason: "Time columns hold epoch seconds, so 20250305 is a moment in August 1970.",
    advice: "make the time columns with a `timestamp` that has no `format yyyymmdd`",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for statement in &script.statements {
        let StatementKind::TimeColumns(Some(pair)) = &statement.kind else { continue };
        let dates = [&pair.from, &pair.to].into_iter().find_map(|name| {
            match script.facts.contents.get(&name.span) {
                Some(&Content::Dates(made)) => Some((name, made)),
                _ => None,
            }
        });
        if let Some((name, made)) = dates {
            let message = format!("{} holds dates, not epoch seconds", quote(name));
            findings.add(RULE.at(name.span, message).with_related(made, "it is made here"));
        }
    }
}
