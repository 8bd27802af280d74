//! Reads delimited text.
//!
//! [`text`] cuts the stream into blocks, [`head`] reads the headings, and [`scan`] has the blocks
//! indexed in parallel: by [`vector`] where it can, else by the plain parser in [`dialect`].
//! [`fields`] decodes what the caller asks for, each value once where a [`vocabulary`] has it.

mod bits;
mod dialect;
mod fault;
mod fields;
mod head;
mod index;
mod numbering;
mod scan;
mod sniff;
#[cfg(test)]
mod tests;
mod text;
mod vector;
mod vocabulary;

pub(crate) use dialect::{check_symbols, is_blank_row};
pub(crate) use fields::Fields;
pub(crate) use index::Index;

use dialect::Dialect;

use crate::ReadOptions;

/// Delimited text whose headings have been read.
pub(crate) struct Reader<'a> {
    text: text::Text<'a>,
    layout: Layout,
    /// The number of the line that `text` is at.
    line: u64,
    notices: Vec<String>,
}

/// All that is needed to parse a block.
struct Layout {
    dialect: Dialect,
    headings: Vec<String>,
    options: ReadOptions,
}

impl Reader<'_> {
    pub(crate) fn headings(&self) -> &[String] {
        &self.layout.headings
    }

    pub(crate) fn delimiter(&self) -> char {
        self.layout.dialect.delimiter.char
    }

    pub(crate) fn notices(&self) -> Vec<String> {
        self.notices.iter().cloned().chain(self.text.decoder().notice()).collect()
    }
}
