//! `LOAD FILE`, `WRITE` and `APPEND`, which report failure in `ERRORCODE` and carry on.

use std::io::{self, Write};

use ifwhere_semantics::limits::MAX_TEXT_BYTES;
use ifwhere_syntax::{Code, Diagnostic, Severity};

use super::Machine;
use crate::host::{Entry, Files, HomePath, file_error, read};
use crate::ldpl::code::Cell;

/// The file that was last appended to, which saves opening it for every line.
pub(super) struct OpenFile<'a> {
    path: HomePath,
    end: Box<dyn Write + 'a>,
}

impl Machine<'_, '_> {
    pub(in crate::ldpl) fn load_file(&mut self, name: Cell) -> Result<String, Diagnostic> {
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
        self.write_with(name, |this, path| {
            this.close_file();
            let files = this.context.host.files();
            require_directory(files, path)?;
            files.replace(path, &mut |output| output.write_all(this.str(text).as_bytes()))
        })
    }

    pub(in crate::ldpl) fn append_file(
        &mut self,
        name: Cell,
        text: Cell,
    ) -> Result<(), Diagnostic> {
        self.write_with(name, |this, path| {
            let mut file = match this.open_file.take() {
                Some(file) if file.path == *path && !this.context.settings.plain => file,
                _ => {
                    let files = this.context.host.files();
                    require_directory(files, path)?;
                    OpenFile { path: path.clone(), end: files.append(path)? }
                }
            };
            file.end.write_all(this.str(text).as_bytes())?;
            this.open_file = Some(file);
            Ok(())
        })
    }

    /// Lets go of the open file, because its name may be about to lead to another one.
    pub(super) fn close_file(&mut self) {
        self.open_file = None;
    }

    fn write_with(
        &mut self,
        name: Cell,
        write: impl FnOnce(&mut Self, &HomePath) -> io::Result<()>,
    ) -> Result<(), Diagnostic> {
        let written = HomePath::new(self.str(name)).and_then(|path| {
            write(self, &path).map_err(|error| file_error("write", &path, &error))
        });
        self.settle(written, format!("Could not open {}", self.str(name)))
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

/// The host would make a missing directory, where an LDPL program expects a failure.
fn require_directory(files: &dyn Files, file: &HomePath) -> io::Result<()> {
    let directory = file.parent();
    if directory == HomePath::default() || files.entry(&directory)? == Some(Entry::Directory) {
        return Ok(());
    }
    Err(io::ErrorKind::NotFound.into())
}
