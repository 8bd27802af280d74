//! Operators, their precedence, and the types that `is` takes.

use crate::Span;

/// An infix operator where it is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Infix {
    /// Which operator it is.
    pub operator: Operator,
    /// Whether it has the `?` that makes the result null when an operand is.
    pub propagates_null: bool,
    /// Where it is written, or the keyword that implies it.
    pub span: Span,
}

/// An operator between two operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operator {
    /// `or`.
    Or,
    /// `nor`.
    Nor,
    /// `xor`.
    Xor,
    /// `nxor`.
    Nxor,
    /// `and`.
    And,
    /// `nand`.
    Nand,
    /// `==`.
    Equal,
    /// `!=`.
    NotEqual,
    /// `<`.
    Less,
    /// `<=`.
    LessOrEqual,
    /// `>`.
    Greater,
    /// `>=`.
    GreaterOrEqual,
    /// `div`.
    Divisible,
    /// `ndiv`.
    NotDivisible,
    /// `in`.
    In,
    /// `not in`.
    NotIn,
    /// `of`.
    Of,
    /// `not of`.
    NotOf,
    /// `is`.
    Is,
    /// `is not`.
    IsNot,
    /// `->`.
    Forward,
    /// `~`.
    Append,
    /// `..`.
    Range,
    /// `+`.
    Add,
    /// `-`.
    Subtract,
    /// `*`, or the old `x`.
    Multiply,
    /// `/`.
    Divide,
    /// `\`.
    TruncateDivide,
    /// `//`.
    FloorDivide,
    /// `rem`.
    Remainder,
    /// `mod`.
    Modulus,
    /// `^`.
    Power,
}

/// How tightly an operator binds, loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Level {
    Statement,
    Or,
    Xor,
    And,
    Equality,
    Not,
    Relation,
    Forward,
    Append,
    Range,
    Sum,
    Product,
    Negation,
    Power,
}

impl Operator {
    /// Whether it joins two truth values, as `and` does.
    pub fn is_logical(self) -> bool {
        self.level() <= Level::And
    }

    /// Whether it asks a question about two values, as `<` and `in` do.
    pub(super) fn is_comparison(self) -> bool {
        matches!(self.level(), Level::Equality | Level::Relation)
    }

    pub(super) fn level(self) -> Level {
        use Operator::*;
        match self {
            Or | Nor => Level::Or,
            Xor | Nxor => Level::Xor,
            And | Nand => Level::And,
            Equal | NotEqual => Level::Equality,
            Less | LessOrEqual | Greater | GreaterOrEqual | Divisible | NotDivisible | In
            | NotIn | Of | NotOf | Is | IsNot => Level::Relation,
            Forward => Level::Forward,
            Append => Level::Append,
            Range => Level::Range,
            Add | Subtract => Level::Sum,
            Multiply | Divide | TruncateDivide | FloorDivide | Remainder | Modulus => {
                Level::Product
            }
            Power => Level::Power,
        }
    }

    /// The operator that is one token with this text.
    pub(super) fn spelled(text: &str) -> Option<Self> {
        Some(match text {
            "or" => Self::Or,
            "nor" => Self::Nor,
            "xor" => Self::Xor,
            "nxor" => Self::Nxor,
            "and" => Self::And,
            "nand" => Self::Nand,
            "==" => Self::Equal,
            "!=" => Self::NotEqual,
            "<" => Self::Less,
            "<=" => Self::LessOrEqual,
            ">" => Self::Greater,
            ">=" => Self::GreaterOrEqual,
            "div" => Self::Divisible,
            "ndiv" => Self::NotDivisible,
            "in" => Self::In,
            "of" => Self::Of,
            "is" => Self::Is,
            "->" => Self::Forward,
            "~" => Self::Append,
            ".." => Self::Range,
            "+" => Self::Add,
            "-" => Self::Subtract,
            "*" => Self::Multiply,
            "/" => Self::Divide,
            "\\" => Self::TruncateDivide,
            "//" => Self::FloorDivide,
            "rem" => Self::Remainder,
            "mod" => Self::Modulus,
            "^" => Self::Power,
            _ => return None,
        })
    }

    pub(super) fn is_membership(self) -> bool {
        matches!(self, Self::In | Self::NotIn | Self::Of | Self::NotOf)
    }

    pub(super) fn is_type_test(self) -> bool {
        matches!(self, Self::Is | Self::IsNot)
    }

    /// Whether a `?` may follow it.
    pub(super) fn can_propagate_null(self) -> bool {
        self.level() <= Level::Relation && !self.is_membership() && !self.is_type_test()
    }

    /// Whether a `=` may follow it, to make an assignment.
    pub(super) fn can_assign(self) -> bool {
        self.is_logical() || self.level() >= Level::Append
    }
}

/// An operator before its operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Prefix {
    /// `not`.
    Not,
    /// `not?`, which leaves null as it is.
    NotUnlessNull,
    /// `-`.
    Negate,
}

/// A type that `is` can ask about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Type(&'static str);

impl Type {
    pub(super) const NAMES: [&str; 8] =
        ["number", "string", "bool", "list", "hash", "range", "regex", "fn"];

    pub(super) fn named(name: &str) -> Option<Self> {
        Self::NAMES.into_iter().find(|known| *known == name).map(Self)
    }

    /// `number`, `string`, `bool`, `list`, `hash`, `range`, `regex` or `fn`.
    pub fn name(self) -> &'static str {
        self.0
    }
}
