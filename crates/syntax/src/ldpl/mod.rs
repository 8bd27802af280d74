//! LDPL 4.4 and 5.2.
//!
//! The parser reads a line at a time and carries on after a bad one, so it gives a tree together
//! with every error. Names and types are left to whoever compiles the tree.
//!
//! ```
//! use ifwhere_syntax::{Sources, ldpl};
//!
//! let text = "PROCEDURE:\nIF 1 IS LESS THAN 2 THEN\nDISPLAY \"yes\"\nEND IF";
//! let source = Sources::new().add("a.ldpl", text).unwrap();
//! let (program, errors) = ldpl::parse(&source);
//! assert!(errors.is_empty());
//! assert!(matches!(program.body[0].kind, ldpl::StatementKind::If(_)));
//! ```

mod arithmetic;
mod blocks;
mod bounds;
mod command;
mod condition;
mod declaration;
mod expression;
mod fault;
mod line;
mod literal;
mod program;
mod refusal;
mod tree;
mod words;

pub use command::{Command, Verb};
pub use expression::parse_expression;
pub use program::{parse, parse_included};
pub use tree::*;
