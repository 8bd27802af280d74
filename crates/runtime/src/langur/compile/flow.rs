//! Blocks, `catch`, `if`, loops and jumps.

use ifwhere_syntax::langur::{Block, Catch, Expr, ExprKind, If, Loop, LoopKind, Otherwise};
use ifwhere_syntax::{Code, Diagnostic, Span};

use super::Compiler;
use super::scope::{CAUGHT, Open, Variable};
use crate::langur::code::{Arm, Choice, Each, NULL, Node, Stage, While};
use crate::trace::Way;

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
                let error = Diagnostic::error(Code::MISPLACED, "this `catch` has nothing to guard");
                self.report(
                    error
                        .at(statement.span)
                        .with_help("put it after the statements that may throw"),
                );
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
        let mut arms = Vec::new();
        for (at, branch) in choice.branches.iter().enumerate() {
            let name = if at == 0 { "`if` branch" } else { "`else if` branch" };
            let is_last = at + 1 == choice.branches.len();
            let ways = [
                Way::Into(name, branch.keyword),
                way_on(is_last, "`else` branch", &choice.otherwise),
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

    pub(super) fn jump(&mut self, jump: &Expr) -> Node {
        let Open { in_loop, in_switch } = *self.scopes.open_constructs();
        let (node, complaint) = match &jump.kind {
            ExprKind::Break => (in_loop.then_some(Node::Break), "`break` is outside a loop"),
            ExprKind::Next => (in_loop.then_some(Node::Next), "`next` is outside a loop"),
            ExprKind::Fallthrough => {
                (in_switch.then_some(Node::Fallthrough), "`fallthrough` is outside a switch")
            }
            ExprKind::Return(value) => {
                let node = Node::Return(Box::new(self.expression(value)));
                (self.scopes.is_in_function().then_some(node), "`return` is outside a function")
            }
            ExprKind::Throw(value) => {
                let value = match value {
                    Some(value) => Some(self.expression(value)),
                    None => self.scopes.read(CAUGHT),
                };
                let node = value.map(|value| Node::Throw(Box::new(value), jump.span));
                (node, "`throw` needs a value outside a `catch`")
            }
            _ => return self.refuse("expressions of this kind", jump.span),
        };
        node.unwrap_or_else(|| {
            self.report(Diagnostic::error(Code::MISPLACED, complaint).at(jump.span))
        })
    }
}

/// Where a chain of tests goes when one fails.
pub(super) fn way_on(is_last: bool, name: &'static str, otherwise: &Option<Otherwise>) -> Way {
    match otherwise {
        _ if !is_last => Way::NextTest,
        Some(section) => Way::Into(name, section.keyword),
        None => Way::Past,
    }
}
