//! Values, and how one kind is read as another.

use std::borrow::Cow;
use std::fmt;

use super::notation::{has_leading_currency, is_local_number};
use super::{Decimal, Error, ErrorKind, Note, Notes, Overflow};

/// A value. Text remembers where it came from, because that decides how it compares.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// The result of arithmetic or of a test.
    Number(Decimal),
    /// An unquoted literal or variable. It is a number if it spells one, yet keeps that spelling.
    Word(Cow<'a, str>),
    /// A quoted literal.
    Quoted(Cow<'a, str>),
    /// A cell, or the result of a string function.
    Text(Cow<'a, str>),
}

impl<'a> Value<'a> {
    /// The spelling, unless this is a computed number.
    #[inline]
    pub fn spelling(&self) -> Option<&str> {
        match self {
            Self::Number(_) => None,
            Self::Word(text) | Self::Quoted(text) | Self::Text(text) => Some(text),
        }
    }

    /// The value as text. A computed number prints with at most 14 decimals.
    #[inline]
    pub fn into_text(self) -> Cow<'a, str> {
        match self {
            Self::Number(number) => Cow::Owned(number.to_string()),
            Self::Word(text) | Self::Quoted(text) | Self::Text(text) => text,
        }
    }

    /// The value as text, borrowed where it can be.
    #[inline]
    pub fn to_text(&self) -> Cow<'_, str> {
        self.borrowed().into_text()
    }

    /// Appends the value as text.
    #[inline]
    pub fn write_to(&self, out: &mut String) {
        match self {
            Self::Number(number) => number.write_to(out),
            Self::Word(text) | Self::Quoted(text) | Self::Text(text) => out.push_str(text),
        }
    }

    /// A copy that borrows its text from this value.
    #[inline(always)]
    pub fn borrowed(&self) -> Value<'_> {
        match self {
            Self::Number(number) => Value::Number(number.clone()),
            Self::Word(text) => Value::Word(Cow::Borrowed(text)),
            Self::Quoted(text) => Value::Quoted(Cow::Borrowed(text)),
            Self::Text(text) => Value::Text(Cow::Borrowed(text)),
        }
    }

    /// A value that owns its text.
    pub fn into_owned(self) -> Value<'static> {
        match self {
            Self::Number(number) => Value::Number(number),
            Self::Word(text) => Value::Word(text.into_owned().into()),
            Self::Quoted(text) => Value::Quoted(text.into_owned().into()),
            Self::Text(text) => Value::Text(text.into_owned().into()),
        }
    }

    /// The number that the whole value spells, if it spells one.
    #[inline]
    pub fn as_number(&self) -> Option<Decimal> {
        match self {
            Self::Number(number) => Some(number.clone()),
            Self::Word(text) | Self::Quoted(text) | Self::Text(text) => numeric(text),
        }
    }

    /// The value as arithmetic reads it: the number that it starts with, or else 0.
    ///
    /// # Errors
    /// Returns [`ErrorKind::LocalNumber`] for data such as `1,5`, which would be misread as 1,
    /// and [`ErrorKind::Overflow`] for `1e401`.
    #[inline]
    pub fn to_number(&self, notes: &mut Notes) -> Result<Decimal, Error> {
        match self {
            Self::Number(number) => Ok(number.clone()),
            Self::Text(text) => Self::cell_number(text, notes),
            Self::Word(text) | Self::Quoted(text) => match Decimal::parse(text) {
                Some(number) => {
                    self.note_read_as_number(notes);
                    Ok(number)
                }
                None => leading_number(text, matches!(self, Self::Word(_)), notes),
            },
        }
    }

    /// [`Value::to_number`] for a cell, with no need to wrap it first.
    ///
    /// # Errors
    /// As for [`Value::to_number`].
    #[inline]
    pub fn cell_number(cell: &str, notes: &mut Notes) -> Result<Decimal, Error> {
        match Decimal::parse(cell) {
            Some(number) => {
                notes.add(Note::TextAsNumber, cell);
                Ok(number)
            }
            None => leading_number(cell, true, notes),
        }
    }

    /// Whether a condition with this value holds: it does unless it is blank or a zero.
    #[inline]
    pub fn is_true(&self) -> bool {
        self.as_number().map_or_else(|| self.spelling() != Some(""), |number| !number.is_zero())
    }

    #[inline]
    pub(super) fn note_read_as_number(&self, notes: &mut Notes) {
        if let Self::Quoted(text) | Self::Text(text) = self {
            notes.add(Note::TextAsNumber, text);
        }
    }
}

/// The number that all of `text` spells. Spaces around it, as some exports leave, do not count.
#[inline]
fn numeric(text: &str) -> Option<Decimal> {
    Decimal::parse(text).or_else(|| {
        let trimmed = text.trim_ascii();
        if trimmed.len() < text.len() { Decimal::parse(trimmed) } else { None }
    })
}

#[inline(never)]
fn leading_number(text: &str, is_data: bool, notes: &mut Notes) -> Result<Decimal, Error> {
    let trimmed = text.trim_ascii();
    let (note, number) = match Decimal::parse_prefix(trimmed)? {
        None if trimmed.is_empty() => (Note::BlankAsZero, Decimal::default()),
        Some((number, length)) if length == trimmed.len() => (Note::TextAsNumber, number),
        _ if is_data && is_local_number(text) => {
            return Err(ErrorKind::LocalNumber(text.to_owned()).into());
        }
        // The exponent is out of range, and what stands before it would be far from the value.
        Some((_, length)) if let Some(sign) = exponent_sign(trimmed, length) => match sign {
            "-" => (Note::TextAsZero, Decimal::default()),
            _ => return Err(Overflow.into()),
        },
        Some((number, _)) => (Note::TextAsPrefix, number),
        None if has_leading_currency(trimmed) => (Note::CurrencyAsZero, Decimal::default()),
        None => (Note::TextAsZero, Decimal::default()),
    };
    notes.add(note, text);
    Ok(number)
}

/// The exponent's sign, which may be empty, if `text` is a mantissa of `length` bytes and an exponent.
fn exponent_sign(text: &str, length: usize) -> Option<&str> {
    let (_, power) = text.split_once(['e', 'E']).filter(|(before, _)| before.len() == length)?;
    let sign = power.trim_end_matches(|c: char| c.is_ascii_digit());
    (sign.len() < power.len() && matches!(sign, "" | "+" | "-")).then_some(sign)
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text())
    }
}

impl From<Decimal> for Value<'_> {
    #[inline]
    fn from(number: Decimal) -> Self {
        Self::Number(number)
    }
}

impl From<i64> for Value<'_> {
    #[inline]
    fn from(number: i64) -> Self {
        Self::Number(number.into())
    }
}

/// A truth value is 1 or 0.
impl From<bool> for Value<'_> {
    #[inline]
    fn from(truth: bool) -> Self {
        i64::from(truth).into()
    }
}
