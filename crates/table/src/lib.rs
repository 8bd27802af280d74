//! Tables of text, stored by column, and their file formats. Knows no language.
//!
//! ```
//! use ifwhere_table::{Input, Quoting, ReadOptions, Table, WriteOptions};
//!
//! // A byte order mark, semicolons and CRLF, as a spreadsheet saves them.
//! let file = "\u{feff}Account;Cost\r\n007;1,50\r\n042;0,00\r\n";
//! let mut table = Table::read(Input::stream(file.as_bytes()), &ReadOptions::default())?;
//! assert!(table.column(0).eq(["007", "042"]));
//!
//! table.add_column("Currency", "EUR");
//! let mut options = WriteOptions::default();
//! options.quoting = Quoting::Needed;
//! let mut out = Vec::new();
//! table.write(&mut out, &options)?;
//! assert_eq!(out, b"Account,Cost,Currency\n007,\"1,50\",EUR\n042,\"0,00\",EUR\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A cell is text and keeps its exact spelling. A [`Table`] is a list of [`Batch`]es, each with one
//! [`Cells`] for each column. To work on a file that is larger than memory, or to decode only some
//! of its rows and columns, use [`Reader::scan`]; `examples/grep.rs` shows how.
//!
//! Reading and writing use all cores, or as many as `RAYON_NUM_THREADS` says. The result does not
//! depend on their number.
//!
//! # Cargo features
//! `gzip`, `zip` and `parquet` add those formats; none is on by default. The Parquet library panics
//! on some damaged files. Those panics are caught, and to keep them from being printed the first
//! Parquet file that is read wraps the process's panic hook.

mod cells;
mod csv;
mod encoding;
mod error;
mod json;
pub mod limits;
mod parallel;
#[cfg(feature = "parquet")]
mod parquet;
mod picks;
mod read;
mod rows;
mod span;
mod store;
mod table;
mod texts;
mod write;

pub use cells::Cells;
pub use encoding::decode_text;
pub use error::{ReadError, ReadErrorKind, Remedy};
pub use read::{Input, Lines, ReadOptions, Reader, Records};
pub use rows::Rows;
pub use table::{Batch, Table};
pub use texts::CellsBuilder;
#[doc(hidden)]
pub use texts::Texts;
pub use write::{Format, Quoting, WriteOptions};
