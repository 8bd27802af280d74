//! ECMAScript regular expressions.
//!
//! A pattern is parsed into a tree. The tree becomes a few fixed texts to look for if it can, and
//! is otherwise translated for `regex`, or for `fancy-regex` if it needs backtracking.

mod charset;
mod engine;
mod error;
mod escape;
mod literal;
mod parse;
#[cfg(test)]
mod tests;
mod translate;
mod tree;

use std::fmt;
use std::sync::{Arc, OnceLock};

use engine::Engine;
pub use error::RegexError;
use literal::Literal;
use tree::{Node, Side};

/// A compiled ECMAScript regular expression without flags. Clones share it.
///
/// It works on Unicode characters. `\d`, `\w` and `\b` are ASCII, `.` stops at line ends, and a
/// class may hold POSIX names, as in `[[:digit:]]`. Matching takes time in proportion to the
/// text, unless the pattern has lookaround or backreferences; then it has a step limit.
///
/// It departs from ECMAScript only in what repeated groups capture: a group keeps its text from an
/// earlier turn that a later one passes by, as in `(?:(a)|b)+`; a repetition may end on a turn that
/// matches no text, as in `(a*?)+`; and a group repeated in a lookbehind keeps its rightmost text.
///
/// ```
/// use ifwhere_semantics::transcript::Regex;
///
/// let regex = Regex::new(r"BoxUsage:(\w+)")?;
/// assert!(regex.is_match("EU-BoxUsage:m5.large")?);
/// assert_eq!(regex.extract("EU-BoxUsage:m5.large")?, Some("m5"));
/// # Ok::<(), ifwhere_semantics::transcript::RegexError>(())
/// ```
#[derive(Clone)]
pub struct Regex(Arc<Compiled>);

struct Compiled {
    pattern: String,
    tree: Node,
    whole: bool,
    has_group: bool,
    test: Test,
    /// Built on first use, since most patterns are only ever tested.
    extractor: OnceLock<Result<Engine, RegexError>>,
}

/// How to tell whether a text matches.
enum Test {
    AnyOf(Vec<Literal>),
    Engine(Engine),
}

impl Regex {
    /// Compiles a pattern that may match anywhere in a text.
    ///
    /// # Errors
    /// Fails if the pattern is malformed, not supported or past a limit.
    pub fn new(pattern: &str) -> Result<Self, RegexError> {
        Self::compile(pattern, false, Test::quickest)
    }

    /// Compiles a pattern that must match the whole of a text.
    ///
    /// # Errors
    /// As for [`Regex::new`].
    pub fn whole(pattern: &str) -> Result<Self, RegexError> {
        Self::compile(pattern, true, Test::quickest)
    }

    /// Like [`Regex::new`], or [`Regex::whole`] if `whole`, but takes no shortcut. The answers are
    /// the same: it is there to test the shortcuts against.
    ///
    /// # Errors
    /// As for [`Regex::new`].
    pub fn plain(pattern: &str, whole: bool) -> Result<Self, RegexError> {
        Self::compile(pattern, whole, |tree| Engine::new(&tree, false).map(Test::Engine))
    }

    fn compile(
        pattern: &str,
        whole: bool,
        build_test: fn(Node) -> Result<Test, RegexError>,
    ) -> Result<Self, RegexError> {
        let tree = parse::parse(pattern)?;
        Ok(Self(Arc::new(Compiled {
            pattern: pattern.into(),
            test: build_test(to_search(&tree, whole))?,
            has_group: tree.any(&mut |node| matches!(node, Node::Group { .. })),
            extractor: OnceLock::new(),
            tree,
            whole,
        })))
    }

    /// Whether `text` matches.
    ///
    /// # Errors
    /// Fails if a pattern with lookaround or backreferences reaches its step limit.
    #[inline]
    pub fn is_match(&self, text: &str) -> Result<bool, RegexError> {
        match &self.0.test {
            Test::AnyOf(literals) => Ok(literals.iter().any(|literal| literal.is_match(text))),
            Test::Engine(engine) => engine.is_match(text),
        }
    }

    /// Group 1 of the first match, or all of that match if the pattern has no group.
    ///
    /// A group that took no part in the match is empty. Without a match the result is `None`.
    ///
    /// # Errors
    /// As for [`Regex::is_match`]. The first call compiles the pattern in full, so it can also
    /// find a fault in a part that testing could leave out.
    pub fn extract<'t>(&self, text: &'t str) -> Result<Option<&'t str>, RegexError> {
        let Compiled { tree, whole, has_group, extractor, .. } = &*self.0;
        let engine = extractor.get_or_init(|| Engine::new(&to_search(tree, *whole), true));
        let engine = engine.as_ref().map_err(Clone::clone)?;
        if *has_group { engine.first_group(text) } else { engine.find(text) }
    }

    /// Whether each end of the pattern is an anchor (`^`, `$`) or padding (`.*`, `.+`), so that
    /// on one line it makes no difference whether it is searched for or must match the whole.
    #[doc(hidden)]
    pub fn is_anchored_or_padded(&self) -> bool {
        [Side::Front, Side::Back].into_iter().all(|side| self.0.tree.is_anchored_or_padded(side))
    }

    /// The pattern as it was written.
    pub fn as_str(&self) -> &str {
        &self.0.pattern
    }

    /// Whether the pattern has a capture group.
    pub fn has_group(&self) -> bool {
        self.0.has_group
    }
}

impl Test {
    fn quickest(mut tree: Node) -> Result<Self, RegexError> {
        let keep_groups = tree.any(&mut |node| matches!(node, Node::Backreference(_)));
        tree.trim(Side::Front, keep_groups);
        tree.trim(Side::Back, keep_groups);
        match Literal::all_of(&tree) {
            Some(literals) => Ok(Self::AnyOf(literals)),
            None => Engine::new(&tree, false).map(Self::Engine),
        }
    }
}

/// What to search for: `tree` itself, or `tree` between anchors.
fn to_search(tree: &Node, whole: bool) -> Node {
    if whole { Node::Sequence(vec![Node::Start, tree.clone(), Node::End]) } else { tree.clone() }
}

impl fmt::Debug for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Compiled { pattern, whole, .. } = &*self.0;
        f.debug_struct("Regex").field("pattern", pattern).field("whole", whole).finish()
    }
}
