//! Exact decimals that remember how many places they were written with.

mod arithmetic;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use bigdecimal::num_bigint::BigInt;
use bigdecimal::{BigDecimal, Pow, ToPrimitive};

use super::memory::Charge;
use super::{Fault, FaultKind};
use crate::limits::MAX_DIGITS;

/// A decimal of up to [`MAX_DIGITS`] digits. Comparison ignores its scale; printing keeps it.
///
/// Every operation fails with [`FaultKind::Limit`] if its result would be longer.
#[derive(Clone, Debug)]
pub struct Number(Repr);

#[derive(Clone, Debug)]
enum Repr {
    /// `units / 10^scale`. Every number whose units fit is held this way.
    Small {
        units: i64,
        scale: u32,
    },
    Big(Arc<Big>),
}

#[derive(Debug)]
struct Big {
    /// Its scale is never negative.
    value: BigDecimal,
    _charge: Charge,
}

impl Number {
    /// Reads a decimal such as `-1.50` or `2e+3`.
    ///
    /// # Errors
    /// Returns [`FaultKind::Value`] for any other text.
    pub fn parse(text: &str) -> Result<Self, Fault> {
        if let Ok(whole) = text.parse::<i64>() {
            return Ok(whole.into());
        }
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat();
        let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
        let is_integer = |part: &str| {
            let unsigned = part.strip_prefix(['+', '-']).unwrap_or(part);
            !unsigned.is_empty() && is_digits(unsigned)
        };
        if !is_integer(&digits) || !is_integer(exponent) || !is_digits(fraction) {
            let shown: String = text.chars().take(40).collect();
            return Err(Fault::new(FaultKind::Value, format!("{shown:?} is not a number")));
        }
        let exponent = exponent.parse::<i32>().map_err(|_| too_long())?;
        check_length(digits.len() as u64)?;
        let units = digits.parse().map_err(|_| too_long())?;
        Self::new(units, fraction.len() as i64 - i64::from(exponent))
    }

    fn new(units: BigInt, scale: i64) -> Result<Self, Fault> {
        check_length(scale.unsigned_abs())?;
        let (units, scale) = match u32::try_from(scale) {
            Ok(scale) => (units, scale),
            Err(_) => (units * power_of_ten(scale.unsigned_abs() as u32), 0),
        };
        if let Some(units) = units.to_i64() {
            return Ok(Self(Repr::Small { units, scale }));
        }
        let bits = units.bits();
        let value = BigDecimal::new(units, scale.into());
        // A digit takes more than three bits, so short numbers need not be counted.
        if bits > 3 * MAX_DIGITS as u64 {
            check_length(value.digits())?;
        }
        Ok(Self(Repr::Big(Arc::new(Big { value, _charge: Charge::new(bits as usize / 8)? }))))
    }

    fn decimal(&self) -> Cow<'_, BigDecimal> {
        match &self.0 {
            &Repr::Small { units, scale } => {
                Cow::Owned(BigDecimal::new(units.into(), scale.into()))
            }
            Repr::Big(big) => Cow::Borrowed(&big.value),
        }
    }

    fn scale(&self) -> u32 {
        match &self.0 {
            Repr::Small { scale, .. } => *scale,
            Repr::Big(big) => big.value.fractional_digit_count() as u32,
        }
    }

    /// Its units at `scale`, which is no less than its own, if they fit.
    fn small_units(&self, scale: u32) -> Option<i64> {
        let Repr::Small { units, scale: own } = self.0 else { return None };
        units.checked_mul(10_i64.checked_pow(scale - own)?)
    }

    fn big_units(&self, scale: u32) -> BigInt {
        self.decimal().with_scale(scale.into()).into_bigint_and_scale().0
    }

    /// Its value, if it is a machine integer with no places. This is the cheapest test there is.
    #[inline]
    pub(super) fn as_plain_integer(&self) -> Option<i64> {
        match self.0 {
            Repr::Small { units, scale: 0 } => Some(units),
            _ => None,
        }
    }

    #[inline]
    pub(super) fn set_integer(&mut self, whole: i64) {
        match &mut self.0 {
            Repr::Small { units, scale } => (*units, *scale) = (whole, 0),
            Repr::Big(_) => *self = whole.into(),
        }
    }

    /// Its value, if that is whole and fits; `2.00` is 2.
    pub(super) fn to_integer(&self) -> Option<i64> {
        self.as_plain_integer().or_else(|| self.is_whole().then(|| self.decimal().to_i64())?)
    }

    pub(super) fn is_whole(&self) -> bool {
        self.scale() == 0 || self.decimal().is_integer()
    }

    /// Roughly how many times the work of a machine integer it takes to handle.
    pub(super) fn weight(&self) -> usize {
        let digits = match &self.0 {
            Repr::Small { .. } => 0,
            Repr::Big(big) => big.value.as_bigint_and_scale().0.bits() as usize / 3,
        };
        digits.max(self.scale() as usize) / 4
    }

    pub(super) fn is_zero(&self) -> bool {
        matches!(self.0, Repr::Small { units: 0, .. })
    }

    pub(super) fn is_negative(&self) -> bool {
        *self < Self::from(0)
    }
}

fn power_of_ten(exponent: u32) -> BigInt {
    Pow::pow(BigInt::from(10), exponent)
}

fn check_length(digits: u64) -> Result<(), Fault> {
    if digits > MAX_DIGITS as u64 { Err(too_long()) } else { Ok(()) }
}

fn too_long() -> Fault {
    Fault::new(FaultKind::Limit, format!("this number would have more than {MAX_DIGITS} digits"))
}

impl From<i64> for Number {
    #[inline]
    fn from(units: i64) -> Self {
        Self(Repr::Small { units, scale: 0 })
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        let common = self.scale().max(other.scale());
        match self.small_units(common).zip(other.small_units(common)) {
            Some((left, right)) => left.cmp(&right),
            None => self.decimal().cmp(&other.decimal()),
        }
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Number {}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.as_plain_integer() {
            Some(whole) => whole.fmt(f),
            None => self.decimal().write_plain_string(f),
        }
    }
}

#[cfg(test)]
mod tests;
