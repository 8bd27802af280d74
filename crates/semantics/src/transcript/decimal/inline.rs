//! The numbers that need no heap. An operation gives `None` when its result does not fit.

use std::cmp::Ordering;

/// Far enough below the digit limit that no inline result can overflow.
const MAX_SCALE: u32 = 1000;

/// Every power of ten that fits the mantissa.
pub(super) const POWERS_OF_TEN: [u128; 39] = {
    let mut powers = [1; 39];
    let mut exponent = 1;
    while exponent < powers.len() {
        powers[exponent] = powers[exponent - 1] * 10;
        exponent += 1;
    }
    powers
};

/// `mantissa / 10^scale`. The mantissa is never `i128::MIN`, so it can always be negated.
#[derive(Clone, Copy)]
pub(super) struct Inline {
    mantissa: i128,
    scale: u32,
}

impl Inline {
    #[inline]
    pub(super) fn new(mantissa: i128, scale: u32) -> Option<Self> {
        (mantissa != i128::MIN && scale <= MAX_SCALE).then_some(Self { mantissa, scale })
    }

    /// Puts back together what [`Self::mantissa`] and [`Self::scale`] gave.
    #[inline]
    pub(super) fn restore(mantissa: i128, scale: u32) -> Self {
        Self { mantissa, scale }
    }

    #[inline]
    pub(super) fn from_parts(negative: bool, magnitude: u64, scale: u8) -> Self {
        let magnitude = i128::from(magnitude);
        Self { mantissa: if negative { -magnitude } else { magnitude }, scale: scale.into() }
    }

    /// Like [`Self::new`], but a negative scale appends zeros.
    #[inline]
    pub(super) fn with_any_scale(mantissa: i128, scale: i64) -> Option<Self> {
        let places = u32::try_from(scale.unsigned_abs()).ok()?;
        if scale < 0 { Self::new(shift(mantissa, places)?, 0) } else { Self::new(mantissa, places) }
    }

    #[inline]
    pub(super) fn mantissa(self) -> i128 {
        self.mantissa
    }

    #[inline]
    pub(super) fn scale(self) -> u32 {
        self.scale
    }

    #[inline]
    pub(super) fn negated(self) -> Self {
        Self { mantissa: -self.mantissa, ..self }
    }

    /// Both mantissas at the larger of the two scales, and that scale.
    #[inline]
    pub(super) fn align(self, other: Self) -> Option<(i128, i128, u32)> {
        let (left, right) = (self.mantissa, other.mantissa);
        Some(match self.scale.cmp(&other.scale) {
            Ordering::Equal => (left, right, self.scale),
            Ordering::Less => (shift(left, other.scale - self.scale)?, right, other.scale),
            Ordering::Greater => (left, shift(right, self.scale - other.scale)?, self.scale),
        })
    }

    #[inline]
    pub(super) fn compare(self, other: Self) -> Ordering {
        match self.align(other) {
            Some((left, right, _)) => left.cmp(&right),
            // The side that could not be shifted is the farther from zero, so its sign decides.
            None if self.scale < other.scale => self.mantissa.cmp(&0),
            None => 0.cmp(&other.mantissa),
        }
    }

    #[inline]
    pub(super) fn add(self, other: Self) -> Option<Self> {
        let (left, right, scale) = self.align(other)?;
        Self::new(left.checked_add(right)?, scale)
    }

    #[inline]
    pub(super) fn mul(self, other: Self) -> Option<Self> {
        Self::new(multiply(self.mantissa, other.mantissa)?, self.scale + other.scale)
    }
}

#[inline]
pub(super) fn power_of_ten(exponent: u32) -> Option<u128> {
    POWERS_OF_TEN.get(exponent as usize).copied()
}

/// Quotient and remainder, by the processor's own division when both sides fit a word.
#[inline]
pub(super) fn div_rem(dividend: u128, divisor: u128) -> (u128, u128) {
    if let (Ok(dividend), Ok(divisor)) = (u64::try_from(dividend), u64::try_from(divisor)) {
        return ((dividend / divisor).into(), (dividend % divisor).into());
    }
    let quotient = dividend / divisor;
    (quotient, dividend - quotient * divisor)
}

#[inline]
pub(super) fn with_sign(negative: bool, magnitude: u128) -> Option<i128> {
    let magnitude = i128::try_from(magnitude).ok()?;
    Some(if negative { -magnitude } else { magnitude })
}

/// `mantissa * 10^places`; `None` only if that is too large.
#[inline]
fn shift(mantissa: i128, places: u32) -> Option<i128> {
    match power_of_ten(places) {
        Some(power) => multiply(mantissa, power as i128),
        None => (mantissa == 0).then_some(0),
    }
}

#[inline]
fn multiply(left: i128, right: i128) -> Option<i128> {
    match (i64::try_from(left), i64::try_from(right)) {
        // One instruction, which cannot overflow.
        (Ok(left), Ok(right)) => Some(i128::from(left) * i128::from(right)),
        _ => multiply_wide(left, right),
    }
}

#[inline(never)]
fn multiply_wide(left: i128, right: i128) -> Option<i128> {
    left.checked_mul(right)
}
