//! The one list of built-ins, from which calls are both checked and run.

use bigdecimal::RoundingMode;

use super::Order::{AsListed, SubjectSecond, Variadic};
use super::{Builtin, Order, Run, lists, scalars, search};
use crate::langur::Value;

type Names = &'static [&'static str];

/// A built-in of one argument.
const fn unary(names: Names, run: Run) -> Builtin {
    with(names, &["value"], 1, AsListed, run)
}

const fn with(names: Names, parameters: Names, required: usize, order: Order, run: Run) -> Builtin {
    Builtin { names, parameters, required, order, lacking: &[], run }
}

impl Builtin {
    const fn lacking(self, lacking: Names) -> Self {
        Self { lacking, ..self }
    }
}

const TEXT_BY: Names = &["text", "by"];
const LIST_BY: Names = &["list", "by"];

#[rustfmt::skip]
pub(super) static BUILTINS: &[Builtin] = &[
    with(&["write"], &[], 0, Variadic, |call| scalars::write(call, "")),
    with(&["writeln"], &[], 0, Variadic, |call| scalars::write(call, "\n")),
    with(&["read"], &["prompt"], 0, AsListed, scalars::read)
        .lacking(&["validation", "errmsg", "maxattempts", "alt"]),

    with(&["matching"], TEXT_BY, 2, SubjectSecond, search::matching),
    with(&["match"], TEXT_BY, 2, SubjectSecond, search::first_match).lacking(&["alt"]),
    with(&["matches"], TEXT_BY, 2, SubjectSecond, search::matches).lacking(&["max"]),
    with(&["submatch"], TEXT_BY, 2, SubjectSecond, search::submatch),
    with(&["replace"], &["text", "by", "with"], 2, AsListed, search::replace)
        .lacking(&["max", "interp"]),
    with(&["split"], &["text", "delim"], 1, SubjectSecond, search::split).lacking(&["max"]),
    with(&["join"], &["list", "delim"], 1, SubjectSecond, lists::join),

    unary(&["len"], lists::len),
    unary(&["keys"], lists::keys),
    with(&["map"], LIST_BY, 2, SubjectSecond, lists::map).lacking(&["lists"]),
    with(&["fold"], LIST_BY, 2, SubjectSecond, lists::fold).lacking(&["init"]),
    with(&["filter", "where"], LIST_BY, 1, SubjectSecond, lists::filter),
    with(&["count"], LIST_BY, 1, SubjectSecond, lists::count),
    with(&["any"], LIST_BY, 1, SubjectSecond, |call| lists::find(call, true)),
    with(&["all"], LIST_BY, 1, SubjectSecond, |call| lists::find(call, false)),
    unary(&["sort"], lists::sort).lacking(&["by"]),
    unary(&["reverse"], lists::reverse),
    unary(&["series"], lists::series).lacking(&["inc", "asconly"]),
    unary(&["min"], |call| lists::extreme(call, std::cmp::Ordering::Less)),
    unary(&["max"], |call| lists::extreme(call, std::cmp::Ordering::Greater)),

    unary(&["abs"], |call| call.number(0)?.abs().map(Value::Number)),
    unary(&["floor"], |call| call.number(0)?.rounded(0, RoundingMode::Floor).map(Value::Number)),
    unary(&["ceiling"], |call| call.number(0)?.rounded(0, RoundingMode::Ceiling).map(Value::Number)),
    with(&["round"], &["number", "places"], 1, AsListed, scalars::round).lacking(&["zeroes", "mode"]),

    unary(&["ucase"], |call| scalars::change_case(call, char::to_uppercase)),
    unary(&["lcase"], |call| scalars::change_case(call, char::to_lowercase)),
    unary(&["trim"], |call| Value::text(call.text(0)?.trim())),

    unary(&["string", "toString"], |call| Value::text(&call.value(0).printed()?)).lacking(&["fmt"]),
    unary(&["number", "toNumber"], scalars::number).lacking(&["fmt"]),
    unary(&["bool"], |call| call.value(0).is_truthy(call.environment.era()).map(Value::Bool)),
    unary(&["toBool"], |call| Ok(scalars::to_bool(call.value(0)).unwrap_or(false).into())),
    unary(&["toBoolOrNull"], |call| Ok(scalars::to_bool(call.value(0)).map_or(Value::Null, Value::Bool))),
];
