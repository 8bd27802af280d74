//! Expressions.

use std::slice::from_ref;

use super::keyword::keywords;
use super::{Name, Word};
use crate::Span;

/// An expression and its place. It prints as source text; `{:#}` shows every grouping.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Expr {
    /// What it is.
    pub kind: ExprKind,
    /// Where it stands.
    pub span: Span,
}

/// The kinds of [`Expr`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExprKind {
    /// A number, a bare word, a quoted string or a variable.
    Literal(Word),
    /// `[name]`
    Column(Word),
    /// `/pattern/`, which stands only on the right of `=~` and `!~`.
    Regex(Word),
    /// `@NAME(argument, ...)`
    Call(Name, Vec<Expr>),
    /// A prefix operator and its operand.
    Unary(UnaryOp, Box<Expr>),
    /// Operands joined by operators of one precedence, which apply from the left.
    ///
    /// The run is flat, so that a long one does not make the tree deep.
    Chain(Box<Expr>, Vec<Link>),
    /// `(expression)`
    Group(Box<Expr>),
}

/// An operator in a [chain](ExprKind::Chain), and the operand after it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Link {
    /// The operator.
    pub op: BinaryOp,
    /// Its right operand.
    pub operand: Expr,
}

keywords! {
    /// A prefix operator.
    UnaryOp { Not = "!", Minus = "-", Plus = "+", }
}

keywords! {
    /// An operator between two operands.
    BinaryOp {
        // Each comes before any operator that it starts with.
        Or = "||", And = "&&",
        Equal = "==", NotEqual = "!=", Matches = "=~", NotMatches = "!~",
        LessOrEqual = "<=", GreaterOrEqual = ">=", Less = "<", Greater = ">",
        Add = "+", Subtract = "-",
        Multiply = "*", Divide = "/", Remainder = "%",
    }
}

impl BinaryOp {
    /// Whether this is one of `+ - * / %`.
    pub(crate) fn is_arithmetic(self) -> bool {
        self.precedence() <= Self::Add.precedence()
    }

    /// The level in the vendor's table: 2 binds tightest and 7 loosest.
    pub const fn precedence(self) -> u8 {
        match self {
            Self::Multiply | Self::Divide | Self::Remainder => 2,
            Self::Add | Self::Subtract => 3,
            Self::Less | Self::LessOrEqual | Self::Greater | Self::GreaterOrEqual => 4,
            Self::Equal | Self::NotEqual | Self::Matches | Self::NotMatches => 5,
            Self::And => 6,
            Self::Or => 7,
        }
    }
}

impl Expr {
    /// The expression inside any parentheses around this one.
    pub fn ungrouped(&self) -> &Expr {
        match &self.kind {
            ExprKind::Group(inner) => inner.ungrouped(),
            _ => self,
        }
    }

    /// The expressions directly within this one, from the left.
    pub fn operands(&self) -> impl DoubleEndedIterator<Item = &Expr> {
        let (leading, links): (&[Expr], &[Link]) = match &self.kind {
            ExprKind::Literal(_) | ExprKind::Column(_) | ExprKind::Regex(_) => (&[], &[]),
            ExprKind::Call(_, arguments) => (arguments, &[]),
            ExprKind::Unary(_, inner) | ExprKind::Group(inner) => (from_ref(inner), &[]),
            ExprKind::Chain(first, links) => (from_ref(first), links),
        };
        leading.iter().chain(links.iter().map(|link| &link.operand))
    }

    /// This expression and all within it, outermost first and from the left.
    pub fn walk(&self) -> impl Iterator<Item = &Expr> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.operands().rev());
            Some(next)
        })
    }

    /// The names of the columns that it reads, from the left and with repeats.
    pub fn columns(&self) -> impl Iterator<Item = &Word> {
        self.walk().filter_map(|expr| match &expr.kind {
            ExprKind::Column(name) => Some(name),
            _ => None,
        })
    }
}
