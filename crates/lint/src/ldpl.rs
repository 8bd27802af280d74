//! The outline of an LDPL program. `GOTO` can enter any block, so each `IF` is judged on its own.

use foldhash::HashSet;
use ifwhere_semantics::ldpl::{self as semantics, Rules, Text, Value};
use ifwhere_syntax::Source;
use ifwhere_syntax::ldpl::{
    self as syntax, Arithmetic, ArithmeticKind, Atom, Condition, ConditionKind, Declaration, If,
    LoopHead, Statement, StatementKind, Version,
};

use crate::logic::{Logic, Operand, Relation, Runs};
use crate::outline::{Chain, Outline, Test};
use crate::with_stack;

/// Outlines a program, which is the first of `files`, together with those that it includes.
pub(crate) fn outline(files: &[Source]) -> Outline {
    let (main, _) = syntax::parse(&files[0]);
    let mut walker = Walker {
        source: &files[0],
        rules: if main.version == Version::V4 { Rules::V4 } else { Rules::V5 },
        logic: Logic::new(),
        outline: Outline::default(),
        used: HashSet::default(),
    };
    walker.block(&main.body);
    for file in &files[1..] {
        walker.source = file;
        walker.block(&syntax::parse_included(file).0.body);
    }
    // An included file's variables may be there for its other users.
    walker.report_unused(&main.globals);
    walker.outline
}

struct Walker<'a> {
    source: &'a Source,
    rules: Rules,
    logic: Logic,
    outline: Outline,
    /// The names met so far in the current scope, in upper case.
    used: HashSet<String>,
}

