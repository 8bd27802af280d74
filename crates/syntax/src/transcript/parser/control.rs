//! The statements that steer a script: `if`, `where`, `var`, `option` and the like.

use super::expression::ONE_LINE;
use super::line::Line;
use super::statement::Parse;
use super::word::Place;
use super::{is_name_character, skip_blank_lines, syntax_error};
use crate::transcript::{
    Arm, Else, Expr, ExprKind, If, Keyword, Name, OptionName, SetOption, Statement, StatementKind,
    Var, VarValue, Word,
};
use crate::{Code, Diagnostic, Span};

/// A block of statements. If it is missing, that is reported and its line is skipped.
fn body(line: &mut Line<'_, '_>) -> Vec<Statement> {
    line.block(&mut Line::statement).unwrap_or_else(|error| {
        line.abandon(error);
        Vec::new()
    })
}

/// A condition and its block. The block is read even after a faulty condition, for its own errors.
fn arm(line: &mut Line<'_, '_>, keyword: Span) -> Option<Arm> {
    match head(line) {
        Ok(condition) => Some(Arm { keyword, condition, body: body(line) }),
        Err(error) => {
            line.parser.report(error);
            if line.skip_condition() {
                body(line);
            }
            None
        }
    }
}

/// The condition before a block. A faulty one is not taken.
fn head(line: &mut Line<'_, '_>) -> Result<Expr, Diagnostic> {
    let mut after = *line;
    let condition = after.condition()?;
    if after.at_line_end() && skip_blank_lines(after.rest).starts_with(['&', '|']) {
        return Err(after.expected("`{`").with_help(ONE_LINE));
    }
    if !after.at_end() && !after.ahead().starts_with('{') {
        return Err(line.parser.after_expression(after.ahead(), "`{`"));
    }
    *line = after;
    Ok(condition)
}

pub(super) fn if_chain(line: &mut Line<'_, '_>, keyword: Span) -> Option<Statement> {
    let mut arms = vec![arm(line, keyword)];
    let mut otherwise = None;
    while otherwise.is_none() {
        let start = skip_blank_lines(line.rest);
        let mut next = Line { rest: start, ..*line };
        if !next.eat_identifier("else") {
            break;
        }
        *line = next;
        if line.eat_identifier("if") {
            arms.push(arm(line, line.since(start)));
        } else {
            otherwise = Some(Else { keyword: line.since(start), body: body(line) });
        }
    }
    let arms: Vec<Arm> = arms.into_iter().collect::<Option<_>>()?;
    let span = keyword.to(arms[0].condition.span);
    Some(Statement { kind: StatementKind::If(If { arms, otherwise }), span })
}

pub(super) fn where_block(line: &mut Line<'_, '_>, keyword: Span) -> Option<Statement> {
    let arm = arm(line, keyword)?;
    if let Err(error) = names_a_column(&arm.condition, "where") {
        line.parser.report(error);
    }
    Some(Statement { span: keyword.to(arm.condition.span), kind: StatementKind::Where(arm) })
}

pub(super) fn names_a_column(condition: &Expr, keyword: &str) -> Result<(), Diagnostic> {
    if condition.columns().next().is_some() {
        return Ok(());
    }
    let bare = condition.walk().find_map(|expr| match &expr.kind {
        ExprKind::Literal(word) => word.bare().filter(|text| text.starts_with(char::is_alphabetic)),
        _ => None,
    });
    let help = match bare {
        Some(word) => format!("`{word}` is text here; for the column, write `[{word}]`"),
        None => "write a column as `[name]`, or test variables with `if`".to_owned(),
    };
    Err(syntax_error(condition.span, format!("this `{keyword}` names no column")).with_help(help))
}

/// The words of `print` and `eventlog`.
pub(super) fn text(line: &mut Line<'_, '_>) -> Result<Vec<Word>, Diagnostic> {
    std::iter::from_fn(|| (!line.at_end()).then(|| line.word_in(Place::Prose, "text"))).collect()
}

pub(super) fn terminate(line: &mut Line<'_, '_>) -> Parse {
    if !line.eat("with") {
        return Ok(StatementKind::Terminate);
    }
    line.expect(&["error"]).map(|()| StatementKind::TerminateWithError)
}

pub(super) fn option(line: &mut Line<'_, '_>) -> Parse {
    let (start, name) = (line.ahead(), line.identifier());
    if name.is_empty() {
        return Err(line.expected("an option"));
    }
    let name = OptionName::parse(name, "an option").map_err(|error| error.at(line.since(start)))?;
    line.eat_prefix("=");
    let value = match name {
        OptionName::Noquote | OptionName::Continue | OptionName::Embed if line.at_end() => {
            Word::new(line.since(start))
        }
        _ => line.word("a value")?,
    };
    if let Some(text) = value.literal() {
        name.read(text).map_err(|error| error.at(value.span))?;
    }
    Ok(StatementKind::Option(SetOption { name, value }))
}

pub(super) fn var(line: &mut Line<'_, '_>) -> Parse {
    let word = line.word("a variable's name")?;
    let Some(text) = word.literal().filter(|text| !text.is_empty() && !text.contains('=')) else {
        return Err(syntax_error(word.span, format!("`{word}` is not a variable's name"))
            .with_help("write `var name = value`, with spaces around the `=` and no `${}`"));
    };
    let name = Name { text: text.to_owned(), span: word.span };
    let start = line.ahead();
    if line.eat("==") {
        line.parser.report(
            Diagnostic::warning(Code::new("double-equals-in-var"), "`var` takes `=`, not `==`")
                .at(line.since(start))
                .with_help("it is read as `=`; remove one of them"),
        );
    } else if !line.eat_prefix("=") {
        return Err(line.expected("`=`"));
    }
    Ok(StatementKind::Var(Var { name, value: var_value(line)? }))
}

fn var_value(line: &mut Line<'_, '_>) -> Result<VarValue, Diagnostic> {
    let mut as_expression = *line;
    if line.ahead().starts_with('(') {
        return line.last_expression().map(VarValue::Computed);
    }
    let words = line.words("a value", None)?;
    let written = |word: &Word| &line.parser.source.text()[word.span.range()];
    if words.iter().any(|word| calls_function(written(word))) {
        *line = as_expression;
        return line.last_expression().map(VarValue::Computed);
    }
    let expr = as_expression.expression().ok().filter(|_| as_expression.at_end());
    let is_one_literal = matches!(expr, Some(Expr { kind: ExprKind::Literal(_), .. }));
    let has_operator = |word| written(word).contains(['+', '-', '*', '/', '%']);
    Ok(match words.as_slice() {
        [word] if is_one_literal || expr.is_none() && !has_operator(word) => {
            VarValue::Text(word.clone())
        }
        _ => VarValue::Ambiguous(expr, Word::join(&words)),
    })
}

/// Whether a word, as written, has `@NAME(` in it outside quotes.
fn calls_function(word: &str) -> bool {
    let word = word.replace(r"\\", "").replace("\\\"", "");
    let mut after_each_at = word.split('"').step_by(2).flat_map(|bare| bare.split('@').skip(1));
    after_each_at.any(|after| after.trim_start_matches(is_name_character).starts_with('('))
}
