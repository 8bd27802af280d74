//! Paths that stay inside the home directory.

use std::fmt;

use ifwhere_syntax::{Code, Diagnostic};

/// A path below the home directory: names joined by `/`, with no `.` or `..` among them.
///
/// The default is the home directory itself.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct HomePath(String);

impl HomePath {
    /// Reads a path relative to the home directory. Both `/` and `\` separate names.
    ///
    /// # Errors
    /// Returns [`Code::OUTSIDE_HOME`] for an absolute path, and for one that `..` leads out of.
    pub fn new(path: &str) -> Result<Self, Diagnostic> {
        Self::default().join(path)
    }

    /// Reads a path relative to this one.
    ///
    /// # Errors
    /// As for [`HomePath::new`].
    pub fn join(&self, path: &str) -> Result<Self, Diagnostic> {
        let has_drive =
            matches!(path.as_bytes(), [letter, b':', ..] if letter.is_ascii_alphabetic());
        if has_drive || path.starts_with(['/', '\\']) {
            return Err(outside_home(path));
        }
        let mut names: Vec<&str> = self.names().collect();
        for name in path.split(['/', '\\']) {
            match name {
                "" | "." => {}
                ".." => drop(names.pop().ok_or_else(|| outside_home(path))?),
                _ => names.push(name),
            }
        }
        Ok(Self(names.join("/")))
    }

    /// The path of an entry in this directory, as [`Files::list`](super::Files::list) named it.
    pub(crate) fn child(&self, name: &str) -> Self {
        Self(self.names().chain([name]).collect::<Vec<_>>().join("/"))
    }

    /// The path as text; empty for the home directory itself.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The directory above.
    #[must_use]
    pub fn parent(&self) -> Self {
        Self(self.0.rsplit_once('/').map_or("", |(parent, _)| parent).to_owned())
    }

    /// The last name.
    pub fn file_name(&self) -> &str {
        self.names().last().unwrap_or_default()
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.split('/').filter(|name| !name.is_empty())
    }
}

impl fmt::Display for HomePath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.0.is_empty() { "." } else { &self.0 })
    }
}

/// Whether Windows takes `name` for an ordinary file of just that name.
pub(super) fn suits_windows(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_ascii_uppercase();
    let port = stem.strip_prefix("COM").or(stem.strip_prefix("LPT"));
    let is_device = ["AUX", "CON", "NUL", "PRN"].contains(&stem.as_str())
        || matches!(port.map(str::parse), Some(Ok('0'..='9' | '¹' | '²' | '³')));
    let is_reserved = |c: char| c < ' ' || r#"<>:"|?*"#.contains(c);
    !is_device && !name.contains(is_reserved) && !name.ends_with(['.', ' '])
}

pub(crate) fn outside_home(path: &str) -> Diagnostic {
    Diagnostic::error(Code::OUTSIDE_HOME, format!("`{path}` leads outside the home directory"))
        .with_help("use a path relative to the home directory, or choose another with `--home`")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn paths_are_tidied_or_refused() {
        assert_eq!(HomePath::new(r".\in\\old\..\a.csv").unwrap().as_str(), "in/a.csv");
        for path in ["../a", r"in\..\..\a", "/etc/passwd", r"\\server\share", r"C:\a", "c:a"] {
            assert_eq!(HomePath::new(path).unwrap_err().code(), Code::OUTSIDE_HOME, "{path}");
        }
    }

    #[test]
    fn devices_streams_and_trimmed_names_do_not_suit_windows() {
        for name in ["nul", "Aux.csv", "con .tar.gz", "LPT1", "12:30.csv", "a?", "a.", "a ", "\t"] {
            assert!(!suits_windows(name), "{name}");
        }
        for name in ["a b.csv", ".lock", "com.csv", "com10", "console.csv", "a.aux", "é"] {
            assert!(suits_windows(name), "{name}");
        }
    }
}
