//! Lists, makes and replaces through the directory's handle.

use std::ffi::OsString;
use std::io;

use cap_std::fs::Dir;
use cap_tempfile::TempFile;

use super::{Directory, local};
use crate::host::{Fill, HomePath};

pub(super) fn list(home: &Directory, directory: &HomePath) -> io::Result<Vec<OsString>> {
    home.dir.read_dir(local(directory))?.map(|entry| Ok(entry?.file_name())).collect()
}

pub(super) fn make_directories(home: &Directory, path: &HomePath) -> io::Result<()> {
    home.dir.create_dir_all(local(path))
}

/// Replaces the file at `path`, which is in `parent`.
pub(super) fn replace(
    home: &Directory,
    parent: &Dir,
    path: &HomePath,
    write: &mut Fill<'_>,
) -> io::Result<()> {
    // On Linux this file has no name until it is complete, so a kill leaves nothing behind.
    let mut draft = TempFile::new(parent)?;
    if let Ok(old) = home.dir.metadata(local(path)) {
        draft.as_file().set_permissions(old.permissions())?;
    }
    write(draft.as_file_mut())?;
    draft.replace(path.file_name())
}
