//! Spells a switch out as a chain of tests on subjects that are kept in slots.

use ifwhere_semantics::langur::{Comparison, Era};
use ifwhere_syntax::langur::{Block, Case, Condition, Expr, Infix, Side, Subject, Switch};
use ifwhere_syntax::limits::MAX_TOKENS;
use ifwhere_syntax::{Code, Diagnostic};

use super::Compiler;
use super::probe::is_literal;
use crate::langur::code::{Arm, Choice, Link, Node, Operator};
use crate::trace::Way;

/// One of the things that a case joins with logical operators.
#[derive(Clone, Copy)]
enum Term<'a> {
    /// A subject with its slot, and a condition.
    Comparison((&'a Subject, usize), &'a Condition),
    Test(&'a Expr),
}

/// A condition that is tried against several subjects is evaluated once, and kept in a slot.
enum Sharing {
    None,
    Pending,
    In(usize),
}

impl Compiler<'_, '_> {
    pub(super) fn switch(&mut self, switch: &Switch) -> Node {
        let mut steps = Vec::new();
        let mut subjects = Vec::new();
        for subject in &switch.subjects {
            let slot = self.scopes.new_slot();
            steps.push(Node::Store(slot, Box::new(self.expression(&subject.value))));
            subjects.push((subject, slot));
        }
        let last_section = switch.otherwise.as_ref().map(|section| section.keyword);
        let mut arms = Vec::new();
        for (at, case) in switch.cases.iter().enumerate() {
            let is_last = at + 1 == switch.cases.len();
            let ways = [
                Way::Into("`case` branch", case.keyword),
                Way::onward(is_last, "`default` branch", last_section),
            ];
            let test = self.decision(case.header, ways, |this| this.case_test(case, &subjects));
            arms.push(Arm { test, span: case.header, body: self.case_body(&case.body) });
        }
        let otherwise =
            self.inside(|open| open.in_switch = true, |this| this.otherwise(&switch.otherwise));
        steps.push(Node::Choice(Box::new(Choice {
            arms: arms.into(),
            otherwise,
            is_switch: true,
        })));
        Node::Block(steps.into())
    }

    fn case_body(&mut self, body: &Block) -> Node {
        if body.statements.is_empty() {
            return Node::Fallthrough;
        }
        self.scoped(|this| {
            this.inside(|open| open.in_switch = true, |this| this.statements(&body.statements))
        })
    }

    fn case_test(&mut self, case: &Case, subjects: &[(&Subject, usize)]) -> Node {
        let is_shared = case.conditions.len() == 1 && subjects.len() > 1;
        let pairs = if is_shared { subjects.len() } else { case.conditions.len() };
        // Sharing lets a short script spell out more comparisons than any script could write.
        self.comparisons += pairs;
        if self.comparisons > MAX_TOKENS {
            let message = format!("the switches make more than {MAX_TOKENS} comparisons");
            return self.report(Diagnostic::error(Code::LIMIT, message).at(case.header));
        }
        let comparisons = (0..pairs).filter_map(|at| {
            let condition = case.conditions[if is_shared { 0 } else { at }].as_ref()?;
            Some((case.join, Term::Comparison(subjects[at.min(subjects.len() - 1)], condition)))
        });
        let tests = case.tests.iter().map(|test| (case.test_join, Term::Test(test)));
        let terms: Vec<(Infix, Term<'_>)> = comparisons.chain(tests).collect();
        let mut sharing = if is_shared { Sharing::Pending } else { Sharing::None };
        if let [(_, only)] = terms[..] {
            return self.term(only, &mut sharing);
        }
        let mut links = Vec::new();
        for (join, term) in terms {
            let span = match term {
                Term::Comparison(_, condition) => condition.span,
                Term::Test(test) => test.span,
            };
            let operand = self.part_at(span, true, |this| this.term(term, &mut sharing));
            links.push(self.link(join, operand, span));
        }
        let first = links.remove(0).operand;
        self.join(first, links)
    }

    fn term(&mut self, term: Term<'_>, sharing: &mut Sharing) -> Node {
        let ((subject, slot), condition) = match term {
            Term::Comparison(subject, condition) => (subject, condition),
            Term::Test(test) => return self.expression(test),
        };
        let mut kept = Node::Local(slot);
        if !is_literal(&subject.value) {
            kept = self.part_at(subject.value.span, false, |_| kept);
        }
        let value = match *sharing {
            Sharing::None => self.operand(&condition.value),
            Sharing::Pending => {
                let slot = self.scopes.new_slot();
                *sharing = Sharing::In(slot);
                Node::Store(slot, Box::new(self.operand(&condition.value)))
            }
            Sharing::In(slot) => Node::Local(slot),
        };
        let span = condition.span;
        let (first, link) = match condition.comparison.or(subject.comparison) {
            Some((infix, Side::Left)) => (kept, self.link(infix, value, span)),
            Some((infix, Side::Right)) => (value, self.link(infix, kept, span)),
            None => {
                let plain = if self.era == Era::Old { Comparison::Fits } else { Comparison::Equal };
                (kept, Link { operator: Operator::Comparison(plain, false), operand: value, span })
            }
        };
        self.join(first, vec![link])
    }
}
