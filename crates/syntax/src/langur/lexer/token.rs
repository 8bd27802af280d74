//! What the lexer hands to the grammar.

use crate::Diagnostic;
use crate::langur::Operator;

pub(in crate::langur) struct Token<'a> {
    pub(in crate::langur) kind: Kind<'a>,
    /// A slice of the source.
    pub(in crate::langur) text: &'a str,
    /// What stands between this token and the one before.
    pub(in crate::langur) gap: Gap,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::langur) enum Gap {
    None,
    Space,
    /// A line end after which the statement carries on.
    Line,
}

pub(in crate::langur) enum Kind<'a> {
    /// A keyword, a punctuation mark, or the line end that ends a statement.
    Symbol,
    Name,
    Number,
    CodePoint(char),
    Literal(Box<Literal<'a>>),
    /// An infix operator, and whether it has a `?`.
    Infix(Operator, bool),
    /// The same followed by `=`.
    Compound(Operator, bool),
    /// Reported when the grammar reaches it, so that one statement gives one error.
    Invalid(Diagnostic),
    /// The end of the source or of an interpolation. Every list of tokens has one, last.
    End,
}

/// A string or a regex.
pub(in crate::langur) struct Literal<'a> {
    /// Present for a regex.
    pub(in crate::langur) flags: Option<String>,
    pub(in crate::langur) pieces: Vec<Piece<'a>>,
}

pub(in crate::langur) enum Piece<'a> {
    Text(String),
    Interpolation(Vec<Token<'a>>),
}

impl<'a> Token<'a> {
    /// The text of a [`Kind::Symbol`]; empty for every other token.
    pub(in crate::langur) fn symbol(&self) -> &'a str {
        if matches!(self.kind, Kind::Symbol) { self.text } else { "" }
    }

    pub(in crate::langur) fn touches(&self) -> bool {
        self.gap == Gap::None
    }

    pub(in crate::langur) fn is_bare_name(&self) -> bool {
        matches!(self.kind, Kind::Name) && !self.text.starts_with('.')
    }

    /// How it changes the number of open brackets.
    pub(in crate::langur) fn bracket_step(&self) -> isize {
        match self.symbol() {
            "(" | "[" | "{" => 1,
            ")" | "]" | "}" => -1,
            _ => 0,
        }
    }

    /// Whether an infix operator could follow it.
    pub(super) fn ends_operand(&self) -> bool {
        match self.kind {
            Kind::Name => !crate::langur::is_builtin(self.text),
            Kind::Number | Kind::CodePoint(_) | Kind::Literal(_) => true,
            _ => matches!(self.symbol(), ")" | "]" | "}" | "true" | "false" | "null"),
        }
    }

    /// Whether a line end after it leaves the statement open.
    pub(super) fn continues_line(&self) -> bool {
        match self.kind {
            Kind::Infix(operator, _) => !matches!(operator, Operator::Range | Operator::Is),
            Kind::Compound(..) => true,
            _ => matches!(self.symbol(), "(" | "[" | "{" | "," | ":" | "=" | ";" | "\n"),
        }
    }
}
