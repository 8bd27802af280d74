//! Lists, makes and replaces by path, on Windows.
//!
//! `cap_std` goes by path for these too, but spoils the path of a network share
//! (<https://github.com/bytecodealliance/cap-std/issues/348>). It still opens each directory
//! first, which proves that it is beneath the home and keeps it from being moved meanwhile.

use std::ffi::OsString;
use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::path::Path;
use std::time::Duration;
use std::{io, thread};

use cap_std::fs::Dir;

use super::{Directory, local};
use crate::host::read::may_be_in_use;
use crate::host::{Fill, HomePath};

pub(super) fn list(home: &Directory, directory: &HomePath) -> io::Result<Vec<OsString>> {
    let _held = home.dir.open_dir(local(directory))?;
    let entries = fs::read_dir(home.real.join(directory.as_str()))?;
    entries.map(|entry| Ok(entry?.file_name())).collect()
}

pub(super) fn make_directories(home: &Directory, path: &HomePath) -> io::Result<()> {
    let mut above = HomePath::default();
    for name in path.names() {
        let _held = home.dir.open_dir(local(&above))?;
        above = above.child(name);
        match fs::create_dir(home.real.join(above.as_str())) {
            Err(error) if error.kind() != io::ErrorKind::AlreadyExists => return Err(error),
            _ => {}
        }
    }
    Ok(())
}

/// Replaces the file at `path`, whose directory the caller holds open.
pub(super) fn replace(
    home: &Directory,
    _held: &Dir,
    path: &HomePath,
    write: &mut Fill<'_>,
) -> io::Result<()> {
    let target = home.real.join(path.as_str());
    let draft = target.with_file_name(format!(".{:016x}.tmp", RandomState::new().hash_one(0)));
    let written = write(&mut File::create_new(&draft)?);
    written.and_then(|()| rename(&draft, &target)).inspect_err(|_| {
        let _ = fs::remove_file(&draft);
    })
}

/// Windows may refuse to replace a file that is open, if only to a virus scanner or to another run
/// that looks whether it exists. So this keeps trying for about a second.
fn rename(from: &Path, to: &Path) -> io::Result<()> {
    for doublings in 0..10 {
        match fs::rename(from, to) {
            Err(error) if may_be_in_use(&error) => {
                thread::sleep(Duration::from_millis(1 << doublings));
            }
            result => return result,
        }
    }
    fs::rename(from, to)
}
