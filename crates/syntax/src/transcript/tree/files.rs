//! The statements that read and write files.

use super::keyword::keywords;
use super::{Expr, Word};

/// Reads one or more files into a new DSET.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Import {
    /// What to read.
    pub file: ImportFile,
    /// The first half of the DSET's name.
    pub source: Word,
    /// The second half, if it is not taken from the file's name.
    pub alias: Option<Word>,
    /// The `options` block.
    pub options: Vec<ImportOption>,
}

/// How an [`Import`] names its file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ImportFile {
    /// `import FILE source ...`
    Path(Word),
    /// `import NAME from ...`: a file under `collected/`, chosen by the data date.
    Collected(Word),
}

/// One line of an [`Import`]'s `options` block.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ImportOption {
    /// `skip N`: rows to drop before the headings.
    Skip(Word),
    /// `omit N`: rows to drop at the end.
    Omit(Word),
    /// `select` or `include`: the columns to keep.
    Select(Vec<Word>),
    /// `ignore` or `exclude`: the columns to drop.
    Ignore(Vec<Word>),
    /// `filter (...)`: the rows to keep.
    Filter(Expr),
    /// `encoding NAME`
    Encoding(Word),
    /// `decimal MARK`: the file's decimal mark.
    Decimal(Word),
    /// A switch, which is on unless its value says otherwise.
    Switch(ImportSwitch, Option<Word>),
}

keywords! {
    /// The [`ImportOption`]s that are on or off.
    ImportSwitch {
        HeadingDupeCheck = "heading_dupe_check" | "header_dupe_check",
        Escaped = "escaped" | "escape",
        Pattern = "pattern",
        FilenameColumn = "filename_column",
        SkipCorruptedFile = "skip_corrupted_file",
    }
}

impl Import {
    /// The conditions that a row must meet.
    pub fn filters(&self) -> impl Iterator<Item = &Expr> {
        self.options.iter().filter_map(|option| match option {
            ImportOption::Filter(condition) => Some(condition),
            _ => None,
        })
    }
}

/// Writes a DSET under `exported/`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Export {
    /// The DSET.
    pub dset: Word,
    /// The file.
    pub file: Word,
}

/// Copies a CSV file, with the line breaks inside its fields turned into spaces.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Preprocess {
    /// The file to read.
    pub input: Word,
    /// The file to write.
    pub output: Word,
}
