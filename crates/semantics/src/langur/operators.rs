//! The operators. Each has a shortcut for machine integers that a runtime can try first.

use super::value::Equality;
use super::{Fault, FaultKind, List, Number, Range, Text, Value};

/// An operator that makes a new value of two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Arithmetic {
    /// `+`.
    Add,
    /// `-`.
    Subtract,
    /// `*`, which also repeats a string or a list.
    Multiply,
    /// `/`.
    Divide,
    /// `\`.
    TruncateDivide,
    /// `//`.
    FloorDivide,
    /// `rem`.
    Remainder,
    /// `mod`.
    Modulus,
    /// `^`.
    Power,
    /// `~`.
    Append,
    /// `..`.
    Range,
}

impl Arithmetic {
    /// The result for two machine integers, if it is one too and is quick to find.
    #[inline(always)]
    #[doc(hidden)]
    pub fn on_integers(self, left: i64, right: i64) -> Option<i64> {
        match self {
            Self::Add => left.checked_add(right),
            Self::Subtract => left.checked_sub(right),
            Self::Multiply => left.checked_mul(right),
            Self::TruncateDivide => left.checked_div(right),
            Self::Remainder => remainder(left, right),
            Self::Modulus => left.checked_rem_euclid(right),
            _ => None,
        }
    }

    /// Replaces `left` with the result. Appending to a value that nothing shares copies nothing.
    ///
    /// # Errors
    /// Fails for operands of the wrong types, a zero divisor, or a result that is too large.
    pub fn apply(self, left: &mut Value, right: &Value) -> Result<(), Fault> {
        let on_numbers = match self {
            Self::Add => Number::add,
            Self::Subtract => Number::subtract,
            Self::Multiply => Number::multiply,
            Self::Divide => Number::divide,
            Self::TruncateDivide => Number::divide_truncating,
            Self::FloorDivide => Number::divide_flooring,
            Self::Remainder => Number::remainder,
            Self::Modulus => Number::modulus,
            Self::Power => Number::power,
            Self::Append => return append(left, right),
            Self::Range => {
                left.order(right).map_err(|_| self.mismatch(left, right))?;
                *left = Value::Range(Range::new(left.clone(), right.clone())?);
                return Ok(());
            }
        };
        *left = match (&*left, right) {
            (Value::Number(left), Value::Number(right)) => Value::Number(on_numbers(left, right)?),
            _ if self != Self::Multiply => return Err(self.mismatch(left, right)),
            (Value::Text(text), Value::Number(times))
            | (Value::Number(times), Value::Text(text)) => {
                Value::Text(text.repeat(repeats(times)?)?)
            }
            (Value::List(list), Value::Number(times))
            | (Value::Number(times), Value::List(list)) => {
                let length = list.as_slice().len().saturating_mul(repeats(times)?);
                let mut repeated = List::default();
                repeated
                    .reserve(length)?
                    .extend(list.as_slice().iter().cycle().take(length).cloned());
                Value::List(repeated)
            }
            (_, Value::Bool(_)) | (Value::Bool(_), _) => {
                return Err(Fault::unsupported("multiplications by a Boolean"));
            }
            _ => return Err(self.mismatch(left, right)),
        };
        Ok(())
    }

    fn mismatch(self, left: &Value, right: &Value) -> Fault {
        let joins_text = matches!(left, Value::Text(_) | Value::List(_));
        let (left, right) = (left.described_type(), right.described_type());
        let message = match self {
            Self::Add if joins_text => format!("cannot add {left} and {right}; join with `~`"),
            Self::Add => format!("cannot add {left} and {right}"),
            Self::Subtract => format!("cannot subtract {right} from {left}"),
            Self::Multiply => format!("cannot multiply {left} by {right}"),
            Self::Power => format!("cannot raise {left} to the power of {right}"),
            Self::Append => format!("cannot append {right} to {left}"),
            Self::Range => format!("cannot make a range from {left} to {right}"),
            _ => format!("cannot divide {left} by {right}"),
        };
        Fault::new(FaultKind::Type, message)
    }
}

