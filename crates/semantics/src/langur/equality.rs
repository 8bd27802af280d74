//! Whether two values are equal.

use super::value::check_depth;
use super::{Fault, FaultKind, Hash, Value};
use crate::limits::MAX_LANGUR_COMPARED_VALUES;

/// Deep comparisons that share one allowance of work.
///
/// Lists that share their elements can spell out far more values than memory holds.
pub(super) struct Equality {
    work_left: usize,
}

impl Equality {
    pub(super) fn new() -> Self {
        Self { work_left: MAX_LANGUR_COMPARED_VALUES }
    }

    pub(super) fn test(&mut self, left: &Value, right: &Value) -> Result<bool, Fault> {
        self.at_depth(left, right, 0)
    }

    fn spend(&mut self, work: usize) -> Result<(), Fault> {
        self.work_left = self.work_left.checked_sub(work).ok_or_else(|| {
            let message =
                format!("this would compare more than {MAX_LANGUR_COMPARED_VALUES} values");
            Fault::new(FaultKind::Limit, message)
        })?;
        Ok(())
    }

    fn at_depth(&mut self, left: &Value, right: &Value, depth: usize) -> Result<bool, Fault> {
        check_depth(depth, "compare")?;
        self.spend(1)?;
        Ok(match (left, right) {
            (Value::Null, Value::Null) => true,
            (Value::Bool(left), Value::Bool(right)) => left == right,
            (Value::Number(left), Value::Number(right)) => {
                self.spend(left.weight() + right.weight())?;
                left == right
            }
            (Value::Text(left), Value::Text(right)) => {
                self.spend(left.len().min(right.len()) / 64)?;
                left.as_str() == right.as_str()
            }
            (Value::List(left), Value::List(right)) => {
                left.is_same(right) || self.all(left.as_slice(), right.as_slice(), depth + 1)?
            }
            (Value::Hash(left), Value::Hash(right)) => {
                left.is_same(right) || self.hashes(left, right, depth + 1)?
            }
            (Value::Range(left), Value::Range(right)) => {
                self.all(left.ends(), right.ends(), depth)?
            }
            (Value::Regex(left), Value::Regex(right)) => left == right,
            (Value::Closure(left), Value::Closure(right)) => left.is_same(right),
            (Value::Builtin(left), Value::Builtin(right)) => left.name() == right.name(),
            _ => false,
        })
    }

    fn all(&mut self, left: &[Value], right: &[Value], depth: usize) -> Result<bool, Fault> {
        if left.len() != right.len() {
            return Ok(false);
        }
        for (left, right) in left.iter().zip(right) {
            if !self.at_depth(left, right, depth)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn hashes(&mut self, left: &Hash, right: &Hash, depth: usize) -> Result<bool, Fault> {
        if left.len() != right.len() {
            return Ok(false);
        }
        for (key, value) in left.entries() {
            // Looking the key up costs about as much as comparing it.
            self.at_depth(&key, &key, depth)?;
            match right.get(&key)? {
                Some(other) if self.at_depth(value, other, depth)? => {}
                _ => return Ok(false),
            }
        }
        Ok(true)
    }
}
