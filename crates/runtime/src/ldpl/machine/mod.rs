//! Runs instructions.

mod explain;
mod files;
mod input;
mod memory;

use std::borrow::Cow;

use ifwhere_semantics::ldpl::{Number, Rules, Text, Value};
use ifwhere_syntax::{Diagnostic, Span};
use jiff::Timestamp;

use super::code::{Cell, Change, Image, Op, Place, WholeTest};
use super::failure;
use crate::context::{Context, Executable};
use files::OpenFile;
use memory::Memory;

pub(super) struct Machine<'a, 'b> {
    pub(super) rules: Rules,
    pub(super) memory: Memory,
    pub(super) context: &'a mut Context<'b>,
    pub(super) random: fastrand::Rng,
    pub(super) started: Timestamp,
    open_file: Option<OpenFile<'b>>,
    /// The built-in statement being run, for its warnings.
    statement: Span,
}

impl Executable for Image {
    fn run(&self, context: &mut Context<'_>) -> Result<(), Diagnostic> {
        let mut machine = Machine {
            rules: self.rules,
            memory: Memory::new(self.cells.clone()),
            random: fastrand::Rng::with_seed(context.host.random_seed()),
            started: context.host.now().timestamp(),
            context,
            open_file: None,
            statement: Span::default(),
        };
        let mut next = 0;
        machine.execute(self, &mut next).map_err(|error| error.at(self.spans[next - 1]))
    }
}

impl Machine<'_, '_> {
    /// Runs to the end. After a failure, `next` is just past the instruction at fault.
    ///
    /// Only what tight loops are made of is handled here, which keeps this loop in registers.
    #[inline(always)]
    fn execute(&mut self, image: &Image, next: &mut usize) -> Result<(), Diagnostic> {
        let (rules, ops) = (self.rules, image.ops.as_slice());
        while let Some(op) = ops.get(*next) {
            *next += 1;
            match *op {
                Op::Copy { from, into } => self.memory[into] = self.memory[from].clone(),
                Op::Compute { operator, left, right, into }
                    if self.memory.compute_in_place(operator, [left, right, into]) => {}
                Op::Test { relation, left, right, when, to } => {
                    if rules.compare(relation, &self.memory[left], &self.memory[right]) == when {
                        *next = to.0 as usize;
                    }
                }
                Op::Jump(to) => *next = to.0 as usize,
                Op::Step(to) => {
                    self.context.budget.spend(1)?;
                    *next = to.0 as usize;
                }
                _ => *next = self.execute_other(image, op, *next)?,
            }
        }
        Ok(())
    }

    /// Runs one of the remaining instructions, and says which comes after it.
    #[inline(never)]
    fn execute_other(&mut self, image: &Image, op: &Op, next: usize) -> Result<usize, Diagnostic> {
        let end = image.ops.len();
        match op {
            Op::Compute { operator, left, right, into } => {
                let (left, right) = (self.memory.number(*left), self.memory.number(*right));
                let result = self.rules.apply(*operator, left, right).map_err(failure)?;
                self.memory.set_new(*into, result.into())?;
            }
            Op::TestWhole { test, when, to } if self.test_whole(test)? == *when => {
                return Ok(to.0 as usize);
            }
            Op::TestWhole { .. } => {}
            Op::Load { from, into } => {
                let value = self.load(from)?;
                self.memory[*into] = value;
            }
            Op::Store { from, into } => {
                let value = std::mem::take(&mut self.memory[*from]);
                *self.memory.find(into)? = value;
            }
            Op::Apply { function, inputs, into } => {
                self.statement = image.spans[next - 1];
                let value = function(self, **inputs)?;
                self.memory.set_new(*into, value)?;
            }
            Op::Join { parts, into } => {
                let mut joined = Text::default();
                for part in parts {
                    joined.append(&self.spell(*part, Rules::to_text)).map_err(failure)?;
                }
                self.memory.set_new(*into, joined.into())?;
            }
            Op::Display(parts) => {
                for part in parts {
                    self.context.print(&self.spell(*part, Rules::display))?;
                }
            }
            Op::Size { container, into } => {
                let size = match self.memory.find(container)? {
                    Value::List(list) => list.elements().len(),
                    Value::Map(map) => map.key_count(),
                    _ => unreachable!("checked to be a container"),
                };
                self.memory[*into] = self.count(size);
            }
            Op::Keys { map, into } => {
                let Value::Map(map) = self.memory.find(map)? else {
                    unreachable!("checked to be a map")
                };
                let keys = map.keys();
                self.memory.reserve(size_of_val(keys.elements()))?;
                self.memory[*into] = keys.into();
            }
            Op::Change(change, place) => self.change(*change, place)?,
            Op::Call { procedure, arguments } => {
                let procedure = &image.procedures[*procedure as usize];
                self.context.budget.spend(1)?;
                self.memory.enter(arguments, &procedure.locals, next)?;
                return Ok(procedure.entry);
            }
            Op::Return => return Ok(self.memory.leave().unwrap_or(end)),
            Op::Exit => return Ok(end),
            Op::Yield(cell) => {
                self.context.outcome.value = Some(self.spell(*cell, Rules::display).into_owned());
            }
            Op::Probe(part, probe) => self.report(*part, probe)?,
            Op::Copy { .. } | Op::Test { .. } | Op::Jump(_) | Op::Step(_) => {
                unreachable!("the main loop runs these")
            }
        }
        Ok(next)
    }

