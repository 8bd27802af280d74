//! `ifwhere test`.

use std::path::{Path, PathBuf};

use anstyle::AnsiColor;
use clap::Args;
use ifwhere_spec::{Coverage, LoadError, Mode, Style, Suite};
use ifwhere_syntax::printable;

use crate::failure::{self, Result};
use crate::options;
use crate::report::counted;
use crate::terminal::{self, painted};

/// Run YAML test cases, in memory, and list the branches that none took
#[derive(Args)]
#[command(after_help = "\
Example:
  ifwhere test tests/

where tests/bill.yaml holds:
  script_file: ../bill.trs
  cases:
    - name: credits_are_dropped
      files: {usage.csv: \"Type,Cost\\nUsage,3\\nCredit,-1\\n\"}
      expect:
        tables: {aws.usage: \"Type,Cost\\nUsage,3\\n\"}")]
pub(super) struct Test {
    /// Case files, and folders to search for .yaml and .yml files
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
}

impl Test {
    pub(super) fn run(self) -> Result {
        let mut tally = Tally { style: terminal::out_style(), ..Tally::default() };
        let printed = options::expand(&self.paths).iter().try_for_each(|path| tally.path(path));
        failure::verdict(printed.and_then(|()| tally.close()), tally.failed > 0)
    }
}

#[derive(Default)]
struct Tally {
    style: Style,
    passed: u64,
    /// Cases that failed, and files that could not be used.
    failed: u64,
    coverage: Coverage,
}

impl Tally {
    fn path(&mut self, path: &Path) -> Result {
        let Ok(files) = ifwhere_spec::find(path).inspect_err(|error| self.unusable(error)) else {
            return Ok(());
        };
        files.iter().try_for_each(|file| self.file(file))
    }

    fn file(&mut self, path: &Path) -> Result {
        let Ok(suite) = Suite::load(path).inspect_err(|error| self.unusable(error)) else {
            return Ok(());
        };
        for case in suite.cases() {
            let verdict = case.run(Mode::Explain);
            self.coverage.add(&verdict);
            if verdict.passed() {
                self.passed += 1;
                continue;
            }
            self.failed += 1;
            let label = painted("FAILED", AnsiColor::Red.on_default().bold(), self.style);
            let title = format!("{} ({}:{})", case.name(), path.display(), case.line());
            let details = verdict.render(self.style);
            terminal::out(format_args!("{label} {}\n{details}\n", printable(&title)))?;
        }
        Ok(())
    }

    fn unusable(&mut self, error: &LoadError) {
        self.failed += 1;
        terminal::err(format_args!("{}\n", error.render(terminal::err_style())));
    }

    fn close(&self) -> Result {
        let branches = self.coverage.branches();
        if branches > 0 {
            let taken = branches - self.coverage.missed().count();
            let all = counted(branches as u64, "branch", "branches");
            let more = if taken < branches { "; not taken:" } else { "" };
            terminal::out(format_args!("{taken} of {all} taken{more}"))?;
            self.coverage.missed().try_for_each(|way| terminal::out(format_args!("  {way}")))?;
        }
        let colour = if self.failed > 0 { AnsiColor::Red } else { AnsiColor::Green };
        let totals = format!("{} passed, {} failed", self.passed, self.failed);
        terminal::out(painted(totals, colour.on_default().bold(), self.style))
    }
}
