//! Turns Transcript, LDPL and langur source text into trees, and reports what is wrong with it.

mod diagnostic;
pub mod langur;
pub mod ldpl;
pub mod limits;
mod lookalike;
mod render;
mod source;
mod suggest;
pub mod transcript;

pub use diagnostic::{Code, Diagnostic, Diagnostics, Severity};
pub use render::{Style, printable};
pub use source::{Location, Source, Sources, Span};
pub use suggest::closest;
