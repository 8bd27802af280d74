//! The values that hold other values. A clone of one shares it until one of the two changes.

use std::hash::Hasher;
use std::sync::Arc;

use indexmap::IndexMap;

use super::memory::Charge;
use super::{Fault, FaultKind, Number, Text, Value};

/// A list. Whatever adds to it fails with [`FaultKind::Limit`] when memory runs short.
#[derive(Clone, Debug, Default)]
pub struct List(Arc<Elements>);

#[derive(Debug, Default)]
struct Elements {
    values: Vec<Value>,
    charge: Charge,
}

impl List {
    /// An empty list with room for `capacity` elements.
    pub fn with_capacity(capacity: usize) -> Result<Self, Fault> {
        let charge = Charge::new(capacity.saturating_mul(size_of::<Value>()))?;
        Ok(Self(Arc::new(Elements { values: Vec::with_capacity(capacity), charge })))
    }

    /// A list of `values`, unless one of them is a fault.
    pub(super) fn collect(
        values: impl IntoIterator<Item = Result<Value, Fault>>,
    ) -> Result<Self, Fault> {
        let values = values.into_iter();
        let mut list = Self::with_capacity(values.size_hint().0)?;
        for value in values {
            list.push(value?)?;
        }
        Ok(list)
    }

    /// The elements.
    pub fn as_slice(&self) -> &[Value] {
        &self.0.values
    }

    /// Adds an element at the end.
    pub fn push(&mut self, value: Value) -> Result<(), Fault> {
        self.reserve(1).map(|values| values.push(value))
    }

    /// Makes the elements this list's own, with room for `more`.
    pub(super) fn reserve(&mut self, more: usize) -> Result<&mut Vec<Value>, Fault> {
        let needed = self.as_slice().len().saturating_add(more);
        if Arc::strong_count(&self.0) > 1 {
            let charge = Charge::new(needed.saturating_mul(size_of::<Value>()))?;
            let mut values = Vec::with_capacity(needed);
            values.extend_from_slice(self.as_slice());
            self.0 = Arc::new(Elements { values, charge });
        }
        let Elements { values, charge } = unshared(&mut self.0);
        if needed > values.capacity() {
            let capacity = charge.grow(values.capacity(), needed, size_of::<Value>())?;
            values.reserve_exact(capacity - values.len());
        }
        Ok(values)
    }

    pub(super) fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// A hash, which keeps its keys in the order in which they came.
#[derive(Clone, Debug, Default)]
pub struct Hash(Arc<Entries>);

type Map = IndexMap<Key, Value, foldhash::fast::RandomState>;

#[derive(Debug, Default)]
struct Entries {
    map: Map,
    charge: Charge,
}

impl Hash {
    /// The bytes of one entry: its key, its value, its hash and its place in the index.
    const ENTRY_BYTES: usize = 64;

    /// Sets a key, and says whether it is new.
    ///
    /// # Errors
    /// Fails if the key is neither a string nor a number, or if memory runs short.
    pub fn insert(&mut self, key: &Value, value: Value) -> Result<bool, Fault> {
        let key = Key::new(key)?.ok_or_else(|| {
            let message = format!("a key is a string or a number, not {}", key.described_type());
            Fault::new(FaultKind::Type, message)
        })?;
        Ok(self.reserve(1)?.insert(key, value).is_none())
    }

    pub(super) fn get(&self, key: &Value) -> Result<Option<&Value>, Fault> {
        Ok(Key::new(key)?.and_then(|key| self.0.map.get(&key)))
    }

    pub(super) fn get_mut(&mut self, key: &Value) -> Result<Option<&mut Value>, Fault> {
        let map = self.reserve(0)?;
        Ok(Key::new(key)?.and_then(|key| map.get_mut(&key)))
    }

    pub(super) fn len(&self) -> usize {
        self.0.map.len()
    }

