//! Wildcards in paths, which the shells of Windows leave to the program.

use std::path::{Path, PathBuf};

use glob::MatchOptions;

/// The paths, with each `*` and `?` expanded as a Unix shell would. A path that exists as written,
/// or that matches nothing, stays as it is.
pub(crate) fn expand(paths: &[PathBuf]) -> Vec<PathBuf> {
    paths.iter().flat_map(|path| matches(path).unwrap_or_else(|| vec![path.clone()])).collect()
}

fn matches(path: &Path) -> Option<Vec<PathBuf>> {
    let pattern = path.to_str().filter(|text| text.contains(['*', '?']) && !path.exists())?;
    let options = MatchOptions {
        case_sensitive: !cfg!(windows),
        require_literal_separator: true,
        require_literal_leading_dot: true,
    };
    // A bracket is an ordinary character to a Windows user.
    let found = glob::glob_with(&pattern.replace('[', "[[]"), options).ok()?;
    // A folder that cannot be read is kept, so that the command reports it.
    let found: Vec<_> =
        found.map(|found| found.unwrap_or_else(|error| error.path().to_owned())).collect();
    (!found.is_empty()).then_some(found)
}
