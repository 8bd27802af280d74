//! Words: text with variables in it.

use std::fmt;

use crate::Span;

/// A name and its place.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Name {
    /// The name, without `@` or `${}`.
    pub text: String,
    /// Where it stands.
    pub span: Span,
}

/// One literal, name, path or pattern. Its escapes are decoded; its variables are not yet filled in.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Word {
    /// The parts, which join with nothing between them. No two texts are neighbours.
    pub pieces: Vec<Piece>,
    /// Whether any of it stood in quotes.
    pub quoted: bool,
    /// Where it stands, quotes included.
    pub span: Span,
}

/// A part of a [`Word`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Piece {
    /// Fixed text.
    Text(String),
    /// `${name}`
    Variable(Name),
    /// `${/regex/}`: the name of a column that matches. This holds the text between the slashes.
    ColumnMatch(Name),
}

impl Word {
    pub(crate) fn new(span: Span) -> Self {
        Self { pieces: Vec::new(), quoted: false, span }
    }

    /// Several words as one, with a space between each two.
    pub fn join(words: &[Word]) -> Self {
        let mut joined = Self::new(words.first().map(|first| first.span).unwrap_or_default());
        for (index, word) in words.iter().enumerate() {
            joined.push_text(if index == 0 { "" } else { " " });
            joined.span = joined.span.to(word.span);
            word.pieces.iter().for_each(|piece| joined.push(piece.clone()));
        }
        joined
    }

    /// The text, if it has no variable in it.
    pub fn literal(&self) -> Option<&str> {
        match self.pieces.as_slice() {
            [] => Some(""),
            [Piece::Text(text)] => Some(text),
            _ => None,
        }
    }

    /// The variables that it uses.
    pub fn variables(&self) -> impl Iterator<Item = &Name> {
        self.pieces.iter().filter_map(|piece| match piece {
            Piece::Variable(name) => Some(name),
            _ => None,
        })
    }

    /// The text, if it is neither quoted nor has a variable, and so can be a keyword.
    pub(crate) fn bare(&self) -> Option<&str> {
        self.literal().filter(|_| !self.quoted)
    }

    pub(crate) fn push_text(&mut self, more: &str) {
        match self.pieces.last_mut() {
            Some(Piece::Text(text)) => text.push_str(more),
            _ if more.is_empty() => {}
            _ => self.pieces.push(Piece::Text(more.to_owned())),
        }
    }

    pub(crate) fn push(&mut self, piece: Piece) {
        match piece {
            Piece::Text(text) => self.push_text(&text),
            _ => self.pieces.push(piece),
        }
    }
}

/// The text with its variables as written, and with neither quotes nor escapes.
impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pieces.iter().try_for_each(|piece| piece.fmt(f))
    }
}

impl fmt::Display for Piece {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(text),
            Self::Variable(name) => write!(f, "${{{}}}", name.text),
            Self::ColumnMatch(pattern) => write!(f, "${{/{}/}}", pattern.text),
        }
    }
}

// Words are the leaves of every tree, so one line each keeps a dump readable.
impl fmt::Debug for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = if self.quoted { "quoted" } else { "bare" };
        write!(f, "{kind} {:?} at {:?}", self.to_string(), self.span)
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} at {:?}", self.text, self.span)
    }
}
