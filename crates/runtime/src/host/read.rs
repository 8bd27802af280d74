//! Reads whole files, and words the failures.

use std::io::{self, Read};

use ifwhere_syntax::{Code, Diagnostic};

use super::path::outside_home;
use super::{Files, HomePath};

/// Reads a whole file, which may hold at most `limit` bytes.
pub(crate) fn read(
    files: &dyn Files,
    path: &HomePath,
    limit: usize,
) -> Result<Vec<u8>, Diagnostic> {
    let mut bytes = Vec::new();
    files
        .open(path)
        .and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| file_error("read", path, &error))?;
    if bytes.len() > limit {
        let message = format!("{path} is larger than {} MiB", limit >> 20);
        return Err(Diagnostic::error(Code::LIMIT, message));
    }
    Ok(bytes)
}

/// Reads a whole file as text, in whatever encoding it was saved.
pub(crate) fn read_text(
    files: &dyn Files,
    path: &HomePath,
    limit: usize,
) -> Result<String, Diagnostic> {
    ifwhere_table::decode_text(&read(files, path, limit)?).map(String::from).map_err(|error| {
        let line = error.line().map(|line| format!(", line {line}")).unwrap_or_default();
        Diagnostic::error(Code::FILE, format!("cannot read {path}{line}: {error}"))
            .with_help("save the file as UTF-8")
    })
}

/// Words the failure to `verb` a file.
pub(crate) fn file_error(verb: &str, path: &HomePath, error: &io::Error) -> Diagnostic {
    let cannot = |why: &dyn std::fmt::Display| {
        Diagnostic::error(Code::FILE, format!("cannot {verb} {path}: {why}"))
    };
    match error.kind() {
        io::ErrorKind::CrossesDevices => outside_home(path.as_str()),
        io::ErrorKind::NotFound => cannot(&"there is no such file")
            .with_help("paths are relative to the home directory, which `--home` sets"),
        _ if may_be_in_use(error) => cannot(error)
            .with_help("if another program, such as Excel, has the file open, close it there"),
        _ => cannot(error),
    }
}

/// Whether this is how Windows refuses a file that is open elsewhere: access denied, or a sharing
/// violation.
pub(super) fn may_be_in_use(error: &io::Error) -> bool {
    cfg!(windows) && matches!(error.raw_os_error(), Some(5 | 32))
}
