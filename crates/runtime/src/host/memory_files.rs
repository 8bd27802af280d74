//! Files that live in memory.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Cursor, Write};
use std::sync::{Arc, Mutex};

use super::{Entry, Files, Fill, HomePath, Input, check_writable, lock};

/// Files in memory. A directory exists if a file is in it.
#[derive(Debug, Default)]
pub struct MemoryFiles {
    contents: Mutex<BTreeMap<HomePath, Content>>,
    turn: Mutex<()>,
}

impl MemoryFiles {
    /// Makes or replaces a file.
    pub fn insert(&self, path: HomePath, content: impl AsRef<[u8]>) {
        lock(&self.contents).insert(path, Content(Arc::new(content.as_ref().to_vec())));
    }

    /// The content of a file.
    pub fn get(&self, path: &HomePath) -> Option<Vec<u8>> {
        lock(&self.contents).get(path).map(|content| content.0.to_vec())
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
        let size = lock(&self.contents).get(path).map(|content| content.0.len() as u64);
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
        check_writable(self, path)?;
        let mut content = Vec::new();
        write(&mut content)?;
        lock(&self.contents).insert(path.clone(), Content(Arc::new(content)));
        Ok(())
    }

    fn append(&self, path: &HomePath) -> io::Result<Box<dyn Write + '_>> {
        check_writable(self, path)?;
        lock(&self.contents).entry(path.clone()).or_default();
        Ok(Box::new(Appender { files: self, path: path.clone() }))
    }

    fn locked(&self, _: &HomePath, work: &mut dyn FnMut()) -> io::Result<()> {
        let _turn = lock(&self.turn);
        work();
        Ok(())
    }
}

/// A file's content, which a reader shares without a copy.
#[derive(Clone, Debug, Default)]
struct Content(Arc<Vec<u8>>);

impl AsRef<[u8]> for Content {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

struct Appender<'a> {
    files: &'a MemoryFiles,
    path: HomePath,
}

impl Write for Appender<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut contents = lock(&self.files.contents);
        let Content(content) = contents.get_mut(&self.path).ok_or(io::ErrorKind::NotFound)?;
        Arc::make_mut(content).write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
