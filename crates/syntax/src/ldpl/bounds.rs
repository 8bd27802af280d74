//! Chains and nesting, kept within the limits.

use super::fault::{Fault, Parsed};
use crate::limits::{MAX_CHAIN, MAX_NESTING};
use crate::{Code, Diagnostic};

/// One part, then any number of joiners that each have a part after them.
pub(super) fn chain<'a, Joiner, Part>(
    input: &'a str,
    joiner: impl Fn(&'a str) -> Parsed<'a, Joiner>,
    part: impl Fn(&'a str) -> Parsed<'a, Part>,
) -> Parsed<'a, (Part, Vec<(Joiner, Part)>)> {
    let (mut rest, first) = part(input)?;
    let mut others = Vec::new();
    while let Ok((after, joiner)) = joiner(rest) {
        if others.len() + 1 == MAX_CHAIN {
            return over_limit(rest, format!("this joins more than {MAX_CHAIN} operands"));
        }
        let (after, next) = part(after)?;
        others.push((joiner, next));
        rest = after;
    }
    Ok((rest, (first, others)))
}

fn over_limit<T>(at: &str, message: String) -> Parsed<'_, T> {
    let error = Diagnostic::error(Code::LIMIT, message).with_help("split it into several steps");
    Fault::special(at, error).abort()
}

/// The depth within one more parenthesis or sign.
pub(super) fn deeper(at: &str, depth: usize) -> Parsed<'_, usize> {
    if depth == MAX_NESTING {
        return over_limit(at, format!("this is nested more than {MAX_NESTING} deep"));
    }
    Ok((at, depth + 1))
}
