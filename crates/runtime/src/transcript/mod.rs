//! Transcript. Scripts run through [`Program`](crate::Program); this module has the two other ways in:
//! an [`Expression`] on data of your own, and a [`Filter`] on a stream of rows.

mod batches;
mod check;
mod embed;
mod expr;
mod filter;
mod machine;
mod problems;
mod scan;
mod script;
mod state;
mod statements;

pub use embed::{Expression, InOrder, Lookup, ToValue};
pub use filter::Filter;
pub use ifwhere_semantics::transcript::{Decimal, DecimalMark, Value};
pub use script::parse;
pub(crate) use script::{compile_expression, compile_script};
