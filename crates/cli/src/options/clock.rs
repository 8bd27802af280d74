//! `--date`, `--now` and the `TZ` variable.

use std::env;

use clap::Args;
use ifwhere_runtime::host::{Files, SystemHost, parse_date, parse_time};
use jiff::civil::{Date, DateTime};
use jiff::tz::TimeZone;

use crate::failure::{Failure, Result};

#[derive(Args)]
pub(crate) struct ClockOptions {
    /// The data date; yyyy-MM-dd will do too [default: today]
    #[arg(long, value_name = "yyyyMMdd", value_parser = date)]
    pub(crate) date: Option<Date>,

    /// Fix the local clock. The zone comes from TZ
    #[arg(long, value_name = "yyyy-MM-ddTHH:mm:ss", value_parser = time)]
    now: Option<DateTime>,
}

impl ClockOptions {
    /// The real host, with `files` as its home directory and its clock as the options set it.
    pub(crate) fn host<F: Files>(&self, files: F) -> Result<SystemHost<F>> {
        check_zone()?;
        let host = SystemHost::new(files);
        let Some(now) = self.now else { return Ok(host) };
        let now = now.to_zoned_datetime(TimeZone::system()).map_err(|_| {
            Failure::wrong_call(format!("`--now {now}` is out of range"), "use an earlier time")
        })?;
        Ok(host.with_clock(now))
    }
}

/// An unknown zone would be taken for UTC, and shift every time without a word.
fn check_zone() -> Result {
    match env::var_os("TZ") {
        Some(name) if TimeZone::try_system().is_err() => Err(Failure::wrong_call(
            format!("TZ is `{}`, which is not a known time zone", name.display()),
            "use UTC, an IANA name such as Europe/Amsterdam, or a POSIX rule that says when summer \
             time starts and ends, such as CET-1CEST,M3.5.0,M10.5.0/3",
        )),
        _ => Ok(()),
    }
}

pub(crate) fn date(text: &str) -> Result<Date, String> {
    parse_date(text).map_err(|error| error.help().unwrap_or(error.message()).to_owned())
}

fn time(text: &str) -> Result<DateTime, String> {
    parse_time(text).map_err(|error| error.help().unwrap_or(error.message()).to_owned())
}
