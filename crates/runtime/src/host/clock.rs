//! Dates and times as a caller writes them, on the command line and in test cases.

use ifwhere_syntax::{Code, Diagnostic};
use jiff::civil::{Date, DateTime};

/// Reads a data date, written `yyyyMMdd` or `yyyy-MM-dd`.
///
/// # Errors
/// Returns [`Code::INVALID_VALUE`] for any other shape, and for a day that the calendar lacks.
pub fn parse_date(text: &str) -> Result<Date, Diagnostic> {
    parse(text, &["00000000", "0000-00-00"], "date", "yyyyMMdd, as in 20250131")
}

/// Reads a local time, written `yyyy-MM-ddTHH:mm:ss`. A space may stand for the `T`.
///
/// # Errors
/// Returns [`Code::INVALID_VALUE`] for any other shape, and for a time that no clock shows.
pub fn parse_time(text: &str) -> Result<DateTime, Diagnostic> {
    let shapes = ["0000-00-00T00:00:00", "0000-00-00 00:00:00"];
    parse(text, &shapes, "time", "yyyy-MM-ddTHH:mm:ss, as in 2025-01-31T09:30:00")
}

/// The shape is checked first, since ISO 8601 allows more, such as an offset that would be ignored.
fn parse<T: std::str::FromStr>(
    text: &str,
    shapes: &[&str],
    what: &str,
    form: &str,
) -> Result<T, Diagnostic> {
    let shape = text.replace(|c: char| c.is_ascii_digit(), "0");
    let invalid = |message| Diagnostic::error(Code::INVALID_VALUE, message);
    if !shapes.contains(&shape.as_str()) {
        return Err(invalid(format!("`{text}` is not a {what}")).with_help(format!("write {form}")));
    }
    text.parse().map_err(|_| invalid(format!("there is no {what} `{text}`")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_documented_shapes_are_read() {
        assert_eq!(parse_date("20240229"), Ok(jiff::civil::date(2024, 2, 29)));
        assert_eq!(parse_date("2024-02-29"), parse_date("20240229"));
        for text in ["20230229", "2024029", "2024-2-9", "2024-02-29T00:00:00", "+0020240229", ""] {
            assert!(parse_date(text).is_err(), "{text}");
        }
        let time = jiff::civil::datetime(2019, 7, 1, 12, 34, 56, 0);
        assert_eq!(parse_time("2019-07-01T12:34:56"), Ok(time));
        for text in ["2019-07-01", "2019-07-01T24:00:00", "2019-07-01T12:34:56+02:00"] {
            assert!(parse_time(text).is_err(), "{text}");
        }
    }
}
