//! Declarations and assignments.

use nom::branch::alt;
use nom::multi::{many0, separated_list1};
use nom::sequence::delimited;
use nom::{Input, Parser};

use super::expression::expressions;
use super::input::{Parsed, Place, Rule, Tokens, expect, nested, symbol, within};
use super::{expression, spanned};
use crate::langur::lexer::Kind;
use crate::langur::{
    Assignment, Declaration, Expr, ExprKind, Infix, Name, Target, is_builtin, is_reserved,
    syntax_error,
};

/// The next token as a name.
pub(super) fn name_at(input: Tokens<'_>) -> Name {
    Name { text: input.peek().text.to_owned(), span: input.span() }
}

fn is_name(input: Tokens<'_>) -> bool {
    matches!(input.peek().kind, Kind::Name) || input.symbol() == "_"
}

fn name(input: Tokens<'_>) -> Parsed<'_, Name> {
    if !is_name(input) {
        return input.fail(input.expected("a name"));
    }
    Ok((input.advance(), name_at(input)))
}

/// A name that is being declared.
pub(super) fn new_name(input: Tokens<'_>) -> Parsed<'_, Name> {
    let (rest, name) = name(input)?;
    if name.text.len() > 1 && name.text.starts_with('_') {
        return input.fail(syntax_error("only system variables may start with an underscore"));
    }
    if is_builtin(&name.text) && !is_reserved(&name.text) {
        input.shared.shadowed.borrow_mut().insert(name.text.clone());
    }
    Ok((rest, name))
}

/// `a, b`, or `(a, b)` as it was written before version 0.10.
fn several<'a, T>(item: fn(Tokens<'a>) -> Parsed<'a, T>) -> impl Rule<'a, Vec<T>> {
    let list = move || separated_list1(symbol(","), item);
    alt((delimited(symbol("("), list(), expect(")", "`,` or `)`")), list()))
}

/// Reads `val ...` or `var ...`.
pub(super) fn declaration(input: Tokens<'_>) -> Parsed<'_, Expr> {
    let mutable = input.symbol() == "var";
    spanned(|input| declared(Tokens::advance(input), mutable)).parse(input)
}

/// Reads `names = values` as a declaration.
pub(super) fn declared(input: Tokens<'_>, mutable: bool) -> Parsed<'_, ExprKind> {
    let (rest, names) = several(new_name).parse(input)?;
    let (rest, values) = match rest.symbol() {
        "=" => values(rest.advance(), names.len())?,
        _ if mutable && (rest.is_at_end() || matches!(rest.symbol(), ";" | "\n" | "}")) => {
            (rest, Vec::new())
        }
        _ => return rest.fail(rest.expected("`=` and a value")),
    };
    Ok((rest, ExprKind::Declare(Box::new(Declaration { mutable, names, values }))))
}

/// Reads the values for `names` names.
fn values(input: Tokens<'_>, names: usize) -> Parsed<'_, Vec<Expr>> {
    let (rest, values) = expressions(input)?;
    if values.len() == 1 || values.len() == names {
        return Ok((rest, values));
    }
    let wanted =
        if names == 1 { "one value".to_owned() } else { format!("{names} values or one list") };
    let problem = syntax_error(format!("expected {wanted}, found {} values", values.len()));
    rest.fail(problem.at(rest.since(input)))
}

/// If a list of targets and an assignment operator come next, the position of that operator.
pub(super) fn assignment_operator(input: Tokens<'_>) -> Option<Tokens<'_>> {
    let is_bracketed = input.symbol() == "(";
    let mut at = if is_bracketed { input.advance() } else { input };
    loop {
        at = is_name(at).then(|| at.advance())?;
        while at.touches("[") {
            let mut depth = 0;
            let length = at.iter_elements().position(|token| {
                depth += token.bracket_step();
                depth == 0
            })?;
            at = at.take_from(length + 1);
        }
        if at.symbol() != "," {
            break;
        }
        at = at.advance();
    }
    if is_bracketed {
        at = (at.symbol() == ")").then(|| at.advance())?;
    }
    // An expansion is let through so that it is refused by name.
    (matches!(at.peek().text, "=" | "...") || matches!(at.peek().kind, Kind::Compound(..)))
        .then_some(at)
}

pub(super) fn assignment(input: Tokens<'_>) -> Parsed<'_, Expr> {
    let (at, targets) = several(target).parse(input)?;
    let infix = match at.peek().kind {
        Kind::Compound(operator, propagates_null) if targets.len() == 1 => {
            Some(Infix { operator, propagates_null, span: at.span() })
        }
        _ if at.symbol() == "=" => None,
        _ => return at.fail(at.expected("`=`")),
    };
    let (rest, values) = values(at.advance(), targets.len())?;
    let kind = ExprKind::Assign(Box::new(Assignment { targets, infix, values }));
    Ok((rest, Expr { kind, span: rest.since(input) }))
}

fn target(input: Tokens<'_>) -> Parsed<'_, Target> {
    let inside = nested(within(Place::Anywhere, expression::expression));
    let index = delimited(symbol("["), inside, expect("]", "`]` after the index"));
    (name, many0(index)).map(|(name, indexes)| Target { name, indexes }).parse(input)
}

/// Keeps the names of a declaration that failed, so that their uses give no further errors.
pub(super) fn salvage(start: Tokens<'_>, invalid: Expr) -> Expr {
    let start = if start.symbol() == "public" { start.advance() } else { start };
    if !matches!(start.symbol(), "val" | "var") {
        return invalid;
    }
    let mut names = Vec::new();
    let mut at = start.advance();
    while is_name(at) || matches!(at.symbol(), "(" | ",") {
        names.extend(is_name(at).then(|| name_at(at)));
        at = at.advance();
    }
    let span = invalid.span;
    let declaration =
        Declaration { mutable: start.symbol() == "var", names, values: vec![invalid] };
    Expr { kind: ExprKind::Declare(Box::new(declaration)), span }
}
