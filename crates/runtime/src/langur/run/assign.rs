//! Giving values to variables and their elements.

use ifwhere_semantics::langur::Value;

use super::{Flow, Machine};
use crate::langur::code::{Assign, Link, Node, Operator, Place};

impl<'a> Machine<'a, '_> {
    #[inline(never)]
    pub(super) fn store(&mut self, slot: usize, value: &'a Node) -> Flow {
        if let Some(whole) = self.integer(value) {
            return self.store_integer(slot, whole);
        }
        let value = self.evaluate(value)?;
        self.slots[self.frame + slot] = value.clone();
        Ok(value)
    }

    #[inline(always)]
    fn store_integer(&mut self, slot: usize, whole: i64) -> Flow {
        self.slots[self.frame + slot].set_integer(whole);
        Ok(whole.into())
    }

    #[inline(never)]
    pub(super) fn assign(&mut self, assign: &'a Assign) -> Flow {
        let Assign { places, declares, span, .. } = assign;
        let given = self.values(&assign.values)?;
        let (values, result) = match &given[..] {
            [list] if places.len() > 1 => {
                let elements = self.check(list.decoupled(places.len()), *span)?;
                (elements.unwrap_or_default(), elements.is_some().into())
            }
            all => (all, all.last().cloned().unwrap_or_default()),
        };
        for (at, place) in places.iter().enumerate() {
            let Some(value) = values.get(at).or(declares.then_some(&Value::Null)) else { break };
            let indexes = self.values(&place.indexes)?;
            let stored =
                self.slots[self.frame + place.slot].place(&indexes).map(|old| *old = value.clone());
            self.check(stored, place.span)?;
        }
        Ok(result)
    }

    #[inline(never)]
    pub(super) fn update(&mut self, place: &'a Place, link: &'a Link<Operator>) -> Flow {
        let old = self.slots[self.frame + place.slot].as_plain_integer();
        let is_simple = place.indexes.is_empty() && !self.context.settings.plain;
        let (Some(left), Operator::Arithmetic(operator), true) = (old, link.operator, is_simple)
        else {
            return self.update_any(place, link);
        };
        if let Some(whole) =
            self.integer(&link.operand).and_then(|right| operator.on_integers(left, right))
        {
            return self.store_integer(place.slot, whole);
        }
        let right = self.evaluate(&link.operand)?;
        if let Some(whole) =
            right.as_plain_integer().and_then(|right| operator.on_integers(left, right))
        {
            return self.store_integer(place.slot, whole);
        }
        let result = self.calculate(left.into(), operator, &right, link.span)?;
        self.slots[self.frame + place.slot] = result.clone();
        Ok(result)
    }

    #[inline(never)]
    fn update_any(&mut self, place: &'a Place, link: &'a Link<Operator>) -> Flow {
        let slot = self.frame + place.slot;
        let indexes = self.values(&place.indexes)?;
        let old = indexes
            .iter()
            .try_fold(self.slots[slot].clone(), |outer, index| outer.required_element(index));
        let old = self.check(old, place.span)?;
        let (value, pending) = match link.operator {
            Operator::Arithmetic(operator) => (old, Some((operator, self.value(&link.operand)?))),
            _ => (self.apply(old, link)?, None),
        };
        // Working on the variable itself lets `~=` append without copying.
        let updated = self.slots[slot].place(&indexes).and_then(|target| {
            *target = value;
            if let Some((operator, right)) = pending {
                operator.apply(target, &right)?;
            }
            Ok(target.clone())
        });
        self.check(updated, link.span)
    }
}
