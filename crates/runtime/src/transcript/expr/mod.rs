//! Compiled expressions: names are slots, regexes are built and constants are folded.

mod batch;
mod compile;
mod evaluate;
mod late_regex;
mod numbers;
mod parts;
mod shortcut;

use ifwhere_semantics::transcript::{Arithmetic, Comparison, Function, Regex, Value, World};
use ifwhere_syntax::Span;

pub(super) use batch::{OnBatch, map_cells};
pub(super) use compile::{Compiler, Names, Text};
pub use compile::{arithmetic, comparison};
pub(super) use evaluate::{Evaluator, Inputs, Probes};
use late_regex::LateRegex;
pub(super) use numbers::small_numbers;
pub(super) use parts::Parts;
pub(super) use shortcut::Slot;
use shortcut::{QuickNumber, QuickTest};

use super::per_text::PerText;
use crate::trace::PartId;

/// A [`World`] that all threads can ask, and that can say what was probably meant.
pub(crate) trait Surroundings: World + Sync {
    fn dset_names(&self) -> Vec<&str> {
        Vec::new()
    }
}

/// A compiled expression. Runs of operators stay flat, so its depth is that of the parentheses.
#[derive(Debug)]
// A tag of its own is quicker to switch on than one packed into a field's spare values.
#[repr(u8)]
pub(crate) enum Node {
    Constant(Value<'static>),
    Column(usize),
    /// A variable whose value comes with each evaluation. In a script, variables are constants.
    Variable(usize),
    /// Text and such variables, joined into one literal.
    Template {
        parts: Vec<Node>,
        quoted: bool,
    },
    Not(Box<Node>),
    All(Vec<Node>),
    Any(Vec<Node>),
    Arithmetic {
        first: Box<Node>,
        rest: Vec<(Arithmetic, Node)>,
        span: Span,
    },
    /// Each test after the first is applied to the result of the one before.
    Tests {
        subject: Box<Node>,
        first: Box<Test>,
        rest: Vec<Test>,
        span: Span,
    },
    Call {
        function: &'static Function,
        arguments: Vec<Node>,
        span: Span,
    },
    /// A test, and a quicker way to its result that works for ordinary inputs.
    QuickTest(QuickTest, Box<Node>, Box<PerText>),
    /// The same for arithmetic.
    QuickNumber(QuickNumber, Box<Node>),
    /// Reports its operand to the trace. Only an explained program has these.
    Probe(PartId, Box<Node>),
}

#[derive(Debug)]
pub(crate) enum Test {
    Compare(Comparison, Node),
    /// True if matching comes out as wanted.
    Match(Regex, bool),
    LateMatch(LateRegex, bool),
}

impl Node {
    /// Calls `visit` for each node directly below this one.
    fn for_each_operand(&self, visit: &mut dyn FnMut(&Node)) {
        match self {
            Self::Constant(_) | Self::Column(_) | Self::Variable(_) => {}
            Self::Not(operand)
            | Self::Probe(_, operand)
            | Self::QuickTest(_, operand, _)
            | Self::QuickNumber(_, operand) => visit(operand),
            Self::All(operands)
            | Self::Any(operands)
            | Self::Template { parts: operands, .. }
            | Self::Call { arguments: operands, .. } => operands.iter().for_each(visit),
            Self::Arithmetic { first, rest, .. } => {
                visit(first);
                rest.iter().for_each(|(_, operand)| visit(operand));
            }
            Self::Tests { subject, first, rest, .. } => {
                visit(subject);
                for test in std::iter::once(&**first).chain(rest) {
                    match test {
                        Test::Compare(_, operand) => visit(operand),
                        Test::LateMatch(regex, _) => visit(regex.pattern()),
                        Test::Match(..) => {}
                    }
                }
            }
        }
    }

    /// The slots of the columns that it reads, each once and from the left.
    pub(super) fn columns(&self) -> Vec<usize> {
        let mut slots = if let Self::Column(slot) = self { vec![*slot] } else { Vec::new() };
        self.for_each_operand(&mut |operand| {
            let new: Vec<_> =
                operand.columns().into_iter().filter(|slot| !slots.contains(slot)).collect();
            slots.extend(new);
        });
        slots
    }

    /// What the value depends on.
    pub(super) fn reads(&self) -> Reads {
        let mut reads = match self {
            Self::Column(slot) => Reads::Column(*slot),
            Self::Variable(_) => Reads::More,
            _ => Reads::Nothing,
        };
        self.for_each_operand(&mut |operand| {
            reads = match (reads, operand.reads()) {
                (Reads::Nothing, only) | (only, Reads::Nothing) => only,
                (one, other) if one == other => one,
                _ => Reads::More,
            };
        });
        reads
    }
}

/// The inputs of a [`Node`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reads {
    Nothing,
    /// This column and nothing else.
    Column(usize),
    More,
}