    fn load(&mut self, place: &Place) -> Result<Value, Diagnostic> {
        let bytes = match self.memory.find(place)? {
            scalar @ (Value::Number(_) | Value::Text(_)) => return Ok(scalar.clone()),
            container => container.footprint(),
        };
        self.memory.reserve(bytes)?;
        self.memory.find(place).cloned()
    }

    fn test_whole(&mut self, test: &WholeTest) -> Result<bool, Diagnostic> {
        let (left, right) = (self.memory.refer_to(&test.left)?, self.memory.refer_to(&test.right)?);
        let values = self.memory.peek(&left).zip(self.memory.peek(&right));
        Ok(values.is_some_and(|(left, right)| match test.relation {
            Some(relation) => self.rules.compare(relation, left, right),
            None => self.rules.contains(right, left),
        }))
    }

    fn change(&mut self, change: Change, place: &Place) -> Result<(), Diagnostic> {
        let input = match change {
            Change::Push(cell) | Change::Remove(cell) | Change::Append(cell) => {
                self.memory[cell].clone()
            }
            Change::Pop => Value::default(),
        };
        let mut growth = 0;
        match (change, self.memory.find(place)?, input) {
            (Change::Push(_), Value::List(list), element) => {
                growth = size_of::<Value>() + element.footprint();
                list.push(element);
            }
            (Change::Pop, Value::List(list), _) => list.pop(),
            (Change::Remove(_), Value::List(list), Value::Number(index)) => list.remove(&index),
            (Change::Append(_), Value::Text(text), Value::Text(tail)) => {
                let before = text.footprint();
                text.append(tail.as_str()).map_err(failure)?;
                growth = text.footprint() - before;
            }
            _ => unreachable!("checked to suit the change"),
        }
        self.memory.reserve(growth)
    }

    /// A scalar as text, with a number written by `write`.
    fn spell(&self, cell: Cell, write: fn(Rules, &Number) -> String) -> Cow<'_, str> {
        match &self.memory[cell] {
            Value::Number(number) => write(self.rules, number).into(),
            _ => self.str(cell).into(),
        }
    }

    pub(super) fn str(&self, cell: Cell) -> &str {
        self.memory.text(cell).as_str()
    }

    pub(super) fn count(&self, count: usize) -> Value {
        self.rules.integer(count as i64).into()
    }

    /// Sets `ERRORCODE` and `ERRORTEXT`.
    pub(super) fn set_status(&mut self, problem: Option<&str>) -> Result<(), Diagnostic> {
        self.memory[Cell::ERRORCODE] = self.count(problem.is_some().into());
        self.memory.set_new(Cell::ERRORTEXT, Text::from(problem.unwrap_or_default()).into())
    }
}
