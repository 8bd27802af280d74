//! Numbers the distinct keys of a table, in order of first appearance.

use std::hash::Hash;
use std::iter::zip;

use foldhash::HashMap;
use ifwhere_table::Batch;

use crate::transcript::per_text::PerText;

/// Numbers the texts of each key column, and then each three of those numbers, until one is left.
/// So a row's texts are never copied into a key.
pub(super) struct Groups<'t> {
    keys: Vec<Key<'t>>,
    /// Each joins the number so far with those of the next two keys.
    joins: Vec<Numbers<(u32, u32, u32)>>,
}

struct Key<'t> {
    column: usize,
    texts: Numbers<&'t str>,
    known: PerText,
}

impl<'t> Groups<'t> {
    pub(super) fn new(columns: &[usize]) -> Self {
        let key = |&column| Key { column, texts: Numbers::new(), known: PerText::default() };
        let joins = (0..columns.len() / 2).map(|_| Numbers::new()).collect();
        Self { keys: columns.iter().map(key).collect(), joins }
    }

    /// The group of each row of `batch`.
    pub(super) fn of_batch(&mut self, batch: &'t Batch, plain: bool) -> Vec<u32> {
        self.number(batch.len(), |Key { column, texts, known }| {
            known.map(&batch.columns()[*column], plain, |text| texts.number(text))
        })
    }

    /// The group of each of `rows`. `cell` gives the cell of a row in a column.
    pub(super) fn of_rows<R>(
        &mut self,
        rows: &[R],
        cell: impl Fn(&R, usize) -> &'t str,
    ) -> Vec<u32> {
        self.number(rows.len(), |Key { column, texts, .. }| {
            rows.iter().map(|row| texts.number(cell(row, *column))).collect()
        })
    }

    fn number(&mut self, rows: usize, numbers: impl FnMut(&mut Key<'t>) -> Vec<u32>) -> Vec<u32> {
        let mut columns = self.keys.iter_mut().map(numbers);
        let mut next_column = || columns.next().unwrap_or_else(|| vec![0; rows]);
        let mut groups = next_column();
        for join in &mut self.joins {
            for (group, (one, two)) in groups.iter_mut().zip(zip(next_column(), next_column())) {
                *group = join.number((*group, one, two));
            }
        }
        groups
    }
}

struct Numbers<K>(HashMap<K, u32>);

impl<K: Hash + Eq> Numbers<K> {
    fn new() -> Self {
        Self(HashMap::default())
    }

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
