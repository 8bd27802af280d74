//! `service` and `services`.

use super::line::Line;
use super::statement::Parse;
use super::syntax_error;
use crate::Diagnostic;
use crate::transcript::{Keyword, Parameter, ServiceParameter, ServicesParameter, StatementKind};

pub(super) fn service(line: &mut Line<'_, '_>) -> Parse {
    let required = [ServiceParameter::Key, ServiceParameter::UsageCol];
    parameters(line, "a parameter of `service`", &required).map(StatementKind::Service)
}

pub(super) fn services(line: &mut Line<'_, '_>) -> Parse {
    use ServicesParameter::{CogsCol, RateCol, SetCogsUsing, SetRateUsing, UsagesCol};
    let all = parameters(line, "a parameter of `services`", &[UsagesCol])?;
    let find = |name| all.iter().find(|parameter| parameter.name == name);
    for (copied, read_later) in [(SetRateUsing, RateCol), (SetCogsUsing, CogsCol)] {
        if let (Some(first), Some(second)) = (find(copied), find(read_later)) {
            let message =
                format!("`{}` and `{}` set the same rate", copied.name(), read_later.name());
            return Err(syntax_error(second.value.span, message)
                .with_related(first.value.span, "also set here")
                .with_help("keep one of them"));
        }
    }
    Ok(StatementKind::Services(all))
}

fn parameters<Name: Keyword>(
    line: &mut Line<'_, '_>,
    what: &str,
    required: &[Name],
) -> Result<Vec<Parameter<Name>>, Diagnostic> {
    let opening = line.parser.source.span_of(line.peek());
    let mut seen = Vec::new();
    let all = line.block(&mut |line| {
        let (start, text) = (line.ahead(), line.identifier());
        if text.is_empty() {
            return Err(line.expected(what));
        }
        let name = Name::parse(text, what).map_err(|error| error.at(line.since(start)))?;
        if seen.contains(&name) {
            let message = format!("`{}` is given twice", name.name());
            return Err(syntax_error(line.since(start), message).with_help("keep one of them"));
        }
        seen.push(name);
        line.eat_prefix("=");
        Ok(Some(Parameter { name, value: line.word("a value")? }))
    })?;
    match required.iter().find(|name| !seen.contains(name)) {
        Some(missing) => Err(syntax_error(opening, format!("`{}` is missing", missing.name()))
            .with_help(format!("add a line `{} = ...` to this block", missing.name()))),
        None => Ok(all),
    }
}
