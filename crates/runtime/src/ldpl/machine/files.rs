//! `LOAD FILE`, `WRITE` and `APPEND`, which report failure in `ERRORCODE` and carry on.

use std::collections::BTreeMap;
use std::io;

use ifwhere_semantics::limits::MAX_TEXT_BYTES;
use ifwhere_syntax::{Code, Diagnostic, Severity};

use super::Machine;
use crate::host::{Entry, Files, HomePath, file_error, read};
use crate::ldpl::code::Cell;

const MAX_HELD_BYTES: usize = 8 << 20;

/// Text that is yet to be appended to files which have already taken some.
///
/// A host only ever replaces a whole file, so appending line by line would take quadratic time.
/// Text is held until it would double the file, or the program waits, ends, loads or writes.
#[derive(Default)]
pub(super) struct HeldAppends {
    /// The size of each file, and what is held for it.
    files: BTreeMap<HomePath, (u64, String)>,
    bytes: usize,
}

impl Machine<'_, '_> {
    pub(in crate::ldpl) fn load_file(&mut self, name: Cell) -> Result<String, Diagnostic> {
        self.write_held_appends()?;
        let loaded = HomePath::new(self.str(name)).and_then(|path| {
            let bytes = read(self.context.host.files(), &path, MAX_TEXT_BYTES)?;
            String::from_utf8(bytes).map_err(|error| {
                Diagnostic::error(Code::INVALID_VALUE, format!("{path} is not text: {error}"))
                    .with_help("convert the file to UTF-8")
            })
        });
        self.settle(loaded, format!("The file '{}' couldn't be opened.", self.str(name)))
    }

    pub(in crate::ldpl) fn write_file(&mut self, name: Cell, text: Cell) -> Result<(), Diagnostic> {
        self.write_held_appends()?;
        let written = HomePath::new(self.str(name))
            .and_then(|path| save(self.context.host.files(), &path, false, self.str(text)));
        self.settle_write(written.map(drop), name)
    }

    pub(in crate::ldpl) fn append_file(
        &mut self,
        name: Cell,
        text: Cell,
    ) -> Result<(), Diagnostic> {
        let path = match HomePath::new(self.str(name)) {
            Ok(path) => path,
            Err(error) => return self.settle_write(Err(error), name),
        };
        let text = self.memory.text(text).clone();
        let text = text.as_str();
        if let Some((size, held)) = self.held.files.get_mut(&path) {
            held.push_str(text);
            self.held.bytes += text.len();
            if held.len() as u64 > *size {
                *size = save(self.context.host.files(), &path, true, held)?;
                self.held.bytes -= std::mem::take(held).len();
            }
            if self.held.bytes > MAX_HELD_BYTES {
                self.write_held_appends()?;
            }
            return self.set_status(None);
        }
        let written = save(self.context.host.files(), &path, true, text);
        if let (Ok(size), false) = (&written, self.context.settings.plain) {
            self.held.files.insert(path, (*size, String::new()));
        }
        self.settle_write(written.map(drop), name)
    }

    /// A failure here ends the program, which was told that these appends had succeeded.
    pub(super) fn write_held_appends(&mut self) -> Result<(), Diagnostic> {
        for (path, (_, held)) in std::mem::take(&mut self.held).files {
            if !held.is_empty() {
                save(self.context.host.files(), &path, true, &held)?;
            }
        }
        Ok(())
    }

    fn settle_write(
        &mut self,
        result: Result<(), Diagnostic>,
        name: Cell,
    ) -> Result<(), Diagnostic> {
        self.settle(result, format!("Could not open {}", self.str(name)))
    }

    /// Sets the status, with LDPL's own wording of a failure. A refusal that LDPL itself would not
    /// have made is also a warning, since the program may not look.
    fn settle<T: Default>(
        &mut self,
        result: Result<T, Diagnostic>,
        wording: String,
    ) -> Result<T, Diagnostic> {
        self.set_status(result.is_err().then_some(&wording))?;
        result.or_else(|error| {
            match error.code() {
                Code::LIMIT => return Err(error),
                Code::FILE => {}
                _ => {
                    self.context.warn(error.with_severity(Severity::Warning).at(self.statement), 1)
                }
            }
            Ok(T::default())
        })
    }
}

/// Writes `text` to a file, after its old content if `keep` is on, and gives the new size.
fn save(files: &dyn Files, path: &HomePath, keep: bool, text: &str) -> Result<u64, Diagnostic> {
    let mut size = text.len() as u64;
    let mut write = || {
        // The host would make a missing directory, where an LDPL program expects a failure.
        if files.entry(&path.parent())? != Some(Entry::Directory) {
            return Err(io::ErrorKind::NotFound.into());
        }
        let keep = keep && files.entry(path)?.is_some();
        files.replace(path, &mut |output| {
            if keep {
                size += io::copy(&mut files.open(path)?, output)?;
            }
            output.write_all(text.as_bytes())
        })
    };
    write().map_err(|error| file_error("write", path, &error))?;
    Ok(size)
}
