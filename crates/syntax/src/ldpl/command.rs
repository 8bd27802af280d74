//! The statements that are a fixed pattern of words and operands.

use nom::error::ParseError;

use super::Operand;
use super::fault::{Fault, Parsed};
use super::words::{end, keywords, next_word, operand};
use crate::Source;

/// A built-in statement that is a fixed pattern of words and operands.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Command {
    /// Which statement it is.
    pub verb: Verb,
    /// The operands that it only reads, in the order written.
    pub inputs: Box<[Operand]>,
    /// The operand that it sets or changes.
    pub target: Option<Operand>,
}

/// Which statement a [`Command`] is. One that ends in `IN target` may start with that instead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verb {
    /// `STORE QUOTE IN text`. Its one input is the lines up to `END QUOTE`.
    StoreQuote,
    /// `STORE TRIMMED QUOTE IN text`. Its one input is those lines, each trimmed.
    StoreTrimmedQuote,
    /// `STORE value IN variable`
    Store,
    /// `DISPLAY values`
    Display,
    /// `PRINT values`
    Print,
    /// `ACCEPT variable`
    Accept,
    /// `ACCEPT text UNTIL EOF`
    AcceptUntilEof,
    /// `ADD a AND b IN number`
    Add,
    /// `SUBTRACT a FROM b IN number`
    Subtract,
    /// `MULTIPLY a BY b IN number`
    Multiply,
    /// `DIVIDE a BY b IN number`
    Divide,
    /// `MODULO a BY b IN number`
    Modulo,
    /// `RAISE a TO b IN number`
    Raise,
    /// `LOG a IN number`
    Log,
    /// `SIN a IN number`
    Sin,
    /// `COS a IN number`
    Cos,
    /// `TAN a IN number`
    Tan,
    /// `FLOOR a IN number`, or `FLOOR number` with no input.
    Floor,
    /// `CEIL a IN number`, or `CEIL number` with no input.
    Ceil,
    /// `INCREMENT number`
    Increment,
    /// `DECREMENT number`
    Decrement,
    /// `GET RANDOM IN number`
    Random,
    /// `JOIN a AND b IN text`, or `IN text JOIN values`
    Join,
    /// `GET LENGTH OF text-or-list IN number`
    Length,
    /// `GET BYTE COUNT OF text IN number`
    ByteCount,
    /// `GET CHARACTER AT position FROM whole IN text`
    CharacterAt,
    /// `GET CHARACTER CODE OF text IN number`
    CharacterCode,
    /// `GET ASCII CHARACTER code IN text`
    AsciiCharacter,
    /// `GET INDEX OF part FROM whole IN number`
    IndexOf,
    /// `COUNT part FROM whole IN number`
    Count,
    /// `SUBSTRING whole FROM position LENGTH length IN text`
    Substring,
    /// `REPLACE old FROM whole WITH new IN text`
    Replace,
    /// `SPLIT whole BY separator IN list`
    Split,
    /// `TRIM whole IN text`
    Trim,
    /// `CONVERT whole TO UPPERCASE IN text`
    Uppercase,
    /// `CONVERT whole TO LOWERCASE IN text`
    Lowercase,
    /// `PUSH value TO list`. Onto a list of containers, the value is the word `LIST` or `MAP`.
    Push,
    /// `DELETE LAST ELEMENT OF list`
    DeleteLast,
    /// `REMOVE ELEMENT AT index FROM list`
    Remove,
    /// `CLEAR container`
    Clear,
    /// `COPY original TO container`
    Copy,
    /// `GET KEY COUNT OF map IN number`
    KeyCount,
    /// `GET KEYS OF map IN list`
    Keys,
    /// `LOAD FILE path IN text`
    LoadFile,
    /// `WRITE value TO FILE path`
    WriteFile,
    /// `APPEND value TO FILE path`
    AppendFile,
    /// `WAIT time MILLISECONDS`, `WAIT time` or `SLEEP time`
    Wait,
    /// `GET YEAR IN number`
    Year,
    /// `GET MONTH IN number`
    Month,
    /// `GET DAY IN number`
    Day,
    /// `GET HOUR IN number`
    Hour,
    /// `GET MINUTES IN number`
    Minutes,
    /// `GET SECONDS IN number`
    Seconds,
    /// `GET EPOCH IN number`
    Epoch,
    /// `GET ELAPSED MILLISECONDS IN number`
    Elapsed,
}

