//! The progress bar of a range of dates.

use std::io;
use std::time::Duration;

use ifwhere_runtime::host::{Files, Host};
use indicatif::{ProgressBar, ProgressStyle};
use jiff::ZonedDateTime;
use jiff::civil::Date;

use crate::terminal;

/// A bar on standard error, and a host that lifts it out of the way of a script's output.
pub(crate) struct Progress<'a> {
    host: &'a dyn Host,
    bar: Option<ProgressBar>,
}

impl<'a> Progress<'a> {
    /// A bar for so many dates, if one is `wanted` and the terminal may be drawn on.
    pub(crate) fn new(host: &'a dyn Host, dates: usize, wanted: bool) -> Self {
        let bar = (wanted && terminal::err_style().colour()).then(|| {
            let style = ProgressStyle::with_template("{msg} {wide_bar:.cyan} {pos}/{len} {eta:>3}");
            ProgressBar::new(dates as u64).with_style(style.expect("the template is well formed"))
        });
        Self { host, bar }
    }

    /// Moves on to `date`, and gives the host to run it against.
    pub(crate) fn start(&self, date: Date) -> &dyn Host {
        let Some(bar) = &self.bar else { return self.host };
        if !bar.message().is_empty() {
            bar.inc(1);
        }
        bar.set_message(date.strftime("%Y%m%d").to_string());
        self
    }

    /// Runs `print` with the bar off the screen.
    pub(crate) fn suspend<T>(&self, print: impl FnOnce() -> T) -> T {
        match &self.bar {
            Some(bar) => bar.suspend(print),
            None => print(),
        }
    }
}

impl Drop for Progress<'_> {
    fn drop(&mut self) {
        self.bar.iter().for_each(ProgressBar::finish_and_clear);
    }
}

impl Host for Progress<'_> {
    fn files(&self) -> &dyn Files {
        self.host.files()
    }

    fn now(&self) -> ZonedDateTime {
        self.host.now()
    }

    fn print(&self, text: &str) -> io::Result<()> {
        self.suspend(|| self.host.print(text))
    }

    fn flush(&self) -> io::Result<()> {
        self.host.flush()
    }

    fn log(&self, message: &str) {
        self.suspend(|| self.host.log(message));
    }

    fn read_line(&self) -> io::Result<Option<String>> {
        self.suspend(|| self.host.read_line())
    }

    fn sleep(&self, duration: Duration) {
        self.host.sleep(duration);
    }

    fn random_seed(&self) -> u64 {
        self.host.random_seed()
    }
}
