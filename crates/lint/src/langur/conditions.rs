//! Judges the tests of each `if`, `switch` and loop, one construct at a time.

use ifwhere_runtime::host::MemoryHost;
use ifwhere_runtime::{Dialect, Program, Settings};
use ifwhere_syntax::langur::{
    Case, Era, Expr, ExprKind, Infix, LoopKind, Operator, Otherwise, Prefix, Script, Segment, Side,
    Subject, Switch,
};
use ifwhere_syntax::{Source, Sources, Span};

use crate::limits::{MAX_TRIALS, MAX_VALUE_BYTES};
use crate::logic::{Logic, Operand, Relation, Runs};
use crate::outline::{Chain, Outline, Test};
use crate::with_stack;

pub(super) fn judge(script: &Script, source: &Source) -> Outline {
    let (logic, outline) = (Logic::new(), Outline::default());
    let mut judge = Judge { source, era: script.era, logic, outline, trials: 0 };
    walk(&script.body).for_each(|expr| judge.construct(expr));
    judge.outline
}

/// These expressions and all within them, in source order.
fn walk<'t>(roots: impl IntoIterator<Item = &'t Expr>) -> impl Iterator<Item = &'t Expr> {
    let mut pending: Vec<_> = roots.into_iter().collect();
    pending.reverse();
    std::iter::from_fn(move || {
        let next = pending.pop()?;
        pending.extend(next.children().into_iter().rev());
        Some(next)
    })
}

struct Judge<'a> {
    source: &'a Source,
    era: Era,
    logic: Logic,
    outline: Outline,
    trials: usize,
}

impl Judge<'_> {
    fn construct(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::If(choice) => {
                let tests = choice.branches.iter().map(|it| (it.keyword, self.test(&it.test)));
                let tests = tests.collect();
                self.chain(tests, &choice.otherwise);
            }
            ExprKind::Switch(switch) if !falls_through(switch) => {
                let tests = switch.cases.iter().map(|it| (it.keyword, self.case(switch, it)));
                let tests = tests.collect();
                self.chain(tests, &switch.otherwise);
            }
            ExprKind::Loop(repeat) => {
                if let LoopKind::Tested { test: Some(test), .. } = &repeat.kind {
                    let test = Test { may_always_hold: true, ..self.test(test) };
                    self.chain(vec![(repeat.keyword, test)], &None);
                }
            }
            _ => {}
        }
    }

    fn chain(&mut self, tests: Vec<(Span, Test)>, otherwise: &Option<Otherwise>) {
        let mut chain = Chain::new(Runs::ALL);
        for (keyword, test) in tests {
            chain.branch(keyword, test, &mut self.logic, &mut self.outline);
        }
        if let Some(section) = otherwise {
            chain.otherwise(section.keyword, &mut self.logic, &mut self.outline);
        }
        self.logic.forget_names();
    }

    fn test(&mut self, expr: &Expr) -> Test {
        Test::new(expr.span, self.holds(expr))
    }

    fn case(&mut self, switch: &Switch, case: &Case) -> Test {
        let holds = match (&switch.subjects[..], &case.conditions[..], &case.tests[..]) {
            ([], [], [test]) => self.holds(test),
            ([subject], [_], []) => self.any_matches(subject, case),
            ([subject], [_, ..], []) if plain(case.join) == Some(Operator::Or) => {
                self.any_matches(subject, case)
            }
            _ => self.opaque(),
        };
        Test::new(case.header, holds)
    }

    fn any_matches(&mut self, subject: &Subject, case: &Case) -> Runs {
        // A subject is evaluated once, so it is one value whatever it is.
        let unknown = Operand::Unknown("(subject)".to_owned());
        case.conditions.iter().fold(Runs::NONE, |any, condition| {
            let compared = condition.as_ref().and_then(|condition| {
                let (relation, side) = match condition.comparison.or(subject.comparison) {
                    Some((infix, side)) => (relation(infix)?, side),
                    None => (Relation::Equal, Side::Left),
                };
                let value = operand(&condition.value)?;
                let (a, b) =
                    if side == Side::Left { (&unknown, &value) } else { (&value, &unknown) };
                Some(self.logic.compare(a, relation, b))
            });
            let holds = compared.unwrap_or_else(|| self.opaque());
            self.logic.or(any, holds)
        })
    }

    fn holds(&mut self, expr: &Expr) -> Runs {
        match &expr.kind {
            ExprKind::Bool(value) => (*value).into(),
            ExprKind::Name(name) => self.logic.named(name.clone()),
            ExprKind::Prefix(Prefix::Not, inner) => {
                let inner = with_stack(|| self.holds(inner));
                self.logic.not(inner)
            }
            ExprKind::Chain(first, links) if links[0].infix.operator.is_logical() => {
                links.iter().fold(with_stack(|| self.holds(first)), |left, link| {
                    let right = with_stack(|| self.holds(&link.operand));
                    match plain(link.infix) {
                        Some(Operator::And) => self.logic.and(left, right),
                        Some(Operator::Or) => self.logic.or(left, right),
                        _ => self.logic.unknown(),
                    }
                })
            }
            _ => (self.constant(expr).map(Runs::from))
                .or_else(|| self.comparison(expr))
                .unwrap_or_else(|| self.opaque()),
        }
    }

    fn comparison(&mut self, expr: &Expr) -> Option<Runs> {
        let ExprKind::Chain(first, links) = &expr.kind else { return None };
        let [link] = &links[..] else { return None };
        Some(self.logic.compare(&operand(first)?, relation(link.infix)?, &operand(&link.operand)?))
    }

    /// A test that is not understood. It may assign, so what was known about names is void.
    fn opaque(&mut self) -> Runs {
        self.logic.forget_names();
        self.logic.unknown()
    }

    /// The truth of an expression made of literals, as the real evaluator has it.
    fn constant(&mut self, expr: &Expr) -> Option<bool> {
        let text = &self.source.text()[expr.span.range()];
        if self.trials == MAX_TRIALS
            || text.len() > MAX_VALUE_BYTES
            || !walk([expr]).all(is_literal)
        {
            return None;
        }
        self.trials += 1;
        // Truthiness depends on the era, which the spelling of a declaration selects.
        let era = if self.era == Era::Old { "val .era = 0\n" } else { "val era = 0\n" };
        let source = Sources::new().add("", &format!("{era}if({text}: 1; 0)")).ok()?;
        let program = Program::expression(&source, Settings::new(Dialect::Langur)).ok()?;
        program.run(&MemoryHost::new()).value.map(|value| value == "1")
    }
}

