use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{Expr, Word};

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::facts::Content;
use crate::transcript::{Script, column, comparison, literal};

pub(super) static RULE: Rule = Rule {
    name: "not-found-without-default",
    severity: Severity::Warning,
    summary: "A column is tested for `EXIVITY_NOT_FOUND` after a `correlate` with no `default`.",
    reason: "A row whose key is not found gets a blank, so the test misses exactly the rows \
        that it is there for.",
    advice: "add `default EXIVITY_NOT_FOUND` to the `correlate`, or test for `\"\"`",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for root in script.statements.iter().flat_map(|statement| statement.kind.expressions()) {
        if compared_with(root, "").next().is_some() {
            continue;
        }
        for (test, name) in compared_with(root, "EXIVITY_NOT_FOUND") {
            if let Some(&Content::LookedUp(lookup)) = script.facts.contents.get(&name.span) {
                let message = format!("{} is blank where the key was not found", quote(name));
                findings
                    .add(RULE.at(test.span, message).with_related(lookup, "this gives no default"));
            }
        }
    }
}

/// Each comparison of a column with `text`, and that column.
fn compared_with<'e>(root: &'e Expr, text: &str) -> impl Iterator<Item = (&'e Expr, &'e Word)> {
    root.walk().filter_map(move |test| {
        let (left, _, right) = comparison(test)?;
        let (name, value) = column(left).zip(literal(right)).or(column(right).zip(literal(left)))?;
        (value.literal() == Some(text)).then_some((test, name))
    })
}
