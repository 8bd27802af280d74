//! What a `for` loop visits.

use super::{Fault, FaultKind, Hash, List, Number, Text, Value};

/// The values or keys of a collection, as it was when the walk began.
#[derive(Debug)]
pub struct Items(Walk);

/// A collection, and how far the walk has come.
#[derive(Debug)]
enum Walk {
    Elements(List, usize),
    HashValues(Hash, usize),
    HashKeys(Hash, usize),
    CodePoints(Text, usize),
    Integers {
        next: i64,
        step: i64,
        left: u64,
    },
    /// Steps of one between numbers that are not both machine integers.
    Numbers {
        next: Number,
        step: Number,
        last: Number,
    },
}

impl Items {
    fn one_to(count: u64) -> Self {
        Self(Walk::Integers { next: 1, step: 1, left: count })
    }

    fn between(first: &Number, last: &Number) -> Self {
        let step = if first <= last { 1 } else { -1 };
        Self(match first.as_plain_integer().zip(last.to_integer()) {
            Some((next, last)) => {
                Walk::Integers { next, step, left: next.abs_diff(last).saturating_add(1) }
            }
            None => Walk::Numbers { next: first.clone(), step: step.into(), last: last.clone() },
        })
    }
}

impl Iterator for Items {
    type Item = Result<Value, Fault>;

    fn next(&mut self) -> Option<Self::Item> {
        let advance = |at: &mut usize| std::mem::replace(at, *at + 1);
        Some(Ok(match &mut self.0 {
            Walk::Elements(list, at) => list.as_slice().get(advance(at))?.clone(),
            Walk::HashValues(hash, at) => hash.entry(advance(at))?.1.clone(),
            Walk::HashKeys(hash, at) => hash.entry(advance(at))?.0,
            Walk::CodePoints(text, at) => {
                let found = text.as_str()[*at..].chars().next()?;
                *at += found.len_utf8();
                Value::code_point(found)
            }
            Walk::Integers { next, step, left } => {
                *left = left.checked_sub(1)?;
                std::mem::replace(next, next.wrapping_add(*step)).into()
            }
            Walk::Numbers { next, step, last } => {
                let is_past = if step.is_negative() { next < last } else { next > last };
                if is_past {
                    return None;
                }
                return Some(
                    next.add(step).map(|after| Value::Number(std::mem::replace(next, after))),
                );
            }
        }))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let at_least = match &self.0 {
            Walk::Elements(list, at) => list.as_slice().len().saturating_sub(*at),
            Walk::Integers { left, .. } => usize::try_from(*left).unwrap_or(usize::MAX),
            _ => 0,
        };
        (at_least, None)
    }
}

impl Value {
    /// What `for ... in` visits: elements, code points, the numbers of a range, or 1 to a count.
    ///
    /// # Errors
    /// Fails for any other value.
    pub fn values(&self) -> Result<Items, Fault> {
        match self {
            Self::List(list) => Ok(Items(Walk::Elements(list.clone(), 0))),
            Self::Hash(hash) => Ok(Items(Walk::HashValues(hash.clone(), 0))),
            Self::Text(text) => Ok(Items(Walk::CodePoints(text.clone(), 0))),
            Self::Range(range) => match range.ends() {
                [Self::Number(first), Self::Number(last)] => Ok(Items::between(first, last)),
                _ => Err(Fault::new(FaultKind::Type, "cannot step through a range of strings")),
            },
            Self::Number(count) if count.is_zero() => Ok(Items::one_to(0)),
            Self::Number(count) if !count.is_whole() => {
                Err(Fault::new(FaultKind::Value, format!("cannot count to {}", self.brief())))
            }
            Self::Number(count) if count.is_negative() => {
                Ok(Items::between(count, &Number::from(-1)))
            }
            Self::Number(count) => Ok(Items::between(&Number::from(1), count)),
            _ => {
                let message = format!("cannot loop over {}", self.described_type());
                Err(Fault::new(FaultKind::Type, message))
            }
        }
    }

    /// What `for ... of` visits: the keys of a hash, or the position of each of its [values](Self::values).
    /// As in langur, a descending range and a negative count have none.
    ///
    /// # Errors
    /// Fails for a value that has none.
    pub fn keys(&self) -> Result<Items, Fault> {
        match self {
            Self::Hash(hash) => Ok(Items(Walk::HashKeys(hash.clone(), 0))),
            Self::List(list) => Ok(Items::one_to(list.as_slice().len() as u64)),
            Self::Text(text) => Ok(Items::one_to(text.len() as u64)),
            Self::Range(range) => match range.ends() {
                [Self::Number(first), Self::Number(last)] if first <= last => {
                    let one = Number::from(1);
                    Ok(Items::between(&one, &last.subtract(first)?.add(&one)?))
                }
                _ => self.values().map(|_| Items::one_to(0)),
            },
            Self::Number(count) if count.is_negative() => Ok(Items::one_to(0)),
            _ => self.values(),
        }
    }
}
