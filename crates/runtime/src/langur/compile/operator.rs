//! Prefix operators and chains of infix ones.

use ifwhere_semantics::langur::{Arithmetic, Comparison, Logic, Value};
use ifwhere_syntax::Span;
use ifwhere_syntax::langur::{self as syntax, Expr, Infix, Prefix};

use super::Compiler;
use crate::langur::code::{Link, Node, Operator};

impl Compiler<'_, '_> {
    #[deny(clippy::wildcard_enum_match_arm, reason = "a new operator needs an arm")]
    pub(super) fn prefix(&mut self, prefix: Prefix, operand: &Expr, span: Span) -> Node {
        let propagates_null = match prefix {
            Prefix::Not => false,
            Prefix::NotUnlessNull => true,
            Prefix::Negate => return self.negation(operand, span),
            _ => return self.refuse("operators of this kind", span),
        };
        Node::Not { operand: Box::new(self.part(operand, true)), propagates_null, span }
    }

    fn negation(&mut self, operand: &Expr, span: Span) -> Node {
        match self.operand(operand) {
            Node::Constant(number @ Value::Number(_)) if self.takes_shortcuts() => {
                self.constant(number.negated(), span)
            }
            other => Node::Negate(Box::new(other), span),
        }
    }

    pub(super) fn chain(&mut self, first: &Expr, links: &[syntax::Link]) -> Node {
        let joins_tests = links[0].infix.operator.is_logical();
        let start = self.part(first, joins_tests);
        let compile = |link: &syntax::Link| {
            let operand = self.part(&link.operand, joins_tests);
            self.link(link.infix, operand, first.span.to(link.operand.span))
        };
        let links = links.iter().map(compile).collect();
        self.join(start, links)
    }

    /// Makes a node of operands and operators, using a shortcut if there is one for all of them.
    pub(super) fn join(&self, first: Node, links: Vec<Link<Operator>>) -> Node {
        if links.is_empty() {
            return first;
        }
        if !self.takes_shortcuts() {
            return Node::Chain(Box::new(first), links.into());
        }
        let links = match narrow(links, arithmetic) {
            Ok(links) => return Node::Compute(Box::new(first), links.into()),
            Err(links) => links,
        };
        let links = match narrow(links, two_valued_logic) {
            Ok(links) => return Node::Decide(Box::new(first), links.into()),
            Err(links) => links,
        };
        match <[_; 1]>::try_from(links) {
            Ok([Link { operator: Operator::Comparison(operator, false), operand, span }]) => {
                Node::Compare(Box::new((first, Link { operator, operand, span })))
            }
            Ok(only) => Node::Chain(Box::new(first), only.into()),
            Err(links) => Node::Chain(Box::new(first), links.into()),
        }
    }

    pub(super) fn link(&mut self, infix: Infix, operand: Node, span: Span) -> Link<Operator> {
        let operator = meaning(infix).unwrap_or_else(|| {
            self.refuse("operators of this kind", infix.span);
            Operator::Forward
        });
        Link { operator, operand, span }
    }
}

/// The links with a narrower type of operator if `pick` accepts them all, or else as they were.
fn narrow<O>(
    links: Vec<Link<Operator>>,
    pick: fn(Operator) -> Option<O>,
) -> Result<Vec<Link<O>>, Vec<Link<Operator>>> {
    if links.iter().any(|link| pick(link.operator).is_none()) {
        return Err(links);
    }
    let convert =
        |Link { operator, operand, span }| Some(Link { operator: pick(operator)?, operand, span });
    Ok(links.into_iter().filter_map(convert).collect())
}

fn arithmetic(operator: Operator) -> Option<Arithmetic> {
    if let Operator::Arithmetic(arithmetic) = operator { Some(arithmetic) } else { None }
}

fn two_valued_logic(operator: Operator) -> Option<Logic> {
    if let Operator::Logic(logic, false) = operator { Some(logic) } else { None }
}

#[deny(clippy::wildcard_enum_match_arm, reason = "a new operator needs an arm")]
fn meaning(infix: Infix) -> Option<Operator> {
    use syntax::Operator as Written;
    let logic = |logic| Operator::Logic(logic, infix.propagates_null);
    let comparison = |comparison| Operator::Comparison(comparison, infix.propagates_null);
    let arithmetic = Operator::Arithmetic;
    Some(match infix.operator {
        Written::Or => logic(Logic::Or),
        Written::Nor => logic(Logic::Nor),
        Written::Xor => logic(Logic::Xor),
        Written::Nxor => logic(Logic::Nxor),
        Written::And => logic(Logic::And),
        Written::Nand => logic(Logic::Nand),
        Written::Equal => comparison(Comparison::Equal),
        Written::NotEqual => comparison(Comparison::NotEqual),
        Written::Less => comparison(Comparison::Less),
        Written::LessOrEqual => comparison(Comparison::LessOrEqual),
        Written::Greater => comparison(Comparison::Greater),
        Written::GreaterOrEqual => comparison(Comparison::GreaterOrEqual),
        Written::Divisible => comparison(Comparison::Divisible),
        Written::NotDivisible => comparison(Comparison::NotDivisible),
        Written::In => comparison(Comparison::In),
        Written::NotIn => comparison(Comparison::NotIn),
        Written::Of => comparison(Comparison::Of),
        Written::NotOf => comparison(Comparison::NotOf),
        Written::Is => comparison(Comparison::Is),
        Written::IsNot => comparison(Comparison::IsNot),
        Written::Forward => Operator::Forward,
        Written::Append => arithmetic(Arithmetic::Append),
        Written::Range => arithmetic(Arithmetic::Range),
        Written::Add => arithmetic(Arithmetic::Add),
        Written::Subtract => arithmetic(Arithmetic::Subtract),
        Written::Multiply => arithmetic(Arithmetic::Multiply),
        Written::Divide => arithmetic(Arithmetic::Divide),
        Written::TruncateDivide => arithmetic(Arithmetic::TruncateDivide),
        Written::FloorDivide => arithmetic(Arithmetic::FloorDivide),
        Written::Remainder => arithmetic(Arithmetic::Remainder),
        Written::Modulus => arithmetic(Arithmetic::Modulus),
        Written::Power => arithmetic(Arithmetic::Power),
        _ => return None,
    })
}
