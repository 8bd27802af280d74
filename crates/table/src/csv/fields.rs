//! Decodes the fields of an indexed block into columns.

use super::{Index, Layout};
use crate::{Cells, Rows};

/// The fields of a block, as they stand in the file.
pub(crate) struct Fields<'a> {
    text: &'a [u8],
    index: &'a Index,
    layout: &'a Layout,
}

impl<'a> Fields<'a> {
    pub(super) fn new(text: &'a [u8], index: &'a Index, layout: &'a Layout) -> Self {
        Self { text, index, layout }
    }

    pub(crate) fn len(&self) -> usize {
        self.index.rows.len()
    }

    pub(crate) fn cells(&self, column: usize, rows: &Rows) -> Cells {
        assert!(column < self.layout.headings.len(), "the file has no column {column}");
        let value = |row: usize| {
            let marks = &self.index.marks[self.index.rows[row] as usize + column..][..2];
            let value = self.layout.dialect.values(self.text, marks).next().unwrap_or_default();
            String::from_utf8(value).expect("the block was validated")
        };
        rows.iter().map(value).collect()
    }
}
