//! The values of Transcript: exact numbers, regular expressions and dates.

mod decimal;

pub use decimal::{Decimal, Overflow};
