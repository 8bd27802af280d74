//! Calls that only cut a piece out of their first argument, prepared once for many texts.

use super::text::{after, before, characters};
use super::{Function, Value};

/// A call of `@SUBSTR`, `@EXTRACT_BEFORE` or `@EXTRACT_AFTER` whose other arguments are fixed.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct Cut(Kind);

#[derive(Clone, Debug)]
enum Kind {
    Characters(i64, Option<i64>),
    Before(String),
    After(String),
}

impl Cut {
    /// Prepares a call, given its arguments after the first, if it is of this kind.
    pub fn of(function: &Function, others: &[Value<'_>]) -> Option<Self> {
        let integer =
            |value: &Value<'_>| value.as_number().map(|number| number.to_i64_saturating());
        Some(Self(match (function.name, others) {
            ("SUBSTR", [start]) => Kind::Characters(integer(start)?, None),
            ("SUBSTR", [start, length]) => {
                Kind::Characters(integer(start)?, Some(integer(length)?))
            }
            ("EXTRACT_BEFORE", [marker]) => Kind::Before(marker.to_string()),
            ("EXTRACT_AFTER", [marker]) => Kind::After(marker.to_string()),
            _ => return None,
        }))
    }

    /// What the call gives for `text`.
    #[inline]
    pub fn apply<'t>(&self, text: &'t str) -> &'t str {
        &text[match &self.0 {
            Kind::Characters(start, length) => characters(text, *start, *length),
            Kind::Before(marker) => before(text, marker),
            Kind::After(marker) => after(text, marker),
        }]
    }
}
