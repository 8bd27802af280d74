//! Finds a heading that a script spells a little differently.

use foldhash::HashMap;
use ifwhere_syntax::transcript::{Role, Word, split_qualified};

/// The column names that a script writes out, and what it first does with each.
///
/// Names are case-sensitive, and scripts rely on that: they make `rate` beside `Rate`. So a near
/// match is accepted only where the script gives no sign of meaning two different columns.
#[derive(Debug, Default)]
pub(crate) struct Spellings(HashMap<String, Role>);

/// A name without its letter case, its outer spaces, and the dots that an import replaces.
pub fn loose(name: &str) -> String {
    name.trim().to_lowercase().replace('.', "_")
}

impl Spellings {
    pub(crate) fn of<'w>(words: impl IntoIterator<Item = (Role, &'w Word)>) -> Self {
        let mut names = HashMap::default();
        for (role, word) in words {
            if let (Role::Column | Role::NewColumn, Some(name)) = (role, word.literal()) {
                let unqualified = split_qualified(name).map_or(name, |(_, column)| column);
                names.entry(unqualified.to_owned()).or_insert(role);
            }
        }
        Self(names)
    }

    /// The heading that `name` means: the same one, or else the only near one.
    pub(crate) fn find(&self, headings: &[String], name: &str) -> Option<usize> {
        headings.iter().position(|heading| heading == name).or_else(|| {
            if self.0.get(name) == Some(&Role::NewColumn) {
                return None;
            }
            let wanted = loose(name);
            let mut near = (0..headings.len()).filter(|&index| loose(&headings[index]) == wanted);
            near.next()
                .filter(|&only| near.next().is_none() && !self.0.contains_key(&headings[only]))
        })
    }
}
