//! The built-in statements that are a pattern of words and operands.

use ifwhere_semantics::ldpl::{Operator, Rules};
use ifwhere_syntax::ldpl::{Command, Operand, Type, Verb};
use ifwhere_syntax::{Code, Diagnostic, Span};

use super::operand::{Typed, apply};
use super::{Compiler, check_all};
use crate::ldpl::builtins::{ACCEPT_NUMBER, ACCEPT_TEXT, Input, TEXT_LENGTH, builtin};
use crate::ldpl::code::{Cell, Change, Op};
use crate::ldpl::text_list;

impl Compiler<'_> {
    pub(super) fn command(&mut self, command: &Command, span: Span) -> Option<()> {
        let (verb, inputs) = (command.verb, &*command.inputs);
        let Some(target) = &command.target else {
            return match verb {
                Verb::Display | Verb::Print => self.display(inputs, verb == Verb::Print, span),
                _ => self.built_in(verb, inputs, None, span),
            };
        };
        match (verb, inputs) {
            (Verb::Store, [value]) => self.store(value, target),
            (Verb::StoreQuote | Verb::StoreTrimmedQuote, [text]) => {
                self.target_of(target, &Type::Text).and_then(|_| self.store(text, target))
            }
            (Verb::Add, [a, b]) => self.binary(Operator::Add, [a, b], target, span),
            (Verb::Subtract, [a, b]) => self.binary(Operator::Subtract, [b, a], target, span),
            (Verb::Multiply, [a, b]) => self.binary(Operator::Multiply, [a, b], target, span),
            (Verb::Divide, [a, b]) => self.binary(Operator::Divide, [a, b], target, span),
            (Verb::Modulo, [a, b]) => self.binary(Operator::Modulo, [a, b], target, span),
            (Verb::Raise, [a, b]) => self.binary(Operator::Power, [a, b], target, span),
            (Verb::Increment, []) => self.increase(target, 1, span),
            (Verb::Decrement, []) => self.increase(target, -1, span),
            (Verb::Floor | Verb::Ceil, []) => {
                self.built_in(verb, std::slice::from_ref(target), Some(target), span)
            }
            (Verb::Accept, []) => self.accept(target, span),
            (Verb::Join, parts) => self.join(parts, target, span),
            (Verb::Length | Verb::KeyCount | Verb::Keys, [whole]) => {
                self.inspect(verb, whole, target, span)
            }
            (Verb::Push, [element]) => self.push(element, target, span),
            (Verb::DeleteLast, []) => {
                self.list(target).map(|list| self.change(Change::Pop, list, span))
            }
            (Verb::Remove, [index]) => {
                let (index, list) = (self.read_as(index, &Type::Number), self.list(target));
                self.change(Change::Remove(index?), list?, span);
                Some(())
            }
            (Verb::Clear, []) => {
                let container = self.container(target)?;
                let from = self.blank_constant(&container.of);
                self.assign(&container, span, |into| Op::Copy { from, into });
                Some(())
            }
            (Verb::Copy, [original]) => {
                let (original, target) = (self.container(original), self.container(target));
                let original = original?;
                self.require(target?, &original.of)
                    .map(|target| self.assign_copy(&target, original))
            }
            _ => self.built_in(verb, inputs, Some(target), span),
        }
    }

    /// A statement from the table of [`builtin`]s.
    fn built_in(
        &mut self,
        verb: Verb,
        inputs: &[Operand],
        target: Option<&Operand>,
        span: Span,
    ) -> Option<()> {
        let builtin = builtin(verb).or_else(|| self.unsupported(span))?;
        let inputs = inputs.iter().zip(builtin.inputs);
        let inputs = check_all(inputs.map(|(input, kind)| self.input(input, *kind)));
        let target = match target.zip(builtin.result) {
            Some((target, result)) => self.target_of(target, &result)?,
            None => Typed::cell(self.temporary(), Type::Text, span),
        };
        let inputs = inputs?;
        self.assign(&target, span, |into| apply(builtin.function, &inputs, into));
        Some(())
    }

    fn input(&mut self, operand: &Operand, kind: Input) -> Option<Cell> {
        match kind {
            Input::Number => self.read_as(operand, &Type::Number),
            Input::NumberVariable => {
                self.target_of(operand, &Type::Number).map(|found| self.read(&found))
            }
            Input::Text => self.read_as(operand, &Type::Text),
            Input::Wording if self.image.rules == Rules::V4 => self.read_as(operand, &Type::Text),
            Input::Wording | Input::Scalar => {
                self.operand(operand).and_then(|found| self.converted(found, &Type::Text))
            }
        }
    }

    fn scalars(&mut self, operands: &[Operand]) -> Option<Vec<Cell>> {
        check_all(operands.iter().map(|operand| self.read_scalar(operand)))
    }

    fn display(&mut self, operands: &[Operand], ends_line: bool, span: Span) -> Option<()> {
        // What stands before an element is printed even if the element turns out not to exist.
        let mut is_sound = true;
        for run in operands.chunk_by(|_, next| next.indexes.is_empty()) {
            match self.scalars(run) {
                Some(parts) => self.emit(Op::Display(parts.into()), span),
                None => is_sound = false,
            }
        }
        if ends_line {
            let line_end = self.text_constant("\n");
            self.emit(Op::Display(Box::new([line_end])), span);
        }
        is_sound.then_some(())
    }

    fn store(&mut self, value: &Operand, target: &Operand) -> Option<()> {
        let value = self.operand(value);
        let target = self.target(target);
        let (value, target) = (value?, target?);
        if !value.is_scalar() && value.of == target.of {
            let error = Diagnostic::error(Code::TYPE, format!("a {} cannot be stored", value.of));
            return self.fail(error.with_help("write `COPY original TO container`"), value.span);
        }
        let target = self.require_scalar(target)?;
        let from = self.converted(value, &target.of)?;
        self.assign(&target, target.span, |into| Op::Copy { from, into });
        Some(())
    }

    fn binary(
        &mut self,
        operator: Operator,
        operands: [&Operand; 2],
        target: &Operand,
        span: Span,
    ) -> Option<()> {
        let [left, right] = operands.map(|operand| self.read_as(operand, &Type::Number));
        let target = self.target_of(target, &Type::Number)?;
        let (left, right) = (left?, right?);
        self.assign(&target, span, |into| Op::Compute { operator, left, right, into });
        Some(())
    }

    fn increase(&mut self, target: &Operand, by: i64, span: Span) -> Option<()> {
        let (target, by) = (self.target_of(target, &Type::Number)?, self.integer_constant(by));
        self.add_to(&target, by, span);
        Some(())
    }

    pub(super) fn add_to(&mut self, target: &Typed, right: Cell, span: Span) {
        let left = self.read(target);
        self.assign(target, span, |into| Op::Compute {
            operator: Operator::Add,
            left,
            right,
            into,
        });
    }

    fn accept(&mut self, target: &Operand, span: Span) -> Option<()> {
        let target = self.target(target).and_then(|found| self.require_scalar(found))?;
        let function = if target.of == Type::Number { ACCEPT_NUMBER } else { ACCEPT_TEXT };
        self.assign(&target, span, |into| apply(function, &[], into));
        Some(())
    }

    fn join(&mut self, parts: &[Operand], target: &Operand, span: Span) -> Option<()> {
        // Adding to a text in place keeps a loop that builds one from taking quadratic time.
        let spelling = |operand: &Operand| &self.source.text()[operand.span.range()];
        let extends = !self.settings.plain && parts.first().map(spelling) == Some(spelling(target));
        let parts = self.scalars(&parts[usize::from(extends)..]);
        let target = self.target_of(target, &Type::Text)?;
        let parts = parts?.into();
        if extends {
            let into = self.temporary();
            self.emit(Op::Join { parts, into }, span);
            self.change(Change::Append(into), target, span);
        } else {
            self.assign(&target, span, |into| Op::Join { parts, into });
        }
        Some(())
    }

    /// `GET LENGTH OF`, `GET KEY COUNT OF` and `GET KEYS OF`.
    fn inspect(&mut self, verb: Verb, whole: &Operand, target: &Operand, span: Span) -> Option<()> {
        let result = if verb == Verb::Keys { text_list() } else { Type::Number };
        let (whole, target) = (self.operand(whole), self.target_of(target, &result));
        let whole = whole?;
        match (verb, &whole.of) {
            (Verb::Length, Type::Text) => {
                let text = self.read(&whole);
                self.assign(&target?, span, |into| apply(TEXT_LENGTH, &[text], into));
            }
            (Verb::Length, Type::List(_)) | (Verb::KeyCount, Type::Map(_)) => {
                let container = Box::new(whole.place);
                self.assign(&target?, span, |into| Op::Size { container, into });
            }
            (Verb::Keys, Type::Map(_)) => {
                self.assign(&target?, span, |into| Op::Keys { map: Box::new(whole.place), into });
            }
            (Verb::Length, Type::Map(_)) => {
                let error = Diagnostic::error(Code::TYPE, format!("a {} has no length", whole.of));
                return self.fail(error.with_help("write `GET KEY COUNT OF`"), whole.span);
            }
            (Verb::Length, _) => return self.mismatch(&whole, "a TEXT or a LIST"),
            _ => return self.mismatch(&whole, "a MAP"),
        }
        Some(())
    }

    fn push(&mut self, element: &Operand, list: &Operand, span: Span) -> Option<()> {
        let Some(list) = self.list(list) else {
            // The element may have an error of its own.
            if !element.is_word("LIST") && !element.is_word("MAP") {
                self.operand(element);
            }
            return None;
        };
        let wanted = list.of.element()?;
        let keyword = match wanted {
            Type::List(_) => "LIST",
            Type::Map(_) => "MAP",
            _ => "",
        };
        let cell = if element.is_word(keyword) {
            self.blank_constant(wanted)
        } else if keyword.is_empty() {
            self.read_as(element, wanted)?
        } else {
            let message = format!("only an empty {keyword} can be pushed to a {}", list.of);
            let help = format!("write `PUSH {keyword} TO`, then `COPY` into the new element");
            return self.fail(Diagnostic::error(Code::TYPE, message).with_help(help), element.span);
        };
        self.change(Change::Push(cell), list, span);
        Some(())
    }

    fn change(&mut self, change: Change, target: Typed, span: Span) {
        self.emit(Op::Change(change, Box::new(target.place)), span);
    }

    fn list(&mut self, operand: &Operand) -> Option<Typed> {
        let found = self.operand(operand)?;
        if matches!(found.of, Type::List(_)) {
            Some(found)
        } else {
            self.mismatch(&found, "a LIST")
        }
    }

    pub(super) fn container(&mut self, operand: &Operand) -> Option<Typed> {
        let found = self.operand(operand)?;
        if found.is_scalar() { self.mismatch(&found, "a LIST or a MAP") } else { Some(found) }
    }
}
