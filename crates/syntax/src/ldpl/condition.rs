//! Conditions.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{opt, value};
use nom::sequence::{preceded, terminated};

use super::bounds::{chain, deeper};
use super::fault::{Fault, Parsed, Wanted, quoted};
use super::words::{END, all_words, end, keywords, next_word, operand};
use super::{Condition, ConditionKind, Relation};
use crate::Source;

/// A condition that runs to the end of the line.
pub(super) fn lone_condition<'a>(source: &Source, input: &'a str) -> Parsed<'a, Condition> {
    terminated(|input| condition(source, input, 0), closing(END)).parse(input)
}

/// A condition, then `last`, which ends the line.
pub(super) fn condition_before<'a>(
    source: &Source,
    input: &'a str,
    last: &'static str,
) -> Parsed<'a, Condition> {
    // No word is reserved, so a final THEN must be kept from serving as a missing operand.
    let final_word = all_words(input).last().filter(|word| word.eq_ignore_ascii_case(last));
    let inner = &input[..input.len() - final_word.map_or(0, str::len)];
    let (rest, condition) = condition(source, inner, 0)?;
    let rest = &input[inner.len() - rest.len()..];
    (closing(Wanted::Keyword(last)), end).parse(rest).map(|(rest, _)| (rest, condition))
}

/// The condition on a line that lacks only its `THEN` or `DO`, so that it can still be checked.
pub(super) fn unfinished_condition(source: &Source, input: &str) -> Option<Condition> {
    let (rest, condition) = condition(source, input, 0).ok()?;
    next_word(rest).is_empty().then_some(condition)
}

/// What must follow a condition once no `AND` or `OR` does.
fn closing<'a>(wanted: Wanted) -> impl Fn(&'a str) -> Parsed<'a, &'a str> {
    move |input| {
        let found = match wanted {
            Wanted::Keyword(last) => keywords(last)(input),
            Wanted::Thing(_) => end(input).map(|(rest, ())| (rest, rest)),
        };
        found.or_else(|_| {
            let others = [Wanted::Keyword("AND"), Wanted::Keyword("OR"), wanted];
            borrowed_habit(input).unwrap_or_else(|| Fault::expected(input, others)).fail()
        })
    }
}

/// Names a spelling from other languages, if the next word is one.
fn borrowed_habit(input: &str) -> Option<Fault<'_>> {
    let found = next_word(input);
    let help = match found {
        "+" | "-" | "*" | "/" | "%" => "compute the value first, with `IN variable SOLVE ...`",
        "==" | "===" => "write `IS EQUAL TO` or `=`",
        "!=" | "!==" => "write `IS NOT EQUAL TO` or `<>`",
        "&&" => "write `AND`",
        "||" => "write `OR`",
        _ => return None,
    };
    Some(Fault::syntax(input, format!("a condition cannot hold {}", quoted(found)), help))
}

fn condition<'a>(source: &Source, input: &'a str, depth: usize) -> Parsed<'a, Condition> {
    let all = |input| joined(input, "AND", ConditionKind::All, |input| test(source, input, depth));
    joined(input, "OR", ConditionKind::Any, all)
}

fn joined<'a>(
    input: &'a str,
    joiner: &'static str,
    kind: fn(Vec<Condition>) -> ConditionKind,
    part: impl Fn(&'a str) -> Parsed<'a, Condition>,
) -> Parsed<'a, Condition> {
    chain(input, keywords(joiner), part).map(|(rest, (first, others))| {
        let Some((_, last)) = others.last() else { return (rest, first) };
        let span = first.span.to(last.span);
        let parts = std::iter::once(first).chain(others.into_iter().map(|(_, part)| part));
        (rest, Condition { kind: kind(parts.collect()), span })
    })
}

fn test<'a>(source: &Source, input: &'a str, depth: usize) -> Parsed<'a, Condition> {
    let Ok((rest, open)) = keywords("(")(input) else { return comparison(source, input) };
    let (rest, inner) = condition(source, rest, deeper(input, depth)?.1)?;
    let (rest, close) = closing(Wanted::Keyword(")"))(rest)?;
    Ok((rest, Condition { span: source.span_of(open).to(source.span_of(close)), ..inner }))
}

