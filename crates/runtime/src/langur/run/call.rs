//! Calls and indexes, and the machine as built-ins see it.

use ifwhere_semantics::langur::{Binding, Builtin, Environment, Era, Fault, FaultKind, Value};
use ifwhere_syntax::{Code, Diagnostic, Span};

use super::{Exit, Flow, Machine};
use crate::langur::code::{BuiltinCall, Node, Suffix};
use crate::langur::{STACK_RESERVE, STACK_SEGMENT};
use crate::limits::{MAX_LANGUR_CALL_DEPTH, MAX_LANGUR_STACK_BYTES};
use crate::problems::counted;

impl<'a> Machine<'a, '_> {
    #[inline(never)]
    pub(super) fn suffixed(&mut self, first: &'a Node, suffixes: &'a [Suffix]) -> Flow {
        let mut value = self.evaluate(first)?;
        for suffix in suffixes {
            value = match suffix {
                Suffix::Call(arguments, span) => {
                    self.in_frame(value, *span, |this| this.push_all(arguments))?
                }
                Suffix::Index { index, fallback, span } => {
                    self.index(&value, index, fallback.as_ref(), *span)?
                }
            };
        }
        Ok(value)
    }

    fn index(
        &mut self,
        target: &Value,
        index: &'a Node,
        fallback: Option<&'a Node>,
        span: Span,
    ) -> Flow {
        let index = self.value(index)?;
        let Some(fallback) = fallback else {
            return self.check(target.required_element(&index), span);
        };
        self.check(target.element(&index), span)?.map_or_else(|| self.evaluate(fallback), Ok)
    }

    #[inline(never)]
    pub(super) fn builtin(&mut self, call: &'a BuiltinCall) -> Flow {
        let arguments = self.values(&call.arguments)?;
        self.spend(call.span)?;
        self.run_builtin(call.builtin, call.binding.clone(), &arguments, call.span)
    }

    fn run_builtin(
        &mut self,
        builtin: &'static Builtin,
        binding: Result<Binding, Fault>,
        arguments: &[Value],
        span: Span,
    ) -> Flow {
        let result = binding.and_then(|binding| {
            builtin.call(binding, arguments, &mut Caller { machine: self, span })
        });
        self.check(result, span)
    }

    pub(super) fn values(&mut self, nodes: &'a [Node]) -> Flow<Vec<Value>> {
        let start = self.slots.len();
        let pushed = self.push_all(nodes);
        let values = self.slots.split_off(start);
        pushed.map(|()| values)
    }

    /// Evaluates arguments onto the slots, where they count against the limit on the stack.
    fn push_all(&mut self, arguments: &'a [Node]) -> Flow<()> {
        arguments.iter().try_for_each(|it| self.value(it).map(|value| self.slots.push(value)))
    }

    pub(super) fn call_with(&mut self, function: &Value, arguments: &[Value], span: Span) -> Flow {
        self.in_frame(function.clone(), span, |this| {
            this.slots.extend_from_slice(arguments);
            Ok(())
        })
    }

    /// Calls `function` with the arguments that `push` puts on the slots.
    #[inline]
    fn in_frame(
        &mut self,
        function: Value,
        span: Span,
        push: impl FnOnce(&mut Self) -> Flow<()>,
    ) -> Flow {
        let frame = self.slots.len();
        self.slots.push(function);
        let result = push(self).and_then(|()| self.enter(frame, span));
        self.slots.truncate(frame);
        result
    }

    fn enter(&mut self, frame: usize, span: Span) -> Flow {
        self.spend(span)?;
        let function = match &self.slots[frame] {
            Value::Closure(closure) => &self.program.functions[closure.code()],
            &Value::Builtin(builtin) => return self.enter_builtin(builtin, frame, span),
            other => {
                let message = format!("cannot call {}", other.described_type());
                return Err(self.raise(Fault::new(FaultKind::Type, message), span));
            }
        };
        let given = self.slots.len() - frame - 1;
        if given != function.parameters {
            return Err(self.raise(wrong_count(function.parameters, given), span));
        }
        if self.calls >= MAX_LANGUR_CALL_DEPTH {
            let message = format!("more than {MAX_LANGUR_CALL_DEPTH} calls are under way");
            return Err(self.abort(too_deep(message).at(span)));
        }
        self.slots.resize(frame + function.slots, Value::Null);
        let caller = std::mem::replace(&mut self.frame, frame);
        self.calls += 1;
        let result = self.with_stack(span, |this| this.evaluate(&function.body));
        self.calls -= 1;
        self.frame = caller;
        match result {
            Err(Exit::Return) => Ok(std::mem::take(&mut self.returned)),
            other => other,
        }
    }

    /// Calls a built-in that was passed around as a value.
    #[inline(never)]
    fn enter_builtin(&mut self, builtin: &'static Builtin, frame: usize, span: Span) -> Flow {
        let arguments = self.slots.split_off(frame + 1);
        let binding = builtin.bind(&vec![None; arguments.len()]);
        self.with_stack(span, |this| this.run_builtin(builtin, binding, &arguments, span))
    }

    #[inline(never)]
    pub(super) fn give_back(&mut self, value: &'a Node) -> Flow {
        self.returned = self.value(value)?;
        Err(Exit::Return)
    }

    /// Runs `work` with [`STACK_RESERVE`] to spare, on a new piece of stack if need be.
    #[inline]
    pub(super) fn with_stack(&mut self, span: Span, work: impl FnOnce(&mut Self) -> Flow) -> Flow {
        if self.added_stack + self.slots.len() * size_of::<Value>() > MAX_LANGUR_STACK_BYTES {
            let message =
                format!("the calls under way need more than {} MiB", MAX_LANGUR_STACK_BYTES >> 20);
            return Err(self.abort(too_deep(message).at(span)));
        }
        if stacker::remaining_stack().is_some_and(|left| left >= STACK_RESERVE) {
            return work(self);
        }
        self.added_stack += STACK_SEGMENT;
        let result = stacker::grow(STACK_SEGMENT, || work(self));
        self.added_stack -= STACK_SEGMENT;
        result
    }
}

#[cold]
fn wrong_count(wanted: usize, given: usize) -> Fault {
    let message = format!("the function takes {}, not {given}", counted(wanted as u64, "argument"));
    Fault::new(FaultKind::ArgumentCount, message)
}

fn too_deep(message: String) -> Diagnostic {
    Diagnostic::error(Code::LIMIT, message).with_help("look for a recursion that never ends")
}

/// The machine as one call of a built-in sees it.
struct Caller<'m, 'a, 'c> {
    machine: &'m mut Machine<'a, 'c>,
    span: Span,
}

impl Caller<'_, '_, '_> {
    /// Ends the program, by way of the built-in.
    fn abort(&mut self, error: Diagnostic) -> Fault {
        interrupted(self.machine.abort(error))
    }
}

/// What a built-in passes on while the machine holds the exception.
fn interrupted(_: Exit) -> Fault {
    Fault::new(FaultKind::Interrupted, "")
}

impl Environment for Caller<'_, '_, '_> {
    fn era(&self) -> Era {
        self.machine.program.era
    }

    fn call(&mut self, function: &Value, arguments: &[Value]) -> Result<Value, Fault> {
        self.machine.call_with(function, arguments, self.span).map_err(interrupted)
    }

    fn print(&mut self, text: &str) -> Result<(), Fault> {
        self.machine.context.print(text).map_err(|error| self.abort(error))
    }

    fn read_line(&mut self) -> Result<Option<String>, Fault> {
        self.machine.context.read_line().map_err(|error| self.abort(error))
    }
}
