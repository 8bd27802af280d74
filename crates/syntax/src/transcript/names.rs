//! The names of DSETs and their columns, once any variables in them are filled in.

/// Whether `name` can name a DSET: `source.alias`, with one dot and neither half blank.
pub fn is_dset_name(name: &str) -> bool {
    name.split_once('.').is_some_and(|(source, alias)| {
        !source.is_empty() && !alias.is_empty() && !alias.contains('.')
    })
}

/// The DSET and the column of `source.alias.name`, or `None` for a name with fewer dots.
///
/// ```
/// use ifwhere_syntax::transcript::split_qualified;
///
/// assert_eq!(split_qualified("aws.usage.sku.id"), Some(("aws.usage", "sku.id")));
/// assert_eq!(split_qualified("sku.id"), None);
/// ```
pub fn split_qualified(name: &str) -> Option<(&str, &str)> {
    let (second_dot, _) = name.match_indices('.').nth(1)?;
    Some((&name[..second_dot], &name[second_dot + 1..]))
}
