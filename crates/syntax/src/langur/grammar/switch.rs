//! `switch` and `given`, long and shortened.

use nom::Parser;
use nom::combinator::cond;
use nom::multi::separated_list1;

use super::expression::{expression, expressions, infix, right_operand, type_name};
use super::input::{Parsed, Place, Tokens, expect, symbol, within};
use super::{binding, close_brace, is_separator, statements};
use crate::langur::{
    Block, Case, Condition, ExprKind, Infix, Operator, Otherwise, Side, Subject, Switch, Type,
    syntax_error, unsupported,
};

pub(super) fn switch<'a>(input: Tokens<'a>) -> Parsed<'a, ExprKind> {
    let operator = if input.symbol() == "given" { Operator::And } else { Operator::Or };
    let join = Infix { operator, propagates_null: false, span: input.span() };
    let form = |rest: Tokens<'a>| {
        if rest.touches("(") { shortened(rest.advance(), join) } else { long(rest, join) }
    };
    let (rest, switch) = within(Place::Anywhere, form).parse(input.advance())?;
    if switch.cases.is_empty() && switch.otherwise.is_none() {
        return rest.fail(syntax_error("expected at least one `case`").at(rest.since(input)));
    }
    Ok((rest, ExprKind::Switch(Box::new(switch))))
}

fn long(input: Tokens<'_>, join: Infix) -> Parsed<'_, Switch> {
    let (rest, join) = bracketed_operator(input, join)?;
    let (open, subjects) = cond(rest.symbol() != "{", subjects).parse(rest)?;
    let subjects = subjects.unwrap_or_default();
    let (mut rest, _) = expect("{", "`{` before the cases").parse(open)?;
    let mut cases = Vec::new();
    while rest.symbol() == "case" {
        rest.check_chain(cases.len(), "cases")?;
        let (after, mut case) =
            within(Place::Case, |at| header(at, &subjects, join)).parse(rest)?;
        (rest, case.body) = statements(after, &["case", "default", "}"]);
        cases.push(case);
    }
    let mut otherwise = None;
    if rest.symbol() == "default" {
        let keyword = rest.span();
        let (after, _) = expect(":", "`:` after `default`").parse(rest.advance())?;
        let body;
        (rest, body) = statements(after, &["case", "default", "}"]);
        otherwise = Some(Otherwise { keyword, body });
        if matches!(rest.symbol(), "case" | "default") {
            return rest.fail(rest.expected_with("`}`", Some("`default` is the last section")));
        }
    } else if cases.is_empty() && rest.symbol() != "}" {
        return rest.fail(rest.expected("`case` or `default`"));
    }
    let (rest, ()) = close_brace(rest, open)?;
    Ok((rest, Switch { subjects, cases, otherwise }))
}

/// Reads `subjects; conditions: value; ...; default)`.
fn shortened(input: Tokens<'_>, join: Infix) -> Parsed<'_, Switch> {
    let (mut rest, subjects) = subjects(input)?;
    let mut cases = Vec::new();
    while is_separator(rest) {
        rest.check_chain(cases.len(), "cases")?;
        let start = rest.advance();
        let (after, mut found) =
            within(Place::Case, |at| conditions(at, &subjects)).parse(start)?;
        if after.symbol() == ")"
            && found.len() == 1
            && let Some(Some(Condition { value, comparison: None, .. })) = found.pop()
        {
            let otherwise = Some(Otherwise { keyword: value.span, body: value.into() });
            return Ok((after.advance(), Switch { subjects, cases, otherwise }));
        }
        let header = after.since(start);
        let value;
        (rest, (_, value)) = (expect(":", "`:` after the conditions"), expression).parse(after)?;
        let (keyword, body) = (value.span, value.into());
        let tests = Vec::new();
        cases.push(Case { keyword, header, conditions: found, join, tests, test_join: join, body });
    }
    let (rest, _) = expect(")", "`;` or `)`").parse(rest)?;
    Ok((rest, Switch { subjects, cases, otherwise: None }))
}

/// Reads `[and]`, if it is next.
fn bracketed_operator(input: Tokens<'_>, default: Infix) -> Parsed<'_, Infix> {
    if !input.touches("[") {
        return Ok((input, default));
    }
    let inside = input.advance();
    match logical_operator(inside) {
        Some((rest, found)) => expect("]", "`]`").map(|_| found).parse(rest),
        None => inside.fail(inside.expected("a logical operator such as `and`")),
    }
}

fn logical_operator(input: Tokens<'_>) -> Option<(Tokens<'_>, Infix)> {
    infix(input).filter(|(_, found)| found.operator.is_logical())
}

fn subjects<'a>(input: Tokens<'a>) -> Parsed<'a, Vec<Subject>> {
    let subject = |input: Tokens<'a>| {
        if matches!(input.symbol(), "val" | "var") || binding::assignment_operator(input).is_some()
        {
            let problem = unsupported("declarations and assignments in the subject of a switch");
            return input.fail(problem.with_help("declare the variable on the line before"));
        }
        let (rest, Condition { value, comparison, .. }) = half_comparison(input)?;
        // The operator's side was read as for a condition, which stands opposite the subject.
        let opposite = |side| if side == Side::Left { Side::Right } else { Side::Left };
        let comparison = comparison.map(|(infix, side)| (infix, opposite(side)));
        Ok((rest, Subject { value, comparison }))
    };
    within(Place::Subject, separated_list1(symbol(","), subject)).parse(input)
}

