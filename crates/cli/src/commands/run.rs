//! `ifwhere run`.

use std::path::PathBuf;

use clap::Args;
use ifwhere_runtime::host::{DryRun, Host};
use ifwhere_runtime::{Dialect, Program, Sources};
use jiff::civil::Date;

use crate::failure::{Failure, Result};
use crate::options::{self, ClockOptions, HomeOption, RunOptions};
use crate::report::{self, Progress, Totals};
use crate::script::{self, IncludeFolder};
use crate::terminal;

/// Run a script
#[derive(Args)]
#[command(after_help = "\
Examples:
  ifwhere run bill.trs --home billing --date 20250131
  ifwhere run bill.trs --date 20250101 --to 20250131 --dry-run
  ifwhere run greet.ldpl -- --loud Ada")]
pub(super) struct Run {
    /// The script; `-` is standard input
    script: PathBuf,

    /// Arguments for an LDPL or langur program. Put `--` before any that start with `-`
    #[arg(value_name = "ARGS", allow_negative_numbers = true)]
    arguments: Vec<String>,

    #[command(flatten)]
    options: RunOptions,

    #[command(flatten)]
    clock: ClockOptions,

    /// Run every date from --date to this one, each from fresh state
    #[arg(long, value_name = "yyyyMMdd", value_parser = options::date)]
    to: Option<Date>,

    #[command(flatten)]
    home: HomeOption,

    /// Write no file; list what would be written
    #[arg(long)]
    dry_run: bool,

    /// Leave out the summary with its warnings, and the progress bar
    #[arg(long, short)]
    quiet: bool,
}

impl Run {
    pub(super) fn run(self) -> Result {
        let mut settings = self.options.settings(Some(&self.script));
        let dialect = settings.dialect;
        if let Some(extra) = self.arguments.first().filter(|_| dialect.is_transcript()) {
            return Err(Failure::wrong_call(
                format!("unexpected argument `{extra}`: a Transcript script takes none"),
                "pass values with `--var NAME=VALUE`",
            ));
        }
        settings.arguments = self.arguments;
        let real = self.clock.host(self.home.open()?)?;
        let dates = dates(self.clock.date.unwrap_or_else(|| real.now().date()), self.to)?;

        let mut sources = Sources::new();
        let source = script::read(&self.script, &mut sources)?;
        let folder = IncludeFolder::of(&self.script, dialect, real.home())?;
        let program = Program::script(&mut sources, &source, settings, &folder.includes());
        let program = report::compiled(program, &sources)?;

        let dry =
            self.dry_run.then(|| self.clock.host(DryRun::new(self.home.open()?))).transpose()?;
        let host = dry.as_ref().map_or(&real as &dyn Host, |dry| dry);
        if dialect.is_transcript() {
            join_the_workers();
        }
        let job = Job { program, sources, dialect, quiet: self.quiet };
        let mut totals = Totals::default();
        let result = job.run(&dates, host, &mut totals);
        if matches!(result, Err(Failure::ClosedOutput)) {
            return result;
        }
        let unwritten = dry.map(|dry| dry.home().written());
        let has_news = result.is_ok() || !totals.is_empty();
        if dialect.is_transcript() && has_news && !self.quiet {
            totals.report_work(unwritten.is_some());
        }
        if let Some(paths) = &unwritten {
            totals.report_unwritten(paths);
        }
        if !self.quiet {
            totals.report_warnings(&job.sources);
        }
        result
    }
}

/// Makes this thread one of those that share a statement's work. It then need not sleep and be woken
/// for each statement, which is slow in a virtual machine.
fn join_the_workers() {
    // A script that needs no second thread still runs if none can be started.
    let _ = rayon::ThreadPoolBuilder::new().use_current_thread().build_global();
}

/// Every date from `first` to `last`.
fn dates(first: Date, last: Option<Date>) -> Result<Vec<Date>> {
    let last = last.unwrap_or(first);
    if last < first {
        let message = format!("the last date, {last}, is before the first, {first}");
        return Err(Failure::wrong_call(
            message,
            "give the first with `--date`, the last with `--to`",
        ));
    }
    let every = std::iter::successors(Some(first), |date| date.tomorrow().ok());
    Ok(every.take_while(|date| *date <= last).collect())
}

/// A compiled script, ready to run for any date.
struct Job {
    program: Program,
    sources: Sources,
    dialect: Dialect,
    quiet: bool,
}

impl Job {
    fn run(&self, dates: &[Date], host: &dyn Host, totals: &mut Totals) -> Result {
        let is_range = dates.len() > 1;
        // The other dialects print parts of lines and wait for input, which a bar would garble.
        let wants_bar = is_range && self.dialect.is_transcript() && !self.quiet;
        let progress = Progress::new(host, dates.len(), wants_bar);
        let mut failed = Vec::new();
        let mut left = dates.iter();
        for &date in left.by_ref() {
            let outcome = self.program.run_for(date, progress.start(date));
            totals.add(&outcome);
            let result = progress.suspend(|| {
                if is_range && report::has_remarks(&outcome) {
                    terminal::err(format_args!("{}:", date.strftime("%Y%m%d")));
                }
                report::outcome(&outcome, &self.sources)
            });
            match result {
                Ok(()) => {}
                Err(Failure::Reported) if is_range => {
                    failed.push(date);
                    if !outcome.continue_after_error {
                        break;
                    }
                }
                Err(failure) => return Err(failure),
            }
        }
        drop(progress);
        if failed.is_empty() {
            return Ok(());
        }
        report::failed_dates(&failed, dates.len(), left.len());
        Err(Failure::Reported)
    }
}
