//! Arithmetic: on machine integers while the units fit, and on big ones after that.

use bigdecimal::num_bigint::BigInt;
use bigdecimal::{Pow, RoundingMode, Signed, Zero};

use super::{Number, Repr, check_length, power_of_ten, too_long};
use crate::langur::{Fault, FaultKind};

/// How many places a quotient is rounded to.
const DIVISION_PLACES: u32 = 33;

/// An operation on units that are at one scale: on machine integers, and for when those overflow.
type OnUnits = (fn(i64, i64) -> Option<i64>, fn(BigInt, BigInt) -> BigInt);

impl Number {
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

    pub(crate) fn add(&self, other: &Self) -> Result<Self, Fault> {
        self.combine(other, true, (i64::checked_add, |a, b| a + b))
    }

    pub(crate) fn subtract(&self, other: &Self) -> Result<Self, Fault> {
        self.combine(other, true, (i64::checked_sub, |a, b| a - b))
    }

    pub(crate) fn negate(&self) -> Result<Self, Fault> {
        Self::from(0).subtract(self)
    }

    pub(crate) fn multiply(&self, other: &Self) -> Result<Self, Fault> {
        let (left, right) = (self.scale(), other.scale());
        let scale = left + right;
        check_length(scale.into())?;
        let fitting = self.small_units(left).zip(other.small_units(right));
        match fitting.and_then(|(a, b)| a.checked_mul(b)) {
            Some(units) => Ok(Self(Repr::Small { units, scale })),
            None => Self::new(self.big_units(left) * other.big_units(right), scale.into()),
        }
    }

    /// Rounds half away from zero, then drops trailing zeros down to the dividend's scale.
    pub(crate) fn divide(&self, other: &Self) -> Result<Self, Fault> {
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

    pub(crate) fn divide_truncating(&self, other: &Self) -> Result<Self, Fault> {
        self.combine(other.nonzero()?, false, (i64::checked_div, |a, b| a / b))
    }

    pub(crate) fn divide_flooring(&self, other: &Self) -> Result<Self, Fault> {
        let was_rounded_up =
            self.is_negative() != other.is_negative() && !self.remainder(other)?.is_zero();
        self.divide_truncating(other)?.subtract(&i64::from(was_rounded_up).into())
    }

    /// The remainder with the dividend's sign.
    pub(crate) fn remainder(&self, other: &Self) -> Result<Self, Fault> {
        self.combine(other.nonzero()?, true, (i64::checked_rem, |a, b| a % b))
    }

    /// The remainder that is never negative.
    pub(crate) fn modulus(&self, other: &Self) -> Result<Self, Fault> {
        let remainder = self.remainder(other)?;
        if remainder.is_negative() { remainder.add(&other.abs()?) } else { Ok(remainder) }
    }

    pub(crate) fn abs(&self) -> Result<Self, Fault> {
        if self.is_negative() { self.negate() } else { Ok(self.clone()) }
    }

    pub(crate) fn power(&self, exponent: &Self) -> Result<Self, Fault> {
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
    pub(crate) fn normalized(&self) -> Result<Self, Fault> {
        match self.scale() {
            0 => Ok(self.clone()),
            scale => trimmed(self.big_units(scale), scale, 0),
        }
    }

    /// Rounds or pads to `places`, which may be negative.
    pub(crate) fn rounded(&self, places: i64, mode: RoundingMode) -> Result<Self, Fault> {
        check_length(places.unsigned_abs())?;
        let (units, scale) = self.decimal().with_scale_round(places, mode).into_bigint_and_scale();
        Self::new(units, scale)
    }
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
