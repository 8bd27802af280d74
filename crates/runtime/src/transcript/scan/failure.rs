//! The wording of a fault in an input file, with the option that mends it.

use ifwhere_syntax::{Code, Diagnostic};
use ifwhere_table::{ReadError, ReadErrorKind, Remedy};

use crate::transcript::problems::{LOCAL_NUMBER, MALFORMED_FILE};

/// Whether the options of a script or the flags of `filter` are there to mend a fault.
#[derive(Clone, Copy)]
pub(crate) enum Asker {
    Script,
    Command,
}

impl Asker {
    /// How to say which notation a file's numbers are in.
    pub(super) fn decimal_advice(self) -> &'static str {
        match self {
            Self::Script => "write `option decimal = ,` or `option decimal = .` before the import",
            Self::Command => "pass `--decimal ,` for 1.234,56 or `--decimal .` for 1,234.56",
        }
    }
}

/// An error in a scan, before it has the file's name.
pub(crate) enum Failure {
    Read(ReadError),
    Other(Diagnostic),
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        Self::Read(error)
    }
}

impl From<Diagnostic> for Failure {
    fn from(error: Diagnostic) -> Self {
        Self::Other(error)
    }
}

impl Failure {
    pub(crate) fn in_file(self, file: &str, asker: Asker) -> Diagnostic {
        let error = match (self, asker) {
            (Self::Other(error), Asker::Command) if error.code() == LOCAL_NUMBER => {
                return error.with_help(asker.decimal_advice());
            }
            (Self::Other(error), _) => return error,
            (Self::Read(error), _) => error,
        };
        let code = match error.kind() {
            ReadErrorKind::Io => Code::FILE,
            ReadErrorKind::Limit => Code::LIMIT,
            ReadErrorKind::Unsupported => Code::UNSUPPORTED,
            _ => MALFORMED_FILE,
        };
        let line = error.line().map(|line| format!(", line {line}")).unwrap_or_default();
        let diagnostic =
            Diagnostic::error(code, format!("{}{line}: {error}", part_name(file, error.member())));
        let help = error.remedy().and_then(|remedy| advice(remedy, asker));
        help.into_iter().fold(diagnostic, Diagnostic::with_help)
    }
}

fn advice(remedy: Remedy, asker: Asker) -> Option<String> {
    let (setting, is_import_option) = match remedy {
        Remedy::Skip(rows) => (format!("skip {rows}"), true),
        Remedy::Omit(rows) => (format!("omit {rows}"), true),
        Remedy::Escaped => ("escaped".to_owned(), true),
        Remedy::Encoding => ("encoding NAME".to_owned(), true),
        Remedy::Delimiter('\t') => (r#"delimiter "\t""#.to_owned(), false),
        Remedy::Delimiter(delimiter) => (format!("delimiter \"{delimiter}\""), false),
        Remedy::NoQuote => ("noquote".to_owned(), false),
        _ => return None,
    };
    Some(match asker {
        Asker::Command => format!("pass `--{setting}`"),
        Asker::Script if is_import_option => {
            format!("put `{setting}` in the `options` block of the import")
        }
        Asker::Script => format!("write `option {setting}` before the import"),
    })
}

/// A file, or one member of it, as a message names it.
pub(crate) fn part_name(file: &str, member: Option<&str>) -> String {
    member.map_or_else(|| file.to_owned(), |member| format!("{member} in {file}"))
}
