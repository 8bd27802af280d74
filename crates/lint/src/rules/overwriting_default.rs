use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{Set, SetValue, Setting, StatementKind};

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::Script;
use crate::transcript::facts::{Content, Overwrite};

pub(super) static RULE: Rule = Rule {
    name: "overwriting-default",
    severity: Severity::Hint,
    summary: "A constant replaces every value of an imported column.",
    reason: "Such a `set` is often meant to fill the blanks, but overwrite is on unless it is \
        turned off. A script that switches the option both ways is taken to mean it.",
    advice: "to fill only the blanks, write `option overwrite = no` before it",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    let sets = |wanted| {
        script.statements.iter().any(|statement| {
            let StatementKind::Option(it) = &statement.kind else { return false };
            it.value
                .literal()
                .is_some_and(|value| it.name.read(value) == Ok(Setting::Overwrite(wanted)))
        })
    };
    if sets(true) && sets(false) {
        return;
    }
    for fill in
        script.facts.fills.iter().filter(|it| it.is_on_all_rows && it.overwrite == Overwrite::On)
    {
        if let StatementKind::Set(Set { value: SetValue::Text(text), .. }) = &fill.statement.kind
            && matches!(fill.content, Content::Imported | Content::LookedUp(_))
            && text.literal() != Some("")
        {
            let message =
                format!("this replaces every value of {}, not only the blanks", quote(fill.column));
            findings.add(RULE.at(fill.statement.span, message));
        }
    }
}
