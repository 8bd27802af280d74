//! The built-in statements that take scalars and give at most one value: types and meaning.

use ifwhere_semantics::ldpl::{List, Number, Text, Value};
use ifwhere_syntax::Diagnostic;
use ifwhere_syntax::ldpl::{Type, Verb};
use jiff::ZonedDateTime;

use super::code::Cell;
use super::machine::Machine;
use super::{failure, text_list};

/// Computes a statement's result. Cells beyond its inputs mean nothing.
pub(super) type Function = fn(&mut Machine<'_, '_>, [Cell; 3]) -> Result<Value, Diagnostic>;

pub(super) struct Builtin {
    pub(super) inputs: &'static [Input],
    pub(super) result: Option<Type>,
    pub(super) function: Function,
}

/// What a statement takes at one position.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Input {
    Number,
    /// A number that is not a literal.
    NumberVariable,
    Text,
    /// A text. 5.2 also takes a number, and converts it.
    Wording,
    /// A text, or a number that is converted.
    Scalar,
}

// These are chosen by the types of the operands, and not by a verb alone.
pub(super) const TO_TEXT: Function = |m, [a, ..]| text(m.rules.to_text(m.memory.number(a)));
pub(super) const TO_NUMBER: Function = |m, [a, ..]| Ok(m.rules.to_number(m.str(a)).into());
pub(super) const ACCEPT_NUMBER: Function = |m, _| m.accept_number().map(Value::from);
pub(super) const ACCEPT_TEXT: Function = |m, _| text(m.read_line()?.unwrap_or_default());
pub(super) const TEXT_LENGTH: Function = |m, [a, ..]| Ok(m.count(m.memory.text(a).length()));

