use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{Expr, ExprKind, Statement, StatementKind, UnaryOp};

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::Script;

pub(super) static RULE: Rule = Rule {
    name: "silent-failure",
    severity: Severity::Hint,
    summary: "A missing file ends the script with a plain `terminate`.",
    reason: "That counts as success, so a day without data goes unnoticed until the bill is \
        short.",
    advice: "if the file ought to be there, write `terminate with error`",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for statement in &script.statements {
        let StatementKind::If(chain) = &statement.kind else { continue };
        let if_missing = chain.arms.iter().filter(|arm| match &arm.condition.ungrouped().kind {
            ExprKind::Unary(UnaryOp::Not, test) => is_file_test(test),
            _ => false,
        });
        let ends_in_test = chain.arms.last().is_some_and(|arm| is_file_test(&arm.condition));
        let otherwise = chain.otherwise.iter().filter(|_| ends_in_test).map(|it| &it.body);
        for block in if_missing.map(|arm| &arm.body).chain(otherwise) {
            if let Some(Statement { kind: StatementKind::Terminate, span, .. }) = block.last() {
                findings
                    .add(RULE.at(*span, "the run counts as a success although a file is missing"));
            }
        }
    }
}

fn is_file_test(expr: &Expr) -> bool {
    matches!(&expr.ungrouped().kind, ExprKind::Call(name, _) if name.text == "FILE_EXISTS")
}
