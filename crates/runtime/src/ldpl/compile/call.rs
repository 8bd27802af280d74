//! Sub-procedures, calls, and the statements that programs create.

use std::collections::BTreeMap;

use ifwhere_syntax::ldpl::{
    CreateStatement, Operand, Statement, StatementKind, SubProcedure, Token,
};
use ifwhere_syntax::{Code, Diagnostic, Span};

use super::flow::Body;
use super::names::{duplicate, key};
use super::{Compiler, check_all};
use crate::ldpl::code::{Argument, Op, Procedure, Root};
use crate::problems::counted;

#[derive(Default)]
pub(super) struct Procedures<'a> {
    by_key: BTreeMap<String, Signature<'a>>,
    /// In order of creation.
    created: Vec<(&'a CreateStatement, Signature<'a>)>,
}

#[derive(Clone, Copy)]
struct Signature<'a> {
    tree: &'a SubProcedure,
    number: u32,
    is_defined: bool,
}

impl<'a> Compiler<'a> {
    /// Makes sub-procedures known before their definitions, which calls may precede.
    pub(super) fn announce_procedures(&mut self, statements: &'a [Statement]) {
        for statement in statements {
            if let StatementKind::SubProcedure(tree) = &statement.kind {
                self.signature(tree);
            }
        }
    }

    /// The signature under this one's name, which is its own unless the name was taken.
    fn signature(&mut self, tree: &'a SubProcedure) -> &mut Signature<'a> {
        self.procedures.by_key.entry(key(&tree.name.text)).or_insert_with(|| {
            self.image.procedures.push(Procedure::default());
            Signature { tree, number: self.image.procedures.len() as u32 - 1, is_defined: false }
        })
    }

    pub(super) fn define(&mut self, tree: &'a SubProcedure) {
        let signature = self.signature(tree);
        signature.is_defined = true;
        let (number, first) = (signature.number, signature.tree.name.span);
        if first != tree.name.span {
            self.errors.push(duplicate("sub-procedure", &tree.name, first));
        }
        let past = self.label();
        self.emit(Op::Jump(past), tree.name.span);
        let entry = self.image.ops.len();

        let outer = std::mem::take(&mut self.body);
        self.body.locals = Some(Vec::new());
        for (parameter, position) in tree.parameters.iter().zip(0..) {
            self.declare_at(parameter, Root::Parameter(position));
        }
        tree.locals.iter().for_each(|local| self.declare(local));
        self.block(&tree.body);
        self.check_labels();
        let Body { locals, .. } = std::mem::replace(&mut self.body, outer);

        self.emit(Op::Return, tree.name.span);
        self.place_label(past);
        self.image.procedures[number as usize] =
            Procedure { entry, locals: locals.unwrap_or_default() };
    }

    pub(super) fn leave_procedure(&mut self, span: Span) {
        if self.body.locals.is_none() {
            let error = Diagnostic::error(Code::MISPLACED, "`RETURN` is outside any sub-procedure");
            self.errors.push(error.with_help("`EXIT` ends the program").at(span));
        }
        self.emit(Op::Return, span);
    }

    fn procedure(&mut self, name: &Token) -> Option<Signature<'a>> {
        self.procedures.by_key.get(&key(&name.text)).copied().or_else(|| {
            let known = self.procedures.by_key.values().map(|known| &known.tree.name.text);
            let message = format!("there is no sub-procedure `{}`", name.text);
            let error = Diagnostic::error(Code::UNKNOWN_FUNCTION, message)
                .with_help("define it with `SUB-PROCEDURE`, or `INCLUDE` the file that does")
                .suggesting(&name.text, known);
            self.fail(error, name.span)
        })
    }

