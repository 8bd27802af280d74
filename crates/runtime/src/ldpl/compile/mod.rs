//! Checks names and types, and lowers the tree to instructions.
//!
//! A method that gives `None` has reported why, or met a variable whose declaration was bad. The
//! caller checks what else it can, so that one pass finds every error.

mod arithmetic;
mod call;
mod command;
mod condition;
mod flow;
mod loops;
mod names;
mod operand;
mod probe;

use std::collections::HashMap;

use ifwhere_semantics::ldpl::{Rules, Text, Value};
use ifwhere_syntax::ldpl::{Expression, Statement, StatementKind, Type};
use ifwhere_syntax::limits::MAX_ERRORS;
use ifwhere_syntax::{Code, Diagnostic, Diagnostics, Source, Span};

use super::code::{Cell, Image, Label, Op};
use super::load::File;
use crate::Settings;
use crate::context::Compilation;
use crate::problems::fail_on_any;
use crate::trace::Trace;
use call::Procedures;
use flow::Body;
use names::Scope;

pub(super) struct Compiler<'a> {
    image: Image,
    errors: Vec<Diagnostic>,
    settings: &'a Settings,
    trace: Option<&'a mut Trace>,
    /// The file being compiled.
    source: &'a Source,
    /// The instruction that each label stands before.
    labels: Vec<u32>,
    /// The cell of each literal, by its spelling and whether it is a text.
    constants: HashMap<(Box<str>, bool), Cell>,
    /// Cells that every statement shares, and how many the current one has taken.
    temporaries: Vec<Cell>,
    temporaries_taken: usize,
    globals: Scope,
    /// The main code, or the sub-procedure being compiled.
    body: Body,
    procedures: Procedures<'a>,
}

/// What every check gave, if all passed. They all run, so that each reports its errors.
fn check_all<T>(checks: impl Iterator<Item = Option<T>>) -> Option<Vec<T>> {
    let results: Vec<Option<T>> = checks.collect();
    results.into_iter().collect()
}

impl<'a> Compiler<'a> {
    pub(super) fn new(
        source: &'a Source,
        rules: Rules,
        compilation: &'a mut Compilation<'_>,
        errors: Vec<Diagnostic>,
    ) -> Self {
        let mut compiler = Self {
            image: Image { rules, ops: vec![], spans: vec![], cells: vec![], procedures: vec![] },
            errors,
            settings: compilation.settings,
            trace: compilation.trace.as_mut(),
            source,
            labels: Vec::new(),
            constants: HashMap::new(),
            temporaries: Vec::new(),
            temporaries_taken: 0,
            globals: Scope::default(),
            body: Body::default(),
            procedures: Procedures::default(),
        };
        compiler.predefine();
        compiler
    }

    pub(super) fn program(&mut self, files: &'a [File]) {
        for File { program, .. } in files {
            program.globals.iter().for_each(|declaration| self.declare(declaration));
            self.announce_procedures(&program.body);
        }
        self.bind_variables();
        for File { source, program } in files {
            self.source = source;
            self.block(&program.body);
        }
        self.check_labels();
    }

    #[deny(clippy::wildcard_enum_match_arm, reason = "a new kind of expression needs an arm")]
    pub(super) fn expression(&mut self, expression: &Expression) {
        self.bind_variables();
        match expression {
            Expression::Condition(condition) => {
                let part = self.trace.as_mut().map(|trace| trace.expression(condition.span));
                let otherwise = self.label();
                self.jump_if(condition, false, otherwise, part);
                let [yes, no] = ["true", "false"].map(|word| self.text_constant(word));
                self.emit(Op::Yield(yes), condition.span);
                self.emit(Op::Exit, condition.span);
                self.place_label(otherwise);
                self.emit(Op::Yield(no), condition.span);
            }
            Expression::Arithmetic(arithmetic) => {
                let part = self.trace.as_mut().map(|trace| trace.expression(arithmetic.span));
                if let Some(value) = self.lone_value(arithmetic, part) {
                    self.emit(Op::Yield(value), arithmetic.span);
                }
            }
            _ => drop(self.unsupported::<()>(self.source.span_of(self.source.text()))),
        }
    }

