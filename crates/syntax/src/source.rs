//! Source files, and places in them.

use std::ops::Range;
use std::sync::Arc;

use crate::limits::MAX_SOURCE_BYTES;
use crate::{Code, Diagnostic};

/// A range of bytes in one file of a [`Sources`].
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    file: u32,
    start: u32,
    end: u32,
}

impl Span {
    /// The byte offsets within the file.
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// The span from the start of this one to the end of `last`, which is in the same file.
    #[must_use]
    pub fn to(self, last: Span) -> Span {
        Span { end: last.end.max(self.end), ..self }
    }

    /// Whether `inner` lies within this span.
    pub fn contains(self, inner: Span) -> bool {
        self.file == inner.file && self.start <= inner.start && inner.end <= self.end
    }
}

impl std::fmt::Debug for Span {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.range().fmt(f)
    }
}

/// One file of source text. Cloning it is cheap.
#[derive(Clone, Debug)]
pub struct Source(Arc<File>);

#[derive(Debug)]
struct File {
    index: u32,
    name: String,
    text: String,
    line_starts: Vec<usize>,
}

impl Source {
    /// The name that messages show for this file.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The text, with LF line ends and no byte-order mark.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// The span of a range of bytes, clipped to the text.
    pub fn span(&self, range: Range<usize>) -> Span {
        // `Sources::add` bounds the length, so an offset fits.
        let clip = |offset: usize| self.text().floor_char_boundary(offset) as u32;
        Span { file: self.0.index, start: clip(range.start), end: clip(range.end.max(range.start)) }
    }

    /// The span of `part`, which is a slice of [`Source::text`].
    pub fn span_of(&self, part: &str) -> Span {
        let start = part.as_ptr().addr().saturating_sub(self.text().as_ptr().addr());
        self.span(start..start.saturating_add(part.len()))
    }

    /// The byte range of a line, counted from 1, without its line end.
    pub(crate) fn line_range(&self, line: usize) -> Range<usize> {
        let starts = &self.0.line_starts;
        starts[line - 1]..starts.get(line).map_or(self.text().len(), |next| next - 1)
    }

    pub(crate) fn line_at(&self, offset: usize) -> usize {
        self.0.line_starts.partition_point(|&start| start <= offset)
    }
}

/// The files of one program: a script and whatever it includes.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    files: Vec<Source>,
}

impl Sources {
    /// An empty set of files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file. A byte-order mark is dropped, and CRLF and CR become LF.
    ///
    /// # Errors
    /// Returns [`Code::LIMIT`] for a text longer than [`MAX_SOURCE_BYTES`].
    pub fn add(&mut self, name: impl Into<String>, text: &str) -> Result<Source, Diagnostic> {
        let name = name.into();
        if text.len() > MAX_SOURCE_BYTES {
            let message = format!("{name} is larger than {} MiB", MAX_SOURCE_BYTES >> 20);
            return Err(Diagnostic::error(Code::LIMIT, message)
                .with_help("check that this is a script and not a data file"));
        }
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let line_starts =
            std::iter::once(0).chain(text.match_indices('\n').map(|(at, _)| at + 1)).collect();
        let index = self.files.len() as u32;
        let source = Source(Arc::new(File { index, name, text, line_starts }));
        self.files.push(source.clone());
        Ok(source)
    }

    /// Every file, in the order in which they were added.
    pub fn files(&self) -> &[Source] {
        &self.files
    }

    /// The file that `span` points into, unless the span comes from another set of files.
    pub fn file(&self, span: Span) -> Option<&Source> {
        self.files.get(span.file as usize).filter(|file| file.text().get(span.range()).is_some())
    }

    /// The text that `span` covers; empty if the span comes from another set of files.
    pub fn text(&self, span: Span) -> &str {
        self.file(span).map_or("", |file| &file.text()[span.range()])
    }

    /// Where `span` starts.
    pub fn locate(&self, span: Span) -> Option<Location<'_>> {
        let file = self.file(span)?;
        let start = span.range().start;
        let line = file.line_at(start);
        let column = file.text()[file.line_range(line).start..start].chars().count() + 1;
        Some(Location { file: file.name(), line, column })
    }
}

/// A place as an editor counts it. It prints as `file:line:column`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location<'a> {
    /// The file's name.
    pub file: &'a str,
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
}

impl std::fmt::Display for Location<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_line_end_starts_a_line_and_columns_count_characters() {
        let mut sources = Sources::new();
        sources.add("first", "unrelated").unwrap();
        let source = sources.add("second", "\u{feff}a\r\nb\rc\né x").unwrap();
        let x = source.span_of(&source.text()[source.text().len() - 1..]);
        assert_eq!(sources.text(x), "x");
        assert_eq!(sources.locate(x).unwrap().to_string(), "second:4:3");
    }
}
