//! Blocks, choices and loops.

use ifwhere_semantics::langur::Value;
use ifwhere_syntax::Span;

use super::{Exit, Flow, Machine};
use crate::langur::code::{Choice, Each, Node, While};

impl<'a> Machine<'a, '_> {
    #[inline(never)]
    pub(super) fn block(&mut self, statements: &'a [Node]) -> Flow {
        let Some((last, before)) = statements.split_last() else { return Ok(Value::Null) };
        for statement in before {
            self.evaluate(statement)?;
        }
        self.evaluate(last)
    }

    #[inline(never)]
    pub(super) fn choice(&mut self, choice: &'a Choice) -> Flow {
        let mut chosen = choice.arms.len();
        for (at, arm) in choice.arms.iter().enumerate() {
            if self.test(&arm.test, &arm.span)? {
                chosen = at;
                break;
            }
        }
        let body = |at: usize| choice.arms.get(at).map_or(&choice.otherwise, |arm| &arm.body);
        if !choice.is_switch {
            return self.value(body(chosen));
        }
        for at in chosen..=choice.arms.len() {
            match self.value(body(at)) {
                Err(Exit::Fallthrough) => {}
                outcome => return outcome,
            }
        }
        Ok(Value::Null)
    }

    #[inline(never)]
    pub(super) fn each(&mut self, each: &'a Each) -> Flow {
        let over = self.evaluate(&each.over)?;
        let items = if each.visits_keys { over.keys() } else { over.values() };
        // Held on to, it would make the first change to the collection copy it.
        drop(over);
        for item in self.check(items, each.span)? {
            self.slots[self.frame + each.slot] = self.check(item, each.span)?;
            if !self.pass(&each.body, each.span)? {
                break;
            }
        }
        Ok(Value::Null)
    }

    #[inline(never)]
    pub(super) fn repeat(&mut self, repeat: &'a While) -> Flow {
        self.evaluate(&repeat.start)?;
        while self.test(&repeat.test, &repeat.span)? && self.pass(&repeat.body, repeat.span)? {
            self.evaluate(&repeat.step)?;
        }
        Ok(Value::Null)
    }

    /// Runs a loop's body once, and says whether the loop goes on.
    #[inline]
    fn pass(&mut self, body: &'a Node, span: Span) -> Flow<bool> {
        self.spend(span)?;
        match self.evaluate(body) {
            Ok(_) | Err(Exit::Next) => Ok(true),
            Err(Exit::Break) => Ok(false),
            Err(other) => Err(other),
        }
    }
}
