//! The options that say what a program is and how it runs.

use std::path::Path;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use ifwhere_runtime::{Dialect, Settings};

#[derive(Args)]
pub(crate) struct DialectOption {
    /// The language [default: by the file's extension, else transcript]
    #[arg(long, ignore_case = true, value_parser = dialect())]
    dialect: Option<Dialect>,
}

impl DialectOption {
    /// The dialect of the script at `path`, or of an expression.
    pub(crate) fn of(&self, path: Option<&Path>) -> Dialect {
        self.dialect.or(path.and_then(Dialect::from_path)).unwrap_or_default()
    }
}

fn dialect() -> impl TypedValueParser<Value = Dialect> {
    PossibleValuesParser::new(Dialect::ALL.iter().map(|dialect| dialect.name()))
        .try_map(|name| Dialect::from_name(&name).ok_or("unknown dialect"))
}

#[derive(Args)]
pub(crate) struct VariableOptions {
    /// Set a variable; may be repeated
    #[arg(long = "var", value_name = "NAME=VALUE", value_parser = assignment)]
    pub(crate) variables: Vec<(String, String)>,
}

/// What `eval` and `run` share.
#[derive(Args)]
pub(crate) struct RunOptions {
    #[command(flatten)]
    dialect: DialectOption,

    #[command(flatten)]
    variables: VariableOptions,

    /// Show why each condition came out as it did, on standard error
    #[arg(long)]
    explain: bool,

    /// Make Transcript's =~ and !~ match the whole value, not search it
    #[arg(long)]
    whole_match: bool,

    /// Fail after N steps: loop passes, calls, statements and rows
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
}

impl RunOptions {
    /// The settings for the script at `path`, or for an expression.
    pub(crate) fn settings(self, path: Option<&Path>) -> Settings {
        let mut settings = Settings::new(self.dialect.of(path));
        settings.variables = self.variables.variables;
        settings.explain = self.explain;
        settings.whole_match = self.whole_match;
        settings.step_budget = self.max_steps;
        settings
    }
}

/// Reads `NAME=VALUE`. The value may be empty, and may hold `=`.
pub(crate) fn assignment(text: &str) -> Result<(String, String), &'static str> {
    match text.split_once('=') {
        Some((name, value)) if !name.is_empty() => Ok((name.to_owned(), value.to_owned())),
        _ => Err("write a name, `=` and the value, as in region=eu"),
    }
}

/// An expression may start with `-`, so a mistyped option would pass for one.
pub(crate) fn expression(text: &str) -> Result<String, &'static str> {
    let name = text.strip_prefix("--").and_then(|rest| rest.split('=').next()).unwrap_or_default();
    let is_option = name.len() > 1
        && name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphabetic() || c == '-');
    if is_option {
        return Err("there is no such option; if this is an expression, put it in parentheses");
    }
    Ok(text.to_owned())
}
