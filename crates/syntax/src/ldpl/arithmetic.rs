//! What follows `SOLVE`.

use super::bounds::{chain, deeper};
use super::fault::{Fault, Parsed, Wanted, quoted};
use super::words::{END, arithmetic_word, end, next_word, operand_of};
use super::{Arithmetic, ArithmeticKind, Operator};
use crate::{Source, Span};

/// Arithmetic that runs to the end of the line.
pub(super) fn solvable<'a>(source: &Source, input: &'a str) -> Parsed<'a, Arithmetic> {
    let (rest, sum) = sum(source, input, 0)?;
    end(rest).or_else(|_| missing_operator(rest, END)).map(|(rest, ())| (rest, sum))
}

fn missing_operator<T>(input: &str, other: Wanted) -> Parsed<'_, T> {
    let found = next_word(input);
    if found.len() > 1 && found.starts_with(['+', '-', '*', '/', '%']) {
        let message = format!("expected an operator, found {}", quoted(found));
        return Fault::syntax(input, message, "an operator needs a space on each side").fail();
    }
    Fault::expected(input, [Wanted::Thing("an operator"), other]).fail()
}

fn sum<'a>(source: &Source, input: &'a str, depth: usize) -> Parsed<'a, Arithmetic> {
    use Operator::{Add, Divide, Multiply, Remainder, Subtract};
    let factor = |input| factor(source, input, depth);
    let product =
        |input| applied(input, &[("*", Multiply), ("/", Divide), ("%", Remainder)], factor);
    applied(input, &[("+", Add), ("-", Subtract)], product)
}

fn applied<'a>(
    input: &'a str,
    operators: &[(&str, Operator)],
    part: impl Fn(&'a str) -> Parsed<'a, Arithmetic>,
) -> Parsed<'a, Arithmetic> {
    let operator = |input| {
        let (rest, found) = arithmetic_word(input)?;
        match operators.iter().find(|(sign, _)| *sign == found) {
            Some((_, operator)) => Ok((rest, *operator)),
            None => Fault::expected(input, []).fail(),
        }
    };
    chain(input, operator, part).map(|(rest, (first, others))| {
        let Some((_, last)) = others.last() else { return (rest, first) };
        let span = first.span.to(last.span);
        (rest, Arithmetic { kind: ArithmeticKind::Chain(Box::new(first), others), span })
    })
}

// Each kind has a function of its own, to keep the frames that nest small.
fn factor<'a>(source: &Source, input: &'a str, depth: usize) -> Parsed<'a, Arithmetic> {
    let (rest, first) = arithmetic_word(input)?;
    match first {
        "-" => negation(source, source.span_of(first), rest, deeper(input, depth)?.1),
        "(" => group(source, source.span_of(first), rest, deeper(input, depth)?.1),
        _ => leaf(source, first, rest),
    }
}

fn negation<'a>(
    source: &Source,
    sign: Span,
    input: &'a str,
    depth: usize,
) -> Parsed<'a, Arithmetic> {
    factor(source, input, depth).map(|(rest, inner)| {
        let span = sign.to(inner.span);
        (rest, Arithmetic { kind: ArithmeticKind::Negate(Box::new(inner)), span })
    })
}

fn group<'a>(source: &Source, open: Span, input: &'a str, depth: usize) -> Parsed<'a, Arithmetic> {
    sum(source, input, depth).and_then(|(rest, inner)| match arithmetic_word(rest)? {
        (rest, close @ ")") => {
            Ok((rest, Arithmetic { span: open.to(source.span_of(close)), ..inner }))
        }
        _ => missing_operator(rest, Wanted::Keyword(")")),
    })
}

fn leaf<'a>(source: &Source, written: &'a str, rest: &'a str) -> Parsed<'a, Arithmetic> {
    let operand = Box::new(operand_of(source, written).map_err(nom::Err::Error)?);
    Ok((rest, Arithmetic { span: operand.span, kind: ArithmeticKind::Operand(operand) }))
}
