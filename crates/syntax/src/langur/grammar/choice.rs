//! The three forms of `if`.

use nom::Parser;

use super::expression::{expression, unexpected_after};
use super::input::{Parsed, Place, Tokens, within};
use super::{binding, block, control, is_separator, spanned};
use crate::langur::lexer::{Gap, Kind};
use crate::langur::{Branch, Era, Expr, ExprKind, If, Otherwise, syntax_error};

pub(super) fn any_if(input: Tokens<'_>) -> Parsed<'_, ExprKind> {
    let (rest, choice) = if input.advance().touches("(") {
        within(Place::Anywhere, shortened).parse(input.advance().advance())?
    } else {
        let (rest, test) = test(input.advance())?;
        let form = if rest.symbol() == ":" { one_line } else { long };
        form(rest, input, test)?
    };
    Ok((rest, ExprKind::If(Box::new(choice))))
}

/// Reads the test of an `if` or a loop.
pub(super) fn test<'a>(input: Tokens<'a>) -> Parsed<'a, Expr> {
    let rule = |input: Tokens<'a>| {
        if matches!(input.symbol(), "val" | "var") {
            binding::declaration(input)
        } else if binding::assignment_operator(input)
            .is_none_or(|at| matches!(at.peek().kind, Kind::Compound(..)))
        {
            expression(input)
        } else if input.shared.era == Era::Old {
            binding::assignment(input)
        } else {
            spanned(|input| binding::declared(input, false)).parse(input)
        }
    };
    let (rest, test) = within(Place::Test, rule).parse(input)?;
    if rest.symbol() == "=" {
        return rest.fail(unexpected_after(&test, rest, "the end of the test"));
    }
    Ok((rest, test))
}

fn long<'a>(input: Tokens<'a>, keyword: Tokens<'a>, first: Expr) -> Parsed<'a, If> {
    let (mut rest, body) = block(input, "`{` or `:` after the test")?;
    let mut branches = vec![Branch { keyword: keyword.span(), test: first, body }];
    while rest.symbol() == "else" && rest.advance().symbol() == "if" {
        rest.check_chain(branches.len(), "tests")?;
        let start = rest.advance().advance();
        let keyword = start.since(rest);
        let (after, test) = test(start)?;
        let body;
        (rest, body) = block(after, "`{` after the test")?;
        branches.push(Branch { keyword, test, body });
    }
    let (rest, otherwise) = otherwise(rest)?;
    Ok((rest, If { branches, otherwise }))
}

/// Reads `else { ... }`, if it is next.
pub(super) fn otherwise(input: Tokens<'_>) -> Parsed<'_, Option<Otherwise>> {
    if input.symbol() != "else" {
        return Ok((input, None));
    }
    let (rest, body) = block(input.advance(), "`{` after `else`")?;
    Ok((rest, Some(Otherwise { keyword: input.span(), body })))
}

fn one_line<'a>(colon: Tokens<'a>, keyword: Tokens<'a>, test: Expr) -> Parsed<'a, If> {
    let action = colon.advance();
    if keyword.place == Place::Case {
        let problem = syntax_error("a one-line `if` cannot stand in the condition of a case");
        return colon.fail(problem.with_help("write `if(test: value)`"));
    }
    if action.peek().gap == Gap::Line {
        let problem = syntax_error("expected a statement on the line of this `:`");
        return colon.fail(problem.with_help("put a block of statements in braces"));
    }
    if matches!(action.symbol(), "val" | "var" | "catch") {
        return action.fail(action.expected("an expression, an assignment or a jump"));
    }
    let (rest, action) = control::statement(action)?;
    let branch = Branch { keyword: keyword.span(), test, body: action.into() };
    Ok((rest, If { branches: vec![branch], otherwise: None }))
}

/// Reads `test: value; ...; default)`.
fn shortened(mut input: Tokens<'_>) -> Parsed<'_, If> {
    let mut branches = Vec::new();
    loop {
        input.check_chain(branches.len(), "tests")?;
        let (rest, first) = expression(input)?;
        if rest.symbol() == ")" && !branches.is_empty() {
            let otherwise = Some(Otherwise { keyword: first.span, body: first.into() });
            return Ok((rest.advance(), If { branches, otherwise }));
        }
        if rest.symbol() != ":" {
            return rest.fail(match (branches.is_empty(), rest.symbol()) {
                (true, ")") => rest.expected_with(
                    "`:` after the test",
                    Some(
                        "`if(` starts the shortened form; for the long one, put a space after `if`",
                    ),
                ),
                (false, ";" | "\n") => rest.expected_with(
                    "`:` or `)`",
                    Some("the default comes last, right before the `)`"),
                ),
                _ => unexpected_after(&first, rest, "`:` after the test"),
            });
        }
        let (rest, value) = expression(rest.advance())?;
        if rest.symbol() != ")" && !is_separator(rest) {
            return rest.fail(unexpected_after(&value, rest, "`;` or `)`"));
        }
        branches.push(Branch { keyword: value.span, test: first, body: value.into() });
        if rest.symbol() == ")" {
            return Ok((rest.advance(), If { branches, otherwise: None }));
        }
        input = rest.advance();
    }
}
