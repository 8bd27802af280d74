//! Variables, and the filling in of `${...}`.

use std::collections::BTreeMap;

use ifwhere_semantics::limits::MAX_TEXT_BYTES;
use ifwhere_semantics::transcript::{ErrorKind, Regex, World};
use ifwhere_syntax::transcript::{Piece, Word};
use ifwhere_syntax::{Code, Diagnostic};
use jiff::civil::Date;

use super::State;
use super::environments::Environments;
use crate::limits::MAX_VARIABLE_BYTES;
use crate::transcript::problems::{UNKNOWN_COLUMN, diagnose, invalid};

type Automatic = fn(Date, &State<'_>) -> Option<String>;

/// The variables that every run has.
const AUTOMATIC: &[(&str, Automatic)] = &[
    ("dataDate", |date, _| Some(date.strftime("%Y%m%d").to_string())),
    ("dataYear", |date, _| Some(format!("{:04}", date.year()))),
    ("dataMonth", |date, _| Some(format!("{:02}", date.month()))),
    ("dataDay", |date, _| Some(format!("{:02}", date.day()))),
    ("dataMonthDays", |date, _| Some(date.days_in_month().to_string())),
    ("dataDateStart", |date, state| Some(state.day(date).ok()?[0].to_string())),
    ("dataDateEnd", |date, state| Some(state.day(date).ok()?[1].to_string())),
    ("homeDir", |_, state| Some(state.host.files().root().to_owned())),
    ("exportDir", |_, state| Some(format!("{}/exported", state.host.files().root()))),
];

/// The names of the variables that every run has.
pub fn automatic_variables<'a>() -> impl Iterator<Item = &'a str> {
    AUTOMATIC.iter().map(|(name, _)| *name)
}

impl State<'_> {
    /// The first and the last second of a local day, as epoch seconds.
    pub(crate) fn day(&self, date: Date) -> Result<[i64; 2], Diagnostic> {
        let zone = self.now().time_zone().clone();
        let start = |date: Date| zone.to_timestamp(date.into()).map(|start| start.as_second());
        let bounds = date.tomorrow().and_then(|next| Ok([start(date)?, start(next)? - 1]));
        bounds.map_err(|_| invalid(format!("the data date {date} is out of range")))
    }
}

pub(crate) struct Variables {
    values: BTreeMap<String, String>,
    bytes: usize,
    /// Read when first needed.
    environments: Option<Environments>,
}

impl Variables {
    pub(crate) fn new(given: &[(String, String)]) -> Self {
        let values: BTreeMap<_, _> = given.iter().cloned().collect();
        Self { bytes: values.values().map(String::len).sum(), values, environments: None }
    }

    pub(crate) fn set(&mut self, name: &str, value: String) -> Result<(), Diagnostic> {
        self.bytes += value.len();
        self.bytes -= self.values.insert(name.to_owned(), value).map_or(0, |old| old.len());
        if self.bytes > MAX_VARIABLE_BYTES {
            let message = format!("the variables hold more than {} MiB", MAX_VARIABLE_BYTES >> 20);
            return Err(Diagnostic::error(Code::LIMIT, message));
        }
        Ok(())
    }

    pub(crate) fn choose_environment(
        &mut self,
        name: String,
        state: &State<'_>,
    ) -> Result<(), Diagnostic> {
        self.environments(state)?.choose(name)
    }

    /// A word with its variables filled in. Their values are never read as source again.
    pub(crate) fn expand(&mut self, word: &Word, state: &State<'_>) -> Result<String, Diagnostic> {
        let mut text = String::new();
        for piece in &word.pieces {
            match piece {
                Piece::Variable(name) => {
                    text += self.get(&name.text, state).map_err(|error| error.at(name.span))?;
                }
                Piece::ColumnMatch(pattern) => {
                    text += column_match(&pattern.text, state)
                        .map_err(|error| error.at(pattern.span))?;
                }
                _ => text += &piece.to_string(),
            }
            if text.len() > MAX_TEXT_BYTES {
                return Err(diagnose(ErrorKind::TextTooLong).at(word.span));
            }
        }
        Ok(text)
    }

    fn get(&mut self, name: &str, state: &State<'_>) -> Result<&str, Diagnostic> {
        if !self.values.contains_key(name) {
            // A global is copied on first use, and keeps its value when the environment changes.
            let value = self.first_value(name, state)?;
            self.set(name, value)?;
        }
        Ok(&self.values[name])
    }

    fn first_value(&mut self, name: &str, state: &State<'_>) -> Result<String, Diagnostic> {
        if let Some((_, value)) = AUTOMATIC.iter().find(|(known, _)| *known == name) {
            return value(state.date(), state)
                .ok_or_else(|| invalid("the data date is out of range"));
        }
        let mut known: Vec<String> = self.values.keys().cloned().collect();
        for (global, value) in self.environments(state)?.globals() {
            if global == name {
                return Ok(value.clone());
            }
            known.push(global.clone());
        }
        let known = known.iter().map(String::as_str).chain(automatic_variables());
        Err(Diagnostic::error(Code::UNKNOWN_VARIABLE, format!("there is no variable `{name}`"))
            .with_help(format!("set it first, with `var {name} = ...` or `--var {name}=...`"))
            .suggesting(name, known))
    }

    fn environments(&mut self, state: &State<'_>) -> Result<&mut Environments, Diagnostic> {
        let loaded =
            self.environments.take().map_or_else(|| Environments::load(state.host.files()), Ok)?;
        Ok(self.environments.insert(loaded))
    }
}

/// The value of `${/pattern/}`: the leftmost heading that matches whole, or else in part.
fn column_match<'s>(pattern: &str, state: &'s State<'_>) -> Result<&'s str, Diagnostic> {
    let named =
        pattern.split_once('/').and_then(|(dset, rest)| Some((state.dsets.find(dset).ok()?, rest)));
    let (headings, pattern) = match named {
        Some((dset, rest)) => (state.dsets.table(dset).headings(), rest),
        None if !state.loose_row.is_empty() => (state.loose_row.as_slice(), pattern),
        None => (state.dsets.table(state.dsets.default()?).headings(), pattern),
    };
    for regex in [Regex::whole(pattern), Regex::new(pattern)] {
        let regex = regex.map_err(diagnose)?;
        for heading in headings {
            if let Some(found) = regex.extract(heading).map_err(diagnose)? {
                return Ok(if regex.has_group() { found } else { heading });
            }
        }
    }
    Err(Diagnostic::error(UNKNOWN_COLUMN, format!("no column's name matches /{pattern}/"))
        .with_help("a regex is case-sensitive: write `[Cc]ost` to match either case"))
}
