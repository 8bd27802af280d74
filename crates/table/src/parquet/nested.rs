//! Puts lists, maps and structs together again from their leaves, as JSON.
//!
//! Parquet stores only leaves. Each entry has a definition level, which tells how many of the
//! optional or repeated fields above it exist, and a repetition level, which tells which repeated
//! field it adds an item to.

use std::ops::Range;

use parquet::basic::{ConvertedType, Repetition};
use parquet::errors::Result;
use parquet::schema::types::Type;

use super::column::{Entries, check_field, push_bounded};
use super::guard::{damaged, ours};
use crate::limits::MAX_NESTING;
use crate::{Cells, CellsBuilder, ReadError, json};

/// A field of the schema.
pub(super) struct Node {
    /// Below this definition level it is null.
    defined: i16,
    /// Its leaves, counted within the top-level column.
    pub(super) leaves: Range<usize>,
    shape: Shape,
}

enum Shape {
    Leaf,
    Struct(Vec<(String, Node)>),
    /// An item of a map, with its value. The key is the first leaf.
    Pair(Box<Node>),
    /// A list or a map, whose items lie at these levels.
    Repeated {
        levels: Levels,
        item: Box<Node>,
    },
}

#[derive(Clone, Copy, Default)]
struct Levels {
    definition: i16,
    repetition: i16,
    depth: usize,
}

impl Node {
    pub(super) fn of_column(field: &Type) -> Result<Self> {
        Self::of_field(field, Levels::default(), 0)
    }

    fn of_field(field: &Type, mut levels: Levels, first: usize) -> Result<Self> {
        match field.get_basic_info().repetition() {
            Repetition::REPEATED => {
                return Self::repeated(levels, |levels| Self::of_content(field, levels, first));
            }
            Repetition::OPTIONAL => levels.definition += 1,
            Repetition::REQUIRED => {}
        }
        Self::of_content(field, levels, first)
    }

    fn repeated(outer: Levels, item: impl FnOnce(Levels) -> Result<Self>) -> Result<Self> {
        let (definition, repetition) = (outer.definition + 1, outer.repetition + 1);
        let levels = Levels { definition, repetition, ..outer };
        let item = Box::new(item(levels)?);
        let leaves = item.leaves.clone();
        Ok(Self { defined: outer.definition, leaves, shape: Shape::Repeated { levels, item } })
    }

    /// What `field` holds, given that it exists at `levels`.
    fn of_content(field: &Type, mut levels: Levels, first: usize) -> Result<Self> {
        levels.depth += 1;
        if levels.depth > MAX_NESTING {
            let message = format!("a column is nested more than {MAX_NESTING} deep");
            return Err(ours(ReadError::limit(message)));
        }
        let defined = levels.definition;
        if field.is_primitive() {
            return Ok(Self { defined, leaves: first..first + 1, shape: Shape::Leaf });
        }
        use ConvertedType::{LIST, MAP, MAP_KEY_VALUE};
        if let [items] = field.get_fields()
            && items.is_group()
            && items.get_basic_info().repetition() == Repetition::REPEATED
        {
            // Old writers have no wrapper around an element, and show it by these names.
            let is_element = items.name() == "array" || items.name().ends_with("_tuple");
            match (field.get_basic_info().converted_type(), items.get_fields()) {
                (LIST, [element]) if !is_element => {
                    return Self::repeated(levels, |levels| Self::of_field(element, levels, first));
                }
                (MAP | MAP_KEY_VALUE, [key, value]) if key.is_primitive() => {
                    return Self::repeated(levels, |levels| {
                        let value = Self::of_field(value, levels, first + 1)?;
                        let leaves = first..value.leaves.end;
                        let shape = Shape::Pair(Box::new(value));
                        Ok(Self { defined: levels.definition, leaves, shape })
                    });
                }
                _ => {}
            }
        }
        if let (LIST | MAP, [items]) = (field.get_basic_info().converted_type(), field.get_fields())
        {
            return Self::of_field(items, levels, first);
        }
        let (mut members, mut end) = (Vec::new(), first);
        for member in field.get_fields() {
            let node = Self::of_field(member, levels, end)?;
            end = node.leaves.end;
            members.push((member.name().to_owned(), node));
        }
        if members.is_empty() {
            return Err(damaged("a group has no field"));
        }
        Ok(Self { defined, leaves: first..end, shape: Shape::Struct(members) })
    }

    /// The cells of a top-level column, from the same `rows` rows of each of its leaves.
    pub(super) fn cells(&self, leaves: &[Entries], rows: usize) -> Result<Cells> {
        if let Shape::Leaf = self.shape {
            return Ok(leaves[0].cells.clone());
        }
        let mut walk = Walk { leaves, places: vec![0; leaves.len()], json: Vec::new() };
        let mut cells = CellsBuilder::with_capacity(rows);
        for _ in 0..rows {
            walk.json.clear();
            walk.value(self)?;
            let text = if walk.json == b"null" { "" } else { str::from_utf8(&walk.json)? };
            push_bounded(&mut cells, |out| {
                out.push_str(text);
                Ok(())
            })?;
        }
        Ok(cells.finish())
    }
}

/// A place in each leaf, and the JSON of the row so far.
struct Walk<'a> {
    leaves: &'a [Entries],
    places: Vec<usize>,
    json: Vec<u8>,
}

impl<'a> Walk<'a> {
    fn value(&mut self, node: &Node) -> Result<()> {
        check_field(self.json.len())?;
        let (leaf, first) = (&self.leaves[node.leaves.start], node.leaves.start);
        let definition = leaf.definitions.get(self.places[first]).copied().unwrap_or(0);
        match &node.shape {
            _ if definition < node.defined => self.skip(node, b"null"),
            Shape::Leaf => match self.take(first)? {
                text if leaf.meaning.is_bare(text) => self.json.extend(text.bytes()),
                text => json::string(text, &mut self.json),
            },
            Shape::Struct(members) => {
                for (place, (name, member)) in members.iter().enumerate() {
                    self.json.push(if place == 0 { b'{' } else { b',' });
                    json::string(name, &mut self.json);
                    self.json.push(b':');
                    self.value(member)?;
                }
                self.json.push(b'}');
            }
            Shape::Pair(value) => {
                json::string(self.take(first)?, &mut self.json);
                self.json.push(b':');
                self.value(value)?;
            }
            Shape::Repeated { levels, item } => {
                let brackets = if let Shape::Pair(_) = item.shape { b"{}" } else { b"[]" };
                if definition < levels.definition {
                    self.skip(node, brackets);
                    return Ok(());
                }
                self.json.push(brackets[0]);
                self.value(item)?;
                while leaf.repetitions.get(self.places[first]) == Some(&levels.repetition) {
                    self.json.push(b',');
                    self.value(item)?;
                }
                self.json.push(brackets[1]);
            }
        }
        Ok(())
    }

    /// The next text of a leaf.
    fn take(&mut self, leaf: usize) -> Result<&'a str> {
        let (cells, place) = (&self.leaves[leaf].cells, self.places[leaf]);
        self.places[leaf] += 1;
        if place < cells.len() { Ok(cells.get(place)) } else { Err(damaged("a value is missing")) }
    }

    /// Passes over a null or an empty list, which takes one entry in each leaf below it.
    fn skip(&mut self, node: &Node, json: &[u8]) {
        self.places[node.leaves.clone()].iter_mut().for_each(|place| *place += 1);
        self.json.extend_from_slice(json);
    }
}
