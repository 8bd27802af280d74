//! How a number is held.

use std::borrow::Cow;
use std::sync::Arc;

use bigdecimal::num_bigint::BigInt;
use bigdecimal::{FromPrimitive, ToPrimitive};

use super::{BLOCK_OVERHEAD, Error, Rules};
use crate::limits::MAX_DIGITS;

/// The size of the largest integer with [`MAX_DIGITS`] digits.
const MAX_BITS: u64 = (MAX_DIGITS as f64 * std::f64::consts::LOG2_10) as u64 + 1;

/// An integer of any size, or a double. [`Rules`] makes, compares and prints them.
#[derive(Clone, Debug)]
pub struct Number(pub(super) Repr);

#[derive(Clone, Debug)]
pub(super) enum Repr {
    Double(f64),
    Small(i64),
    /// Never a value that fits `Small`.
    Big(Arc<BigInt>),
}

impl From<f64> for Number {
    #[inline]
    fn from(value: f64) -> Self {
        Self(Repr::Double(value))
    }
}

impl Rules {
    /// A whole number, such as a count.
    #[inline]
    pub fn integer(self, value: i64) -> Number {
        match self {
            Self::V4 => Number::from(value as f64),
            Self::V5 => Number(Repr::Small(value)),
        }
    }
}

impl Number {
    pub(super) fn from_big(value: BigInt) -> Result<Self, Error> {
        match value.to_i64() {
            Some(small) => Ok(Self(Repr::Small(small))),
            None if value.bits() > MAX_BITS => Err(Error::NumberTooLarge),
            None => Ok(Self(Repr::Big(Arc::new(value)))),
        }
    }

    /// The nearest double.
    #[inline]
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Repr::Double(value) => *value,
            Repr::Small(value) => *value as f64,
            Repr::Big(value) => value.to_f64().unwrap_or(f64::NAN),
        }
    }

    /// The number rounded down, as a position in a list or a text; `None` if that is negative.
    #[inline]
    pub fn to_position(&self) -> Option<usize> {
        let value = self.to_f64();
        (value >= 0.0).then_some(value as usize)
    }

    /// The number as a position among `length` elements or characters.
    #[inline]
    pub(super) fn position_within(&self, length: usize) -> Result<usize, Error> {
        self.to_position().filter(|position| *position < length).ok_or_else(|| {
            let index = Rules::V4.display(&self.to_f64().into()).into();
            Error::OutOfRange { index, length }
        })
    }

    /// The number rounded down.
    #[must_use]
    pub fn floor(&self) -> Self {
        self.rounded(f64::floor)
    }

    /// The number rounded up.
    #[must_use]
    pub fn ceil(&self) -> Self {
        self.rounded(f64::ceil)
    }

    fn rounded(&self, round: fn(f64) -> f64) -> Self {
        match self.0 {
            Repr::Double(value) => Self::from(round(value)),
            _ => self.clone(),
        }
    }

    pub(super) fn is_double(&self) -> bool {
        matches!(self.0, Repr::Double(_))
    }

    /// The exact integer at or below the number.
    pub(super) fn floor_exactly(&self) -> Result<Cow<'_, BigInt>, Error> {
        match &self.0 {
            Repr::Double(value) => {
                BigInt::from_f64(value.floor()).map(Cow::Owned).ok_or(Error::NotFinite)
            }
            Repr::Small(value) => Ok(Cow::Owned(BigInt::from(*value))),
            Repr::Big(value) => Ok(Cow::Borrowed(value)),
        }
    }

    /// The same as [`Number::floor_exactly`], if a machine integer holds it.
    pub(super) fn floor_small(&self) -> Option<i64> {
        match self.0 {
            Repr::Double(value) => value.floor().to_i64(),
            Repr::Small(value) => Some(value),
            Repr::Big(_) => None,
        }
    }

    #[inline]
    pub(super) fn footprint(&self) -> usize {
        match &self.0 {
            Repr::Big(value) => {
                (value.bits() as usize / 8 + 3 * BLOCK_OVERHEAD).div_ceil(Arc::strong_count(value))
            }
            _ => 0,
        }
    }
}
