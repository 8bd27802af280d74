//! Writing numbers as text.

use std::fmt;

use super::Decimal;

/// How many decimals a printed number has at most.
const PRINTED_DECIMALS: i64 = 14;

impl Decimal {
    /// Appends the number in plain notation, rounded half away from zero to 14 decimals, without
    /// trailing zeros. `Display` gives the same text.
    pub fn write_to(&self, out: &mut String) {
        out.push_str(&self.round(PRINTED_DECIMALS).to_big().normalized().to_plain_string());
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.write_to(&mut text);
        f.pad(&text)
    }
}

/// Shows every digit.
impl fmt::Debug for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_big().normalized().to_plain_string())
    }
}
