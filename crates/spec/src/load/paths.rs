//! Finds and reads files on disk.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Component, Path, PathBuf};

use ifwhere_runtime::{Code, Diagnostic};
use walkdir::{DirEntry, WalkDir};

use crate::LoadError;

/// How large a file that a case names may be. It is held in memory several times over.
const MAX_FILE_BYTES: u64 = 128 << 20;

/// The case files at `path`: itself if it is a file, else every `.yaml` and `.yml` file beneath
/// it, sorted. Hidden entries and links to folders are passed over.
///
/// # Errors
/// Fails if nothing is at `path`, a folder cannot be read, or there is no such file in it.
pub fn find(path: impl AsRef<Path>) -> Result<Vec<PathBuf>, LoadError> {
    let path = path.as_ref();
    if !fs::metadata(path).map_err(|error| LoadError::new(unreadable(path, &error)))?.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let is_visible = |entry: &DirEntry| !entry.file_name().as_encoded_bytes().starts_with(b".");
    let mut found = Vec::new();
    for entry in WalkDir::new(path).min_depth(1).into_iter().filter_entry(is_visible) {
        let entry = entry.map_err(|error| LoadError::new(unreadable(path, &error)))?;
        let extension = entry.path().extension().unwrap_or_default().to_ascii_lowercase();
        if !entry.file_type().is_dir() && (extension == "yaml" || extension == "yml") {
            found.push(entry.into_path());
        }
    }
    if found.is_empty() {
        let message = format!("there is no .yaml or .yml file in {}", path.display());
        return Err(LoadError::new(Diagnostic::error(Code::FILE, message)));
    }
    found.sort();
    Ok(found)
}

pub(super) fn read(path: &Path) -> Result<Vec<u8>, Diagnostic> {
    if path.is_dir() {
        return Err(unreadable(path, &"it is a folder"));
    }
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

/// The home directory of a Transcript script: the nearest folder above it that has the
/// `system/config` in which includes live, else its own.
pub(super) fn transcript_home(script: &Path) -> PathBuf {
    let real = script.canonicalize().unwrap_or_default();
    let mut above = script.ancestors().chain(real.ancestors());
    let home = above.find(|folder| folder.join("system/config").is_dir());
    home.or(script.parent()).unwrap_or(Path::new("")).to_owned()
}

/// The nearest folder above `script` that also holds `folder`, else the script's own.
pub(super) fn common_folder(folder: &Path, script: &Path) -> PathBuf {
    let own = script.parent().unwrap_or(Path::new(""));
    let goes_up = |path: &Path| path.components().next_back() == Some(Component::ParentDir);
    let common = own.ancestors().find(|above| goes_up(above) || folder.starts_with(above));
    common.unwrap_or(own).to_owned()
}
