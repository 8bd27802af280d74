//! langur's values, its operators and its built-ins.
//!
//! ```
//! use ifwhere_semantics::langur::{Arithmetic, Era, Number, Value};
//!
//! let half = Value::Number(Number::parse("0.5")?);
//! let mut product = Value::from(4);
//! Arithmetic::Multiply.apply(&mut product, &half)?;
//! assert_eq!(product.printed()?, "2.0");
//! assert!(Value::from(0).is_truthy(Era::Old)?);
//! assert!(!Value::from(0).is_truthy(Era::Current)?);
//! # Ok::<(), ifwhere_semantics::langur::Fault>(())
//! ```

mod builtins;
mod collections;
mod equality;
mod fault;
mod index;
mod items;
mod memory;
mod number;
mod operators;
mod print;
mod regex;
mod text;
mod value;

pub use builtins::{Binding, Builtin, Environment};
pub use collections::{Closure, Hash, List};
pub use fault::{Fault, FaultKind};
pub use items::Items;
pub use memory::with_fresh_allowance;
pub use number::Number;
pub use operators::{Arithmetic, Comparison, Logic};
pub use regex::Regex;
pub use text::Text;
pub use value::{Era, Range, Value};
