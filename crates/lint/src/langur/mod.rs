//! The outline of a langur script.

mod conditions;
mod names;

use ifwhere_syntax::Source;

use crate::outline::Outline;

pub(crate) fn outline(source: &Source) -> Outline {
    let (script, _) = ifwhere_syntax::langur::parse(source);
    Outline { unused: names::unused(&script), ..conditions::judge(&script, source) }
}
