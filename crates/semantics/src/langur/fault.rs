//! Why an operation failed.

/// A failed operation. It is one pointer wide.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{}", .0.message)]
pub struct Fault(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    kind: FaultKind,
    message: String,
    help: Option<String>,
}

/// What sort of [`Fault`] it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FaultKind {
    /// An operand has the wrong type.
    Type,
    /// An argument of a built-in has the wrong type.
    ArgumentType,
    /// A call has too few or too many arguments, or one with an unknown name.
    ArgumentCount,
    /// A value has the right type but cannot be used.
    Value,
    /// A divisor is zero.
    DivisionByZero,
    /// There is no such index or key.
    Index,
    /// A pattern is malformed.
    Regex,
    /// The language allows it, but this crate leaves it out.
    Unsupported,
    /// One of the [limits](crate::limits) was passed.
    Limit,
    /// An [`Environment`](super::Environment) failed, and has kept the reason itself.
    Interrupted,
}

impl Fault {
    /// A fault with a message that says what is wrong.
    #[cold]
    pub fn new(kind: FaultKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into(), help: None }))
    }

    /// Refuses `features`, a plural such as "fractional powers".
    pub(super) fn unsupported(features: &str) -> Self {
        Self::new(FaultKind::Unsupported, format!("{features} are not supported"))
    }

    pub(super) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    /// What to try.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// What sort of fault it is.
    pub fn kind(&self) -> FaultKind {
        self.0.kind
    }

    /// The `cat` of the exception that it raises; `None` if no `catch` may stop it.
    pub fn category(&self) -> Option<&'static str> {
        match self.kind() {
            FaultKind::Type | FaultKind::Value | FaultKind::Regex => Some("general"),
            FaultKind::ArgumentType | FaultKind::ArgumentCount => Some("args"),
            FaultKind::DivisionByZero => Some("math"),
            FaultKind::Index => Some("index"),
            FaultKind::Unsupported | FaultKind::Limit | FaultKind::Interrupted => None,
        }
    }
}
