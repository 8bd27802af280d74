//! `name IS type`

use nom::Parser;
use nom::branch::alt;
use nom::multi::many0;
use nom::sequence::terminated;

use super::fault::{Fault, Parsed, Wanted};
use super::refusal::external_variable;
use super::words::{all_words, keywords, name, token, whole_line, word};
use super::{Declaration, Type};
use crate::limits::MAX_NESTING;
use crate::{Code, Diagnostic, Source};

/// Reads a line whose second word is `IS`. One with an error still declares its name.
pub(super) fn declaration(
    source: &Source,
    code: &str,
) -> Option<(Declaration, Option<Diagnostic>)> {
    let mut words = all_words(code);
    let first = words.next()?;
    words.next().filter(|second| second.eq_ignore_ascii_case("IS"))?;
    let parsed = (|input| name(source, input), keywords("IS"), declared_type).parse(code);
    let (declared, error) = match whole_line(source, code, parsed) {
        Ok((_, _, declared)) => (Some(declared), None),
        Err(error) => (None, Some(error)),
    };
    Some((Declaration { name: token(source, first), declared }, error))
}

/// `NUMBER LIST MAP`, or the same type as `MAP OF LISTS OF NUMBERS`.
fn declared_type(input: &str) -> Parsed<'_, Type> {
    if keywords("EXTERNAL")(input).is_ok() {
        return Fault::special(input, external_variable()).fail();
    }
    let list = || noun("LIST").map(|()| Type::List as fn(_) -> _);
    let map = || alt((noun("MAP"), noun("VECTOR"))).map(|()| Type::Map as fn(_) -> _);
    let container = || alt((list(), map()));
    let scalar = alt((noun("NUMBER").map(|()| Type::Number), noun("TEXT").map(|()| Type::Text)));
    let outer = many0(terminated(container(), keywords("OF")));
    let (rest, (outer, scalar, inner)) = (outer, scalar, many0(container())).parse(input)?;
    if outer.len() + inner.len() > MAX_NESTING {
        let message = format!("this type is nested more than {MAX_NESTING} deep");
        return Fault::special(input, Diagnostic::error(Code::LIMIT, message)).fail();
    }
    let wrappers = inner.into_iter().chain(outer.into_iter().rev());
    Ok((rest, wrappers.fold(scalar, |element, wrap| wrap(Box::new(element)))))
}

/// A keyword, in the singular or the plural.
fn noun<'a>(singular: &'static str) -> impl Fn(&'a str) -> Parsed<'a, ()> {
    move |input| {
        let (rest, found) = word(input)?;
        if found.strip_suffix(['s', 'S']).unwrap_or(found).eq_ignore_ascii_case(singular) {
            return Ok((rest, ()));
        }
        Fault::expected(input, [Wanted::Keyword(singular)]).fail()
    }
}
