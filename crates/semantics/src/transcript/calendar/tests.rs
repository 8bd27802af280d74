use jiff::ToSpan;
use jiff::civil::{Date, date};
use jiff::tz::TimeZone;
use proptest::prelude::*;

use super::*;
use crate::transcript::seeded::seeded;

/// Days far enough from both ends of the calendar for the tests to move about.
fn any_day() -> impl Strategy<Value = Date> {
    (0..3_000_000i32).prop_map(|days| date(800, 1, 1) + days.days())
}

fn digits(day: Date) -> String {
    day.strftime("%Y%m%d").to_string()
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn adding_days_obeys_the_laws(day in any_day(), a in -99_999i64..99_999, b in -99_999i64..99_999) {
        let start = digits(day);
        let later = date_add(&start, a)?;
        prop_assert_eq!(&later, &digits(day + a.days()));
        prop_assert_eq!(date_diff(&later, &start)?, a);
        prop_assert_eq!(date_diff(&start, &later)?, -a);
        prop_assert_eq!(date_add(&later, b)?, date_add(&start, a + b)?);
        prop_assert_eq!(datetime_add(&start, a, "day")?, later + "000000");
    }

    #[test]
    fn every_field_carries_over(
        year in 800i16..9000,
        (month, day, hour, minute, second) in (0..100, 0..100, 0..100, 0..100, 0..100),
        unit in 0usize..6,
        count in -700..700i32,
    ) {
        let text = format!("{year:04}{month:02}{day:02}{hour:02}{minute:02}{second:02}");
        let mut steps = [0, month - 1, day - 1, hour, minute, second];
        steps[unit] += count;
        let units = [1.year(), 1.month(), 1.day(), 1.hour(), 1.minute(), 1.second()];
        let expected = (units.into_iter().zip(steps))
            .fold(date(year, 1, 1).at(0, 0, 0, 0), |time, (unit, n)| time + unit * i64::from(n));
        let name = ["YEAR", "Months", "days", "HOURS", "minute", "SECOND"][unit];
        prop_assert_eq!(
            datetime_add(&text, count.into(), name)?,
            expected.strftime("%Y%m%d%H%M%S").to_string()
        );
    }

    #[test]
    fn weeks_are_numbered_as_jiff_does(day in any_day()) {
        let (now, format) = (day.to_zoned_datetime(TimeZone::UTC)?, "%U %W %V %u %w %j %s");
        prop_assert_eq!(strftime(format, &now), now.strftime(format).to_string());
    }
}

#[test]
fn impossible_dates_carry_over() {
    assert_eq!(date_add("20171232", 1).unwrap(), "20180102");
    assert_eq!(date_add("20240300", 0).unwrap(), "20240229");
    assert_eq!(date_diff("20171232", "20180101"), Ok(0));
    assert_eq!(datetime_add("20190131", 1, "MONTH").unwrap(), "20190303000000");
    assert_eq!(datetime_add("2019070112", 50, "DAYS").unwrap(), "20190820120000");
}

#[test]
fn years_end_at_1_and_9999() {
    assert_eq!(date_diff("99991231", "00010101"), Ok(3_652_058));
    assert_eq!(datetime_add("99991300", 86_399, "seconds").unwrap(), "99991231235959");
    assert_eq!(date_add("00010102", -1).unwrap(), "00010101");
    assert_eq!(date_add("00010101", -1), Err(DateError::OutOfRange("00010101".into())));
    assert_eq!(date_add("99991231", 1), Err(DateError::OutOfRange("99991231".into())));
    assert_eq!(date_diff("20250101", "00000000"), Err(DateError::OutOfRange("00000000".into())));
    for unit in ["year", "month", "day", "hour", "minute", "second"] {
        for count in [i64::MIN, i64::MAX, 1 << 40] {
            let result = datetime_add("20250101", count, unit);
            assert_eq!(result, Err(DateError::OutOfRange("20250101".into())));
        }
    }
}

