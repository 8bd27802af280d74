//! Tables of text, stored by column, and their file formats. Knows no language.

mod cells;
pub mod limits;
mod rows;
mod table;

pub use cells::{Cells, CellsBuilder, Texts};
pub use rows::Rows;
pub use table::{Batch, Table};
