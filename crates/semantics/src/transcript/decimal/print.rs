//! Writing numbers as text.

use std::fmt;

use super::inline::{div_rem, power_of_ten};
use super::{Decimal, Inline};

/// How many decimals a printed number has at most.
const PRINTED_DECIMALS: u32 = 14;
/// Eight `0` characters.
const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

impl Decimal {
    /// Appends the number in plain notation, rounded half away from zero to 14 decimals, without
    /// trailing zeros. `Display` gives the same text.
    #[inline]
    pub fn write_to(&self, out: &mut String) {
        self.with_printed(|text| out.push_str(text));
    }

    #[inline]
    fn with_printed<T>(&self, consume: impl FnOnce(&str) -> T) -> T {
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

/// The text of a rounded number of up to 31 whole digits, laid out around a point in a fixed place.
///
/// UTF-8 is checked fastest in aligned blocks of 16 bytes.
#[repr(C, align(16))]
struct Printed {
    words: [[u8; 8]; 6],
    start: usize,
    end: usize,
}

impl Printed {
    /// Where the decimal point goes: after four words, with the decimals in the last two.
    const POINT: usize = 32;

    #[inline]
    fn new(number: Inline) -> Option<Self> {
        let (magnitude, scale) = (number.mantissa().unsigned_abs(), number.scale());
        let (mut whole, fraction) = match scale {
            0 => (magnitude, 0),
            _ => div_rem(magnitude, power_of_ten(scale)?),
        };
        let mut printed =
            Self { words: [ZEROS.to_le_bytes(); 6], start: Self::POINT - 1, end: Self::POINT };
        for word in (0..4).rev() {
            if whole < 10 {
                // The usual amount needs no splitting into digits.
                if whole > 0 {
                    printed.start = word * 8 + 7;
                    printed.words[word][7] += whole as u8;
                }
                whole = 0;
                break;
            }
            let low;
            (whole, low) = div_rem(whole, 100_000_000);
            let digits = eight_digits(low as u64);
            printed.words[word] = (digits | ZEROS).to_le_bytes();
            printed.start = word * 8 + digits.trailing_zeros() as usize / 8;
        }
        if whole > 0 {
            return None;
        }
        if fraction > 0 {
            // As 15 decimals in 16 digits, the first is a zero that the point can replace.
            let fraction = fraction as u64 * power_of_ten(15 - scale)? as u64;
            let [high, low] = [fraction / 100_000_000, fraction % 100_000_000].map(eight_digits);
            printed.words[4] = ((high | ZEROS) ^ u64::from(b'0' ^ b'.')).to_le_bytes();
            printed.words[5] = (low | ZEROS).to_le_bytes();
            let unused = (u128::from(low) << 64 | u128::from(high)).leading_zeros() / 8;
            printed.end += 16 - unused as usize;
        }
        if number.mantissa() < 0 {
            printed.start = printed.start.checked_sub(1)?;
            printed.words.as_flattened_mut()[printed.start] = b'-';
        }
        Some(printed)
    }

    #[inline]
    fn as_str(&self) -> &str {
        let text = str::from_utf8(self.words.as_flattened()).expect("digits are ASCII");
        &text[self.start..self.end]
    }
}

/// The eight digits of `value`, one to a byte, the first in the lowest.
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
