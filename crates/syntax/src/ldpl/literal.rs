//! Number and text literals.

use nom::Parser;
use nom::character::complete::{char, digit0, digit1, one_of};
use nom::combinator::{all_consuming, opt};

use super::Version;

/// Whether `word` is a number literal, such as `007`, `-3.5`, `5.` or `1e3`. `.5` and `+5` are not.
pub(super) fn is_number(word: &str) -> bool {
    let fraction = opt((char::<_, ()>('.'), digit0));
    let exponent = opt((one_of("eE"), opt(one_of("+-")), digit1));
    all_consuming((opt(char('-')), digit1, fraction, exponent)).parse(word).is_ok()
}

/// What a backslash and `letter` stand for, if that is an escape. `\0` also starts an octal code.
pub(super) fn escape(letter: char) -> Option<char> {
    Some(match letter {
        '\\' | '"' => letter,
        '0' => '\0',
        'a' => '\u{7}',
        'b' => '\u{8}',
        't' => '\t',
        'n' => '\n',
        'v' => '\u{b}',
        'f' => '\u{c}',
        'r' => '\r',
        'e' => '\u{1b}',
        _ => return None,
    })
}

/// The value of what stands between the quotes of a literal.
pub(super) fn text_value(written: &str) -> String {
    let mut value = String::with_capacity(written.len());
    let mut characters = written.chars().map(tab_to_space).peekable();
    while let Some(mut character) = characters.next() {
        if character == '\\' {
            let Some(letter) = characters.next() else { break };
            character = escape(letter).unwrap_or(letter);
            if letter == '0' {
                let digits = (0..2).map_while(|_| characters.next_if(|c| c.is_digit(8)));
                character = char::from(digits.fold(0, |code, c| code * 8 + (c as u8 - b'0')));
            }
        }
        if character == '\0' {
            break;
        }
        value.push(character);
    }
    value
}

/// The value of the lines between `STORE QUOTE` and `END QUOTE`.
pub(super) fn quote_value(lines: &[&str], version: Version) -> String {
    let written = lines.join("\n");
    match version {
        Version::V4 => text_value(&written),
        Version::V5 => written.chars().map(tab_to_space).collect(),
    }
}

fn tab_to_space(character: char) -> char {
    if matches!(character, '\t' | '\u{b}' | '\u{c}') { ' ' } else { character }
}
