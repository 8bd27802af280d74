//! Conditions and arithmetic, with their probes.
//!
//! `part` is where the trace lists what is being compiled. It is `None` in a plain run.

use ifwhere_semantics::ldpl::{Operator, Relation};
use ifwhere_syntax::ldpl::{
    self as tree, Arithmetic, ArithmeticKind, Condition, ConditionKind, Operand, Type,
};
use ifwhere_syntax::{Code, Diagnostic, Span};

use super::Compiler;
use super::operand::Typed;
use crate::ldpl::code::{Cell, Label, Op, Probe, WholeTest};
use crate::trace::PartId;

impl Compiler<'_> {
    /// Jumps if the truth of `condition` is `when`, and otherwise goes on.
    pub(super) fn jump_if(
        &mut self,
        condition: &Condition,
        when: bool,
        to: Label,
        part: Option<PartId>,
    ) {
        let span = condition.span;
        if part.is_none() {
            return self.decide(condition, when, to, None);
        }
        let (jumping, going_on) = (self.label(), self.label());
        self.decide(condition, when, jumping, part);
        self.probe(part, Probe::Truth(!when), span);
        self.emit(Op::Jump(going_on), span);
        self.place_label(jumping);
        self.probe(part, Probe::Truth(when), span);
        self.emit(Op::Jump(to), span);
        self.place_label(going_on);
    }

    fn decide(&mut self, condition: &Condition, when: bool, to: Label, part: Option<PartId>) {
        let span = condition.span;
        let op = match &condition.kind {
            ConditionKind::Any(terms) => return self.chain(terms, true, when, to, part),
            ConditionKind::All(terms) => return self.chain(terms, false, when, to, part),
            ConditionKind::Compare(left, relation, right) => {
                self.comparison([left, right], *relation, when, to, part)
            }
            ConditionKind::In(element, container) => {
                self.membership(element, container, when, to, part)
            }
            ConditionKind::NotIn(element, container) => {
                self.membership(element, container, !when, to, part)
            }
            _ => self.unsupported(span),
        };
        op.into_iter().for_each(|op| self.emit(op, span));
    }

    /// Terms that are tried until the truth of one is `decisive`.
    fn chain(
        &mut self,
        terms: &[Condition],
        decisive: bool,
        when: bool,
        to: Label,
        part: Option<PartId>,
    ) {
        let past = self.label();
        for (position, term) in terms.iter().enumerate() {
            let part = self.part(part, term.span);
            if when == decisive || position + 1 == terms.len() {
                self.jump_if(term, when, to, part);
            } else {
                self.jump_if(term, decisive, past, part);
            }
        }
        self.place_label(past);
    }

    fn comparison(
        &mut self,
        operands: [&Operand; 2],
        relation: tree::Relation,
        when: bool,
        to: Label,
        part: Option<PartId>,
    ) -> Option<Op> {
        let [left, right] = operands.map(|operand| self.watched(operand, part));
        let ((left, _), (right, _)) = (left?, right?);
        let relation = match relation {
            tree::Relation::Equal => Relation::Equal,
            tree::Relation::NotEqual => Relation::NotEqual,
            tree::Relation::Less => Relation::Less,
            tree::Relation::Greater => Relation::Greater,
            tree::Relation::LessOrEqual => Relation::LessOrEqual,
            tree::Relation::GreaterOrEqual => Relation::GreaterOrEqual,
        };
        if let Some(error) = incomparable(&left.of, relation, &right.of) {
            return self.fail(error, left.span.to(right.span));
        }
        if left.is_scalar() {
            let (left, right) = (self.read(&left), self.read(&right));
            return Some(Op::Test { relation, left, right, when, to });
        }
        let test = WholeTest { relation: Some(relation), left: left.place, right: right.place };
        Some(Op::TestWhole { test: Box::new(test), when, to })
    }

    fn membership(
        &mut self,
        element: &Operand,
        container: &Operand,
        when: bool,
        to: Label,
        part: Option<PartId>,
    ) -> Option<Op> {
        let [element, container] = [element, container].map(|operand| self.watched(operand, part));
        let (container, _) = container?;
        let wanted = match &container.of {
            Type::Map(_) => &Type::Text,
            Type::List(scalar) if scalar.element().is_none() => scalar,
            _ => return self.mismatch(&container, "a NUMBER LIST, a TEXT LIST or a MAP"),
        };
        let (element, own_part) = element?;
        let left = self.converted_with_note(element, wanted, own_part.or(part))?.into();
        let test = WholeTest { relation: None, left, right: container.place };
        Some(Op::TestWhole { test: Box::new(test), when, to })
    }

    /// Checks an operand of `parent` and reads it if it is a scalar. Also gives its own part.
    fn watched(
        &mut self,
        operand: &Operand,
        parent: Option<PartId>,
    ) -> Option<(Typed, Option<PartId>)> {
        let mut found = self.operand(operand)?;
        if found.is_scalar() {
            found.place = self.read(&found).into();
        }
        let part = self.part(parent.filter(|_| !found.is_literal), found.span);
        self.probe(part, Probe::Value(found.place.clone()), found.span);
        Some((found, part))
    }

    fn converted_with_note(
        &mut self,
        found: Typed,
        wanted: &Type,
        part: Option<PartId>,
    ) -> Option<Cell> {
        if (&found.of, wanted) == (&Type::Text, &Type::Number) {
            self.probe(part, Probe::Note("text read as a number"), found.span);
        }
        self.converted(found, wanted)
    }

    fn part(&mut self, parent: Option<PartId>, span: Span) -> Option<PartId> {
        Some(self.trace.as_mut()?.part(parent?, span))
    }

    fn probe(&mut self, part: Option<PartId>, probe: Probe, span: Span) {
        if let Some(part) = part {
            self.emit(Op::Probe(part, Box::new(probe)), span);
        }
    }

    pub(super) fn solve(&mut self, target: &Operand, arithmetic: &Arithmetic) -> Option<()> {
        let target = self.target_of(target, &Type::Number);
        let from = self.arithmetic(arithmetic, None)?;
        // The last operation can put its result straight into the target.
        let is_computed = !matches!(arithmetic.kind, ArithmeticKind::Operand(_));
        if is_computed
            && !self.settings.plain
            && let Some(cell) = target.as_ref()?.place.as_cell()
            && let Some(Op::Compute { into, .. }) = self.image.ops.last_mut()
        {
            *into = cell;
        } else {
            self.assign(&target?, arithmetic.span, |into| Op::Copy { from, into });
        }
        Some(())
    }

    /// What `eval` prints: a number, or a lone text as it is.
    pub(super) fn lone_value(
        &mut self,
        arithmetic: &Arithmetic,
        part: Option<PartId>,
    ) -> Option<Cell> {
        let ArithmeticKind::Operand(operand) = &arithmetic.kind else {
            return self.arithmetic(arithmetic, part);
        };
        let value = self.read_scalar(operand)?;
        self.probe(part, Probe::Value(value.into()), operand.span);
        Some(value)
    }

    /// The cell that holds the result. Unless this is a lone operand, the last operation made it.
    fn arithmetic(&mut self, arithmetic: &Arithmetic, part: Option<PartId>) -> Option<Cell> {
        let result = match &arithmetic.kind {
            ArithmeticKind::Operand(_) => return self.term(arithmetic, part),
            ArithmeticKind::Negate(inner) => {
                let (value, sign) = (self.term(inner, part), Some(self.integer_constant(-1)));
                self.compute(Operator::Multiply, value, sign, arithmetic.span)
            }
            ArithmeticKind::Chain(first, others) => {
                let mut result = self.term(first, part);
                for (operator, term) in others {
                    let operator = match operator {
                        tree::Operator::Add => Operator::Add,
                        tree::Operator::Subtract => Operator::Subtract,
                        tree::Operator::Multiply => Operator::Multiply,
                        tree::Operator::Divide => Operator::Divide,
                        tree::Operator::Remainder => Operator::Remainder,
                        _ => return self.unsupported(term.span),
                    };
                    let right = self.term(term, part);
                    result = self.compute(operator, result, right, first.span.to(term.span));
                }
                result
            }
            _ => self.unsupported(arithmetic.span),
        }?;
        self.probe(part, Probe::Value(result.into()), arithmetic.span);
        Some(result)
    }

    /// One side of an operator within `parent`, as a number.
    fn term(&mut self, term: &Arithmetic, parent: Option<PartId>) -> Option<Cell> {
        let ArithmeticKind::Operand(operand) = &term.kind else {
            let part = self.part(parent, term.span);
            return self.arithmetic(term, part);
        };
        let (found, part) = self.watched(operand, parent)?;
        self.converted_with_note(found, &Type::Number, part.or(parent))
    }

    fn compute(
        &mut self,
        operator: Operator,
        left: Option<Cell>,
        right: Option<Cell>,
        span: Span,
    ) -> Option<Cell> {
        let into = self.temporary();
        self.emit(Op::Compute { operator, left: left?, right: right?, into }, span);
        Some(into)
    }
}

/// Why two types cannot stand in a relation, if they cannot.
fn incomparable(left: &Type, relation: Relation, right: &Type) -> Option<Diagnostic> {
    let is_mixed = match left {
        Type::List(element) => matches!(**element, Type::Map(_)),
        Type::Map(element) => matches!(**element, Type::List(_)),
        _ => false,
    };
    let (message, help) = if left != right {
        let help = match left.element().or(right.element()) {
            Some(_) => "both sides must have the same type",
            None => "both sides must have the same type; `STORE` converts between the two",
        };
        (format!("cannot compare a {left} with a {right}"), help)
    } else if is_mixed {
        (format!("a {left} cannot be compared as a whole"), "compare its elements in a loop")
    } else if left.element().is_some() && !matches!(relation, Relation::Equal | Relation::NotEqual)
    {
        (format!("a {left} has no order"), "use `IS EQUAL TO` or `IS NOT EQUAL TO`")
    } else {
        return None;
    };
    Some(Diagnostic::error(Code::TYPE, message).with_help(help))
}
