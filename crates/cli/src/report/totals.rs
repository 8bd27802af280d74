//! The summary that ends a run.

use std::collections::BTreeMap;

use anstyle::AnsiColor;
use ifwhere_runtime::host::HomePath;
use ifwhere_runtime::{Diagnostic, Outcome, Sources};
use ifwhere_syntax::printable;

use super::counted;
use crate::terminal::{self, painted};

/// What one or more dates read, wrote and warned about.
#[derive(Default)]
pub(crate) struct Totals {
    rows_read: u64,
    files_read: u64,
    /// The rows that each file holds in the end.
    written: BTreeMap<String, u64>,
    /// Every date defines its services again, so this is the most that one did.
    services: u64,
    warnings: Vec<(Diagnostic, u64)>,
}

impl Totals {
    /// How many written files are listed by name.
    const NAMED_FILES: usize = 5;

    pub(crate) fn add(&mut self, outcome: &Outcome) {
        let summary = &outcome.summary;
        self.rows_read += summary.rows_read;
        self.files_read += summary.files_read;
        self.written.extend(summary.files_written.iter().cloned());
        self.services = self.services.max(summary.services);
        let key = |diagnostic: &Diagnostic| (diagnostic.code(), diagnostic.span());
        for warning in &outcome.warnings {
            match self.warnings.iter_mut().find(|known| key(&known.0) == key(&warning.diagnostic)) {
                Some((_, count)) => *count += warning.count,
                None => self.warnings.push((warning.diagnostic.clone(), warning.count)),
            }
        }
    }

    /// Whether nothing was read or written.
    pub(crate) fn is_empty(&self) -> bool {
        self.files_read == 0 && self.written.is_empty() && self.services == 0
    }

    /// Says what was read, written and defined. A dry run's files are left to
    /// [`Totals::report_unwritten`].
    pub(crate) fn report_work(&self, dry_run: bool) {
        if self.is_empty() {
            return terminal::err("no rows read or written");
        }
        let files = |count| counted(count, "file", "files");
        terminal::err(format_args!(
            "read {} from {}",
            rows(self.rows_read),
            files(self.files_read)
        ));
        match self.written.len() {
            _ if dry_run => {}
            0 => terminal::err("wrote no file"),
            1..=Self::NAMED_FILES => {
                for (path, count) in &self.written {
                    terminal::err(format_args!("wrote {} to {}", rows(*count), printable(path)));
                }
            }
            many => {
                let count = self.written.values().sum();
                terminal::err(format_args!("wrote {} to {}", rows(count), files(many as u64)));
            }
        }
        if self.services > 0 {
            terminal::err(format_args!(
                "defined {}",
                counted(self.services, "service", "services")
            ));
        }
    }

    /// Lists every file that a dry run kept from the disk.
    pub(crate) fn report_unwritten(&self, paths: &[HomePath]) {
        if paths.is_empty() {
            terminal::err("would write no file");
        }
        for path in paths.iter().map(HomePath::as_str) {
            let size = self.written.get(path).map(|count| format!("{} to ", rows(*count)));
            terminal::err(format_args!(
                "would write {}{}",
                size.unwrap_or_default(),
                printable(path)
            ));
        }
    }

    /// Gives each warning a line.
    pub(crate) fn report_warnings(&self, sources: &Sources) {
        for (warning, count) in &self.warnings {
            let paint = AnsiColor::Yellow.on_default().bold();
            let label = painted("warning", paint, terminal::err_style());
            let place = warning.span().and_then(|span| sources.locate(span));
            let place = place.map(|at| format!("{}:{}: ", at.file, at.line)).unwrap_or_default();
            let times = counted(*count, "time", "times");
            let line = format!("{place}{} ({times})", warning.message());
            terminal::err(format_args!("{label}: {}", printable(&line)));
        }
    }
}

fn rows(count: u64) -> String {
    counted(count, "row", "rows")
}
