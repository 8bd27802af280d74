use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::StatementKind as Kind;

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::Script;

pub(super) static RULE: Rule = Rule {
    name: "repeated-statement",
    severity: Severity::Warning,
    summary: "The same statement stands twice in a row.",
    reason: "Either the second was meant to name something else, or its effect is applied \
        twice.",
    advice: "change the second, or remove it",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    let inner = script.statements.iter().flat_map(|statement| statement.kind.blocks());
    for pair in std::iter::once(script.top).chain(inner).flat_map(|block| block.windows(2)) {
        let may_repeat = match &pair[0].kind {
            // These differ in their blocks, or do more each time.
            Kind::If(_)
            | Kind::Where(_)
            | Kind::Service(_)
            | Kind::Services(_)
            | Kind::Import(_) => true,
            Kind::Print(_) | Kind::EventLog(_) | Kind::Replace(_) | Kind::Include(_) => true,
            kind @ Kind::Var(var) => kind
                .words()
                .iter()
                .flat_map(|(_, word)| word.variables())
                .any(|it| it.text == var.name.text),
            // Dividing again and again is how bytes become gigabytes, and seconds hours.
            kind @ (Kind::Calculate(_) | Kind::Set(_)) => kind
                .words()
                .iter()
                .any(|(_, it)| matches!(it.literal(), Some("1024" | "1000" | "60"))),
            _ => false,
        };
        let [first, second] = [&pair[0], &pair[1]].map(|it| script.sources.text(it.span).trim());
        if !may_repeat && first == second && !findings.explains(pair[1].span) {
            findings.add(RULE.at(pair[1].span, "this repeats the statement before it"));
        }
    }
}
