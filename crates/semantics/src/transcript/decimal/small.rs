//! The 64-bit fast path.

use std::cmp::Ordering;

use super::inline::POWERS_OF_TEN;
use super::{Decimal, Inline};

/// A [`Decimal`] of up to 18 digits, which lives in two registers.
///
/// An operation gives `None` where its result would not fit; do it again with [`Decimal`] then.
#[derive(Clone, Copy, Debug, Default)]
#[doc(hidden)]
pub struct SmallDecimal {
    mantissa: i64,
    /// At most [`SmallDecimal::MAX_SCALE`], so that two mantissas can always be aligned in 128 bits.
    scale: u32,
}

impl SmallDecimal {
    const MAX_SCALE: u32 = 18;

    #[inline(always)]
    pub(super) fn new(mantissa: i64, scale: u32) -> Option<Self> {
        (scale <= Self::MAX_SCALE).then_some(Self { mantissa, scale })
    }

    /// The mantissa at a scale that is at least this number's own.
    #[inline(always)]
    fn at_scale(self, scale: u32) -> i128 {
        // The mask changes nothing, but spares a check.
        let power = POWERS_OF_TEN[(scale - self.scale) as usize & 31] as i64;
        i128::from(self.mantissa) * i128::from(power)
    }

    #[inline(always)]
    fn combine(self, other: Self, operation: fn(i128, i128) -> i128) -> Option<Self> {
        let scale = self.scale.max(other.scale);
        Self::new(operation(self.at_scale(scale), other.at_scale(scale)).try_into().ok()?, scale)
    }

    /// The sum, if it fits.
    #[inline(always)]
    pub fn checked_add(self, other: Self) -> Option<Self> {
        self.combine(other, |left, right| left + right)
    }

    /// The difference, if it fits.
    #[inline(always)]
    pub fn checked_sub(self, other: Self) -> Option<Self> {
        self.combine(other, |left, right| left - right)
    }

    /// The product, if it fits.
    #[inline(always)]
    pub fn checked_mul(self, other: Self) -> Option<Self> {
        Self::new(self.mantissa.checked_mul(other.mantissa)?, self.scale + other.scale)
    }

    /// Compares by value.
    #[inline(always)]
    pub fn compare(self, other: Self) -> Ordering {
        let scale = self.scale.max(other.scale);
        self.at_scale(scale).cmp(&other.at_scale(scale))
    }

    /// Whether printing is sure to keep every digit, so that the text means this same number.
    #[inline(always)]
    pub fn prints_exactly(self) -> bool {
        self.scale <= super::print::PRINTED_DECIMALS
    }

    #[inline(always)]
    fn widen(self) -> Inline {
        Inline::restore(self.mantissa.into(), self.scale)
    }
}

impl From<SmallDecimal> for Decimal {
    #[inline(always)]
    fn from(number: SmallDecimal) -> Self {
        Self::from_inline(number.widen())
    }
}

impl Decimal {
    /// The same number on the fast path, if it fits.
    #[inline(always)]
    #[doc(hidden)]
    pub fn to_small(&self) -> Option<SmallDecimal> {
        SmallDecimal::new(self.inline()?.mantissa().try_into().ok()?, self.inline()?.scale())
    }
}

/// A running total of [`SmallDecimal`]s. Its scale is fixed, so adding one takes no decision.
#[derive(Clone, Copy, Debug, Default)]
#[doc(hidden)]
pub struct SmallTotal(i128);

impl SmallTotal {
    /// The new total, if it stays below about 1e20.
    #[inline(always)]
    pub fn checked_add(self, number: SmallDecimal) -> Option<Self> {
        let total = self.0.checked_add(number.at_scale(SmallDecimal::MAX_SCALE))?;
        (total != i128::MIN).then_some(Self(total))
    }
}

impl From<SmallTotal> for Decimal {
    fn from(total: SmallTotal) -> Self {
        Self::from_inline(Inline::restore(total.0, SmallDecimal::MAX_SCALE))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const NUMBER: &str = r"[-+]?[0-9]{0,20}(\.[0-9]{0,20})?(e-?[0-9]{1,2})?|-?[0-9]{0,6}\.[0-9]{0,12}|[0-9]{3,7}[-.,/:é ]{1,2}[0-9]{3,7}";

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 2000,
            rng_seed: proptest::test_runner::RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn whatever_fits_agrees_with_decimal(left in NUMBER, right in NUMBER) {
            let Some((a, b)) = SmallDecimal::parse(&left).zip(SmallDecimal::parse(&right)) else { return Ok(()) };
            let (wide_a, wide_b) = (Decimal::parse(&left).unwrap(), Decimal::parse(&right).unwrap());
            prop_assert_eq!(Decimal::from(a), wide_a.clone());
            prop_assert_eq!(a.compare(b), wide_a.cmp(&wide_b));
            for (small, wide) in [
                (a.checked_add(b), wide_a.checked_add(&wide_b)),
                (a.checked_sub(b), wide_a.checked_sub(&wide_b)),
                (a.checked_mul(b), wide_a.checked_mul(&wide_b)),
            ] {
                prop_assert!(small.is_none_or(|small| Ok(Decimal::from(small)) == wide));
            }
            let total = SmallTotal::default().checked_add(a).and_then(|total| total.checked_add(b));
            prop_assert_eq!(Ok(Decimal::from(total.unwrap())), wide_a.checked_add(&wide_b));
        }
    }

    #[test]
    fn a_total_refuses_what_it_cannot_hold() {
        let large = SmallDecimal::parse("900000000000000000").unwrap();
        let totals = std::iter::successors(Some(SmallTotal::default()), |it| it.checked_add(large));
        // 189 times 9e17, at 18 decimals, is the last multiple below 2^127.
        assert_eq!(Decimal::from(totals.last().unwrap()).to_string(), "170100000000000000000");
    }

    #[test]
    fn everyday_amounts_fit() {
        let product = SmallDecimal::parse("0.2109757120")
            .unwrap()
            .checked_mul(SmallDecimal::parse("-1.15").unwrap());
        assert_eq!(Decimal::from(product.unwrap()).to_string(), "-0.2426220688");
    }
}
