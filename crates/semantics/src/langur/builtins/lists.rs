//! Built-ins on collections.

use std::cmp::Ordering;

use super::Call;
use crate::langur::{Fault, FaultKind, Hash, Items, List, Range, Text, Value};

impl<'a> Call<'a> {
    /// The values of the list, hash or range that is the subject.
    fn values(&self) -> Result<Items, Fault> {
        match self.value(0) {
            over @ (Value::List(_) | Value::Hash(_) | Value::Range(_)) => over.values(),
            _ => Err(self.needs(0, "a list")),
        }
    }

    fn function(&self) -> Result<&'a Value, Fault> {
        match self.value(1) {
            function @ (Value::Closure(_) | Value::Builtin(_)) => Ok(function),
            Value::List(_) if !matches!(self.value(0), Value::Closure(_) | Value::Builtin(_)) => {
                Err(Fault::unsupported("lists of functions"))
            }
            _ => Err(self.needs(1, "a function")),
        }
    }

    /// Whether `value` passes the test that is the second parameter.
    fn passes(&mut self, value: &Value) -> Result<bool, Fault> {
        match self.optional(1) {
            None => value.is_truthy(self.environment.era()),
            Some(Value::Regex(regex)) => regex.matches(value),
            Some(function @ (Value::Closure(_) | Value::Builtin(_))) => {
                let verdict = self.environment.call(function, std::slice::from_ref(value))?;
                Ok(matches!(verdict, Value::Bool(true)))
            }
            Some(_) => Err(self.needs(1, "a function or a regex")),
        }
    }

    /// The values to be tested. A range is refused: with no function to call, testing a long one
    /// would spend no steps.
    fn candidates(&self) -> Result<Items, Fault> {
        match self.value(0) {
            Value::Range(_) => Err(self.needs(0, "a list")),
            _ => self.values(),
        }
    }

    /// A list, or a hash if the subject is one, of what `change` makes of each value.
    fn rebuild(
        &mut self,
        values: Items,
        change: impl Fn(&mut Self, Value) -> Result<Option<Value>, Fault>,
    ) -> Result<Value, Fault> {
        let Value::Hash(old) = self.value(0) else {
            return Value::list(
                values.filter_map(|value| value.and_then(|it| change(self, it)).transpose()),
            );
        };
        let mut new = Hash::default();
        for (key, value) in old.entries() {
            if let Some(value) = change(self, value.clone())? {
                new.insert(&key, value)?;
            }
        }
        Ok(Value::Hash(new))
    }
}

pub(super) fn len(call: &mut Call<'_>) -> Result<Value, Fault> {
    call.value(0).len().map(Value::count).ok_or_else(|| call.needs(0, "a list, a hash or a string"))
}

pub(super) fn keys(call: &mut Call<'_>) -> Result<Value, Fault> {
    match call.value(0) {
        hash @ Value::Hash(_) => Value::list(hash.keys()?),
        _ => Value::list(len(call)?.values()?),
    }
}

pub(super) fn join(call: &mut Call<'_>) -> Result<Value, Fault> {
    let Value::List(list) = call.value(0) else { return Err(call.needs(0, "a list")) };
    let delimiter = call.text(1)?;
    let mut joined = Text::default();
    for (at, value) in list.as_slice().iter().enumerate() {
        joined.push(if at == 0 { "" } else { delimiter })?;
        joined.push(&value.printed()?)?;
    }
    Ok(Value::Text(joined))
}

pub(super) fn map(call: &mut Call<'_>) -> Result<Value, Fault> {
    let function = call.function()?;
    call.rebuild(call.values()?, |call, value| call.environment.call(function, &[value]).map(Some))
}

pub(super) fn fold(call: &mut Call<'_>) -> Result<Value, Fault> {
    let function = call.function()?;
    let mut values = call.values()?;
    let first = values.next().transpose()?.unwrap_or_default();
    values.try_fold(first, |so_far, value| call.environment.call(function, &[so_far, value?]))
}

pub(super) fn filter(call: &mut Call<'_>) -> Result<Value, Fault> {
    call.rebuild(call.candidates()?, |call, value| Ok(call.passes(&value)?.then_some(value)))
}

pub(super) fn count(call: &mut Call<'_>) -> Result<Value, Fault> {
    let passing = call.candidates()?.map(|value| call.passes(&value?).map(usize::from));
    passing.sum::<Result<_, _>>().map(Value::count)
}

/// `any`, which looks for a value that passes, and `all`, which looks for one that does not.
pub(super) fn find(call: &mut Call<'_>, wanted: bool) -> Result<Value, Fault> {
    let mut verdict = Value::Null;
    for value in call.candidates()? {
        if call.passes(&value?)? == wanted {
            return Ok(wanted.into());
        }
        verdict = (!wanted).into();
    }
    Ok(verdict)
}

pub(super) fn sort(call: &mut Call<'_>) -> Result<Value, Fault> {
    match call.value(0) {
        Value::List(list) => {
            // After this check the order is total, which sorting relies on.
            list.as_slice().windows(2).try_for_each(|pair| pair[0].order(&pair[1]).map(drop))?;
            let mut sorted = list.clone();
            sorted.reserve(0)?.sort_by(|left, right| left.order(right).unwrap_or(Ordering::Equal));
            Ok(Value::List(sorted))
        }
        Value::Range(_) => {
            let (low, high) = (extreme(call, Ordering::Less)?, extreme(call, Ordering::Greater)?);
            Range::new(low, high).map(Value::Range)
        }
        _ => Err(call.needs(0, "a list")),
    }
}

pub(super) fn reverse(call: &mut Call<'_>) -> Result<Value, Fault> {
    match call.value(0) {
        Value::List(list) => Value::list(list.as_slice().iter().rev().cloned().map(Ok)),
        Value::Text(text) => Text::collect(text.as_str().chars().rev()).map(Value::Text),
        Value::Range(range) => {
            let [start, end] = range.ends().clone();
            Range::new(end, start).map(Value::Range)
        }
        Value::Number(_) | Value::Hash(_) => Err(Fault::unsupported("reversed numbers and hashes")),
        _ => Err(call.needs(0, "a list")),
    }
}

pub(super) fn series(call: &mut Call<'_>) -> Result<Value, Fault> {
    match call.value(0) {
        over @ (Value::Range(_) | Value::Number(_)) => {
            List::collect(over.values()?).map(Value::List)
        }
        _ => Err(call.needs(0, "a range")),
    }
}

/// The first value that no other is `beyond`.
pub(super) fn extreme(call: &mut Call<'_>, beyond: Ordering) -> Result<Value, Fault> {
    let mut values = match call.value(0) {
        Value::Range(range) => Value::list(range.ends().clone().map(Ok))?.values()?,
        text @ Value::Text(_) => text.values()?,
        _ => call.values()?,
    };
    let empty = || {
        Fault::new(FaultKind::Value, format!("`{}` needs at least one value", call.builtin.name()))
    };
    let first = values.next().ok_or_else(empty)??;
    values.try_fold(first, |best, value| {
        let value = value?;
        Ok(if value.order(&best)? == beyond { value } else { best })
    })
}
