//! Exact decimal numbers.
//!
//! Every operation is tried on [`Inline`] numbers, which cover what bills contain, and is done
//! again in `bigdecimal` if an operand or the result does not fit.

mod arithmetic;
mod divide;
mod hex;
mod inline;
mod parse;
mod print;
mod round;
mod small;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::cmp::Ordering;

use bigdecimal::num_bigint::BigInt;
use bigdecimal::{BigDecimal, Pow, Signed, ToPrimitive, Zero};

use crate::limits::MAX_DIGITS;
use inline::{Inline, power_of_ten};
pub use small::{SmallDecimal, SmallTotal};

/// The largest power of ten that a number may be written with, or a result may lead with.
const MAX_EXPONENT: i64 = 400;

/// An exact decimal number, compared by value: `1.50` equals `1.5`.
///
/// Numbers of up to 38 digits are held and computed without allocating. Only division and the
/// rounding methods round; printing shows at most 14 decimals.
///
/// ```
/// use ifwhere_semantics::transcript::Decimal;
///
/// let number = |text| Decimal::parse(text).unwrap();
/// assert_eq!(number("0.1").checked_add(&number("0.2")), Ok(number("0.3")));
/// assert_eq!(number("2.675").round(2).to_string(), "2.68");
/// ```
#[derive(Clone)]
pub struct Decimal(Repr);

enum Repr {
    /// An [`Inline`] in halves, since the alignment of an `i128` would cost a fourth word.
    Inline { low: u64, high: i64, scale: u32 },
    /// Has no trailing zeros and does not fit inline, so it is never zero.
    Big(Box<BigDecimal>),
}

impl Clone for Repr {
    /// Copying a big number is kept out of line, so that this can be inlined everywhere.
    #[inline(always)]
    fn clone(&self) -> Self {
        #[cold]
        #[inline(never)]
        fn copy(number: &BigDecimal) -> Box<BigDecimal> {
            Box::new(number.clone())
        }
        match *self {
            Self::Inline { low, high, scale } => Self::Inline { low, high, scale },
            Self::Big(ref number) => Self::Big(copy(number)),
        }
    }
}

/// A number reached 1e401 in magnitude, or has more than [`MAX_DIGITS`] digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the number is too large: it must stay below 1e401 and within {MAX_DIGITS} digits")]
#[non_exhaustive]
pub struct Overflow;

impl Decimal {
    /// Whether the number is zero.
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.inline().is_some_and(|number| number.mantissa() == 0)
    }

    /// Whether the number is below zero. There is no negative zero.
    #[inline]
    pub fn is_negative(&self) -> bool {
        match &self.0 {
            Repr::Inline { high, .. } => *high < 0,
            Repr::Big(number) => number.is_negative(),
        }
    }

    #[inline]
    fn inline(&self) -> Option<Inline> {
        match self.0 {
            Repr::Inline { low, high, scale } => Some(Inline::restore(join(high, low), scale)),
            Repr::Big(_) => None,
        }
    }

    #[inline]
    fn both_inline(&self, other: &Self) -> Option<(Inline, Inline)> {
        self.inline().zip(other.inline())
    }

    #[inline]
    fn from_inline(number: Inline) -> Self {
        let mantissa = number.mantissa();
        Self(Repr::Inline {
            low: mantissa as u64,
            high: (mantissa >> 64) as i64,
            scale: number.scale(),
        })
    }

    fn to_big(&self) -> Cow<'_, BigDecimal> {
        match &self.0 {
            &Repr::Inline { low, high, scale } => {
                Cow::Owned(BigDecimal::new(join(high, low).into(), scale.into()))
            }
            Repr::Big(number) => Cow::Borrowed(number),
        }
    }

    /// Takes a number of any size, and brings it back inline if it fits.
    #[cold]
    fn from_big(number: BigDecimal) -> Self {
        let (mantissa, scale) = number.into_bigint_and_scale();
        if mantissa.is_zero() {
            return Self::default();
        }
        let (mantissa, zeros) = strip_zeros(mantissa);
        let scale = scale - zeros;
        match mantissa.to_i128().and_then(|mantissa| Inline::with_any_scale(mantissa, scale)) {
            Some(number) => Self::from_inline(number),
            None => Self(Repr::Big(Box::new(BigDecimal::new(mantissa, scale)))),
        }
    }

    /// Takes the result of arithmetic, if it is within the limits.
    #[cold]
    fn from_big_result(number: BigDecimal) -> Result<Self, Overflow> {
        let result = Self::from_big(number);
        if let Repr::Big(number) = &result.0 {
            let (digits, scale) = (number.digits() as i64, number.fractional_digit_count());
            // Zeros after the point count as digits, or adding 1 to a tiny number would be unbounded.
            if digits - scale > MAX_EXPONENT + 1 || digits.max(scale) > MAX_DIGITS as i64 {
                return Err(Overflow);
            }
        }
        Ok(result)
    }

    #[cold]
    fn cmp_big(&self, other: &Self) -> Ordering {
        self.to_big().cmp(&other.to_big())
    }
}

#[inline]
fn join(high: i64, low: u64) -> i128 {
    i128::from(high) << 64 | i128::from(low)
}

fn big_power_of_ten(exponent: u64) -> BigInt {
    let small = u32::try_from(exponent).ok().and_then(power_of_ten);
    small.map_or_else(|| Pow::pow(BigInt::from(10), exponent), BigInt::from)
}

/// Removes and counts the trailing zeros of a non-zero integer, in few divisions however many.
fn strip_zeros(mut integer: BigInt) -> (BigInt, i64) {
    let mut zeros = 0;
    let mut step = 1;
    let mut growing = true;
    while step > 0 {
        // Each factor of ten has a factor of two, and those are free to count.
        let power = (integer.trailing_zeros() >= Some(step)).then(|| big_power_of_ten(step));
        match power.filter(|power| (&integer % power).is_zero()) {
            Some(power) => {
                integer /= power;
                zeros += step as i64;
            }
            None => growing = false,
        }
        step = if growing { step * 2 } else { step / 2 };
    }
    (integer, zeros)
}

impl Default for Decimal {
    #[inline]
    fn default() -> Self {
        Self::from(0)
    }
}

impl From<i64> for Decimal {
    #[inline]
    fn from(integer: i64) -> Self {
        Self::from_inline(Inline::from_parts(integer < 0, integer.unsigned_abs(), 0))
    }
}

impl Ord for Decimal {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match self.both_inline(other) {
            Some((left, right)) => left.compare(right),
            None => self.cmp_big(other),
        }
    }
}

impl PartialOrd for Decimal {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Decimal {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Decimal {}
