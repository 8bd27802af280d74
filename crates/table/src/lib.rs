//! Tables of text, stored by column, and their file formats. Knows no language.

mod cells;
mod csv;
mod encoding;
mod error;
pub mod limits;
mod parallel;
mod read;
mod rows;
mod span;
mod table;
mod write;

pub use cells::{Cells, CellsBuilder, Texts};
pub use encoding::decode_text;
pub use error::{ReadError, ReadErrorKind, Remedy};
pub use read::{Input, Lines, ReadOptions, Reader, Records};
pub use rows::Rows;
pub use table::{Batch, Table};
pub use write::{Format, Quoting, WriteOptions};
