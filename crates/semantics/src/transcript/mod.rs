//! The values of Transcript: exact numbers, text, comparison, regexes, dates and the functions.

mod calendar;
mod decimal;
mod error;
mod functions;
mod notation;
mod notes;
mod operators;
mod regex;
#[cfg(test)]
mod seeded;
mod value;

pub use calendar::{DateError, TimeTemplate};
pub use decimal::{Decimal, Overflow, SmallDecimal, SmallTotal};
pub use error::{Error, ErrorKind};
pub use functions::{Cut, Function, Shape, World};
pub use notation::DecimalMark;
pub use notes::{Note, Notes, Tally};
pub use operators::{Arithmetic, Comparison};
pub use regex::{Regex, RegexError};
pub use value::Value;
