use ifwhere_semantics::transcript::Regex;
use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::ExprKind;
use jiff::civil::date;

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
    let is_date =
        |text: &str| text.len() == 8 && jiff::civil::Date::strptime("%Y%m%d", text).is_ok();
    let patterns = script.comparisons().filter_map(|(subject, _, right)| {
        let ExprKind::Regex(pattern) = &right.kind else { return None };
        let subject = script.value(subject).filter(|_| !script.settings.whole_match)?;
        (subject.is_automatic("dataDate") || subject.known().is_some_and(is_date))
            .then_some(pattern)
    });
    for pattern in patterns.take(MAX_TRIALS) {
        if let Some([late, early]) = pattern.literal().and_then(dates_matched_in_two_places) {
            let message = format!("this pattern matches {late}, but also {early}");
            findings.add(RULE.at(pattern.span, message));
        }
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