/// `$` is an input, `$...` is inputs to the end of the line, and `@` is the target.
const FORMS: &[(&str, Verb)] = &[
    ("STORE QUOTE IN @", Verb::StoreQuote),
    ("STORE TRIMMED QUOTE IN @", Verb::StoreTrimmedQuote),
    ("STORE $ IN @", Verb::Store),
    ("DISPLAY $...", Verb::Display),
    ("PRINT $...", Verb::Print),
    ("ACCEPT @", Verb::Accept),
    ("ACCEPT @ UNTIL EOF", Verb::AcceptUntilEof),
    ("ADD $ AND $ IN @", Verb::Add),
    ("SUBTRACT $ FROM $ IN @", Verb::Subtract),
    ("MULTIPLY $ BY $ IN @", Verb::Multiply),
    ("DIVIDE $ BY $ IN @", Verb::Divide),
    ("MODULO $ BY $ IN @", Verb::Modulo),
    ("RAISE $ TO $ IN @", Verb::Raise),
    ("LOG $ IN @", Verb::Log),
    ("SIN $ IN @", Verb::Sin),
    ("COS $ IN @", Verb::Cos),
    ("TAN $ IN @", Verb::Tan),
    ("FLOOR @", Verb::Floor),
    ("FLOOR $ IN @", Verb::Floor),
    ("CEIL @", Verb::Ceil),
    ("CEIL $ IN @", Verb::Ceil),
    ("INCREMENT @", Verb::Increment),
    ("DECREMENT @", Verb::Decrement),
    ("GET RANDOM IN @", Verb::Random),
    ("JOIN $ AND $ IN @", Verb::Join),
    ("IN @ JOIN $ $...", Verb::Join),
    ("GET LENGTH OF $ IN @", Verb::Length),
    ("GET BYTE COUNT OF $ IN @", Verb::ByteCount),
    ("GET CHARACTER AT $ FROM $ IN @", Verb::CharacterAt),
    ("GET CHARACTER CODE OF $ IN @", Verb::CharacterCode),
    ("GET ASCII CHARACTER $ IN @", Verb::AsciiCharacter),
    ("GET INDEX OF $ FROM $ IN @", Verb::IndexOf),
    ("COUNT $ FROM $ IN @", Verb::Count),
    ("SUBSTRING $ FROM $ LENGTH $ IN @", Verb::Substring),
    ("REPLACE $ FROM $ WITH $ IN @", Verb::Replace),
    ("SPLIT $ BY $ IN @", Verb::Split),
    ("TRIM $ IN @", Verb::Trim),
    ("CONVERT $ TO UPPERCASE IN @", Verb::Uppercase),
    ("CONVERT $ TO LOWERCASE IN @", Verb::Lowercase),
    ("PUSH $ TO @", Verb::Push),
    ("DELETE LAST ELEMENT OF @", Verb::DeleteLast),
    ("REMOVE ELEMENT AT $ FROM @", Verb::Remove),
    ("CLEAR @", Verb::Clear),
    ("COPY $ TO @", Verb::Copy),
    ("GET KEY COUNT OF $ IN @", Verb::KeyCount),
    ("GET KEYS OF $ IN @", Verb::Keys),
    ("LOAD FILE $ IN @", Verb::LoadFile),
    ("WRITE $ TO FILE $", Verb::WriteFile),
    ("APPEND $ TO FILE $", Verb::AppendFile),
    ("WAIT $ MILLISECONDS", Verb::Wait),
    ("WAIT $", Verb::Wait),
    ("SLEEP $", Verb::Wait),
    ("GET YEAR IN @", Verb::Year),
    ("GET MONTH IN @", Verb::Month),
    ("GET DAY IN @", Verb::Day),
    ("GET HOUR IN @", Verb::Hour),
    ("GET MINUTES IN @", Verb::Minutes),
    ("GET SECONDS IN @", Verb::Seconds),
    ("GET EPOCH IN @", Verb::Epoch),
    ("GET ELAPSED MILLISECONDS IN @", Verb::Elapsed),
];

/// The word that each form starts with.
pub(super) fn first_words() -> impl Iterator<Item = &'static str> {
    FORMS.iter().map(|(pattern, _)| next_word(pattern))
}

/// Parses a whole line by the first form that fits, or `None` if no form starts as it does.
///
/// With `allow_quote` off, `QUOTE` is a variable.
pub(super) fn command<'a>(
    source: &Source,
    line: &'a str,
    allow_quote: bool,
) -> Option<Parsed<'a, Command>> {
    let first = next_word(line);
    let mut furthest: Option<Fault<'a>> = None;
    for &(pattern, verb) in FORMS {
        let pieces = match pattern.strip_suffix(" IN @") {
            _ if verb == Verb::StoreQuote && !allow_quote => continue,
            Some(rest) if first.eq_ignore_ascii_case("IN") => ["IN @", rest],
            _ if starts_with_word(pattern, first) => [pattern, ""],
            _ => continue,
        };
        match fill(source, line, verb, pieces.into_iter().flat_map(str::split_whitespace)) {
            Err(nom::Err::Error(fault)) => {
                furthest = Some(match furthest {
                    Some(earlier) => earlier.or(fault),
                    None => fault,
                });
            }
            parsed => return Some(parsed),
        }
    }
    furthest.map(Fault::fail)
}

fn starts_with_word(pattern: &str, word: &str) -> bool {
    pattern.split_once(' ').is_some_and(|(first, _)| first.eq_ignore_ascii_case(word))
}

fn fill<'a>(
    source: &Source,
    mut rest: &'a str,
    verb: Verb,
    pattern: impl Iterator<Item = &'static str>,
) -> Parsed<'a, Command> {
    let (mut inputs, mut target) = (Vec::new(), None);
    for piece in pattern {
        rest = match piece {
            "@" => operand(source, rest).map(|(rest, found)| {
                target = Some(found);
                rest
            })?,
            "$" | "$..." => loop {
                let (after, input) = operand(source, rest)?;
                inputs.push(input);
                rest = after;
                if piece == "$" || next_word(rest).is_empty() {
                    break rest;
                }
            },
            keyword => keywords(keyword)(rest)?.0,
        };
    }
    end(rest).map(|(rest, ())| (rest, Command { verb, inputs: inputs.into(), target }))
}
