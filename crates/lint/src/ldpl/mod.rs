//! The outline of an LDPL program.

mod conditions;
mod names;

use ifwhere_syntax::Source;
use ifwhere_syntax::ldpl::{Program, parse, parse_included};

use crate::outline::Outline;

struct File<'a> {
    source: &'a Source,
    program: Program,
}

/// Outlines a program, which is the first of `sources`, together with those that it includes.
pub(crate) fn outline(sources: &[Source]) -> Outline {
    let mut files = vec![File { source: &sources[0], program: parse(&sources[0]).0 }];
    files.extend(
        sources[1..].iter().map(|source| File { source, program: parse_included(source).0 }),
    );
    Outline { unused: names::unused(&files), ..conditions::judge(&files) }
}
