//! Finds the variables that nothing reads.

use foldhash::HashMap;
use ifwhere_syntax::Span;
use ifwhere_syntax::langur::{Expr, ExprKind, LoopKind, Name, Otherwise, Script};

use crate::with_stack;

pub(super) fn unused(script: &Script) -> Vec<(String, Span)> {
    let mut scopes = Scopes::default();
    scopes.scope([], &script.body);
    scopes.unused
}

#[derive(Default)]
struct Scopes<'t> {
    /// For each name its declarations, innermost last. One is `None` once it is used.
    visible: HashMap<&'t str, Vec<Option<Span>>>,
    /// The names of the open scopes, in order of declaration.
    declared: Vec<&'t str>,
    unused: Vec<(String, Span)>,
}

impl<'t> Scopes<'t> {
    /// Visits `body` in a scope of its own. The `given` names have to be there, used or not.
    fn scope(
        &mut self,
        given: impl IntoIterator<Item = &'t Name>,
        body: impl IntoIterator<Item = &'t Expr>,
    ) {
        let outer = self.declared.len();
        given.into_iter().for_each(|name| self.declare(name, true));
        body.into_iter().for_each(|expr| self.visit(expr));
        for name in self.declared.drain(outer..) {
            let unread = self.visible.get_mut(name).and_then(Vec::pop).flatten();
            self.unused.extend(unread.map(|span| (name.to_owned(), span)));
        }
    }

    fn declare(&mut self, name: &'t Name, is_needed: bool) {
        let is_needed = is_needed || name.text == "_";
        self.visible.entry(&name.text).or_default().push((!is_needed).then_some(name.span));
        self.declared.push(&name.text);
    }

    fn read(&mut self, name: &str) {
        if let Some(innermost) = self.visible.get_mut(name).and_then(|all| all.last_mut()) {
            *innermost = None;
        }
    }

    fn otherwise(&mut self, section: &'t Option<Otherwise>) {
        section.iter().for_each(|section| self.scope([], &section.body));
    }

    fn visit(&mut self, expr: &'t Expr) {
        with_stack(|| match &expr.kind {
            ExprKind::Name(name) => self.read(name),
            ExprKind::Function(function) => self.scope(&function.parameters, &function.body),
            ExprKind::Block(block) => self.scope([], block),
            ExprKind::If(choice) => {
                for branch in &choice.branches {
                    // A declaration that is the test is there to be tested.
                    let (names, test) = match &branch.test.kind {
                        ExprKind::Declare(it) => (&it.names[..], &it.values[..]),
                        _ => (&[][..], std::slice::from_ref(&branch.test)),
                    };
                    test.iter().for_each(|expr| self.visit(expr));
                    self.scope(names, &branch.body);
                }
                self.otherwise(&choice.otherwise);
            }
            ExprKind::Switch(switch) => {
                switch.subjects.iter().for_each(|subject| self.visit(&subject.value));
                for case in &switch.cases {
                    let values = case.conditions.iter().flatten().map(|it| &it.value);
                    self.scope([], values.chain(&case.tests).chain(&case.body));
                }
                self.otherwise(&switch.otherwise);
            }
            ExprKind::Loop(repeat) => {
                let (name, over) = match &repeat.kind {
                    LoopKind::Values(name, over) => (Some(name), over),
                    LoopKind::Keys(name, over) => (name.as_ref(), over),
                    _ => return self.scope([], expr.children()),
                };
                self.visit(over);
                self.scope(name, &repeat.body);
            }
            ExprKind::Catch(catch) => {
                self.scope(&catch.name, &catch.body);
                self.otherwise(&catch.otherwise);
            }
            ExprKind::Declare(declaration) => {
                declaration.values.iter().for_each(|value| self.visit(value));
                declaration.names.iter().for_each(|name| self.declare(name, false));
            }
            ExprKind::Assign(assignment) => {
                for target in &assignment.targets {
                    if assignment.infix.is_some() || !target.indexes.is_empty() {
                        self.read(&target.name.text);
                    }
                }
                expr.children().into_iter().for_each(|child| self.visit(child));
            }
            _ => expr.children().into_iter().for_each(|child| self.visit(child)),
        })
    }
}
