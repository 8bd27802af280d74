//! The values of Transcript: exact numbers, regular expressions and dates.

#[allow(dead_code)]
mod calendar;
mod decimal;
mod regex;

pub use calendar::{DateError, TimeTemplate};
#[allow(unused_imports)]
pub(crate) use calendar::{date_add, date_diff, datetime_add, strftime};
pub use decimal::{Decimal, Overflow};
pub use regex::{Regex, RegexError};
