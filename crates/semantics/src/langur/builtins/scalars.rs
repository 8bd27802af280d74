//! Input, output, and built-ins on one number or string.

use bigdecimal::RoundingMode;

use super::Call;
use crate::langur::{Fault, FaultKind, Number, Text, Value};

/// Gives true, or null if there was nothing to print.
pub(super) fn write(call: &mut Call<'_>, end: &str) -> Result<Value, Fault> {
    let mut line = Text::default();
    for argument in call.arguments {
        line.push(&argument.printed()?)?;
    }
    line.push(end)?;
    call.environment.print(line.as_str())?;
    Ok(if line.len() == 0 { Value::Null } else { true.into() })
}

pub(super) fn read(call: &mut Call<'_>) -> Result<Value, Fault> {
    let prompt = call.text(0)?;
    call.environment.print(prompt)?;
    let line = call.environment.read_line()?;
    Value::text(
        &line.ok_or_else(|| Fault::new(FaultKind::Value, "there is no more input to read"))?,
    )
}

pub(super) fn round(call: &mut Call<'_>) -> Result<Value, Fault> {
    let places = call.optional(1).map_or(Some(0), Value::to_integer);
    let places = places.ok_or_else(|| call.needs(1, "an integer"))?;
    call.number(0)?.rounded(places, RoundingMode::HalfUp).map(Value::Number)
}

/// Changes a string or a code point. As in langur, one character never becomes several.
pub(super) fn change_case<I>(call: &mut Call<'_>, change: fn(char) -> I) -> Result<Value, Fault>
where
    I: ExactSizeIterator<Item = char>,
{
    let simple = |old: char| {
        let mut new = change(old);
        if new.len() == 1 { new.next().unwrap_or(old) } else { old }
    };
    match call.value(0) {
        code @ Value::Number(_) => Ok(Value::code_point(simple(code.to_char()?))),
        _ => Text::collect(call.text(0)?.chars().map(simple)).map(Value::Text),
    }
}

pub(super) fn number(call: &mut Call<'_>) -> Result<Value, Fault> {
    match call.value(0) {
        number @ Value::Number(_) => Ok(number.clone()),
        &Value::Bool(truth) => Ok(i64::from(truth).into()),
        _ => Number::parse(call.text(0)?).map(Value::Number),
    }
}

/// The old conversion to a Boolean, which is not truthiness.
pub(super) fn to_bool(value: &Value) -> Option<bool> {
    match value {
        Value::Bool(truth) => Some(*truth),
        Value::Number(number) => Some(!number.is_zero()),
        Value::Text(text) if text.as_str().eq_ignore_ascii_case("true") => Some(true),
        Value::Text(text) if text.as_str().eq_ignore_ascii_case("false") => Some(false),
        Value::Text(text) => Number::parse(text.as_str()).ok().map(|number| !number.is_zero()),
        Value::List(_) | Value::Hash(_) => value.len().map(|length| length > 0),
        _ => None,
    }
}
