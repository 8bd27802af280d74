//! Operands: their types, and the code that reads, converts and sets them.

use ifwhere_semantics::ldpl::Text;
use ifwhere_syntax::ldpl::{Atom, Operand, Type};
use ifwhere_syntax::{Code, Diagnostic, Span};

use super::Compiler;
use crate::ldpl::builtins::{Function, TO_NUMBER, TO_TEXT};
use crate::ldpl::code::{Cell, Op, Place};

/// An operand that has been checked, and whose indexes have been computed.
#[derive(Clone)]
pub(super) struct Typed {
    pub(super) place: Place,
    pub(super) of: Type,
    pub(super) is_literal: bool,
    pub(super) span: Span,
}

impl Typed {
    pub(super) fn cell(cell: Cell, of: Type, span: Span) -> Self {
        Self { place: cell.into(), of, is_literal: false, span }
    }

    pub(super) fn is_scalar(&self) -> bool {
        self.of.element().is_none()
    }

    /// The element under a key that suits this container.
    pub(super) fn element(self, key: Cell) -> Self {
        let keys = self.place.keys.iter().copied().chain([key]).collect();
        let of = self.of.element().cloned().unwrap_or(self.of);
        Self { place: Place { root: self.place.root, keys }, of, ..self }
    }
}

type Indexes<'a> = std::slice::Iter<'a, Atom>;

