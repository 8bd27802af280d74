//! Functions of text.

use std::borrow::Cow;
use std::ops::Range;

use super::Parameter::{More, Optional, Required};
use super::{Call, Error, ErrorKind, Function, Value};
use crate::limits::MAX_TEXT_BYTES;

pub(super) const FUNCTIONS: &[Function] = &[
    Function {
        name: "CONCAT",
        parameters: &[Required("text"), Required("text"), More],
        description: "Joins its arguments. Our ruling: a number keeps its spelling unless it was computed.",
        examples: &[
            (r#"@CONCAT(vm, "-", 007)"#, "vm-007"),
            (r#"@CONCAT(1.50 * 2, " GB")"#, "3 GB"),
        ],
        in_cloudcheckr: true,
        run: concat,
    },
    Function {
        name: "SUBSTR",
        parameters: &[Required("text"), Required("start"), Optional("length")],
        description: "The characters from position `start`, counted from 1: `length` of them, or all. \
            Our rulings: a `start` below 1 is 1, and a `start` past the end or a `length` below 1 \
            gives a blank.",
        examples: &[("@SUBSTR(20250305, 5, 2)", "03"), (r#"@SUBSTR("eu-west-1", 4)"#, "west-1")],
        in_cloudcheckr: true,
        run: substr,
    },
    Function {
        name: "STRLEN",
        parameters: &[Required("text")],
        description: "The length in UTF-8 bytes.",
        examples: &[("@STRLEN(disk)", "4"), ("@STRLEN(Zürich)", "7")],
        in_cloudcheckr: true,
        run: |call| Ok((call.text(0).len() as i64).into()),
    },
    Function {
        name: "PAD",
        parameters: &[Required("width"), Required("text"), Optional("filler")],
        description: "Puts `filler`, by default `0`, before `text` until it is `width` long. \
            Our rulings: width counts characters, and only the first character of `filler` is used.",
        examples: &[("@PAD(2, 12 - 9)", "03"), (r#"@PAD(6, disk, "_")"#, "__disk")],
        in_cloudcheckr: true,
        run: pad,
    },
    Function {
        name: "EXTRACT_BEFORE",
        parameters: &[Required("text"), Required("marker")],
        description: "The text before the first `marker`; a blank if `marker` is blank or absent. \
            The vendor's page shows `ab` for `@EXTRACT_BEFORE(\"abcdef\", \"d\")`, against its own \
            definition; we give `abc`.",
        examples: &[(r#"@EXTRACT_BEFORE("BoxUsage:m5.large", ":")"#, "BoxUsage")],
        in_cloudcheckr: false,
        run: |call| Ok(extract(call, before)),
    },
    Function {
        name: "EXTRACT_AFTER",
        parameters: &[Required("text"), Required("marker")],
        description: "The text after the first `marker`; a blank if `marker` is blank or absent.",
        examples: &[(r#"@EXTRACT_AFTER("BoxUsage:m5.large", ":")"#, "m5.large")],
        in_cloudcheckr: false,
        run: |call| Ok(extract(call, after)),
    },
];

fn concat<'a>(call: &mut Call<'a, '_>) -> Result<Value<'a>, Error> {
    // A computed number has no spelling yet; its length is a guess.
    let length = call.arguments.iter().map(|part| part.spelling().map_or(16, str::len)).sum();
    let mut joined = buffer(length)?;
    call.arguments.iter().for_each(|part| part.write_to(&mut joined));
    Ok(Value::Text(joined.into()))
}

fn substr<'a>(call: &mut Call<'a, '_>) -> Result<Value<'a>, Error> {
    let text = call.text(0);
    let range = characters(&text, call.integer(1)?, call.optional_integer(2)?);
    Ok(slice(text, range))
}

#[inline]
pub(super) fn characters(text: &str, start: i64, length: Option<i64>) -> Range<usize> {
    let start = skip_characters(text, start.saturating_sub(1));
    start..length.map_or(text.len(), |length| start + skip_characters(&text[start..], length))
}

/// How many bytes the first `count` characters take.
#[inline]
fn skip_characters(text: &str, count: i64) -> usize {
    let count = usize::try_from(count.max(0)).unwrap_or(usize::MAX).min(text.len());
    if text.as_bytes()[..count].iter().all(u8::is_ascii) {
        return count;
    }
    text.char_indices().nth(count).map_or(text.len(), |(at, _)| at)
}

fn pad<'a>(call: &mut Call<'a, '_>) -> Result<Value<'a>, Error> {
    let width = usize::try_from(call.integer(0)?.max(0)).unwrap_or(usize::MAX);
    let text = call.text(1);
    let filler = call.optional_text(2).and_then(|filler| filler.chars().next()).unwrap_or('0');
    let missing = width.saturating_sub(text.chars().count());
    if missing == 0 {
        return Ok(Value::Text(text));
    }
    let mut padded = buffer(missing.saturating_mul(filler.len_utf8()).saturating_add(text.len()))?;
    padded.extend(std::iter::repeat_n(filler, missing));
    padded.push_str(&text);
    Ok(Value::Text(padded.into()))
}

fn extract<'a>(call: &mut Call<'a, '_>, side: fn(&str, &str) -> Range<usize>) -> Value<'a> {
    let text = call.text(0);
    let range = side(&text, &call.text(1));
    slice(text, range)
}

pub(super) fn before(text: &str, marker: &str) -> Range<usize> {
    0..text.find(marker).unwrap_or(0)
}

pub(super) fn after(text: &str, marker: &str) -> Range<usize> {
    let found = text.find(marker).filter(|_| !marker.is_empty());
    found.map_or(0..0, |start| start + marker.len()..text.len())
}

#[inline]
fn slice(text: Cow<'_, str>, range: Range<usize>) -> Value<'_> {
    Value::Text(match text {
        Cow::Borrowed(text) => Cow::Borrowed(&text[range]),
        Cow::Owned(text) => Cow::Owned(text[range].to_owned()),
    })
}

fn buffer(length: usize) -> Result<String, Error> {
    if length > MAX_TEXT_BYTES {
        return Err(ErrorKind::TextTooLong.into());
    }
    Ok(String::with_capacity(length))
}
