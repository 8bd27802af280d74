use ifwhere_semantics::transcript::Regex;
use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{Expr, ExprKind};
use jiff::civil::{Date, date};

use super::{Check, Rule};
use crate::findings::Findings;
use crate::limits::MAX_TRIALS;
use crate::transcript::Script;

pub(super) static RULE: Rule = Rule {
    name: "ambiguous-date-pattern",
    severity: Severity::Warning,
    summary: "A pattern can match a `yyyyMMdd` date in more than one place.",
    reason: "`=~` searches. `/[0-9]{4}01/` looks like the first of a month, but also matches \
        all of January.",
    advice: "anchor it with `^` or `$`, as in `/01$/`, or test `${dataDay}` or `${dataMonth}`",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    let patterns = script.comparisons().filter_map(|(subject, _, right)| {
        let ExprKind::Regex(pattern) = &right.kind else { return None };
        (!script.settings.whole_match && is_date(script, subject)).then_some(pattern)
    });
    for pattern in patterns.take(MAX_TRIALS) {
        if let Some([late, early]) = pattern.literal().and_then(dates_matched_in_two_places) {
            let message = format!("this pattern matches {late}, but also {early}");
            findings.add(RULE.at(pattern.span, message));
        }
    }
}

/// Judges by the value where that is known, and else by the name.
fn is_date(script: &Script<'_>, expr: &Expr) -> bool {
    let is_called_date = |name: &str| {
        let name = name.to_ascii_lowercase();
        name.ends_with("date") && !name.ends_with("update")
    };
    let value = script.value(expr);
    if let Some(text) = value.as_ref().and_then(|it| it.known()) {
        return text.len() == 8 && Date::strptime("%Y%m%d", text).is_ok();
    }
    match &expr.ungrouped().kind {
        ExprKind::Call(name, arguments) => {
            name.text == "DATEADD" || name.text == "CURDATE" && arguments.is_empty()
        }
        ExprKind::Column(name) => name.literal().is_some_and(is_called_date),
        ExprKind::Literal(word) => {
            value.is_some_and(|it| it.is_automatic("dataDate"))
                || word.pieces.len() == 1 && word.variables().any(|it| is_called_date(&it.text))
        }
        _ => false,
    }
}

/// A date that matches at the last offset at which any does, and one that matches only earlier.
fn dates_matched_in_two_places(pattern: &str) -> Option<[String; 2]> {
    let pattern = pattern.strip_prefix(".*").unwrap_or(pattern);
    // Of several alternatives, each may have its own place.
    let anywhere =
        Regex::new(pattern).ok().filter(|_| !pattern.contains('|') && pattern.len() < 100)?;
    let days = std::iter::successors(Some(date(2025, 1, 15)), |day| day.tomorrow().ok()).take(365);
    let matches = |regex: &Regex, day: &String| regex.is_match(day).unwrap_or(false);
    let days = days.map(|day| day.strftime("%Y%m%d").to_string());
    let days: Vec<_> = days.filter(|day| matches(&anywhere, day)).collect();
    let at =
        (0..8).rev().filter_map(|offset| Regex::new(&format!("^.{{{offset}}}(?:{pattern})")).ok());
    let at: Vec<_> = at.filter(|regex| days.iter().any(|day| matches(regex, day))).collect();
    if at.iter().any(|regex| days.iter().all(|day| matches(regex, day))) {
        return None;
    }
    let last = at.first()?;
    let find = |wanted| days.iter().find(|day| matches(last, day) == wanted);
    Some([find(true)?.clone(), find(false)?.clone()])
}
