//! Reading numbers from text.

use bigdecimal::BigDecimal;
use bigdecimal::num_bigint::BigInt;

use super::inline::with_sign;
use super::{Decimal, Inline, MAX_EXPONENT, Overflow, SmallDecimal};
use crate::limits::MAX_DIGITS;

/// How many digits always fit a `u64`.
const WORD_DIGITS: usize = 19;

impl Decimal {
    /// Reads `text` exactly, if all of it is a number: `5`, `007`, `-.5`, `+5.`, `1e-7`.
    ///
    /// Text with spaces, with an exponent beyond 400 either way, or with more than [`MAX_DIGITS`]
    /// digits is not a number.
    #[inline]
    pub fn parse(text: &str) -> Option<Self> {
        let literal = Literal::scan(text.as_bytes())?;
        if literal.rest.is_empty() { literal.value().ok() } else { None }
    }

    /// Reads the longest number that `text` starts with, and gives its length in bytes.
    ///
    /// An exponent beyond 400 either way is not part of the number.
    ///
    /// # Errors
    /// Fails if the number has more than [`MAX_DIGITS`] digits.
    #[inline]
    pub(crate) fn parse_prefix(text: &str) -> Result<Option<(Self, usize)>, Overflow> {
        let Some(literal) = Literal::scan(text.as_bytes()) else { return Ok(None) };
        Ok(Some((literal.value()?, text.len() - literal.rest.len())))
    }
}

impl SmallDecimal {
    /// Reads `text` as [`Decimal::parse`] does, if the number fits.
    #[inline(always)]
    pub fn parse(text: &str) -> Option<Self> {
        Self::parse_bytes(text.as_bytes())
    }

    /// The same for the bytes of a text.
    #[inline(always)]
    pub fn parse_bytes(text: &[u8]) -> Option<Self> {
        Self::parse_amount(text).or_else(|| Self::parse_any(text))
    }

    /// Reads 8 to 16 digits and a point, as most amounts are, with no branch that the digits decide.
    #[inline(always)]
    fn parse_amount(text: &[u8]) -> Option<Self> {
        let negative = text.first() == Some(&b'-');
        let text = &text[usize::from(negative)..];
        let padding = 16_usize.checked_sub(text.len())? as u32;
        // The text, right-aligned behind zeros.
        let front = digit_values(text.first_chunk()?).unbounded_shl(8 * padding);
        let back = digit_values(text.last_chunk()?);
        // The digits before the point move up one place, over it.
        let (front, back, scale) = match (not_digits(front), not_digits(back)) {
            (0, others) => {
                let (digits, scale) = without_point(back, others)?;
                (front << 8, digits | front >> 56, scale)
            }
            (others, 0) => {
                let (digits, scale) = without_point(front, others)?;
                (digits, back, scale + 8)
            }
            _ => return None,
        };
        let magnitude = (join_eight(front) * 100_000_000 + join_eight(back)) as i64;
        Self::new(if negative { -magnitude } else { magnitude }, scale)
    }

    #[inline(never)]
    fn parse_any(text: &[u8]) -> Option<Self> {
        let Literal { negative, whole, fraction, word, exponent, rest } = Literal::scan(text)?;
        if !rest.is_empty() || whole.len() + fraction.len() >= WORD_DIGITS {
            return None;
        }
        let mantissa = if negative { -(word as i64) } else { word as i64 };
        Self::new(mantissa, u32::try_from(fraction.len() as i64 - exponent).ok()?)
    }
}

/// A number as it is written.
struct Literal<'t> {
    negative: bool,
    whole: &'t [u8],
    fraction: &'t [u8],
    /// The value of all the digits, which has wrapped around if they are over [`WORD_DIGITS`].
    word: u64,
    exponent: i64,
    /// The text after the number.
    rest: &'t [u8],
}

impl<'t> Literal<'t> {
    #[inline(always)]
    fn scan(text: &'t [u8]) -> Option<Self> {
        let (negative, text) = split_sign(text);
        let mut word = 0;
        // Whole parts are mostly short, so trying eight digits at once pays only in the fraction.
        let mut rest = take_digits(text, &mut word);
        let whole = &text[..text.len() - rest.len()];
        let mut fraction: &[u8] = &[];
        if let [b'.', text @ ..] = rest {
            rest = take_digits(take_eights(text, &mut word), &mut word);
            fraction = &text[..text.len() - rest.len()];
        }
        if whole.is_empty() && fraction.is_empty() {
            return None;
        }
        let (exponent, rest) = match rest {
            [b'e' | b'E', text @ ..] => split_exponent(text).unwrap_or((0, rest)),
            _ => (0, rest),
        };
        Some(Self { negative, whole, fraction, word, exponent, rest })
    }

