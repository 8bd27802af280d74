//! Variables: declaring them, giving them cells, and finding them by name.

use std::collections::BTreeMap;

use ifwhere_semantics::ldpl::{List, Map, Text, Value};
use ifwhere_syntax::ldpl::{Declaration, Token, Type};
use ifwhere_syntax::limits::MAX_ERRORS;
use ifwhere_syntax::{Code, Diagnostic, Span};

use super::Compiler;
use crate::ldpl::code::{Cell, Root};
use crate::ldpl::text_list;

/// Variables by their [`key`].
pub(super) type Scope = BTreeMap<String, Variable>;

#[derive(Clone)]
pub(super) struct Variable {
    pub(super) root: Root,
    /// `None` if the declaration had an error.
    pub(super) declared: Option<Type>,
    spelling: Box<str>,
    /// `None` if no line declares it.
    span: Option<Span>,
}

/// A name as it is looked up, with ASCII case ignored.
pub(super) fn key(name: &str) -> String {
    name.to_ascii_uppercase()
}

pub(super) fn duplicate(what: &str, name: &Token, earlier: Span) -> Diagnostic {
    Diagnostic::error(Code::DUPLICATE_NAME, format!("there is already a {what} `{}`", name.text))
        .with_related(earlier, "the first one")
        .with_help("rename one of them; letter case does not tell names apart")
        .at(name.span)
}

impl Compiler<'_> {
    /// Declares the variables of every program, in the cells that [`Cell`]'s constants name.
    pub(super) fn predefine(&mut self) {
        let arguments =
            self.settings.arguments.iter().map(|argument| Text::from(argument.as_str()));
        self.image.cells = vec![Value::default(); 3];
        for (name, cell, declared, value) in [
            ("ARGV", Cell::ARGV, text_list(), List::from_iter(arguments).into()),
            ("ERRORCODE", Cell::ERRORCODE, Type::Number, self.blank(&Type::Number)),
            ("ERRORTEXT", Cell::ERRORTEXT, Type::Text, self.blank(&Type::Text)),
        ] {
            self.image.cells[cell.offset as usize] = value;
            self.add_global(name, cell, declared);
        }
    }

    fn add_global(&mut self, name: &str, cell: Cell, declared: Type) {
        let (root, declared) = (Root::Cell(cell), Some(declared));
        self.globals
            .insert(key(name), Variable { root, declared, spelling: name.into(), span: None });
    }

    /// Gives the caller's variables their values, and declares those that the program does not.
    pub(super) fn bind_variables(&mut self) {
        let last_of_each: BTreeMap<_, _> =
            self.settings.variables.iter().map(|binding| (key(&binding.0), binding)).collect();
        for (key, (name, text)) in last_of_each {
            let number = self.image.rules.literal(text);
            if !self.globals.contains_key(&key) {
                let cell = self.fixed_cell(Value::default());
                let declared = if number.is_some() { Type::Number } else { Type::Text };
                self.add_global(name, cell, declared);
            }
            let Variable { root: Root::Cell(cell), declared: Some(declared), span, .. } =
                &self.globals[&key]
            else {
                continue;
            };
            let value = match (declared, number) {
                (Type::Number, Some(number)) => number.into(),
                (Type::Text, _) => Text::from(text.as_str()).into(),
                _ => {
                    let message =
                        format!("`{name}` is a {declared}, so it cannot be set to `{text}`");
                    let error = Diagnostic::error(Code::TYPE, message).with_help(
                        "`--var` sets a TEXT to anything, and a NUMBER to a literal such as -3.5",
                    );
                    self.errors.push(match span {
                        Some(span) => error.at(*span),
                        None => error,
                    });
                    continue;
                }
            };
            self.image.cells[cell.offset as usize] = value;
        }
    }

    /// The value that a variable of this type starts with.
    #[deny(clippy::wildcard_enum_match_arm, reason = "a new type needs an arm")]
    pub(super) fn blank(&self, of: &Type) -> Value {
        match of {
            Type::Number => self.image.rules.integer(0).into(),
            Type::List(_) => List::default().into(),
            Type::Map(element) => Map::new(self.blank(element)).into(),
            Type::Text => Text::default().into(),
            _ => Value::default(),
        }
    }

    /// A new cell that keeps its value: one for each call within a sub-procedure, else a global.
    pub(super) fn lasting_cell(&mut self, of: &Type) -> Cell {
        let value = self.blank(of);
        let Some(locals) = &mut self.body.locals else { return self.fixed_cell(value) };
        locals.push(value);
        Cell { offset: locals.len() as u32 - 1, is_local: true }
    }

    pub(super) fn declare(&mut self, declaration: &Declaration) {
        let cell = self.lasting_cell(declaration.declared.as_ref().unwrap_or(&Type::Text));
        self.declare_at(declaration, Root::Cell(cell));
    }

    pub(super) fn declare_at(&mut self, declaration: &Declaration, root: Root) {
        let name = &declaration.name;
        let scope =
            if self.body.locals.is_some() { &mut self.body.scope } else { &mut self.globals };
        match scope.get(&key(&name.text)).map(|earlier| earlier.span) {
            Some(Some(earlier)) => self.errors.push(duplicate("variable", name, earlier)),
            Some(None) => self.errors.push(
                Diagnostic::error(Code::DUPLICATE_NAME, format!("`{}` is predefined", name.text))
                    .with_help("remove the declaration")
                    .at(name.span),
            ),
            None => {
                let (declared, spelling) = (declaration.declared.clone(), name.text.clone());
                let variable = Variable { root, declared, spelling, span: Some(name.span) };
                scope.insert(key(&name.text), variable);
            }
        }
    }

    pub(super) fn variable(&self, name: &str) -> Option<&Variable> {
        let key = key(name);
        self.body.scope.get(&key).or_else(|| self.globals.get(&key))
    }

    pub(super) fn unknown_variable(&self, name: &str) -> Diagnostic {
        let error = Diagnostic::error(Code::UNKNOWN_VARIABLE, format!("`{name}` is not declared"));
        // One line can hold any number of names, and suggesting takes a while.
        if self.errors.len() > MAX_ERRORS {
            return error;
        }
        let is_number = |text: &str| self.image.rules.literal(text).is_some();
        let is_known = |part: &str| is_number(part) || self.variable(part).is_some();
        if is_number(name.trim_start_matches(['+', '-', '.'])) {
            return error.with_help("a number starts with a digit, or with `-` and a digit");
        }
        let mut pieces = name.split(['+', '-', '*', '/', '%']).filter(|piece| !piece.is_empty());
        if pieces.all(is_known) {
            return error.with_help("an operator needs a space on each side");
        }
        let visible = self.body.scope.values().chain(self.globals.values());
        error
            .with_help(
                "declare it under `DATA:` or with `--var`, or put it in quotes if it is text",
            )
            .suggesting(name, visible.map(|variable| &variable.spelling))
    }
}
