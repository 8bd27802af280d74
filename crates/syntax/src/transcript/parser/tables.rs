//! The statements that change tables.

use super::line::Line;
use super::statement::Parse;
use super::syntax_error;
use crate::transcript::*;
use crate::{Code, Diagnostic};

const COLUMN: &[&str] = &["column", "columns"];
const ROWS: &[&str] = &["rows", "row"];

/// `FIRST joiner SECOND`, where both are `what`.
fn pair(line: &mut Line<'_, '_>, what: &str, joiner: &str) -> Result<FromTo, Diagnostic> {
    let from = line.word(what)?;
    line.expect(&[joiner])?;
    Ok(FromTo { from, to: line.word(what)? })
}

pub(super) fn append(line: &mut Line<'_, '_>) -> Parse {
    pair(line, "a DSET", "to").map(StatementKind::Append)
}

pub(super) fn calculate(line: &mut Line<'_, '_>) -> Parse {
    fn operand(line: &mut Line<'_, '_>) -> Result<Operand, Diagnostic> {
        if let Some(value) = line.word_after("value", "a number")? {
            return Ok(Operand::Value(value));
        }
        let column = line.word_after("column", "a column")?;
        column.map(Operand::Column).ok_or_else(|| line.expected("`column` or `value`"))
    }
    line.expect(&["column"])?;
    let column = line.word("a column")?;
    line.expect(&["as"])?;
    let left = operand(line)?;
    let op = BinaryOp::find(line.peek()).filter(|op| op.is_arithmetic());
    let op = op.ok_or_else(|| line.expected("one of `+ - * / %`, between spaces"))?;
    line.eat(op.name());
    Ok(StatementKind::Calculate(Calculate { column, left, op, right: operand(line)? }))
}

pub(super) fn convert(line: &mut Line<'_, '_>) -> Parse {
    let column = line.word("a column")?;
    line.expect(&["to"])?;
    let to = line.keyword("a base")?;
    line.expect(&["from"])?;
    Ok(StatementKind::Convert(Convert { column, to, from: line.keyword("a base")? }))
}

/// The rest of `copy` and `move`.
pub(super) fn rows_to(line: &mut Line<'_, '_>) -> Result<Word, Diagnostic> {
    line.expect(ROWS)?;
    line.expect(&["to"])?;
    line.word("a DSET")
}

pub(super) fn correlate(line: &mut Line<'_, '_>) -> Parse {
    let columns = line.words("a column", Some("using"))?;
    line.expect(&["using"])?;
    let key = line.word("the key column")?;
    let mut default = line.word_after("default", "a value")?;
    let assuming = line.word_after("assuming", "a DSET")?;
    if default.is_none() {
        default = line.word_after("default", "a value")?;
    }
    if line.peek_is("with") {
        let span = line.parser.source.span_of(line.peek());
        return Err(syntax_error(span, "`correlate` has no `with`")
            .with_help("list the columns first: `correlate COLUMN... using KEY assuming DSET`"));
    }
    Ok(StatementKind::Correlate(Correlate { columns, key, assuming, default }))
}

pub(super) fn create(line: &mut Line<'_, '_>) -> Parse {
    if line.eat("column") {
        let name = line.word("the new column's name")?;
        let value = line.word_after("value", "a value")?;
        Ok(StatementKind::CreateColumn(CreateColumn { name, value }))
    } else if line.eat("columns") {
        line.expect(&["from"])?;
        let names = line.word("a column")?;
        let values = line.word_after("using", "a column")?;
        Ok(StatementKind::CreateColumnsFrom(CreateColumnsFrom { names, values }))
    } else if line.eat("mergedcolumn") {
        merged_column(line)
    } else {
        Err(line.expected("`column`, `columns` or `mergedcolumn`"))
    }
}

fn merged_column(line: &mut Line<'_, '_>) -> Parse {
    let name = line.word("the new column's name")?;
    let separator = line.word_after("separator", "a separator")?;
    line.expect(&["from"])?;
    let mut parts = Vec::new();
    while parts.is_empty() || !line.at_end() {
        let is_string = line.peek_is("string");
        let word = line.word("a column")?;
        parts.push(if is_string && !line.at_end() {
            MergePart::Text(line.word("text")?)
        } else {
            MergePart::Column(word, line.regex()?)
        });
    }
    Ok(StatementKind::CreateMergedColumn(MergedColumn { name, separator, parts }))
}

pub(super) fn default(line: &mut Line<'_, '_>) -> Parse {
    line.expect(&["dset"])?;
    line.word("a DSET").map(StatementKind::DefaultDset)
}

pub(super) fn delete(line: &mut Line<'_, '_>) -> Parse {
    if line.eat_any(ROWS) {
        Ok(StatementKind::DeleteRows)
    } else if line.eat("blankcolumns") {
        Ok(StatementKind::DeleteBlankColumns)
    } else if line.eat("dset") {
        line.word("a DSET").map(StatementKind::DeleteDset)
    } else if line.eat_any(COLUMN) {
        let has_except = line.peek_is("except");
        let mut columns = line.words("a column", None)?;
        if has_except && columns.len() > 1 {
            return Ok(StatementKind::DeleteColumnsExcept(columns.split_off(1)));
        }
        Ok(StatementKind::DeleteColumns(columns))
    } else {
        Err(line.expected("`rows`, `columns`, `blankcolumns` or `dset`"))
    }
}

pub(super) fn normalise(line: &mut Line<'_, '_>) -> Parse {
    line.expect(COLUMN)?;
    let column = line.word("a column")?;
    line.expect(&["as"])?;
    Ok(StatementKind::Normalise(Normalise { column, form: line.keyword("a form of number")? }))
}

