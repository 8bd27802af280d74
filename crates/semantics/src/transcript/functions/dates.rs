//! Functions of dates.

use super::Parameter::{Optional, Required};
use super::{Function, Value};
use crate::transcript::calendar::{date_add, date_diff, datetime_add};

pub(super) const FUNCTIONS: &[Function] = &[
    Function {
        name: "DATEADD",
        parameters: &[Required("date"), Required("days")],
        description: "The `yyyyMMdd` date `days` after `date`. A day or month that is too large \
            carries over. Our ruling: a date that is not eight digits, or a result outside the \
            years 1 to 9999, is an error.",
        examples: &[("@DATEADD(20240228, 2)", "20240301"), ("@DATEADD(20251301, -1)", "20251231")],
        in_cloudcheckr: true,
        run: |call| Ok(Value::Text(date_add(&call.text(0), call.integer(1)?)?.into())),
    },
    Function {
        name: "DATEDIFF",
        parameters: &[Required("end"), Required("start")],
        description: "The days from `start` to `end`, which are dates as `@DATEADD` takes them.",
        examples: &[
            ("@DATEDIFF(20240301, 20240201)", "29"),
            ("@DATEDIFF(20250101, 20250108)", "-7"),
        ],
        in_cloudcheckr: true,
        run: |call| Ok(date_diff(&call.text(0), &call.text(1))?.into()),
    },
    Function {
        name: "DTADD",
        parameters: &[Required("datetime"), Required("count"), Optional("unit")],
        description: "Adds `count` units to `yyyyMMdd[hh[mm[ss]]]`, and gives all 14 digits. The unit \
            is `YEAR`, `MONTH`, `DAY` (the default), `HOUR`, `MINUTE` or `SECOND`, with or without an \
            `S`. Our rulings: the unit's letter case is free, there is no daylight saving, and a day \
            that the new month lacks carries over.",
        examples: &[
            ("@DTADD(20250305, -6, HOURS)", "20250304180000"),
            ("@DTADD(20250131, 1, MONTH)", "20250303000000"),
        ],
        in_cloudcheckr: true,
        run: |call| {
            let unit = call.optional_text(2).unwrap_or("DAY".into());
            Ok(Value::Text(datetime_add(&call.text(0), call.integer(1)?, &unit)?.into()))
        },
    },
];