impl Walker<'_> {
    fn report_unused(&mut self, declarations: &[Declaration]) {
        for Declaration { name, .. } in declarations {
            if !self.used.contains(&name.text.to_ascii_uppercase()) {
                self.outline.unused.push((name.text.to_string(), name.span));
            }
        }
    }

    fn block(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| with_stack(|| self.statement(statement)));
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::If(chain) => self.branches(chain),
            StatementKind::Loop(repeat) => {
                match &repeat.head {
                    Some(LoopHead::While(condition)) => {
                        self.logic.forget_names();
                        let test = Test { may_always_hold: true, ..self.test(condition) };
                        let mut chain = Chain::new(Runs::ALL);
                        chain.branch(repeat.keyword, test, &mut self.logic, &mut self.outline);
                    }
                    Some(LoopHead::Count(it)) => {
                        self.mention([&it.variable, &it.start, &it.end].into_iter().chain(&it.step))
                    }
                    Some(LoopHead::Each(variable, container)) => {
                        self.mention([variable, container])
                    }
                    _ => {}
                }
                self.block(&repeat.body);
            }
            StatementKind::SubProcedure(sub) => {
                let outer = std::mem::take(&mut self.used);
                self.block(&sub.body);
                self.report_unused(&sub.locals);
                let mut inner = std::mem::replace(&mut self.used, outer);
                for own in sub.parameters.iter().chain(&sub.locals) {
                    inner.remove(&own.name.text.to_ascii_uppercase());
                }
                self.used.extend(inner);
            }
            StatementKind::Call(_, arguments) => self.mention(arguments),
            StatementKind::Solve(target, arithmetic) => {
                self.mention([&**target]);
                self.arithmetic(arithmetic);
            }
            StatementKind::Command(it) => self.mention(it.inputs.iter().chain(&it.target)),
            StatementKind::Phrase => self.mention(&statement.words(self.source)),
            _ => {}
        }
    }

    fn branches(&mut self, If { arms, otherwise, .. }: &If) {
        self.logic.forget_names();
        let mut chain = Chain::new(Runs::ALL);
        for arm in arms {
            if let Some(condition) = &arm.condition {
                let test = self.test(condition);
                chain.branch(arm.keyword, test, &mut self.logic, &mut self.outline);
            }
        }
        arms.iter().for_each(|arm| self.block(&arm.body));
        if let Some((keyword, body)) = otherwise {
            chain.otherwise(*keyword, &mut self.logic, &mut self.outline);
            self.block(body);
        }
    }

    fn arithmetic(&mut self, arithmetic: &Arithmetic) {
        let mut pending = vec![arithmetic];
        while let Some(next) = pending.pop() {
            match &next.kind {
                ArithmeticKind::Operand(operand) => self.mention([&**operand]),
                ArithmeticKind::Negate(inner) => pending.push(inner),
                ArithmeticKind::Chain(first, rest) => {
                    pending.extend(rest.iter().map(|(_, operand)| operand).chain([&**first]));
                }
                _ => {}
            }
        }
    }

    fn mention<'o>(&mut self, operands: impl IntoIterator<Item = &'o syntax::Operand>) {
        for operand in operands {
            for atom in operand.indexes.iter().chain([&operand.head]) {
                if let Atom::Name(name) = atom {
                    self.used.insert(name.text.to_ascii_uppercase());
                }
            }
        }
    }

    fn test(&mut self, condition: &Condition) -> Test {
        Test::new(condition.span, self.holds(condition))
    }

    fn holds(&mut self, condition: &Condition) -> Runs {
        match &condition.kind {
            ConditionKind::Any(parts) => parts.iter().fold(Runs::NONE, |any, part| {
                let part = with_stack(|| self.holds(part));
                self.logic.or(any, part)
            }),
            ConditionKind::All(parts) => parts.iter().fold(Runs::ALL, |all, part| {
                let part = with_stack(|| self.holds(part));
                self.logic.and(all, part)
            }),
            ConditionKind::Compare(left, relation, right) => {
                self.mention([&**left, &**right]);
                self.compare(left, *relation, right)
            }
            ConditionKind::In(element, container) | ConditionKind::NotIn(element, container) => {
                self.mention([&**element, &**container]);
                let question =
                    format!("{:?} in {:?}", self.operand(element), self.operand(container));
                let is_in = self.logic.named(question);
                self.logic.signed(is_in, matches!(condition.kind, ConditionKind::In(..)))
            }
            _ => self.logic.unknown(),
        }
    }

    fn compare(
        &mut self,
        a: &syntax::Operand,
        relation: syntax::Relation,
        b: &syntax::Operand,
    ) -> Runs {
        use semantics::Relation as Exact;
        use syntax::Relation as Written;
        let (exact, relation) = match relation {
            Written::Equal => (Exact::Equal, Relation::Equal),
            Written::NotEqual => (Exact::NotEqual, Relation::NotEqual),
            Written::Less => (Exact::Less, Relation::Less),
            Written::Greater => (Exact::Greater, Relation::Greater),
            Written::LessOrEqual => (Exact::LessOrEqual, Relation::LessOrEqual),
            Written::GreaterOrEqual => (Exact::GreaterOrEqual, Relation::GreaterOrEqual),
        };
        if let (Some(a), Some(b)) = (self.literal(a), self.literal(b)) {
            return self.rules.compare(exact, &a, &b).into();
        }
        let (a, b) = (self.operand(a), self.operand(b));
        self.logic.compare(&a, relation, &b)
    }

    fn literal(&self, operand: &syntax::Operand) -> Option<Value> {
        match &operand.head {
            Atom::Number(number) => self.rules.literal(&number.text).map(Value::from),
            Atom::Text(text) => Some(Text::from(&*text.text).into()),
            _ => None,
        }
    }

    fn operand(&self, operand: &syntax::Operand) -> Operand {
        let written = || Operand::Unknown(self.source.text()[operand.span.range()].to_owned());
        match &operand.head {
            _ if !operand.indexes.is_empty() => written(),
            Atom::Number(number) => Operand::number(&number.text).unwrap_or_else(written),
            Atom::Text(text) => Operand::Text(text.text.to_string()),
            Atom::Name(name) => Operand::Unknown(name.text.to_ascii_uppercase()),
            _ => written(),
        }
    }
}
