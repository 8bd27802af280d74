//! A parsed pattern.

use std::slice;

use super::charset::CharSet;

#[derive(Clone, Debug)]
pub(super) enum Node {
    Char(char),
    Set(CharSet),
    Start,
    End,
    WordBoundary {
        negated: bool,
    },
    Sequence(Vec<Node>),
    Choice(Vec<Node>),
    /// A capturing group, numbered from 1. Other parentheses leave no node.
    Group {
        number: usize,
        body: Box<Node>,
    },
    Look {
        behind: bool,
        negated: bool,
        body: Box<Node>,
    },
    Backreference(usize),
    Repeat {
        body: Box<Node>,
        min: u32,
        max: Option<u32>,
        greedy: bool,
    },
}

/// One end of a pattern.
#[derive(Clone, Copy)]
pub(super) enum Side {
    Front,
    Back,
}

impl Node {
    pub(super) const EMPTY: Self = Self::Sequence(Vec::new());

    pub(super) fn children(&self) -> &[Self] {
        match self {
            Self::Sequence(nodes) | Self::Choice(nodes) => nodes,
            Self::Group { body, .. } | Self::Look { body, .. } | Self::Repeat { body, .. } => {
                slice::from_ref(body)
            }
            _ => &[],
        }
    }

    /// Whether `test` holds for this node or one below it.
    pub(super) fn any(&self, test: &mut impl FnMut(&Self) -> bool) -> bool {
        test(self) || self.children().iter().any(|child| child.any(test))
    }

    /// A measure of the compiled size: the nodes, with every counted repetition written out.
    pub(super) fn unrolled_size(&self) -> usize {
        let size = self.children().iter().map(Self::unrolled_size).fold(1, usize::saturating_add);
        match self {
            // In UTF-8 a set may branch many ways.
            Self::Set(_) => 16,
            Self::Repeat { min, max, .. } => size.saturating_mul(max.unwrap_or(*min).max(1) as _),
            _ => size,
        }
    }

    /// Drops what is optional at one end, such as `.*`: a search succeeds just as often without.
    ///
    /// What is in a group stays if `keep_groups`, as a backreference may depend on it.
    pub(super) fn trim(&mut self, side: Side, keep_groups: bool) {
        match self {
            Self::Repeat { min: 0, body, .. }
                if !(keep_groups && body.any(&mut |node| matches!(node, Self::Group { .. }))) =>
            {
                *self = Self::EMPTY;
            }
            Self::Group { body, .. } if !keep_groups => body.trim(side, keep_groups),
            Self::Choice(nodes) => nodes.iter_mut().for_each(|node| node.trim(side, keep_groups)),
            Self::Sequence(nodes) => {
                let stays = |node: &mut Self| {
                    node.trim(side, keep_groups);
                    !node.is_empty()
                };
                match side {
                    Side::Front => nodes.iter_mut().any(stays),
                    Side::Back => nodes.iter_mut().rev().any(stays),
                };
                nodes.retain(|node| !node.is_empty());
            }
            _ => {}
        }
    }

    fn is_empty(&self) -> bool {
        matches!(self, Self::Sequence(nodes) if nodes.is_empty())
    }

    /// Whether every way through the pattern has an anchor or `.*` at that end.
    pub(super) fn is_anchored_or_padded(&self, side: Side) -> bool {
        match (self, side) {
            (Self::Start, Side::Front) | (Self::End, Side::Back) => true,
            (Self::Repeat { body, max: None, .. }, _) => {
                matches!(&**body, Self::Set(set) if *set == CharSet::dot())
            }
            (Self::Group { body, .. }, _) => body.is_anchored_or_padded(side),
            (Self::Choice(nodes), _) => nodes.iter().all(|node| node.is_anchored_or_padded(side)),
            (Self::Sequence(nodes), _) => {
                let end = if let Side::Front = side { nodes.first() } else { nodes.last() };
                end.is_some_and(|node| node.is_anchored_or_padded(side))
            }
            _ => false,
        }
    }
}
