//! Judges the tests of each `IF` and `WHILE` on their own, since `GOTO` can enter any block.

use ifwhere_semantics::ldpl::{self as semantics, Rules, Text, Value};
use ifwhere_syntax::Source;
use ifwhere_syntax::ldpl::{
    self as syntax, Atom, Condition, ConditionKind, If, LoopHead, Statement, StatementKind, Version,
};

use super::File;
use crate::logic::{Logic, Operand, Relation, Runs};
use crate::outline::{Chain, Outline, Test};
use crate::with_stack;

pub(super) fn judge(files: &[File<'_>]) -> Outline {
    let main = &files[0];
    let mut judge = Judge {
        source: main.source,
        rules: if main.program.version == Version::V4 { Rules::V4 } else { Rules::V5 },
        logic: Logic::new(),
        outline: Outline::default(),
    };
    for file in files {
        judge.source = file.source;
        judge.block(&file.program.body);
    }
    judge.outline
}

struct Judge<'a> {
    source: &'a Source,
    rules: Rules,
    logic: Logic,
    outline: Outline,
}

impl Judge<'_> {
    fn block(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| with_stack(|| self.statement(statement)));
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::If(chain) => self.branches(chain),
            StatementKind::Loop(repeat) => {
                if let Some(LoopHead::While(condition)) = &repeat.head {
                    self.logic.forget_names();
                    let test = Test { may_always_hold: true, ..self.test(condition) };
                    let mut chain = Chain::new(Runs::ALL);
                    chain.branch(repeat.keyword, test, &mut self.logic, &mut self.outline);
                }
                self.block(&repeat.body);
            }
            StatementKind::SubProcedure(sub) => self.block(&sub.body),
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
            ConditionKind::Compare(left, relation, right) => self.compare(left, *relation, right),
            ConditionKind::In(element, container) | ConditionKind::NotIn(element, container) => {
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
