//! Operators.

use ifwhere_semantics::langur::{Arithmetic, Comparison, Fault, FaultKind, Logic, Value};
use ifwhere_syntax::Span;

use super::{Flow, Machine};
use crate::langur::code::{Link, Node, Operator};

impl<'a> Machine<'a, '_> {
    #[inline(never)]
    pub(super) fn not(&mut self, operand: &'a Node, propagates_null: bool, span: Span) -> Flow {
        match self.evaluate(operand)? {
            Value::Null if propagates_null => Ok(Value::Null),
            value => Ok((!self.is_truthy(&value, span)?).into()),
        }
    }

    #[inline(never)]
    pub(super) fn negate(&mut self, operand: &'a Node, span: Span) -> Flow {
        let value = self.value(operand)?;
        self.check(value.negated(), span)
    }

    #[inline(never)]
    pub(super) fn chain(&mut self, first: &'a Node, links: &'a [Link<Operator>]) -> Flow {
        let first = self.evaluate(first)?;
        links.iter().try_fold(first, |left, link| self.apply(left, link))
    }

    /// Applies any operator, evaluating its right operand if that is needed.
    pub(super) fn apply(&mut self, left: Value, link: &'a Link<Operator>) -> Flow {
        let Link { operator, ref operand, span } = *link;
        let propagates_null =
            matches!(operator, Operator::Comparison(_, true) | Operator::Logic(_, true));
        if propagates_null && matches!(left, Value::Null) {
            return Ok(Value::Null);
        }
        if let Operator::Logic(logic, false) = operator
            && let Some(result) = logic.settled_by(self.is_truthy(&left, span)?)
        {
            return Ok(result.into());
        }
        let right = self.evaluate(operand)?;
        match (operator, &right) {
            (_, Value::Null) if propagates_null => Ok(Value::Null),
            (Operator::Arithmetic(operator), _) => self.calculate(left, operator, &right, span),
            (Operator::Comparison(operator, _), _) => {
                self.check(operator.apply(&left, &right), span).map(Value::Bool)
            }
            (Operator::Logic(logic, _), _) => {
                Ok(logic.apply(self.is_truthy(&left, span)?, self.is_truthy(&right, span)?).into())
            }
            (Operator::Forward, Value::Regex(regex)) => {
                self.check(regex.matches(&left), span).map(Value::Bool)
            }
            (Operator::Forward, Value::Closure(_) | Value::Builtin(_)) => {
                self.call_with(&right, &[left], span)
            }
            (Operator::Forward, other) => {
                let message =
                    format!("`->` needs a regex or a function, not {}", other.described_type());
                Err(self.raise(Fault::new(FaultKind::Type, message), span))
            }
        }
    }

    #[inline(never)]
    pub(super) fn calculate(
        &mut self,
        mut left: Value,
        operator: Arithmetic,
        right: &Value,
        span: Span,
    ) -> Flow {
        self.check(operator.apply(&mut left, right), span)?;
        Ok(left)
    }

    #[inline(never)]
    pub(super) fn compute(&mut self, first: &'a Node, links: &'a [Link<Arithmetic>]) -> Flow {
        let mut left = self.value(first)?;
        for link in links {
            let right = self.value(&link.operand)?;
            let integers = left.as_plain_integer().zip(right.as_plain_integer());
            left = match integers.and_then(|(left, right)| link.operator.on_integers(left, right)) {
                Some(whole) => whole.into(),
                None => self.calculate(left, link.operator, &right, link.span)?,
            };
        }
        Ok(left)
    }

    #[inline]
    pub(super) fn compare(&mut self, left: &'a Node, link: &'a Link<Comparison>) -> Flow<bool> {
        if let Some(first) = self.integer(left)
            && let Some(second) = self.integer(&link.operand)
            && let Some(answer) = link.operator.on_integers(first, second)
        {
            return Ok(answer);
        }
        self.compare_any(left, link)
    }

    #[inline(never)]
    fn compare_any(&mut self, left: &'a Node, link: &'a Link<Comparison>) -> Flow<bool> {
        let (left, right) = (self.value(left)?, self.value(&link.operand)?);
        let integers = left.as_plain_integer().zip(right.as_plain_integer());
        match integers.and_then(|(left, right)| link.operator.on_integers(left, right)) {
            Some(answer) => Ok(answer),
            None => self.check(link.operator.apply(&left, &right), link.span),
        }
    }

    #[inline(never)]
    pub(super) fn decide(&mut self, first: &'a Node, links: &'a [Link<Logic>]) -> Flow<bool> {
        let mut truth = self.test(first, &links[0].span)?;
        for link in links {
            truth = match link.operator.settled_by(truth) {
                Some(settled) => settled,
                None => link.operator.apply(truth, self.test(&link.operand, &link.span)?),
            };
        }
        Ok(truth)
    }
}
