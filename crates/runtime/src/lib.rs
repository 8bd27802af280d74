//! Compiles a script or a condition once, and runs it against a host.

mod context;
pub mod host;
mod langur;
mod ldpl;
pub mod limits;
mod outcome;
mod program;
mod settings;
pub mod trace;
pub mod transcript;

pub use ifwhere_syntax::{Code, Diagnostic, Diagnostics, Severity, Source, Sources, Span, Style};
pub use outcome::{Outcome, Summary, Warning};
pub use program::{Includes, Program};
pub use settings::{Dialect, Settings};
