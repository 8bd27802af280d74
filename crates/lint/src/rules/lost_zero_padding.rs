use foldhash::HashMap;
use ifwhere_syntax::transcript::{BinaryOp, Expr, ExprKind, Piece, StatementKind, VarValue, Word};
use ifwhere_syntax::{Severity, Span};

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::Script;

pub(super) static RULE: Rule = Rule {
    name: "lost-zero-padding",
    severity: Severity::Warning,
    summary: "Arithmetic drops the leading zero of a day or month that is then joined into a \
        date or a path.",
    reason: "`04 - 1` is `3`, so the date comes out a digit short.",
    advice: "pad it again: `@PAD(2, ${day} - 1)`",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    // The variables whose latest value came from such arithmetic, and where that was.
    let mut unpadded = HashMap::<&str, Span>::default();
    for statement in &script.statements {
        for (_, word) in statement.kind.words() {
            for name in joined_variables(word) {
                if let Some(sum) = unpadded.remove(name) {
                    let finding =
                        RULE.at(sum, format!("{} loses its leading zero here", quote(name)));
                    findings
                        .add(finding.with_related(word.span, "and is joined to other text here"));
                }
            }
        }
        if let StatementKind::Var(var) = &statement.kind {
            unpadded.remove(&*var.name.text);
            if let VarValue::Computed(expr) | VarValue::Ambiguous(Some(expr), _) = &var.value
                && shifts_padded_number(script, expr.ungrouped())
            {
                unpadded.insert(&var.name.text, expr.span);
            }
        }
    }
}

fn shifts_padded_number(script: &Script<'_>, expr: &Expr) -> bool {
    let ExprKind::Chain(first, links) = &expr.kind else { return false };
    let has_zero = |text: &str| matches!(text.as_bytes(), [b'0', b'0'..=b'9']);
    matches!(links[0].op, BinaryOp::Add | BinaryOp::Subtract)
        && script.value(first).is_some_and(|value| {
            value.is_automatic("dataMonth")
                || value.is_automatic("dataDay")
                || value.known().is_some_and(has_zero)
        })
}

/// The variables that touch another part of a word, other than a space or a padding zero.
fn joined_variables(word: &Word) -> impl Iterator<Item = &str> {
    word.pieces.iter().enumerate().filter_map(|(index, piece)| {
        let Piece::Variable(name) = piece else { return None };
        let is_joined = match word.pieces[..index].last() {
            Some(Piece::Text(before)) => before != "0" && !before.ends_with([' ', '=']),
            Some(_) => true,
            None => matches!(word.pieces.get(1), Some(Piece::Variable(_))),
        };
        is_joined.then_some(name.text.as_str())
    })
}
