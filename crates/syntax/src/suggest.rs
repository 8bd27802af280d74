//! Finds the name that was probably meant.

/// Names longer than this are not compared, since the distance takes quadratic time.
const LONGEST_NAME: usize = 256;

/// The one of `known` that `name` most likely misspells, if any is close. Letter case is ignored.
///
/// ```
/// assert_eq!(ifwhere_syntax::closest("Cots", ["Rate", "Cost"]), Some("Cost"));
/// assert_eq!(ifwhere_syntax::closest("Region", ["Rate", "Cost"]), None);
/// ```
pub fn closest<S: AsRef<str>>(name: &str, known: impl IntoIterator<Item = S>) -> Option<S> {
    let wanted = name.to_lowercase();
    let length = wanted.chars().count();
    let allowed = (length + 1) / 3;
    known
        .into_iter()
        .filter(|other| length <= LONGEST_NAME && other.as_ref().len() <= LONGEST_NAME)
        .filter_map(|other| {
            let lower = other.as_ref().to_lowercase();
            let distance = strsim::osa_distance(&wanted, &lower);
            // Billing exports prefix their headings, as in `lineItem/UnblendedCost`.
            let is_part = length >= 4 && lower.contains(&wanted);
            (distance <= allowed || is_part).then_some((distance, other))
        })
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, other)| other)
}
