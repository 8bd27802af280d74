//! A record of how each condition came out, for `--explain` and for branch coverage.
//!
//! When explaining, a compiler lists each decision and the parts of its condition here, and wraps
//! those parts in probes. A plain run has no probes, so it pays nothing.

mod render;

use ifwhere_syntax::Span;

/// Every decision of a program, and what happened at each.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    decisions: Vec<Decision>,
    parts: Vec<Part>,
}

/// Names one part of one condition in a [`Trace`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PartId(usize);

#[derive(Clone, Debug)]
struct Decision {
    root: PartId,
    /// Where the program goes when the condition holds, and when it does not.
    ways: Option<[Way; 2]>,
    /// Whether the counts are of rows, where they would be of evaluations.
    on_rows: bool,
    /// A row that passed, and one that did not.
    samples: [Option<String>; 2],
}

/// One way out of a decision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Way {
    /// Into code. The name reads after "took the", such as "`else` branch"; the span is its keyword.
    Into(&'static str, Span),
    /// On to the next test of an `else if` chain or a switch.
    NextTest,
    /// Past the statement, with no code of its own.
    Past,
}

impl Way {
    /// Where a chain of tests goes when one fails. `otherwise` is the keyword of the section that
    /// has no test, which is called `name`.
    pub(crate) fn onward(is_last_test: bool, name: &'static str, otherwise: Option<Span>) -> Self {
        match otherwise {
            _ if !is_last_test => Self::NextTest,
            Some(keyword) => Self::Into(name, keyword),
            None => Self::Past,
        }
    }
}

#[derive(Clone, Debug, Default)]
struct Part {
    span: Span,
    children: Vec<PartId>,
    reached: u64,
    /// How often it was true, if it is used as a test.
    passed: Option<u64>,
    /// The first few distinct values.
    values: Vec<String>,
    /// Remarks such as "text read as a number", and how often each applied.
    notes: Vec<(&'static str, u64)>,
}

/// One way out of a decision, and how often it was taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Branch {
    /// The condition that decides.
    pub condition: Span,
    /// Whether this is the way taken when the condition holds.
    pub when: bool,
    /// How many evaluations, or rows, went this way.
    pub taken: u64,
}

impl Trace {
    /// How many distinct values are kept for one part.
    const KEPT_VALUES: usize = 4;

    /// Both ways out of every decision, reached or not, in no promised order.
    ///
    /// The way from one test of a chain to the next is left out: the later tests stand for it.
    pub fn branches(&self) -> impl Iterator<Item = Branch> {
        self.decisions.iter().flat_map(|decision| {
            let root = &self.parts[decision.root.0];
            let passed = root.passed.unwrap_or(0);
            let counts = [(true, passed), (false, root.reached - passed)];
            let ways = decision.ways.into_iter().flatten().zip(counts);
            ways.filter(|(way, _)| *way != Way::NextTest).map(|(_, (when, taken))| Branch {
                condition: root.span,
                when,
                taken,
            })
        })
    }

    /// Lists a decision, and returns the part that is its whole condition.
    pub(crate) fn decision(&mut self, condition: Span, if_true: Way, if_false: Way) -> PartId {
        self.add_root(condition, Some([if_true, if_false]))
    }

    /// Lists an expression that decides nothing, as `eval` has.
    pub(crate) fn expression(&mut self, span: Span) -> PartId {
        self.add_root(span, None)
    }

    fn add_root(&mut self, span: Span, ways: Option<[Way; 2]>) -> PartId {
        let root = self.add_part(span);
        self.decisions.push(Decision { root, ways, on_rows: false, samples: [None, None] });
        root
    }

    /// Lists an operand or argument of `parent`. Literals are not worth listing.
    pub(crate) fn part(&mut self, parent: PartId, span: Span) -> PartId {
        let part = self.add_part(span);
        self.parts[parent.0].children.push(part);
        part
    }

    fn add_part(&mut self, span: Span) -> PartId {
        self.parts.push(Part { span, ..Part::default() });
        PartId(self.parts.len() - 1)
    }

    /// Records one evaluation of a part. `truth` is given where the part is used as a test, as the
    /// root of a decision always is. `show` gives the value as source would spell it, or `None` if
    /// the truth says it all; it is not called once enough values are kept.
    pub(crate) fn observe(
        &mut self,
        part: PartId,
        truth: Option<bool>,
        show: impl FnOnce() -> Option<String>,
    ) {
        let part = &mut self.parts[part.0];
        part.reached += 1;
        if let Some(truth) = truth {
            *part.passed.get_or_insert(0) += u64::from(truth);
        }
        if part.values.len() < Self::KEPT_VALUES {
            part.values.extend(show().filter(|value| !part.values.contains(value)));
        }
    }

    /// Says that the decision whose condition is `root` divides rows, and offers one that came out
    /// as `truth`. `show` is called only for the first row either way.
    pub(crate) fn sample(&mut self, root: PartId, truth: bool, show: impl FnOnce() -> String) {
        if let Ok(index) = self.decisions.binary_search_by_key(&root.0, |decision| decision.root.0)
        {
            let decision = &mut self.decisions[index];
            decision.on_rows = true;
            decision.samples[usize::from(!truth)].get_or_insert_with(show);
        }
    }

    /// Remarks on one evaluation of a part, such as "text read as a number".
    pub(crate) fn note(&mut self, part: PartId, remark: &'static str) {
        let notes = &mut self.parts[part.0].notes;
        match notes.iter_mut().find(|(known, _)| *known == remark) {
            Some((_, count)) => *count += 1,
            None => notes.push((remark, 1)),
        }
    }
}
