//! Checks a syntax tree and turns it into code, finding every error in one pass.

mod binding;
mod call;
mod flow;
mod literal;
mod operator;
mod probe;
mod scope;
mod switch;

use ifwhere_semantics::langur::{Era, Fault, Value};
use ifwhere_syntax::langur::{self as syntax, Expr, ExprKind, Script};
use ifwhere_syntax::limits::MAX_ERRORS;
use ifwhere_syntax::{Code, Diagnostic, Diagnostics, Span};

use self::flow::NOTHING_TO_GUARD;
use self::scope::Scopes;
use super::code::{Function, NULL, Node, Program, Purpose};
use super::{STACK_RESERVE, STACK_SEGMENT, diagnose};
use crate::context::Compilation;
use crate::problems::fail_on_any;
use crate::trace::PartId;

/// How many levels of the tree lie between one [`Node::Deep`] and the next.
const LEVELS_PER_STACK_CHECK: usize = 16;

struct Compiler<'a, 'c> {
    compilation: &'a mut Compilation<'c>,
    era: Era,
    scopes: Scopes,
    functions: Vec<Function>,
    errors: Vec<Diagnostic>,
    /// The part of a condition that is being compiled, when explaining.
    explaining: Option<PartId>,
    depth: usize,
    /// How many comparisons the switches have been spelled out into.
    comparisons: usize,
}

/// Compiles a script in which the parser found `errors`.
pub(super) fn program(
    script: &Script,
    errors: Vec<Diagnostic>,
    purpose: Purpose,
    compilation: &mut Compilation<'_>,
) -> Result<Program, Diagnostics> {
    let era = if script.era == syntax::Era::Old { Era::Old } else { Era::Current };
    let scopes = Scopes::new(compilation.settings).map_err(|fault| diagnose(&fault))?;
    let mut compiler = Compiler {
        compilation,
        era,
        scopes,
        functions: Vec::new(),
        errors,
        explaining: None,
        depth: 0,
        comparisons: 0,
    };
    let statements = &script.body.statements;
    let body = match statements.split_last() {
        Some((last, before))
            if purpose == Purpose::Expression && probe::is_worth_explaining(last) =>
        {
            Node::Block([compiler.statements(before), compiler.explained(last)].into())
        }
        _ => compiler.statements(statements),
    };
    let Compiler { mut scopes, functions, errors, .. } = compiler;
    fail_on_any(errors)?;
    let main = Function { parameters: 0, slots: scopes.leave_function().0, body };
    let last = statements.last().map(|last| last.span).unwrap_or_default();
    Ok(Program { era, purpose, main, last, functions })
}

impl Compiler<'_, '_> {
    /// Records an error, and gives a stand-in for what could not be compiled.
    fn report(&mut self, error: Diagnostic) -> Node {
        if self.wants_errors() {
            self.errors.push(error);
        }
        NULL
    }

    /// One error more than a report holds shows that it was cut.
    fn wants_errors(&self) -> bool {
        self.errors.len() <= MAX_ERRORS
    }

    /// Whether to use the nodes that only make a program faster.
    fn takes_shortcuts(&self) -> bool {
        !self.compilation.settings.plain
    }

    fn constant(&mut self, value: Result<Value, Fault>, span: Span) -> Node {
        value.map_or_else(|fault| self.report(diagnose(&fault).at(span)), Node::Constant)
    }

    fn expression(&mut self, expr: &Expr) -> Node {
        self.deeper(expr.span, |this| this.any_kind(expr))
    }

    /// Compiles one level further down, making sure of the stack both now and when it runs.
    fn deeper(&mut self, span: Span, compile: impl FnOnce(&mut Self) -> Node) -> Node {
        self.depth += 1;
        let node = stacker::maybe_grow(STACK_RESERVE, STACK_SEGMENT, || compile(self));
        let is_due = self.depth.is_multiple_of(LEVELS_PER_STACK_CHECK);
        self.depth -= 1;
        match node {
            Node::Constant(_) | Node::Local(_) => node,
            _ if is_due => Node::Deep(Box::new(node), span),
            _ => node,
        }
    }

    #[deny(clippy::wildcard_enum_match_arm, reason = "a new kind of expression needs an arm")]
    fn any_kind(&mut self, expr: &Expr) -> Node {
        let span = expr.span;
        match &expr.kind {
            ExprKind::Null | ExprKind::Invalid => NULL,
            &ExprKind::Bool(truth) => Node::Constant(truth.into()),
            ExprKind::Number(digits) => self.number(digits, span),
            ExprKind::Text(segments) => self.text(segments, span),
            ExprKind::Regex(flags, segments) => self.regex(flags, segments, span),
            ExprKind::List(items) => self.list(items, span),
            ExprKind::Hash(pairs) => self.hash(pairs),
            ExprKind::Type(named) => self.constant(Value::text(named.name()), span),
            ExprKind::Name(name) => self.name(name, span, Code::UNKNOWN_VARIABLE),
            ExprKind::Recursion => self.recursion(span),
            ExprKind::Prefix(prefix, operand) => self.prefix(*prefix, operand, span),
            ExprKind::Chain(first, links) => self.chain(first, links),
            ExprKind::Suffixed(first, suffixes) => self.suffixed(first, suffixes),
            ExprKind::Function(function) => self.function(function, None, span),
            ExprKind::Block(block) => self.scoped(|this| this.statements(&block.statements)),
            ExprKind::If(choice) => self.choice(choice),
            ExprKind::Switch(switch) => self.unexplained(|this| this.switch(switch)),
            ExprKind::Loop(repeat) => self.unexplained(|this| this.any_loop(repeat)),
            ExprKind::Declare(declaration) => self.declaration(declaration, span),
            ExprKind::Assign(assignment) => self.assignment(assignment, span),
            ExprKind::Break => self.in_loop(Node::Break, "break", span),
            ExprKind::Next => self.in_loop(Node::Next, "next", span),
            ExprKind::Fallthrough => self.fall_through(span),
            ExprKind::Return(value) => self.give_back(value, span),
            ExprKind::Throw(value) => self.throw(value.as_deref(), span),
            ExprKind::Catch(_) => self.misplaced(NOTHING_TO_GUARD, span),
            _ => self.refuse("expressions of this kind", span),
        }
    }

    fn scoped<T>(&mut self, compile: impl FnOnce(&mut Self) -> T) -> T {
        self.scopes.open();
        let compiled = compile(self);
        self.scopes.close();
        compiled
    }

    fn misplaced(&mut self, message: &str, span: Span) -> Node {
        self.report(Diagnostic::error(Code::MISPLACED, message).at(span))
    }

    /// Refuses `features`, a plural such as "named arguments".
    fn refuse(&mut self, features: &str, span: Span) -> Node {
        self.report(
            Diagnostic::error(Code::UNSUPPORTED, format!("{features} are not supported")).at(span),
        )
    }
}
