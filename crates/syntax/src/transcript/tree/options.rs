//! The `option` statement.

use super::keyword::keywords;
use super::{Keyword, Word};
use crate::{Code, Diagnostic};

/// `option NAME = VALUE`
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SetOption {
    /// The option.
    pub name: OptionName,
    /// Its value, which [`OptionName::read`] makes sense of; empty if none is given.
    pub value: Word,
}

keywords! {
    /// An option.
    OptionName {
        Continue = "continue",
        Decimal = "decimal",
        Delimiter = "delimiter" | "separator",
        Embed = "embed",
        Encoding = "encoding",
        Formulas = "formulas",
        Loglevel = "loglevel",
        Logmode = "logmode",
        MergeBlank = "merge_blank",
        MergeNomatch = "merge_nomatch",
        Mode = "mode",
        Noquote = "noquote",
        Overwrite = "overwrite",
        Quote = "quote",
        Services = "services",
    }
}

keywords! {
    /// Whether an error ends the run.
    Mode {
        Strict = "strict", Permissive = "permissive",
    }
}

keywords! {
    /// What happens to a service that is already stored.
    ServicesMode {
        ReadOnly = "readonly", Overwrite = "overwrite", Update = "update",
    }
}

keywords! {
    /// How much is logged, from most to least.
    LogLevel {
        DebugX = "DEBUGX" | "0", Debug = "DEBUG" | "1", Info = "INFO" | "2",
        Warn = "WARN" | "WARNING" | "3", Error = "ERROR" | "4", Fatal = "FATAL" | "5",
    }
}

keywords! {
    /// What `export` does with a cell that a spreadsheet would take for a formula.
    Formulas {
        Keep = "keep", Guard = "guard",
    }
}

/// An option together with a valid value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Setting {
    /// Whether later dates run after one has failed.
    Continue(bool),
    /// The decimal mark of imported numbers: `,` or `.`.
    Decimal(char),
    /// The character between fields.
    Delimiter(char),
    /// The encoding of imported files.
    Encoding(String),
    /// Whether `export` guards cells that look like formulas.
    Formulas(Formulas),
    /// How much is logged.
    LogLevel(LogLevel),
    /// What stands in for a blank part of a merged column.
    MergeBlank(Option<String>),
    /// What stands in for a part whose regex finds nothing.
    MergeNoMatch(Option<String>),
    /// Whether an error ends the run.
    Mode(Mode),
    /// Whether cells that are not blank may be filled.
    Overwrite(bool),
    /// The quote character, if there is one.
    Quote(Option<char>),
    /// What happens to a service that is already stored.
    Services(ServicesMode),
    /// An option that matters only on the vendor's server.
    Ignored,
}

impl OptionName {
    /// Checks a value for this option.
    ///
    /// # Errors
    /// Returns [`Code::INVALID_VALUE`], with the values that would do.
    pub fn read(self, value: &str) -> Result<Setting, Diagnostic> {
        let what = format!("a value for `{}`", self.name());
        let invalid = |help: &str| {
            Diagnostic::error(Code::INVALID_VALUE, format!("`{value}` is not {what}"))
                .with_help(help)
        };
        let character = || match value {
            // Inside quotes `\t` is no escape, but here it can mean nothing else.
            r"\t" => Ok('\t'),
            _ => value.parse().map_err(|_| invalid(r"give one character; a tab is `\t`")),
        };
        let stand_in = || (!value.eq_ignore_ascii_case("<blank>")).then(|| value.to_owned());
        Ok(match self {
            Self::Continue => Setting::Continue(value.is_empty() || Keyword::parse(value, &what)?),
            Self::Decimal if matches!(value, "," | ".") => Setting::Decimal(character()?),
            Self::Decimal => return Err(invalid("use `,` for 1.234,56 or `.` for 1,234.56")),
            Self::Delimiter => Setting::Delimiter(character()?),
            Self::Embed if value.is_empty() => Setting::Ignored,
            Self::Embed => <bool as Keyword>::parse(value, &what).map(|_| Setting::Ignored)?,
            Self::Encoding => Setting::Encoding(value.to_owned()),
            Self::Formulas => Setting::Formulas(Keyword::parse(value, &what)?),
            Self::Loglevel => Setting::LogLevel(Keyword::parse(value, &what)?),
            Self::Logmode => Setting::Ignored,
            Self::MergeBlank => Setting::MergeBlank(stand_in()),
            Self::MergeNomatch => Setting::MergeNoMatch(stand_in()),
            Self::Mode => Setting::Mode(Keyword::parse(value, &what)?),
            Self::Noquote if value.is_empty() || bool::find(value) == Some(true) => {
                Setting::Quote(None)
            }
            Self::Noquote => return Err(invalid("it takes no value; `option quote` undoes it")),
            Self::Overwrite => Setting::Overwrite(Keyword::parse(value, &what)?),
            Self::Quote => Setting::Quote(Some(character()?)),
            Self::Services => Setting::Services(Keyword::parse(value, &what)?),
        })
    }
}
