//! Dates and times written as digits.

mod arithmetic;
mod strftime;
mod template;
#[cfg(test)]
mod tests;

pub(crate) use arithmetic::{date_add, date_diff, datetime_add};
pub(crate) use strftime::strftime;
pub use template::TimeTemplate;

/// Why a date, a unit or a template cannot be used. Each variant holds the text at fault.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DateError {
    /// A date is not eight digits.
    #[error("{} is not a date: expected 8 digits, as yyyyMMdd", quoted(.0))]
    NotADate(String),
    /// A date and time is not 8, 10, 12 or 14 digits.
    #[error("{} is not a date and time: expected 8, 10, 12 or 14 digits, as yyyyMMddHHmmss", quoted(.0))]
    NotADateTime(String),
    /// A unit of time is not one of the six.
    #[error("{} is not a unit of time: expected YEAR, MONTH, DAY, HOUR, MINUTE or SECOND", quoted(.0))]
    UnknownUnit(String),
    /// A date, or the result of adding to it, is outside the years 1 to 9999.
    #[error("{} leads to a date outside the years 1 to 9999", quoted(.0))]
    OutOfRange(String),
    /// A template has a letter that stands for nothing.
    #[error("the template {} has the unknown letter `{}`", quoted(.0), .1)]
    UnknownTemplateLetter(String, char),
    /// A template lacks a part of the date, or has too many digits for a field.
    #[error("the template {} needs two or four `Y`, one or two `M` and `D`, and at most two `h`, `m` and `s`", quoted(.0))]
    BadTemplate(String),
}

impl DateError {
    /// What to try, when the message does not say it already.
    pub fn help(&self) -> Option<&'static str> {
        match self {
            Self::NotADate(text) | Self::NotADateTime(text) if text.is_empty() => {
                Some("test for a blank before using the value as a date")
            }
            Self::NotADate(text) if text.len() > 8 && is_digits(text) => Some(
                "use @DTADD for a date with a time, or keep the date with @SUBSTR(value, 1, 8)",
            ),
            Self::NotADate(_) | Self::NotADateTime(_) => {
                Some("write digits only, without separators: 5 March 2025 is 20250305")
            }
            Self::UnknownTemplateLetter(..) | Self::BadTemplate(_) => Some(
                "Y, M, D, h, m and s each read one digit and `.` skips a character: \
                 YYYY.MM.DD.hh.mm reads 2025-03-05 14:30",
            ),
            Self::UnknownUnit(_) | Self::OutOfRange(_) => None,
        }
    }
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// A value for a message. It may be a whole cell, so it is cut short and its controls are escaped.
fn quoted(text: &str) -> String {
    const SHOWN_CHARS: usize = 40;
    match text.char_indices().nth(SHOWN_CHARS) {
        Some((end, _)) => format!("{:?}...", &text[..end]),
        None => format!("{text:?}"),
    }
}
