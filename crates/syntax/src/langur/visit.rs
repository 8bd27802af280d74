//! Walks a tree one level at a time.

use super::{Block, Expr, ExprKind, LoopKind, Otherwise, Segment, SuffixKind};

impl Expr {
    /// The expressions and statements directly inside this one, in source order.
    ///
    /// The statements of its blocks are among them. A walk that cares about scopes matches on the
    /// kinds that have blocks, and leaves the rest to this.
    pub fn children(&self) -> Vec<&Expr> {
        let mut all = Vec::new();
        match &self.kind {
            ExprKind::Null
            | ExprKind::Bool(_)
            | ExprKind::Number(_)
            | ExprKind::Name(_)
            | ExprKind::Recursion
            | ExprKind::Type(_)
            | ExprKind::Break
            | ExprKind::Next
            | ExprKind::Fallthrough
            | ExprKind::Invalid => {}
            ExprKind::Text(segments) | ExprKind::Regex(_, segments) => {
                all.extend(segments.iter().filter_map(|segment| match segment {
                    Segment::Text(_) => None,
                    Segment::Value(value) => Some(value),
                }));
            }
            ExprKind::List(items) => all.extend(items),
            ExprKind::Hash(pairs) => all.extend(pairs.iter().flat_map(|(key, value)| [key, value])),
            ExprKind::Prefix(_, operand) | ExprKind::Return(operand) => all.push(operand),
            ExprKind::Throw(value) => all.extend(value.as_deref()),
            ExprKind::Chain(first, links) => {
                all.push(first);
                all.extend(links.iter().map(|link| &link.operand));
            }
            ExprKind::Suffixed(first, suffixes) => {
                all.push(first);
                for suffix in suffixes {
                    match &suffix.kind {
                        SuffixKind::Call(list) => all.extend(list.iter().map(|it| &it.value)),
                        SuffixKind::Index(index, fallback) => {
                            all.push(index);
                            all.extend(fallback);
                        }
                    }
                }
            }
            ExprKind::Function(function) => all.extend(&function.body),
            ExprKind::Block(block) => all.extend(block),
            ExprKind::If(choice) => {
                for branch in &choice.branches {
                    all.push(&branch.test);
                    all.extend(&branch.body);
                }
                all.extend(statements(&choice.otherwise));
            }
            ExprKind::Switch(switch) => {
                all.extend(switch.subjects.iter().map(|subject| &subject.value));
                for case in &switch.cases {
                    all.extend(case.conditions.iter().flatten().map(|it| &it.value));
                    all.extend(&case.tests);
                    all.extend(&case.body);
                }
                all.extend(statements(&switch.otherwise));
            }
            ExprKind::Loop(repeat) => {
                match &repeat.kind {
                    LoopKind::Values(_, over) | LoopKind::Keys(_, over) => all.push(over),
                    LoopKind::Tested { start, test, step } => {
                        all.extend([start, test, step].into_iter().flatten());
                    }
                }
                all.extend(&repeat.body);
            }
            ExprKind::Declare(declaration) => all.extend(&declaration.values),
            ExprKind::Assign(assignment) => {
                all.extend(assignment.targets.iter().flat_map(|target| &target.indexes));
                all.extend(&assignment.values);
            }
            ExprKind::Catch(catch) => {
                all.extend(&catch.body);
                all.extend(statements(&catch.otherwise));
            }
        }
        all
    }
}

fn statements(otherwise: &Option<Otherwise>) -> impl Iterator<Item = &Expr> {
    otherwise.iter().flat_map(|section| &section.body)
}

impl<'a> IntoIterator for &'a Block {
    type Item = &'a Expr;
    type IntoIter = std::slice::Iter<'a, Expr>;

    fn into_iter(self) -> Self::IntoIter {
        self.statements.iter()
    }
}
