//! Evaluates a compiled expression for one row. Every fast path must agree with this.

use ifwhere_semantics::limits::MAX_TEXT_BYTES;
use ifwhere_semantics::transcript::{Decimal, Error, ErrorKind, Function, Notes, Value};
use ifwhere_syntax::{Diagnostic, Span};

use super::{Node, Slot, Surroundings, Test};
use crate::trace::{PartId, Trace};
use crate::transcript::problems::{diagnose, invalid, remark, unknown_dset};

type Result<T> = std::result::Result<T, Diagnostic>;

/// The values that an expression's slots stand for.
pub(crate) trait Inputs<'a> {
    fn get(&self, slot: Slot) -> Option<Value<'a>>;

    /// The error for a slot that has no value. Only an embedder can leave one out.
    fn missing(&self, slot: Slot) -> Diagnostic {
        invalid(format!("{slot:?} has no value"))
    }
}

/// A row given as its cells.
impl<'a> Inputs<'a> for &'a [String] {
    fn get(&self, slot: Slot) -> Option<Value<'a>> {
        let Slot::Column(index) = slot else { return None };
        Some(Value::Text(self[index].as_str().into()))
    }
}

pub(crate) struct Evaluator<'e, I> {
    pub(crate) inputs: I,
    pub(crate) world: &'e dyn Surroundings,
    pub(crate) notes: &'e mut Notes,
    /// Where probes report. Without it they do nothing.
    pub(crate) probes: Option<Probes<'e>>,
}

pub(crate) struct Probes<'e> {
    pub(crate) trace: &'e mut Trace,
    /// What the probed parts noted, for the warnings that a plain run would give too.
    pub(crate) notes: &'e mut Notes,
}

