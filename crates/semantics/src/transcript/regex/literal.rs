//! Patterns that amount to a few fixed texts, which need no engine.

use memchr::memmem::Finder;

use super::tree::Node;

/// With more texts than this, one pass of an engine beats a pass for each.
const MAX_LITERALS: usize = 4;

pub(super) enum Literal {
    Contains(Box<Finder<'static>>),
    StartsWith(String),
    EndsWith(String),
    Equals(String),
}

impl Literal {
    /// The tests of which one passes exactly when a search for `tree` succeeds, if there are such.
    pub(super) fn all_of(tree: &Node) -> Option<Vec<Self>> {
        let paths = extend(vec![Path::default()], tree)?;
        let literal = |path: Path| match (path.at_start, path.at_end) {
            (false, false) => Self::Contains(Box::new(Finder::new(&path.text).into_owned())),
            (true, false) => Self::StartsWith(path.text),
            (false, true) => Self::EndsWith(path.text),
            (true, true) => Self::Equals(path.text),
        };
        Some(paths.into_iter().map(literal).collect())
    }

    #[inline]
    pub(super) fn is_match(&self, text: &str) -> bool {
        match self {
            Self::Contains(finder) => finder.find(text.as_bytes()).is_some(),
            Self::StartsWith(prefix) => text.starts_with(prefix.as_str()),
            Self::EndsWith(suffix) => text.ends_with(suffix.as_str()),
            Self::Equals(whole) => text == whole,
        }
    }
}

/// One way through a pattern, as far as it has been followed.
#[derive(Clone, Default)]
struct Path {
    at_start: bool,
    text: String,
    at_end: bool,
}

/// Follows each of `paths` through `node`.
fn extend(mut paths: Vec<Path>, node: &Node) -> Option<Vec<Path>> {
    match node {
        Node::Char(c) if paths.iter().all(|path| !path.at_end) => {
            paths.iter_mut().for_each(|path| path.text.push(*c));
        }
        Node::Start if paths.iter().all(|path| path.text.is_empty()) => {
            paths.iter_mut().for_each(|path| path.at_start = true);
        }
        Node::End => paths.iter_mut().for_each(|path| path.at_end = true),
        Node::Sequence(_) | Node::Group { .. } => {
            return node.children().iter().try_fold(paths, extend);
        }
        Node::Choice(branches) => {
            return branches.iter().try_fold(Vec::new(), |mut all, branch| {
                all.extend(extend(paths.clone(), branch)?);
                (all.len() <= MAX_LITERALS).then_some(all)
            });
        }
        _ => return None,
    }
    Some(paths)
}
