//! Lists a script's conditions in the trace, and remembers which piece of source is which part.

use foldhash::HashMap;
use ifwhere_syntax::Span;
use ifwhere_syntax::transcript::{BinaryOp, Expr, ExprKind, Statement, StatementKind};

use crate::trace::{PartId, Trace, Way};

/// The parts that get a probe. Empty unless the program is explained.
#[derive(Debug, Default)]
pub(crate) struct Parts(HashMap<Span, PartId>);

impl Parts {
    pub(crate) fn of_script(statements: &[Statement], trace: &mut Trace) -> Self {
        let mut decisions = Vec::new();
        for statement in Statement::walk(statements) {
            match &statement.kind {
                StatementKind::If(chain) => {
                    for (index, arm) in chain.arms.iter().enumerate() {
                        let name = if index == 0 { "`if` branch" } else { "`else if` branch" };
                        let otherwise = chain.otherwise.as_ref().map(|last| last.keyword);
                        let is_last = index + 1 == chain.arms.len();
                        let if_false = Way::onward(is_last, "`else` branch", otherwise);
                        decisions.push((&arm.condition, Way::Into(name, arm.keyword), if_false));
                    }
                }
                StatementKind::Where(arm) => {
                    decisions.push((
                        &arm.condition,
                        Way::Into("`where` block", arm.keyword),
                        Way::Past,
                    ));
                }
                StatementKind::Import(import) => {
                    decisions.extend(import.filters().map(|condition| {
                        (condition, Way::Into("`import`", statement.span), Way::Past)
                    }))
                }
                _ => {}
            }
        }
        decisions.sort_by_key(|(condition, ..)| condition.span);

        let mut parts = Self::default();
        for (condition, if_true, if_false) in decisions {
            let condition = condition.ungrouped();
            parts.add(condition, trace.decision(condition.span, if_true, if_false), trace);
        }
        parts
    }

    pub(crate) fn of_expression(expr: &Expr, trace: &mut Trace) -> Self {
        let mut parts = Self::default();
        parts.add(expr.ungrouped(), trace.expression(expr.ungrouped().span), trace);
        parts
    }

    fn add(&mut self, expr: &Expr, part: PartId, trace: &mut Trace) {
        self.0.insert(expr.span, part);
        let is_logical = matches!(&expr.kind, ExprKind::Chain(_, links)
            if links.iter().any(|link| matches!(link.op, BinaryOp::And | BinaryOp::Or)));
        for operand in expr.operands().map(Expr::ungrouped) {
            // A literal shows its own value, but not whether it was short-circuited.
            if is_logical || !is_literal(operand) {
                self.add(operand, trace.part(part, operand.span), trace);
            }
        }
    }

    pub(crate) fn get(&self, span: Span) -> Option<PartId> {
        self.0.get(&span).copied()
    }
}

fn is_literal(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Literal(word) => word.literal().is_some(),
        ExprKind::Unary(op, operand) => {
            *op != ifwhere_syntax::transcript::UnaryOp::Not && is_literal(operand)
        }
        ExprKind::Regex(_) => true,
        _ => false,
    }
}
