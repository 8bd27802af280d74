//! Paths as scripts written for Windows give them: either slash, and any letter case.

use ifwhere_semantics::transcript::Regex;
use ifwhere_syntax::Diagnostic;

use crate::host::{Entry, Files, HomePath, file_error};
use crate::transcript::problems::diagnose;

/// The file that `path` means, relative to the directory `base`.
///
/// Each name that does not exist as written is replaced by the only one that differs in letter case.
pub(crate) fn resolve(files: &dyn Files, base: &str, path: &str) -> Result<HomePath, Diagnostic> {
    let written = match below_root(files.root(), path, cfg!(windows)) {
        Some(relative) => HomePath::new(relative)?,
        None => HomePath::new(base)?.join(path)?,
    };
    let exists = |path: &HomePath| !matches!(files.entry(path), Ok(None));
    if exists(&written) {
        return Ok(written);
    }
    Ok(written.names().fold(HomePath::default(), |directory, name| {
        let exact = directory.child(name);
        if exists(&exact) {
            return exact;
        }
        let mut near = files.list(&directory).unwrap_or_default();
        near.retain(|other| other.to_lowercase() == name.to_lowercase());
        if let [only] = near.as_slice() { directory.child(only) } else { exact }
    }))
}

/// The rest of a path that starts with `root`, which is `${homeDir}`, written with either slash.
fn below_root<'p>(root: &str, path: &'p str, ignore_case: bool) -> Option<&'p str> {
    let root = root.trim_end_matches(['/', '\\']);
    let (start, rest) = path.split_at_checked(root.len())?;
    let rest = rest.strip_prefix(['/', '\\'])?.trim_start_matches(['/', '\\']);
    let [start, root] = [start, root].map(|text| text.replace('\\', "/"));
    (start == root || ignore_case && start.to_lowercase() == root.to_lowercase()).then_some(rest)
}

/// The files whose whole name matches the regex at the end of `pattern`, sorted.
pub(crate) fn matching(files: &dyn Files, pattern: &str) -> Result<Vec<HomePath>, Diagnostic> {
    let (directory, pattern) = split(files, pattern)?;
    let regex = Regex::whole(pattern).map_err(|error| {
        diagnose(error).with_help(r"a pattern is a regex: write `.*\.csv` for the glob `*.csv`")
    })?;
    let cannot_list = |error| file_error("list", &directory, &error);
    if files.entry(&directory).map_err(cannot_list)? != Some(Entry::Directory) {
        return Ok(Vec::new());
    }
    let names = files.list(&directory).map_err(cannot_list)?;
    let select = |regex: &Regex, spell: fn(&str) -> String| {
        let mut found = Vec::new();
        for name in &names {
            let path = directory.child(name);
            if regex.is_match(&spell(name)).map_err(diagnose)?
                && !matches!(files.entry(&path), Ok(Some(Entry::Directory)))
            {
                found.push(path);
            }
        }
        Ok(found)
    };
    match (select(&regex, str::to_owned)?, Regex::whole(&lower_case(pattern))) {
        (none, Ok(lower)) if none.is_empty() => select(&lower, str::to_lowercase),
        (found, _) => Ok(found),
    }
}

/// Splits a pattern into its directory, which is literal, and the regex for a name.
fn split<'p>(files: &dyn Files, pattern: &'p str) -> Result<(HomePath, &'p str), Diagnostic> {
    let in_class = |at: usize| pattern[..at].rfind('[') > pattern[..at].rfind(']');
    let start = pattern.rmatch_indices('/').map(|(at, _)| at).find(|&at| !in_class(at));
    let start = start.map_or(0, |at| at + 1);
    // A backslash either ends a directory or starts an escape; only the disk can tell which.
    // Those of `usage\.csv` and the second of `in\\d+` are escapes whatever the disk says.
    let is_escape = |at: usize| {
        let after_dot = pattern[at + 1..].strip_prefix('.').unwrap_or_default();
        after_dot.starts_with(char::is_alphanumeric) || pattern[..at].ends_with('\\')
    };
    for (at, _) in pattern.rmatch_indices('\\').filter(|&(at, _)| at > start && !is_escape(at)) {
        if let Ok(directory) = resolve(files, "", &pattern[..=at])
            && matches!(files.entry(&directory), Ok(Some(Entry::Directory)))
        {
            return Ok((directory, &pattern[at + 1..]));
        }
    }
    Ok((resolve(files, "", &pattern[..start])?, &pattern[start..]))
}

/// A regex with its letters in lower case, except in escapes such as `\D`.
fn lower_case(pattern: &str) -> String {
    let mut lower = String::new();
    let mut characters = pattern.chars();
    while let Some(c) = characters.next() {
        lower.extend(c.to_lowercase());
        lower.extend((c == '\\').then(|| characters.next()).flatten());
    }
    lower
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_home_is_known_however_it_is_spelt() {
        let home = r"C:\Exivity\home\";
        for path in [r"C:\Exivity\home\a.csv", "C:/Exivity/home//a.csv", r"c:\EXIVITY/home\a.csv"] {
            assert_eq!(below_root(home, path, true), Some("a.csv"), "{path}");
        }
        for path in [r"C:\Exivity\home2\a.csv", r"D:\Exivity\home\a.csv", "a.csv"] {
            assert_eq!(below_root(home, path, true), None, "{path}");
        }
        assert_eq!(below_root("/srv/home", "/srv/Home/a.csv", false), None);
    }
}
