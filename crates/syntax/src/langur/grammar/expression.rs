//! Operators, calls and indexes.

use nom::Parser;
use nom::combinator::opt;
use nom::multi::separated_list1;
use nom::sequence::{preceded, terminated};

use super::binding;
use super::input::{Parsed, Place, Tokens, expect, nested, symbol, within};
use super::operand::{list_of, operand};
use crate::Diagnostic;
use crate::langur::lexer::Kind;
use crate::langur::operator::Level;
use crate::langur::{
    Argument, Expr, ExprKind, Infix, Link, Operator, Prefix, Suffix, SuffixKind, Type, is_builtin,
    syntax_error, unsupported,
};

pub(super) fn expression(input: Tokens<'_>) -> Parsed<'_, Expr> {
    above(input, Level::Statement)
}

/// Reads an operand and every operator after it that binds more tightly than `floor`.
fn above(input: Tokens<'_>, floor: Level) -> Parsed<'_, Expr> {
    let (mut rest, mut left) = prefixed(input)?;
    // Each chain is looser than the one before, which bounds how many wrap one operand.
    let mut ceiling = None;
    while let Some(level) = next_infix(rest).map(|(_, infix)| infix.operator.level())
        && level > floor
        && ceiling.is_none_or(|ceiling| level < ceiling)
    {
        let mut links = Vec::new();
        while let Some((after, infix)) = next_infix(rest)
            && infix.operator.level() == level
        {
            rest.check_chain(links.len() + 1, "operands")?;
            let operand;
            (rest, operand) = right_operand(after, infix.operator)?;
            links.push(Link { infix, operand });
        }
        left = Expr { kind: ExprKind::Chain(Box::new(left), links), span: rest.since(input) };
        ceiling = Some(level);
    }
    Ok((rest, left))
}

pub(super) fn right_operand(input: Tokens<'_>, operator: Operator) -> Parsed<'_, Expr> {
    match operator {
        Operator::Is | Operator::IsNot => type_name(input),
        Operator::Power => nested(|input| above(input, Level::Negation)).parse(input),
        _ => above(input, operator.level()),
    }
}

/// The infix operator that comes next, if one does.
pub(super) fn infix(input: Tokens<'_>) -> Option<(Tokens<'_>, Infix)> {
    let second = input.advance();
    let (rest, operator, propagates_null) = match (&input.peek().kind, &second.peek().kind) {
        (Kind::Infix(Operator::Is, _), _) if second.symbol() == "not" => {
            (second.advance(), Operator::IsNot, false)
        }
        (&Kind::Infix(operator, propagates_null), _) => (second, operator, propagates_null),
        (_, Kind::Infix(Operator::In, _)) if input.symbol() == "not" => {
            (second.advance(), Operator::NotIn, false)
        }
        (_, Kind::Infix(Operator::Of, _)) if input.symbol() == "not" => {
            (second.advance(), Operator::NotOf, false)
        }
        _ => return None,
    };
    Some((rest, Infix { operator, propagates_null, span: rest.since(input) }))
}

/// Like [`infix`], but leaves an operator whose other operand a switch will supply.
fn next_infix(input: Tokens<'_>) -> Option<(Tokens<'_>, Infix)> {
    infix(input).filter(|(rest, _)| {
        !matches!(
            (input.place, rest.symbol()),
            (Place::Subject, "{" | "," | ";") | (Place::Case, ":" | "," | ";")
        )
    })
}

pub(super) fn type_name(input: Tokens<'_>) -> Parsed<'_, Expr> {
    let written = input.peek().text;
    if let Some(found) = Type::named(written) {
        return Ok((input.advance(), Expr { kind: ExprKind::Type(found), span: input.span() }));
    }
    let types = format!("the types are {}", Type::NAMES.join(", "));
    input.fail(match written {
        "datetime" | "duration" | "complex" => unsupported("dates, durations and complex numbers"),
        "null" => input.expected_with("a type", Some("test for null with `== null`")),
        _ => input.expected_with("a type", Some(&types)),
    })
}

fn prefixed(input: Tokens<'_>) -> Parsed<'_, Expr> {
    let (prefix, level) = match input.peek().text {
        "not" => (Prefix::Not, Level::Not),
        "not?" => (Prefix::NotUnlessNull, Level::Not),
        "-" if input.advance().peek().touches() => (Prefix::Negate, Level::Negation),
        "-" => return input.fail(syntax_error("expected the operand right after this `-`")),
        _ => return suffixed(input),
    };
    let (rest, operand) = nested(|input| above(input, level)).parse(input.advance())?;
    Ok((rest, Expr { kind: ExprKind::Prefix(prefix, Box::new(operand)), span: rest.since(input) }))
}

fn suffixed(input: Tokens<'_>) -> Parsed<'_, Expr> {
    let (mut rest, first) = operand(input)?;
    let mut suffixes = Vec::new();
    loop {
        let start = rest;
        let kind;
        (rest, kind) = if rest.touches("(") {
            nested(list_of(argument, ")")).map(SuffixKind::Call).parse(rest.advance())?
        } else if rest.touches("[") {
            nested(within(Place::Anywhere, index)).parse(rest.advance())?
        } else if suffixes.is_empty() && is_builtin_name(&first, rest) && starts_bare_call(rest) {
            bare_call(rest)?
        } else {
            break;
        };
        start.check_chain(suffixes.len(), "calls and indexes")?;
        suffixes.push(Suffix { kind, span: rest.since(start) });
    }
    if suffixes.is_empty() {
        return Ok((rest, first));
    }
    let kind = ExprKind::Suffixed(Box::new(first), suffixes);
    Ok((rest, Expr { kind, span: rest.since(input) }))
}

fn index(input: Tokens<'_>) -> Parsed<'_, SuffixKind> {
    let parts = (expression, opt(preceded(symbol(";"), expression)));
    terminated(parts, expect("]", "`]` after the index"))
        .map(|(index, fallback)| SuffixKind::Index(index, fallback))
        .parse(input)
}

fn argument(input: Tokens<'_>) -> Parsed<'_, Argument> {
    // A parameter may be called what an operator or a keyword is, as `of` and `mode` are.
    let is_word = input.peek().text.starts_with(|first: char| first.is_ascii_alphabetic());
    let is_named = is_word && input.advance().symbol() == "=";
    let name = is_named.then(|| binding::name_at(input));
    let (rest, value) = expression(if is_named { input.advance().advance() } else { input })?;
    Ok((rest, Argument { name, value }))
}

fn is_builtin_name(expr: &Expr, input: Tokens<'_>) -> bool {
    matches!(&expr.kind, ExprKind::Name(name)
        if starts_argument(input) && is_builtin(name) && !input.shared.shadowed.borrow().contains(name))
}

fn starts_bare_call(input: Tokens<'_>) -> bool {
    input.place == Place::Anywhere || input.symbol() != "{"
}

/// The arguments of a call without parentheses.
fn bare_call(input: Tokens<'_>) -> Parsed<'_, SuffixKind> {
    if matches!(input.place, Place::Test | Place::Subject | Place::Case) {
        let help = "in a test, put the arguments in parentheses that touch the name";
        return input.fail(input.expected_with("`(`", Some(help)));
    }
    nested(separated_list1(symbol(","), argument)).map(SuffixKind::Call).parse(input)
}

/// Whether the next token starts a value, and could not be an infix operator.
pub(super) fn starts_argument(input: Tokens<'_>) -> bool {
    let token = input.peek();
    match token.kind {
        Kind::Name | Kind::Number | Kind::CodePoint(_) | Kind::Literal(_) | Kind::Invalid(_) => {
            true
        }
        Kind::Infix(Operator::Subtract, _) => !token.touches() && input.advance().peek().touches(),
        _ => match token.symbol() {
            "not" | "not?" => infix(input).is_none(),
            "(" | "[" | "{" | "true" | "false" | "null" | "zls" | "fn" | "f" | "h" | "self"
            | "if" | "switch" | "given" | "for" | "while" => true,
            _ => false,
        },
    }
}

/// Explains why `input` cannot follow `before`, where `what` was expected.
pub(super) fn unexpected_after(before: &Expr, input: Tokens<'_>, what: &str) -> Diagnostic {
    let help = match (&before.kind, input.peek().text) {
        _ if matches!(input.peek().kind, Kind::Invalid(_)) => None,
        (ExprKind::If(_), "else") => {
            Some("only an `if` with braces can have an `else`, and only one")
        }
        (_, "=") => Some("to compare, write `==`; an assignment is a statement of its own"),
        (_, "x") => Some("multiply with `*`"),
        (_, "to") => Some("write a range with `..`"),
        (_, "[") => Some("an index touches what it applies to, with no space before the `[`"),
        (ExprKind::Name(name), text) if text != "{" && starts_argument(input) => {
            return unsupported("calls without parentheses, except to built-ins,")
                .at(before.span)
                .with_help(format!("if `{name}` is a function, write `{name}(...)`"))
                .suggesting(name, ["writeln", "write", "return", "throw", "while", "switch"]);
        }
        _ => None,
    };
    input.expected_with(what, help)
}

/// Reads `(expression)`, from just inside.
pub(super) fn parenthesised(input: Tokens<'_>) -> Parsed<'_, ExprKind> {
    let (rest, inner) = within(Place::Anywhere, expression).parse(input)?;
    match rest.symbol() {
        ")" => Ok((rest.advance(), inner.kind)),
        ":" => {
            let help = "the `(` of a shortened `if` or `switch` touches the keyword";
            rest.fail(rest.expected_with("`)`", Some(help)))
        }
        _ => rest.fail(unexpected_after(&inner, rest, "`)`")),
    }
}

/// Reads one or more expressions with commas between them.
pub(super) fn expressions(input: Tokens<'_>) -> Parsed<'_, Vec<Expr>> {
    separated_list1(symbol(","), expression).parse(input)
}
