//! A program and its inputs as one text, so that the fuzzer mutates them together.

use std::fmt;

const SEPARATOR: &str = "\n--8<-- ";

/// A program, then any number of parts, each under a line `--8<-- NAME`.
///
/// A part is a file, unless its name is `stdin`, or starts with `$` for a variable or `[` for a
/// column of the row that an expression is tested on.
pub struct Bundle<'a> {
    /// A script or an expression.
    pub program: &'a str,
    /// The name and the text of each part.
    pub parts: Vec<(&'a str, &'a str)>,
}

impl<'a> Bundle<'a> {
    /// Takes a text apart. Every text is a bundle.
    pub fn parse(text: &'a str) -> Self {
        let mut pieces = text.split(SEPARATOR);
        let program = pieces.next().unwrap_or_default();
        Self { program, parts: pieces.filter_map(|piece| piece.split_once('\n')).collect() }
    }
}

impl fmt::Display for Bundle<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.program)?;
        self.parts.iter().try_for_each(|(name, text)| write!(f, "{SEPARATOR}{name}\n{text}"))
    }
}
