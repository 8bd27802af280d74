//! The facts that every dialect supplies: what its conditions come to, and which names go unused.

use ifwhere_syntax::Span;

use crate::logic::{Logic, Runs};

#[derive(Default)]
pub(crate) struct Outline {
    pub(crate) constants: Vec<Constant>,
    pub(crate) dead_branches: Vec<DeadBranch>,
    /// The variables that are never used, each where it is first declared or set.
    pub(crate) unused: Vec<(String, Span)>,
    /// Where the steps ran out, if they did.
    pub(crate) given_up: Option<Span>,
}

/// A condition that comes out the same whenever it is reached.
pub(crate) struct Constant {
    pub(crate) condition: Span,
    pub(crate) value: bool,
}

/// A branch for which those before it leave nothing.
pub(crate) struct DeadBranch {
    pub(crate) keyword: Span,
    /// The earlier condition that takes its cases, or the last of several that do.
    pub(crate) shadow: Span,
}

/// A condition, and the runs in which it holds.
#[derive(Clone, Copy)]
pub(crate) struct Test {
    pub(crate) span: Span,
    pub(crate) holds: Runs,
    /// Whether it is fine for it always to hold, as it is for the test of an endless loop.
    pub(crate) may_always_hold: bool,
    /// Whether it is a precaution, which is fine however it comes out.
    pub(crate) is_precaution: bool,
}

impl Test {
    pub(crate) fn new(span: Span, holds: Runs) -> Self {
        Self { span, holds, may_always_hold: false, is_precaution: false }
    }
}

/// Branches of which the first whose test holds is taken.
pub(crate) struct Chain {
    entered: Runs,
    /// The runs that no branch has taken yet.
    pub(crate) left: Runs,
    earlier: Vec<Test>,
    is_quiet: bool,
}

impl Chain {
    pub(crate) fn new(entered: Runs) -> Self {
        Self { entered, left: entered, earlier: Vec::new(), is_quiet: entered.is_empty() }
    }

    /// Adds a branch with a test, and gives the runs that take it.
    pub(crate) fn branch(
        &mut self,
        keyword: Span,
        test: Test,
        logic: &mut Logic,
        outline: &mut Outline,
    ) -> Runs {
        let possible = logic.and(test.holds, self.entered);
        let taken = logic.and(test.holds, self.left);
        let always = test.holds == Runs::ALL;
        self.is_quiet |= test.is_precaution || logic.is_spent();
        if !self.is_quiet {
            if self.left.is_empty() || taken.is_empty() && !possible.is_empty() {
                self.report_dead(keyword, possible, logic, outline);
            } else if taken.is_empty() || always && !test.may_always_hold {
                outline.constants.push(Constant { condition: test.span, value: always });
            }
        }
        self.is_quiet |= always && test.may_always_hold;
        self.left = logic.without(self.left, test.holds);
        self.earlier.push(test);
        if logic.is_spent() {
            outline.given_up.get_or_insert(test.span);
        }
        taken
    }

    /// Adds the final `else`.
    pub(crate) fn otherwise(&mut self, keyword: Span, logic: &mut Logic, outline: &mut Outline) {
        if self.left.is_empty() && !self.is_quiet && !logic.is_spent() {
            self.report_dead(keyword, self.entered, logic, outline);
        }
    }

    fn report_dead(
        &mut self,
        keyword: Span,
        mut wanted: Runs,
        logic: &mut Logic,
        out: &mut Outline,
    ) {
        logic.spend(self.earlier.len());
        let shadow = self.earlier.iter().find(|test| {
            wanted = logic.without(wanted, test.holds);
            wanted.is_empty()
        });
        out.dead_branches.extend(shadow.map(|test| DeadBranch { keyword, shadow: test.span }));
        // Once nothing is left, every later branch is dead for the same reason.
        self.is_quiet = self.left.is_empty();
    }
}
