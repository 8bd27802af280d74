//! The tree of a langur program. Every statement has a value, so a statement is an [`Expr`] too.

use super::{Infix, Prefix, Type};
use crate::Span;

/// Which langur a script is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Era {
    /// About version 0.10: variables are written `.name`, and zero is truthy.
    Old,
    /// Version 0.21.
    Current,
}

/// An expression or a statement.
#[derive(Debug)]
#[non_exhaustive]
pub struct Expr {
    /// What it is.
    pub kind: ExprKind,
    /// Where it is, with any parentheses around it.
    pub span: Span,
}

/// What an [`Expr`] is.
#[derive(Debug)]
#[non_exhaustive]
pub enum ExprKind {
    /// `null`.
    Null,
    /// `true` or `false`.
    Bool(bool),
    /// A number without its underscores, such as `1000` or `1.5e-3`. `'a'` is given as `97`.
    Number(String),
    /// A string.
    Text(Vec<Segment>),
    /// A regex: the letters of its flags, and its pattern.
    Regex(Box<str>, Vec<Segment>),
    /// `[a, b]`.
    List(Vec<Expr>),
    /// `{key: value}`.
    Hash(Vec<(Expr, Expr)>),
    /// A variable or a built-in. A leading dot is part of the name.
    Name(String),
    /// The old `self`: the function around it.
    Recursion,
    /// The right side of `is`.
    Type(Type),
    /// A prefix operator and its operand.
    Prefix(Prefix, Box<Expr>),
    /// Operators of one precedence level, applied from left to right. There is at least one link.
    Chain(Box<Expr>, Vec<Link>),
    /// Calls and indexes, applied from left to right. There is at least one suffix.
    Suffixed(Box<Expr>, Vec<Suffix>),
    /// `fn(a) { ... }` or `f(.a) ...`.
    Function(Box<Function>),
    /// `{ ... }`, with a scope of its own.
    Block(Block),
    /// `if`, in any of its three forms.
    If(Box<If>),
    /// `switch` or `given`.
    Switch(Box<Switch>),
    /// `for` or `while`.
    Loop(Box<Loop>),
    /// `val` or `var`.
    Declare(Box<Declaration>),
    /// `=`, `+=` and the like.
    Assign(Box<Assignment>),
    /// `catch`, which guards the statements before it in its block.
    Catch(Box<Catch>),
    /// `throw`. Without a value it raises the caught exception again.
    Throw(Option<Box<Expr>>),
    /// `return`.
    Return(Box<Expr>),
    /// `break`.
    Break,
    /// `next`.
    Next,
    /// `fallthrough`.
    Fallthrough,
    /// Text for which an error was reported.
    Invalid,
}

/// Statements in order. The value of the last is the value of the block.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Block {
    /// The statements.
    pub statements: Vec<Expr>,
}

/// A name where it is declared, assigned or given to an argument.
#[derive(Debug)]
#[non_exhaustive]
pub struct Name {
    /// The name, with its dot if it has one. `_` stands for a value that is skipped.
    pub text: String,
    /// Where it is.
    pub span: Span,
}

/// A piece of a string or regex.
#[derive(Debug)]
#[non_exhaustive]
pub enum Segment {
    /// Text, with its escapes applied.
    Text(String),
    /// An interpolation.
    Value(Expr),
}

/// One operator of a chain, and the operand to its right.
#[derive(Debug)]
#[non_exhaustive]
pub struct Link {
    /// The operator.
    pub infix: Infix,
    /// The operand.
    pub operand: Expr,
}

/// One call or index.
#[derive(Debug)]
#[non_exhaustive]
pub struct Suffix {
    /// Which of the two it is.
    pub kind: SuffixKind,
    /// Where it is, without what it applies to.
    pub span: Span,
}

/// What a [`Suffix`] is.
#[derive(Debug)]
#[non_exhaustive]
pub enum SuffixKind {
    /// A call, with or without parentheses.
    Call(Vec<Argument>),
    /// `[index]`, or `[index; fallback]`.
    Index(Expr, Option<Expr>),
}

/// One argument of a call.
#[derive(Debug)]
#[non_exhaustive]
pub struct Argument {
    /// The `by` of `by=f`.
    pub name: Option<Name>,
    /// The value.
    pub value: Expr,
}

/// A function literal.
#[derive(Debug)]
#[non_exhaustive]
pub struct Function {
    /// Constants in the scope of the body.
    pub parameters: Vec<Name>,
    /// The body.
    pub body: Block,
}

/// An `if` with all its `else if` sections.
#[derive(Debug)]
#[non_exhaustive]
pub struct If {
    /// The sections that have a test. There is at least one.
    pub branches: Vec<Branch>,
    /// The `else` section, or the default of the shortened form.
    pub otherwise: Option<Otherwise>,
}

