//! What a value can be, its truthiness, and its order.

use std::cmp::Ordering;
use std::sync::Arc;

use super::memory::Charge;
use super::{Builtin, Closure, Fault, FaultKind, Hash, List, Number, Regex, Text};
use crate::limits::MAX_LANGUR_VALUE_DEPTH;

/// Which langur's truthiness applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Era {
    /// Only `false`, null, the empty list and the empty hash are falsy.
    Old,
    /// So are zero, the empty string, the empty regex and a descending range.
    Current,
}

/// Any langur value. Cloning one takes constant time, and dropping one needs no stack.
#[derive(Clone, Debug, Default)]
pub enum Value {
    /// Nothing.
    #[default]
    Null,
    /// A truth value.
    Bool(bool),
    /// A number.
    Number(Number),
    /// A string.
    Text(Text),
    /// A list.
    List(List),
    /// A hash.
    Hash(Hash),
    /// A range.
    Range(Range),
    /// A regex.
    Regex(Regex),
    /// A function that the program made.
    Closure(Closure),
    /// A built-in function.
    Builtin(&'static Builtin),
}

/// Two numbers or two strings, and all that lies between them.
#[derive(Clone, Debug)]
pub struct Range(Arc<Ends>);

#[derive(Debug)]
struct Ends {
    values: [Value; 2],
    _charge: Charge,
}

impl Range {
    pub(super) fn new(start: Value, end: Value) -> Result<Self, Fault> {
        Ok(Self(Arc::new(Ends { values: [start, end], _charge: Charge::new(0)? })))
    }

    pub(super) fn ends(&self) -> &[Value; 2] {
        &self.0.values
    }
}

impl Value {
    /// A copy of `text`, unless it is too long.
    pub fn text(text: &str) -> Result<Self, Fault> {
        Text::new(text).map(Self::Text)
    }

    /// A list of `values`, unless one of them is a fault or memory runs short.
    pub fn list(values: impl IntoIterator<Item = Result<Value, Fault>>) -> Result<Self, Fault> {
        List::collect(values).map(Self::List)
    }

    pub(super) fn count(count: usize) -> Self {
        Self::from(count as i64)
    }

    pub(super) fn code_point(character: char) -> Self {
        Self::from(i64::from(u32::from(character)))
    }

    /// Its value, if it is a machine integer with no places.
    #[inline]
    pub fn as_plain_integer(&self) -> Option<i64> {
        if let Self::Number(number) = self { number.as_plain_integer() } else { None }
    }

    /// Makes it a machine integer. Over a number, this is several times faster than assigning.
    #[inline]
    pub fn set_integer(&mut self, whole: i64) {
        match self {
            Self::Number(number) => number.set_integer(whole),
            _ => *self = whole.into(),
        }
    }

    pub(super) fn to_integer(&self) -> Option<i64> {
        if let Self::Number(number) = self { number.to_integer() } else { None }
    }

    /// The character of which this is the code point.
    pub(super) fn to_char(&self) -> Result<char, Fault> {
        let found = self.to_integer().and_then(|code| char::from_u32(code.try_into().ok()?));
        found.ok_or_else(|| {
            Fault::new(FaultKind::Value, format!("{} is not a code point", self.brief()))
        })
    }

    /// Its type as `is` spells it, or `null`.
    pub(super) fn type_name(&self) -> &'static str {
        match self {
            Self::Null => "null",
            Self::Bool(_) => "bool",
            Self::Number(_) => "number",
            Self::Text(_) => "string",
            Self::List(_) => "list",
            Self::Hash(_) => "hash",
            Self::Range(_) => "range",
            Self::Regex(_) => "regex",
            Self::Closure(_) | Self::Builtin(_) => "fn",
        }
    }

    /// Its type as a message puts it, such as "a number".
    pub fn described_type(&self) -> String {
        match self.type_name() {
            "null" => "null".to_owned(),
            "fn" => "a function".to_owned(),
            other => format!("a {other}"),
        }
    }

    /// Whether it passes a test.
    ///
    /// # Errors
    /// Refuses a function in the current era, where the answer depends on its purity.
    #[inline]
    pub fn is_truthy(&self, era: Era) -> Result<bool, Fault> {
        match self {
            Self::Bool(truth) => Ok(*truth),
            other => other.is_otherwise_truthy(era),
        }
    }

    fn is_otherwise_truthy(&self, era: Era) -> Result<bool, Fault> {
        Ok(match self {
            Self::Null => false,
            Self::Bool(truth) => *truth,
            Self::List(list) => !list.as_slice().is_empty(),
            Self::Hash(hash) => hash.len() > 0,
            _ if era == Era::Old => true,
            Self::Number(number) => !number.is_zero(),
            Self::Text(text) => text.len() > 0,
            Self::Regex(regex) => !regex.pattern().is_empty(),
            Self::Range(range) => range.ends()[0].order(&range.ends()[1])?.is_le(),
            Self::Closure(_) | Self::Builtin(_) => {
                return Err(Fault::unsupported("functions used as truth values"));
            }
        })
    }

    /// Orders two numbers, or two strings by their code points.
    pub(super) fn order(&self, other: &Self) -> Result<Ordering, Fault> {
        match (self, other) {
            (Self::Number(left), Self::Number(right)) => Ok(left.cmp(right)),
            (Self::Text(left), Self::Text(right)) => Ok(left.as_str().cmp(right.as_str())),
            _ => {
                let (left, right) = (self.described_type(), other.described_type());
                Err(Fault::new(FaultKind::Type, format!("cannot order {left} and {right}")))
            }
        }
    }
}

pub(super) fn check_depth(depth: usize, verb: &str) -> Result<(), Fault> {
    if depth > MAX_LANGUR_VALUE_DEPTH {
        let message =
            format!("cannot {verb} a value that is nested more than {MAX_LANGUR_VALUE_DEPTH} deep");
        return Err(Fault::new(FaultKind::Limit, message));
    }
    Ok(())
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Self::Bool(truth)
    }
}

impl From<i64> for Value {
    #[inline]
    fn from(whole: i64) -> Self {
        Self::Number(whole.into())
    }
}
