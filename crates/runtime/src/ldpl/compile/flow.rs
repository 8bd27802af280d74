//! `IF`, `LABEL` and `GOTO`.

use std::collections::BTreeMap;

use ifwhere_semantics::ldpl::Value;
use ifwhere_syntax::Diagnostic;
use ifwhere_syntax::ldpl::{Condition, If, Token};
use ifwhere_syntax::limits::MAX_ERRORS;

use super::Compiler;
use super::loops::Exits;
use super::names::{Scope, duplicate, key};
use crate::ldpl::UNKNOWN_LABEL;
use crate::ldpl::code::{Label, Op};
use crate::trace::Way;

/// What belongs to the main code alone, or to one sub-procedure.
#[derive(Default)]
pub(super) struct Body {
    /// The first values of the local cells; `None` in the main code.
    pub(super) locals: Option<Vec<Value>>,
    pub(super) scope: Scope,
    pub(super) loops: Vec<Exits>,
    /// Each label by its key, with its name once its `LABEL` has been seen.
    labels: BTreeMap<String, (Label, Option<Token>)>,
    gotos: Vec<Token>,
}

impl<'a> Compiler<'a> {
    pub(super) fn branches(&mut self, chain: &'a If) {
        let done = self.label();
        let else_keyword = chain.otherwise.as_ref().map(|(keyword, _)| *keyword);
        for (position, arm) in chain.arms.iter().enumerate() {
            let name = if position == 0 { "`IF` branch" } else { "`ELSE IF` branch" };
            let is_last = position + 1 == chain.arms.len();
            let if_false = Way::onward(is_last, "`ELSE` branch", else_keyword);
            let otherwise = self.label();
            if let Some(condition) = &arm.condition {
                self.decision(condition, [Way::Into(name, arm.keyword), if_false], otherwise);
            }
            self.block(&arm.body);
            if if_false != Way::Past {
                self.emit(Op::Jump(done), arm.keyword);
            }
            self.place_label(otherwise);
        }
        if let Some((_, body)) = &chain.otherwise {
            self.block(body);
        }
        self.place_label(done);
    }

    pub(super) fn decision(
        &mut self,
        condition: &Condition,
        [if_true, if_false]: [Way; 2],
        otherwise: Label,
    ) {
        self.temporaries_taken = 0;
        let part =
            self.trace.as_mut().map(|trace| trace.decision(condition.span, if_true, if_false));
        self.jump_if(condition, false, otherwise, part);
    }

    fn label_named(&mut self, name: &Token) -> &mut (Label, Option<Token>) {
        let fresh = self.label();
        self.body.labels.entry(key(&name.text)).or_insert((fresh, None))
    }

    pub(super) fn named_label(&mut self, name: &Token) {
        let (label, placed) = self.label_named(name);
        let (label, first) = (*label, placed.get_or_insert_with(|| name.clone()).span);
        if first != name.span {
            self.errors.push(duplicate("label", name, first));
        }
        self.place_label(label);
    }

    pub(super) fn goto(&mut self, name: &Token) {
        let label = self.label_named(name).0;
        self.body.gotos.push(name.clone());
        self.emit(Op::Step(label), name.span);
    }

    /// Reports each `GOTO` of this body whose label never came.
    pub(super) fn check_labels(&mut self) {
        let Body { labels, gotos, .. } = &self.body;
        let lost = gotos.iter().filter(|name| labels[&key(&name.text)].1.is_none());
        for name in lost.take(MAX_ERRORS) {
            let known = labels.values().filter_map(|(_, name)| Some(&name.as_ref()?.text));
            self.errors.push(
                Diagnostic::error(UNKNOWN_LABEL, format!("there is no label `{}` here", name.text))
                    .with_help("a `GOTO` stays within its sub-procedure, or within the main code")
                    .suggesting(&name.text, known)
                    .at(name.span),
            );
        }
    }
}
