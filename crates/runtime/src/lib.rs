//! Compiles a script or a condition once, and runs it many times.
//!
//! To test your own rows against a Transcript condition, use a [`transcript::Expression`]:
//!
//! ```
//! use ifwhere_runtime::transcript::Expression;
//!
//! let paid = Expression::compile("[Quantity] * [Rate] > ${least}")?;
//! let row = [("Quantity", "3"), ("Rate", "0.1")];
//! assert!(!paid.test(&[("least", "0.3")], &row)?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! To run a script in any [`Dialect`], compile a [`Program`] and give it a [`host`]:
//!
//! ```
//! use ifwhere_runtime::host::{HomePath, MemoryHost};
//! use ifwhere_runtime::{Includes, Program, Settings, Sources};
//!
//! let script = "
//!     import usage.csv source cloud alias usage
//!     aggregate Region match Cost sum
//!     export cloud.usage as totals.csv";
//! let mut sources = Sources::new();
//! let source = sources.add("totals.trs", script)?;
//! let program = Program::script(&mut sources, &source, Settings::default(), &Includes::default())?;
//!
//! let host = MemoryHost::new();
//! host.memory().insert(HomePath::new("usage.csv")?, "Region,Cost\neu,0.1\neu,0.2\n");
//! assert_eq!(program.run(&host).error, None);
//! let totals = host.memory().get(&HomePath::new("exported/totals.csv")?).unwrap();
//! assert!(totals.ends_with(b"\"eu\",\"0.3\",\"2\"\n"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The `formats` feature adds gzip, zip and Parquet files; without it they are refused by name.

mod context;
pub mod host;
mod includes;
mod langur;
mod ldpl;
pub mod limits;
mod outcome;
mod problems;
mod program;
mod settings;
pub mod trace;
pub mod transcript;

pub use ifwhere_syntax::{Code, Diagnostic, Diagnostics, Severity, Source, Sources, Span, Style};
pub use includes::Includes;
pub use outcome::{Outcome, Summary, Warning};
pub use program::Program;
pub use settings::{Dialect, Settings};
