//! Conditions, which become jumps.

use ifwhere_semantics::ldpl::Relation;
use ifwhere_syntax::ldpl::{self as tree, Condition, ConditionKind, Operand, Type};
use ifwhere_syntax::{Code, Diagnostic};

use super::Compiler;
use crate::ldpl::code::{Label, Op, Probe, WholeTest};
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

    #[deny(clippy::wildcard_enum_match_arm, reason = "a new kind of condition needs an arm")]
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
        if let Some(op) = op {
            self.emit(op, span);
        }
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
