//! Finds the variables that nothing mentions.

#![deny(clippy::wildcard_enum_match_arm, reason = "a new kind of node may hold names")]

use foldhash::HashSet;
use ifwhere_syntax::ldpl::{
    Arithmetic, ArithmeticKind, Atom, Condition, ConditionKind, Declaration, If, LoopHead, Operand,
    Statement, StatementKind, SubProcedure,
};
use ifwhere_syntax::{Source, Span};

use super::File;
use crate::with_stack;

pub(super) fn unused(files: &[File<'_>]) -> Vec<(String, Span)> {
    let main = &files[0];
    let mut names = Names { source: main.source, used: HashSet::default(), unused: Vec::new() };
    for file in files {
        names.source = file.source;
        names.block(&file.program.body);
    }
    // An included file's variables may be there for its other users.
    names.report_unused(&main.program.globals);
    names.unused
}

struct Names<'a> {
    source: &'a Source,
    /// The names met so far in the current scope, in upper case.
    used: HashSet<String>,
    unused: Vec<(String, Span)>,
}

impl Names<'_> {
    fn report_unused(&mut self, declarations: &[Declaration]) {
        for Declaration { name, .. } in declarations {
            if !self.used.contains(&name.text.to_ascii_uppercase()) {
                self.unused.push((name.text.to_string(), name.span));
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
                if let Some(head) = &repeat.head {
                    self.loop_head(head);
                }
                self.block(&repeat.body);
            }
            StatementKind::SubProcedure(sub) => self.sub_procedure(sub),
            StatementKind::Call(_, arguments) => self.mention(arguments),
            StatementKind::Solve(target, arithmetic) => {
                self.mention([&**target]);
                self.arithmetic(arithmetic);
            }
            StatementKind::Command(it) => self.mention(it.inputs.iter().chain(&it.target)),
            StatementKind::Phrase => self.mention(&statement.words(self.source)),
            StatementKind::CreateStatement(_)
            | StatementKind::Label(_)
            | StatementKind::Goto(_)
            | StatementKind::Break
            | StatementKind::Continue
            | StatementKind::Return
            | StatementKind::Exit => {}
            _ => {}
        }
    }

    fn branches(&mut self, If { arms, otherwise, .. }: &If) {
        for arm in arms {
            if let Some(condition) = &arm.condition {
                self.condition(condition);
            }
            self.block(&arm.body);
        }
        if let Some((_, body)) = otherwise {
            self.block(body);
        }
    }

    fn loop_head(&mut self, head: &LoopHead) {
        match head {
            LoopHead::While(condition) => self.condition(condition),
            LoopHead::Count(it) => {
                self.mention([&it.variable, &it.start, &it.end].into_iter().chain(&it.step));
            }
            LoopHead::Each(variable, container) => self.mention([variable, container]),
            LoopHead::Forever => {}
            _ => {}
        }
    }

    fn sub_procedure(&mut self, sub: &SubProcedure) {
        let outer = std::mem::take(&mut self.used);
        self.block(&sub.body);
        self.report_unused(&sub.locals);
        let mut inner = std::mem::replace(&mut self.used, outer);
        for own in sub.parameters.iter().chain(&sub.locals) {
            inner.remove(&own.name.text.to_ascii_uppercase());
        }
        self.used.extend(inner);
    }

    fn condition(&mut self, condition: &Condition) {
        match &condition.kind {
            ConditionKind::Any(parts) | ConditionKind::All(parts) => {
                parts.iter().for_each(|part| with_stack(|| self.condition(part)));
            }
            ConditionKind::Compare(left, _, right)
            | ConditionKind::In(left, right)
            | ConditionKind::NotIn(left, right) => self.mention([&**left, &**right]),
            _ => {}
        }
    }

    fn arithmetic(&mut self, arithmetic: &Arithmetic) {
        with_stack(|| match &arithmetic.kind {
            ArithmeticKind::Operand(operand) => self.mention([&**operand]),
            ArithmeticKind::Negate(inner) => self.arithmetic(inner),
            ArithmeticKind::Chain(first, rest) => {
                self.arithmetic(first);
                rest.iter().for_each(|(_, term)| self.arithmetic(term));
            }
            _ => {}
        });
    }

    fn mention<'o>(&mut self, operands: impl IntoIterator<Item = &'o Operand>) {
        for operand in operands {
            for atom in operand.indexes.iter().chain([&operand.head]) {
                if let Atom::Name(name) = atom {
                    self.used.insert(name.text.to_ascii_uppercase());
                }
            }
        }
    }
}
