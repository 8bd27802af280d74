use ifwhere_semantics::transcript::Regex;
use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{ExprKind, Piece};

use super::{Check, Rule};
use crate::findings::Findings;
use crate::limits::MAX_TRIALS;
use crate::transcript::Script;

pub(super) static RULE: Rule = Rule {
    name: "unanchored-pattern",
    severity: Severity::Hint,
    summary: "A pattern after `=~` or `!~` has no anchor, and is not padded at both ends.",
    reason: "ifwhere searches for the pattern, but the vendor's engine may require the whole \
        value to match. With `^`, `$` or `.*` at each end, both readings agree. A pattern with one \
        anchor is taken to be meant as a search.",
    advice: "start it with `^` or `.*`, and end it with `$` or `.*`",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    let patterns = script.expressions.iter().filter_map(|expr| match &expr.kind {
        ExprKind::Regex(pattern) if !script.settings.whole_match => Some(pattern),
        _ => None,
    });
    for pattern in patterns.take(MAX_TRIALS) {
        // At either end, a variable that is not known may hold an anchor, or a date that settles it.
        let spell = |piece: &Piece| match piece {
            Piece::Text(text) => text.clone(),
            _ => "(?:.*)".to_owned(),
        };
        let known = script.facts.values.get(&pattern.span).and_then(|value| value.known());
        let text = known.map_or_else(|| pattern.pieces.iter().map(spell).collect(), str::to_owned);
        let has_anchor = text.starts_with('^') || text.ends_with('$') && !text.ends_with(r"\$");
        if !has_anchor
            && Regex::new(&text).is_ok_and(|regex| !regex.is_anchored_or_padded())
            && !findings.explains(pattern.span)
        {
            findings.add(RULE.at(pattern.span, "this pattern may match just a part of the value"));
        }
    }
}
