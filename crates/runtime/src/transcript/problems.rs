//! Transcript's error codes, and the wording of what the other crates report.

use ifwhere_semantics::transcript::{Error, ErrorKind, Note, Tally};
use ifwhere_syntax::{Code, Diagnostic};

use crate::problems::DIVISION_BY_ZERO;

pub(super) const UNKNOWN_COLUMN: Code = Code::new("unknown-column");
pub(super) const UNKNOWN_DSET: Code = Code::new("unknown-dset");
pub(super) const MIXED_DSETS: Code = Code::new("mixed-dsets");
pub(super) const MALFORMED_FILE: Code = Code::new("malformed-file");
pub(super) const LOCAL_NUMBER: Code = Code::new("local-number");
pub(super) const TERMINATED: Code = Code::new("terminated");

pub(super) fn invalid(message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(Code::INVALID_VALUE, message)
}

/// For a kind of node that a newer `ifwhere-syntax` has and this crate does not know.
pub(super) fn unsupported() -> Diagnostic {
    Diagnostic::error(Code::UNSUPPORTED, "this form is not supported")
}

/// `text` between backticks, cut short if a message could not hold it.
pub fn quote(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((cut, _)) => format!("`{}...`", &text[..cut]),
        None if text.is_empty() => "a blank".to_owned(),
        None => format!("`{text}`"),
    }
}

/// The error for a name that is not among `known`: with the nearest one, or else with a list.
pub(super) fn unknown<S: AsRef<str>>(
    code: Code,
    message: String,
    name: &str,
    known: &[S],
) -> Diagnostic {
    const LISTED: usize = 12;
    let error = Diagnostic::error(code, message);
    if known.is_empty() {
        return error;
    }
    let listed: Vec<_> = known.iter().take(LISTED).map(|known| quote(known.as_ref())).collect();
    let more = match known.len().saturating_sub(LISTED) {
        0 => String::new(),
        count => format!(" and {count} more"),
    };
    error.with_help(format!("choose from {}{more}", listed.join(", "))).suggesting(name, known)
}

pub(super) fn unknown_dset<S: AsRef<str>>(name: &str, known: &[S]) -> Diagnostic {
    let error = unknown(UNKNOWN_DSET, format!("there is no DSET {}", quote(name)), name, known);
    if known.is_empty() { error.with_help("`import` a file first") } else { error }
}

#[cold]
pub(super) fn diagnose(error: impl Into<Error>) -> Diagnostic {
    let error = error.into();
    let (code, help) = match error.kind() {
        ErrorKind::Overflow(_) => (Code::new("overflow"), None),
        ErrorKind::TextTooLong => (Code::LIMIT, None),
        ErrorKind::LocalNumber(_) => (
            LOCAL_NUMBER,
            Some(
                "before the import, write `option decimal = ,` for 1.234,56 or `option decimal = .` for 1,234.56",
            ),
        ),
        ErrorKind::Date(date) => (Code::new("invalid-date"), date.help()),
        ErrorKind::Regex(regex) if regex.is_limit() => (Code::LIMIT, None),
        ErrorKind::Regex(_) => (Code::INVALID_REGEX, None),
        ErrorKind::MissingFile(_) => {
            (Code::FILE, Some("test `@FILE_EXISTS` first, or write `option mode = permissive`"))
        }
        ErrorKind::MissingDset(_) => (UNKNOWN_DSET, None),
        ErrorKind::ArgumentCount(_) => (Code::ARGUMENT_COUNT, None),
        ErrorKind::World(_) => (Code::FILE, None),
        _ => (Code::INVALID_VALUE, None),
    };
    help.into_iter().fold(Diagnostic::error(code, error.to_string()), Diagnostic::with_help)
}

/// The warning for a note that is not routine.
pub(super) fn warning(tally: &Tally) -> Option<Diagnostic> {
    let sample = quote(&tally.sample);
    let (code, message) = match tally.note {
        Note::DivisionByZero => (DIVISION_BY_ZERO.name(), "division by zero gave 0".to_owned()),
        Note::TextAsZero => ("text-as-zero", format!("text such as {sample} was read as 0")),
        Note::CurrencyAsZero => {
            let sign = tally.sample.trim_start_matches([' ', '-', '+', '(']);
            let sign = sign.split(|c: char| c.is_ascii_digit() || "-(.".contains(c)).next()?;
            let advice = format!("first take the sign off, with `replace \"{sign}\" in COLUMN`");
            ("currency-as-zero", format!("amounts such as {sample} were read as 0; {advice}"))
        }
        Note::TextAsPrefix => (
            "text-as-prefix",
            format!("text such as {sample} was read as the number it starts with"),
        ),
        Note::TextAgainstNumber => (
            "text-against-number",
            format!("text such as {sample} was ordered against a number as text"),
        ),
        Note::OutsideHome => (
            "outside-home",
            format!("{sample} is outside the home directory, and counts as missing"),
        ),
        Note::BadTime => ("bad-time", format!("text such as {sample} does not fit the template")),
        _ => return None,
    };
    Some(Diagnostic::warning(Code::new(code), message))
}

/// How an explanation mentions a note.
pub(super) fn remark(note: Note) -> &'static str {
    match note {
        Note::DivisionByZero => "division by zero gave 0",
        Note::TextAsZero | Note::CurrencyAsZero => "text read as 0",
        Note::TextAsPrefix => "text read as the number it starts with",
        Note::TextAgainstNumber => "text ordered against a number as text",
        Note::OutsideHome => "outside the home directory",
        Note::BlankAsZero => "blank read as 0",
        _ => "text read as a number",
    }
}

/// An error in one row of a batch.
#[derive(Debug)]
pub(super) struct RowError {
    pub(super) row: usize,
    pub(super) error: Diagnostic,
}

impl RowError {
    /// The error, with `place` said after its message.
    pub(super) fn located(self, place: &str) -> Diagnostic {
        let message = format!("{} ({place})", self.error.message());
        self.error.with_message(message)
    }
}
