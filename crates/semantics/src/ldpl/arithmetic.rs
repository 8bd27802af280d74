//! Arithmetic on two numbers.

use bigdecimal::{Signed, Zero};

use super::number::Repr::{Double, Small};
use super::{Error, Number, Rules, Value};

/// An operation on two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

impl Operator {
    #[inline(always)]
    fn on_integers(self, a: i64, b: i64) -> Option<i64> {
        match self {
            Self::Add => a.checked_add(b),
            Self::Subtract => a.checked_sub(b),
            Self::Multiply => a.checked_mul(b),
            _ => None,
        }
    }

    #[inline(always)]
    fn on_doubles(self, a: f64, b: f64) -> Option<f64> {
        match self {
            Self::Add => Some(a + b),
            Self::Subtract => Some(a - b),
            Self::Multiply => Some(a * b),
            _ => None,
        }
    }

    /// Sets `values[into]` to the result on `values[left]` and `values[right]`, if that takes one
    /// machine instruction and one write, and says whether it did. [`Rules::apply`] does the rest.
    #[inline(always)]
    pub fn apply_in_place(self, values: &mut [Value], [left, right, into]: [usize; 3]) -> bool {
        use Value::Number as N;
        match (values.get(left), values.get(right)) {
            (Some(&N(Number(Double(a)))), Some(&N(Number(Double(b))))) => {
                match values.get_mut(into) {
                    Some(N(Number(Double(old)))) => self.on_doubles(a, b).map(|new| *old = new),
                    _ => None,
                }
            }
            (Some(&N(Number(Small(a)))), Some(&N(Number(Small(b))))) => {
                match values.get_mut(into) {
                    Some(N(Number(Small(old)))) => self.on_integers(a, b).map(|new| *old = new),
                    _ => None,
                }
            }
            _ => None,
        }
        .is_some()
    }
}

impl Rules {
    /// Computes `left operator right`. Sums, differences and products of integers are exact.
    ///
    /// # Errors
    /// Fails on a zero divisor, except that 4.4's `/` gives an infinity; on a remainder of a number
    /// that is not finite; and on an integer that is too large.
    pub fn apply(self, operator: Operator, left: &Number, right: &Number) -> Result<Number, Error> {
        let quick = match (&left.0, &right.0) {
            (Small(a), Small(b)) => {
                operator.on_integers(*a, *b).map(|result| Number(Small(result)))
            }
            (Double(a), Double(b)) => operator.on_doubles(*a, *b).map(Number::from),
            _ => None,
        };
        quick.map_or_else(|| self.apply_in_full(operator, left, right), Ok)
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