pub(super) fn rename(line: &mut Line<'_, '_>) -> Parse {
    if line.eat("column") {
        pair(line, "a column", "to").map(StatementKind::RenameColumn)
    } else if line.eat("dset") {
        pair(line, "a DSET", "to").map(StatementKind::RenameDset)
    } else {
        Err(line.expected("`column` or `dset`"))
    }
}

pub(super) fn replace(line: &mut Line<'_, '_>) -> Parse {
    let text = line.word("the text to replace")?;
    line.expect(&["in"])?;
    let column = line.word("a column")?;
    Ok(StatementKind::Replace(Replace { text, column, with: line.word_after("with", "text")? }))
}

pub(super) fn respell(line: &mut Line<'_, '_>, spelling: Spelling) -> Parse {
    let (mut headings, mut values) = (false, false);
    loop {
        if line.eat_any(&["values", "value"]) {
            values = true;
        } else if line.eat_any(&["heading", "headings"]) {
            headings = true;
        } else if spelling == Spelling::Dequote && !headings && !values {
            return line.word("`values`, `heading` or a DSET").map(StatementKind::DequoteDset);
        } else {
            return Err(line.expected("`values` or `heading`"));
        }
        if !line.eat("and") {
            break;
        }
    }
    line.expect(&["in"])?;
    line.expect(COLUMN)?;
    let columns = line.words("a column", None)?;
    Ok(StatementKind::Respell(Respell { spelling, headings, values, columns }))
}

pub(super) fn round(line: &mut Line<'_, '_>) -> Parse {
    let column = line.word("a column")?;
    let down = !line.eat("up") && line.eat("down");
    let mut step = None;
    if line.eat("to") {
        line.expect(&["nearest"])?;
        step = Some(line.word("a number")?);
    }
    Ok(StatementKind::Round(Round { column, down, step }))
}

pub(super) fn set(line: &mut Line<'_, '_>) -> Parse {
    let column = line.word("a column")?;
    let value = if line.eat("to") {
        SetValue::Text(line.word("text")?)
    } else if line.eat("as") {
        SetValue::Column(copied_column(line)?)
    } else if line.eat_prefix("=") {
        SetValue::Computed(line.last_expression()?)
    } else {
        let help = "write `set COLUMN to TEXT`, `set COLUMN as OTHER` or `set COLUMN = EXPRESSION`";
        return Err(line.expected("`to`, `as` or `=`").with_help(help));
    };
    Ok(StatementKind::Set(Set { column, value }))
}

/// What follows `set COLUMN as`.
fn copied_column(line: &mut Line<'_, '_>) -> Result<Word, Diagnostic> {
    if line.peek().starts_with(['@', '(']) && line.peek().contains('(') {
        let span = line.parser.source.span_of(line.peek());
        return Err(syntax_error(span, "`as` copies a column, and cannot compute")
            .with_help("write `set COLUMN = ...`, with each column in it as `[name]`"));
    }
    let mut bracketed = *line;
    if line.peek().starts_with('[')
        && let Ok(Expr { kind: ExprKind::Column(name), span }) = bracketed.expression()
    {
        *line = bracketed;
        line.parser.report(
            Diagnostic::warning(
                Code::new("brackets-in-set-as"),
                "`as` takes a name without brackets",
            )
            .at(span)
            .with_help(format!("it is read as the column `{name}`; remove the brackets")),
        );
        return Ok(name);
    }
    line.word("a column")
}

pub(super) fn sort(line: &mut Line<'_, '_>) -> Parse {
    let dset = line.word("a DSET")?;
    let descending = !line.eat_any(&["asc", "ascending"]) && line.eat_any(&["desc", "descending"]);
    line.expect(&["using", "by"])?;
    Ok(StatementKind::Sort(Sort { dset, descending, columns: line.words("a column", None)? }))
}

pub(super) fn split(line: &mut Line<'_, '_>) -> Parse {
    let column = line.word("a column")?;
    line.expect(&["using"])?;
    let separator = line.word("a separator")?;
    let retaining = if !line.eat("retaining") {
        Retaining::All
    } else if line.eat("first") {
        Retaining::First(line.optional_word()?)
    } else if line.eat("last") {
        Retaining::Last(line.optional_word()?)
    } else {
        Retaining::Range(line.word("a field's number")?, line.word_after("to", "a field's number")?)
    };
    Ok(StatementKind::Split(Split { column, separator, retaining }))
}

pub(super) fn time_columns(line: &mut Line<'_, '_>) -> Parse {
    let is_clear = line.peek_is("clear");
    let from = line.word("the start column, or `clear`")?;
    if is_clear && line.at_end() {
        return Ok(StatementKind::TimeColumns(None));
    }
    Ok(StatementKind::TimeColumns(Some(FromTo { from, to: line.word("the end column")? })))
}

pub(super) fn time_render(line: &mut Line<'_, '_>) -> Parse {
    pair(line, "a column", "as").map(StatementKind::TimeRender)
}

pub(super) fn timestamp(line: &mut Line<'_, '_>) -> Parse {
    let column = line.word("a column")?;
    let offset = line.word_after("offset", "a number of seconds")?;
    line.expect(&["using"])?;
    let mut sources = vec![line.word("a column")?];
    if !line.peek_is("template") {
        sources.push(line.word("`template`")?);
    }
    line.expect(&["template"])?;
    let template = line.word("a template")?;
    let date_only = line.eat("format");
    if date_only {
        line.expect(&["yyyymmdd"])?;
    }
    Ok(StatementKind::Timestamp(Timestamp { column, offset, sources, template, date_only }))
}
