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
        // Truth tables, with a bit for each combination of findings. Looking one up needs no
        // jump, where a jump on the relation would often be mispredicted.
        const LESS: u8 = 0b1010_1010;
        const EQUAL: u8 = 0b1100_1100;
        const GREATER: u8 = 0b1111_0000;
        let table = match self {
            Self::Equal => EQUAL,
            Self::NotEqual => !EQUAL,
            Self::Less => LESS,
            Self::Greater => GREATER,
            Self::LessOrEqual => LESS | EQUAL,
            Self::GreaterOrEqual => GREATER | EQUAL,
        };
        let findings = u32::from(less) + 2 * u32::from(equal) + 4 * u32::from(greater);
        (u32::from(table) >> findings) & 1 == 1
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
            // The two common cases are spelt out, so that each takes one test of each tag.
            (Value::Number(a @ Number(Double(_))), Value::Number(b @ Number(Double(_))))
                if self == Self::V4 =>
            {
                self.holds(relation, a, b)
            }
            (Value::Number(a @ Number(Small(_))), Value::Number(b @ Number(Small(_)))) => {
                self.holds(relation, a, b)
            }
            _ => compare_others(self, relation, left, right),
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

#[inline(never)]
fn compare_others(rules: Rules, relation: Relation, left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Value::Number(a), Value::Number(b)) => rules.holds(relation, a, b),
        (Value::Text(a), Value::Text(b)) => {
            let order = a.as_str().cmp(b.as_str());
            relation.given(order.is_lt(), order.is_eq(), order.is_gt())
        }
        _ => relation.given(false, same(left, right), false),
    }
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
            a.key_count() == b.key_count()
                && a.entries().all(|(key, a)| b.get(key).is_some_and(|b| same(a, b)))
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
