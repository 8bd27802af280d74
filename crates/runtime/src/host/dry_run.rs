//! Files for a run that must leave no trace.

use std::io::{self, Write};

use super::{Entry, Files, Fill, HomePath, Input, MemoryFiles, check_writable};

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
        check_writable(&self.real, path)?;
        self.written.replace(path, write)
    }

    fn append(&self, path: &HomePath) -> io::Result<Box<dyn Write + '_>> {
        check_writable(&self.real, path)?;
        if self.written.entry(path)?.is_none() && self.real.entry(path)?.is_some() {
            let mut original = self.real.open(path)?;
            self.written.replace(path, &mut |copy| io::copy(&mut original, copy).map(drop))?;
        }
        self.written.append(path)
    }

    fn locked(&self, path: &HomePath, work: &mut dyn FnMut()) -> io::Result<()> {
        self.written.locked(path, work)
    }
}
