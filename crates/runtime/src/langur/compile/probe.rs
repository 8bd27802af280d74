//! Lists conditions and their parts in the trace. With no trace, these just compile what they are given.

use ifwhere_syntax::Span;
use ifwhere_syntax::langur::{Expr, ExprKind, Prefix};

use super::Compiler;
use super::literal::fixed;
use crate::langur::code::Node;
use crate::trace::{PartId, Way};

impl Compiler<'_, '_> {
    /// Compiles the whole test of a decision.
    pub(super) fn decision(
        &mut self,
        span: Span,
        ways: [Way; 2],
        compile: impl FnOnce(&mut Self) -> Node,
    ) -> Node {
        let root =
            self.compilation.trace.as_mut().map(|trace| trace.decision(span, ways[0], ways[1]));
        self.probed(root, true, compile)
    }

    /// Compiles the expression that `eval` was given.
    pub(super) fn explained(&mut self, expr: &Expr) -> Node {
        let root = self.compilation.trace.as_mut().map(|trace| trace.expression(expr.span));
        self.probed(root, false, |this| this.expression(expr))
    }

    /// Compiles an operand or an argument that is not used as a test.
    pub(super) fn operand(&mut self, expr: &Expr) -> Node {
        self.part(expr, false)
    }

    pub(super) fn part(&mut self, expr: &Expr, is_test: bool) -> Node {
        if self.explaining.is_some() && is_literal(expr) {
            return self.unexplained(|this| this.expression(expr));
        }
        self.part_at(expr.span, is_test, |this| this.expression(expr))
    }

    pub(super) fn part_at(
        &mut self,
        span: Span,
        is_test: bool,
        compile: impl FnOnce(&mut Self) -> Node,
    ) -> Node {
        let trace = self.compilation.trace.as_mut();
        let part = trace.zip(self.explaining).map(|(trace, parent)| trace.part(parent, span));
        self.probed(part, is_test, compile)
    }

    /// Compiles something whose inside is no part of the condition around it.
    pub(super) fn unexplained(&mut self, compile: impl FnOnce(&mut Self) -> Node) -> Node {
        self.probed(None, false, compile)
    }

    fn probed(
        &mut self,
        part: Option<PartId>,
        is_test: bool,
        compile: impl FnOnce(&mut Self) -> Node,
    ) -> Node {
        let outer = std::mem::replace(&mut self.explaining, part);
        let node = compile(self);
        self.explaining = outer;
        match part {
            Some(part) => Node::Probe { part, is_test, node: Box::new(node) },
            None => node,
        }
    }
}

/// Whether the last statement given to `eval` has parts to show, and no decision of its own.
pub(super) fn is_worth_explaining(last: &Expr) -> bool {
    !matches!(
        last.kind,
        ExprKind::If(_)
            | ExprKind::Switch(_)
            | ExprKind::Loop(_)
            | ExprKind::Block(_)
            | ExprKind::Catch(_)
    )
}

/// Whether the source already shows its value.
pub(super) fn is_literal(expr: &Expr) -> bool {
    let is_scalar = |expr: &Expr| match &expr.kind {
        ExprKind::Null
        | ExprKind::Bool(_)
        | ExprKind::Number(_)
        | ExprKind::Type(_)
        | ExprKind::Function(_) => true,
        ExprKind::Text(segments) | ExprKind::Regex(_, segments) => fixed(segments).is_some(),
        ExprKind::Prefix(Prefix::Negate, operand) => matches!(operand.kind, ExprKind::Number(_)),
        _ => false,
    };
    match expr.kind {
        ExprKind::List(_) | ExprKind::Hash(_) => expr.children().into_iter().all(is_scalar),
        _ => is_scalar(expr),
    }
}