    pub(super) fn entry(&self, at: usize) -> Option<(Value, &Value)> {
        self.0.map.get_index(at).map(|(key, value)| (key.value(), value))
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = (Value, &Value)> {
        self.0.map.iter().map(|(key, value)| (key.value(), value))
    }

    pub(super) fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    fn reserve(&mut self, more: usize) -> Result<&mut Map, Fault> {
        if Arc::strong_count(&self.0) > 1 {
            let charge = Charge::new(self.0.map.capacity() * Self::ENTRY_BYTES)?;
            self.0 = Arc::new(Entries { map: self.0.map.clone(), charge });
        }
        let Entries { map, charge } = unshared(&mut self.0);
        if map.len() + more > map.capacity() {
            let capacity = charge.grow(map.capacity(), map.len() + more, Self::ENTRY_BYTES)?;
            map.reserve_exact(capacity - map.len());
        }
        Ok(map)
    }
}

/// A number here has no trailing zeros, so that `1` and `1.0` are one key.
#[derive(Clone, Debug)]
enum Key {
    Number(Number),
    Text(Text),
}

impl Key {
    fn new(value: &Value) -> Result<Option<Self>, Fault> {
        Ok(match value {
            Value::Number(number) => Some(Self::Number(number.normalized()?)),
            Value::Text(text) => Some(Self::Text(text.clone())),
            _ => None,
        })
    }

    fn value(&self) -> Value {
        match self {
            Self::Number(number) => Value::Number(number.clone()),
            Self::Text(text) => Value::Text(text.clone()),
        }
    }
}

impl PartialEq for Key {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Number(left), Self::Number(right)) => left == right,
            (Self::Text(left), Self::Text(right)) => left.as_str() == right.as_str(),
            _ => false,
        }
    }
}

impl Eq for Key {}

impl std::hash::Hash for Key {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self {
            Self::Number(number) => match number.as_plain_integer() {
                Some(whole) => whole.hash(state),
                None => number.to_string().hash(state),
            },
            Self::Text(text) => text.as_str().hash(state),
        }
    }
}

/// A function that a program made. What its number means is up to the runtime.
#[derive(Clone, Debug)]
pub struct Closure(Arc<Captures>);

#[derive(Debug)]
struct Captures {
    code: usize,
    values: List,
}

impl Closure {
    /// Function number `code`, with copies of the outer values that it uses.
    pub fn new(code: usize, captured: List) -> Self {
        Self(Arc::new(Captures { code, values: captured }))
    }

    /// The function's number.
    pub fn code(&self) -> usize {
        self.0.code
    }

    /// The outer values.
    pub fn captured(&self) -> &[Value] {
        self.0.values.as_slice()
    }

    pub(super) fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

fn unshared<T>(only: &mut Arc<T>) -> &mut T {
    Arc::get_mut(only).expect("the caller has just made this the only reference")
}

/// Drops values without recursion, since a program can nest them as deep as memory allows.
fn dismantle(mut current: Vec<Value>) {
    let mut waiting = Vec::new();
    loop {
        while let Some(value) = current.pop() {
            if let Some(inner) = take_contents(value) {
                if !current.is_empty() {
                    waiting.push(current);
                }
                current = inner;
            }
        }
        let Some(next) = waiting.pop() else { return };
        current = next;
    }
}

/// What is inside `value`, if nothing else shares it.
fn take_contents(value: Value) -> Option<Vec<Value>> {
    let elements = |list: List| Some(std::mem::take(&mut Arc::into_inner(list.0)?.values));
    match value {
        Value::List(list) => elements(list),
        Value::Closure(closure) => elements(Arc::into_inner(closure.0)?.values),
        Value::Hash(hash) => Some(Arc::into_inner(hash.0)?.take_values()),
        _ => None,
    }
}

impl Entries {
    fn take_values(&mut self) -> Vec<Value> {
        std::mem::take(&mut self.map).into_values().collect()
    }
}

impl Drop for Elements {
    fn drop(&mut self) {
        dismantle(std::mem::take(&mut self.values));
    }
}

impl Drop for Entries {
    fn drop(&mut self) {
        dismantle(self.take_values());
    }
}