impl Compiler<'_> {
    pub(super) fn operand(&mut self, operand: &Operand) -> Option<Typed> {
        let mut typed = Typed { span: operand.span, ..self.atom(&operand.head)? };
        let mut indexes = operand.indexes.iter();
        while indexes.len() > 0 {
            typed = self.index(typed, &mut indexes)?;
        }
        Some(typed)
    }

    #[deny(clippy::wildcard_enum_match_arm, reason = "a new kind of operand needs an arm")]
    fn atom(&mut self, atom: &Atom) -> Option<Typed> {
        let literal =
            |cell, of, span| Some(Typed { is_literal: true, ..Typed::cell(cell, of, span) });
        match atom {
            Atom::Text(text) => literal(self.text_constant(&text.text), Type::Text, text.span),
            Atom::Number(number) => match self.image.rules.literal(&number.text) {
                Some(value) => {
                    literal(self.constant(&number.text, value.into()), Type::Number, number.span)
                }
                None => self
                    .fail(Diagnostic::error(Code::LIMIT, "this number is too large"), number.span),
            },
            Atom::Name(name) => {
                if let Some(variable) = self.variable(&name.text) {
                    let place = Place { root: variable.root, keys: Box::default() };
                    let of = variable.declared.clone()?;
                    return Some(Typed { place, of, is_literal: false, span: name.span });
                }
                match Text::named(&name.text) {
                    Some(text) => literal(self.text_constant(text.as_str()), Type::Text, name.span),
                    None => self.fail(self.unknown_variable(&name.text), name.span),
                }
            }
            _ => self.unsupported(Span::default()),
        }
    }

    /// Applies the next index. One that is a container first takes the indexes that it needs.
    fn index(&mut self, container: Typed, indexes: &mut Indexes<'_>) -> Option<Typed> {
        let key_type = match container.of {
            Type::List(_) => Type::Number,
            Type::Map(_) => Type::Text,
            _ => {
                let message =
                    format!("this has too many indexes: a {} has no elements", container.of);
                let help = "only a LIST or a MAP takes `:`; for text, use `GET CHARACTER AT`";
                return self
                    .fail(Diagnostic::error(Code::TYPE, message).with_help(help), container.span);
            }
        };
        let mut key = self.atom(indexes.next()?)?;
        while !key.is_scalar() && indexes.len() > 0 {
            key = self.index(key, indexes)?;
        }
        let key = self.converted(key, &key_type)?;
        Some(container.element(key))
    }

    /// Reports that an operand is not what is `wanted`.
    pub(super) fn mismatch<T>(&mut self, found: &Typed, wanted: &str) -> Option<T> {
        let error =
            Diagnostic::error(Code::TYPE, format!("expected {wanted}, found a {}", found.of));
        let help = if wanted.contains("LIST") || wanted.contains("MAP") {
            "check how it is declared"
        } else if found.is_scalar() {
            "`STORE` converts between NUMBER and TEXT"
        } else {
            "name one element, as in `name:0`"
        };
        self.fail(error.with_help(help), found.span)
    }

    pub(super) fn require(&mut self, found: Typed, wanted: &Type) -> Option<Typed> {
        if found.of == *wanted {
            Some(found)
        } else {
            self.mismatch(&found, &format!("a {wanted}"))
        }
    }

    pub(super) fn require_scalar(&mut self, found: Typed) -> Option<Typed> {
        if found.is_scalar() { Some(found) } else { self.mismatch(&found, "a NUMBER or a TEXT") }
    }

    pub(super) fn require_variable(&mut self, found: Typed) -> Option<Typed> {
        if !found.is_literal {
            return Some(found);
        }
        self.fail(Diagnostic::error(Code::TYPE, "expected a variable, found a literal"), found.span)
    }

    /// An operand that can be set.
    pub(super) fn target(&mut self, operand: &Operand) -> Option<Typed> {
        self.operand(operand).and_then(|found| self.require_variable(found))
    }

    pub(super) fn target_of(&mut self, operand: &Operand, wanted: &Type) -> Option<Typed> {
        self.target(operand).and_then(|found| self.require(found, wanted))
    }

    /// The cell that holds an operand's value.
    pub(super) fn read(&mut self, operand: &Typed) -> Cell {
        operand.place.as_cell().unwrap_or_else(|| {
            let into = self.temporary();
            self.emit(Op::Load { from: Box::new(operand.place.clone()), into }, operand.span);
            into
        })
    }

    /// Reads an operand that must have exactly this type.
    pub(super) fn read_as(&mut self, operand: &Operand, wanted: &Type) -> Option<Cell> {
        let found = self.operand(operand)?;
        self.require(found, wanted).map(|found| self.read(&found))
    }

    /// Reads a number or a text, whichever it is.
    pub(super) fn read_scalar(&mut self, operand: &Operand) -> Option<Cell> {
        let found = self.operand(operand)?;
        self.require_scalar(found).map(|found| self.read(&found))
    }

    /// Reads a scalar, and converts it if it is not of the scalar type `wanted`.
    pub(super) fn converted(&mut self, operand: Typed, wanted: &Type) -> Option<Cell> {
        let operand = self.require_scalar(operand)?;
        let cell = self.read(&operand);
        if operand.of == *wanted {
            return Some(cell);
        }
        let into = self.temporary();
        let function = if *wanted == Type::Text { TO_TEXT } else { TO_NUMBER };
        self.emit(apply(function, &[cell], into), operand.span);
        Some(into)
    }

    /// Sets `target` through the instruction that `make` gives for a cell to put its result in.
    pub(super) fn assign(&mut self, target: &Typed, span: Span, make: impl FnOnce(Cell) -> Op) {
        if let Some(cell) = target.place.as_cell() {
            return self.emit(make(cell), span);
        }
        let from = self.temporary();
        self.emit(make(from), span);
        self.emit(Op::Store { from, into: Box::new(target.place.clone()) }, target.span);
    }

    /// Sets `target` to a copy of all of `original`.
    pub(super) fn assign_copy(&mut self, target: &Typed, original: Typed) {
        self.assign(target, original.span, |into| Op::Load {
            from: Box::new(original.place),
            into,
        });
    }
}

pub(super) fn apply(function: Function, inputs: &[Cell], into: Cell) -> Op {
    let inputs = Box::new(std::array::from_fn(|position| *inputs.get(position).unwrap_or(&into)));
    Op::Apply { function, inputs, into }
}
