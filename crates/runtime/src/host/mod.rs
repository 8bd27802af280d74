//! The world outside a program: files, the clock, input and output.
//!
//! [`SystemHost`] is the real one. [`MemoryHost`] touches nothing, so its runs can be repeated.
//! You may implement [`Host`] and [`Files`] too: a method that is added later will have a default.

mod clock;
mod directory;
mod dry_run;
mod memory;
mod path;
mod system;

use std::io::{self, Read, Seek, Write};
use std::time::Duration;

use ifwhere_syntax::{Code, Diagnostic};
use jiff::ZonedDateTime;

pub use clock::{parse_date, parse_time};
pub use directory::Directory;
pub use dry_run::DryRun;
pub use memory::{MemoryFiles, MemoryHost};
pub use path::HomePath;
pub use system::SystemHost;

/// Everything that a program can reach.
pub trait Host: Sync {
    /// The home directory.
    fn files(&self) -> &dyn Files;

    /// The time now, in the local zone.
    fn now(&self) -> ZonedDateTime;

    /// Writes to standard output, perhaps through a buffer.
    fn print(&self, text: &str) -> io::Result<()>;

    /// Sends on whatever [`Host::print`] has buffered.
    fn flush(&self) -> io::Result<()> {
        Ok(())
    }

    /// Writes one line to the log.
    fn log(&self, message: &str);

    /// Reads one line of standard input, without its line end; `None` at the end of input.
    fn read_line(&self) -> io::Result<Option<String>>;

    /// Lets time pass.
    fn sleep(&self, duration: Duration);

    /// A seed for a program's random numbers.
    fn random_seed(&self) -> u64;
}

/// A directory tree that nothing leads out of.
///
/// A path that would leave it, through a link for instance, fails with
/// [`io::ErrorKind::CrossesDevices`].
pub trait Files: Sync {
    /// What the top directory is called, as a script's `${homeDir}` gives it.
    fn root(&self) -> &str;

    /// What is at `path`, if anything.
    fn entry(&self, path: &HomePath) -> io::Result<Option<Entry>>;

    /// The names in a directory, sorted.
    fn list(&self, directory: &HomePath) -> io::Result<Vec<String>>;

    /// Opens a file for reading.
    fn open(&self, path: &HomePath) -> io::Result<Box<dyn Input>>;

    /// Makes or replaces a file, and the directories above it.
    ///
    /// The new content appears whole, and only if `write` succeeds.
    fn replace(&self, path: &HomePath, write: &mut Fill<'_>) -> io::Result<()>;

    /// Runs `work` while no other run holds the lock for `path`.
    fn locked(&self, path: &HomePath, work: &mut dyn FnMut()) -> io::Result<()>;
}

/// Writes the content of a new file.
pub type Fill<'a> = dyn FnMut(&mut (dyn Write + Send)) -> io::Result<()> + 'a;

/// An open file.
pub trait Input: Read + Seek + Send {}

impl<T: Read + Seek + Send> Input for T {}

/// What a path names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Entry {
    /// A file of this many bytes.
    File(u64),
    /// A directory.
    Directory,
}

/// Reads a whole file, which may hold at most `limit` bytes.
pub(crate) fn read(
    files: &dyn Files,
    path: &HomePath,
    limit: usize,
) -> Result<Vec<u8>, Diagnostic> {
    let mut bytes = Vec::new();
    files
        .open(path)
        .and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| file_error("read", path, &error))?;
    if bytes.len() > limit {
        let message = format!("{path} is larger than {} MiB", limit >> 20);
        return Err(Diagnostic::error(Code::LIMIT, message));
    }
    Ok(bytes)
}

/// Reads a whole file as text, in whatever encoding it was saved.
pub(crate) fn read_text(
    files: &dyn Files,
    path: &HomePath,
    limit: usize,
) -> Result<String, Diagnostic> {
    ifwhere_table::decode_text(&read(files, path, limit)?).map(String::from).map_err(|error| {
        let line = error.line().map(|line| format!(", line {line}")).unwrap_or_default();
        Diagnostic::error(Code::FILE, format!("cannot read {path}{line}: {error}"))
            .with_help("save the file as UTF-8")
    })
}

/// Words the failure to `verb` a file.
pub(crate) fn file_error(verb: &str, path: &HomePath, error: &io::Error) -> Diagnostic {
    let cannot = |why: &dyn std::fmt::Display| {
        Diagnostic::error(Code::FILE, format!("cannot {verb} {path}: {why}"))
    };
    match error.kind() {
        io::ErrorKind::CrossesDevices => path::outside_home(path.as_str()),
        io::ErrorKind::NotFound => cannot(&"there is no such file")
            .with_help("paths are relative to the home directory, which `--home` sets"),
        _ => cannot(error),
    }
}