fn comparison<'a>(source: &Source, input: &'a str) -> Parsed<'a, Condition> {
    enum Link {
        Relation(Relation),
        In,
        NotIn,
    }
    if next_word(input).is_empty() {
        return Fault::expected(input, [Wanted::Thing("a condition")]).fail();
    }
    let (after_left, left) = operand(source, input)?;
    let mut link = alt((
        relation.map(Link::Relation),
        keywords("IN").map(|_| Link::In),
        keywords("NOT IN").map(|_| Link::NotIn),
    ));
    let (rest, link) = link
        .parse(after_left)
        .map_err(|error| error.map(|fault| bad_relation(input, after_left).unwrap_or(fault)))?;
    let (rest, right) = operand(source, rest)?;
    let span = left.span.to(right.span);
    let (left, right) = (Box::new(left), Box::new(right));
    let kind = match link {
        Link::Relation(relation) => ConditionKind::Compare(left, relation, right),
        Link::In => ConditionKind::In(left, right),
        Link::NotIn => ConditionKind::NotIn(left, right),
    };
    Ok((rest, Condition { kind, span }))
}

fn relation(input: &str) -> Parsed<'_, Relation> {
    let ordering = |words, strict, or_equal| {
        // `GREATER THAN or` may be comparing with a variable called `or`.
        let long = move |input| match keywords("OR EQUAL")(input) {
            Ok((rest, _)) => value(or_equal, keywords("TO")).parse(rest),
            Err(_) => Ok((input, strict)),
        };
        preceded(keywords(words), long)
    };
    let in_words = alt((
        value(Relation::Equal, keywords("EQUAL TO")),
        value(Relation::NotEqual, keywords("NOT EQUAL TO")),
        ordering("GREATER THAN", Relation::Greater, Relation::GreaterOrEqual),
        ordering("LESS THAN", Relation::Less, Relation::LessOrEqual),
    ));
    let symbol = alt((
        value(Relation::Equal, keywords("=")),
        value(Relation::NotEqual, keywords("<>")),
        value(Relation::Less, keywords("<")),
        value(Relation::Greater, keywords(">")),
        value(Relation::LessOrEqual, keywords("<=")),
        value(Relation::GreaterOrEqual, keywords(">=")),
    ));
    match opt(preceded(opt(keywords("IS")), symbol)).parse(input)? {
        (rest, Some(relation)) => Ok((rest, relation)),
        _ => preceded(keywords("IS"), in_words).parse(input),
    }
}

/// Explains the common ways of getting a relation wrong. `left` starts at the operand before it.
fn bad_relation<'a>(left: &'a str, input: &'a str) -> Option<Fault<'a>> {
    const MISTAKES: [(&str, &str); 4] = [
        ("IS NOT GREATER", "write `IS LESS THAN OR EQUAL TO`"),
        ("IS NOT LESS", "write `IS GREATER THAN OR EQUAL TO`"),
        ("IS NOT IN", "write `NOT IN`, without `IS`"),
        ("IS IN", "write `IN`, without `IS`"),
    ];
    if let Some((words, help)) = MISTAKES.iter().find(|(words, _)| keywords(words)(input).is_ok()) {
        return Some(Fault::syntax(input, format!("there is no relation `{words}`"), help));
    }
    if keywords("IS")(input).is_ok() {
        return None;
    }
    let operand = next_word(left);
    let help = if operand.eq_ignore_ascii_case("NOT") {
        "there is no prefix `NOT`: use the opposite relation"
    } else if !operand.starts_with('"') && operand.contains(['=', '<', '>']) {
        "a symbol such as `=` needs a space on each side"
    } else {
        "a condition compares two values, as in `a IS EQUAL TO b` or `a < b`"
    };
    let message = format!("expected a relation after {}", quoted(operand));
    borrowed_habit(input).or_else(|| Some(Fault::syntax(input, message, help)))
}