/// Reads `case ...:`, and gives a case with no body yet.
fn header<'a>(input: Tokens<'a>, subjects: &[Subject], default: Infix) -> Parsed<'a, Case> {
    let (start, join) = match logical_operator(input.advance()) {
        Some(found) => found,
        None => bracketed_operator(input.advance(), default)?,
    };
    let (rest, conditions, test_join, tests) = if subjects.is_empty() {
        let (rest, tests) = expressions(start)?;
        (rest, Vec::new(), join, tests)
    } else {
        let (rest, conditions) =
            if start.symbol() == ";" { (start, Vec::new()) } else { conditions(start, subjects)? };
        if rest.symbol() == ";" {
            let (rest, join) =
                logical_operator(rest.advance()).unwrap_or((rest.advance(), default));
            let (rest, tests) = expressions(rest)?;
            (rest, conditions, join, tests)
        } else {
            (rest, conditions, default, Vec::new())
        }
    };
    let (keyword, header, body) = (input.span(), rest.since(start), Block::default());
    let (rest, _) = expect(":", "`:` after the conditions").parse(rest)?;
    Ok((rest, Case { keyword, header, conditions, join, tests, test_join, body }))
}

fn conditions<'a>(input: Tokens<'a>, subjects: &[Subject]) -> Parsed<'a, Vec<Option<Condition>>> {
    let asks_for_type =
        |subject: &Subject| subject.comparison.is_some_and(|(it, _)| it.operator.is_type_test());
    let condition = |input: Tokens<'a>| {
        if input.symbol() == "_" {
            Ok((input.advance(), None))
        } else if Type::named(input.peek().text).is_some() && subjects.iter().any(asks_for_type) {
            let plain = |value| Some(Condition { value, comparison: None, span: input.span() });
            type_name.map(plain).parse(input)
        } else {
            half_comparison.map(Some).parse(input)
        }
    };
    let (rest, found) = separated_list1(symbol(","), condition).parse(input)?;
    let problem = if subjects.len() > 1 && found.len() > subjects.len() {
        syntax_error(format!(
            "expected at most {} conditions, one for each subject",
            subjects.len()
        ))
    } else if found.iter().all(Option::is_none) && (rest.symbol() != ";" || found.len() == 1) {
        syntax_error("expected a condition besides `_`")
            .with_help("write `default:` to match anything")
    } else {
        return Ok((rest, found));
    };
    rest.fail(problem.at(rest.since(input)))
}

/// Reads `value`, `> value` or `value >`. The side is that of the operand which is left out.
fn half_comparison(input: Tokens<'_>) -> Parsed<'_, Condition> {
    let (rest, value, comparison) = match infix(input) {
        Some((after, found)) if found.operator != Operator::Subtract => {
            check_comparison(input, found)?;
            let (rest, value) = right_operand(after, found.operator)?;
            (rest, value, Some((found, Side::Left)))
        }
        _ => {
            let (rest, value) = expression(input)?;
            match infix(rest) {
                Some((after, _)) if after.touches(":") => {
                    return after
                        .fail(syntax_error("expected a space between the operator and this `:`"));
                }
                Some((after, found)) => {
                    check_comparison(rest, found)?;
                    (after, value, Some((found, Side::Right)))
                }
                None => (rest, value, None),
            }
        }
    };
    Ok((rest, Condition { value, comparison, span: rest.since(input) }))
}

fn check_comparison(input: Tokens<'_>, Infix { operator, span, .. }: Infix) -> Parsed<'_, ()> {
    if operator == Operator::Forward || operator.is_comparison() && !operator.is_membership() {
        return Ok((input, ()));
    }
    let problem = syntax_error("this operator cannot compare with the subject of a switch");
    input.fail(problem.at(span).with_help("write the whole test in a switch that has no subject"))
}
