//! The operators that ask a question.

use super::{Arithmetic, remainder};
use crate::langur::equality::Equality;
use crate::langur::{Fault, FaultKind, Value};

/// An operator that asks a question about two values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    /// `==`.
    Equal,
    /// `!=`.
    NotEqual,
    /// `<`.
    Less,
    /// `<=`.
    LessOrEqual,
    /// `>`.
    Greater,
    /// `>=`.
    GreaterOrEqual,
    /// `div`.
    Divisible,
    /// `ndiv`.
    NotDivisible,
    /// `in`.
    In,
    /// `not in`.
    NotIn,
    /// `of`.
    Of,
    /// `not of`.
    NotOf,
    /// `is`, with the name of a type as its right operand.
    Is,
    /// `is not`.
    IsNot,
    /// A plain condition of an old switch: a regex tests for a match, anything else for equality.
    Fits,
}

impl Comparison {
    /// The answer for two machine integers, if there is one.
    #[inline(always)]
    pub fn on_integers(self, left: i64, right: i64) -> Option<bool> {
        Some(match self {
            Self::Equal | Self::Fits => left == right,
            Self::NotEqual => left != right,
            Self::Less => left < right,
            Self::LessOrEqual => left <= right,
            Self::Greater => left > right,
            Self::GreaterOrEqual => left >= right,
            Self::Divisible => remainder(left, right)? == 0,
            Self::NotDivisible => remainder(left, right)? != 0,
            _ => return None,
        })
    }

    /// The answer.
    ///
    /// # Errors
    /// Fails for operands of the wrong types, a zero divisor, or values too large to compare.
    pub fn apply(self, left: &Value, right: &Value) -> Result<bool, Fault> {
        Ok(match self {
            Self::Equal => Equality::new().test(left, right)?,
            Self::NotEqual => !Self::Equal.apply(left, right)?,
            Self::Less => left.order(right)?.is_lt(),
            Self::LessOrEqual => left.order(right)?.is_le(),
            Self::Greater => left.order(right)?.is_gt(),
            Self::GreaterOrEqual => left.order(right)?.is_ge(),
            Self::Divisible => match (left, right) {
                (Value::Number(left), Value::Number(right)) => left.remainder(right)?.is_zero(),
                _ => return Err(Arithmetic::Divide.mismatch(left, right)),
            },
            Self::NotDivisible => !Self::Divisible.apply(left, right)?,
            Self::In => contains(right, left)?,
            Self::NotIn => !contains(right, left)?,
            Self::Of => right.element(left)?.is_some(),
            Self::NotOf => right.element(left)?.is_none(),
            Self::Is => matches!(right, Value::Text(name) if name.as_str() == left.type_name()),
            Self::IsNot => !Self::Is.apply(left, right)?,
            Self::Fits => match right {
                Value::Regex(regex) if !matches!(left, Value::Regex(_)) => regex.matches(left)?,
                _ => Self::Equal.apply(left, right)?,
            },
        })
    }
}

fn contains(collection: &Value, wanted: &Value) -> Result<bool, Fault> {
    match (collection, wanted) {
        (Value::List(_) | Value::Hash(_), _) => {
            let mut equality = Equality::new();
            for value in collection.values()? {
                if equality.test(&value?, wanted)? {
                    return Ok(true);
                }
            }
            Ok(false)
        }
        (Value::Text(text), Value::Text(part)) => Ok(text.as_str().contains(part.as_str())),
        (Value::Text(text), Value::Number(_)) => Ok(text.as_str().contains(wanted.to_char()?)),
        _ => {
            let (wanted, collection) = (wanted.described_type(), collection.described_type());
            Err(Fault::new(FaultKind::Type, format!("cannot look for {wanted} in {collection}")))
        }
    }
}
