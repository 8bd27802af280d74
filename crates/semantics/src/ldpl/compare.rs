//! The six relations.

use super::number::Repr::{Double, Small};
use super::{Number, Rules, Value};

/// How far apart two numbers may be and still count as equal, where the rules allow any distance.
const TOLERANCE: f64 = 1e-8;

/// What a comparison asks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// `IS EQUAL TO`
    Equal,
    /// `IS NOT EQUAL TO`
    NotEqual,
    /// `IS LESS THAN`
    Less,
    /// `IS GREATER THAN`
    Greater,
    /// `IS LESS THAN OR EQUAL TO`
    LessOrEqual,
    /// `IS GREATER THAN OR EQUAL TO`
    GreaterOrEqual,
}

impl Relation {
    /// Takes all three findings, since numbers within the tolerance are both less and equal.
    #[inline(always)]
    fn given(self, less: bool, equal: bool, greater: bool) -> bool {
        const LESS: u8 = 1;
        const EQUAL: u8 = 2;
        const GREATER: u8 = 4;
        const UNEQUAL: u8 = 8;
        // Masks compile to a table, where a jump on the relation would often be mispredicted.
        let accepted = match self {
            Self::Equal => EQUAL,
            Self::NotEqual => UNEQUAL,
            Self::Less => LESS,
            Self::Greater => GREATER,
            Self::LessOrEqual => LESS | EQUAL,
            Self::GreaterOrEqual => GREATER | EQUAL,
        };
        let equality = if equal { EQUAL } else { UNEQUAL };
        accepted & (equality | (u8::from(less) * LESS) | (u8::from(greater) * GREATER)) != 0
    }
}

impl Rules {
    /// Whether a relation holds between two numbers.
    ///
    /// In 4.4, numbers closer than 1e-8 are equal. In 5.2, only a double that lies less than 1e-8
    /// above an integer gets that leeway.
    #[inline(always)]
    pub fn holds(self, relation: Relation, left: &Number, right: &Number) -> bool {
        match (&left.0, &right.0) {
            (Double(a), Double(b)) if self == Self::V4 => {
                relation.given(a < b, (a - b).abs() < TOLERANCE, a > b)
            }
            (Small(a), Small(b)) => relation.given(a < b, a == b, a > b),
            _ => {
                let (less, equal) = less_and_equal(left, right);
                relation.given(less, equal, !less && !equal)
            }
        }
    }

    /// Whether a relation holds between two values of one type.
    ///
    /// Texts are ordered by their UTF-8 bytes. Containers, and values of different types, have no
    /// order: they are equal or not.
    #[inline(always)]
    pub fn compare(self, relation: Relation, left: &Value, right: &Value) -> bool {
        match (left, right) {
            (Value::Number(a), Value::Number(b)) => self.holds(relation, a, b),
            _ => compare_others(relation, left, right),
        }
    }

    /// Whether a list has an element equal to `wanted`, or a map has it as a key.
    pub fn contains(self, container: &Value, wanted: &Value) -> bool {
        match (container, wanted) {
            (Value::List(list), _) => {
                list.elements().iter().any(|element| self.compare(Relation::Equal, element, wanted))
            }
            (Value::Map(map), Value::Text(key)) => map.get(key).is_some(),
            _ => false,
        }
    }
}

fn compare_others(relation: Relation, left: &Value, right: &Value) -> bool {
    if let (Value::Text(a), Value::Text(b)) = (left, right) {
        let order = a.as_str().cmp(b.as_str());
        return relation.given(order.is_lt(), order.is_eq(), order.is_gt());
    }
    relation.given(false, same(left, right), false)
}

/// Equality as containers apply it to their elements, for which 4.4 has no tolerance.
fn same(left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Value::Number(a), Value::Number(b)) => less_and_equal(a, b).1,
        (Value::Text(a), Value::Text(b)) => a == b,
        (Value::List(a), Value::List(b)) => {
            let (a, b) = (a.elements(), b.elements());
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| same(a, b))
        }
        (Value::Map(a), Value::Map(b)) => {
            a.len() == b.len() && a.entries().all(|(key, a)| b.get(key).is_some_and(|b| same(a, b)))
        }
        _ => false,
    }
}

/// 5.2's two basic tests. On two doubles they are exact.
fn less_and_equal(left: &Number, right: &Number) -> (bool, bool) {
    let (a, b) = (left.to_f64(), right.to_f64());
    let floors = || match (left.floor_small(), right.floor_small()) {
        (Some(a), Some(b)) => Some(a.cmp(&b)),
        _ => Some(left.floor_exactly().ok()?.cmp(&right.floor_exactly().ok()?)),
    };
    let equals_integer =
        |double: f64| double - double.floor() < TOLERANCE && floors().is_some_and(|o| o.is_eq());
    match (left.is_double(), right.is_double()) {
        (true, true) => (a < b, a == b),
        (true, false) => (a < b, equals_integer(a)),
        (false, true) => (a < b, equals_integer(b)),
        (false, false) => floors().map_or((false, false), |order| (order.is_lt(), order.is_eq())),
    }
}
