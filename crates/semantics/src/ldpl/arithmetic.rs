//! Arithmetic on two numbers.

use bigdecimal::{Signed, Zero};

use super::number::Repr::{Double, Small};
use super::{Error, Number, Rules};

/// An operation on two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operator {
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `*`
    Multiply,
    /// `/`, which always gives a double.
    Divide,
    /// `%`, on whole numbers. The result has the sign of the left side.
    Remainder,
    /// `MODULO`, on both sides rounded down. The result has the sign of the left side in 4.4, and
    /// of the right side in 5.2.
    Modulo,
    /// `RAISE`, which always gives a double.
    Power,
}

impl Rules {
    /// Computes `left operator right`. Sums, differences and products of integers are exact.
    ///
    /// # Errors
    /// Fails on a zero divisor, except that 4.4's `/` gives an infinity; on a remainder of a number
    /// that is not finite; and on an integer that is too large.
    pub fn apply(self, operator: Operator, left: &Number, right: &Number) -> Result<Number, Error> {
        match Number::quickly(operator, left, right) {
            Some(result) => Ok(result),
            None => self.apply_in_full(operator, left, right),
        }
    }

    fn apply_in_full(
        self,
        operator: Operator,
        left: &Number,
        right: &Number,
    ) -> Result<Number, Error> {
        let exact = !left.is_double() && !right.is_double();
        let whole = || Ok::<_, Error>((left.floor_exactly()?, right.floor_exactly()?));
        let (a, b) = (left.to_f64(), right.to_f64());
        match operator {
            Operator::Add if exact => whole().and_then(|(a, b)| Number::from_big(&*a + &*b)),
            Operator::Subtract if exact => whole().and_then(|(a, b)| Number::from_big(&*a - &*b)),
            Operator::Multiply if exact => whole().and_then(|(a, b)| Number::from_big(&*a * &*b)),
            Operator::Add => Ok((a + b).into()),
            Operator::Subtract => Ok((a - b).into()),
            Operator::Multiply => Ok((a * b).into()),
            Operator::Divide if self == Self::V5 && b == 0.0 => Err(Error::DivisionByZero),
            Operator::Divide => Ok((a / b).into()),
            Operator::Power => Ok(a.powf(b).into()),
            // 5.2 cuts a fraction towards zero in this one pairing, and rounds down in the others.
            Operator::Remainder if left.is_double() && !right.is_double() => {
                self.remainder(&a.trunc().into(), right, false)
            }
            Operator::Remainder => self.remainder(left, right, false),
            Operator::Modulo => self.remainder(left, right, self == Self::V5),
        }
    }

    fn remainder(
        self,
        left: &Number,
        right: &Number,
        sign_of_right: bool,
    ) -> Result<Number, Error> {
        if let (Some(a), Some(b)) = (left.floor_small(), right.floor_small())
            && let Some(rest) = a.checked_rem(b)
        {
            let wraps = sign_of_right && rest != 0 && (rest < 0) != (b < 0);
            return Ok(self.integer(if wraps { rest + b } else { rest }));
        }
        let (a, b) = (left.floor_exactly()?, right.floor_exactly()?);
        if b.is_zero() {
            return Err(Error::DivisionByZero);
        }
        let rest = &*a % &*b;
        let wraps = sign_of_right && !rest.is_zero() && rest.is_negative() != b.is_negative();
        let rest = Number::from_big(if wraps { rest + &*b } else { rest })?;
        Ok(if self == Self::V4 { rest.to_f64().into() } else { rest })
    }
}

impl Number {
    /// What [`Rules::apply`] gives, in the common cases that take one machine instruction.
    #[inline(always)]
    pub fn quickly(operator: Operator, left: &Self, right: &Self) -> Option<Self> {
        Some(Self(match (&left.0, &right.0, operator) {
            (Double(a), Double(b), Operator::Add) => Double(a + b),
            (Double(a), Double(b), Operator::Subtract) => Double(a - b),
            (Double(a), Double(b), Operator::Multiply) => Double(a * b),
            (Small(a), Small(b), Operator::Add) => Small(a.checked_add(*b)?),
            (Small(a), Small(b), Operator::Subtract) => Small(a.checked_sub(*b)?),
            (Small(a), Small(b), Operator::Multiply) => Small(a.checked_mul(*b)?),
            _ => return None,
        }))
    }
}
