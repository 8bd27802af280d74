//! Sums, differences and products, all exact.

use bigdecimal::BigDecimal;

use super::{Decimal, Inline, Overflow};

impl Decimal {
    /// The exact sum.
    ///
    /// # Errors
    /// Fails if the sum is past the limits that [`Overflow`] names.
    #[inline]
    pub fn checked_add(&self, other: &Self) -> Result<Self, Overflow> {
        self.combine(other, Inline::add, |left, right| left + right)
    }

    /// The exact difference.
    ///
    /// # Errors
    /// Fails if the difference is past the limits that [`Overflow`] names.
    #[inline]
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Overflow> {
        self.combine(other, |left, right| left.add(right.negated()), |left, right| left - right)
    }

    /// The exact product.
    ///
    /// # Errors
    /// Fails if the product is past the limits that [`Overflow`] names.
    #[inline]
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Overflow> {
        self.combine(other, Inline::mul, |left, right| left * right)
    }

    /// The number with the opposite sign.
    #[inline]
    #[must_use]
    pub fn negated(&self) -> Self {
        match self.inline() {
            Some(number) => Self::from_inline(number.negated()),
            None => Self::from_big(-&*self.to_big()),
        }
    }

    /// Applies an operation in its `inline` form if that can hold the result, else in its `big` one.
    #[inline]
    pub(super) fn combine(
        &self,
        other: &Self,
        inline: impl FnOnce(Inline, Inline) -> Option<Inline>,
        big: fn(&BigDecimal, &BigDecimal) -> BigDecimal,
    ) -> Result<Self, Overflow> {
        match self.both_inline(other).and_then(|(left, right)| inline(left, right)) {
            Some(result) => Ok(Self::from_inline(result)),
            None => self.combine_big(other, big),
        }
    }

    #[cold]
    fn combine_big(
        &self,
        other: &Self,
        operation: fn(&BigDecimal, &BigDecimal) -> BigDecimal,
    ) -> Result<Self, Overflow> {
        Self::from_big_result(operation(&self.to_big(), &other.to_big()))
    }
}
