//! The grammar, as nom parsers over tokens.
//!
//! Every choice is made by looking ahead, so nothing is parsed twice. A failure ends its statement;
//! this file finds the next one.

mod binding;
mod choice;
mod control;
mod expression;
mod input;
mod operand;
mod switch;

use nom::{Input, Parser};

use self::input::{Parsed, Place, Shared, Tokens, nested, within};
use super::lexer::{Gap, Token};
use super::{Block, Era, Expr, ExprKind, syntax_error};
use crate::{Code, Diagnostic, Source};

pub(super) fn script(source: &Source, era: Era, tokens: &[Token<'_>]) -> (Block, Vec<Diagnostic>) {
    let shared = Shared { source, era, errors: Default::default(), shadowed: Default::default() };
    let (_, body) = statements(Tokens::new(&shared, tokens), &[]);
    (body, shared.errors.take())
}

/// Reads `{ ... }`. `what` says what the brace was expected for.
fn block<'a>(input: Tokens<'a>, what: &str) -> Parsed<'a, Block> {
    if input.symbol() != "{" {
        let is_on_next_line = input.symbol() == "\n" && input.advance().symbol() == "{";
        let help = is_on_next_line.then_some("move the `{` up to this line");
        return input.fail(input.expected_with(what, help));
    }
    let (rest, body) =
        within(Place::Anywhere, |inside| Ok(statements(inside, &["}"]))).parse(input.advance())?;
    let (rest, ()) = close_brace(rest, input)?;
    Ok((rest, body))
}

/// Reads the `}` that belongs to the `{` at `open`.
fn close_brace<'a>(input: Tokens<'a>, open: Tokens<'a>) -> Parsed<'a, ()> {
    if input.symbol() == "}" {
        return Ok((input.advance(), ()));
    }
    input.fail(input.expected("`}`").with_related(open.span(), "to close this"))
}

/// Reads statements up to one of `closers` or the end, reporting errors as it goes.
fn statements<'a>(mut input: Tokens<'a>, closers: &[&str]) -> (Tokens<'a>, Block) {
    let mut statements = Vec::new();
    let is_last = |at: Tokens<'_>| at.is_at_end() || closers.contains(&at.symbol());
    loop {
        while is_separator(input) {
            input = input.advance();
        }
        if is_last(input) {
            return (input, Block { statements });
        }
        let parsed = control::statement(input).and_then(|(rest, statement)| {
            if is_separator(rest) || is_last(rest) {
                return Ok((rest, statement));
            }
            rest.fail(expression::unexpected_after(&statement, rest, "the end of the statement"))
        });
        let (rest, statement) = parsed.unwrap_or_else(|stop| recover(input, stop));
        statements.push(statement);
        input = rest;
    }
}

fn is_separator(input: Tokens<'_>) -> bool {
    matches!(input.symbol(), ";" | "\n")
}

/// Reports why the statement at `start` failed, and skips the rest of it.
fn recover<'a>(start: Tokens<'a>, stop: nom::Err<input::Stop<'a>>) -> (Tokens<'a>, Expr) {
    let (at, problem) = match stop {
        nom::Err::Error(stop) | nom::Err::Failure(stop) => (stop.at, stop.problem),
        nom::Err::Incomplete(_) => (start, None),
    };
    let problem = problem.unwrap_or_else(|| syntax_error("expected a statement").at(at.span()));
    let read = start.input_len() - at.input_len();
    let rest = if report(start, problem) {
        skip_statement(start, read)
    } else {
        start.take_from(start.input_len() - 1)
    };
    let invalid = Expr { kind: ExprKind::Invalid, span: rest.since(start) };
    (rest, binding::salvage(start, invalid))
}

/// Records an error, and says whether it is worth looking for more.
fn report(input: Tokens<'_>, problem: Diagnostic) -> bool {
    let mut errors = input.shared.errors.borrow_mut();
    let is_over =
        |errors: &[Diagnostic]| errors.last().is_some_and(|last| last.code() == Code::LIMIT);
    // Every open block fails at the end of the script; the innermost says enough.
    if !is_over(&errors) && errors.last().is_none_or(|last| last.span() != problem.span()) {
        problem.add_to(&mut errors);
    }
    !is_over(&errors)
}

/// Finds the end of a statement whose first `read` tokens were fine.
fn skip_statement(start: Tokens<'_>, read: usize) -> Tokens<'_> {
    let mut input = start;
    let mut open = Vec::new();
    // The semicolons of a three-part loop do not end it.
    let mut in_loop_header = start.symbol() == "for";
    while !input.is_at_end() {
        let is_past_error = start.input_len() - input.input_len() >= read;
        let is_first = input.input_len() == start.input_len();
        match input.symbol() {
            "{" if is_past_error && opens_lines_of_statements(input) => {
                // Its own errors are still worth having.
                let inner = nested(|at| block(at, "`{`")).parse(input);
                input = inner.map_or(start.take_from(start.input_len() - 1), |(rest, _)| rest);
                in_loop_header = false;
                continue;
            }
            "(" | "[" | "{" => open.push(input.symbol()),
            "}" => match open.iter().rposition(|&opener| opener == "{") {
                Some(at) => open.truncate(at),
                None if is_first => {}
                None => break,
            },
            ")" | "]" => drop(open.pop_if(|opener| *opener != "{")),
            ";" if is_past_error && open.is_empty() && !in_loop_header => break,
            "\n" if is_past_error
                && !open.contains(&"{")
                && !carries_on(input.advance(), &open) =>
            {
                break;
            }
            _ => {}
        }
        in_loop_header &= input.symbol() != "{";
        input = input.advance();
    }
    input
}

fn opens_lines_of_statements(brace: Tokens<'_>) -> bool {
    let first = brace.advance();
    first.peek().gap == Gap::Line
        && !matches!(first.symbol(), "case" | "default")
        && !operand::is_hash(brace)
}

/// Whether the line at `input` belongs to the broken statement before it, with its `open` brackets.
fn carries_on(input: Tokens<'_>, open: &[&str]) -> bool {
    /// How far to look for a closing bracket, in tokens.
    const HORIZON: usize = 200;
    let mut depth = 0;
    let closes_a_bracket = |token: &Token<'_>| {
        depth += token.bracket_step();
        (depth < 0).then(|| token.symbol() != "}")
    };
    matches!(input.symbol(), "else" | "{")
        || !open.is_empty()
            && input.iter_elements().take(HORIZON).find_map(closes_a_bracket) == Some(true)
}

/// Runs `rule`, and makes an [`Expr`] of what it read.
fn spanned<'a>(mut rule: impl input::Rule<'a, ExprKind>) -> impl input::Rule<'a, Expr> {
    move |input: Tokens<'a>| {
        let (rest, kind) = rule.parse(input)?;
        Ok((rest, Expr { kind, span: rest.since(input) }))
    }
}

impl From<Expr> for Block {
    fn from(only: Expr) -> Self {
        Self { statements: vec![only] }
    }
}
