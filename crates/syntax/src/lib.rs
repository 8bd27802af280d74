//! Turns Transcript, LDPL and langur source text into trees, and reports what is wrong with it.
//!
//! ```
//! use ifwhere_syntax::transcript::parse_expression;
//! use ifwhere_syntax::{Sources, Style};
//!
//! let mut sources = Sources::new();
//! let tree = parse_expression(&sources.add("rule", "[Cost] * 2 > 10 || [Free]")?)?;
//! assert_eq!(format!("{tree:#}"), "((([Cost] * 2) > 10) || [Free])");
//!
//! let errors = parse_expression(&sources.add("typo", "[Cost] = 10")?).unwrap_err();
//! assert!(errors[0].render(&sources, Style::default()).contains("write `==`"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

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
