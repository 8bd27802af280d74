use ifwhere_runtime::transcript::for_lint::check_service_attribute;
use ifwhere_semantics::transcript::{Decimal, TimeTemplate};
use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{
    FromTo, ImportOption, Keyword, Operand, Round, StatementKind as Kind, Word, is_dset_name,
};

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::Script;
use crate::transcript::facts::Placement;

pub(super) static RULE: Rule = Rule {
    name: "invalid-argument",
    severity: Severity::Error,
    summary: "A statement is given a constant that it cannot work with.",
    reason: "The statement fails whatever the data is.",
    advice: "give a value that the statement's entry in the manual allows",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for &Placement { statement, is_strict, .. } in &script.facts.placements {
        let mut fail = |word: &Word, message: String, help: &str| {
            findings.add(RULE.failure(word.span, message, is_strict).with_help(help));
        };
        if let Some((word, message, help)) = fault(&statement.kind) {
            fail(word, message, help);
        }
        for word in numbers(&statement.kind) {
            if word.literal().is_some_and(|text| Decimal::parse(text).is_none()) {
                let message = format!("expected a number, found {}", quote(word));
                fail(word, message, "write digits, or a variable as `${name}`");
            }
        }
        for (attribute, word) in service_constants(&statement.kind) {
            if let Some(Err(error)) =
                word.literal().map(|it| check_service_attribute(attribute, it))
            {
                fail(word, error.message().to_owned(), error.help().unwrap_or(RULE.advice));
            }
        }
    }
}

/// The words that a statement reads as numbers.
fn numbers(statement: &Kind) -> Vec<&Word> {
    match statement {
        Kind::Aggregate(it) if it.daily => it.offset.iter().collect(),
        Kind::Calculate(it) => [&it.left, &it.right]
            .into_iter()
            .filter_map(|operand| match operand {
                Operand::Value(number) => Some(number),
                _ => None,
            })
            .collect(),
        Kind::Import(it) => (it.options.iter())
            .filter_map(|option| match option {
                ImportOption::Skip(rows) | ImportOption::Omit(rows) => Some(rows),
                _ => None,
            })
            .collect(),
        Kind::Round(it) => it.step.iter().collect(),
        Kind::Timestamp(it) => it.offset.iter().collect(),
        _ => Vec::new(),
    }
}

/// The parameters of a service that it checks without looking at data.
fn service_constants(statement: &Kind) -> Vec<(&'static str, &Word)> {
    match statement {
        Kind::Service(all) => all.iter().map(|it| (it.name.name(), &it.value)).collect(),
        Kind::Services(all) => {
            let constants = all.iter().filter(|it| !it.name.names_column());
            constants.map(|it| (it.name.name(), &it.value)).collect()
        }
        _ => Vec::new(),
    }
}

/// The word at fault, a message and help.
fn fault(statement: &Kind) -> Option<(&Word, String, &'static str)> {
    let (word, message, help) = match statement {
        Kind::Round(Round { step: Some(step), .. })
            if Decimal::parse(step.literal()?)? <= Decimal::default() =>
        {
            (step, "the step to round to must be above 0", "write a step such as `1` or `0.01`")
        }
        Kind::Replace(it) if it.text.literal()?.is_empty() => (
            &it.text,
            "the text to replace is blank",
            "to fill blanks, use `set` after `option overwrite = no`",
        ),
        Kind::Split(it) if it.separator.literal()?.is_empty() => {
            (&it.separator, "the separator is blank", "to cut at a position, use `@SUBSTR`")
        }
        Kind::Append(FromTo { from, to, .. }) if from.literal()? == to.literal()? => {
            (to, "a DSET cannot be appended to itself", "name another DSET")
        }
        Kind::CopyRows(name) | Kind::MoveRows(name) | Kind::RenameDset(FromTo { to: name, .. })
            if !is_dset_name(name.literal()?) =>
        {
            (name, "this cannot name a DSET", "write `source.alias`, with exactly one dot")
        }
        Kind::Timestamp(it) => {
            let error = TimeTemplate::new(it.template.literal()?).err()?;
            return Some((&it.template, error.to_string(), error.help().unwrap_or(RULE.advice)));
        }
        _ => return None,
    };
    Some((word, message.to_owned(), help))
}