impl<'a, I: Inputs<'a>> Evaluator<'_, I> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn truth(&mut self, node: &'a Node) -> Result<bool> {
        match node {
            Node::QuickTest(test, full, _) => match test.get(&self.inputs) {
                Some(truth) => Ok(truth),
                None => self.truth_in_full(full),
            },
            Node::All(operands) => self.any_is(false, operands).map(|found| !found),
            Node::Any(operands) => self.any_is(true, operands),
            _ => self.truth_in_full(node),
        }
    }

    /// Kept apart from [`Evaluator::truth`], whose common cases need no stack frame.
    #[inline(never)]
    fn truth_in_full(&mut self, node: &'a Node) -> Result<bool> {
        match node {
            Node::Tests { subject, first, rest, span } => {
                let subject = self.value(subject)?;
                let mut truth = self.test(&subject, first, *span)?;
                for test in rest {
                    truth = self.test(&truth.into(), test, *span)?;
                }
                Ok(truth)
            }
            Node::Not(operand) => Ok(!self.truth(operand)?),
            Node::Probe(part, operand) => Ok(self.probe(*part, operand, true)?.is_true()),
            _ => Ok(self.value(node)?.is_true()),
        }
    }

    /// Leaves are most of the nodes, so they are handled without a call.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn value(&mut self, node: &'a Node) -> Result<Value<'a>> {
        match node {
            Node::Constant(value) => Ok(value.borrowed()),
            Node::Column(slot) => self.input(Slot::Column(*slot)),
            Node::Variable(slot) => self.input(Slot::Variable(*slot)),
            _ => self.compute(node),
        }
    }

    #[inline]
    fn input(&self, slot: Slot) -> Result<Value<'a>> {
        self.inputs.get(slot).ok_or_else(|| self.inputs.missing(slot))
    }

    fn compute(&mut self, node: &'a Node) -> Result<Value<'a>> {
        match node {
            Node::QuickNumber(number, full) => match number.get(&self.inputs) {
                Some(number) => Ok(Decimal::from(number).into()),
                None => self.compute(full),
            },
            Node::Arithmetic { first, rest, span } => {
                let mut result = self.number(first, *span)?;
                for (op, operand) in rest {
                    let operand = self.number(operand, *span)?;
                    let applied = op.apply(&result, &operand, self.notes);
                    result = applied.map_err(|error| self.fail(error, *span))?;
                }
                Ok(result.into())
            }
            Node::Call { function, arguments, span } => self.call(function, arguments, *span),
            Node::Template { parts, quoted } => self.template(parts, *quoted),
            Node::Probe(part, operand) => self.probe(*part, operand, false),
            _ => self.truth(node).map(Value::from),
        }
    }

    #[inline]
    fn number(&mut self, node: &'a Node, span: Span) -> Result<Decimal> {
        self.value(node)?.to_number(self.notes).map_err(|error| self.fail(error, span))
    }

    /// Whether some operand has this truth. Those after it are not evaluated.
    #[inline(never)]
    fn any_is(&mut self, wanted: bool, operands: &'a [Node]) -> Result<bool> {
        for operand in operands {
            if self.truth(operand)? == wanted {
                return Ok(true);
            }
        }
        Ok(false)
    }

    #[inline]
    fn test(&mut self, subject: &Value<'_>, test: &'a Test, span: Span) -> Result<bool> {
        let (matched, wanted) = match test {
            Test::Compare(op, operand) => {
                let truth = match operand {
                    Node::Constant(value) => op.apply(subject, value, self.notes),
                    _ => op.apply(subject, &self.value(operand)?, self.notes),
                };
                return truth.map_err(|error| self.fail(error, span));
            }
            Test::Match(regex, wanted) => (regex.is_match(&subject.to_text()), wanted),
            Test::LateMatch(regex, wanted) => (
                regex.is_match(&self.value(regex.pattern())?.to_text(), &subject.to_text()),
                wanted,
            ),
        };
        Ok(matched.map_err(|error| self.fail(error.into(), span))? == *wanted)
    }

    fn call(
        &mut self,
        function: &Function,
        arguments: &'a [Node],
        span: Span,
    ) -> Result<Value<'a>> {
        const ON_STACK: usize = 4;
        let (mut few, mut many);
        let values = if arguments.len() <= ON_STACK {
            few = [const { Value::Text(std::borrow::Cow::Borrowed("")) }; ON_STACK];
            &mut few[..arguments.len()]
        } else {
            many = vec![Value::from(false); arguments.len()];
            &mut many[..]
        };
        let mut bytes = 0;
        for (value, argument) in values.iter_mut().zip(arguments) {
            *value = self.value(argument)?;
            // The function would refuse these too, but only once all of them were in memory.
            bytes += value.spelling().map_or(0, str::len);
            if bytes > 2 * MAX_TEXT_BYTES {
                return Err(self.fail(ErrorKind::TextTooLong.into(), span));
            }
        }
        function.call(values, self.world, self.notes).map_err(|error| self.fail(error, span))
    }

    fn template(&mut self, parts: &'a [Node], quoted: bool) -> Result<Value<'a>> {
        let text = if let [only] = parts {
            self.value(only)?.into_text()
        } else {
            let mut text = String::new();
            for part in parts {
                self.value(part)?.write_to(&mut text);
            }
            text.into()
        };
        Ok(if quoted { Value::Quoted(text) } else { Value::Word(text) })
    }

    #[cold]
    fn probe(&mut self, part: PartId, operand: &'a Node, is_test: bool) -> Result<Value<'a>> {
        if self.probes.is_none() {
            return self.value(operand);
        }
        // Each probe collects the notes of its own operator, and sets them aside from those of
        // the operator around it.
        let outer = std::mem::replace(self.notes, Notes::all());
        let value = self.value(operand);
        let own = std::mem::replace(self.notes, outer);
        let Some(probes) = &mut self.probes else { return value };
        probes.notes.merge(&own);
        own.tallies().iter().for_each(|tally| probes.trace.note(part, remark(tally.note)));
        if let Ok(value) = &value {
            let is_truth =
                matches!(operand, Node::Tests { .. } | Node::Not(_) | Node::All(_) | Node::Any(_));
            let truth = (is_test || is_truth).then(|| value.is_true());
            probes.trace.observe(part, truth, || (!is_truth).then(|| show(value)));
        }
        value
    }

    #[cold]
    fn fail(&self, error: Error, span: Span) -> Diagnostic {
        match error.kind() {
            ErrorKind::MissingDset(name) => unknown_dset(name, &self.world.dset_names()).at(span),
            _ => diagnose(error).at(span),
        }
    }
}

/// A value as a script would write it.
fn show(value: &Value<'_>) -> String {
    match value {
        Value::Number(_) => value.to_string(),
        Value::Word(text) if value.as_number().is_some() => text.to_string(),
        _ => format!("\"{}\"", value.to_string().replace('\\', r"\\").replace('"', "\\\"")),
    }
}
