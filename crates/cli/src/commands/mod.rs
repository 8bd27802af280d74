//! The commands, one to a file.

mod check;
mod completions;
mod eval;
mod filter;
mod run;
mod test;

use clap::{Parser, Subcommand};

use crate::failure::Result;

/// Run, check, explain and test Transcript billing scripts, and LDPL and langur programs
#[derive(Parser)]
#[command(name = "ifwhere", bin_name = "ifwhere", version, max_term_width = 100)]
#[command(args_override_self = true, after_help = AFTER_HELP)]
pub(crate) struct Cli {
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "\
Examples:
  ifwhere eval '@ROUND(2 / 3, 2)'
  ifwhere run bill.trs --date 20250131
  ifwhere filter '[Cost] > 0' usage.csv
  ifwhere check scripts/
  ifwhere test tests/

Exit status: 0 success, 1 the script or its input failed, 2 a wrong call.";

#[derive(Subcommand)]
enum Command {
    Eval(eval::Eval),
    Run(run::Run),
    Filter(filter::Filter),
    Check(check::Check),
    Test(test::Test),
    Completions(completions::Completions),
}

impl Cli {
    /// Ample stack for input at every limit. An expression has no includes to nest.
    pub(crate) fn stack_bytes(&self) -> usize {
        if matches!(self.command, Command::Eval(_)) { 6 << 20 } else { 32 << 20 }
    }

    pub(crate) fn run(self) -> Result {
        match self.command {
            Command::Eval(command) => command.run(),
            Command::Run(command) => command.run(),
            Command::Filter(command) => command.run(),
            Command::Check(command) => command.run(),
            Command::Test(command) => command.run(),
            Command::Completions(command) => command.run(),
        }
    }
}
