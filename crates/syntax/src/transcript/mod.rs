//! Transcript, the language in which Exivity and CloudCheckr turn billing exports into invoices.
//!
//! The parser knows the grammar alone. Whether a function or a column exists is for the runtime.

mod names;
mod parser;
mod print;
mod tree;

pub use names::{is_dset_name, split_qualified};
pub use parser::{Loader, Parsed, parse_expression, parse_script};
pub use tree::*;
