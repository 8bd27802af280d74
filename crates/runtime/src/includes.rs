//! Where included files come from.

use std::fmt;

use ifwhere_syntax::limits::MAX_SOURCE_BYTES;
use ifwhere_syntax::{Code, Diagnostic, Source, Sources};

use crate::host::{Files, HomePath, read_text};

/// Where a script's `include` statements find their files. The default is nowhere.
#[derive(Clone, Default)]
pub struct Includes<'a> {
    files: Option<&'a dyn Files>,
    script: HomePath,
}

impl<'a> Includes<'a> {
    /// Includes come from `files`, among which the script itself is at `script`.
    pub fn new(files: &'a dyn Files, script: HomePath) -> Self {
        Self { files: Some(files), script }
    }

    /// Where the main script is, for a dialect whose includes are relative to it.
    pub(crate) fn script(&self) -> &HomePath {
        &self.script
    }

    pub(crate) fn files(&self) -> Result<&'a dyn Files, Diagnostic> {
        self.files.ok_or_else(|| Diagnostic::error(Code::FILE, "no files can be included here"))
    }

    /// Reads a file and adds it to `sources`.
    pub(crate) fn load(
        &self,
        sources: &mut Sources,
        path: &HomePath,
    ) -> Result<Source, Diagnostic> {
        sources.add(path.as_str(), &read_text(self.files()?, path, MAX_SOURCE_BYTES)?)
    }
}

impl fmt::Debug for Includes<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Includes").field("script", &self.script).finish_non_exhaustive()
    }
}
