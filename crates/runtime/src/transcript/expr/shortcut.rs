//! Shortcuts for the commonest shapes of expression.
//!
//! One answers only where the inputs are ordinary: small numbers, and text that needs no coercion.
//! Otherwise it gives `None`, and the node that it stands for is evaluated in full. So a shortcut
//! never fails and never has anything to note.

use std::borrow::Cow;

use ifwhere_semantics::transcript::{Arithmetic, Comparison, Cut, Regex, SmallDecimal, Value};

use super::{Inputs, Node, Test};

/// `node`, behind a shortcut if it has one.
pub(super) fn with_shortcut(node: Node) -> Node {
    match (&node, QuickTest::of(&node), QuickNumber::of(&node)) {
        (_, Some(test), _) => Node::QuickTest(test, Box::new(node), Box::default()),
        (Node::Arithmetic { .. }, _, Some(number)) => Node::QuickNumber(number, Box::new(node)),
        _ => node,
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Slot {
    Column(usize),
    Variable(usize),
}

impl Slot {
    fn of(node: &Node) -> Option<Self> {
        match node {
            Node::Column(slot) => Some(Self::Column(*slot)),
            Node::Variable(slot) => Some(Self::Variable(*slot)),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
#[repr(u8)]
pub(crate) enum QuickNumber {
    Constant(SmallDecimal),
    Input(Slot),
    Chain(Box<QuickNumber>, Vec<(Arithmetic, QuickNumber)>),
}

impl QuickNumber {
    fn of(node: &Node) -> Option<Self> {
        match node {
            // Beside `==`, quoted digits are text.
            Node::Constant(Value::Quoted(_)) => None,
            Node::Constant(value) => value.as_number()?.to_small().map(Self::Constant),
            Node::QuickNumber(number, _) => Some(number.clone()),
            Node::Arithmetic { first, rest, .. } => {
                let link = |(op, operand): &(Arithmetic, Node)| {
                    let is_exact =
                        matches!(op, Arithmetic::Add | Arithmetic::Subtract | Arithmetic::Multiply);
                    is_exact.then_some(*op).zip(Self::of(operand))
                };
                Some(Self::Chain(
                    Box::new(Self::of(first)?),
                    rest.iter().map(link).collect::<Option<_>>()?,
                ))
            }
            _ => Slot::of(node).map(Self::Input),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn get<'a>(&self, inputs: &impl Inputs<'a>) -> Option<SmallDecimal> {
        match self {
            Self::Constant(number) => Some(*number),
            Self::Input(slot) => match &inputs.get(*slot)? {
                Value::Number(number) => number.to_small(),
                Value::Text(text) | Value::Word(text) => parse(text),
                _ => None,
            },
            Self::Chain(first, rest) => Self::chain(first, rest, inputs),
        }
    }

    fn chain<'a>(
        first: &Self,
        rest: &[(Arithmetic, Self)],
        inputs: &impl Inputs<'a>,
    ) -> Option<SmallDecimal> {
        let mut result = first.get(inputs)?;
        for (op, operand) in rest {
            let operand = operand.get(inputs)?;
            result = match op {
                Arithmetic::Add => result.checked_add(operand)?,
                Arithmetic::Subtract => result.checked_sub(operand)?,
                _ => result.checked_mul(operand)?,
            };
        }
        Some(result)
    }
}

/// One copy of the parser serves every shortcut; its result comes back in registers.
#[inline(never)]
fn parse(text: &str) -> Option<SmallDecimal> {
    SmallDecimal::parse(text)
}

/// An input, or a fixed part of one.
#[derive(Debug)]
pub(crate) struct QuickText(Slot, Option<Cut>);

impl QuickText {
    fn of(node: &Node) -> Option<Self> {
        let Node::Call { function, arguments, .. } = node else {
            return Some(Self(Slot::of(node)?, None));
        };
        let (text, others) = arguments.split_first()?;
        let constant = |node: &Node| match node {
            Node::Constant(value) => Some(value.clone()),
            _ => None,
        };
        let others = others.iter().map(constant).collect::<Option<Vec<_>>>()?;
        Some(Self(Slot::of(text)?, Some(Cut::of(function, &others)?)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn get<'a>(&self, inputs: &impl Inputs<'a>) -> Option<&'a str> {
        let text = match (inputs.get(self.0)?, self.0) {
            (Value::Text(Cow::Borrowed(text)), _)
            | (Value::Word(Cow::Borrowed(text)), Slot::Variable(_)) => text,
            _ => return None,
        };
        Some(if let Some(cut) = &self.1 { cut.apply(text) } else { text })
    }
}

#[derive(Debug)]
#[repr(u8)]
pub(crate) enum QuickTest {
    Numbers(Comparison, QuickNumber, QuickNumber),
    /// True if the texts being equal comes out as wanted.
    Equals(QuickText, Box<str>, bool),
    Matches(QuickText, Regex, bool),
}

impl QuickTest {
    fn of(node: &Node) -> Option<Self> {
        let Node::Tests { subject, first, rest, .. } = node else { return None };
        match &**first {
            _ if !rest.is_empty() => None,
            Test::Compare(op, Node::Constant(constant @ Value::Quoted(text)))
                if op.is_equality() =>
            {
                // A variable is an unquoted literal, which can equal a blank or digits by value.
                let by_value = text.is_empty() || constant.as_number().is_some();
                let subject = QuickText::of(subject)
                    .filter(|it| !(by_value && matches!(it, QuickText(Slot::Variable(_), None))))?;
                Some(Self::Equals(subject, text.as_ref().into(), *op == Comparison::Equal))
            }
            Test::Compare(op, other) => {
                Some(Self::Numbers(*op, QuickNumber::of(subject)?, QuickNumber::of(other)?))
            }
            Test::Match(regex, wanted) => {
                Some(Self::Matches(QuickText::of(subject)?, regex.clone(), *wanted))
            }
            Test::LateMatch(..) => None,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn get<'a>(&self, inputs: &impl Inputs<'a>) -> Option<bool> {
        Some(match self {
            Self::Numbers(op, left, right) => {
                op.accepts(left.get(inputs)?.compare(right.get(inputs)?))
            }
            Self::Equals(subject, text, wanted) => (subject.get(inputs)? == &**text) == *wanted,
            Self::Matches(subject, regex, wanted) => {
                regex.is_match(subject.get(inputs)?).ok()? == *wanted
            }
        })
    }
}
