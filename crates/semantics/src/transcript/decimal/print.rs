//! Writing numbers as text.

use std::fmt;

use super::inline::{div_rem, power_of_ten};
use super::{Decimal, Inline};

/// How many decimals a printed number has at most.
pub(super) const PRINTED_DECIMALS: u32 = 14;
/// Turns sixteen digits into their characters.
const ZEROS: u128 = u128::from_le_bytes([b'0'; 16]);

impl Decimal {
    /// Appends the number in plain notation, rounded half away from zero to 14 decimals, without
    /// trailing zeros. `Display` gives the same text.
    #[inline]
    pub fn write_to(&self, out: &mut String) {
        self.with_printed(|text| out.push_str(text));
    }

    /// Lends the printed form to `consume`, without allocating it.
    #[inline]
    pub(crate) fn with_printed<T>(&self, consume: impl FnOnce(&str) -> T) -> T {
        let needs_no_rounding = self.inline().filter(|number| number.scale() <= PRINTED_DECIMALS);
        match needs_no_rounding.and_then(Printed::new) {
            Some(printed) => consume(printed.as_str()),
            None => self.with_rounded(consume),
        }
    }

    #[inline(never)]
    fn with_rounded<T>(&self, consume: impl FnOnce(&str) -> T) -> T {
        let rounded = self.round(PRINTED_DECIMALS.into());
        match rounded.inline().and_then(Printed::new) {
            Some(printed) => consume(printed.as_str()),
            None => consume(&rounded.every_digit()),
        }
    }

    #[cold]
    fn every_digit(&self) -> String {
        // Only an inline number can have trailing zeros, and those are quick to remove.
        match self.inline() {
            Some(_) => self.to_big().normalized().to_plain_string(),
            None => self.to_big().to_plain_string(),
        }
    }
}

/// The text of a rounded number below 1e15, laid out around a point in a fixed place.
///
/// UTF-8 is checked fastest in aligned blocks of 16 bytes.
#[repr(C, align(16))]
struct Printed {
    /// Sixteen places for the sign and the whole part, then the point and fifteen decimals.
    halves: [[u8; 16]; 2],
    start: usize,
    end: usize,
}

impl Printed {
    #[inline(always)]
    fn new(number: Inline) -> Option<Self> {
        let (whole, fraction) =
            div_rem(number.mantissa().unsigned_abs(), power_of_ten(number.scale())?);
        if whole >= power_of_ten(15)? {
            return None;
        }
        let whole = sixteen_digits(whole as u64);
        let fraction = sixteen_digits(fraction as u64 * power_of_ten(15 - number.scale())? as u64);
        // Both halves start with a spare zero. The point replaces one, and a sign the other.
        let point = u128::from(b'0' ^ b'.');
        let mut printed = Self {
            halves: [(whole | ZEROS).to_le_bytes(), ((fraction | ZEROS) ^ point).to_le_bytes()],
            start: (whole.trailing_zeros() as usize / 8).min(15),
            end: 32 - fraction.leading_zeros() as usize / 8,
        };
        if number.mantissa() < 0 {
            printed.start -= 1;
            printed.halves[0][printed.start] = b'-';
        }
        Some(printed)
    }

    #[inline]
    fn as_str(&self) -> &str {
        let text = str::from_utf8(self.halves.as_flattened()).expect("digits are ASCII");
        &text[self.start..self.end]
    }
}

/// The sixteen digits of `value`, one to a byte, the first in the lowest.
#[inline(always)]
fn sixteen_digits(value: u64) -> u128 {
    let (first, last) = (value / 100_000_000, value % 100_000_000);
    let first = if first == 0 { 0 } else { eight_digits(first) };
    u128::from(first) | u128::from(eight_digits(last)) << 64
}

#[inline]
fn eight_digits(value: u64) -> u64 {
    // Each step halves every lane at once; multiplying and shifting divides by 100, then by 10.
    let fours = (value / 10_000) | (value % 10_000) << 32;
    let hundreds = ((fours * 10_486) >> 20) & 0x0000_007F_0000_007F;
    let pairs = hundreds | (fours - hundreds * 100) << 16;
    let tens = ((pairs * 103) >> 10) & 0x000F_000F_000F_000F;
    tens | (pairs - tens * 10) << 8
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.with_printed(|text| match text.strip_prefix('-') {
            Some(digits) => f.pad_integral(false, "", digits),
            None => f.pad_integral(true, "", text),
        })
    }
}

/// Shows every digit.
impl fmt::Debug for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.every_digit())
    }
}
