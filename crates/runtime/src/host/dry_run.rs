//! Files for a run that must leave no trace.

use std::io;

use super::{Entry, Files, Fill, HomePath, Input, MemoryFiles};

/// Reads other files, but keeps what is written in memory, where the script can read it back.
#[derive(Debug)]
pub struct DryRun<F> {
    real: F,
    written: MemoryFiles,
}

impl<F: Files> DryRun<F> {
    /// Protects `real` from every write.
    pub fn new(real: F) -> Self {
        Self { real, written: MemoryFiles::default() }
    }

    /// The files that a real run would have written so far.
    pub fn written(&self) -> Vec<HomePath> {
        self.written.paths()
    }
}

impl<F: Files> Files for DryRun<F> {
    fn root(&self) -> &str {
        self.real.root()
    }

    fn entry(&self, path: &HomePath) -> io::Result<Option<Entry>> {
        self.written.entry(path)?.map_or_else(|| self.real.entry(path), |entry| Ok(Some(entry)))
    }

    fn list(&self, directory: &HomePath) -> io::Result<Vec<String>> {
        let Ok(mut names) = self.written.list(directory) else { return self.real.list(directory) };
        names.extend(self.real.list(directory).unwrap_or_default());
        names.sort();
        names.dedup();
        Ok(names)
    }

    fn open(&self, path: &HomePath) -> io::Result<Box<dyn Input>> {
        self.written.open(path).or_else(|_| self.real.open(path))
    }

    fn replace(&self, path: &HomePath, write: &mut Fill<'_>) -> io::Result<()> {
        // A target that the real run would refuse is refused here too.
        if self.real.entry(path)? == Some(Entry::Directory) {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        self.written.replace(path, write)
    }

    fn locked(&self, path: &HomePath, work: &mut dyn FnMut()) -> io::Result<()> {
        self.written.locked(path, work)
    }
}
