//! Exact decimals that remember how many places they were written with.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use bigdecimal::num_bigint::BigInt;
use bigdecimal::{BigDecimal, Pow, RoundingMode, Signed, ToPrimitive, Zero};

use super::memory::Charge;
use super::{Fault, FaultKind};
use crate::limits::MAX_DIGITS;

/// How many places a quotient is rounded to.
const DIVISION_PLACES: u32 = 33;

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

/// An operation on units that are at one scale: on machine integers, and for when those overflow.
type OnUnits = (fn(i64, i64) -> Option<i64>, fn(BigInt, BigInt) -> BigInt);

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

    fn from_decimal(value: BigDecimal) -> Result<Self, Fault> {
        let (units, scale) = value.into_bigint_and_scale();
        Self::new(units, scale)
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
    pub fn as_plain_integer(&self) -> Option<i64> {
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

    /// Brings both to the larger scale and combines their units. The result has that scale, or none.
    fn combine(
        &self,
        other: &Self,
        keeps_scale: bool,
        (small, big): OnUnits,
    ) -> Result<Self, Fault> {
        let common = self.scale().max(other.scale());
        let scale = if keeps_scale { common } else { 0 };
        let fitting = self.small_units(common).zip(other.small_units(common));
        match fitting.and_then(|(left, right)| small(left, right)) {
            Some(units) => Ok(Self(Repr::Small { units, scale })),
            None => Self::new(big(self.big_units(common), other.big_units(common)), scale.into()),
        }
    }

    fn nonzero(&self) -> Result<&Self, Fault> {
        if self.is_zero() {
            return Err(Fault::new(FaultKind::DivisionByZero, "division by 0"));
        }
        Ok(self)
    }

    pub(super) fn add(&self, other: &Self) -> Result<Self, Fault> {
        self.combine(other, true, (i64::checked_add, |a, b| a + b))
    }

    pub(super) fn subtract(&self, other: &Self) -> Result<Self, Fault> {
        self.combine(other, true, (i64::checked_sub, |a, b| a - b))
    }

    pub(super) fn negate(&self) -> Result<Self, Fault> {
        Self::from(0).subtract(self)
    }

    pub(super) fn multiply(&self, other: &Self) -> Result<Self, Fault> {
        let (left, right) = (self.scale(), other.scale());
        let scale = left + right;
        check_length(scale.into())?;
        match self
            .small_units(left)
            .zip(other.small_units(right))
            .and_then(|(a, b)| a.checked_mul(b))
        {
            Some(units) => Ok(Self(Repr::Small { units, scale })),
            None => Self::new(self.big_units(left) * other.big_units(right), scale.into()),
        }
    }

    /// Rounds half away from zero, then drops trailing zeros down to the dividend's scale.
    pub(super) fn divide(&self, other: &Self) -> Result<Self, Fault> {
        let scale = self.scale();
        if let (Some(units), Some(divisor)) = (self.small_units(scale), other.as_plain_integer())
            && units.checked_rem(divisor) == Some(0)
        {
            return Ok(Self(Repr::Small { units: units / divisor, scale }));
        }
        let places = DIVISION_PLACES.max(scale);
        let divisor = other.nonzero()?.big_units(other.scale());
        let dividend = self.big_units(places + other.scale());
        let half = divisor.abs() * dividend.signum();
        trimmed((dividend * 2 + half) / (divisor * 2), places, scale)
    }

    pub(super) fn divide_truncating(&self, other: &Self) -> Result<Self, Fault> {
        self.combine(other.nonzero()?, false, (i64::checked_div, |a, b| a / b))
    }

    pub(super) fn divide_flooring(&self, other: &Self) -> Result<Self, Fault> {
        let was_rounded_up =
            self.is_negative() != other.is_negative() && !self.remainder(other)?.is_zero();
        self.divide_truncating(other)?.subtract(&i64::from(was_rounded_up).into())
    }

    /// The remainder with the dividend's sign.
    pub(super) fn remainder(&self, other: &Self) -> Result<Self, Fault> {
        self.combine(other.nonzero()?, true, (i64::checked_rem, |a, b| a % b))
    }

    /// The remainder that is never negative.
    pub(super) fn modulus(&self, other: &Self) -> Result<Self, Fault> {
        let remainder = self.remainder(other)?;
        if remainder.is_negative() { remainder.add(&other.abs()?) } else { Ok(remainder) }
    }

    pub(super) fn abs(&self) -> Result<Self, Fault> {
        if self.is_negative() { self.negate() } else { Ok(self.clone()) }
    }

    pub(super) fn power(&self, exponent: &Self) -> Result<Self, Fault> {
        if !exponent.is_whole() {
            return Err(Fault::unsupported("fractional powers"));
        }
        if exponent.is_negative() {
            return Self::from(1).divide(&self.power(&exponent.negate()?)?);
        }
        let base = self.normalized()?;
        let times = match base.as_plain_integer() {
            // The powers of these repeat, however large the exponent is.
            Some(-1..=1) if !exponent.is_zero() => {
                2 - u32::from(!exponent.remainder(&2.into())?.is_zero())
            }
            _ => {
                exponent.to_integer().and_then(|it| u32::try_from(it).ok()).ok_or_else(too_long)?
            }
        };
        if let Some(whole) = base.as_plain_integer().and_then(|base| base.checked_pow(times)) {
            return Ok(whole.into());
        }
        let units = base.big_units(base.scale());
        let scale = u64::from(base.scale()) * u64::from(times);
        let fewest_digits = units.bits().saturating_sub(1) * u64::from(times) * 3 / 10;
        check_length(scale.max(fewest_digits))?;
        Self::new(Pow::pow(units, times), scale as i64)
    }

    /// The same value without trailing zeros after the point.
    pub(super) fn normalized(&self) -> Result<Self, Fault> {
        match self.scale() {
            0 => Ok(self.clone()),
            scale => trimmed(self.big_units(scale), scale, 0),
        }
    }

    /// Rounds or pads to `places`, which may be negative.
    pub(super) fn rounded(&self, places: i64, mode: RoundingMode) -> Result<Self, Fault> {
        check_length(places.unsigned_abs())?;
        Self::from_decimal(self.decimal().with_scale_round(places, mode))
    }
}

fn power_of_ten(exponent: u32) -> BigInt {
    Pow::pow(BigInt::from(10), exponent)
}

/// `units / 10^scale`, with trailing zeros dropped until `least` places are left.
fn trimmed(mut units: BigInt, mut scale: u32, least: u32) -> Result<Number, Fault> {
    // Halving steps keep this quick even for thousands of zeros.
    let mut step = (scale - least).next_power_of_two();
    while step > 0 && (&units % 10_u32).is_zero() {
        if step <= scale - least {
            let unit = power_of_ten(step);
            if (&units % &unit).is_zero() {
                units /= unit;
                scale -= step;
            }
        }
        step /= 2;
    }
    Number::new(units, scale.into())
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
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// The same number, held so that no machine-integer path applies to it.
    fn inflated(number: &Number) -> Number {
        let value = number.decimal().into_owned();
        Number(Repr::Big(Arc::new(Big { value, _charge: Charge::default() })))
    }

    fn number() -> impl Strategy<Value = Number> {
        let units = prop_oneof![-30..30_i64, any::<i64>(), Just(i64::MIN), Just(i64::MAX)];
        let scale = prop_oneof![Just(0), 0..4_u32, 0..40_u32];
        (units, scale).prop_map(|(units, scale)| Number(Repr::Small { units, scale }))
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::with_cases(1000)
        })]

        #[test]
        fn machine_integers_agree_with_big_ones(a in number(), b in number()) {
            prop_assume!(!b.is_zero());
            prop_assert_eq!(a.cmp(&b), inflated(&a).cmp(&inflated(&b)));
            for operation in [
                Number::add, Number::subtract, Number::multiply, Number::divide,
                Number::divide_truncating, Number::divide_flooring, Number::remainder, Number::modulus,
            ] {
                let plain = operation(&inflated(&a), &inflated(&b))?;
                prop_assert_eq!(operation(&a, &b)?.to_string(), plain.to_string());
            }
        }

        #[test]
        fn quotient_and_remainder_rebuild_the_dividend(a in number(), b in number()) {
            prop_assume!(!b.is_zero());
            prop_assert_eq!(a.divide_truncating(&b)?.multiply(&b)?.add(&a.remainder(&b)?)?, a);
        }

        #[test]
        fn printing_keeps_the_value_and_the_scale(a in number()) {
            let read = Number::parse(&a.to_string())?;
            prop_assert_eq!((read.scale(), read), (a.scale(), a));
        }
    }
}
