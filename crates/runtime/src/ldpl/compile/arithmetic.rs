//! What follows `SOLVE`.

use ifwhere_semantics::ldpl::Operator;
use ifwhere_syntax::Span;
use ifwhere_syntax::ldpl::{self as tree, Arithmetic, ArithmeticKind, Operand, Type};

use super::Compiler;
use crate::ldpl::code::{Cell, Op, Probe};
use crate::trace::PartId;

impl Compiler<'_> {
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
    #[deny(clippy::wildcard_enum_match_arm, reason = "a new operator needs an arm")]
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
