//! The operators on truth values.

/// An operator that joins two truth values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Logic {
    /// `and`.
    And,
    /// `nand`.
    Nand,
    /// `or`.
    Or,
    /// `nor`.
    Nor,
    /// `xor`.
    Xor,
    /// `nxor`.
    Nxor,
}

impl Logic {
    /// The result, if the left operand settles it and the right one is to be skipped.
    #[inline]
    pub fn settled_by(self, left: bool) -> Option<bool> {
        let result = self.apply(left, false);
        (result == self.apply(left, true)).then_some(result)
    }

    /// The result.
    #[inline]
    pub fn apply(self, left: bool, right: bool) -> bool {
        // Bit `2 * left + right` of each holds the result.
        let table: u8 = match self {
            Self::And => 0b1000,
            Self::Nand => 0b0111,
            Self::Or => 0b1110,
            Self::Nor => 0b0001,
            Self::Xor => 0b0110,
            Self::Nxor => 0b1001,
        };
        table >> (2 * u8::from(left) + u8::from(right)) & 1 == 1
    }
}
