//! A condition or arithmetic on its own, with no program around it.

use nom::Finish;

use super::Expression;
use super::arithmetic::solvable;
use super::condition::lone_condition;
use super::words::{all_words, code_of};
use crate::{Code, Diagnostic, Source};

/// Parses a condition, or else arithmetic.
///
/// # Errors
/// Returns the first fault, as a condition's if the text holds a relation, `AND` or `OR`.
pub fn parse_expression(source: &Source) -> Result<Expression, Diagnostic> {
    let code = code_before_comment(source)?;
    let as_condition = match lone_condition(source, code).finish() {
        Ok((_, condition)) => return Ok(Expression::Condition(condition)),
        Err(fault) => fault,
    };
    let as_arithmetic = match solvable(source, code).finish() {
        Ok((_, arithmetic)) => return Ok(Expression::Arithmetic(arithmetic)),
        Err(fault) => fault,
    };
    let fault = if all_words(code).any(is_word_of_a_test) { as_condition } else { as_arithmetic };
    Err(fault.into_diagnostic(source, code))
}

/// The text up to its first comment. More code on a later line is refused, so that none is lost.
fn code_before_comment(source: &Source) -> Result<&str, Diagnostic> {
    let (code, fault) = code_of(source, source.text());
    if let Some(fault) = fault {
        return Err(fault);
    }
    let later_lines = source.text()[source.span_of(code).range().end..].lines();
    match later_lines.map(|line| code_of(source, line).0).find(|more| !more.is_empty()) {
        Some(more) => {
            Err(Diagnostic::error(Code::SYNTAX, "an expression cannot go on after a comment")
                .with_help("move the comment to the end")
                .at(source.span_of(more)))
        }
        None => Ok(code),
    }
}

fn is_word_of_a_test(word: &str) -> bool {
    ["IS", "IN", "AND", "OR"].iter().any(|keyword| word.eq_ignore_ascii_case(keyword))
        || word.chars().all(|character| "=<>!&|".contains(character))
}
