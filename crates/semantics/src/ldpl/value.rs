//! What a variable holds, and the two containers.

use indexmap::IndexMap;

use super::{BLOCK_OVERHEAD, Error, Number, Text};

/// What a variable or an element holds. Cloning a container copies all of it.
#[derive(Clone, Debug)]
pub enum Value {
    /// A `NUMBER`.
    Number(Number),
    /// A `TEXT`.
    Text(Text),
    /// A `LIST`.
    List(Box<List>),
    /// A `MAP`.
    Map(Box<Map>),
}

/// The empty text.
impl Default for Value {
    fn default() -> Self {
        Self::Text(Text::default())
    }
}

impl From<Number> for Value {
    #[inline]
    fn from(number: Number) -> Self {
        Self::Number(number)
    }
}

impl From<Text> for Value {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}

impl From<List> for Value {
    fn from(list: List) -> Self {
        Self::List(Box::new(list))
    }
}

impl From<Map> for Value {
    fn from(map: Map) -> Self {
        Self::Map(Box::new(map))
    }
}

impl Value {
    /// About how many bytes of the heap the value takes: at least half of the true figure.
    ///
    /// It visits every element of a container.
    #[inline]
    pub fn footprint(&self) -> usize {
        match self {
            Self::Number(number) => number.footprint(),
            Self::Text(text) => text.footprint(),
            Self::List(list) => list.footprint(),
            Self::Map(map) => map.footprint(),
        }
    }
}

/// Values in order, numbered from 0.
#[derive(Clone, Debug, Default)]
pub struct List(Vec<Value>);

impl FromIterator<Text> for List {
    fn from_iter<I: IntoIterator<Item = Text>>(texts: I) -> Self {
        Self(texts.into_iter().map(Value::Text).collect())
    }
}

impl List {
    /// The elements.
    pub fn elements(&self) -> &[Value] {
        &self.0
    }

    /// The element at an index, which is rounded down.
    ///
    /// # Errors
    /// Returns [`Error::OutOfRange`] if there is none.
    #[inline]
    pub fn element(&mut self, index: &Number) -> Result<&mut Value, Error> {
        index.position_within(self.0.len()).map(|position| &mut self.0[position])
    }

    /// Adds an element at the end.
    pub fn push(&mut self, element: Value) {
        self.0.push(element);
    }

    /// Removes the last element, if there is one.
    pub fn pop(&mut self) {
        self.0.pop();
    }

    /// Removes the element at an index, if there is one.
    pub fn remove(&mut self, index: &Number) {
        if let Ok(position) = index.position_within(self.0.len()) {
            self.0.remove(position);
        }
    }

    fn footprint(&self) -> usize {
        let slots = self.0.len().max(self.0.capacity() / 2);
        let elements: usize = self.0.iter().map(Value::footprint).sum();
        2 * BLOCK_OVERHEAD + slots * size_of::<Value>() + elements
    }
}

/// Values under text keys. Asking for a missing key creates it.
#[derive(Clone, Debug)]
pub struct Map {
    entries: IndexMap<Text, Value>,
    blank: Value,
}

impl Map {
    /// What an entry takes: its hash, key, value and place in the table.
    const ENTRY_BYTES: usize = 48;

    /// An empty map, whose new entries start as `blank`.
    pub fn new(blank: Value) -> Self {
        Self { entries: IndexMap::new(), blank }
    }

    /// How many keys there are.
    pub fn key_count(&self) -> usize {
        self.entries.len()
    }

    /// The value under a key, if it exists.
    pub fn get(&self, key: &Text) -> Option<&Value> {
        self.entries.get(key)
    }

    /// The value under a key, which is created if it is missing. That adds to `growth` what it adds
    /// to the map's [footprint](Value::footprint).
    pub fn element(&mut self, key: &Text, growth: &mut usize) -> &mut Value {
        let position = self.entries.get_index_of(key).unwrap_or_else(|| {
            *growth += Self::ENTRY_BYTES + key.footprint() + self.blank.footprint();
            self.entries.insert_full(key.clone(), self.blank.clone()).0
        });
        &mut self.entries[position]
    }

    /// The keys and their values, oldest first.
    pub fn entries(&self) -> impl Iterator<Item = (&Text, &Value)> {
        self.entries.iter()
    }

    /// The keys, ordered by their UTF-8 bytes.
    pub fn keys(&self) -> List {
        let mut keys: Vec<&Text> = self.entries.keys().collect();
        keys.sort_unstable_by_key(|key| key.as_str());
        keys.into_iter().cloned().collect()
    }

    fn footprint(&self) -> usize {
        let entry =
            |(key, value): (&Text, &Value)| Self::ENTRY_BYTES + key.footprint() + value.footprint();
        let entries: usize = self.entries().map(entry).sum();
        size_of::<Self>() + 3 * BLOCK_OVERHEAD + self.blank.footprint() + entries
    }
}
