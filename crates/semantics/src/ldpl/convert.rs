//! Numbers from text, and text from numbers.

use bigdecimal::num_bigint::BigInt;

use super::number::Repr;
use super::{Number, Rules};
use crate::limits::MAX_DIGITS;

/// How many significant digits 4.4 displays.
const DISPLAYED_DIGITS: i32 = 15;

impl Rules {
    /// The value of a number literal, such as `007`, `-3.5` or `1e3`.
    ///
    /// Gives `None` for other text, and for a literal too large to hold.
    pub fn literal(self, text: &str) -> Option<Number> {
        let digits = text.strip_prefix('-').unwrap_or(text);
        if !digits.starts_with(|c: char| c.is_ascii_digit()) || digits.len() > MAX_DIGITS {
            return None;
        }
        let is_integer = digits.bytes().all(|byte| byte.is_ascii_digit());
        if is_integer && self == Self::V5 {
            return Number::from_big(text.parse::<BigInt>().ok()?).ok();
        }
        let value = text.parse::<f64>().ok().filter(|value| value.is_finite())?;
        // An integer has no negative zero, and adding zero drops that sign.
        Some(Number::from(if is_integer { value + 0.0 } else { value }))
    }

    /// Converts text as `STORE` does: zero if it holds anything but digits, `.` and `-`, and
    /// otherwise the number that it starts with.
    pub fn to_number(self, text: &str) -> Number {
        let is_plain = text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'-'));
        is_plain.then(|| Number::leading(text)).flatten().unwrap_or_else(|| self.integer(0))
    }

    /// Converts a number as `STORE`, `JOIN` and map keys do: a double is rounded to 10 decimals in
    /// 4.4 and to 5 in 5.2, and loses its trailing zeros.
    pub fn to_text(self, number: &Number) -> String {
        let decimals = if self == Self::V4 { 10 } else { 5 };
        match &number.0 {
            Repr::Small(value) => value.to_string(),
            Repr::Big(value) => value.to_string(),
            Repr::Double(value) if value.is_nan() => {
                if value.is_sign_negative() { "-nan" } else { "nan" }.to_owned()
            }
            // Printing an integer is many times faster, and zero may need its sign.
            Repr::Double(value) if *value != 0.0 && *value == f64::from(*value as i32) => {
                (*value as i32).to_string()
            }
            Repr::Double(value) => without_trailing_zeros(format!("{value:.decimals$}")),
        }
    }

    /// Writes a number as `DISPLAY` does: to 15 significant digits in 4.4, as C's `%.15g` has it,
    /// and as [`Rules::to_text`] in 5.2.
    pub fn display(self, number: &Number) -> String {
        let value = number.to_f64();
        let is_plain_integer = value.fract() == 0.0 && value.abs() < 1e15;
        if self == Self::V5 || is_plain_integer || !value.is_finite() {
            return self.to_text(number);
        }
        let scientific = format!("{value:.*e}", DISPLAYED_DIGITS as usize - 1);
        let (digits, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
        let exponent: i32 = exponent.parse().unwrap_or(0);
        if (-4..DISPLAYED_DIGITS).contains(&exponent) {
            let decimals = (DISPLAYED_DIGITS - 1 - exponent) as usize;
            without_trailing_zeros(format!("{value:.decimals$}"))
        } else {
            format!("{}e{exponent:+03}", without_trailing_zeros(digits.to_owned()))
        }
    }
}

impl Number {
    /// The double that `text` starts with after any blanks, as `ACCEPT` reads it.
    pub fn leading(text: &str) -> Option<Self> {
        let text = text.trim_ascii_start();
        let bytes = text.as_bytes();
        let past_one_of = |at: usize, any: &[u8]| {
            at + usize::from(bytes.get(at).is_some_and(|byte| any.contains(byte)))
        };
        let past_digits =
            |at: usize| at + bytes[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        let whole = past_digits(past_one_of(0, b"+-"));
        let mantissa = past_digits(past_one_of(whole, b"."));
        let exponent = past_digits(past_one_of(past_one_of(mantissa, b"eE"), b"+-"));
        text[..exponent].parse().or_else(|_| text[..mantissa].parse::<f64>()).ok().map(Self::from)
    }
}

fn without_trailing_zeros(mut digits: String) -> String {
    if digits.contains('.') {
        digits.truncate(digits.trim_end_matches('0').trim_end_matches('.').len());
    }
    digits
}
