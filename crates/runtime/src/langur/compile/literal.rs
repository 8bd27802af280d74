//! Literals. Whatever has no variable part is built once, before the run.

use ifwhere_semantics::langur::{Number, Regex, Value};
use ifwhere_syntax::Span;
use ifwhere_syntax::langur::{Expr, Segment};

use super::Compiler;
use crate::langur::code::Node;

impl Compiler<'_, '_> {
    pub(super) fn number(&mut self, digits: &str, span: Span) -> Node {
        self.constant(Number::parse(digits).map(Value::Number), span)
    }

    pub(super) fn text(&mut self, segments: &[Segment], span: Span) -> Node {
        match fixed(segments) {
            Some(text) => self.constant(Value::text(text), span),
            None => Node::Text(self.segments(segments, span), span),
        }
    }

    pub(super) fn regex(&mut self, flags: &str, segments: &[Segment], span: Span) -> Node {
        match fixed(segments) {
            Some(pattern) => self.constant(Regex::new(flags, pattern).map(Value::Regex), span),
            None => Node::Regex(Box::new((flags.into(), self.segments(segments, span))), span),
        }
    }

    #[deny(clippy::wildcard_enum_match_arm, reason = "a new kind of segment needs an arm")]
    fn segments(&mut self, segments: &[Segment], span: Span) -> Box<[Node]> {
        let compile = |segment: &Segment| match segment {
            Segment::Text(text) => self.constant(Value::text(text), span),
            Segment::Value(value) => self.operand(value),
            _ => self.refuse("interpolations of this kind", span),
        };
        segments.iter().map(compile).collect()
    }

    pub(super) fn list(&mut self, items: &[Expr], span: Span) -> Node {
        let items: Box<[Node]> = items.iter().map(|item| self.operand(item)).collect();
        let known =
            |item: &Node| if let Node::Constant(value) = item { Some(value.clone()) } else { None };
        match items.iter().map(known).collect::<Option<Vec<_>>>().filter(|_| self.takes_shortcuts())
        {
            Some(values) => self.constant(Value::list(values.into_iter().map(Ok)), span),
            None => Node::List(items, span),
        }
    }

    pub(super) fn hash(&mut self, pairs: &[(Expr, Expr)]) -> Node {
        let compile =
            |(key, value): &(Expr, Expr)| (self.operand(key), self.operand(value), key.span);
        Node::Hash(pairs.iter().map(compile).collect())
    }
}

/// The text of a string or regex that has no interpolation.
pub(super) fn fixed(segments: &[Segment]) -> Option<&str> {
    match segments {
        [] => Some(""),
        [Segment::Text(text)] => Some(text),
        _ => None,
    }
}
