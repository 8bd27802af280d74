//! `aggregate`, whose settings and columns are told apart by what follows them.

use super::line::Line;
use super::statement::Parse;
use crate::Diagnostic;
use crate::transcript::{Aggregate, Aggregation, Keyword, StatementKind, Word, is_dset_name};

pub(super) fn aggregate(line: &mut Line<'_, '_>) -> Parse {
    let words = line.words("a column", None)?;
    let mut aggregate = Aggregate {
        dset: None,
        counter: None,
        daily: false,
        offset: None,
        nudge: false,
        default_function: Aggregation::First,
        columns: Vec::new(),
    };
    let mut words = words.iter();
    while let Some(word) = words.next() {
        let rest = words.as_slice();
        let function_follows = rest.first().is_some_and(|next| function(next).is_ok());
        // A column may be called `daily` or `sku.id`: it is one if pairs follow from here on.
        let starts_pairs = function_follows && rest.len() % 2 == 1;
        let is_dset = !starts_pairs && word.literal().map_or(!function_follows, is_dset_name);
        let mut take = |what: String| words.next().ok_or_else(|| line.expected(&what));
        let value = format!("a value after `{word}`");
        match word.bare().unwrap_or_default().to_ascii_lowercase().as_str() {
            "default_function" => aggregate.default_function = function(take(value)?)?,
            "counter_column" if !starts_pairs => aggregate.counter = Some(take(value)?.clone()),
            "offset" if !starts_pairs => aggregate.offset = Some(take(value)?.clone()),
            "daily" if !starts_pairs => aggregate.daily = true,
            "nudge" if !starts_pairs => aggregate.nudge = true,
            "notime" if !starts_pairs => {}
            _ if is_dset && aggregate.dset.is_none() && aggregate.columns.is_empty() => {
                aggregate.dset = Some(word.clone());
            }
            _ => {
                let name = take(format!("a function for `{word}`, such as `sum`"))?;
                aggregate.columns.push((word.clone(), function(name)?));
            }
        }
    }
    Ok(StatementKind::Aggregate(aggregate))
}

fn function(word: &Word) -> Result<Aggregation, Diagnostic> {
    Aggregation::parse(&word.to_string(), "a function of `aggregate`")
        .map_err(|error| error.at(word.span))
}
