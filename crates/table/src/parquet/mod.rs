//! Reads and writes Parquet, with every value as text.

mod column;
mod guard;
mod nested;
mod pages;
mod read;
mod value;
mod write;

pub(crate) use read::Reader;
pub(crate) use write::write;
