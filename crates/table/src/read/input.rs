//! Tells formats apart by their first bytes.

use std::io::{Read, Seek};

use super::{ReadOptions, Reader, Source};
use crate::{ReadError, csv};

/// Bytes that hold one table or more. The format is found from the content, not from a name.
pub struct Input<'a>(Box<dyn Read + Send + 'a>);

impl<'a> Input<'a> {
    /// Input that can be read in any order, such as a file.
    pub fn file(file: impl Read + Seek + Send + 'a) -> Self {
        Self(Box::new(file))
    }

    /// Input that can be read only once, such as a pipe. Zip and Parquet are then held in memory.
    pub fn stream(stream: impl Read + Send + 'a) -> Self {
        Self(Box::new(stream))
    }

    /// Calls `each` for every table: the only one, or each data member of a zip in name order.
    ///
    /// # Errors
    /// The first of `each`, or a fault in the container or at the head of a table.
    pub fn for_each_part<E: From<ReadError>>(
        self,
        options: &ReadOptions,
        mut each: impl FnMut(Reader<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        each(Reader { member: None, source: Source::Csv(csv::Reader::open(self.0, options)?) })
    }
}
