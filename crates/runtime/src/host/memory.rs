//! A host that lives in memory.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::io::{self, Cursor};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};

use super::{Entry, Files, Fill, HomePath, Host, Input};

/// No update here can be left half done, so a poisoned lock still guards sound data.
pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Files in memory. A directory exists if a file is in it.
#[derive(Debug, Default)]
pub struct MemoryFiles {
    contents: Mutex<BTreeMap<HomePath, Arc<[u8]>>>,
    turn: Mutex<()>,
}

impl MemoryFiles {
    /// Makes or replaces a file.
    pub fn insert(&self, path: HomePath, content: impl AsRef<[u8]>) {
        lock(&self.contents).insert(path, content.as_ref().into());
    }

    /// The content of a file.
    pub fn get(&self, path: &HomePath) -> Option<Vec<u8>> {
        lock(&self.contents).get(path).map(|content| content.to_vec())
    }

    /// The path of every file, sorted.
    pub fn paths(&self) -> Vec<HomePath> {
        lock(&self.contents).keys().cloned().collect()
    }

    fn names_in(&self, directory: &HomePath) -> BTreeSet<String> {
        let name_below = |path: &HomePath| {
            let mut names = path.names();
            let is_below = directory.names().all(|name| names.next() == Some(name));
            names.next().filter(|_| is_below).map(str::to_owned)
        };
        lock(&self.contents).keys().filter_map(name_below).collect()
    }
}

impl Files for MemoryFiles {
    fn root(&self) -> &str {
        "/exivity"
    }

    fn entry(&self, path: &HomePath) -> io::Result<Option<Entry>> {
        let size = lock(&self.contents).get(path).map(|content| content.len() as u64);
        let is_directory = || path.as_str().is_empty() || !self.names_in(path).is_empty();
        Ok(size.map(Entry::File).or_else(|| is_directory().then_some(Entry::Directory)))
    }

    fn list(&self, directory: &HomePath) -> io::Result<Vec<String>> {
        match self.entry(directory)? {
            Some(Entry::Directory) => Ok(self.names_in(directory).into_iter().collect()),
            _ => Err(io::ErrorKind::NotFound.into()),
        }
    }

    fn open(&self, path: &HomePath) -> io::Result<Box<dyn Input>> {
        let content = lock(&self.contents).get(path).cloned();
        Ok(Box::new(Cursor::new(content.ok_or(io::ErrorKind::NotFound)?)))
    }

    fn replace(&self, path: &HomePath, write: &mut Fill<'_>) -> io::Result<()> {
        if self.entry(path)? == Some(Entry::Directory) {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        let mut content = Vec::new();
        write(&mut content)?;
        self.insert(path.clone(), content);
        Ok(())
    }

    fn locked(&self, _: &HomePath, work: &mut dyn FnMut()) -> io::Result<()> {
        let _turn = lock(&self.turn);
        work();
        Ok(())
    }
}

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
