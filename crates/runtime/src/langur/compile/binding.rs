//! Names: reading, declaring and assigning them.

use ifwhere_semantics::langur::{Builtin, Value};
use ifwhere_syntax::langur::{
    Assignment, Declaration, ExprKind, Name, Target, is_builtin, is_reserved,
};
use ifwhere_syntax::{Code, Diagnostic, Span};

use super::Compiler;
use super::scope::Variable;
use crate::langur::ASSIGNMENT_TO_CONSTANT;
use crate::langur::code::{Assign, NULL, Node, Place};

impl Compiler<'_, '_> {
    /// Reads a variable or a built-in. `code` is the error for a name that is neither.
    pub(super) fn name(&mut self, name: &str, span: Span, code: Code) -> Node {
        if let Some(node) = self.scopes.read(name) {
            return node;
        }
        match (Builtin::named(name), name) {
            (Some(builtin), _) => Node::Constant(Value::Builtin(builtin)),
            (_, "_for" | "_while") => self.refuse("loop values", span),
            (_, "_env" | "_file" | "_rev" | "_script") => {
                self.refuse("system variables other than `_args` and `_err`", span)
            }
            _ if is_builtin(name) && (is_reserved(name) || code == Code::UNKNOWN_FUNCTION) => {
                self.refuse_builtin(name, span)
            }
            _ => self.unknown(name, span, code),
        }
    }

    pub(super) fn refuse_builtin(&mut self, name: &str, span: Span) -> Node {
        let message = format!("the built-in `{name}` is not supported");
        self.report(Diagnostic::error(Code::UNSUPPORTED, message).at(span))
    }

    fn unknown(&mut self, name: &str, span: Span, code: Code) -> Node {
        if !self.wants_errors() {
            return NULL;
        }
        let (noun, help) = match name {
            _ if code == Code::UNKNOWN_FUNCTION => ("function", "declare it before it is used"),
            "_err" => ("variable", "`_err` is known only inside `catch { ... }`"),
            _ => {
                ("variable", "declare it with `val` or `var`; a name is known until its block ends")
            }
        };
        let error =
            Diagnostic::error(code, format!("unknown {noun} `{name}`")).at(span).with_help(help);
        // The dot is part of a name, and easily forgotten or added.
        let respelled = name.strip_prefix('.').map_or_else(|| format!(".{name}"), str::to_owned);
        let error = if self.scopes.variable(&respelled).is_some() {
            error.with_help(format!("did you mean `{respelled}`?"))
        } else {
            let builtins = Builtin::all_names().filter(|_| code == Code::UNKNOWN_FUNCTION);
            let words = builtins.chain(["true", "false", "null"]).map(|word| word as &str);
            // A dot alone does not make `.a` close to `.b`.
            let known = self
                .scopes
                .names()
                .chain(words)
                .filter(|_| name.len() > 2 || !name.starts_with('.'));
            error.suggesting(name, known)
        };
        self.report(error)
    }

    /// Gives a new variable a slot. `_` gets one too, but no name.
    pub(super) fn declare(&mut self, name: &Name, is_mutable: bool) -> usize {
        let slot = self.scopes.new_slot();
        let Name { text, span, .. } = name;
        if text == "_" {
            return slot;
        }
        let error = |message| Diagnostic::error(Code::DUPLICATE_NAME, message).at(*span);
        if let Some(first) =
            self.scopes.insert(text, Variable { slot, is_mutable, declared: *span })
        {
            self.report(
                error(format!("`{text}` is already declared in this scope"))
                    .with_related(first.declared, "first declared here")
                    .with_help("choose another name, or assign to a `var`"),
            );
        } else if is_reserved(text) {
            self.report(
                error(format!("`{text}` is the name of a built-in"))
                    .with_help("choose another name"),
            );
        }
        slot
    }

    pub(super) fn declaration(&mut self, declaration: &Declaration, span: Span) -> Node {
        let Declaration { mutable, names, values, .. } = declaration;
        // The values come first, because they still see what the new names will hide.
        let mut compiled = Vec::new();
        for (at, value) in values.iter().enumerate() {
            compiled.push(match &value.kind {
                ExprKind::Function(function) if values.len() == names.len() => {
                    self.function(function, Some(&names[at]), value.span)
                }
                _ => self.operand(value),
            });
        }
        if values.is_empty() {
            compiled.resize_with(names.len(), || NULL);
        }
        let place = |name| Place { slot: self.declare(name, *mutable), indexes: [].into(), span };
        let places = names.iter().map(place).collect();
        self.assign(Assign { places, values: compiled.into(), declares: true, span })
    }

    pub(super) fn assignment(&mut self, assignment: &Assignment, span: Span) -> Node {
        let Assignment { targets, infix, values, .. } = assignment;
        if let (Some(infix), [target], [value]) = (infix, &targets[..], &values[..]) {
            let place = self.place(target);
            let operand = self.operand(value);
            return Node::Update(Box::new((place, self.link(*infix, operand, span))));
        }
        let values = values.iter().map(|value| self.operand(value)).collect();
        let places = targets.iter().map(|target| self.place(target)).collect();
        self.assign(Assign { places, values, declares: false, span })
    }

    fn assign(&self, mut assign: Assign) -> Node {
        match (&assign.places[..], &mut assign.values[..]) {
            ([place], [value]) if place.indexes.is_empty() && self.takes_shortcuts() => {
                Node::Store(place.slot, Box::new(std::mem::replace(value, NULL)))
            }
            _ => Node::Assign(Box::new(assign)),
        }
    }

    fn place(&mut self, Target { name, indexes, .. }: &Target) -> Place {
        let slot = self.assignable(name).unwrap_or_else(|| self.scopes.new_slot());
        let span = indexes.last().map_or(name.span, |last| name.span.to(last.span));
        Place { slot, indexes: indexes.iter().map(|index| self.operand(index)).collect(), span }
    }

    /// The slot of a variable that may be assigned to. For any other name but `_`, reports why not.
    fn assignable(&mut self, Name { text, span, .. }: &Name) -> Option<usize> {
        let error = |why: &str| {
            Diagnostic::error(ASSIGNMENT_TO_CONSTANT, format!("cannot assign to `{text}`, {why}"))
                .at(*span)
        };
        let error = match self.scopes.variable(text) {
            Some((variable, true)) if variable.is_mutable => return Some(variable.slot),
            Some((variable, _)) if !variable.is_mutable => error("which is a constant")
                .with_related(variable.declared, "declared here")
                .with_help("only a variable declared with `var` can change"),
            Some((variable, _)) => error("which is outside this function")
                .with_related(variable.declared, "declared here")
                .with_help("a function has a copy of an outer value; return the new value instead"),
            None if text == "_" => return None,
            None if self.scopes.is_given(text) => error("which is given from outside the script")
                .with_help("copy it to a variable declared with `var`"),
            None if Builtin::named(text).is_some() => error("which is a built-in"),
            None => {
                self.name(text, *span, Code::UNKNOWN_VARIABLE);
                return None;
            }
        };
        self.report(error);
        None
    }
}
