//! Reasoning about conditions whose inputs are unknown.
//!
//! Whatever cannot be known becomes a yes-or-no question, and a condition becomes the set of
//! answers for which it holds. The sets are binary decision diagrams, so equal sets are equal
//! values, and two tests of the same thing agree however far apart they stand.

mod questions;

use foldhash::HashMap;
pub(crate) use questions::{Operand, Relation};

use crate::limits::MAX_STEPS;
use crate::with_stack;

/// A set of possible runs of a script.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Runs(u32);

impl Runs {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const ALL: Self = Self(1);

    pub(crate) fn is_empty(self) -> bool {
        self == Self::NONE
    }
}

impl From<bool> for Runs {
    fn from(always: bool) -> Self {
        Self(always.into())
    }
}

/// Later questions lie nearer the root, so that adding one to a set takes a single step.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Node {
    question: u32,
    yes: Runs,
    no: Runs,
}

pub(crate) struct Logic {
    nodes: Vec<Node>,
    interned: HashMap<Node, Runs>,
    chosen: HashMap<[Runs; 3], Runs>,
    asked: questions::Asked,
    steps: usize,
}

impl Logic {
    pub(crate) fn new() -> Self {
        let leaf = |runs| Node { question: 0, yes: runs, no: runs };
        Self {
            nodes: vec![leaf(Runs::NONE), leaf(Runs::ALL)],
            interned: HashMap::default(),
            chosen: HashMap::default(),
            asked: questions::Asked::default(),
            steps: 0,
        }
    }

    /// Counts work towards [`MAX_STEPS`].
    pub(crate) fn spend(&mut self, steps: usize) {
        self.steps += steps;
    }

    /// Whether the steps are used up. From then on, results mean nothing.
    pub(crate) fn is_spent(&self) -> bool {
        self.steps > MAX_STEPS
    }

    /// The runs that answer yes to a new question, which has no bearing on any other.
    pub(crate) fn unknown(&mut self) -> Runs {
        self.steps += 1;
        if self.is_spent() {
            return Runs::NONE;
        }
        self.node(Node { question: self.nodes.len() as u32, yes: Runs::ALL, no: Runs::NONE })
    }

    pub(crate) fn and(&mut self, a: Runs, b: Runs) -> Runs {
        self.choose(a, b, Runs::NONE)
    }

    pub(crate) fn or(&mut self, a: Runs, b: Runs) -> Runs {
        self.choose(a, Runs::ALL, b)
    }

    pub(crate) fn not(&mut self, a: Runs) -> Runs {
        self.without(Runs::ALL, a)
    }

    pub(crate) fn without(&mut self, a: Runs, b: Runs) -> Runs {
        self.choose(b, Runs::NONE, a)
    }

    /// `runs` if `wanted`, else the other runs.
    pub(crate) fn signed(&mut self, runs: Runs, wanted: bool) -> Runs {
        if wanted { runs } else { self.not(runs) }
    }

    /// `yes` among the runs of `test`, and `no` among the others.
    fn choose(&mut self, test: Runs, yes: Runs, no: Runs) -> Runs {
        match (test, yes, no) {
            (Runs::ALL, ..) => return yes,
            (Runs::NONE, ..) => return no,
            (_, Runs::ALL, Runs::NONE) => return test,
            _ if yes == no => return yes,
            _ => {}
        }
        let sets = [test, yes, no];
        if let Some(&known) = self.chosen.get(&sets) {
            return known;
        }
        self.steps += 1;
        if self.is_spent() {
            return Runs::NONE;
        }
        let nodes = sets.map(|runs| (runs, self.nodes[runs.0 as usize]));
        let question = nodes.iter().fold(0, |latest, (_, node)| node.question.max(latest));
        let [yes, no] = [true, false].map(|answer| {
            let [test, yes, no] = nodes.map(|(runs, node)| match answer {
                _ if node.question != question => runs,
                true => node.yes,
                false => node.no,
            });
            with_stack(|| self.choose(test, yes, no))
        });
        let result = if yes == no { yes } else { self.node(Node { question, yes, no }) };
        self.chosen.insert(sets, result);
        result
    }

    fn node(&mut self, node: Node) -> Runs {
        *self.interned.entry(node).or_insert_with(|| {
            self.nodes.push(node);
            Runs(self.nodes.len() as u32 - 1)
        })
    }
}
