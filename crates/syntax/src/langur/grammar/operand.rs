//! Literals, names, functions, and the way in to every bracketed form.

use nom::sequence::separated_pair;
use nom::{Input, Parser};

use super::expression::{expression, parenthesised, unexpected_after};
use super::input::{Parsed, Place, Rule, Tokens, expect, nested, within};
use super::{binding, block, choice, control, spanned, switch};
use crate::langur::lexer::{Kind, Literal, Piece};
use crate::langur::{Expr, ExprKind, Function, Name, Segment, Type, syntax_error, unsupported};

pub(super) fn operand(input: Tokens<'_>) -> Parsed<'_, Expr> {
    spanned(operand_kind).parse(input)
}

fn operand_kind(input: Tokens<'_>) -> Parsed<'_, ExprKind> {
    let token = input.peek();
    let kind = match (&token.kind, token.symbol()) {
        (Kind::Name, _) => ExprKind::Name(token.text.to_owned()),
        (Kind::Number, _) => ExprKind::Number(token.text.replace('_', "")),
        (&Kind::CodePoint(found), _) => ExprKind::Number(u32::from(found).to_string()),
        (Kind::Literal(found), _) => return literal(input, found),
        (_, "null") => ExprKind::Null,
        (_, "true") => ExprKind::Bool(true),
        (_, "false") => ExprKind::Bool(false),
        (_, "zls") => ExprKind::Text(Vec::new()),
        (_, "self") => ExprKind::Recursion,
        (_, "(" | "[" | "{" | "h" | "fn" | "f" | "if" | "switch" | "given" | "for" | "while") => {
            return nested(compound).parse(input);
        }
        (_, other) => {
            let help = match other {
                "val" | "var" => Some("a declaration is a whole statement or a whole test"),
                "else" => Some("`else` stands on the line of the `}` before it"),
                "case" | "default" => Some("this keyword belongs inside a `switch`"),
                "break" | "next" | "return" | "throw" | "fallthrough" => {
                    Some("this is a statement: use an `if` with braces, or `if test: statement`")
                }
                _ => None,
            };
            return input.fail(input.expected_with("a value", help));
        }
    };
    Ok((input.advance(), kind))
}

fn compound(input: Tokens<'_>) -> Parsed<'_, ExprKind> {
    let inside = input.advance();
    match input.symbol() {
        "(" => parenthesised(inside),
        "[" => list_of(expression, "]").map(ExprKind::List).parse(inside),
        "h" => hash(inside.advance()),
        "{" if is_hash(input) => hash(inside),
        "{" if inside.symbol() == "}" => {
            input.fail(syntax_error("`{}` is not a value").with_help("the empty hash is `{:}`"))
        }
        "{" => block(input, "`{`").map(|(rest, body)| (rest, ExprKind::Block(body))),
        "fn" | "f" => function(inside),
        "if" => choice::any_if(input),
        "switch" | "given" => switch::switch(input),
        _ => control::any_loop(input),
    }
}

/// Reads items with commas between them, and perhaps after them, and then `closer`.
pub(super) fn list_of<'a, T>(
    mut item: impl Rule<'a, T>,
    closer: &'static str,
) -> impl Rule<'a, Vec<T>> {
    within(Place::Anywhere, move |mut input: Tokens<'a>| {
        let mut items = Vec::new();
        while input.symbol() != closer {
            let (rest, found) = item.parse(input)?;
            items.push(found);
            input = match rest.symbol() {
                "," => rest.advance(),
                next if next == closer => rest,
                next => {
                    let ends_line = next == "\n" && rest.advance().symbol() == closer;
                    let help = ends_line.then_some("end the line with a comma");
                    return rest.fail(rest.expected_with(&format!("`,` or `{closer}`"), help));
                }
            };
        }
        Ok((input.advance(), items))
    })
}

