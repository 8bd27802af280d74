//! Quotients and remainders.

use bigdecimal::{BigDecimal, Signed};

use super::inline::{div_rem, power_of_ten, with_sign};
use super::{Decimal, Inline, Overflow, big_power_of_ten};

/// A quotient keeps this many significant digits...
const SIGNIFICANT_DIGITS: i64 = 30;
/// ...or this many decimals, if that is more: two beyond those that are printed.
const MIN_DECIMALS: i64 = 16;

impl Decimal {
    /// The quotient, or `None` if `divisor` is zero.
    ///
    /// It is rounded half away from zero, to 30 significant digits or to 16 decimals, whichever
    /// keeps more.
    ///
    /// # Errors
    /// Fails if the quotient is past the limits that [`Overflow`] names.
    #[inline]
    pub fn checked_div(&self, divisor: &Self) -> Result<Option<Self>, Overflow> {
        if divisor.is_zero() {
            return Ok(None);
        }
        if self.is_zero() {
            return Ok(Some(Self::default()));
        }
        self.combine(divisor, divide_inline, divide_big).map(Some)
    }

    /// The exact remainder, with the sign of `self`, or `None` if `divisor` is zero.
    ///
    /// # Errors
    /// Fails if the remainder is past the limits that [`Overflow`] names.
    #[inline]
    pub fn checked_rem(&self, divisor: &Self) -> Result<Option<Self>, Overflow> {
        if divisor.is_zero() {
            return Ok(None);
        }
        self.combine(divisor, remainder_inline, |dividend, divisor| dividend % divisor).map(Some)
    }
}

/// How many decimals a quotient keeps, given the power of ten of its first digit.
fn decimals_kept(leading_power: i64) -> i64 {
    MIN_DECIMALS.max(SIGNIFICANT_DIGITS - 1 - leading_power)
}

/// Neither side is zero.
fn divide_inline(dividend: Inline, divisor: Inline) -> Option<Inline> {
    let (top, bottom) = (dividend.mantissa().unsigned_abs(), divisor.mantissa().unsigned_abs());
    let (top_power, bottom_power) = (top.ilog10(), bottom.ilog10());
    let widen = |integer: u128, places| integer.checked_mul(power_of_ten(places)?);
    let leads_lower = widen(top, bottom_power.saturating_sub(top_power))?
        < widen(bottom, top_power.saturating_sub(bottom_power))?;
    let scale = i64::from(dividend.scale()) - i64::from(divisor.scale());
    let decimals = decimals_kept(
        i64::from(top_power) - i64::from(bottom_power) - i64::from(leads_lower) - scale,
    );

    let places = (decimals - scale).unsigned_abs() as u32;
    let quotient = if decimals < scale {
        long_division(top, widen(bottom, places)?, 0)?
    } else {
        long_division(top, bottom, places)?
    };
    let (quotient, zeros) = strip_zeros(quotient);
    let negative = (dividend.mantissa() < 0) != (divisor.mantissa() < 0);
    Inline::with_any_scale(with_sign(negative, quotient)?, decimals - i64::from(zeros))
}

/// `top * 10^places / bottom`, rounded half up, in steps of as many digits as fit 128 bits.
fn long_division(top: u128, bottom: u128, mut places: u32) -> Option<u128> {
    let room = 37u32.checked_sub(bottom.ilog10()).filter(|&room| room > 0)?;
    let (mut quotient, mut remainder) = div_rem(top, bottom);
    while places > 0 {
        let step = places.min(room);
        let power = power_of_ten(step)?;
        let (digits, rest) = div_rem(remainder * power, bottom);
        quotient = quotient.checked_mul(power)?.checked_add(digits)?;
        remainder = rest;
        places -= step;
    }
    quotient.checked_add(u128::from(remainder >= bottom - remainder))
}

/// Removes and counts trailing zeros, so that arithmetic on an even quotient stays in one word.
fn strip_zeros(mut integer: u128) -> (u128, u32) {
    let mut zeros = 0;
    for step in [16, 8, 4, 2, 1] {
        if integer.trailing_zeros() >= step
            && let (quotient, 0) = div_rem(integer, 10u128.pow(step))
        {
            integer = quotient;
            zeros += step;
        }
    }
    (integer, zeros)
}

/// Neither side is zero.
fn divide_big(dividend: &BigDecimal, divisor: &BigDecimal) -> BigDecimal {
    let ((top, top_scale), (bottom, bottom_scale)) =
        (dividend.as_bigint_and_scale(), divisor.as_bigint_and_scale());
    let (top, bottom) = (top.abs(), bottom.abs());
    let shifted = |places: i64| {
        let power = big_power_of_ten(places.unsigned_abs());
        if places < 0 { (top.clone(), &bottom * power) } else { (&top * power, bottom.clone()) }
    };
    let excess = dividend.digits() as i64 - divisor.digits() as i64;
    let (level_top, level_bottom) = shifted(-excess);
    let scale = top_scale - bottom_scale;
    let decimals = decimals_kept(excess - i64::from(level_top < level_bottom) - scale);

    let (top, bottom) = shifted(decimals - scale);
    let quotient = BigDecimal::new((top * 2 + &bottom) / (bottom * 2), decimals);
    if dividend.sign() == divisor.sign() { quotient } else { -quotient }
}

/// The divisor is not zero.
#[inline]
fn remainder_inline(dividend: Inline, divisor: Inline) -> Option<Inline> {
    let (top, bottom, scale) = dividend.align(divisor)?;
    let (_, remainder) = div_rem(top.unsigned_abs(), bottom.unsigned_abs());
    Inline::new(with_sign(top < 0, remainder)?, scale)
}
