//! `ifwhere eval`.

use clap::Args;
use ifwhere_runtime::{Program, Sources};

use crate::failure::{Failure, Result};
use crate::options::{self, ClockOptions, HomeOption, RunOptions};
use crate::{report, terminal};

/// Print the value of one expression
#[derive(Args)]
#[command(after_help = "\
Examples:
  ifwhere eval '0.1 + 0.2 == 0.3'
  ifwhere eval '[Cost] > ${limit}' --column Cost=12.5 --var limit=10 --explain")]
pub(super) struct Eval {
    /// The expression or condition. It may start with `-`
    #[arg(value_name = "EXPR", allow_hyphen_values = true, value_parser = options::expression)]
    expression: String,

    /// Set a cell of the row being tested; may be repeated
    #[arg(long = "column", value_name = "NAME=VALUE", value_parser = options::assignment)]
    columns: Vec<(String, String)>,

    #[command(flatten)]
    options: RunOptions,

    #[command(flatten)]
    clock: ClockOptions,

    #[command(flatten)]
    home: HomeOption,
}

impl Eval {
    pub(super) fn run(self) -> Result {
        let mut settings = self.options.settings(None);
        if !self.columns.is_empty() && !settings.dialect.is_transcript() {
            let message = format!("{} has no columns", settings.dialect);
            return Err(Failure::wrong_call(message, "set a variable with `--var`"));
        }
        settings.columns = self.columns;
        let host = self.clock.host(self.home.open()?)?;

        let mut sources = Sources::new();
        let source = sources.add("<expression>", &self.expression)?;
        let program = report::compiled(Program::expression(&source, settings), &sources)?;
        let outcome = match self.clock.date {
            Some(date) => program.run_for(date, &host),
            None => program.run(&host),
        };
        report::diagnostics(outcome.warnings.iter().map(|warning| &warning.diagnostic), &sources);
        report::outcome(&outcome, &sources)?;
        outcome.value.map_or(Ok(()), terminal::out)
    }
}
