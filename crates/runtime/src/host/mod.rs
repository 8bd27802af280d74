//! The world outside a program: files, the clock, input and output.
//!
//! [`SystemHost`] is the real one. [`MemoryHost`] touches nothing, so its runs can be repeated.
//! You may implement [`Host`] and [`Files`] too: a method that is added later will have a default.

mod clock;
mod directory;
mod dry_run;
mod memory_files;
mod memory_host;
mod path;
mod read;
mod system;

use std::io::{self, Read, Seek, Write};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use jiff::ZonedDateTime;

// For our own command line and case files, which must read dates alike.
#[doc(hidden)]
pub use clock::{parse_date, parse_time};
pub use directory::Directory;
pub use dry_run::DryRun;
pub use memory_files::MemoryFiles;
pub use memory_host::MemoryHost;
pub use path::HomePath;
pub(crate) use read::{file_error, read, read_text};
pub use system::SystemHost;

/// Everything that a program can reach.
pub trait Host: Sync {
    /// The home directory.
    fn files(&self) -> &dyn Files;

    /// The time now, in the local zone.
    fn now(&self) -> ZonedDateTime;

    /// Writes to standard output, perhaps through a buffer. A failure ends the run.
    fn print(&self, text: &str) -> io::Result<()>;

    /// Sends on whatever [`Host::print`] has buffered.
    fn flush(&self) -> io::Result<()> {
        Ok(())
    }

    /// Writes one line to the log, as Transcript's `eventlog` does.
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

    /// Opens a file for adding to its end, and makes it and the directories above it if need be.
    ///
    /// Nothing is buffered: what has been written is in the file, however the run ends.
    fn append(&self, path: &HomePath) -> io::Result<Box<dyn Write + '_>>;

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

/// Fails as a disk would if a directory is at `path`, or a file is on the way to it.
fn check_writable(files: &dyn Files, path: &HomePath) -> io::Result<()> {
    check_names(path)?;
    if files.entry(path)? == Some(Entry::Directory) {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    let mut above = HomePath::default();
    for name in path.parent().names() {
        above = above.child(name);
        match files.entry(&above)? {
            Some(Entry::File(_)) => return Err(io::ErrorKind::NotADirectory.into()),
            Some(Entry::Directory) => {}
            None => break,
        }
    }
    Ok(())
}

/// Fails on Windows for a name that would mean something else there: a device, a hidden stream of
/// another file, or the same name without its last dot.
fn check_names(path: &HomePath) -> io::Result<()> {
    if cfg!(windows)
        && let Some(name) = path.names().find(|name| !path::suits_windows(name))
    {
        let message = format!("Windows allows no file or folder named `{name}`");
        return Err(io::Error::new(io::ErrorKind::InvalidFilename, message));
    }
    Ok(())
}

/// No update here can be left half done, so a poisoned lock still guards sound data.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
