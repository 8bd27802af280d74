//! A host that lives in memory.

use std::collections::VecDeque;
use std::io;
use std::sync::Mutex;
use std::time::Duration;

use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};

use super::{Files, Host, MemoryFiles, lock};

/// A host with its own files, clock, input and output. Sleeping only moves its clock.
#[derive(Debug)]
pub struct MemoryHost {
    files: MemoryFiles,
    now: Mutex<ZonedDateTime>,
    input: Mutex<VecDeque<String>>,
    output: Mutex<String>,
    log: Mutex<Vec<String>>,
}

impl Default for MemoryHost {
    fn default() -> Self {
        Self {
            files: MemoryFiles::default(),
            now: Mutex::new(Timestamp::UNIX_EPOCH.to_zoned_datetime(TimeZone::UTC)),
            input: Mutex::default(),
            output: Mutex::default(),
            log: Mutex::default(),
        }
    }
}

impl MemoryHost {
    /// How much a program may print, so that a loop cannot fill the memory.
    const MAX_OUTPUT_BYTES: usize = 64 << 20;

    /// A host with no files and no input, whose clock stands at the start of 1970 in UTC.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the clock and the zone.
    #[must_use]
    pub fn with_clock(self, now: ZonedDateTime) -> Self {
        Self { now: Mutex::new(now), ..self }
    }

    /// Sets standard input.
    #[must_use]
    pub fn with_input(self, text: &str) -> Self {
        Self { input: Mutex::new(text.lines().map(str::to_owned).collect()), ..self }
    }

    /// The files, to add to or to read.
    pub fn memory(&self) -> &MemoryFiles {
        &self.files
    }

    /// Everything printed so far.
    pub fn output(&self) -> String {
        lock(&self.output).clone()
    }

    /// Every line logged so far.
    pub fn logged(&self) -> Vec<String> {
        lock(&self.log).clone()
    }
}

impl Host for MemoryHost {
    fn files(&self) -> &dyn Files {
        &self.files
    }

    fn now(&self) -> ZonedDateTime {
        lock(&self.now).clone()
    }

    fn print(&self, text: &str) -> io::Result<()> {
        let mut output = lock(&self.output);
        if output.len() + text.len() > Self::MAX_OUTPUT_BYTES {
            return Err(io::ErrorKind::StorageFull.into());
        }
        output.push_str(text);
        Ok(())
    }

    fn log(&self, message: &str) {
        lock(&self.log).push(message.to_owned());
    }

    fn read_line(&self) -> io::Result<Option<String>> {
        Ok(lock(&self.input).pop_front())
    }

    fn sleep(&self, duration: Duration) {
        let mut now = lock(&self.now);
        if let Ok(later) = now.checked_add(duration) {
            *now = later;
        }
    }

    fn random_seed(&self) -> u64 {
        0
    }
}
