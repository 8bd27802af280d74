//! The tree of an LDPL file.
//!
//! Chains of `ELSE IF`, `AND`, `OR` and arithmetic are flat. Blocks, parentheses and types each
//! nest at most [`MAX_NESTING`](crate::limits::MAX_NESTING) deep.

use std::fmt;

use super::Command;
use crate::Span;

/// One file.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Program {
    /// The version that the `PROCEDURE` header is written for.
    pub version: Version,
    /// The paths after `INCLUDE`.
    pub includes: Vec<Token>,
    /// The `DATA` section.
    pub globals: Vec<Declaration>,
    /// The main code, with the sub-procedures among it.
    pub body: Vec<Statement>,
}

/// A version of the language. Each has a `PROCEDURE` header that the other rejects.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Version {
    /// `PROCEDURE:`
    #[default]
    V4,
    /// `PROCEDURE` or `-- PROCEDURE --`
    V5,
}

/// A name or a literal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// The spelling, in which a name's ASCII case means nothing; for a text literal, its value.
    pub text: Box<str>,
    /// Where it is written.
    pub span: Span,
}

/// `name IS type`
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Declaration {
    /// The variable.
    pub name: Token,
    /// Its type; `None` where an error was reported.
    pub declared: Option<Type>,
}

/// A type. It prints as in `NUMBER LIST`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Type {
    /// `NUMBER`
    Number,
    /// `TEXT`
    Text,
    /// A `LIST` of elements of one type.
    List(Box<Type>),
    /// A `MAP`, or `VECTOR`, from texts to values of one type.
    Map(Box<Type>),
}

impl Type {
    /// What a container holds; `None` for a number or a text.
    pub fn element(&self) -> Option<&Type> {
        match self {
            Self::List(element) | Self::Map(element) => Some(element),
            Self::Number | Self::Text => None,
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number => f.write_str("NUMBER"),
            Self::Text => f.write_str("TEXT"),
            Self::List(element) => write!(f, "{element} LIST"),
            Self::Map(element) => write!(f, "{element} MAP"),
        }
    }
}

/// A statement, or a block of them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Statement {
    /// What it does.
    pub kind: StatementKind,
    /// Its first line, without indentation or comment.
    pub span: Span,
}

/// What a [`Statement`] does.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum StatementKind {
    /// `IF` ... `END IF`
    If(Box<If>),
    /// `WHILE`, `FOR` or `FOREVER` ... `REPEAT`
    Loop(Box<Loop>),
    /// `SUB-PROCEDURE` ... `END SUB-PROCEDURE`
    SubProcedure(Box<SubProcedure>),
    /// `CALL name WITH arguments`
    Call(Token, Box<[Operand]>),
    /// `CREATE STATEMENT "pattern" EXECUTING name`
    CreateStatement(Box<CreateStatement>),
    /// `LABEL name`
    Label(Token),
    /// `GOTO name`
    Goto(Token),
    /// `BREAK`
    Break,
    /// `CONTINUE`
    Continue,
    /// `RETURN`
    Return,
    /// `EXIT`
    Exit,
    /// `IN target SOLVE arithmetic`
    Solve(Box<Operand>, Box<Arithmetic>),
    /// Any other built-in statement.
    Command(Box<Command>),
    /// A line that fits no built-in statement, but may fit one made by `CREATE STATEMENT`.
    ///
    /// [`Statement::words`] gives its words, and [`Statement::mismatch`] the error to report if
    /// nothing fits.
    Phrase,
}

/// A chain of branches, of which the first whose condition holds is taken.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct If {
    /// The `IF`, then each `ELSE IF`.
    pub arms: Vec<Arm>,
    /// The `ELSE` keyword and its code.
    pub otherwise: Option<(Span, Vec<Statement>)>,
}

/// One `IF` or `ELSE IF`, with its code.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Arm {
    /// The words `IF` or `ELSE IF`.
    pub keyword: Span,
    /// The test; `None` if it could not be read.
    pub condition: Option<Condition>,
    /// What runs when it holds.
    pub body: Vec<Statement>,
}

/// A loop.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Loop {
    /// Its first word.
    pub keyword: Span,
    /// What drives it; `None` if that could not be read.
    pub head: Option<LoopHead>,
    /// What is repeated.
    pub body: Vec<Statement>,
}

