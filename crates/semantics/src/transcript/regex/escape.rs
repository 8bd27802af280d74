//! The part of the grammar that names characters: escapes and bracketed classes.

use super::charset::CharSet;
use super::error::{Fault, RegexError};
use super::parse::Parser;
use super::tree::Node;

/// What an escape or one item of a class stands for.
enum Item {
    CodePoint(u32),
    Set(CharSet),
}

impl Item {
    fn into_set(self) -> CharSet {
        match self {
            Self::CodePoint(code) => CharSet::range(code, code),
            Self::Set(set) => set,
        }
    }
}

impl Parser<'_> {
    /// Reads what follows the backslash at `start`, outside a class.
    pub(super) fn atom_escape(&mut self, start: usize) -> Result<Node, RegexError> {
        if let Some(letter @ ('b' | 'B')) = self.peek() {
            self.next();
            return Ok(Node::WordBoundary { negated: letter == 'B' });
        }
        if !self.all_groups.numbers.is_empty() && self.eat("k") {
            let name = self.group_name()?;
            return match self.all_groups.numbers.get(name) {
                Some(&number) => Ok(Node::Backreference(number)),
                None => Err(Fault::UnknownGroupName(name.into()).at(start)),
            };
        }
        // A number beyond the last group is an octal escape, or just digits.
        if let Some('1'..='9') = self.peek()
            && let Some(number) = self.attempt(|parser| {
                Some(parser.integer()? as usize).filter(|&n| n <= parser.all_groups.count)
            })
        {
            return Ok(Node::Backreference(number));
        }
        Ok(match self.escape(start, |c| c.is_ascii_alphabetic())? {
            Item::CodePoint(code) if let Some(c) = char::from_u32(code) => Node::Char(c),
            item => Node::Set(item.into_set()),
        })
    }

    /// Reads what follows the `[` at `start`.
    pub(super) fn class(&mut self, start: usize) -> Result<CharSet, RegexError> {
        let negated = self.eat("^");
        let mut set = CharSet::default();
        while !self.eat("]") {
            let item_start = self.offset();
            let first = self.class_item(start)?;
            if self.rest.starts_with("-]") || !self.eat("-") {
                set.add(first.into_set());
                continue;
            }
            match (first, self.class_item(start)?) {
                (Item::CodePoint(first), Item::CodePoint(last)) if first > last => {
                    return Err(Fault::RangeOutOfOrder.at(item_start));
                }
                (Item::CodePoint(first), Item::CodePoint(last)) => {
                    set.add(CharSet::range(first, last));
                }
                // A set cannot bound a range, so the hyphen in `[\w-.]` is a character.
                (first, last) => {
                    for item in [first, Item::CodePoint('-'.into()), last] {
                        set.add(item.into_set());
                    }
                }
            }
        }
        Ok(if negated { set.complement() } else { set })
    }

    fn class_item(&mut self, class_start: usize) -> Result<Item, RegexError> {
        let start = self.offset();
        let posix_name = self.attempt(|parser| {
            let name = parser.eat("[:").then(|| parser.take_while(|c| c.is_ascii_alphabetic()))?;
            (!name.is_empty() && parser.eat(":]")).then_some(name)
        });
        if let Some(name) = posix_name {
            let set = CharSet::of_posix_name(name);
            return set.map(Item::Set).ok_or_else(|| Fault::UnknownClass.at(start));
        }
        match self.next() {
            Some('\\') if self.eat("b") => Ok(Item::CodePoint(0x08)),
            Some('\\') => self.escape(start, |c| c.is_ascii_alphanumeric() || c == '_'),
            Some(other) => Ok(Item::CodePoint(other.into())),
            None => Err(Fault::Unclosed('[').at(class_start)),
        }
    }

    /// Reads an escape that means the same in and out of a class, but for what may follow `\c`.
    fn escape(&mut self, start: usize, is_control: fn(char) -> bool) -> Result<Item, RegexError> {
        let before = self.rest;
        let letter = self.next().ok_or_else(|| Fault::TrailingBackslash.at(start))?;
        if let Some(set) = CharSet::of_escape(letter) {
            return Ok(Item::Set(set));
        }
        let code = match letter {
            't' => Some(0x09),
            'n' => Some(0x0A),
            'v' => Some(0x0B),
            'f' => Some(0x0C),
            'r' => Some(0x0D),
            'c' => match self.next().filter(|&c| is_control(c)) {
                Some(control) => Some(u32::from(control) % 32),
                // The backslash stands for itself, and the `c` is read again.
                None => {
                    self.rest = before;
                    Some('\\'.into())
                }
            },
            'x' => self.hex(2),
            'u' => self.hex(4).map(|unit| self.join_surrogates(unit)),
            _ => letter.to_digit(8).map(|digit| self.octal(digit)),
        };
        // Anything else stands for the character after the backslash.
        Ok(Item::CodePoint(code.unwrap_or(letter.into())))
    }

    fn hex(&mut self, digits: usize) -> Option<u32> {
        self.attempt(|parser| {
            (0..digits).try_fold(0, |value, _| Some(value * 16 + parser.next()?.to_digit(16)?))
        })
    }

    /// Reads up to two more octal digits, while the value fits a byte.
    fn octal(&mut self, first: u32) -> u32 {
        (0..2).fold(first, |value, _| {
            let longer = |parser: &mut Self| Some(value * 8 + parser.next()?.to_digit(8)?);
            self.attempt(|parser| longer(parser).filter(|&longer| longer <= 0xFF)).unwrap_or(value)
        })
    }

    /// The character that `unit` makes with a `\u` escape after it, or else `unit` alone.
    fn join_surrogates(&mut self, unit: u32) -> u32 {
        let pair = self.attempt(|parser| {
            let low = parser.eat(r"\u").then(|| parser.hex(4))??;
            let first = char::decode_utf16([unit as u16, low as u16]).next()?.ok()?;
            (first.len_utf16() == 2).then_some(first.into())
        });
        pair.unwrap_or(unit)
    }
}