    #[inline(always)]
    fn value(&self) -> Result<Decimal, Overflow> {
        let scale = self.fraction.len() as i64 - self.exponent;
        match u8::try_from(scale) {
            Ok(scale) if self.whole.len() + self.fraction.len() <= WORD_DIGITS => {
                Ok(Decimal::from_inline(Inline::from_parts(self.negative, self.word, scale)))
            }
            _ => long_value(self.negative, self.whole, self.fraction, scale),
        }
    }
}

#[cold]
fn long_value(
    negative: bool,
    whole: &[u8],
    fraction: &[u8],
    scale: i64,
) -> Result<Decimal, Overflow> {
    if whole.len() + fraction.len() > MAX_DIGITS {
        return Err(Overflow);
    }
    let inline = (whole.iter().chain(fraction))
        .try_fold(0u128, |value, digit| value.checked_mul(10)?.checked_add((digit - b'0').into()))
        .and_then(|magnitude| Inline::with_any_scale(with_sign(negative, magnitude)?, scale));
    if let Some(number) = inline {
        return Ok(Decimal::from_inline(number));
    }
    let magnitude = BigInt::parse_bytes(&[whole, fraction].concat(), 10).ok_or(Overflow)?;
    Ok(Decimal::from_big(BigDecimal::new(if negative { -magnitude } else { magnitude }, scale)))
}

/// Whether `text` starts with a minus, and what follows its sign.
#[inline]
pub(super) fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [b'-', rest @ ..] => (true, rest),
        [b'+', rest @ ..] => (false, rest),
        _ => (false, text),
    }
}

/// The exponent that `text` starts with and what follows it, if it is within range.
fn split_exponent(text: &[u8]) -> Option<(i64, &[u8])> {
    let (negative, text) = split_sign(text);
    let (digits, rest) = text.split_at(text.iter().take_while(|b| b.is_ascii_digit()).count());
    let size = digits.iter().try_fold(0, |size, digit| {
        Some(size * 10 + i64::from(digit - b'0')).filter(|&size| size <= MAX_EXPONENT)
    })?;
    (!digits.is_empty()).then_some((if negative { -size } else { size }, rest))
}

/// Appends the leading digits of `text` to `word`, and gives what follows them.
#[inline(always)]
fn take_digits<'t>(mut text: &'t [u8], word: &mut u64) -> &'t [u8] {
    while let [digit @ b'0'..=b'9', rest @ ..] = text {
        *word = word.wrapping_mul(10).wrapping_add((digit - b'0').into());
        text = rest;
    }
    text
}

/// Like [`take_digits`], for as long as there are eight digits to take at once.
#[inline(always)]
fn take_eights<'t>(mut text: &'t [u8], word: &mut u64) -> &'t [u8] {
    while let Some((chunk, rest)) = text.split_first_chunk() {
        let digits = digit_values(chunk);
        if not_digits(digits) != 0 {
            break;
        }
        *word = word.wrapping_mul(100_000_000).wrapping_add(join_eight(digits));
        text = rest;
    }
    text
}

/// Eight bytes, the first in the lowest place, with each digit turned into its value.
#[inline(always)]
fn digit_values(chunk: &[u8; 8]) -> u64 {
    u64::from_le_bytes(*chunk) ^ u64::from_le_bytes([b'0'; 8])
}

/// The top bit of each of eight [`digit_values`] that is no digit: it has that, or gets it from 118.
#[inline(always)]
fn not_digits(values: u64) -> u64 {
    const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
    (values | values.wrapping_add(EACH_BYTE * 118)) & (EACH_BYTE * 0x80)
}

/// Eight [`digit_values`] with a zero in front and their point taken out, and how many follow it.
/// `None` unless that point is all that their [`not_digits`] are.
#[inline(always)]
fn without_point(values: u64, others: u64) -> Option<(u64, u32)> {
    let point = others.trailing_zeros() & 0b11_1000;
    let before = (1 << point) - 1;
    let is_point = others == 0x80 << point && (values >> point) as u8 == b'.' ^ b'0';
    let digits = ((values & before) << 8) | (values & (!before << 8));
    is_point.then_some((digits, 7 - point / 8))
}

/// The number that eight [`digit_values`] spell. Each step joins neighbouring lanes.
#[inline(always)]
fn join_eight(digits: u64) -> u64 {
    let pairs = digits.wrapping_mul(10 << 8 | 1) >> 8 & 0x00FF_00FF_00FF_00FF;
    let fours = pairs.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_FFFF_0000_FFFF;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}
