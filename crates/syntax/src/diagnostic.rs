//! Errors and warnings as data. [`Diagnostic::render`] draws one.

use std::fmt;

use crate::limits::MAX_ERRORS;
use crate::{Span, closest};

/// How serious a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// Worth a look, and often fine.
    Hint,
    /// Probably a mistake, but the script runs.
    Warning,
    /// The script fails here.
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Hint => "hint",
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

/// The stable name of a kind of problem, such as `unknown-column`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Code(&'static str);

impl Code {
    /// The text does not follow the grammar.
    pub const SYNTAX: Code = Code("syntax");
    /// A feature of the language that is deliberately left out.
    pub const UNSUPPORTED: Code = Code("unsupported");
    /// One of the documented limits was passed.
    pub const LIMIT: Code = Code("limit");
    /// No variable has this name.
    pub const UNKNOWN_VARIABLE: Code = Code("unknown-variable");
    /// No function or sub-procedure has this name.
    pub const UNKNOWN_FUNCTION: Code = Code("unknown-function");
    /// A name is declared, or created, twice.
    pub const DUPLICATE_NAME: Code = Code("duplicate-name");
    /// A call has too few or too many arguments.
    pub const ARGUMENT_COUNT: Code = Code("argument-count");
    /// A value has the wrong type for its use.
    pub const TYPE: Code = Code("type");
    /// A value has the right type but cannot be used here.
    pub const INVALID_VALUE: Code = Code("invalid-value");
    /// A regular expression is malformed.
    pub const INVALID_REGEX: Code = Code("invalid-regex");
    /// A statement stands where it is not allowed.
    pub const MISPLACED: Code = Code("misplaced");
    /// A file is missing, or cannot be read or written.
    pub const FILE: Code = Code("file");
    /// A path leads out of the home directory.
    pub const OUTSIDE_HOME: Code = Code("outside-home");
    /// Whoever read the program's output has stopped reading.
    pub const CLOSED_OUTPUT: Code = Code("closed-output");

    /// A code of one's own: lower-case words joined by hyphens.
    pub const fn new(name: &'static str) -> Self {
        Self(name)
    }

    /// The name that users see.
    pub fn name(self) -> &'static str {
        self.0
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

/// One problem: what is wrong, where, and what to try.
///
/// It is one pointer wide, so returning it in a `Result` costs a hot path nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    severity: Severity,
    code: Code,
    message: String,
    span: Option<Span>,
    related: Vec<(Span, String)>,
    help: Option<String>,
}

impl Diagnostic {
    /// A problem with no place yet.
    #[cold]
    pub fn new(severity: Severity, code: Code, message: impl Into<String>) -> Self {
        let message = message.into();
        Self(Box::new(Details { severity, code, message, span: None, related: vec![], help: None }))
    }

    /// An error with no place yet.
    pub fn error(code: Code, message: impl Into<String>) -> Self {
        Self::new(Severity::Error, code, message)
    }

    /// A warning with no place yet.
    pub fn warning(code: Code, message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, code, message)
    }

    /// Gives the problem a place, unless it has one: the innermost caller knows best.
    #[must_use]
    pub fn at(mut self, span: Span) -> Self {
        self.0.span.get_or_insert(span);
        self
    }

    /// Points at a second place that explains the first.
    #[must_use]
    pub fn with_related(mut self, span: Span, label: impl Into<String>) -> Self {
        self.0.related.push((span, label.into()));
        self
    }

    /// Says what to try.
    #[must_use]
    pub fn with_help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    /// Says what to try, unless that has been said.
    pub(crate) fn or_help(self, help: &str) -> Self {
        if self.help().is_some() { self } else { self.with_help(help) }
    }

    /// Replaces the help with "did you mean", if one of `known` is close to `name`.
    #[must_use]
    pub fn suggesting<S: AsRef<str>>(self, name: &str, known: impl IntoIterator<Item = S>) -> Self {
        match closest(name, known) {
            Some(near) => self.with_help(format!("did you mean `{}`?", near.as_ref())),
            None => self,
        }
    }

    /// The same problem, taken more or less seriously.
    #[must_use]
    pub fn with_severity(mut self, severity: Severity) -> Self {
        self.0.severity = severity;
        self
    }

    /// The same problem in other words.
    #[must_use]
    pub fn with_message(mut self, message: impl Into<String>) -> Self {
        self.0.message = message.into();
        self
    }

    /// Adds this to `list`, and says whether there was room. A list holds [`MAX_ERRORS`] problems
    /// of each severity, and then one more, with no place, which says that it was cut.
    #[doc(hidden)]
    pub fn add_to(self, list: &mut Vec<Diagnostic>) -> bool {
        let severity = self.severity();
        let count = list.iter().filter(|other| other.severity() == severity).count();
        if count < MAX_ERRORS {
            list.push(self);
        } else if count == MAX_ERRORS {
            let message = format!("stopped after {MAX_ERRORS} {severity}s");
            list.push(
                Self::new(severity, Code::LIMIT, message).with_help("mend these to see the rest"),
            );
        }
        count < MAX_ERRORS
    }

    /// How serious it is.
    pub fn severity(&self) -> Severity {
        self.0.severity
    }

    /// Whether it is an error.
    pub fn is_error(&self) -> bool {
        self.0.severity == Severity::Error
    }

    /// What kind of problem it is.
    pub fn code(&self) -> Code {
        self.0.code
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Where it is.
    pub fn span(&self) -> Option<Span> {
        self.0.span
    }

    /// What to try.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    pub(crate) fn related(&self) -> &[(Span, String)] {
        &self.0.related
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&crate::printable(self.message()))?;
        self.help().map_or(Ok(()), |help| write!(f, " ({})", crate::printable(help)))
    }
}

impl std::error::Error for Diagnostic {}

/// Every problem found in one pass, in source order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostics(Vec<Diagnostic>);

impl std::ops::Deref for Diagnostics {
    type Target = [Diagnostic];

    fn deref(&self) -> &[Diagnostic] {
        &self.0
    }
}

impl From<Diagnostic> for Diagnostics {
    fn from(only: Diagnostic) -> Self {
        Self(vec![only])
    }
}

impl From<Vec<Diagnostic>> for Diagnostics {
    fn from(mut all: Vec<Diagnostic>) -> Self {
        all.sort_by_key(|found| (found.span().is_none(), found.span()));
        all.dedup();
        Self(all)
    }
}

impl IntoIterator for Diagnostics {
    type Item = Diagnostic;
    type IntoIter = std::vec::IntoIter<Diagnostic>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.iter().map(Diagnostic::to_string).collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for Diagnostics {}
