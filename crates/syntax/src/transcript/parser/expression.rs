//! Expressions, by precedence climbing.

use nom::Parser as _;
use nom::bytes::complete::take_while;
use nom::character::complete::char;
use nom::sequence::preceded;

use super::word::Place;
use super::{Parser, Step, is_name_character, skip_blank_lines, syntax_error, too_deep};
use crate::limits::{MAX_CHAIN, MAX_OPERATOR_DEPTH};
use crate::transcript::{BinaryOp, Expr, ExprKind, Keyword, Link, Name, UnaryOp};
use crate::{Code, Diagnostic, Span};

const LOOSEST: u8 = BinaryOp::Or.precedence();

pub(super) const ONE_LINE: &str = "an expression must stand on one line";

fn symbol<Op: Keyword>(input: &str) -> Option<(&str, Op)> {
    Op::SPELLINGS.iter().find_map(|&(symbol, op)| Some((input.strip_prefix(symbol)?, op)))
}

impl<'s> Parser<'s, '_> {
    pub(super) fn expression(self, input: &'s str) -> Step<'s, Expr> {
        let (rest, expr) = self.binary(input, LOOSEST)?;
        check_depth(&expr)?;
        Ok((rest, expr))
    }

    /// An expression whose operators all bind at least as tightly as `loosest`.
    fn binary(self, input: &'s str, loosest: u8) -> Step<'s, Expr> {
        let (mut rest, mut left) = self.unary(self.skip_space(input))?;
        let next = |rest| symbol::<BinaryOp>(self.skip_space(rest));
        // Each pass takes one run of equal operators, looser than the run before.
        let mut tightest = 0;
        while let Some(level) = next(rest).map(|(_, op)| op.precedence())
            && (tightest..=loosest).contains(&level)
        {
            let mut links = Vec::new();
            while let Some((after, op)) = next(rest).filter(|(_, op)| op.precedence() == level) {
                let (after, operand) = match op {
                    BinaryOp::Matches | BinaryOp::NotMatches => self.pattern(after)?,
                    _ => self.binary(after, level - 1)?,
                };
                if links.len() + 1 == MAX_CHAIN {
                    return Err(too_long(operand.span).into());
                }
                links.push(Link { op, operand });
                rest = after;
            }
            let span = left.span.to(self.span(rest, rest));
            left = Expr { kind: ExprKind::Chain(Box::new(left), links), span };
            tightest = level + 1;
        }
        Ok((rest, left))
    }

    /// The right side of `=~` or `!~`.
    fn pattern(self, input: &'s str) -> Step<'s, Expr> {
        let input = self.skip_space(input);
        if !input.starts_with('/') {
            let help = "write the pattern between slashes, as in `/^eu-/` or `/${pattern}/`";
            return Err(self.expected(input, "a regex").or_help(help).into());
        }
        let (rest, pattern) = self.regex(input)?;
        let next = symbol::<BinaryOp>(self.skip_space(rest));
        if next.is_some_and(|(_, op)| op.precedence() < BinaryOp::Matches.precedence()) {
            return Err(misplaced_regex(pattern.span).into());
        }
        Ok((rest, Expr { span: pattern.span, kind: ExprKind::Regex(pattern) }))
    }

    fn unary(self, input: &'s str) -> Step<'s, Expr> {
        let (rest, kind) = match (symbol::<UnaryOp>(input), input.chars().next()) {
            // `!=` and `!~` only start like a prefix operator.
            (Some((rest, op)), _) if symbol::<BinaryOp>(input).is_none_or(|(r, _)| r == rest) => {
                let opening = self.span(input, rest);
                let (rest, operand) = self.nested(opening, || self.unary(self.skip_space(rest)))?;
                (rest, ExprKind::Unary(op, Box::new(operand)))
            }
            (_, Some('(')) => self.group(input)?,
            (_, Some('@')) => self.call(input)?,
            _ => self.leaf(input)?,
        };
        Ok((rest, Expr { kind, span: self.span(input, rest) }))
    }

    fn group(self, input: &'s str) -> Step<'s, ExprKind> {
        let opening = self.span(input, &input[1..]);
        let (rest, inner) = self.nested(opening, || self.binary(&input[1..], LOOSEST))?;
        let (rest, ()) = self.close(rest, opening, "`)`")?;
        Ok((rest, ExprKind::Group(Box::new(inner))))
    }

    fn call(self, input: &'s str) -> Step<'s, ExprKind> {
        let (rest, text) = preceded(char('@'), take_while(is_name_character)).parse(input)?;
        let name = Name { text: text.to_owned(), span: self.span(input, rest) };
        let open = self.skip_space(rest);
        let Some(mut rest) = open.strip_prefix('(').filter(|_| !text.is_empty()) else {
            let help = "a call is written `@NAME(...)`; put text that starts with `@` in quotes";
            return Err(self.expected(open, "a function's name and `(`").with_help(help).into());
        };
        let opening = self.span(open, rest);
        let upper = text.to_ascii_uppercase();
        let takes_name = ["FILE_", "DSET_", "COLUMN_"].iter().any(|kind| upper.starts_with(kind));
        let mut arguments = Vec::new();
        let mut more = !self.skip_space(rest).starts_with(')');
        while more {
            let (after, argument) = self.nested(opening, || self.argument(rest, takes_name))?;
            arguments.push(argument);
            let comma = self.skip_space(after).strip_prefix(',');
            (rest, more) = (comma.unwrap_or(after), comma.is_some());
        }
        let (rest, ()) = self.close(rest, opening, "`,` or `)`")?;
        Ok((rest, ExprKind::Call(name, arguments)))
    }

    fn argument(self, input: &'s str, is_name: bool) -> Step<'s, Expr> {
        let input = self.skip_space(input);
        if !is_name || input.starts_with(['"', '@', '[', '(', ')', ',']) {
            return self.binary(input, LOOSEST);
        }
        let (rest, word) = self.word(input, Place::Argument)?;
        Ok((rest, Expr { span: word.span, kind: ExprKind::Literal(word) }))
    }

    /// The `)` that matches `opening`.
    fn close(self, input: &'s str, opening: Span, expected: &str) -> Step<'s, ()> {
        let next = self.skip_space(input);
        if let Some(rest) = next.strip_prefix(')') {
            return Ok((rest, ()));
        }
        if (next.is_empty() || next.starts_with('\n')) && self.shared.forgives_parenthesis.take() {
            self.report(
                Diagnostic::warning(Code::new("unclosed-parenthesis"), "this `(` is never closed")
                    .at(opening)
                    .with_help("it is read as closed at the end of the line; add the `)`"),
            );
            return Ok((input, ()));
        }
        Err(self.after_expression(next, expected).with_related(opening, "opened here").into())
    }

    /// A column or a literal.
    fn leaf(self, input: &'s str) -> Step<'s, ExprKind> {
        if let Some(inside) = input.strip_prefix('[') {
            let (rest, name) =
                self.word(inside.trim_start_matches([' ', '\t']), Place::Brackets)?;
            return match rest.trim_start_matches([' ', '\t']).strip_prefix(']') {
                Some(rest) if name.bare() != Some("") => Ok((rest, ExprKind::Column(name))),
                Some(rest) => {
                    Err(syntax_error(self.span(input, rest), "this names no column").into())
                }
                None => Err(syntax_error(self.span(input, inside), "this `[` is never closed")
                    .with_help(r#"a column is written `[name]` or `["long name"]`"#)
                    .into()),
            };
        }
        if let Ok((_, regex)) = self.regex(input) {
            return Err(misplaced_regex(regex.span).into());
        }
        let (rest, word) = self.word(input, Place::Expression)?;
        if rest.len() == input.len() || input.starts_with(['{', '}', '&', '|', ']']) {
            return Err(self.no_value(input).into());
        }
        Ok((rest, ExprKind::Literal(word)))
    }

    /// The error for finding `input` where an operand should be.
    fn no_value(self, input: &'s str) -> Diagnostic {
        let help = match input.chars().next() {
            Some('\n') => "add one; an expression must stand on one line",
            Some('=' | '<' | '>') => "the comparisons are `==`, `!=`, `<`, `<=`, `>` and `>=`",
            Some(')' | ',') | None => r#"add one; a blank is written `""`"#,
            _ => "add one, or put this between quotes if it is text",
        };
        self.expected(input, "a value").or_help(help)
    }

    /// The error for text that cannot follow a complete expression.
    pub(super) fn after_expression(self, input: &'s str, expected: &str) -> Diagnostic {
        let error = self.expected(input, &format!("an operator or {expected}"));
        let word = input.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
        let help = match (input.chars().next(), word.to_ascii_lowercase().as_str()) {
            (Some('\n'), _) if skip_blank_lines(input).starts_with(['&', '|', ')']) => ONE_LINE,
            (Some('='), _) => "to compare two values, write `==`",
            (Some('&'), _) | (_, "and") => "the operator for \"and\" is `&&`",
            (Some('|'), _) | (_, "or") => "the operator for \"or\" is `||`",
            (Some(')'), _) => "this `)` has no `(`",
            (Some(','), _) => "write a number without commas, and text with them between quotes",
            (Some('!'), _) => "to test that two values differ, write `!=`",
            (Some('('), _) => "a function's name starts with `@`, as in `@MIN(1, 2)`",
            (Some('{' | '}' | '\n') | None, _) => "add the missing `)`",
            _ => "put text that has spaces in it between quotes",
        };
        error.or_help(help)
    }
}

/// One pair of parentheses can hold a level for each precedence, so their limit is not enough.
fn check_depth(whole: &Expr) -> Result<(), Diagnostic> {
    let mut pending = vec![(whole, 0)];
    while let Some((expr, depth)) = pending.pop() {
        if depth > MAX_OPERATOR_DEPTH {
            return Err(too_deep(expr.span, MAX_OPERATOR_DEPTH));
        }
        pending.extend(expr.ungrouped().operands().map(|operand| (operand, depth + 1)));
    }
    Ok(())
}

fn misplaced_regex(span: Span) -> Diagnostic {
    syntax_error(span, "a regex stands only on the right of `=~` or `!~`, and alone")
        .with_help("write `value =~ /pattern/`, or put text with slashes in quotes")
}

fn too_long(span: Span) -> Diagnostic {
    Diagnostic::error(Code::LIMIT, format!("more than {MAX_CHAIN} operands are joined here"))
        .at(span)
        .with_help("put a long list of values in a file, and look them up with `correlate`")
}