    pub(super) fn finish(mut self) -> Result<Image, Diagnostics> {
        fail_on_any(self.errors)?;
        for op in &mut self.image.ops {
            if let Op::Test { to, .. } | Op::TestWhole { to, .. } | Op::Jump(to) | Op::Step(to) = op
            {
                to.0 = self.labels[to.0 as usize];
            }
        }
        Ok(self.image)
    }

    fn block(&mut self, statements: &'a [Statement]) {
        for statement in statements {
            if self.errors.len() > MAX_ERRORS {
                return;
            }
            self.temporaries_taken = 0;
            match &statement.kind {
                StatementKind::If(chain) => self.branches(chain),
                StatementKind::Loop(repeated) => self.repeat(repeated, statement.span),
                StatementKind::SubProcedure(sub) => self.define(sub),
                _ => self.line(statement),
            }
        }
    }

    /// A statement with no block in it.
    #[deny(clippy::wildcard_enum_match_arm, reason = "a new statement needs an arm")]
    fn line(&mut self, statement: &'a Statement) {
        let span = statement.span;
        match &statement.kind {
            StatementKind::Call(name, arguments) => self.call(name, arguments, span),
            StatementKind::CreateStatement(created) => self.create_statement(created),
            StatementKind::Label(name) => self.named_label(name),
            StatementKind::Goto(name) => self.goto(name),
            StatementKind::Break => self.leave_pass("BREAK", span, |exits| exits.done),
            StatementKind::Continue => self.leave_pass("CONTINUE", span, |exits| exits.next_pass),
            StatementKind::Return => self.leave_procedure(span),
            StatementKind::Exit => self.emit(Op::Exit, span),
            StatementKind::Solve(target, arithmetic) => {
                self.built_in_or_created(statement, |this| this.solve(target, arithmetic));
            }
            StatementKind::Command(command) => {
                self.built_in_or_created(statement, |this| this.command(command, span));
            }
            StatementKind::Phrase => self.built_in_or_created(statement, |_| None),
            StatementKind::If(_) | StatementKind::Loop(_) | StatementKind::SubProcedure(_) => {
                unreachable!("`block` sees to the statements that hold blocks")
            }
            _ => drop(self.unsupported::<()>(span)),
        }
    }

    fn fail<T>(&mut self, error: Diagnostic, span: Span) -> Option<T> {
        if self.errors.len() <= MAX_ERRORS {
            self.errors.push(error.at(span));
        }
        None
    }

    /// For a kind of node that a newer parser knows and this compiler does not.
    fn unsupported<T>(&mut self, span: Span) -> Option<T> {
        self.fail(Diagnostic::error(Code::UNSUPPORTED, "this is not supported"), span)
    }

    fn emit(&mut self, op: Op, span: Span) {
        self.image.ops.push(op);
        self.image.spans.push(span);
    }

    fn label(&mut self) -> Label {
        self.labels.push(0);
        Label(self.labels.len() as u32 - 1)
    }

    fn place_label(&mut self, label: Label) {
        self.labels[label.0 as usize] = self.image.ops.len() as u32;
    }

    fn fixed_cell(&mut self, value: Value) -> Cell {
        self.image.cells.push(value);
        Cell::fixed(self.image.cells.len() as u32 - 1)
    }

    /// A cell that lasts until the next statement. No call can happen meanwhile, so it is fixed.
    fn temporary(&mut self) -> Cell {
        if self.temporaries_taken == self.temporaries.len() {
            let cell = self.fixed_cell(Value::default());
            self.temporaries.push(cell);
        }
        self.temporaries_taken += 1;
        self.temporaries[self.temporaries_taken - 1]
    }

    fn constant(&mut self, spelling: &str, value: Value) -> Cell {
        let key = (spelling.into(), matches!(value, Value::Text(_)));
        self.constants.get(&key).copied().unwrap_or_else(|| {
            let cell = self.fixed_cell(value);
            self.constants.insert(key, cell);
            cell
        })
    }

    fn text_constant(&mut self, text: &str) -> Cell {
        self.constant(text, Text::from(text).into())
    }

    fn integer_constant(&mut self, value: i64) -> Cell {
        self.constant(&value.to_string(), self.image.rules.integer(value).into())
    }

    /// A constant with the value that a variable of this type starts with.
    fn blank_constant(&mut self, of: &Type) -> Cell {
        self.constant(&of.to_string(), self.blank(of))
    }
}
