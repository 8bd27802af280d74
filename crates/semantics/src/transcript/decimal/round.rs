//! Rounding to places, to integers and to multiples.

use bigdecimal::num_bigint::BigInt;
use bigdecimal::{BigDecimal, Signed, ToPrimitive};

use super::inline::{div_rem, power_of_ten, with_sign};
use super::{Decimal, Inline, Overflow, big_power_of_ten};

#[derive(Clone, Copy)]
enum Direction {
    /// Half away from zero.
    Nearest,
    Floor,
    TowardZero,
}

impl Decimal {
    /// Rounds half away from zero to `places` decimals; -1 rounds to tens, -2 to hundreds.
    #[inline]
    #[must_use]
    pub fn round(&self, places: i64) -> Self {
        self.round_toward(Direction::Nearest, places)
    }

    /// The largest integer that is not above the number.
    #[inline]
    #[must_use]
    pub fn floor(&self) -> Self {
        self.round_toward(Direction::Floor, 0)
    }

    /// The integer part, or the nearest `i64` if it is out of range.
    #[inline]
    pub fn to_i64_saturating(&self) -> i64 {
        let integer = self.round_toward(Direction::TowardZero, 0);
        let bound = if integer.is_negative() { i64::MIN } else { i64::MAX };
        // An integer that is not inline is far out of range.
        integer.inline().and_then(|integer| integer.mantissa().to_i64()).unwrap_or(bound)
    }

    /// The smallest multiple of `step` that is not below the number.
    ///
    /// `step` should be above zero; a step of zero changes nothing.
    ///
    /// # Errors
    /// Fails if the result is past the limits that [`Overflow`] names.
    pub fn ceil_to(&self, step: &Self) -> Result<Self, Overflow> {
        Ok(self.negated().floor_to(step)?.negated())
    }

    /// The largest multiple of `step` that is not above the number.
    ///
    /// `step` should be above zero; a step of zero changes nothing.
    ///
    /// # Errors
    /// Fails if the result is past the limits that [`Overflow`] names.
    pub fn floor_to(&self, step: &Self) -> Result<Self, Overflow> {
        let remainder = self.checked_rem(step)?.unwrap_or_default();
        let toward_zero = self.checked_sub(&remainder)?;
        if remainder.is_negative() { toward_zero.checked_sub(step) } else { Ok(toward_zero) }
    }

    #[inline]
    fn round_toward(&self, direction: Direction, places: i64) -> Self {
        match self.inline().and_then(|number| round_inline(number, direction, places)) {
            Some(rounded) => Self::from_inline(rounded),
            None => self.round_big(direction, places),
        }
    }

    #[cold]
    fn round_big(&self, direction: Direction, places: i64) -> Self {
        let number = self.to_big();
        let (mantissa, scale) = number.as_bigint_and_scale();
        if places >= scale {
            return self.clone();
        }
        // No number has more digits than bits, so dropping yet more only costs time.
        let unit = big_power_of_ten(scale.abs_diff(places).min(mantissa.bits() + 1));
        let bias = match direction {
            Direction::Nearest => &unit / 2,
            Direction::Floor if mantissa.is_negative() => &unit - 1,
            Direction::Floor | Direction::TowardZero => BigInt::ZERO,
        };
        let biased = if mantissa.is_negative() { &*mantissa - bias } else { &*mantissa + bias };
        Self::from_big(BigDecimal::new(biased / unit, places))
    }
}

#[inline]
fn round_inline(number: Inline, direction: Direction, places: i64) -> Option<Inline> {
    let dropped = i64::from(number.scale()).saturating_sub(places);
    if dropped <= 0 {
        return Some(number);
    }
    let unit = power_of_ten(u32::try_from(dropped).ok()?)?;
    let negative = number.mantissa() < 0;
    let (kept, rest) = div_rem(number.mantissa().unsigned_abs(), unit);
    let away_from_zero = match direction {
        Direction::Nearest => rest >= unit / 2,
        Direction::Floor => negative && rest > 0,
        Direction::TowardZero => false,
    };
    Inline::with_any_scale(with_sign(negative, kept + u128::from(away_from_zero))?, places)
}
