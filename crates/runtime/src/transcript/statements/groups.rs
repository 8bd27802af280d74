//! Numbers the distinct keys of a table, in order of first appearance.

use std::hash::Hash;

use foldhash::HashMap;
use ifwhere_table::{Batch, Cells};

/// What `number` gives for each cell. Rows that share a text share one call, unless `plain` is set.
pub(super) fn per_text<'c>(
    cells: &'c Cells,
    plain: bool,
    mut number: impl FnMut(&'c str) -> u32,
) -> Vec<u32> {
    const UNKNOWN: u32 = u32::MAX;
    if plain || cells.texts().len() >= cells.len() {
        return cells.iter().map(number).collect();
    }
    let mut known = vec![UNKNOWN; cells.texts().len()];
    let numbers = (0..cells.len()).map(|row| {
        let pick = cells.pick(row);
        if known[pick] == UNKNOWN {
            known[pick] = number(cells.texts().get(pick));
        }
        known[pick]
    });
    numbers.collect()
}

struct Numbering<K>(HashMap<K, u32>);

impl<K: Hash + Eq> Numbering<K> {
    #[inline]
    fn number(&mut self, key: K) -> u32 {
        self.0.get(&key).copied().unwrap_or_else(|| self.add(key))
    }

    #[inline(never)]
    fn add(&mut self, key: K) -> u32 {
        let next = self.0.len() as u32;
        self.0.insert(key, next);
        next
    }
}

/// Works a column at a time: it numbers each text, then each pair of that number and the group so
/// far. So a row's texts are never copied into a key.
pub(super) struct Groups<'t> {
    keys: Vec<Key<'t>>,
}

struct Key<'t> {
    column: usize,
    texts: Numbering<&'t str>,
    pairs: Numbering<u64>,
}

impl<'t> Groups<'t> {
    pub(super) fn new(columns: &[usize]) -> Self {
        let key = |&column| Key {
            column,
            texts: Numbering(HashMap::default()),
            pairs: Numbering(HashMap::default()),
        };
        Self { keys: columns.iter().map(key).collect() }
    }

    /// The group of each row of `batch`.
    pub(super) fn of_batch(&mut self, batch: &'t Batch, plain: bool) -> Vec<u32> {
        let mut groups = vec![0; batch.len()];
        for (level, Key { column, texts, pairs }) in self.keys.iter_mut().enumerate() {
            let numbers = per_text(&batch.columns()[*column], plain, |text| texts.number(text));
            if level == 0 {
                groups = numbers;
                continue;
            }
            for (group, number) in groups.iter_mut().zip(numbers) {
                *group = pairs.number(pair(*group, number));
            }
        }
        groups
    }

    /// The group of the row whose cells `cell` gives.
    pub(super) fn of_row(&mut self, cell: impl Fn(usize) -> &'t str) -> u32 {
        self.keys.iter_mut().enumerate().fold(0, |group, (level, Key { column, texts, pairs })| {
            let number = texts.number(cell(*column));
            if level == 0 { number } else { pairs.number(pair(group, number)) }
        })
    }
}

fn pair(group: u32, number: u32) -> u64 {
    u64::from(group) << 32 | u64::from(number)
}
