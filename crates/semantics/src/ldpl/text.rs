//! Text, with positions counted in characters.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use memchr::memmem::Finder;

use super::{BLOCK_OVERHEAD, Error, Number, Rules};
use crate::limits::MAX_TEXT_BYTES;

/// The standard names of ASCII codes 1 to 32.
const CONTROL_NAMES: &str = "SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 \
                             DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP";

/// A text. Clones share their bytes until one of them changes.
#[derive(Clone, Debug, Default)]
pub struct Text(Option<Arc<Counted>>);

/// Knowing both lengths tells ASCII apart, in which a position is an offset.
#[derive(Clone, Debug, Default)]
struct Counted {
    text: String,
    characters: usize,
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        let characters = text.chars().count();
        Self((characters > 0).then(|| Arc::new(Counted { text, characters })))
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl PartialEq for Text {
    fn eq(&self, other: &Self) -> bool {
        self.as_str() == other.as_str()
    }
}

impl Eq for Text {}

impl Hash for Text {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_str().hash(state);
    }
}

impl Text {
    /// About how many bytes a text takes besides its characters.
    pub const OVERHEAD: usize = size_of::<Counted>() + 2 * BLOCK_OVERHEAD;

    /// The character that a name such as `CR` or `ASCII_ESC` stands for. Letter case is ignored.
    pub fn named(name: &str) -> Option<Self> {
        let name = name.to_ascii_uppercase();
        let name = if name == "CR" { &name } else { name.strip_prefix("ASCII_")? };
        let mut codes = CONTROL_NAMES.split(' ').zip(1..).chain([("DEL", 127u8)]);
        codes.find(|(known, _)| *known == name).map(|(_, code)| char::from(code).to_string().into())
    }

    /// The ASCII character with this code, or `?` if there is none; in 4.4, nothing below zero.
    pub fn from_code(code: &Number, rules: Rules) -> Self {
        match code.to_f64() {
            code @ 0.0..=127.0 => char::from(code as u8).to_string().into(),
            ..0.0 if rules == Rules::V4 => Self::default(),
            _ => "?".into(),
        }
    }

    /// The characters.
    #[inline]
    pub fn as_str(&self) -> &str {
        self.0.as_ref().map_or("", |counted| &counted.text)
    }

    /// How many characters there are, in constant time.
    pub fn length(&self) -> usize {
        self.0.as_ref().map_or(0, |counted| counted.characters)
    }

    /// Adds to the end, in place unless the text is shared.
    ///
    /// # Errors
    /// Returns [`Error::TextTooLong`] past [`MAX_TEXT_BYTES`].
    pub fn append(&mut self, tail: &str) -> Result<(), Error> {
        if self.as_str().len() + tail.len() > MAX_TEXT_BYTES {
            return Err(Error::TextTooLong);
        }
        let counted = Arc::make_mut(self.0.get_or_insert_default());
        counted.text.push_str(tail);
        counted.characters += tail.chars().count();
        Ok(())
    }

    /// The character at a position. It takes constant time if the text is ASCII.
    ///
    /// # Errors
    /// Returns [`Error::OutOfRange`] if there is none.
    pub fn character(&self, position: &Number) -> Result<&str, Error> {
        position.position_within(self.length()).map(|position| self.substring(position, 1))
    }

    /// Up to `length` characters from position `start`.
    pub fn substring(&self, start: usize, length: usize) -> &str {
        let is_ascii = self.length() == self.as_str().len();
        let offset = |text: &str, position: usize| {
            if is_ascii {
                return position.min(text.len());
            }
            let mut rest = text.chars();
            position.checked_sub(1).and_then(|last| rest.nth(last));
            text.len() - rest.as_str().len()
        };
        let tail = &self.as_str()[offset(self.as_str(), start)..];
        &tail[..offset(tail, length)]
    }

    /// The position at which `part` first occurs.
    pub fn position(&self, part: &str) -> Option<usize> {
        self.as_str().find(part).map(|offset| self.as_str()[..offset].chars().count())
    }

    /// How often `part` occurs, overlaps included. It takes linear time.
    pub fn count(&self, part: &str) -> usize {
        if part.is_empty() {
            return self.length() + 1;
        }
        let (text, part) = (self.as_str().as_bytes(), part.as_bytes());
        let finder = Finder::new(part);
        let (mut count, mut from) = (0, 0);
        while let Some(skipped) = finder.find(&text[from..]) {
            let mut start = from + skipped;
            count += 1;
            // Two matches this close give the period of `part`, and each further repeat of the
            // period is one more match. Searching anew would compare all of `part` every time.
            let period = skipped + 1;
            if count > 1 && 2 * period <= part.len() {
                while text[start + part.len()..].starts_with(&part[part.len() - period..]) {
                    start += period;
                    count += 1;
                }
            }
            from = start + 1;
        }
        count
    }

    /// The text with each `old` replaced, left to right. An empty `old` changes nothing.
    ///
    /// # Errors
    /// Returns [`Error::TextTooLong`] past [`MAX_TEXT_BYTES`].
    pub fn replace(&self, old: &str, new: &str) -> Result<Self, Error> {
        if old.is_empty() {
            return Ok(self.clone());
        }
        let text = self.as_str();
        let growth = new.len().saturating_sub(old.len());
        let room = MAX_TEXT_BYTES.saturating_sub(text.len());
        if growth > 0 && text.matches(old).count().saturating_mul(growth) > room {
            return Err(Error::TextTooLong);
        }
        Ok(text.replace(old, new).into())
    }

    /// The pieces between separators, empty ones included. An empty separator gives each character.
    pub fn split<'a>(&'a self, separator: &'a str) -> impl Iterator<Item = &'a str> {
        self.as_str().split(separator).filter(|piece| !separator.is_empty() || !piece.is_empty())
    }

    /// The text without ASCII white space at either end.
    pub fn trim(&self) -> &str {
        self.as_str().trim_matches([' ', '\t', '\n', '\u{b}', '\u{c}', '\r'])
    }

    /// About how many bytes of the heap the text takes. Clones each count their share.
    pub fn footprint(&self) -> usize {
        self.0.as_ref().map_or(0, |counted| {
            (counted.text.len() + Self::OVERHEAD).div_ceil(Arc::strong_count(counted))
        })
    }
}
