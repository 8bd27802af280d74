//! Walks compiled code.

mod assign;
mod call;
mod exception;
mod flow;
mod literal;
mod operator;

use std::collections::VecDeque;

use ifwhere_semantics::langur::{Arithmetic, Regex, Value};
use ifwhere_syntax::{Diagnostic, Span};

use self::exception::Raised;
use super::code::{Link, Node, OWN_SLOT, Program, Purpose};
use crate::context::Context;
use crate::trace::PartId;

struct Machine<'a, 'c> {
    program: &'a Program,
    context: &'a mut Context<'c>,
    /// The frames of all the calls under way, and the arguments of those being prepared.
    slots: Vec<Value>,
    /// Where the running function's frame starts.
    frame: usize,
    calls: usize,
    /// The stack that has been added to the thread's own, in bytes.
    added_stack: usize,
    /// What an [`Exit::Return`] returns.
    returned: Value,
    /// What an [`Exit::Raise`] raises.
    raised: Option<Raised>,
    /// The interpolated regexes that were built last.
    regexes: VecDeque<Regex>,
}

/// Why a node gave no value. What goes with it is kept in the machine, so that results stay small.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Exit {
    Break,
    Next,
    Fallthrough,
    Return,
    Raise,
}

type Flow<T = Value> = Result<T, Exit>;

pub(super) fn program(program: &Program, context: &mut Context<'_>) -> Result<(), Diagnostic> {
    let mut machine = Machine {
        program,
        context,
        slots: vec![Value::Null; program.main.slots],
        frame: 0,
        calls: 0,
        added_stack: 0,
        returned: Value::Null,
        raised: None,
        regexes: VecDeque::new(),
    };
    // The compiler has refused every other way out of the script, so only an exception is left.
    let _ = machine.with_stack(program.last, |machine| {
        let value = machine.evaluate(&program.main.body)?;
        if program.purpose == Purpose::Expression {
            let printed = machine.check(value.printed(), program.last)?;
            machine.context.outcome.value = Some(printed.into_owned());
        }
        Ok(Value::Null)
    });
    machine.raised.map_or(Ok(()), |raised| Err(raised.diagnostic))
}

impl<'a> Machine<'a, '_> {
    /// Like [`Machine::evaluate`], but spares the simplest nodes a call.
    #[inline]
    fn value(&mut self, node: &'a Node) -> Flow {
        match self.integer(node) {
            Some(whole) => Ok(whole.into()),
            None => self.evaluate(node),
        }
    }

    /// A node's value, if that is a machine integer and finding it can neither fail nor have an effect.
    #[inline(always)]
    fn integer(&self, node: &Node) -> Option<i64> {
        match node {
            Node::Compute(first, links) => self.computed_integer(first, links),
            _ => self.stored_integer(node),
        }
    }

    #[inline(always)]
    fn stored_integer(&self, node: &Node) -> Option<i64> {
        match node {
            Node::Constant(value) => value.as_plain_integer(),
            Node::Local(slot) => self.slots[self.frame + slot].as_plain_integer(),
            _ => None,
        }
    }

    fn computed_integer(&self, first: &Node, links: &[Link<Arithmetic>]) -> Option<i64> {
        links.iter().try_fold(self.stored_integer(first)?, |left, link| {
            link.operator.on_integers(left, self.stored_integer(&link.operand)?)
        })
    }

    fn evaluate(&mut self, node: &'a Node) -> Flow {
        match node {
            Node::Constant(value) => Ok(value.clone()),
            Node::Local(slot) => Ok(self.slots[self.frame + slot].clone()),
            Node::Captured(at) => Ok(self.captured(*at)),
            Node::Text(parts, span) => self.text(parts, *span),
            Node::Regex(regex, span) => self.regex(&regex.0, &regex.1, *span),
            Node::List(items, span) => self.list(items, *span).map(Value::List),
            Node::Hash(pairs) => self.hash(pairs),
            Node::Function(code, captures, span) => self.closure(*code, captures, *span),
            Node::Not { operand, propagates_null, span } => {
                self.not(operand, *propagates_null, *span)
            }
            Node::Negate(operand, span) => self.negate(operand, *span),
            Node::Chain(first, links) => self.chain(first, links),
            Node::Compute(first, links) => self.compute(first, links),
            Node::Compare(parts) => self.compare(&parts.0, &parts.1).map(Value::Bool),
            Node::Decide(first, links) => self.decide(first, links).map(Value::Bool),
            Node::Suffixed(first, suffixes) => self.suffixed(first, suffixes),
            Node::Builtin(call) => self.builtin(call),
            Node::Block(statements) => self.block(statements),
            Node::Guarded(stages, declared) => self.guarded(stages, declared),
            Node::Choice(choice) => self.choice(choice),
            Node::Each(each) => self.each(each),
            Node::While(repeat) => self.repeat(repeat),
            Node::Store(slot, value) => self.store(*slot, value),
            Node::Assign(assign) => self.assign(assign),
            Node::Update(parts) => self.update(&parts.0, &parts.1),
            Node::Throw(value, span) => self.throw(value, *span),
            Node::Return(value) => self.give_back(value),
            Node::Break => Err(Exit::Break),
            Node::Next => Err(Exit::Next),
            Node::Fallthrough => Err(Exit::Fallthrough),
            Node::Probe { part, is_test, node } => self.probe(*part, *is_test, node),
            Node::Deep(node, span) => self.with_stack(*span, |this| this.evaluate(node)),
        }
    }

    /// Whether a node's value is truthy. The shortcuts get there without making the value.
    #[inline(always)]
    fn test(&mut self, node: &'a Node, span: &Span) -> Flow<bool> {
        match node {
            Node::Compare(parts) => self.compare(&parts.0, &parts.1),
            Node::Decide(first, links) => self.decide(first, links),
            _ => self.truthiness(node, span),
        }
    }

    fn truthiness(&mut self, node: &'a Node, span: &Span) -> Flow<bool> {
        if let Node::Not { operand, propagates_null: false, span } = node {
            return Ok(!self.test(operand, span)?);
        }
        let value = self.evaluate(node)?;
        self.is_truthy(&value, *span)
    }

    #[inline]
    fn is_truthy(&mut self, value: &Value, span: Span) -> Flow<bool> {
        self.check(value.is_truthy(self.program.era), span)
    }

    fn captured(&self, at: usize) -> Value {
        match &self.slots[self.frame + OWN_SLOT] {
            Value::Closure(closure) => closure.captured()[at].clone(),
            _ => unreachable!("only the code of a closure reads a captured value"),
        }
    }

    #[inline(never)]
    fn probe(&mut self, part: PartId, is_test: bool, node: &'a Node) -> Flow {
        let value = self.evaluate(node)?;
        let truth = value.is_truthy(self.program.era).ok().filter(|_| is_test);
        let is_told = truth.is_some() && matches!(value, Value::Bool(_));
        if let Some(trace) = &mut self.context.outcome.trace {
            trace.observe(part, truth, || (!is_told).then(|| value.brief()));
        }
        Ok(value)
    }
}
