//! `WHILE`, `FOR` and `FOR EACH`, with `BREAK` and `CONTINUE`.

use ifwhere_semantics::ldpl::Relation;
use ifwhere_syntax::ldpl::{Atom, Count, Loop, LoopHead, Operand, Type};
use ifwhere_syntax::{Code, Diagnostic, Span};

use super::Compiler;
use super::operand::Typed;
use crate::ldpl::code::{Cell, Label, Op};
use crate::ldpl::text_list;
use crate::trace::Way;

/// The ways out of a pass of a loop.
#[derive(Clone, Copy)]
pub(super) struct Exits {
    pub(super) next_pass: Label,
    pub(super) done: Label,
}

/// What a loop does between one pass and the test for the next.
enum Advance<'a> {
    Nothing,
    Count(&'a Count),
    Position(Cell),
}

impl<'a> Compiler<'a> {
    pub(super) fn repeat(&mut self, repeated: &'a Loop, span: Span) {
        let (test, exits) = (self.label(), Exits { next_pass: self.label(), done: self.label() });
        let advance = self.loop_head(repeated, test, exits.done, span);
        self.body.loops.push(exits);
        self.block(&repeated.body);
        self.body.loops.pop();
        self.place_label(exits.next_pass);
        if let Some(advance) = advance {
            self.advance(advance, span);
        }
        self.emit(Op::Step(test), span);
        self.place_label(exits.done);
    }

    /// Prepares a loop, then places `test` before the code that starts each pass.
    #[deny(clippy::wildcard_enum_match_arm, reason = "a new kind of loop needs an arm")]
    fn loop_head(
        &mut self,
        repeated: &'a Loop,
        test: Label,
        done: Label,
        span: Span,
    ) -> Option<Advance<'a>> {
        self.place_label(test);
        match repeated.head.as_ref()? {
            LoopHead::Forever => Some(Advance::Nothing),
            LoopHead::While(condition) => {
                let ways = [Way::Into("loop body", repeated.keyword), Way::Past];
                self.decision(condition, ways, done);
                Some(Advance::Nothing)
            }
            LoopHead::Count(count) => {
                self.count(count, test, done, span).map(|()| Advance::Count(count))
            }
            LoopHead::Each(variable, container) => {
                self.each(variable, container, test, done).map(Advance::Position)
            }
            _ => self.unsupported(span),
        }
    }

    fn advance(&mut self, advance: Advance<'_>, span: Span) -> Option<()> {
        let (counter, step) = match advance {
            Advance::Nothing => return Some(()),
            Advance::Count(count) => (self.operand(&count.variable)?, self.step(count, span)?),
            Advance::Position(cell) => {
                (Typed::cell(cell, Type::Number, span), self.integer_constant(1))
            }
        };
        self.add_to(&counter, step, span);
        Some(())
    }

    fn jump_unless(&mut self, left: Cell, relation: Relation, right: Cell, to: Label, span: Span) {
        self.emit(Op::Test { relation, left, right, when: false, to }, span);
    }

    fn count(&mut self, count: &Count, test: Label, done: Label, span: Span) -> Option<()> {
        let variable = self.target_of(&count.variable, &Type::Number);
        let start = self.read_as(&count.start, &Type::Number);
        if let (Some(variable), Some(from)) = (&variable, start) {
            self.assign(variable, span, |into| Op::Copy { from, into });
        }
        self.place_label(test);
        let (end, step) = (self.read_as(&count.end, &Type::Number), self.step(count, span));
        let (end, step) = (end?, step?);
        let counter =
            variable.and(start).and_then(|_| self.read_as(&count.variable, &Type::Number))?;
        let [upwards, downwards] = match count.inclusive {
            true => [Relation::LessOrEqual, Relation::GreaterOrEqual],
            false => [Relation::Less, Relation::Greater],
        };
        if let Some(Operand { head: Atom::Number(step), .. }) = &count.step
            && !step.text.starts_with('-')
        {
            self.jump_unless(counter, upwards, end, done, span);
            return Some(());
        }
        let (rising, pass, zero) = (self.label(), self.label(), self.integer_constant(0));
        self.jump_unless(step, Relation::Less, zero, rising, span);
        self.jump_unless(counter, downwards, end, done, span);
        self.emit(Op::Jump(pass), span);
        self.place_label(rising);
        self.jump_unless(counter, upwards, end, done, span);
        self.place_label(pass);
        Some(())
    }

    /// Reads the step, which like the bounds may change from pass to pass.
    fn step(&mut self, count: &Count, span: Span) -> Option<Cell> {
        if let Some(step) = &count.step {
            return self.read_as(step, &Type::Number);
        }
        let [up, down] = [1, -1].map(|step| self.integer_constant(step));
        if count.inclusive {
            return Some(up);
        }
        let start = self.read_as(&count.start, &Type::Number)?;
        let end = self.read_as(&count.end, &Type::Number)?;
        let (into, chosen) = (self.temporary(), self.label());
        self.emit(Op::Copy { from: up, into }, span);
        self.jump_unless(start, Relation::Greater, end, chosen, span);
        self.emit(Op::Copy { from: down, into }, span);
        self.place_label(chosen);
        Some(into)
    }

    /// Starts a `FOR EACH`, and gives the cell that counts its passes.
    ///
    /// It visits the positions that a list had at the start and still has, or a map's first keys.
    fn each(
        &mut self,
        variable: &Operand,
        container: &Operand,
        test: Label,
        done: Label,
    ) -> Option<Cell> {
        let (target, container) = (self.target(variable), self.container(container));
        let mut container = container?;
        let span = container.span;
        let is_map = matches!(container.of, Type::Map(_));
        let target = target?;
        let wants_keys = is_map && target.of == Type::Text;
        if !wants_keys {
            self.require(target, container.of.element()?)?;
        }
        // The body may change the variables that chose the container.
        for key in &mut container.place.keys {
            let into = self.lasting_cell(&Type::Text);
            self.emit(Op::Copy { from: std::mem::replace(key, into), into }, span);
        }
        let mut list = container.clone();
        if is_map {
            let keys = text_list();
            let into = self.lasting_cell(&keys);
            self.emit(Op::Keys { map: Box::new(list.place), into }, span);
            list = Typed::cell(into, keys, span);
        }
        let [position, first_size] = [(); 2].map(|()| self.lasting_cell(&Type::Number));
        let (zero, size) = (self.integer_constant(0), self.temporary());
        let measure = |into| Op::Size { container: Box::new(list.place.clone()), into };
        self.emit(Op::Copy { from: zero, into: position }, span);
        self.emit(measure(first_size), span);

        // A `GOTO` into the body skips all that, and leaves by the first test.
        self.place_label(test);
        self.jump_unless(position, Relation::Less, first_size, done, span);
        self.emit(measure(size), span);
        self.jump_unless(position, Relation::Less, size, done, span);
        let mut item = list.element(position);
        if is_map && !wants_keys {
            item = container.element(self.read(&item));
        }
        let target = self.target(variable)?;
        self.assign_copy(&target, item);
        Some(position)
    }

    pub(super) fn leave_pass(&mut self, word: &str, span: Span, exit: fn(&Exits) -> Label) {
        match self.body.loops.last().map(exit) {
            Some(to) => self.emit(Op::Jump(to), span),
            None => self.errors.push(
                Diagnostic::error(Code::MISPLACED, format!("`{word}` is outside any loop"))
                    .with_help("`RETURN` leaves a sub-procedure, and `EXIT` ends the program")
                    .at(span),
            ),
        }
    }
}