/// Whether a section can be entered from the one before it.
fn falls_through(switch: &Switch) -> bool {
    switch.cases.iter().any(|case| {
        let mut inside = walk(&case.body).peekable();
        inside.peek().is_none() || inside.any(|expr| matches!(expr.kind, ExprKind::Fallthrough))
    })
}

/// Whether this node reads nothing, and builds nothing much larger than its own text.
fn is_literal(expr: &Expr) -> bool {
    let is_number = |expr: &&Expr| matches!(expr.kind, ExprKind::Number(_));
    match &expr.kind {
        ExprKind::Chain(_, links) => links.iter().all(|link| match link.infix.operator {
            Operator::Power | Operator::Forward => false,
            Operator::Multiply => expr.children().iter().all(is_number),
            _ => true,
        }),
        ExprKind::Null | ExprKind::Bool(_) | ExprKind::Number(_) | ExprKind::Text(_) => true,
        ExprKind::List(_) | ExprKind::Hash(_) | ExprKind::Type(_) | ExprKind::Prefix(..) => true,
        _ => false,
    }
}

fn operand(expr: &Expr) -> Option<Operand> {
    match &expr.kind {
        ExprKind::Name(name) => Some(Operand::Unknown(name.clone())),
        ExprKind::Number(number) => Operand::number(number),
        ExprKind::Text(segments) => match &segments[..] {
            [] => Some(Operand::Text(String::new())),
            [Segment::Text(text)] => Some(Operand::Text(text.clone())),
            _ => None,
        },
        _ => None,
    }
}

/// The operator, unless it has the `?` that lets it give null.
fn plain(infix: Infix) -> Option<Operator> {
    (!infix.propagates_null).then_some(infix.operator)
}

fn relation(infix: Infix) -> Option<Relation> {
    Some(match plain(infix)? {
        Operator::Equal => Relation::Equal,
        Operator::NotEqual => Relation::NotEqual,
        Operator::Less => Relation::Less,
        Operator::LessOrEqual => Relation::LessOrEqual,
        Operator::Greater => Relation::Greater,
        Operator::GreaterOrEqual => Relation::GreaterOrEqual,
        _ => return None,
    })
}
