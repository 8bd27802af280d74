use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{ExprKind, Set, SetValue, StatementKind};

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::Script;

pub(super) static RULE: Rule = Rule {
    name: "single-quotes",
    severity: Severity::Warning,
    summary: "Text stands between single quotes.",
    reason: "Only `\"` quotes text. So `[Region] == 'eu'` looks for four characters, and finds \
        no row.",
    advice: "use double quotes; if the single ones are meant, put double ones around them",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    let operands = script.expressions.iter().filter_map(|expr| match &expr.kind {
        ExprKind::Literal(word) => Some(word),
        _ => None,
    });
    let stored = script.statements.iter().filter_map(|statement| match &statement.kind {
        StatementKind::Set(Set { value: SetValue::Text(word), .. }) => Some(word),
        _ => None,
    });
    for word in operands.chain(stored).filter(|word| !word.quoted) {
        if word.to_string().strip_prefix('\'').is_some_and(|rest| rest.ends_with('\'')) {
            findings.add(RULE.at(word.span, "these quotes are part of the text"));
        }
    }
}
