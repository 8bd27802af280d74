//! The statements that read and write files.

use super::control::names_a_column;
use super::line::Line;
use super::statement::{Parse, unsupported};
use super::{Parser, syntax_error};
use crate::limits::MAX_INCLUDES;
use crate::transcript::{
    Export, Import, ImportFile, ImportOption, ImportSwitch, Include, Keyword, OptionName,
    Preprocess, Spelt, StatementKind,
};
use crate::{Code, Diagnostic};

pub(super) fn import(line: &mut Line<'_, '_>) -> Parse {
    let name = line.word("a file")?;
    let is = |keyword: &str| name.bare().is_some_and(|text| text.eq_ignore_ascii_case(keyword));
    let file = if is("usage") && line.peek_is("for") {
        return Err(unsupported(name.span, "`import USAGE for`"));
    } else if line.eat("from") {
        ImportFile::Collected(name)
    } else if !line.eat("source") {
        let help = "write `import FILE source NAME`, and quote a file name that has spaces";
        return Err(line.expected("`source`").with_help(help));
    } else if is("account") {
        return Err(unsupported(name.span, "`import ACCOUNT`"));
    } else if name.to_string().to_ascii_lowercase().ends_with(".ccr") {
        return Err(unsupported(name.span, "importing a `.ccr` file"));
    } else {
        ImportFile::Path(name)
    };
    let source = line.word("the name of a source")?;
    let alias = line.word_after("alias", "an alias")?;
    let options = if line.eat_prefix("options") {
        line.block(&mut |line| import_option(line).map(Some))?
    } else {
        Vec::new()
    };
    Ok(StatementKind::Import(Import { file, source, alias, options }))
}

fn import_option(line: &mut Line<'_, '_>) -> Result<ImportOption, Diagnostic> {
    let (start, name) = (line.ahead(), line.identifier().to_ascii_lowercase());
    if name.is_empty() {
        return Err(line.expected("an import option"));
    }
    let span = line.since(start);
    line.eat_prefix("=");
    Ok(match name.as_str() {
        "skip" => ImportOption::Skip(line.word("a number of rows")?),
        "omit" => ImportOption::Omit(line.word("a number of rows")?),
        "select" | "include" => ImportOption::Select(line.words("a column", None)?),
        "ignore" | "exclude" => ImportOption::Ignore(line.words("a column", None)?),
        "encoding" => ImportOption::Encoding(line.word("an encoding")?),
        "decimal" => {
            let mark = line.word("`,` or `.`")?;
            if let Some(text) = mark.literal() {
                OptionName::Decimal.read(text).map_err(|error| error.at(mark.span))?;
            }
            ImportOption::Decimal(mark)
        }
        "filter" => {
            let condition = line.condition()?;
            if !line.at_end() {
                return Err(line.parser.after_expression(line.ahead(), "the end of the line"));
            }
            names_a_column(&condition, "filter")?;
            ImportOption::Filter(condition)
        }
        _ => {
            let Some(switch) = ImportSwitch::find(&name) else {
                let others = "skip omit select include ignore exclude filter encoding decimal";
                let switches = ImportSwitch::SPELLINGS.iter().map(|(name, _)| *name);
                return Err(syntax_error(span, format!("`{name}` is not an import option"))
                    .with_help("`delimiter` and `quote` are set by `option`, before the import")
                    .suggesting(&name, others.split(' ').chain(switches)));
            };
            let value = line.optional_word()?;
            if let Some(word) = &value
                && let Some(text) = word.literal()
            {
                <bool as Keyword>::parse(text, "on or off").map_err(|error| error.at(word.span))?;
            }
            ImportOption::Switch(switch, value)
        }
    })
}

pub(super) fn export(line: &mut Line<'_, '_>) -> Parse {
    let dset = line.word("a DSET")?;
    line.expect(&["as"])?;
    Ok(StatementKind::Export(Export { dset, file: line.word("a file")? }))
}

pub(super) fn preprocess(line: &mut Line<'_, '_>) -> Parse {
    let input = line.word("a file")?;
    line.expect(&["as"])?;
    Ok(StatementKind::Preprocess(Preprocess { input, output: line.word("a file")? }))
}

pub(super) fn include(line: &mut Line<'_, '_>) -> Parse {
    let file = line.word("a file")?;
    let Some(name) = file.literal() else {
        return Err(syntax_error(file.span, "the name of an included file cannot hold a variable")
            .with_help("files are included before anything runs; put each `include` in an `if`"));
    };
    let shared = line.parser.shared;
    shared.includes.update(|count| count + 1);
    if shared.includes.get() > MAX_INCLUDES {
        let message = format!("more than {MAX_INCLUDES} files are included");
        return Err(Diagnostic::error(Code::LIMIT, message).at(file.span));
    }
    let source = (shared.loader.borrow_mut())(name).map_err(|error| error.at(file.span))?;
    if shared.open_files.borrow().iter().any(|open| open == source.name()) {
        let message = format!("{} includes itself", source.name());
        return Err(Diagnostic::error(Code::new("include-cycle"), message)
            .at(file.span)
            .with_help("move the statements that both files need into a third"));
    }
    let included = Parser { source: &source, shared };
    let body = line.parser.nested(file.span, || included.file().map_err(|it| it.at(file.span)))?;
    Ok(StatementKind::Include(Include { file, body }))
}
