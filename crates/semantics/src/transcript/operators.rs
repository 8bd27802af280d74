//! Arithmetic and comparison.

use std::cmp::Ordering;

use super::notation::is_local_number;
use super::{Decimal, Error, ErrorKind, Note, Notes, Value};

/// An operator that makes a number of two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Arithmetic {
    /// `+`, which never joins text.
    Add,
    /// `-`
    Subtract,
    /// `*`
    Multiply,
    /// `/`
    Divide,
    /// `%`, whose result has the sign of the dividend.
    Remainder,
}

impl Arithmetic {
    /// Applies the operator. Dividing by zero gives 0, and a note.
    ///
    /// # Errors
    /// Returns [`ErrorKind::Overflow`] in place of a wrong value.
    #[inline]
    pub fn apply(
        self,
        left: &Decimal,
        right: &Decimal,
        notes: &mut Notes,
    ) -> Result<Decimal, Error> {
        let quotient = match self {
            Self::Add => return Ok(left.checked_add(right)?),
            Self::Subtract => return Ok(left.checked_sub(right)?),
            Self::Multiply => return Ok(left.checked_mul(right)?),
            Self::Divide => left.checked_div(right)?,
            Self::Remainder => left.checked_rem(right)?,
        };
        Ok(quotient.unwrap_or_else(|| {
            notes.add(Note::DivisionByZero, "");
            Decimal::default()
        }))
    }
}

/// An operator that tests two values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Comparison {
    /// `==`
    Equal,
    /// `!=`
    NotEqual,
    /// `<`
    Less,
    /// `<=`
    LessOrEqual,
    /// `>`
    Greater,
    /// `>=`
    GreaterOrEqual,
}

impl Comparison {
    /// Whether this is `==` or `!=`.
    #[inline]
    pub fn is_equality(self) -> bool {
        matches!(self, Self::Equal | Self::NotEqual)
    }

    /// Whether the operator holds for operands in this order.
    #[inline]
    pub fn accepts(self, order: Ordering) -> bool {
        // One bit each for less, equal and greater, so that data decides no branch.
        let accepted: u8 = match self {
            Self::Less => 0b001,
            Self::Equal => 0b010,
            Self::Greater => 0b100,
            Self::LessOrEqual => 0b011,
            Self::NotEqual => 0b101,
            Self::GreaterOrEqual => 0b110,
        };
        accepted >> (order as i8 + 1) & 1 == 1
    }

    /// Tests two values, by the first of these rules that applies:
    ///
    /// 1. `==` and `!=` between a quoted literal and other text compare the exact text.
    /// 2. Two values that spell numbers compare as numbers.
    /// 3. A blank counts as 0 beside an unquoted or computed number.
    /// 4. Anything else compares byte by byte.
    ///
    /// # Errors
    /// Returns [`ErrorKind::LocalNumber`] where rule 4 would misjudge data such as `1,5`.
    #[inline]
    pub fn apply(
        self,
        left: &Value<'_>,
        right: &Value<'_>,
        notes: &mut Notes,
    ) -> Result<bool, Error> {
        use Value::{Number, Quoted, Text};
        match (left, right) {
            (Number(left), Number(right)) => Ok(self.accepts(left.cmp(right))),
            (Quoted(left), Quoted(right) | Text(right)) | (Text(left), Quoted(right))
                if self.is_equality() =>
            {
                Ok((left == right) == (self == Self::Equal))
            }
            _ => self.order(left, right, notes).map(|order| self.accepts(order)),
        }
    }

    fn order(
        self,
        left: &Value<'_>,
        right: &Value<'_>,
        notes: &mut Notes,
    ) -> Result<Ordering, Error> {
        match (left.as_number(), right.as_number()) {
            (Some(left_number), Some(right_number)) => {
                left.note_read_as_number(notes);
                right.note_read_as_number(notes);
                Ok(left_number.cmp(&right_number))
            }
            (None, Some(number)) => self.order_against(left, right, &number, notes),
            (Some(number), None) => {
                self.order_against(right, left, &number, notes).map(Ordering::reverse)
            }
            (None, None) => {
                if !self.is_equality() {
                    refuse_local_number(left)?;
                    refuse_local_number(right)?;
                }
                Ok(left.to_text().cmp(&right.to_text()))
            }
        }
    }

    /// Orders `text`, which is no number, against `other`, which spells `number`.
    fn order_against(
        self,
        text: &Value<'_>,
        other: &Value<'_>,
        number: &Decimal,
        notes: &mut Notes,
    ) -> Result<Ordering, Error> {
        let spelling = text.spelling().unwrap_or_default();
        if spelling.is_empty() && matches!(other, Value::Number(_) | Value::Word(_)) {
            notes.add(Note::BlankAsZero, spelling);
            return Ok(Decimal::default().cmp(number));
        }
        refuse_local_number(text)?;
        if self.is_equality() {
            // Only one of them is a number, so they differ; in which direction does not matter.
            return Ok(Ordering::Less);
        }
        if !spelling.is_empty() {
            notes.add(Note::TextAgainstNumber, spelling);
        }
        Ok(match other.spelling() {
            Some(digits) => spelling.cmp(digits),
            None => number.with_printed(|digits| spelling.cmp(digits)),
        })
    }
}

/// A quoted literal is the script's own text, but anything else may be misread data.
fn refuse_local_number(value: &Value<'_>) -> Result<(), Error> {
    match value {
        Value::Word(text) | Value::Text(text) if is_local_number(text) => {
            Err(ErrorKind::LocalNumber(text.to_string()).into())
        }
        _ => Ok(()),
    }
}