/// Whether the `{` at `brace` opens a hash: a colon comes before its first statement could end.
pub(super) fn is_hash(brace: Tokens<'_>) -> bool {
    let mut depth = 0;
    for (at, token) in brace.iter_indices().skip(1) {
        if depth == 0 {
            match token.symbol() {
                ":" => return true,
                ";" | "\n" | "}" | "catch" => return false,
                "if" if !brace.take_from(at + 1).touches("(") => return false,
                _ => {}
            }
        }
        depth += token.bracket_step();
    }
    false
}

fn hash(inside: Tokens<'_>) -> Parsed<'_, ExprKind> {
    if inside.symbol() == ":" {
        return expect("}", "`}`").map(|_| ExprKind::Hash(Vec::new())).parse(inside.advance());
    }
    let pair = separated_pair(expression, expect(":", "`:` after the key"), expression);
    list_of(pair, "}").map(ExprKind::Hash).parse(inside)
}

fn literal<'a>(input: Tokens<'a>, literal: &'a Literal<'a>) -> Parsed<'a, ExprKind> {
    let mut segments = Vec::new();
    for piece in &literal.pieces {
        segments.push(match piece {
            Piece::Text(text) => Segment::Text(text.clone()),
            Piece::Interpolation(tokens) => {
                // Recovery goes on from the literal, among the tokens of the statement.
                let (_, value) = nested(within(Place::Anywhere, interpolation))
                    .parse(input.inside(tokens))
                    .map_err(|stop| stop.map(|stop| super::input::Stop { at: input, ..stop }))?;
                Segment::Value(value)
            }
        });
    }
    let kind = match &literal.flags {
        Some(flags) => ExprKind::Regex(flags.as_str().into(), segments),
        None => ExprKind::Text(segments),
    };
    Ok((input.advance(), kind))
}

fn interpolation(input: Tokens<'_>) -> Parsed<'_, Expr> {
    let (rest, value) = expression(input)?;
    if rest.symbol() == ":" {
        return rest.fail(unsupported("interpolation modifiers"));
    }
    if !rest.is_at_end() {
        return rest.fail(unexpected_after(&value, rest, "the end of the interpolation"));
    }
    Ok((rest, value))
}

/// Reads a function literal, from just after its keyword.
fn function(input: Tokens<'_>) -> Parsed<'_, ExprKind> {
    // The star declares side effects, which nothing here checks.
    let input = if input.peek().text == "*" { input.advance() } else { input };
    if input.touches("{") {
        let problem = unsupported("operator functions such as `fn{+}`");
        return input.fail(problem.with_help("write `fn(a, b) { a + b }`"));
    }
    if input.symbol() != "(" {
        let problem = unsupported("functions with implied or unbracketed parameters");
        return input.fail(problem.with_help("list the parameters in parentheses"));
    }
    if input.advance().symbol() == "(" {
        let problem = unsupported("recursive calls written `fn((...))`");
        return input.fail(problem.with_help("call the function by its name"));
    }
    let (rest, parameters) = list_of(parameter, ")").parse(input.advance())?;
    let (rest, body) = match rest.symbol() {
        "{" | "\n" => block(rest, "the body of the function")?,
        _ if is_type(rest) && rest.advance().symbol() == "{" => {
            return rest.fail(unsupported("return types"));
        }
        _ => expression.map(Into::into).parse(rest)?,
    };
    Ok((rest, ExprKind::Function(Box::new(Function { parameters, body }))))
}

fn is_type(input: Tokens<'_>) -> bool {
    Type::named(input.peek().text).is_some()
}

fn parameter(input: Tokens<'_>) -> Parsed<'_, Name> {
    if input.symbol() == "var" {
        return input.fail(unsupported("mutable parameters"));
    }
    let (rest, name) = binding::new_name(input)?;
    match rest.peek().text {
        "=" => rest.fail(unsupported("optional parameters")),
        "as" => rest.fail(unsupported("named parameters")),
        _ if is_type(rest) || rest.peek().is_bare_name() => {
            rest.fail(unsupported("typed parameters"))
        }
        _ => Ok((rest, name)),
    }
}
