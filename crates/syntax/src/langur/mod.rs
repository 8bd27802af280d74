//! langur, in its old dotted spelling and in today's.
//!
//! ```
//! use ifwhere_syntax::Sources;
//! use ifwhere_syntax::langur::{Era, ExprKind, parse};
//!
//! let source = Sources::new().add("sign.langur", r#"if(.n < 0: "minus"; "plus")"#)?;
//! let (script, errors) = parse(&source);
//! assert!(errors.is_empty());
//! assert_eq!(script.era, Era::Old);
//! assert!(matches!(script.body.statements[0].kind, ExprKind::If(_)));
//! # Ok::<(), ifwhere_syntax::Diagnostic>(())
//! ```

mod grammar;
mod lexer;
mod operator;
mod tree;
mod visit;
mod words;

pub use operator::{Infix, Operator, Prefix, Type};
pub use tree::{
    Argument, Assignment, Block, Branch, Case, Catch, Condition, Declaration, Era, Expr, ExprKind,
    Function, If, Link, Loop, LoopKind, Name, Otherwise, Segment, Side, Subject, Suffix,
    SuffixKind, Switch, Target,
};
// For our own compiler, which refuses by name the built-ins that it lacks.
#[doc(hidden)]
pub use words::{is_builtin, is_reserved};

use crate::{Diagnostic, Source};

/// A whole program.
#[derive(Debug)]
#[non_exhaustive]
pub struct Script {
    /// The spelling that it uses, which decides a few of its rules.
    pub era: Era,
    /// Its statements.
    pub body: Block,
}

/// Parses a program, and returns its tree together with every syntax error.
///
/// A statement that cannot be read becomes [`ExprKind::Invalid`], so the rest can still be checked.
/// The depth of the tree is proportional to the nesting of the source, which
/// [`MAX_NESTING`](crate::limits::MAX_NESTING) bounds.
pub fn parse(source: &Source) -> (Script, Vec<Diagnostic>) {
    let (era, tokens) = lexer::tokens(source);
    let (body, errors) = grammar::script(source, era, &tokens);
    (Script { era, body }, errors)
}

/// Runs one level of a recursive parser, on a fresh stack if this one is nearly full.
fn with_stack<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 4 << 20, level)
}

fn syntax_error(message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(crate::Code::SYNTAX, message)
}

/// Refuses `features`, a plural such as "loop values".
fn unsupported(features: &str) -> Diagnostic {
    Diagnostic::error(crate::Code::UNSUPPORTED, format!("{features} are not supported"))
}

fn too_deep() -> Diagnostic {
    let message = format!("this is nested more than {} levels deep", crate::limits::MAX_NESTING);
    Diagnostic::error(crate::Code::LIMIT, message).with_help("move the inner part to a variable")
}