#[deny(clippy::wildcard_enum_match_arm, reason = "a new statement needs an arm")]
pub(super) fn builtin(verb: Verb) -> Option<Builtin> {
    use Input::{Number as N, NumberVariable, Scalar, Text as T, Wording as W};
    let giving = |result, inputs, function| Some(Builtin { inputs, result, function });
    let to_number = |inputs, function: Function| giving(Some(Type::Number), inputs, function);
    let to_text = |inputs, function: Function| giving(Some(Type::Text), inputs, function);
    let effect = |inputs, function: Function| giving(None, inputs, function);
    match verb {
        Verb::Floor => {
            to_number(&[NumberVariable], |m, [a, ..]| Ok(m.memory.number(a).floor().into()))
        }
        Verb::Ceil => {
            to_number(&[NumberVariable], |m, [a, ..]| Ok(m.memory.number(a).ceil().into()))
        }
        Verb::Log => to_number(&[N], |m, [a, ..]| real(m.memory.number(a).to_f64().ln())),
        Verb::Sin => to_number(&[N], |m, [a, ..]| real(m.memory.number(a).to_f64().sin())),
        Verb::Cos => to_number(&[N], |m, [a, ..]| real(m.memory.number(a).to_f64().cos())),
        Verb::Tan => to_number(&[N], |m, [a, ..]| real(m.memory.number(a).to_f64().tan())),
        Verb::Random => to_number(&[], |m, _| real(m.random.f64())),

        Verb::ByteCount => to_number(&[W], |m, [a, ..]| Ok(m.count(m.str(a).len()))),
        Verb::CharacterAt => to_text(&[N, T], |m, [position, whole, _]| {
            text(m.memory.text(whole).character(m.memory.number(position)).map_err(failure)?)
        }),
        Verb::CharacterCode => to_number(&[W], character_code),
        Verb::AsciiCharacter => {
            to_text(&[N], |m, [a, ..]| text(Text::from_code(m.memory.number(a), m.rules)))
        }
        Verb::IndexOf => to_number(&[W, W], |m, [part, whole, _]| {
            let position = m.memory.text(whole).position(m.str(part));
            Ok(position.map_or(m.rules.integer(-1).into(), |position| m.count(position)))
        }),
        Verb::Count => to_number(&[W, W], |m, [part, whole, _]| {
            Ok(m.count(m.memory.text(whole).count(m.str(part))))
        }),
        Verb::Substring => to_text(&[W, N, N], |m, [whole, start, length]| {
            let range =
                m.memory.number(start).to_position().zip(m.memory.number(length).to_position());
            text(range.map_or("", |(start, length)| m.memory.text(whole).substring(start, length)))
        }),
        Verb::Replace => to_text(&[W, W, W], |m, [old, whole, new]| {
            text(m.memory.text(whole).replace(m.str(old), m.str(new)).map_err(failure)?)
        }),
        Verb::Split => giving(Some(text_list()), &[W, W], split),
        Verb::Trim => to_text(&[T], |m, [a, ..]| text(m.memory.text(a).trim())),
        Verb::Uppercase => to_text(&[T], |m, [a, ..]| text(m.str(a).to_ascii_uppercase())),
        Verb::Lowercase => to_text(&[T], |m, [a, ..]| text(m.str(a).to_ascii_lowercase())),

        Verb::AcceptUntilEof => to_text(&[], |m, _| text(m.accept_the_rest()?)),
        Verb::LoadFile => to_text(&[W], |m, [path, ..]| text(m.load_file(path)?)),
        Verb::WriteFile => effect(&[Scalar, W], |m, [content, path, _]| {
            m.write_file(path, content).map(|()| Value::default())
        }),
        Verb::AppendFile => effect(&[Scalar, W], |m, [content, path, _]| {
            m.append_file(path, content).map(|()| Value::default())
        }),
        Verb::Wait => effect(&[N], |m, [time, ..]| {
            m.wait(time);
            Ok(Value::default())
        }),

        Verb::Year => to_number(&[], |m, _| clock(m, |now| now.year().into())),
        Verb::Month => to_number(&[], |m, _| clock(m, |now| now.month().into())),
        Verb::Day => to_number(&[], |m, _| clock(m, |now| now.day().into())),
        Verb::Hour => to_number(&[], |m, _| clock(m, |now| now.hour().into())),
        Verb::Minutes => to_number(&[], |m, _| clock(m, |now| now.minute().into())),
        Verb::Seconds => to_number(&[], |m, _| clock(m, |now| now.second().into())),
        Verb::Epoch => to_number(&[], |m, _| clock(m, |now| now.timestamp().as_second())),
        Verb::Elapsed => to_number(&[], |m, _| {
            clock(m, |now| now.timestamp().as_millisecond() - m.started.as_millisecond())
        }),

        // The compiler makes other instructions of these.
        Verb::Store | Verb::StoreQuote | Verb::StoreTrimmedQuote | Verb::Join => None,
        Verb::Display | Verb::Print | Verb::Accept => None,
        Verb::Add | Verb::Subtract | Verb::Multiply | Verb::Divide | Verb::Modulo => None,
        Verb::Raise | Verb::Increment | Verb::Decrement => None,
        Verb::Push | Verb::DeleteLast | Verb::Remove | Verb::Clear | Verb::Copy => None,
        Verb::Length | Verb::KeyCount | Verb::Keys => None,
        _ => None,
    }
}

fn text(text: impl Into<Text>) -> Result<Value, Diagnostic> {
    Ok(Value::Text(text.into()))
}

fn real(value: f64) -> Result<Value, Diagnostic> {
    Ok(Number::from(value).into())
}

fn clock(m: &Machine<'_, '_>, read: impl Fn(ZonedDateTime) -> i64) -> Result<Value, Diagnostic> {
    Ok(m.rules.integer(read(m.context.host.now())).into())
}

fn character_code(
    m: &mut Machine<'_, '_>,
    [character, ..]: [Cell; 3],
) -> Result<Value, Diagnostic> {
    // Programs print `ERRORTEXT`, so the words are LDPL's own.
    const NOT_ONE_BYTE: &str =
        "Multibyte character received (probably UTF-8). Can't be parsed into a single number.";
    let (code, problem) = match m.str(character).as_bytes() {
        [byte] => (i64::from(*byte), None),
        _ => (-1, Some(NOT_ONE_BYTE)),
    };
    m.set_status(problem)?;
    Ok(m.rules.integer(code).into())
}

fn split(m: &mut Machine<'_, '_>, [whole, separator, _]: [Cell; 3]) -> Result<Value, Diagnostic> {
    // The pieces can take a hundred times the room of the text, so ask before making them.
    let size = |piece: &str| size_of::<Value>() + piece.len() + Text::OVERHEAD;
    let bytes = m.memory.text(whole).split(m.str(separator)).map(size).sum();
    m.memory.reserve(bytes)?;
    Ok(m.memory.text(whole).split(m.str(separator)).map(Text::from).collect::<List>().into())
}