/// What drives a [`Loop`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum LoopHead {
    /// `WHILE condition DO`
    While(Condition),
    /// `FOREVER DO`
    Forever,
    /// `FOR variable FROM start TO end DO`
    Count(Box<Count>),
    /// `FOR EACH variable IN container DO`
    Each(Operand, Operand),
}

/// `FOR variable FROM start TO end INCLUSIVE STEP step DO`
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Count {
    /// The counter.
    pub variable: Operand,
    /// Its first value.
    pub start: Operand,
    /// The bound.
    pub end: Operand,
    /// Whether the bound itself gets a pass.
    pub inclusive: bool,
    /// What is added after each pass, if that is given.
    pub step: Option<Operand>,
}

/// The definition of a sub-procedure.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SubProcedure {
    /// Its name.
    pub name: Token,
    /// The `PARAMETERS` section.
    pub parameters: Vec<Declaration>,
    /// The `LOCAL DATA` section.
    pub locals: Vec<Declaration>,
    /// Its code.
    pub body: Vec<Statement>,
}

/// A new spelling for a call.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct CreateStatement {
    /// The words of the pattern, with `None` for each `$`. At least one is a word.
    pub pattern: Vec<Option<Box<str>>>,
    /// The sub-procedure that is called.
    pub name: Token,
}

/// A literal, a variable or an element.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Operand {
    /// The literal, or the variable's name.
    pub head: Atom,
    /// What follows each `:`. Which of them index the head, and which index an earlier one of
    /// them, depends on the variables' types.
    pub indexes: Box<[Atom]>,
    /// Where it is written.
    pub span: Span,
}

impl Operand {
    /// Whether it is this one name, in any ASCII case, with no index.
    pub fn is_word(&self, word: &str) -> bool {
        matches!(&self.head, Atom::Name(name) if name.text.eq_ignore_ascii_case(word))
            && self.indexes.is_empty()
    }
}

/// One piece of an [`Operand`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Atom {
    /// A number literal.
    Number(Token),
    /// A text literal, `LF` or `CRLF`.
    Text(Token),
    /// A variable; or, if none has the name, a character such as `CR` or `ASCII_ESC`.
    Name(Token),
}

/// A test.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Condition {
    /// What it asks.
    pub kind: ConditionKind,
    /// Where it is written, with any parentheses around it.
    pub span: Span,
}

/// What a [`Condition`] asks.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ConditionKind {
    /// Two or more conditions joined by `OR`.
    Any(Vec<Condition>),
    /// Two or more conditions joined by `AND`.
    All(Vec<Condition>),
    /// `left IS relation right`
    Compare(Box<Operand>, Relation, Box<Operand>),
    /// `element IN container`
    In(Box<Operand>, Box<Operand>),
    /// `element NOT IN container`
    NotIn(Box<Operand>, Box<Operand>),
}

/// What a comparison asks. There will be no more than these six.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// `IS EQUAL TO` or `=`
    Equal,
    /// `IS NOT EQUAL TO` or `<>`
    NotEqual,
    /// `IS LESS THAN` or `<`
    Less,
    /// `IS GREATER THAN` or `>`
    Greater,
    /// `IS LESS THAN OR EQUAL TO` or `<=`
    LessOrEqual,
    /// `IS GREATER THAN OR EQUAL TO` or `>=`
    GreaterOrEqual,
}

/// What follows `SOLVE`, or a part of it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Arithmetic {
    /// What it computes.
    pub kind: ArithmeticKind,
    /// Where it is written, with any parentheses around it.
    pub span: Span,
}

/// What an [`Arithmetic`] computes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ArithmeticKind {
    /// One value.
    Operand(Box<Operand>),
    /// `- value`
    Negate(Box<Arithmetic>),
    /// Operators of one precedence, applied from left to right.
    Chain(Box<Arithmetic>, Vec<(Operator, Arithmetic)>),
}

/// An operator of `SOLVE`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operator {
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `*`
    Multiply,
    /// `/`
    Divide,
    /// `%`
    Remainder,
}

/// What can be evaluated on its own. LDPL has no truth values, so the two do not mix.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Expression {
    /// What could follow `IF`.
    Condition(Condition),
    /// What could follow `SOLVE`, which includes a lone operand.
    Arithmetic(Arithmetic),
}
