//! Blocks, `catch`, `if`, loops and jumps.

use ifwhere_syntax::langur::{Block, Catch, Expr, ExprKind, If, Loop, LoopKind, Otherwise};
use ifwhere_syntax::{Code, Diagnostic, Span};

use super::Compiler;
use super::scope::{CAUGHT, Open, Variable};
use crate::langur::code::{Arm, Choice, Each, NULL, Node, Stage, While};
use crate::trace::Way;

pub(super) const NOTHING_TO_GUARD: &str = "this `catch` has nothing to guard";

impl Compiler<'_, '_> {
    /// Compiles statements in the current scope.
    pub(super) fn statements(&mut self, statements: &[Expr]) -> Node {
        self.unexplained(|this| match statements {
            _ if statements.iter().any(|it| matches!(it.kind, ExprKind::Catch(_))) => {
                this.guarded(statements)
            }
            [only] => this.expression(only),
            _ => Node::Block(statements.iter().map(|it| this.expression(it)).collect()),
        })
    }

    fn guarded(&mut self, statements: &[Expr]) -> Node {
        let first_slot = self.scopes.next_slot();
        let mut stages = Vec::new();
        for statement in statements {
            let ExprKind::Catch(catch) = &statement.kind else {
                stages.push(Stage::Statement(self.expression(statement)));
                continue;
            };
            if stages.is_empty() {
                let help = "put it after the statements that may throw";
                let error = Diagnostic::error(Code::MISPLACED, NOTHING_TO_GUARD);
                self.report(error.with_help(help).at(statement.span));
            }
            stages.push(self.catch(catch, statement.span));
        }
        Node::Guarded(stages.into(), first_slot..self.scopes.next_slot())
    }

    fn catch(&mut self, catch: &Catch, span: Span) -> Stage {
        self.scopes.open();
        let slot = match &catch.name {
            Some(name) => self.declare(name, false),
            None => self.scopes.new_slot(),
        };
        let exception = Variable { slot, is_mutable: false, declared: span };
        self.scopes.insert(CAUGHT, exception);
        if catch.name.is_none() {
            self.scopes.insert("_err", exception);
        }
        let body = self.deeper(span, |this| this.statements(&catch.body.statements));
        self.scopes.close();
        let otherwise = catch
            .otherwise
            .is_some()
            .then(|| self.deeper(span, |this| this.otherwise(&catch.otherwise)));
        Stage::Catch { slot, body, otherwise }
    }

    pub(super) fn otherwise(&mut self, section: &Option<Otherwise>) -> Node {
        section.as_ref().map_or(NULL, |it| self.scoped(|this| this.statements(&it.body.statements)))
    }

    pub(super) fn choice(&mut self, choice: &If) -> Node {
        let last_section = choice.otherwise.as_ref().map(|section| section.keyword);
        let mut arms = Vec::new();
        for (at, branch) in choice.branches.iter().enumerate() {
            let name = if at == 0 { "`if` branch" } else { "`else if` branch" };
            let is_last = at + 1 == choice.branches.len();
            let ways = [
                Way::Into(name, branch.keyword),
                Way::onward(is_last, "`else` branch", last_section),
            ];
            let span = branch.test.span;
            arms.push(self.scoped(|this| {
                let test = this.decision(span, ways, |this| this.expression(&branch.test));
                Arm { test, span, body: this.statements(&branch.body.statements) }
            }));
        }
        let otherwise = self.otherwise(&choice.otherwise);
        Node::Choice(Box::new(Choice { arms: arms.into(), otherwise, is_switch: false }))
    }

    #[deny(clippy::wildcard_enum_match_arm, reason = "a new kind of loop needs an arm")]
    pub(super) fn any_loop(&mut self, repeat: &Loop) -> Node {
        let (name, visits_keys, over) = match &repeat.kind {
            LoopKind::Values(name, over) => (Some(name), false, over),
            LoopKind::Keys(name, over) => (name.as_ref(), true, over),
            LoopKind::Tested { start, test, step, .. } => {
                return self.scoped(|this| {
                    this.tested_loop(repeat, [start, test, step].map(Option::as_ref))
                });
            }
            _ => return self.refuse("loops of this kind", repeat.keyword),
        };
        let span = over.span;
        let over = self.expression(over);
        self.scoped(|this| {
            let slot = match name {
                Some(name) => this.declare(name, false),
                None => this.scopes.new_slot(),
            };
            let body = this.loop_body(&repeat.body);
            Node::Each(Box::new(Each { slot, visits_keys, over, body, span }))
        })
    }

    fn tested_loop(&mut self, repeat: &Loop, [start, test, step]: [Option<&Expr>; 3]) -> Node {
        let span = test.map_or(repeat.keyword, |test| test.span);
        let start = start.map_or(NULL, |start| self.expression(start));
        let ways = [Way::Into("loop body", repeat.keyword), Way::Past];
        let test = test.map_or(Node::Constant(true.into()), |test| {
            self.decision(span, ways, |this| this.expression(test))
        });
        let step = step.map_or(NULL, |step| self.expression(step));
        Node::While(Box::new(While { start, test, step, body: self.loop_body(&repeat.body), span }))
    }

    fn loop_body(&mut self, body: &Block) -> Node {
        self.inside(|open| open.in_loop = true, |this| this.statements(&body.statements))
    }

    /// Compiles the body of a construct that `mark` records as open.
    pub(super) fn inside(
        &mut self,
        mark: fn(&mut Open),
        compile: impl FnOnce(&mut Self) -> Node,
    ) -> Node {
        let outer = *self.scopes.open_constructs();
        mark(self.scopes.open_constructs());
        let body = compile(self);
        *self.scopes.open_constructs() = outer;
        body
    }

    /// `jump`, which is spelled `keyword`, if there is a loop for it to leave.
    pub(super) fn in_loop(&mut self, jump: Node, keyword: &str, span: Span) -> Node {
        if !self.scopes.open_constructs().in_loop {
            return self.misplaced(&format!("`{keyword}` is outside a loop"), span);
        }
        jump
    }

    pub(super) fn fall_through(&mut self, span: Span) -> Node {
        if !self.scopes.open_constructs().in_switch {
            return self.misplaced("`fallthrough` is outside a switch", span);
        }
        Node::Fallthrough
    }

    pub(super) fn give_back(&mut self, value: &Expr, span: Span) -> Node {
        let value = self.expression(value);
        if !self.scopes.is_in_function() {
            return self.misplaced("`return` is outside a function", span);
        }
        Node::Return(Box::new(value))
    }

    pub(super) fn throw(&mut self, value: Option<&Expr>, span: Span) -> Node {
        let value = value.map(|value| self.expression(value));
        match value.or_else(|| self.scopes.read(CAUGHT)) {
            Some(value) => Node::Throw(Box::new(value), span),
            None => self.misplaced("`throw` needs a value outside a `catch`", span),
        }
    }
}
