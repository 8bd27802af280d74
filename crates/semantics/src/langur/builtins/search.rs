//! Built-ins that look for a regex or a string in the printed form of their subject.

use std::ops::Range;

use super::Call;
use crate::langur::text::check_length;
use crate::langur::{Fault, List, Text, Value};

impl<'a> Call<'a> {
    fn regex(&self) -> Result<&'a regex::Regex, Fault> {
        match self.value(1) {
            Value::Regex(regex) => Ok(regex.engine()),
            _ => Err(self.needs(1, "a regex")),
        }
    }

    /// Where the regex or string that is the second parameter occurs in `subject`.
    fn occurrences<'s>(
        &self,
        subject: &'s str,
    ) -> Result<Box<dyn Iterator<Item = Range<usize>> + 's>, Fault>
    where
        'a: 's,
    {
        if let Ok(regex) = self.regex() {
            return Ok(Box::new(regex.find_iter(subject).map(|found| found.range())));
        }
        let wanted = self.text(1).map_err(|_| self.needs(1, "a regex or a string"))?;
        Ok(Box::new(subject.match_indices(wanted).map(|(at, found)| at..at + found.len())))
    }
}

pub(super) fn matching(call: &mut Call<'_>) -> Result<Value, Fault> {
    let subject = call.value(0).printed()?;
    match call.regex() {
        Ok(regex) => Ok(regex.is_match(&subject).into()),
        Err(_) => Ok(call.occurrences(&subject)?.next().is_some().into()),
    }
}

pub(super) fn first_match(call: &mut Call<'_>) -> Result<Value, Fault> {
    let subject = call.value(0).printed()?;
    call.regex()?.find(&subject).map_or(Ok(Value::Null), |found| Value::text(found.as_str()))
}

pub(super) fn matches(call: &mut Call<'_>) -> Result<Value, Fault> {
    let subject = call.value(0).printed()?;
    Value::list(call.regex()?.find_iter(&subject).map(|found| Value::text(found.as_str())))
}

pub(super) fn submatch(call: &mut Call<'_>) -> Result<Value, Fault> {
    let subject = call.value(0).printed()?;
    let found = call.regex()?.captures(&subject);
    let groups = found.iter().flat_map(|groups| groups.iter().skip(1));
    Value::list(groups.map(|group| Value::text(group.map_or("", |group| group.as_str()))))
}

pub(super) fn replace(call: &mut Call<'_>) -> Result<Value, Fault> {
    if matches!(call.value(2), Value::Closure(_) | Value::Builtin(_) | Value::List(_)) {
        return Err(Fault::unsupported("functions and lists as the replacement"));
    }
    let subject = call.value(0).printed()?;
    let template = call.text(2)?;
    let references = template.matches('$').count();
    let mut result = Text::default();
    let mut done = 0;
    let mut substitute = |found: Range<usize>, with: &str| {
        result.push(&subject[std::mem::replace(&mut done, found.end)..found.start])?;
        result.push(with)
    };
    match call.regex() {
        Ok(regex) if references > 0 => {
            for groups in regex.captures_iter(&subject) {
                let found = groups.get_match().range();
                check_length(found.len().saturating_mul(references))?;
                let mut expanded = String::new();
                groups.expand(template, &mut expanded);
                substitute(found, &expanded)?;
            }
        }
        _ => call.occurrences(&subject)?.try_for_each(|found| substitute(found, template))?,
    }
    result.push(&subject[done..])?;
    Ok(Value::Text(result))
}

/// An empty delimiter splits between characters, and makes no empty piece at either end.
pub(super) fn split(call: &mut Call<'_>) -> Result<Value, Fault> {
    if matches!(call.value(1), Value::Number(_)) {
        return Err(Fault::unsupported("splits into pieces of one length"));
    }
    let subject = call.value(0).printed()?;
    let mut pieces = List::default();
    let mut last = None;
    for found in call.occurrences(&subject)? {
        if found.end > 0 {
            let start = last.map_or(0, |last: Range<usize>| last.end);
            pieces.push(Value::text(&subject[start..found.start])?)?;
        }
        last = Some(found);
    }
    if last.as_ref().is_none_or(|last| last.start < subject.len()) {
        pieces.push(Value::text(&subject[last.map_or(0, |last| last.end)..])?)?;
    }
    Ok(Value::List(pieces))
}
