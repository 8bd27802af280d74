//! Unwraps input until a table is reached.

use std::io::{self, Read, Seek};

#[cfg(feature = "gzip")]
use super::expansion::Expansion;
use super::{ReadOptions, Reader, Source, Stop, magic};
use crate::{ReadError, csv};

/// Bytes that hold one table or more. The format is found from the content, not from a name.
pub struct Input<'a>(Bytes<'a>);

pub(super) enum Bytes<'a> {
    File(Box<dyn File + 'a>),
    Stream(Box<dyn Read + Send + 'a>),
}

pub(crate) trait File: Read + Seek + Send {}

impl<T: Read + Seek + Send> File for T {}

impl<'a> Input<'a> {
    /// Input that can be read in any order, such as a file.
    pub fn file(file: impl Read + Seek + Send + 'a) -> Self {
        Self(Bytes::File(Box::new(file)))
    }

    /// Input that can be read only once, such as a pipe. Zip and Parquet are then held in memory.
    pub fn stream(stream: impl Read + Send + 'a) -> Self {
        Self(Bytes::Stream(Box::new(stream)))
    }

    /// If this is a zip, shows `each` the headings of every data member. Returns the input, unread.
    ///
    /// # Errors
    /// As for [`Input::for_each_part`].
    #[cfg_attr(not(feature = "zip"), expect(unused_variables, unused_mut))]
    pub fn preview_members<E: From<ReadError>>(
        self,
        options: &ReadOptions,
        mut each: impl FnMut(&[String]) -> Result<(), E>,
    ) -> Result<Self, E> {
        let (head, bytes) = self.0.peek().map_err(ReadError::from)?;
        #[cfg(feature = "zip")]
        if matches!(magic::identify(&head)?, Some(magic::Container::Zip)) {
            let mut file = bytes.into_file("zip")?;
            let start = file.stream_position().map_err(ReadError::from)?;
            Input::file(&mut file).for_each_part(options, |reader| each(reader.headings()))?;
            file.seek(io::SeekFrom::Start(start)).map_err(ReadError::from)?;
            return Ok(Self(Bytes::File(file)));
        }
        Ok(Self(bytes))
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
        let mut each = |reader: Reader<'_>| each(reader).map_err(Stop::Caller);
        let layer = Layer {
            options,
            member: None,
            #[cfg(feature = "gzip")]
            expansion: Expansion::default(),
        };
        layer.open(self.0, &mut each).map_err(Stop::into_error)
    }
}

/// What is called with each table.
pub(super) type Each<'a, E> = dyn FnMut(Reader<'_>) -> Result<(), Stop<E>> + 'a;

/// Where in nested archives some bytes lie.
#[derive(Clone)]
pub(super) struct Layer<'a> {
    pub(super) options: &'a ReadOptions,
    pub(super) member: Option<&'a str>,
    #[cfg(feature = "gzip")]
    pub(super) expansion: Expansion,
}

impl Layer<'_> {
    pub(super) fn open<E>(&self, bytes: Bytes<'_>, each: &mut Each<'_, E>) -> Result<(), Stop<E>> {
        let (head, bytes) = bytes.peek().map_err(ReadError::from)?;
        let source = match magic::identify(&head)? {
            None => Source::Csv(Box::new(csv::Reader::open(bytes.into_stream(), self.options)?)),
            #[cfg(feature = "gzip")]
            Some(magic::Container::Gzip) => {
                let (packed, expansion) = self.expansion.enter(bytes.into_stream())?;
                let unpacked = expansion.guard("gzip", super::gzip::Members::new(packed));
                return Layer { expansion, ..*self }.open(Bytes::Stream(Box::new(unpacked)), each);
            }
            #[cfg(feature = "zip")]
            Some(magic::Container::Zip) => {
                return super::zip::open(self, bytes.into_file("zip")?, each);
            }
            #[cfg(feature = "parquet")]
            Some(magic::Container::Parquet) => {
                let file = bytes.into_file("Parquet")?;
                Source::Parquet(Box::new(crate::parquet::Reader::open(file, self.options)?))
            }
            #[allow(unreachable_patterns, reason = "reached only when a feature is off")]
            Some(container) => return Err(container.not_built().into()),
        };
        each(Reader { member: self.member.map(str::to_owned), source })
    }
}

impl<'a> Bytes<'a> {
    /// The first bytes, and all of them again.
    fn peek(self) -> io::Result<(Vec<u8>, Self)> {
        let mut head = Vec::new();
        let mut stream = match self {
            Self::File(mut file) => match file.stream_position() {
                Ok(start) => {
                    file.by_ref().take(magic::HEAD_BYTES).read_to_end(&mut head)?;
                    file.seek(io::SeekFrom::Start(start))?;
                    return Ok((head, Self::File(file)));
                }
                // A named pipe is opened as a file, but cannot seek.
                Err(_) => file,
            },
            Self::Stream(stream) => stream,
        };
        stream.by_ref().take(magic::HEAD_BYTES).read_to_end(&mut head)?;
        Ok((head.clone(), Self::Stream(Box::new(io::Cursor::new(head).chain(stream)))))
    }

    fn into_stream(self) -> Box<dyn Read + Send + 'a> {
        match self {
            Self::File(file) => file,
            Self::Stream(stream) => stream,
        }
    }

    /// For formats that keep their table of contents at the end.
    #[cfg(any(feature = "zip", feature = "parquet"))]
    fn into_file(self, format: &str) -> Result<Box<dyn File + 'a>, ReadError> {
        use crate::limits::MAX_BUFFERED_BYTES;

        let mut stream = match self {
            Self::File(file) => return Ok(file),
            Self::Stream(stream) => stream,
        };
        let mut bytes = Vec::new();
        stream.by_ref().take(MAX_BUFFERED_BYTES).read_to_end(&mut bytes)?;
        if stream.read(&mut [0])? > 0 {
            return Err(ReadError::limit(format!(
                "{format} data of more than {} MiB can be read only from a file of its own",
                MAX_BUFFERED_BYTES >> 20
            )));
        }
        Ok(Box::new(io::Cursor::new(bytes)))
    }
}
