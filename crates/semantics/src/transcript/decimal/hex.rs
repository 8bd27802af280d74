//! Integers in base 16.

use bigdecimal::BigDecimal;
use bigdecimal::num_bigint::BigInt;

use super::parse::split_sign;
use super::{Decimal, Inline, Overflow};
use crate::limits::MAX_DIGITS;

impl Decimal {
    /// The floor of the number in upper-case hexadecimal, with a minus sign but no `0x`.
    pub fn to_hex(&self) -> String {
        let integer = self.floor();
        match integer.inline().map(Inline::mantissa) {
            Some(negative @ ..0) => format!("-{:X}", -negative),
            Some(positive) => format!("{positive:X}"),
            None => format!("{:X}", integer.to_big().with_scale(0).into_bigint_and_scale().0),
        }
    }

    /// Reads the hexadecimal integer that `text` starts with, after an optional sign and `0x`.
    ///
    /// Letter case is ignored. Gives `None` if there is no digit.
    ///
    /// # Errors
    /// Fails if it has more than [`MAX_DIGITS`] digits, in either base.
    pub fn parse_hex_prefix(text: &str) -> Result<Option<Self>, Overflow> {
        let (negative, unsigned) = split_sign(text.as_bytes());
        let rest = match unsigned {
            [b'0', b'x' | b'X', first, ..] if first.is_ascii_hexdigit() => &unsigned[2..],
            _ => unsigned,
        };
        let length = rest.iter().take_while(|byte| byte.is_ascii_hexdigit()).count();
        if length > MAX_DIGITS {
            return Err(Overflow);
        }
        let digits = &text[text.len() - rest.len()..][..length];
        if let Ok(magnitude) = u64::from_str_radix(digits, 16) {
            return Ok(Some(Self::from_inline(Inline::from_parts(negative, magnitude, 0))));
        }
        let Some(magnitude) = BigInt::parse_bytes(digits.as_bytes(), 16) else { return Ok(None) };
        let number = BigDecimal::from(if negative { -magnitude } else { magnitude });
        if number.digits() > MAX_DIGITS as u64 {
            return Err(Overflow);
        }
        Ok(Some(Self::from_big(number)))
    }
}
