//! Finds and reads files on disk.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};

use ifwhere_runtime::{Code, Diagnostic};

use crate::LoadError;

/// How large a file that a case names may be. It is held in memory several times over.
const MAX_FILE_BYTES: u64 = 128 << 20;

/// The case files at `path`: itself if it is a file, else every `.yaml` and `.yml` file beneath
/// it, sorted. Hidden entries and links to folders are passed over.
///
/// # Errors
/// Fails if nothing is at `path`, or a folder cannot be read.
pub fn find(path: impl AsRef<Path>) -> Result<Vec<PathBuf>, LoadError> {
    let path = path.as_ref();
    if !fs::metadata(path).map_err(|error| unreadable(path, &error))?.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut found = Vec::new();
    let mut folders = vec![path.to_owned()];
    while let Some(folder) = folders.pop() {
        let entries = fs::read_dir(&folder).and_then(Iterator::collect::<io::Result<Vec<_>>>);
        for entry in entries.map_err(|error| unreadable(&folder, &error))? {
            let path = entry.path();
            let has_extension =
                |name| path.extension().is_some_and(|e| e.eq_ignore_ascii_case(name));
            if entry.file_name().as_encoded_bytes().starts_with(b".") {
                continue;
            } else if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                folders.push(path);
            } else if has_extension("yaml") || has_extension("yml") {
                found.push(path);
            }
        }
    }
    found.sort();
    Ok(found)
}

pub(super) fn read(path: &Path) -> Result<Vec<u8>, Diagnostic> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|error| unreadable(path, &error))?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        let message = format!("{} is larger than {} MiB", path.display(), MAX_FILE_BYTES >> 20);
        return Err(Diagnostic::error(Code::LIMIT, message).with_help("test on a sample of it"));
    }
    Ok(bytes)
}

pub(super) fn read_text(path: &Path) -> Result<String, Diagnostic> {
    ifwhere_table::decode_text(&read(path)?)
        .map(String::from)
        .map_err(|error| unreadable(path, &error))
}

pub(super) fn unreadable(path: &Path, why: &dyn std::fmt::Display) -> Diagnostic {
    Diagnostic::error(Code::FILE, format!("cannot read {}: {why}", path.display()))
}

/// `path` without the detours of `.` and `..`, if that still names the same thing.
///
/// So two case files that reach one script in different ways call it by one name.
pub(super) fn tidy(path: &Path) -> PathBuf {
    let mut tidy = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if tidy.file_name().is_some() => drop(tidy.pop()),
            other => tidy.push(other),
        }
    }
    let real = |path: &Path| Path::new(".").join(path).canonicalize().ok();
    if real(&tidy) == real(path) { tidy } else { path.to_owned() }
}
