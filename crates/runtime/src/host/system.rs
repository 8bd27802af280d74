//! The host of a real process.

use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufRead, BufWriter, IsTerminal, Read, Stdout, Write};
use std::sync::Mutex;
use std::time::Duration;

use ifwhere_semantics::limits::MAX_TEXT_BYTES;
use ifwhere_syntax::printable;
use jiff::ZonedDateTime;

use super::{Files, Host, lock};

/// The process's own clock and standard streams, with the given files as the home directory.
#[derive(Debug)]
pub struct SystemHost<F> {
    files: F,
    fixed_clock: Option<ZonedDateTime>,
    output: Mutex<BufWriter<Stdout>>,
    /// A person sees output at once; a pipe gets it in large writes.
    interactive: bool,
}

impl<F: Files> SystemHost<F> {
    /// A host whose home directory is `files`.
    pub fn new(files: F) -> Self {
        let interactive = io::stdout().is_terminal();
        let output = Mutex::new(BufWriter::new(io::stdout()));
        Self { files, fixed_clock: None, output, interactive }
    }

    /// Stops the clock at `now`.
    #[must_use]
    pub fn with_clock(self, now: ZonedDateTime) -> Self {
        Self { fixed_clock: Some(now), ..self }
    }

    /// The home directory, as it was given.
    pub fn home(&self) -> &F {
        &self.files
    }
}

impl<F: Files> Host for SystemHost<F> {
    fn files(&self) -> &dyn Files {
        &self.files
    }

    fn now(&self) -> ZonedDateTime {
        self.fixed_clock.clone().unwrap_or_else(ZonedDateTime::now)
    }

    fn print(&self, text: &str) -> io::Result<()> {
        let mut output = lock(&self.output);
        output.write_all(text.as_bytes())?;
        if self.interactive { output.flush() } else { Ok(()) }
    }

    fn flush(&self) -> io::Result<()> {
        lock(&self.output).flush()
    }

    fn log(&self, message: &str) {
        // Output that cannot be written fails the next print; a log line has nowhere else to go.
        let _ = self.flush();
        let _ = writeln!(io::stderr(), "{}", printable(message));
    }

    fn read_line(&self) -> io::Result<Option<String>> {
        // A prompt must be seen before its answer is awaited.
        self.flush()?;
        let mut line = Vec::new();
        if io::stdin().lock().take(MAX_TEXT_BYTES as u64 + 1).read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        if line.len() > MAX_TEXT_BYTES {
            return Err(io::Error::other(format!("a line is over {} MiB", MAX_TEXT_BYTES >> 20)));
        }
        let line = line.strip_suffix(b"\n").unwrap_or(&line);
        let line = line.strip_suffix(b"\r").unwrap_or(line);
        str::from_utf8(line).map(|line| Some(line.to_owned())).map_err(io::Error::other)
    }

    fn sleep(&self, duration: Duration) {
        let _ = self.flush();
        std::thread::sleep(duration);
    }

    fn random_seed(&self) -> u64 {
        RandomState::new().hash_one(0)
    }
}