    /// Checks that a sub-procedure has `given` parameters.
    fn with_arity(
        &mut self,
        signature: Signature<'a>,
        given: usize,
        span: Span,
    ) -> Option<Signature<'a>> {
        let SubProcedure { name, parameters, .. } = signature.tree;
        let wanted = parameters.len();
        if given == wanted {
            return Some(signature);
        }
        let wanted = counted(wanted as u64, "argument");
        let message = format!("`{}` takes {wanted}, not {given}", name.text);
        let error = Diagnostic::error(Code::ARGUMENT_COUNT, message);
        self.fail(error.with_related(name.span, "it is defined here"), span)
    }

    pub(super) fn call(&mut self, name: &Token, arguments: &[Operand], span: Span) {
        match self.procedure(name).and_then(|found| self.with_arity(found, arguments.len(), span)) {
            Some(signature) => drop(self.invoke(signature, arguments.iter(), span)),
            None => arguments.iter().for_each(|argument| drop(self.operand(argument))),
        }
    }

    fn invoke<'o>(
        &mut self,
        signature: Signature<'a>,
        arguments: impl Iterator<Item = &'o Operand>,
        span: Span,
    ) -> Option<()> {
        let checked = arguments.zip(&signature.tree.parameters).map(|(argument, parameter)| {
            let found = self.operand(argument)?;
            let found = self.require(found, parameter.declared.as_ref()?)?;
            Some(match found.place.as_cell() {
                Some(cell) if found.is_literal => Argument::Literal(cell),
                _ => Argument::Variable(found.place),
            })
        });
        let arguments = check_all(checked)?.into();
        self.emit(Op::Call { procedure: signature.number, arguments }, span);
        Some(())
    }

    pub(super) fn create_statement(&mut self, created: &'a CreateStatement) {
        let CreateStatement { pattern, name, .. } = created;
        let holes = pattern.iter().filter(|piece| piece.is_none()).count();
        let signature =
            self.procedure(name).and_then(|found| self.with_arity(found, holes, name.span));
        if signature.is_some_and(|signature| !signature.is_defined) {
            let message = format!("`{}` is not defined yet", name.text);
            let help = "move this line below the sub-procedure";
            self.errors
                .push(Diagnostic::error(Code::MISPLACED, message).with_help(help).at(name.span));
        }
        self.procedures.created.extend(signature.map(|signature| (created, signature)));
    }

    /// Compiles a line as a built-in statement or, if that fails, as the first created one to fit.
    pub(super) fn built_in_or_created(
        &mut self,
        statement: &Statement,
        built_in: impl FnOnce(&mut Self) -> Option<()>,
    ) {
        let Err(mut errors) = self.attempt(built_in) else { return };
        let is_phrase = statement.kind == StatementKind::Phrase;
        let is_any_created = !self.procedures.created.is_empty();
        let words = if is_any_created { statement.words(self.source) } else { Vec::new() };
        let fitting: Vec<_> = (self.procedures.created.iter().copied())
            .filter(|(CreateStatement { pattern, .. }, _)| {
                let fits = |(piece, word): (&Option<Box<str>>, &Operand)| {
                    piece.as_ref().is_none_or(|piece| word.is_word(piece))
                };
                pattern.len() == words.len() && pattern.iter().zip(&words).all(fits)
            })
            .collect();
        if is_phrase && fitting.is_empty() {
            errors.extend(statement.mismatch(self.source));
        }
        for (position, (created, signature)) in fitting.into_iter().enumerate() {
            let holes = words.iter().zip(&created.pattern).filter(|(_, piece)| piece.is_none());
            let arguments = holes.map(|(word, _)| word);
            match self.attempt(|this| this.invoke(signature, arguments, statement.span)) {
                Ok(()) => return,
                Err(wrong_types) if is_phrase && position == 0 => errors = wrong_types,
                Err(_) => {}
            }
        }
        self.errors.extend(errors);
    }

    /// Compiles something. If that fails, its code is taken back and its errors are handed over.
    fn attempt(
        &mut self,
        compile: impl FnOnce(&mut Self) -> Option<()>,
    ) -> Result<(), Vec<Diagnostic>> {
        let (ops, errors) = (self.image.ops.len(), self.errors.len());
        compile(self).ok_or_else(|| {
            self.image.ops.truncate(ops);
            self.image.spans.truncate(ops);
            self.errors.split_off(errors)
        })
    }
}