/// Many processors divide 32 bits several times faster than 64.
#[inline]
fn remainder(left: i64, right: i64) -> Option<i64> {
    match (u32::try_from(left), u32::try_from(right)) {
        (Ok(left), Ok(right)) => left.checked_rem(right).map(i64::from),
        _ => left.checked_rem(right),
    }
}

fn repeats(times: &Number) -> Result<usize, Fault> {
    if !times.is_whole() {
        return Err(Fault::new(FaultKind::Value, format!("cannot repeat something {times} times")));
    }
    let fitting = times.to_integer().and_then(|times| times.try_into().ok());
    Ok(if times.is_negative() { 0 } else { fitting.unwrap_or(usize::MAX) })
}

fn append(left: &mut Value, right: &Value) -> Result<(), Fault> {
    let is_textual =
        |value: &Value| matches!(value, Value::Text(_) | Value::Number(_) | Value::Range(_));
    match (&mut *left, right) {
        (Value::Text(text), Value::Text(more)) => text.push(more.as_str())?,
        (Value::List(list), Value::List(more)) => {
            list.reserve(more.as_slice().len())?.extend_from_slice(more.as_slice());
        }
        (Value::Hash(hash), Value::Hash(more)) => {
            for (key, value) in more.entries() {
                hash.insert(&key, value.clone())?;
            }
        }
        (_, Value::Null) => {}
        (Value::Null, Value::List(_) | Value::Hash(_)) => *left = right.clone(),
        (Value::Text(text), _) if is_textual(right) => text.push(spelled(right)?.as_str())?,
        (Value::Null | Value::Number(_) | Value::Range(_), _) if is_textual(right) => {
            let mut text = spelled(left)?;
            text.push(spelled(right)?.as_str())?;
            *left = Value::Text(text);
        }
        _ => return Err(Arithmetic::Append.mismatch(left, right)),
    }
    Ok(())
}

/// The text that an operand of `~` stands for: numbers are code points.
fn spelled(value: &Value) -> Result<Text, Fault> {
    let mut text = Text::default();
    match value {
        Value::Text(text) => return Ok(text.clone()),
        Value::Null => {}
        Value::Range(_) => value.values()?.try_for_each(|code| text.push_char(code?.to_char()?))?,
        _ => text.push_char(value.to_char()?)?,
    }
    Ok(text)
}

impl Value {
    /// Prefix `-`.
    ///
    /// # Errors
    /// Fails for anything but a number.
    pub fn negated(&self) -> Result<Value, Fault> {
        match self {
            Self::Number(number) => number.negate().map(Self::Number),
            _ => {
                Err(Fault::new(FaultKind::Type, format!("cannot negate {}", self.described_type())))
            }
        }
    }
}

/// An operator that asks a question about two values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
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
    /// `is`, with the [name of a type](Value::type_name) as its right operand.
    Is,
    /// `is not`.
    IsNot,
    /// A plain condition of an old switch: a regex tests for a match, anything else for equality.
    Fits,
}

impl Comparison {
    /// The answer for two machine integers, if there is one.
    #[inline(always)]
    #[doc(hidden)]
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

/// An operator that joins two truth values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Logic {
    /// `and`.
    And,
    /// `nand`.
    Nand,
    /// `or`.
    Or,
    /// `nor`.
    Nor,
    /// `xor`.
    Xor,
    /// `nxor`.
    Nxor,
}

impl Logic {
    /// The result, if the left operand settles it and the right one is to be skipped.
    #[inline]
    #[doc(hidden)]
    pub fn settled_by(self, left: bool) -> Option<bool> {
        let result = self.apply(left, false);
        (result == self.apply(left, true)).then_some(result)
    }

    /// The result.
    #[inline]
    pub fn apply(self, left: bool, right: bool) -> bool {
        // Bit `2 * left + right` of each holds the result.
        let table: u8 = match self {
            Self::And => 0b1000,
            Self::Nand => 0b0111,
            Self::Or => 0b1110,
            Self::Nor => 0b0001,
            Self::Xor => 0b0110,
            Self::Nxor => 0b1001,
        };
        table >> (2 * u8::from(left) + u8::from(right)) & 1 == 1
    }
}
