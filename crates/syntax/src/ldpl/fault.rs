//! Why a line does not parse, and the wording of that.

use std::cmp::Ordering;

use nom::error::{ErrorKind, ParseError};

use super::words::{is_space, next_word};
use crate::{Code, Diagnostic, Source};

pub(super) type Parsed<'a, T> = nom::IResult<&'a str, T, Fault<'a>>;

/// The furthest point that a parser reached in a line, and what is wrong there.
///
/// It is boxed because every parser's frame holds several, and those frames nest.
#[derive(Debug)]
pub(super) struct Fault<'a>(Box<Details<'a>>);

#[derive(Debug)]
struct Details<'a> {
    /// The source from the offending word on.
    at: &'a str,
    expected: Vec<Wanted>,
    /// Says more than a list of what was expected could.
    special: Option<Diagnostic>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Wanted {
    Keyword(&'static str),
    Thing(&'static str),
}

impl<'a> Fault<'a> {
    pub(super) fn expected(at: &'a str, wanted: impl IntoIterator<Item = Wanted>) -> Self {
        let at = at.trim_start_matches(is_space);
        Self(Box::new(Details { at, expected: wanted.into_iter().collect(), special: None }))
    }

    /// A fault in its own words. It points at the next word, unless `error` has a place.
    pub(super) fn special(at: &'a str, error: Diagnostic) -> Self {
        let mut fault = Self::expected(at, []);
        fault.0.special = Some(error);
        fault
    }

    pub(super) fn syntax(at: &'a str, message: impl Into<String>, help: &str) -> Self {
        Self::special(at, Diagnostic::error(Code::SYNTAX, message).with_help(help))
    }

    pub(super) fn fail<T>(self) -> Parsed<'a, T> {
        Err(nom::Err::Error(self))
    }

    /// Fails with no other reading tried.
    pub(super) fn abort<T>(self) -> Parsed<'a, T> {
        Err(nom::Err::Failure(self))
    }

    /// Words the fault. `line` is the whole of the code that was being parsed.
    pub(super) fn into_diagnostic(self, source: &Source, line: &str) -> Diagnostic {
        let offset = self.0.at.as_ptr().addr().saturating_sub(line.as_ptr().addr());
        let found = next_word(line.get(offset..).unwrap_or(self.0.at));
        let place = source.span_of(found);
        if let Some(error) = self.0.special {
            return error.at(place);
        }
        let mut wanted: Vec<String> = (self.0.expected.iter())
            .map(|wanted| match wanted {
                Wanted::Keyword(word) => format!("`{word}`"),
                Wanted::Thing(thing) => (*thing).to_owned(),
            })
            .collect();
        let last = wanted.pop().unwrap_or_else(|| "something else".to_owned());
        let wanted =
            if wanted.is_empty() { last } else { format!("{} or {last}", wanted.join(", ")) };
        let shown = if found.is_empty() { "the end of the line".to_owned() } else { quoted(found) };
        let keywords = self.0.expected.iter().filter_map(|wanted| match wanted {
            Wanted::Keyword(word) => Some(word),
            Wanted::Thing(_) => None,
        });
        Diagnostic::error(Code::SYNTAX, format!("expected {wanted}, found {shown}"))
            .suggesting(found, keywords)
            .at(place)
    }
}

/// A word as a message shows it: between backticks, and cut short if it is long.
pub(super) fn quoted(word: &str) -> String {
    match word.char_indices().nth(40) {
        Some((cut, _)) => format!("`{}...`", &word[..cut]),
        None => format!("`{word}`"),
    }
}

impl<'a> ParseError<&'a str> for Fault<'a> {
    fn from_error_kind(at: &'a str, _: ErrorKind) -> Self {
        Self::expected(at, [])
    }

    fn append(_: &'a str, _: ErrorKind, other: Self) -> Self {
        other
    }

    fn or(mut self, other: Self) -> Self {
        match self.0.at.as_ptr().cmp(&other.0.at.as_ptr()) {
            Ordering::Greater => self,
            Ordering::Less => other,
            Ordering::Equal => {
                for wanted in other.0.expected {
                    if !self.0.expected.contains(&wanted) {
                        self.0.expected.push(wanted);
                    }
                }
                self.0.special = self.0.special.or(other.0.special);
                self
            }
        }
    }
}
