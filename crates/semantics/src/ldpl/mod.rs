//! LDPL's values: numbers, text, lists and maps.
//!
//! LDPL 4.4 and 5.2 disagree about numbers, so whatever makes, compares or prints a number is a
//! method of [`Rules`].
//!
//! ```
//! use ifwhere_semantics::ldpl::{Operator, Relation, Rules};
//!
//! let sum_is_three_tenths = |rules: Rules| {
//!     let [a, b, c] = ["0.1", "0.2", "0.3"].map(|text| rules.literal(text).unwrap());
//!     rules.holds(Relation::Equal, &rules.apply(Operator::Add, &a, &b).unwrap(), &c)
//! };
//! assert!(sum_is_three_tenths(Rules::V4));
//! assert!(!sum_is_three_tenths(Rules::V5));
//! ```

mod arithmetic;
mod compare;
mod convert;
mod number;
mod text;
mod value;

pub use arithmetic::Operator;
pub use compare::Relation;
pub use number::Number;
pub use text::Text;
pub use value::{List, Map, Value};

use crate::limits::{MAX_DIGITS, MAX_TEXT_BYTES};

/// Which version of the language decides what numbers mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rules {
    /// LDPL 4.4: every number is a double, and two within 1e-8 of each other are equal.
    V4,
    /// LDPL 5.2: a number is an integer of any size, or a double.
    V5,
}

/// Why an operation has no result.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// The divisor of a division, a remainder or a modulo is zero.
    #[error("division by zero")]
    DivisionByZero,
    /// An infinity, or not-a-number, stands where a whole number is needed.
    #[error("this needs finite numbers")]
    NotFinite,
    /// A list has no element, or a text no character, at a position.
    #[error("index {index} is out of range for a length of {length}")]
    OutOfRange {
        /// The position asked for, as it is displayed.
        index: Box<str>,
        /// How many elements or characters there are.
        length: usize,
    },
    /// An integer would pass [`MAX_DIGITS`].
    #[error("a number would have more than {MAX_DIGITS} digits")]
    NumberTooLarge,
    /// A text would pass [`MAX_TEXT_BYTES`].
    #[error("a text would be longer than {} MiB", MAX_TEXT_BYTES >> 20)]
    TextTooLong,
}

/// What the allocator adds to each block, roughly. The `footprint` methods count it.
const BLOCK_OVERHEAD: usize = 32;
