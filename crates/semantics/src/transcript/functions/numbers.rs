//! Functions of numbers.

use super::Parameter::{More, Optional, Required};
use super::{Call, Decimal, Error, Function, Value};

pub(super) const FUNCTIONS: &[Function] = &[
    Function {
        name: "MIN",
        parameters: &[Required("number"), Required("number"), More],
        description: "The smallest argument. Text counts as the number that it starts with, or as 0.",
        examples: &[("@MIN(4, 2.5, 9)", "2.5"), (r#"@MIN(8, "5GB")"#, "5")],
        in_cloudcheckr: true,
        run: |call| reduce(call, Ord::min),
    },
    Function {
        name: "MAX",
        parameters: &[Required("number"), Required("number"), More],
        description: "The largest argument. Text counts as the number that it starts with, or as 0.",
        examples: &[("@MAX(0, -12.40)", "0"), ("@MAX(3, 40 / 8)", "5")],
        in_cloudcheckr: true,
        run: |call| reduce(call, Ord::max),
    },
    Function {
        name: "ROUND",
        parameters: &[Required("number"), Optional("digits")],
        description: "Rounds to `digits` decimals, none by default, with a half going away from zero. \
            Our ruling: negative `digits` round to tens, hundreds and so on.",
        examples: &[
            ("@ROUND(2.675, 2)", "2.68"),
            ("@ROUND(-0.5)", "-1"),
            ("@ROUND(1250, -2)", "1300"),
        ],
        in_cloudcheckr: true,
        run: |call| Ok(call.number(0)?.round(call.optional_integer(1)?.unwrap_or(0)).into()),
    },
];

fn reduce<'a>(
    call: &mut Call<'a, '_>,
    pick: fn(Decimal, Decimal) -> Decimal,
) -> Result<Value<'a>, Error> {
    let mut best = call.number(0)?;
    for index in 1..call.arguments.len() {
        best = pick(best, call.number(index)?);
    }
    Ok(best.into())
}
