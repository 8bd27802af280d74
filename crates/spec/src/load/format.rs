//! The keys of a case file, as YAML has them.

use std::collections::BTreeMap;
use std::fmt;

use serde::de::value::MapAccessDeserializer;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_saphyr::Spanned;

use crate::Basis;

pub(super) type Text = Spanned<String>;
pub(super) type Contents = BTreeMap<String, Spanned<Content>>;

/// A case, or the top of a file, where the same keys are defaults for its cases.
#[derive(Default, serde::Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Keys {
    pub(super) cases: Key<Spanned<Vec<Spanned<Keys>>>>,
    pub(super) name: Key<Text>,
    pub(super) dialect: Key<Text>,
    pub(super) basis: Key<Basis>,
    pub(super) cite: Key<String>,
    pub(super) expression: Key<Text>,
    pub(super) script: Key<Text>,
    pub(super) script_file: Key<Text>,
    pub(super) includes: Key<Text>,
    pub(super) variables: BTreeMap<String, String>,
    pub(super) columns: BTreeMap<String, String>,
    pub(super) date: Key<Text>,
    pub(super) now: Key<Text>,
    pub(super) zone: Key<Text>,
    pub(super) files: Contents,
    pub(super) stdin: Key<String>,
    pub(super) arguments: Key<Vec<String>>,
    pub(super) whole_match: Key<bool>,
    pub(super) step_budget: Key<u64>,
    pub(super) expect: Key<Spanned<Expect>>,
}

#[derive(Default, serde::Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Expect {
    pub(super) value: Key<Text>,
    pub(super) stdout: Key<Spanned<Content>>,
    pub(super) log: Key<Vec<String>>,
    pub(super) files: Contents,
    pub(super) tables: Contents,
    pub(super) error: Key<String>,
    pub(super) error_line: Key<usize>,
    pub(super) error_contains: Key<String>,
    pub(super) warnings: Key<Vec<String>>,
}

/// A key that may be left out. An `Option` would also take `value: null` for left out, and so
/// drop an expectation without a word.
pub(super) struct Key<T>(Option<T>);

impl<T> Key<T> {
    pub(super) fn get(&self) -> Option<&T> {
        self.0.as_ref()
    }

    pub(super) fn or<'a>(&'a self, default: &'a Self) -> Option<&'a T> {
        self.get().or(default.get())
    }
}

impl<T> Default for Key<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Key<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::deserialize(deserializer).map(|value| Self(Some(value)))
    }
}

/// The content of a file or a table.
pub(super) enum Content {
    Absent,
    Text(String),
    /// A scalar that YAML took for a number or a truth value. Its exact text is in the source.
    AsWritten,
    From(String),
}

impl<'de> Deserialize<'de> for Content {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ContentVisitor)
    }
}

struct ContentVisitor;

macro_rules! visit_as_written {
    ($($method:ident: $type:ty),*) => {
        $(fn $method<E>(self, _: $type) -> Result<Content, E> {
            Ok(Content::AsWritten)
        })*
    };
}

impl<'de> Visitor<'de> for ContentVisitor {
    type Value = Content;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("text, `{from: path}` or null")
    }

    fn visit_unit<E>(self) -> Result<Content, E> {
        Ok(Content::Absent)
    }

    fn visit_str<E>(self, text: &str) -> Result<Content, E> {
        Ok(Content::Text(text.to_owned()))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Content, A::Error> {
        #[derive(serde::Deserialize)]
        #[serde(deny_unknown_fields)]
        struct Elsewhere {
            from: String,
        }
        Ok(Content::From(Elsewhere::deserialize(MapAccessDeserializer::new(map))?.from))
    }

    visit_as_written!(
        visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128,
        visit_f64: f64
    );
}
