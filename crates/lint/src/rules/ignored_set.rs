use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{Operand, SetValue, StatementKind, Word};

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::Script;
use crate::transcript::facts::{Content, Fill, Overwrite};

pub(super) static RULE: Rule = Rule {
    name: "ignored-set",
    severity: Severity::Warning,
    summary: "A `set` or `calculate` cannot change anything, because `option overwrite` is off.",
    reason: "With overwrite off only blank cells are filled. The statement is passed over \
        without a word, and the old values are billed.",
    advice: "write `option overwrite = yes` before it",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for fill in &script.facts.fills {
        let Overwrite::Off(option) = fill.overwrite else { continue };
        let at = |message| {
            RULE.at(fill.statement.span, message)
                .with_related(option, "overwrite is turned off here")
        };
        if let Content::Filled(cause) = fill.content {
            findings.add(
                at("this changes nothing").with_related(cause, "so these cells are not blank"),
            );
        } else if is_clearing(fill) {
            findings.add(at("this cannot clear a cell"));
        } else if reads_itself(fill) {
            findings.add(at("this changes only the cells that are blank"));
        }
    }
}

fn is_clearing(fill: &Fill<'_>) -> bool {
    let StatementKind::Set(set) = &fill.statement.kind else { return false };
    matches!(&set.value, SetValue::Text(text) if text.literal() == Some(""))
}

fn reads_itself(fill: &Fill<'_>) -> bool {
    let is_target =
        |name: &Word| name.literal().is_some() && name.literal() == fill.column.literal();
    match &fill.statement.kind {
        StatementKind::Calculate(it) => [&it.left, &it.right]
            .iter()
            .any(|it| matches!(it, Operand::Column(name) if is_target(name))),
        kind => kind.expressions().iter().any(|expr| expr.columns().any(is_target)),
    }
}
