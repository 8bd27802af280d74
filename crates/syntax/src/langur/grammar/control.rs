//! Statements, loops and `catch`.

use nom::Parser;
use nom::combinator::cond;
use nom::sequence::{delimited, terminated};

use super::expression::{expression, starts_argument};
use super::input::{Parsed, Place, Tokens, expect, nested, symbol, within};
use super::{binding, block, choice, spanned};
use crate::langur::lexer::Kind;
use crate::langur::{Catch, Expr, ExprKind, Loop, LoopKind, Operator, unsupported};

pub(super) fn statement(input: Tokens<'_>) -> Parsed<'_, Expr> {
    match input.symbol() {
        "val" | "var" => binding::declaration(input),
        "break" | "next" | "fallthrough" | "return" | "throw" => spanned(jump).parse(input),
        "catch" => spanned(nested(catch)).parse(input),
        "mode" => input.fail(unsupported("`mode` settings")),
        "module" | "import" | "public" => input.fail(unsupported("modules")),
        _ if binding::assignment_operator(input).is_some() => binding::assignment(input),
        _ => expression(input),
    }
}

fn jump(input: Tokens<'_>) -> Parsed<'_, ExprKind> {
    let rest = input.advance();
    match input.symbol() {
        "break" if matches!(rest.symbol(), "val" | "=") => rest.fail(unsupported("loop values")),
        "break" => Ok((rest, ExprKind::Break)),
        "next" => Ok((rest, ExprKind::Next)),
        "fallthrough" => Ok((rest, ExprKind::Fallthrough)),
        "return" => expression.map(|value| ExprKind::Return(Box::new(value))).parse(rest),
        _ => cond(starts_argument(rest), expression.map(Box::new)).map(ExprKind::Throw).parse(rest),
    }
}

fn catch(input: Tokens<'_>) -> Parsed<'_, ExprKind> {
    let rest = input.advance();
    let (rest, name) = if rest.touches("[") {
        delimited(symbol("["), binding::new_name, expect("]", "`]`")).map(Some).parse(rest)?
    } else {
        let is_dotted = rest.peek().text.starts_with('.') && rest.advance().symbol() == "{";
        cond(is_dotted, binding::new_name).parse(rest)?
    };
    if rest.symbol() == ":" {
        let problem = unsupported("one-line `catch:` statements");
        return rest.fail(problem.with_help("write `catch { ... }`"));
    }
    let opens_cases = rest.symbol() == "{" && rest.advance().symbol() == "case";
    if opens_cases || rest.symbol() != "{" && starts_argument(rest) {
        let problem = unsupported("`catch switch` and `catch if`");
        return rest.fail(problem.with_help("put the choice inside `catch { ... }`"));
    }
    let (rest, body) = block(rest, "`{` after `catch`")?;
    if rest.symbol() == "else" && rest.advance().symbol() == "if" {
        let problem = unsupported("`else if` sections on a `catch`");
        return rest.fail(problem.with_help("put the `if` inside `else { ... }`"));
    }
    let (rest, otherwise) = choice::otherwise(rest)?;
    Ok((rest, ExprKind::Catch(Box::new(Catch { name, body, otherwise }))))
}

pub(super) fn any_loop(input: Tokens<'_>) -> Parsed<'_, ExprKind> {
    let header = input.advance();
    if header.touches("[") {
        let problem = unsupported("loop values");
        return header.fail(problem.with_help("declare a `var` before the loop"));
    }
    let (rest, kind) = if input.symbol() == "while" {
        let (rest, test) = choice::test(header)?;
        (rest, LoopKind::Tested { start: None, test: Some(test), step: None })
    } else {
        within(Place::LoopHeader, for_header).parse(header)?
    };
    let (rest, body) = block(rest, "`{` before the body of the loop")?;
    Ok((rest, ExprKind::Loop(Box::new(Loop { keyword: input.span(), kind, body }))))
}

fn for_header(input: Tokens<'_>) -> Parsed<'_, LoopKind> {
    let after_name = input.advance();
    match (&input.peek().kind, &after_name.peek().kind) {
        _ if input.symbol() == "{" => {
            Ok((input, LoopKind::Tested { start: None, test: None, step: None }))
        }
        (Kind::Infix(Operator::Of, _), _) => {
            expression.map(|over| LoopKind::Keys(None, over)).parse(after_name)
        }
        (_, &Kind::Infix(word @ (Operator::In | Operator::Of), _)) => {
            let (_, name) = binding::new_name(input)?;
            let (rest, over) = expression(after_name.advance())?;
            match word {
                Operator::In => Ok((rest, LoopKind::Values(name, over))),
                _ => Ok((rest, LoopKind::Keys(Some(name), over))),
            }
        }
        _ if input.symbol() == ";" || binding::assignment_operator(input).is_some() => {
            three_parts(input)
        }
        _ => {
            let help = "write `for item in list {`, `for i = 1; i < 9; i += 1 {` or `while test {`";
            input.fail(input.expected_with("a loop variable with `in`, `of` or `=`", Some(help)))
        }
    }
}

fn three_parts(input: Tokens<'_>) -> Parsed<'_, LoopKind> {
    let start = cond(input.symbol() != ";", spanned(|input| binding::declared(input, true)));
    let (rest, start) = terminated(start, expect(";", "`;` before the test")).parse(input)?;
    let test = cond(rest.symbol() != ";", choice::test);
    let (rest, test) = terminated(test, expect(";", "`;` after the test")).parse(rest)?;
    let (rest, step) = cond(rest.symbol() != "{", binding::assignment).parse(rest)?;
    Ok((rest, LoopKind::Tested { start, test, step }))
}
