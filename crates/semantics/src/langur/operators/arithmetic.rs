//! The operators that make a new value.

use super::remainder;
use crate::langur::{Fault, FaultKind, List, Number, Range, Text, Value};

/// An operator that makes a new value of two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

    pub(super) fn mismatch(self, left: &Value, right: &Value) -> Fault {
        let meant_to_join = self == Self::Add && matches!(left, Value::Text(_) | Value::List(_));
        let (left, right) = (left.described_type(), right.described_type());
        let message = match self {
            Self::Add => format!("cannot add {left} and {right}"),
            Self::Subtract => format!("cannot subtract {right} from {left}"),
            Self::Multiply => format!("cannot multiply {left} by {right}"),
            Self::Power => format!("cannot raise {left} to the power of {right}"),
            Self::Append => format!("cannot append {right} to {left}"),
            Self::Range => format!("cannot make a range from {left} to {right}"),
            _ => format!("cannot divide {left} by {right}"),
        };
        let fault = Fault::new(FaultKind::Type, message);
        if meant_to_join { fault.with_help("join with `~`") } else { fault }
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
