//! A real directory as the home directory.

use std::io::{self, Write};
use std::path::Path;

use cap_std::ambient_authority;
use cap_std::fs::{Dir, OpenOptions};
use cap_tempfile::TempFile;

use super::{Entry, Files, Fill, HomePath, Input, check_writable};

/// A directory on disk. Every path is resolved beneath it, so not even a link leads out.
#[derive(Debug)]
pub struct Directory {
    dir: Dir,
    root: String,
}

impl Directory {
    /// Opens a directory.
    ///
    /// # Errors
    /// Fails if there is no directory at `path`.
    pub fn open(path: impl AsRef<Path>) -> io::Result<Self> {
        let dir = Dir::open_ambient_dir(&path, ambient_authority())?;
        Ok(Self { dir, root: std::path::absolute(path)?.to_string_lossy().into_owned() })
    }

    fn make_directory(&self, path: &HomePath) -> io::Result<Dir> {
        if self.entry(path)?.is_none() {
            self.dir.create_dir_all(local(path)).map_err(mark_escape)?;
        }
        self.dir.open_dir(local(path)).map_err(mark_escape)
    }
}

fn local(path: &HomePath) -> &str {
    if path.as_str().is_empty() { "." } else { path.as_str() }
}

/// `cap_std` reports an escape as a denied permission that did not come from the system.
fn mark_escape(error: io::Error) -> io::Error {
    let escaped = error.kind() == io::ErrorKind::PermissionDenied && error.raw_os_error().is_none();
    if escaped { io::ErrorKind::CrossesDevices.into() } else { error }
}

impl Files for Directory {
    fn root(&self) -> &str {
        &self.root
    }

    fn entry(&self, path: &HomePath) -> io::Result<Option<Entry>> {
        use io::ErrorKind::{InvalidFilename, InvalidInput, NotADirectory, NotFound};
        match self.dir.metadata(local(path)) {
            Ok(found) if found.is_dir() => Ok(Some(Entry::Directory)),
            Ok(found) => Ok(Some(Entry::File(found.len()))),
            Err(error) => match error.kind() {
                NotFound | NotADirectory | InvalidFilename | InvalidInput => Ok(None),
                _ => Err(mark_escape(error)),
            },
        }
    }

    fn list(&self, directory: &HomePath) -> io::Result<Vec<String>> {
        let entries = self.dir.read_dir(local(directory)).map_err(mark_escape)?;
        let mut names = entries
            .map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned()))
            .collect::<io::Result<Vec<_>>>()?;
        names.sort();
        Ok(names)
    }

    fn open(&self, path: &HomePath) -> io::Result<Box<dyn Input>> {
        Ok(Box::new(self.dir.open(local(path)).map_err(mark_escape)?.into_std()))
    }

    fn replace(&self, path: &HomePath, write: &mut Fill<'_>) -> io::Result<()> {
        check_writable(self, path)?;
        let parent = self.make_directory(&path.parent())?;
        // On Linux this file has no name until it is complete, so a kill leaves nothing behind.
        let mut draft = TempFile::new(&parent)?;
        if let Ok(old) = self.dir.metadata(local(path)) {
            draft.as_file().set_permissions(old.permissions())?;
        }
        write(draft.as_file_mut())?;
        draft.replace(path.file_name())
    }

    fn append(&self, path: &HomePath) -> io::Result<Box<dyn Write + '_>> {
        let mut options = OpenOptions::new();
        options.append(true).create(true);
        let opened = self.dir.open_with(local(path), &options).or_else(|_| {
            // Looking only after a failure spares a program that appends to two files in turn.
            check_writable(self, path)?;
            self.make_directory(&path.parent())?;
            self.dir.open_with(local(path), &options).map_err(mark_escape)
        });
        Ok(Box::new(opened?))
    }

    fn locked(&self, path: &HomePath, work: &mut dyn FnMut()) -> io::Result<()> {
        // The file itself is replaced by renaming, so the lock needs a file that stays.
        let name = format!(".{}.lock", path.file_name());
        let parent = self.make_directory(&path.parent())?;
        let lock = parent.open_with(name, OpenOptions::new().create(true).write(true));
        let lock = lock.map_err(mark_escape)?.into_std();
        lock.lock()?;
        work();
        lock.unlock()
    }
}
