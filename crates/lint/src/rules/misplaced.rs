use foldhash::HashSet;
use ifwhere_syntax::transcript::{BinaryOp, Expr, ExprKind, StatementKind as Kind, Var, VarValue};
use ifwhere_syntax::{Severity, Span};

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::Script;
use crate::transcript::facts::{Placement, Selector};

pub(super) static RULE: Rule = Rule {
    name: "misplaced",
    severity: Severity::Error,
    summary: "A statement stands where it is not allowed.",
    reason: "Only statements that work row by row may stand inside `where`, or inside an `if` \
        on columns. `delete rows`, `copy rows` and `move rows` may stand nowhere else, and \
        `var` cannot read a column.",
    advice: "move it before or after the block",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    let wavering = wavering_keywords(script);
    for &Placement { statement, selector, is_strict } in &script.facts.placements {
        let fail = |span, message| RULE.failure(span, message, is_strict);
        match (&statement.kind, selector) {
            (Kind::Var(Var { value: VarValue::Computed(expr), .. }), _) => {
                if let Some(name) = expr.columns().next() {
                    let finding =
                        fail(name.span, "a variable holds one value, but a column has one a row");
                    findings
                        .add(finding.with_help("compute it for each row with `set COLUMN = ...`"));
                }
            }
            (Kind::DeleteRows | Kind::CopyRows(_) | Kind::MoveRows(_), None) => {
                let finding = fail(statement.span, "this statement needs rows to work on");
                findings.add(finding.with_help("put it inside `where (...) { ... }`"));
            }
            // An `if` skips a block that gets no row, so it can guard an end.
            (
                Kind::Terminate | Kind::TerminateWithError,
                Some(Selector { is_where: false, .. }),
            ) => {}
            (kind, Some(Selector { keyword, .. })) if !kind.is_allowed_in_where() => {
                let finding = fail(statement.span, "this statement does not work row by row");
                let is_sure = !wavering.contains(&keyword);
                let finding =
                    if is_sure { finding } else { finding.with_severity(Severity::Warning) };
                findings.add(finding.with_related(keyword, "this block is for some rows only"));
            }
            _ => {}
        }
    }
}

/// The keywords of each `if` that divides the rows only in some runs, because a test without
/// columns may settle it first, as in `@COLUMN_EXISTS(Tax) && [Tax] > 0`.
fn wavering_keywords(script: &Script<'_>) -> HashSet<Span> {
    let may_settle = |expr: &Expr| {
        matches!(&expr.kind, ExprKind::Chain(first, links)
            if matches!(links[0].op, BinaryOp::And | BinaryOp::Or) && first.columns().next().is_none())
    };
    let mut keywords = HashSet::default();
    for statement in &script.statements {
        if let Kind::If(chain) = &statement.kind
            && chain.arms.iter().any(|arm| arm.condition.walk().any(may_settle))
        {
            keywords.extend(chain.arms.iter().map(|arm| arm.keyword));
            keywords.extend(chain.otherwise.as_ref().map(|last| last.keyword));
        }
    }
    keywords
}