#[test]
fn bad_arguments_are_named() {
    for text in ["", "2025-03-05", "2025030", "2025030512", "+2025030", "202503é"] {
        assert_eq!(date_add(text, 0), Err(DateError::NotADate(text.into())));
    }
    assert_eq!(
        datetime_add("202503051", 0, "day"),
        Err(DateError::NotADateTime("202503051".into()))
    );
    assert_eq!(datetime_add("20250305", 0, "week"), Err(DateError::UnknownUnit("week".into())));
    let message = date_add(&"é\n".repeat(999), 0).unwrap_err().to_string();
    assert!(message.starts_with(r#""é\né\n"#) && message.len() < 150, "{message}");
}

/// The expected texts are those of glibc.
#[test]
fn formats_as_glibc_does() {
    let zone = TimeZone::posix("NST3:30").unwrap();
    let now = date(2019, 7, 1).at(0, 4, 5, 0).to_zoned_datetime(zone).unwrap();
    for (format, expected) in [
        ("%d-%b-%y %A %B %h", "01-Jul-19 Monday July Jul"),
        ("%c", "Mon Jul  1 00:04:05 2019"),
        ("%D|%x|%F|%r|%R|%X", "07/01/19|07/01/19|2019-07-01|12:04:05 AM|00:04|00:04:05"),
        ("%C %G %g %e %k %l %I %P", "20 2019 19  1  0 12 12 am"),
        ("%z %Z %s", "-0330 NST 1561952045"),
        ("%-d|%_m|%0e|%5Y|%_5Y|%-5d|%1j", "1| 7|01|02019| 2019|    1|182"),
        ("%^a|%#B|%#p|%#Z|%^P|%6b|%06b|%10R", "MON|JULY|am|nst|am|   Jul|000Jul|     00:04"),
        ("%Ey %OH %Ed %OY", "19 00 %Ed %OY"),
        ("%%d%n%t%Q%é%N%:z%", "%d\n\t%Q%é%N%:z%"),
    ] {
        assert_eq!(strftime(format, &now), expected);
    }
    let too_wide = "%1025d %99999999999999999999d";
    assert_eq!(strftime(too_wide, &now), too_wide);
}

#[test]
fn templates_read_by_position() {
    for (template, cell, expected) in [
        ("YYYY.MM.DD", "2025-03-05 14:30", Some("2025-03-05T00:00:00")),
        ("YYYY-MM-DDThh:mm:ssZ", "2025-03-05T14:30:09Z", Some("2025-03-05T14:30:09")),
        ("YYYY.MM.DD.hh.mm", "2025-03-05", Some("2025-03-05T00:00:00")),
        ("YYYY.MM.DD", "2025年03月05日", Some("2025-03-05T00:00:00")),
        ("YYMMDD", "990305", Some("2099-03-05T00:00:00")),
        ("YYYY.MM.DD.hh", "2025-03-05 1", None),
        ("YYYY.MM.DD", "2025-3-5", None),
        ("YYYY.MM.DD", "2025-03", None),
        ("YYYYMMDD", "20250229", None),
        ("YYYYMMDD", "00000101", None),
        ("YYYYMMDDhh", "2025030524", None),
        ("YYYYMMDD", "", None),
    ] {
        let read = TimeTemplate::new(template).unwrap().read(cell);
        assert_eq!(read.map(|time| time.to_string()).as_deref(), expected, "{template} {cell}");
    }
}

#[test]
fn a_template_that_would_misread_is_refused() {
    for template in ["", "YYYYMM", "YYYMMDD", "YYYYMMDDhhMM", "YYYYmmDD"] {
        let error = TimeTemplate::new(template).unwrap_err();
        assert_eq!(error, DateError::BadTemplate(template.into()));
    }
    let error = TimeTemplate::new("YYYYMMDDHH").unwrap_err();
    assert_eq!(error, DateError::UnknownTemplateLetter("YYYYMMDDHH".into(), 'H'));
}
