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
    let mut writer = Writer { backtracks, wanted, opened: 0, closed: HashMap::new() };
    let pattern = writer.write(tree).text;
    Translation { pattern, backtracks, first_group: writer.closed.get(&1).copied() }
}

struct Writer {
    backtracks: bool,
    /// The groups that must capture.
    wanted: HashSet<usize>,
    /// How many capturing groups have been written.
    opened: usize,
    /// The new number of each group that may be set at this point of the pattern.
    closed: HashMap<usize, usize>,
}

struct Piece {
    text: String,
    binding: Binding,
}

/// How well a piece holds together without parentheses, which the engines allow only so many of.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Choice,
    Sequence,
    Atom,
}

impl Piece {
    fn bound_as(self, needed: Binding) -> String {
        if self.binding < needed { format!("(?:{})", self.text) } else { self.text }
    }
}

impl Writer {
    fn write(&mut self, node: &Node) -> Piece {
        let atom = |text: String| Piece { text, binding: Binding::Atom };
        match node {
            Node::Char(c) => atom(escaped(*c)),
            Node::Set(set) => {
                let range = |(first, last)| format!("{}-{}", escaped(first), escaped(last));
                let ranges: String = set.ranges().map(range).collect();
                atom(if ranges.is_empty() { r"[^\s\S]".into() } else { format!("[{ranges}]") })
            }
            Node::Start => atom(r"\A".into()),
            Node::End => atom(r"\z".into()),
            Node::WordBoundary { negated } => {
                atom(String::from(match (self.backtracks, negated) {
                    (false, false) => r"(?-u:\b)",
                    (false, true) => r"(?-u:\B)",
                    (true, false) => BOUNDARY,
                    (true, true) => NOT_BOUNDARY,
                }))
            }
            Node::Sequence(nodes) => Piece {
                text: nodes.iter().map(|n| self.write(n).bound_as(Binding::Sequence)).collect(),
                binding: Binding::Sequence,
            },
            Node::Choice(nodes) => Piece {
                text: nodes.iter().map(|n| self.write(n).text).collect::<Vec<_>>().join("|"),
                binding: Binding::Choice,
            },
            Node::Group { number, body } if self.wanted.contains(number) => {
                self.opened += 1;
                let new_number = self.opened;
                let text = format!("({})", self.write(body).text);
                self.closed.insert(*number, new_number);
                atom(text)
            }
            Node::Group { body, .. } => self.write(body),
            Node::Look { behind, negated, body } => {
                let opened_before = self.opened;
                let body = self.write(body).text;
                if *negated && self.opened > opened_before {
                    self.closed.retain(|_, new_number| *new_number <= opened_before);
                }
                let direction = if *behind { "<" } else { "" };
                atom(format!("(?{direction}{}{body})", if *negated { '!' } else { '=' }))
            }
            // A reference to a group that is not set matches the empty text.
            Node::Backreference(number) => match self.closed.get(number) {
                Some(number) => atom(format!(r"(?({number})\k<{number}>|)")),
                None => self.write(&Node::EMPTY),
            },
            Node::Repeat { body, min, max, greedy } => self.repeat(body, *min, *max, *greedy),
        }
    }

    fn repeat(&mut self, body: &Node, min: u32, max: Option<u32>, greedy: bool) -> Piece {
        // ECMAScript never takes an optional turn that matches no text.
        if max == Some(0) || !can_consume(body) {
            return if min == 0 { self.write(&Node::EMPTY) } else { self.write(body) };
        }
        let body = self.write(body);
        if body.text.is_empty() {
            return body;
        }
        let body = body.bound_as(Binding::Atom);
        let max = max.map(|max| max.to_string()).unwrap_or_default();
        let text = format!("{body}{{{min},{max}}}{}", if greedy { "" } else { "?" });
        Piece { text, binding: Binding::Sequence }
    }
}

fn can_consume(node: &Node) -> bool {
    match node {
        Node::Char(_) | Node::Set(_) | Node::Backreference(_) => true,
        Node::Look { .. } | Node::Repeat { max: Some(0), .. } => false,
        _ => node.children().iter().any(can_consume),
    }
}

fn escaped(c: char) -> String {
    if c.is_ascii_alphanumeric() { c.into() } else { format!(r"\x{{{:X}}}", u32::from(c)) }
}
