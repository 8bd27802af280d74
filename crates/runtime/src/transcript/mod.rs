//! Transcript. Scripts run through [`Program`](crate::Program); this module has the two other ways in:
//! an [`Expression`] on data of your own, and a [`Filter`] on a stream of rows.

mod batches;
mod check;
mod embed;
mod expr;
mod filter;
mod machine;
mod per_text;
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

/// The rules of a run that `ifwhere-lint` applies too, so that the two cannot disagree.
#[doc(hidden)]
pub mod for_lint {
    pub use super::expr::{arithmetic, comparison};
    pub use super::problems::quote;
    pub use super::state::{automatic_variables, loose};
    pub use super::statements::check_service_attribute;
}
