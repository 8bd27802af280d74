//! Writing a tree in the syntax of `regex` and `fancy-regex`.

use std::collections::{HashMap, HashSet};

use super::tree::Node;

/// `\b` and `\B` for `fancy-regex`, whose own are not ASCII.
const BOUNDARY: &str = "(?:(?<=[[:word:]])(?![[:word:]])|(?<![[:word:]])(?=[[:word:]]))";
const NOT_BOUNDARY: &str = "(?:(?<=[[:word:]])(?=[[:word:]])|(?<![[:word:]])(?![[:word:]]))";

pub(super) struct Translation {
    pub(super) pattern: String,
    /// Whether it has lookaround or backreferences, and so is meant for `fancy-regex`.
    pub(super) backtracks: bool,
    /// The number that group 1 has in `pattern`, unless it is left out or can never be set.
    pub(super) first_group: Option<usize>,
}

/// Translates `tree`. Groups capture only for a backreference, or if `keep_first_group`.
pub(super) fn translate(tree: &Node, keep_first_group: bool) -> Translation {
    let mut wanted = HashSet::from_iter(keep_first_group.then_some(1));
    let mut backtracks = false;
    tree.any(&mut |node| {
        if let Node::Backreference(number) = node {
            wanted.insert(*number);
        }
        backtracks |= matches!(node, Node::Backreference(_) | Node::Look { .. });
        false
    });
    let mut writer =
        Writer { backtracks, wanted, opened: 0, closed: HashMap::new(), certain: Vec::new() };
    let pattern = writer.write(tree).text;
    Translation { pattern, backtracks, first_group: writer.closed.get(&1).copied() }
}

struct Writer {
    backtracks: bool,
    /// The groups that must capture.
    wanted: HashSet<usize>,
    /// How many capturing groups have been written.
    opened: usize,
    /// The groups that may be set at this point of the pattern, by their original numbers.
    closed: HashMap<usize, usize>,
    /// The new numbers of those that are sure to be set, in the order in which they closed.
    certain: Vec<usize>,
}

struct Piece {
    text: String,
    binding: Binding,
    /// Whether it can match any text, and is not just assertions.
    consumes: bool,
}

/// How well a piece holds together without parentheses, which the engines allow only so many of.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Choice,
    Sequence,
    Atom,
}

impl Piece {
    const EMPTY: Self = Self { text: String::new(), binding: Binding::Sequence, consumes: false };

    fn atom(text: String) -> Self {
        Self { text, binding: Binding::Atom, consumes: true }
    }

    fn assertion(text: impl Into<String>) -> Self {
        Self { text: text.into(), binding: Binding::Atom, consumes: false }
    }

    fn join(pieces: Vec<Self>, separator: &str, binding: Binding) -> Self {
        let consumes = pieces.iter().any(|piece| piece.consumes);
        let texts: Vec<_> = pieces.into_iter().map(|piece| piece.bound_as(binding)).collect();
        Self { text: texts.join(separator), binding, consumes }
    }

    fn bound_as(self, needed: Binding) -> String {
        if self.binding < needed { format!("(?:{})", self.text) } else { self.text }
    }
}

impl Writer {
    fn write(&mut self, node: &Node) -> Piece {
        match node {
            Node::Char(c) => Piece::atom(escaped(*c)),
            Node::Set(set) => {
                let range = |(first, last)| format!("{}-{}", escaped(first), escaped(last));
                let ranges: String = set.ranges().map(range).collect();
                Piece::atom(if ranges.is_empty() {
                    r"[^\s\S]".into()
                } else {
                    format!("[{ranges}]")
                })
            }
            Node::Start => Piece::assertion(r"\A"),
            Node::End => Piece::assertion(r"\z"),
            Node::WordBoundary { negated } => Piece::assertion(match (self.backtracks, negated) {
                (false, false) => r"(?-u:\b)",
                (false, true) => r"(?-u:\B)",
                (true, false) => BOUNDARY,
                (true, true) => NOT_BOUNDARY,
            }),
            Node::Sequence(nodes) => Piece::join(
                nodes.iter().map(|node| self.write(node)).collect(),
                "",
                Binding::Sequence,
            ),
            Node::Choice(nodes) => Piece::join(
                nodes.iter().map(|node| self.write_optional(node)).collect(),
                "|",
                Binding::Choice,
            ),
            Node::Group { number, body } if self.wanted.contains(number) => {
                self.opened += 1;
                let new_number = self.opened;
                let body = self.write(body);
                self.closed.insert(*number, new_number);
                self.certain.push(new_number);
                Piece { text: format!("({})", body.text), binding: Binding::Atom, ..body }
            }
            Node::Group { body, .. } => self.write(body),
            Node::Look { behind, negated, body } => {
                let opened_before = self.opened;
                let body = self.write(body).text;
                if *negated {
                    self.unset_groups_after(opened_before);
                }
                let direction = if *behind { "<" } else { "" };
                let look = format!("(?{direction}{}{body})", if *negated { '!' } else { '=' });
                // ECMAScript never comes back to try a lookaround with other captures.
                let captures = !negated && self.opened > opened_before;
                Piece::assertion(if captures { format!("(?>{look})") } else { look })
            }
            // A reference to a group that is not set matches the empty text.
            Node::Backreference(number) => match self.closed.get(number) {
                Some(number) if self.certain.contains(number) => {
                    Piece::atom(format!(r"\k<{number}>"))
                }
                Some(number) => Piece::atom(format!(r"(?({number})\k<{number}>|)")),
                None => Piece::EMPTY,
            },
            Node::Repeat { body, min, max, greedy } => self.repeat(body, *min, *max, *greedy),
        }
    }

    /// Writes a part that a match may pass by.
    fn write_optional(&mut self, node: &Node) -> Piece {
        let certain_before = self.certain.len();
        let piece = self.write(node);
        self.certain.truncate(certain_before);
        piece
    }

    fn repeat(&mut self, body: &Node, min: u32, max: Option<u32>, greedy: bool) -> Piece {
        let opened_before = self.opened;
        let body = if min == 0 { self.write_optional(body) } else { self.write(body) };
        if body.consumes && max != Some(0) {
            let max = max.map(|max| max.to_string()).unwrap_or_default();
            let lazy = if greedy { "" } else { "?" };
            let text = format!("{}{{{min},{max}}}{lazy}", body.bound_as(Binding::Atom));
            return Piece { text, binding: Binding::Sequence, consumes: true };
        }
        // An assertion holds as well once as often, and ECMAScript skips one that is optional.
        if min > 0 {
            return body;
        }
        self.unset_groups_after(opened_before);
        self.opened = opened_before;
        Piece::EMPTY
    }

    fn unset_groups_after(&mut self, last_kept: usize) {
        if self.opened > last_kept {
            self.closed.retain(|_, number| *number <= last_kept);
            self.certain.retain(|number| *number <= last_kept);
        }
    }
}

fn escaped(c: char) -> String {
    if c.is_ascii_alphanumeric() { c.into() } else { format!(r"\x{{{:X}}}", u32::from(c)) }
}
