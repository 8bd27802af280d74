//! A real directory as the home directory.

#[cfg_attr(windows, path = "by_path.rs")]
#[cfg_attr(not(windows), path = "by_handle.rs")]
mod entries;

use std::io::{self, Write};
use std::path::Path;

use cap_std::ambient_authority;
use cap_std::fs::{Dir, OpenOptions};

use super::{Entry, Files, Fill, HomePath, Input, check_names, check_writable};

/// A directory on disk. Every path is resolved beneath it, so not even a link leads out.
#[derive(Debug)]
pub struct Directory {
    dir: Dir,
    root: String,
    #[cfg(windows)]
    real: std::path::PathBuf,
}

impl Directory {
    /// Opens a directory.
    ///
    /// # Errors
    /// Fails if there is no directory at `path`.
    pub fn open(path: impl AsRef<Path>) -> io::Result<Self> {
        Ok(Self {
            dir: Dir::open_ambient_dir(&path, ambient_authority())?,
            root: std::path::absolute(&path)?.to_string_lossy().into_owned(),
            #[cfg(windows)]
            real: path.as_ref().canonicalize()?,
        })
    }

    fn make_directory(&self, path: &HomePath) -> io::Result<Dir> {
        if self.entry(path)?.is_none() {
            entries::make_directories(self, path).map_err(mark_escape)?;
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
        let names = entries::list(self, directory).map_err(mark_escape)?;
        let mut names: Vec<_> = names.iter().map(|name| name.display().to_string()).collect();
        names.sort();
        Ok(names)
    }

    fn open(&self, path: &HomePath) -> io::Result<Box<dyn Input>> {
        // Unix opens a directory and fails to read it; Windows says that access is denied.
        if self.entry(path)? == Some(Entry::Directory) {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        Ok(Box::new(self.dir.open(local(path)).map_err(mark_escape)?.into_std()))
    }

    fn replace(&self, path: &HomePath, write: &mut Fill<'_>) -> io::Result<()> {
        check_writable(self, path)?;
        entries::replace(self, &self.make_directory(&path.parent())?, path, write)
    }

    fn append(&self, path: &HomePath) -> io::Result<Box<dyn Write + '_>> {
        check_names(path)?;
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
        check_names(path)?;
        // The file itself is replaced by renaming, so the lock needs a file that stays.
        let name = format!(".{}.lock", path.file_name());
        let parent = self.make_directory(&path.parent())?;
        let lock = parent.open_with(name, OpenOptions::new().create(true).write(true));
        let lock = lock.map_err(mark_escape)?.into_std();
        lock.lock()?;
        work();
        // The work is done, and closing the file lets go of the lock in any case.
        let _ = lock.unlock();
        Ok(())
    }
}
