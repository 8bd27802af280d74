//! What values mean in each language. Nothing here reads a file or the clock.
//!
//! ```
//! use ifwhere_semantics::transcript::{Arithmetic, Comparison, Notes, Value};
//!
//! // Cells are text, and are read as exact decimals.
//! let (rate, hours) = (Value::Text("0.1".into()), Value::Text("3".into()));
//! let mut notes = Notes::default();
//! let (rate, hours) = (rate.to_number(&mut notes)?, hours.to_number(&mut notes)?);
//! let cost = Value::from(Arithmetic::Multiply.apply(&rate, &hours, &mut notes)?);
//!
//! assert_eq!(cost.to_string(), "0.3");
//! assert!(Comparison::Equal.apply(&cost, &Value::Text("0.300".into()), &mut notes)?);
//! # Ok::<(), ifwhere_semantics::transcript::Error>(())
//! ```

pub mod limits;
pub mod transcript;

// No LDPL or langur value is handed to an embedder, so these two serve our own crates alone and
// may change in any release.
#[doc(hidden)]
pub mod langur;
#[doc(hidden)]
pub mod ldpl;
