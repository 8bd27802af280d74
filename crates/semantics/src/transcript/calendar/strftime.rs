//! Formatting a time as glibc does in the C locale.
//!
//! jiff supplies the names and the calendar. Its formatter has other specifiers and pads in other
//! ways, so the format is read here.

use jiff::ZonedDateTime;

use crate::limits::MAX_FORMAT_WIDTH;

/// Replaces each `%` specifier in `format`. One that is unknown, or too wide, stays as written.
pub(crate) fn strftime(format: &str, now: &ZonedDateTime) -> String {
    let mut out = String::new();
    let mut rest = format;
    while let Some((before, after)) = rest.split_once('%') {
        out.push_str(before);
        let (specifier, next) = Specifier::read(after);
        match specifier.render(now) {
            Some(text) => out.push_str(&text),
            None => out.extend(["%", &after[..after.len() - next.len()]]),
        }
        rest = next;
    }
    out + rest
}

/// What follows a `%`.
struct Specifier<'f> {
    flags: &'f str,
    width: &'f str,
    /// `E` or `O`, which ask for forms that the C locale does not have.
    modifier: Option<char>,
    letter: Option<char>,
}

enum Field {
    /// A value, its usual width and the flag that it is usually padded by.
    Number(i64, usize, char),
    Text(String),
}

impl<'f> Specifier<'f> {
    fn read(text: &'f str) -> (Self, &'f str) {
        let split = |text: &'f str, belongs: fn(char) -> bool| {
            text.split_at(text.find(|c| !belongs(c)).unwrap_or(text.len()))
        };
        let (flags, text) = split(text, |c| "_-0^#".contains(c));
        let (width, text) = split(text, |c| c.is_ascii_digit());
        let modifier = text.chars().next().filter(|c| matches!(c, 'E' | 'O'));
        let mut rest = text[modifier.map_or(0, char::len_utf8)..].chars();
        (Self { flags, width, modifier, letter: rest.next() }, rest.as_str())
    }

    fn render(&self, now: &ZonedDateTime) -> Option<String> {
        let letter = self.letter?;
        let allowed = match self.modifier {
            Some('E') => "cCnpPrRstTuxXyYzZ%".contains(letter),
            Some(_) => !"aAcDFxXY".contains(letter),
            None => true,
        };
        let width = if self.width.is_empty() { 0 } else { self.width.parse().ok()? };
        if !allowed || width > MAX_FORMAT_WIDTH {
            return None;
        }
        let padding = self.flags.chars().rfind(|flag| "_-0".contains(*flag));
        let (sign, field) = match letter {
            'z' => {
                let minutes = i64::from(now.offset().seconds() / 60);
                let hhmm = minutes.abs() / 60 * 100 + minutes.abs() % 60;
                (if minutes < 0 { "-" } else { "+" }, Field::Number(hhmm, 4, '0'))
            }
            _ => ("", field(letter, now)?),
        };
        let (text, width, padding) = match field {
            Field::Number(value, _, _) if padding == Some('-') => (value.to_string(), width, '-'),
            Field::Number(value, usual_width, usual) => {
                (value.to_string(), width.max(usual_width), padding.unwrap_or(usual))
            }
            Field::Text(text) => (self.recase(letter, text), width, padding.unwrap_or('_')),
        };
        Some(match padding {
            '0' => format!("{sign}{text:0>width$}"),
            _ => format!("{sign}{text:>width$}"),
        })
    }

    fn recase(&self, letter: char, text: String) -> String {
        let swap = self.flags.contains('#');
        if letter == 'P' || (swap && "pZ".contains(letter)) {
            text.to_ascii_lowercase()
        } else if self.flags.contains('^') || (swap && "aAbBh".contains(letter)) {
            text.to_ascii_uppercase()
        } else {
            text
        }
    }
}

fn field(letter: char, now: &ZonedDateTime) -> Option<Field> {
    let zeros = |value: i16, width| Field::Number(value.into(), width, '0');
    let spaces = |value: i8| Field::Number(value.into(), 2, '_');
    let composite = |format| Field::Text(strftime(format, now));
    let week = |days_into_week: i8| (now.day_of_year() + 6 - i16::from(days_into_week)) / 7;
    let hour_of_twelve = (now.hour() + 11) % 12 + 1;
    Some(match letter {
        'a' | 'A' | 'b' | 'B' | 'h' | 'n' | 'p' | 'P' | 't' | 'Z' | '%' => {
            Field::Text(jiff::fmt::strtime::format(format!("%{letter}"), now).ok()?)
        }
        'c' => composite("%a %b %e %T %Y"),
        'D' | 'x' => composite("%m/%d/%y"),
        'F' => composite("%Y-%m-%d"),
        'r' => composite("%I:%M:%S %p"),
        'R' => composite("%H:%M"),
        'T' | 'X' => composite("%H:%M:%S"),
        'C' => zeros(now.year() / 100, 2),
        'd' => zeros(now.day().into(), 2),
        'e' => spaces(now.day()),
        'g' => zeros(now.iso_week_date().year().rem_euclid(100), 2),
        'G' => zeros(now.iso_week_date().year(), 1),
        'H' => zeros(now.hour().into(), 2),
        'I' => zeros(hour_of_twelve.into(), 2),
        'j' => zeros(now.day_of_year(), 3),
        'k' => spaces(now.hour()),
        'l' => spaces(hour_of_twelve),
        'm' => zeros(now.month().into(), 2),
        'M' => zeros(now.minute().into(), 2),
        's' => Field::Number(now.timestamp().as_second(), 1, '_'),
        'S' => zeros(now.second().into(), 2),
        'u' => zeros(now.weekday().to_monday_one_offset().into(), 1),
        'U' => zeros(week(now.weekday().to_sunday_zero_offset()), 2),
        'V' => zeros(now.iso_week_date().week().into(), 2),
        'w' => zeros(now.weekday().to_sunday_zero_offset().into(), 1),
        'W' => zeros(week(now.weekday().to_monday_zero_offset()), 2),
        'y' => zeros(now.year().rem_euclid(100), 2),
        'Y' => zeros(now.year(), 1),
        _ => return None,
    })
}