/// A test and its block, which share one scope.
#[derive(Debug)]
#[non_exhaustive]
pub struct Branch {
    /// The `if` or `else if`; in the shortened form, the value.
    pub keyword: Span,
    /// An expression, a declaration or an assignment.
    pub test: Expr,
    /// What runs when the test is truthy.
    pub body: Block,
}

/// An `else` or `default` section.
#[derive(Debug)]
#[non_exhaustive]
pub struct Otherwise {
    /// The keyword; in a shortened form, the value.
    pub keyword: Span,
    /// What runs.
    pub body: Block,
}

/// A `switch` or `given`.
#[derive(Debug)]
#[non_exhaustive]
pub struct Switch {
    /// What the conditions are compared with. There may be none.
    pub subjects: Vec<Subject>,
    /// The sections that have a test.
    pub cases: Vec<Case>,
    /// The `default` section.
    pub otherwise: Option<Otherwise>,
}

/// The side of a comparison on which a switch's subject stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// As in `case > 5`.
    Left,
    /// As in `case 5 > :`.
    Right,
}

/// One subject of a switch.
#[derive(Debug)]
#[non_exhaustive]
pub struct Subject {
    /// The value, which is evaluated once.
    pub value: Expr,
    /// What replaces `==` for plain conditions, and the subject's side of it.
    pub comparison: Option<(Infix, Side)>,
}

/// One `case`. An empty body runs on into the next.
#[derive(Debug)]
#[non_exhaustive]
pub struct Case {
    /// The `case`; in the shortened form, the value.
    pub keyword: Span,
    /// All of the conditions and tests.
    pub header: Span,
    /// What the subjects are compared with; `None` for `_`.
    pub conditions: Vec<Option<Condition>>,
    /// The logical operator between the comparisons.
    pub join: Infix,
    /// Tests that use no subject.
    pub tests: Vec<Expr>,
    /// The logical operator before each of those tests.
    pub test_join: Infix,
    /// What runs.
    pub body: Block,
}

/// One condition of a case.
#[derive(Debug)]
#[non_exhaustive]
pub struct Condition {
    /// What the subject is compared with.
    pub value: Expr,
    /// The condition's own operator, and the subject's side of it.
    pub comparison: Option<(Infix, Side)>,
    /// The value and the operator.
    pub span: Span,
}

/// A loop. Its variables and its body share one scope.
#[derive(Debug)]
#[non_exhaustive]
pub struct Loop {
    /// The `for` or `while`.
    pub keyword: Span,
    /// What drives it.
    pub kind: LoopKind,
    /// What is repeated.
    pub body: Block,
}

/// What drives a [`Loop`].
#[derive(Debug)]
#[non_exhaustive]
pub enum LoopKind {
    /// `for name in collection`.
    Values(Name, Expr),
    /// `for name of collection`, where the name may be left out.
    Keys(Option<Name>, Expr),
    /// `for start; test; step`. `while` has only the test, and `for { }` has none of the three.
    #[non_exhaustive]
    Tested {
        /// A declaration.
        start: Option<Expr>,
        /// What must be truthy before each pass.
        test: Option<Expr>,
        /// An assignment, made after each pass.
        step: Option<Expr>,
    },
}

/// New variables. Several names with one value take that list apart, which langur calls decoupling.
#[derive(Debug)]
#[non_exhaustive]
pub struct Declaration {
    /// Whether it is `var`.
    pub mutable: bool,
    /// The names.
    pub names: Vec<Name>,
    /// No value, one, or one for each name.
    pub values: Vec<Expr>,
}

/// New values for existing variables. It decouples as a [`Declaration`] does.
#[derive(Debug)]
#[non_exhaustive]
pub struct Assignment {
    /// What is assigned to.
    pub targets: Vec<Target>,
    /// The `+` of `+=`, which has one target and one value.
    pub infix: Option<Infix>,
    /// One value, or one for each target.
    pub values: Vec<Expr>,
}

/// A variable, or an element of one.
#[derive(Debug)]
#[non_exhaustive]
pub struct Target {
    /// The variable.
    pub name: Name,
    /// The way to the element, outermost first.
    pub indexes: Vec<Expr>,
}

/// A `catch`.
#[derive(Debug)]
#[non_exhaustive]
pub struct Catch {
    /// The exception's name, where it is not `_err`.
    pub name: Option<Name>,
    /// What runs if something was thrown.
    pub body: Block,
    /// What runs if nothing was.
    pub otherwise: Option<Otherwise>,
}
