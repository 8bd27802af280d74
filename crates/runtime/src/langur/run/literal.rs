//! Literals that have variable parts.

use ifwhere_semantics::langur::{Closure, Fault, FaultKind, Hash, List, Regex, Text, Value};
use ifwhere_syntax::Span;

use super::{Flow, Machine};
use crate::langur::code::Node;

/// How many interpolated regexes are kept, so that a loop need not build its own on every pass.
const KEPT_REGEXES: usize = 8;

impl<'a> Machine<'a, '_> {
    #[inline(never)]
    pub(super) fn text(&mut self, parts: &'a [Node], span: Span) -> Flow {
        self.interpolate(parts, false, span).map(Value::Text)
    }

    fn interpolate(&mut self, parts: &'a [Node], is_pattern: bool, span: Span) -> Flow<Text> {
        let mut text = Text::default();
        for part in parts {
            let pushed = match self.evaluate(part)? {
                Value::Regex(inner) if is_pattern => text.push(&inner.as_group()),
                value => value.printed().and_then(|printed| text.push(&printed)),
            };
            self.check(pushed, span)?;
        }
        Ok(text)
    }

    #[inline(never)]
    pub(super) fn regex(&mut self, flags: &str, parts: &'a [Node], span: Span) -> Flow {
        let pattern = self.interpolate(parts, true, span)?;
        let pattern = pattern.as_str();
        if let Some(known) = self.regexes.iter().find(|known| known.is_spelled(flags, pattern)) {
            return Ok(Value::Regex(known.clone()));
        }
        let regex = self.check(Regex::new(flags, pattern), span)?;
        self.regexes.truncate(KEPT_REGEXES - 1);
        self.regexes.push_front(regex.clone());
        Ok(Value::Regex(regex))
    }

    #[inline(never)]
    pub(super) fn list(&mut self, items: &'a [Node], span: Span) -> Flow<List> {
        let empty = List::with_capacity(items.len());
        let mut list = self.check(empty, span)?;
        for item in items {
            let value = self.value(item)?;
            self.check(list.push(value), span)?;
        }
        Ok(list)
    }

    #[inline(never)]
    pub(super) fn hash(&mut self, pairs: &'a [(Node, Node, Span)]) -> Flow {
        let mut hash = Hash::default();
        for (key, value, span) in pairs {
            let (key, value) = (self.value(key)?, self.value(value)?);
            if !self.check(hash.insert(&key, value), *span)? {
                let message = format!("the key {} is given twice", key.brief());
                return Err(self.raise(Fault::new(FaultKind::Value, message), *span));
            }
        }
        Ok(Value::Hash(hash))
    }

    #[inline(never)]
    pub(super) fn closure(&mut self, code: usize, captures: &'a [Node], span: Span) -> Flow {
        Ok(Value::Closure(Closure::new(code, self.list(captures, span)?)))
    }
}
