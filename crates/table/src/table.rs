//! Tables, and the batches of rows that they are made of.

use crate::{Cells, Rows};

/// A run of rows, stored by column: the unit of work for one thread.
#[derive(Clone, Debug)]
pub struct Batch {
    len: usize,
    columns: Vec<Cells>,
}

impl Batch {
    /// A batch of `len` rows.
    ///
    /// # Panics
    /// If a column does not have `len` cells.
    pub fn new(len: usize, columns: Vec<Cells>) -> Self {
        assert!(columns.iter().all(|cells| cells.len() == len), "columns have one cell a row");
        Self { len, columns }
    }

    /// How many rows there are.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there is no row.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The columns, in the order of the table's headings.
    #[inline]
    pub fn columns(&self) -> &[Cells] {
        &self.columns
    }

    /// A batch of `rows` only.
    #[must_use]
    pub fn keep(&self, rows: &Rows) -> Self {
        Self { len: rows.len(), columns: self.columns.iter().map(|c| c.keep(rows)).collect() }
    }
}

/// Headings, and rows of text in batches. A clone shares its text with the original.
#[derive(Clone, Debug, Default)]
pub struct Table {
    headings: Vec<String>,
    batches: Vec<Batch>,
}

impl Table {
    /// A table of these batches.
    ///
    /// # Panics
    /// If a batch does not have one column for each heading.
    pub fn new(headings: Vec<String>, batches: Vec<Batch>) -> Self {
        assert!(batches.iter().all(|b| b.columns.len() == headings.len()), "one column a heading");
        Self { headings, batches }
    }

    /// The column names.
    pub fn headings(&self) -> &[String] {
        &self.headings
    }

    /// The batches, in row order. Some may be empty.
    pub fn batches(&self) -> &[Batch] {
        &self.batches
    }

    /// How many rows there are.
    pub fn len(&self) -> usize {
        self.batches.iter().map(Batch::len).sum()
    }

    /// Whether there is no row.
    pub fn is_empty(&self) -> bool {
        self.batches.iter().all(Batch::is_empty)
    }

    /// The index of the column with exactly this heading.
    pub fn position(&self, heading: &str) -> Option<usize> {
        self.headings.iter().position(|other| other == heading)
    }

    /// Every cell of one column, in row order.
    pub fn column(&self, index: usize) -> impl Iterator<Item = &str> {
        self.batches.iter().flat_map(move |batch| batch.columns[index].iter())
    }

    /// Every row, as its cells.
    pub fn rows(&self) -> impl Iterator<Item = impl Iterator<Item = &str>> {
        self.batches.iter().flat_map(|batch| {
            (0..batch.len).map(|row| batch.columns.iter().map(move |cells| cells.get(row)))
        })
    }

    /// Adds a column on the right in which every row holds `text`, and returns its index.
    pub fn add_column(&mut self, heading: impl Into<String>, text: &str) -> usize {
        self.headings.push(heading.into());
        for batch in &mut self.batches {
            batch.columns.push(Cells::repeat(text, batch.len));
        }
        self.headings.len() - 1
    }

    /// Replaces the cells of a column.
    ///
    /// # Panics
    /// Unless `cells` has an entry of the right length for each batch.
    pub fn set_column(&mut self, index: usize, cells: Vec<Cells>) {
        assert!(cells.iter().map(Cells::len).eq(self.batches.iter().map(Batch::len)));
        for (batch, cells) in self.batches.iter_mut().zip(cells) {
            batch.columns[index] = cells;
        }
    }

    /// Gives a column another heading.
    pub fn rename_column(&mut self, index: usize, heading: impl Into<String>) {
        self.headings[index] = heading.into();
    }

    /// A table of the columns at `indexes`, in that order.
    #[must_use]
    pub fn select(&self, indexes: &[usize]) -> Self {
        let select = |batch: &Batch| Batch {
            len: batch.len,
            columns: indexes.iter().map(|&index| batch.columns[index].clone()).collect(),
        };
        Self {
            headings: indexes.iter().map(|&index| self.headings[index].clone()).collect(),
            batches: self.batches.iter().map(select).collect(),
        }
    }

    /// Adds the rows of `other`, pairing columns by heading. New columns go on the right, and gaps
    /// are blank. Columns that share a heading are paired in order.
    pub fn append(&mut self, other: &Table) {
        let mut unpaired = foldhash::HashMap::<&str, Vec<usize>>::default();
        for (index, heading) in other.headings.iter().enumerate().rev() {
            unpaired.entry(heading).or_default().push(index);
        }
        let mut pair = |heading: &String| unpaired.get_mut(heading.as_str())?.pop();
        let mut origins: Vec<_> = self.headings.iter().map(&mut pair).collect();
        let mut new: Vec<usize> = unpaired.into_values().flatten().collect();
        new.sort_unstable();
        for index in new {
            self.add_column(&other.headings[index], "");
            origins.push(Some(index));
        }
        for batch in other.batches.iter().filter(|batch| !batch.is_empty()) {
            let cells = |origin: &Option<usize>| match origin {
                Some(index) => batch.columns[*index].clone(),
                None => Cells::repeat("", batch.len),
            };
            self.batches.push(Batch::new(batch.len, origins.iter().map(cells).collect()));
        }
    }
}

/// Tables are equal when their headings and cells are, however the rows are cut into batches.
impl PartialEq for Table {
    fn eq(&self, other: &Self) -> bool {
        self.headings == other.headings
            && self.len() == other.len()
            && (0..self.headings.len()).all(|index| self.column(index).eq(other.column(index)))
    }
}

impl Eq for Table {}
