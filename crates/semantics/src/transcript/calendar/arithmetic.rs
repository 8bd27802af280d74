//! Adding to dates and subtracting them, on a calendar without daylight saving.
//!
//! Fields that are out of range carry over, as in C's `mktime`: 32 December is 1 January.

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime};

use super::{DateError, is_digits};

const SECONDS_PER_DAY: i128 = 86_400;
/// Where seconds are counted from. It starts one of the calendar's 400-year cycles.
const ORIGIN: DateTime = DateTime::constant(0, 1, 1, 0, 0, 0, 0);
const DAYS_PER_CYCLE: i128 = 146_097;

/// The `yyyyMMdd` date that is `days` after `date`.
pub(crate) fn date_add(date: &str, days: i64) -> Result<String, DateError> {
    let mut fields = Fields::of_date(date)?;
    fields.day += i128::from(days);
    let mut digits = digits_of(fields.normalise(date)?);
    digits.truncate("yyyyMMdd".len());
    Ok(digits)
}

/// How many days `end` is after `start`, both `yyyyMMdd`.
pub(crate) fn date_diff(end: &str, start: &str) -> Result<i64, DateError> {
    let read = |date| Fields::of_date(date)?.normalise(date);
    Ok(read(end)?.duration_since(read(start)?).as_hours() / 24)
}

/// The `yyyyMMddHHmmss` time that is `count` of `unit` after `datetime`.
pub(crate) fn datetime_add(datetime: &str, count: i64, unit: &str) -> Result<String, DateError> {
    let mut fields =
        Fields::read(datetime).ok_or_else(|| DateError::NotADateTime(datetime.into()))?;
    *fields.named(unit).ok_or_else(|| DateError::UnknownUnit(unit.into()))? += i128::from(count);
    Ok(digits_of(fields.normalise(datetime)?))
}

/// The parts of a time, in range or not. They are wide enough for any `i64` to be added.
struct Fields {
    year: i128,
    month: i128,
    day: i128,
    hour: i128,
    minute: i128,
    second: i128,
}

impl Fields {
    fn read(text: &str) -> Option<Self> {
        if !matches!(text.len(), 8 | 10 | 12 | 14) || !is_digits(text) {
            return None;
        }
        let field = |start, end| {
            let digits = text.get(start..end).unwrap_or_default().bytes();
            digits.fold(0, |value, digit| value * 10 + i128::from(digit - b'0'))
        };
        Some(Self {
            year: field(0, 4),
            month: field(4, 6),
            day: field(6, 8),
            hour: field(8, 10),
            minute: field(10, 12),
            second: field(12, 14),
        })
    }

    fn of_date(text: &str) -> Result<Self, DateError> {
        Self::read(text).filter(|_| text.len() == 8).ok_or_else(|| DateError::NotADate(text.into()))
    }

    /// The field that `unit` names, in the singular or plural and in any letter case.
    fn named(&mut self, unit: &str) -> Option<&mut i128> {
        let singular = unit.strip_suffix(['s', 'S']).unwrap_or(unit);
        let fields = [
            ("year", &mut self.year),
            ("month", &mut self.month),
            ("day", &mut self.day),
            ("hour", &mut self.hour),
            ("minute", &mut self.minute),
            ("second", &mut self.second),
        ];
        fields.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(singular)).map(|(_, f)| f)
    }

    /// Carries the fields over into a real time. `source` is the text to blame.
    fn normalise(&self, source: &str) -> Result<DateTime, DateError> {
        self.seconds_since_origin()
            .and_then(|seconds| ORIGIN.checked_add(SignedDuration::from_secs(seconds)).ok())
            .filter(|time| time.year() >= 1)
            .ok_or_else(|| DateError::OutOfRange(source.into()))
    }

    fn seconds_since_origin(&self) -> Option<i64> {
        // The month may be out of range although the days bring the result back, so only its
        // place within a cycle goes to jiff.
        let months = self.year * 12 + self.month - 1;
        let (cycles, months) = (months.div_euclid(400 * 12), months.rem_euclid(400 * 12));
        let first = Date::new((months / 12) as i16, (months % 12) as i8 + 1, 1).ok()?;
        let seconds = i128::from(first.duration_since(ORIGIN.date()).as_secs())
            + (cycles * DAYS_PER_CYCLE + self.day - 1) * SECONDS_PER_DAY
            + (self.hour * 60 + self.minute) * 60
            + self.second;
        seconds.try_into().ok()
    }
}

/// `yyyyMMddHHmmss`, for a year from 1 to 9999.
fn digits_of(time: DateTime) -> String {
    let pairs = [time.month(), time.day(), time.hour(), time.minute(), time.second()];
    let number = pairs.iter().fold(i64::from(time.year()), |n, &pair| n * 100 + i64::from(pair));
    format!("{number:014}")
}
