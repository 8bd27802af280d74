//! `ifwhere filter`.

use std::io;
use std::path::{Path, PathBuf};

use clap::Args;
use ifwhere_runtime::transcript::{DecimalMark, Filter as Condition};
use ifwhere_runtime::{Code, Diagnostic, Settings, Sources};
use ifwhere_table::{Input, ReadOptions};

use crate::failure::{Failure, Result};
use crate::options::{self, ClockOptions, HomeOption, VariableOptions};
use crate::report::{self, Totals};
use crate::script;

/// Print the headings and the rows for which a Transcript condition holds, as CSV
#[derive(Args)]
#[command(after_help = r#"Examples:
  ifwhere filter '[Cost] > 0 && [Region] =~ /^eu-/' usage.csv.gz
  ifwhere filter '[Betrag] > ${least}' --var least=10 --decimal , < export.csv"#)]
pub(super) struct Filter {
    /// The condition. It may start with `-`
    #[arg(value_name = "EXPR", allow_hyphen_values = true, value_parser = options::expression)]
    condition: String,

    /// A CSV, gzip, zip or Parquet file; `-` is standard input
    #[arg(default_value = "-")]
    file: PathBuf,

    #[command(flatten)]
    variables: VariableOptions,

    /// Make =~ and !~ match the whole value, not search it
    #[arg(long)]
    whole_match: bool,

    #[command(flatten)]
    clock: ClockOptions,

    #[command(flatten)]
    home: HomeOption,

    #[command(flatten)]
    input: InputOptions,
}

#[derive(Args)]
#[command(next_help_heading = "Input")]
struct InputOptions {
    /// The character between fields; \t is a tab [default: detected]
    #[arg(long, value_name = "CHAR", value_parser = delimiter)]
    delimiter: Option<char>,

    /// The decimal mark of the file's numbers: `,` for 1.234,56 or `.` for 1,234.56
    #[arg(long, value_name = "MARK", value_parser = decimal_mark)]
    decimal: Option<DecimalMark>,

    /// The encoding, such as windows-1252 [default: detected]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,

    /// Drop N rows before the headings
    #[arg(long, value_name = "N", default_value_t = 0)]
    skip: usize,

    /// Drop N rows at the end
    #[arg(long, value_name = "N", default_value_t = 0)]
    omit: usize,

    /// Read \" inside a quoted field as a quote
    #[arg(long)]
    escaped: bool,

    /// Read quotes as ordinary characters
    #[arg(long)]
    noquote: bool,
}

impl Filter {
    pub(super) fn run(self) -> Result {
        let host = self.clock.host(self.home.open()?)?;
        let mut settings = Settings::default();
        settings.variables = self.variables.variables;
        settings.whole_match = self.whole_match;

        let mut sources = Sources::new();
        let source = sources.add("<expression>", &self.condition)?;
        let condition = Condition::compile(&source, settings).map_err(|errors| {
            report::diagnostics(errors.iter(), &sources);
            Failure::Reported
        })?;
        let mut condition = self.input.apply(condition);
        if let Some(date) = self.clock.date {
            condition = condition.with_date(date);
        }

        let (name, input) = open(&self.file)?;
        let outcome = condition.run(input, &name, &host, &mut io::stdout());
        report::outcome(&outcome, &sources)?;
        let mut totals = Totals::default();
        totals.add(&outcome);
        totals.report_warnings(&sources);
        Ok(())
    }
}

impl InputOptions {
    fn apply(self, condition: Condition) -> Condition {
        let mut read = ReadOptions::default();
        read.delimiter = self.delimiter;
        read.encoding = self.encoding;
        read.skip = self.skip;
        read.omit = self.omit;
        read.escaped = self.escaped;
        read.quote = read.quote.filter(|_| !self.noquote);
        let condition = condition.with_read_options(read);
        match self.decimal {
            Some(mark) => condition.with_decimal_mark(mark),
            None => condition,
        }
    }
}

/// The input, and its name for messages.
fn open(path: &Path) -> Result<(String, Input<'static>)> {
    if script::is_stdin(path) {
        return Ok(("standard input".to_owned(), Input::stream(io::stdin())));
    }
    let name = path.display().to_string();
    let cannot_read = |error| Diagnostic::error(Code::FILE, format!("cannot read {name}: {error}"));
    let file = script::open(path).map_err(cannot_read)?;
    // A pipe has a name too, but cannot be read out of order.
    let is_regular = file.metadata().map_err(cannot_read)?.is_file();
    Ok((name, if is_regular { Input::file(file) } else { Input::stream(file) }))
}

fn delimiter(text: &str) -> Result<char, &'static str> {
    match text {
        r"\t" | "tab" => Ok('\t'),
        _ => text.parse().map_err(|_| r"give one character; a tab is \t"),
    }
}

fn decimal_mark(text: &str) -> Result<DecimalMark, &'static str> {
    match text {
        "," => Ok(DecimalMark::Comma),
        "." => Ok(DecimalMark::Point),
        _ => Err("give `,` or `.`"),
    }
}
