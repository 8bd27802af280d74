//! The grammar of ECMAScript patterns without flags, with the leniencies that browsers have.

use std::collections::HashMap;

use super::charset::CharSet;
use super::error::{Fault, RegexError};
use super::tree::Node;
use crate::limits::{MAX_PATTERN_BYTES, MAX_PATTERN_DEPTH, MAX_REGEX_BYTES};

/// No engine compiles a node to fewer bytes than this.
const MIN_BYTES_PER_NODE: usize = 16;

pub(super) fn parse(pattern: &str) -> Result<Node, RegexError> {
    if pattern.len() > MAX_PATTERN_BYTES {
        return Err(Fault::TooLarge.into());
    }
    // What `\2` and `\k` mean depends on groups that may come later, so a first pass finds those.
    let (_, groups) = Parser::run(pattern, Groups::default())?;
    let (tree, _) = Parser::run(pattern, groups)?;
    if tree.unrolled_size() > MAX_REGEX_BYTES / MIN_BYTES_PER_NODE {
        return Err(Fault::TooLarge.into());
    }
    Ok(tree)
}

#[derive(Default)]
pub(super) struct Groups<'p> {
    pub(super) count: usize,
    pub(super) numbers: HashMap<&'p str, usize>,
}

pub(super) struct Parser<'p> {
    pattern: &'p str,
    pub(super) rest: &'p str,
    /// The groups of the whole pattern.
    pub(super) all_groups: Groups<'p>,
    /// The groups opened so far.
    groups: Groups<'p>,
    depth: usize,
}

impl<'p> Parser<'p> {
    fn run(pattern: &'p str, all_groups: Groups<'p>) -> Result<(Node, Groups<'p>), RegexError> {
        let groups = Groups::default();
        let mut parser = Self { pattern, rest: pattern, all_groups, groups, depth: 0 };
        let tree = parser.choice()?;
        if !parser.rest.is_empty() {
            return Err(Fault::Unopened.at(parser.offset()));
        }
        Ok((tree, parser.groups))
    }

    fn choice(&mut self) -> Result<Node, RegexError> {
        let mut branches = vec![self.sequence()?];
        while self.eat("|") {
            branches.push(self.sequence()?);
        }
        Ok(if branches.len() == 1 { branches.remove(0) } else { Node::Choice(branches) })
    }

    fn sequence(&mut self) -> Result<Node, RegexError> {
        let mut terms = Vec::new();
        while let Some(first) = self.peek().filter(|c| !matches!(c, '|' | ')')) {
            terms.push(self.term(first)?);
        }
        Ok(if terms.len() == 1 { terms.remove(0) } else { Node::Sequence(terms) })
    }

    fn term(&mut self, first: char) -> Result<Node, RegexError> {
        let start = self.offset();
        if self.counts()?.is_some() {
            let fault = if first == '*' { Fault::BareStar } else { Fault::NothingToRepeat(first) };
            return Err(fault.at(start));
        }
        let is_assertion =
            ["^", "$", r"\b", r"\B", "(?<=", "(?<!"].iter().any(|a| self.rest.starts_with(a));
        self.next();
        let atom = match first {
            '^' => Node::Start,
            '$' => Node::End,
            '.' => Node::Set(CharSet::dot()),
            '(' => self.group(start)?,
            '[' => Node::Set(self.class(start)?),
            '\\' => self.atom_escape(start)?,
            other => Node::Char(other),
        };
        if !is_assertion && let Some((min, max)) = self.counts()? {
            return Ok(Node::Repeat { body: Box::new(atom), min, max, greedy: !self.eat("?") });
        }
        Ok(atom)
    }

    /// Reads a quantifier, if one is next. A `{` that starts none is an ordinary character.
    fn counts(&mut self) -> Result<Option<(u32, Option<u32>)>, RegexError> {
        let start = self.offset();
        let counts = self.attempt(|parser| match parser.next() {
            Some('*') => Some((0, None)),
            Some('+') => Some((1, None)),
            Some('?') => Some((0, Some(1))),
            Some('{') => {
                let min = parser.integer()?;
                let max = if parser.eat(",") { parser.integer() } else { Some(min) };
                parser.eat("}").then_some((min, max))
            }
            _ => None,
        });
        match counts {
            Some((min, Some(max))) if min > max => Err(Fault::CountsOutOfOrder.at(start)),
            _ => Ok(counts),
        }
    }

    /// Reads what follows the `(` at `start`.
    fn group(&mut self, start: usize) -> Result<Node, RegexError> {
        for (opening, behind, negated) in
            [("?=", false, false), ("?!", false, true), ("?<=", true, false), ("?<!", true, true)]
        {
            if self.eat(opening) {
                let groups_before = self.groups.count;
                let body = Box::new(self.group_body(start)?);
                // ECMAScript reads a lookbehind backwards and the engine forwards, which shows
                // when it refers to its own groups.
                let own_groups = groups_before + 1..=self.groups.count;
                if behind && body.any(&mut |node| matches!(node, Node::Backreference(n) if own_groups.contains(n))) {
                    return Err(Fault::UnsupportedLookbehind.at(start));
                }
                return Ok(Node::Look { behind, negated, body });
            }
        }
        if self.eat("?:") {
            return self.group_body(start);
        }
        self.groups.count += 1;
        let number = self.groups.count;
        if self.eat("?") {
            match self.peek() {
                Some('<') => {}
                Some('i' | 'm' | 's' | 'x' | '-') => return Err(Fault::Flags.at(start)),
                _ => return Err(Fault::UnknownGroupKind.at(start)),
            }
            let name = self.group_name()?;
            if self.groups.numbers.insert(name, number).is_some() {
                return Err(Fault::RepeatedGroupName(name.into()).at(start));
            }
        }
        Ok(Node::Group { number, body: Box::new(self.group_body(start)?) })
    }

    fn group_body(&mut self, start: usize) -> Result<Node, RegexError> {
        if self.depth == MAX_PATTERN_DEPTH {
            return Err(Fault::TooDeep.at(start));
        }
        self.depth += 1;
        let body = self.choice()?;
        self.depth -= 1;
        if self.eat(")") { Ok(body) } else { Err(Fault::Unclosed('(').at(start)) }
    }

    /// Reads `<name>`.
    pub(super) fn group_name(&mut self) -> Result<&'p str, RegexError> {
        let start = self.offset();
        let opened = self.eat("<");
        let name = self.take_while(|c| c.is_alphanumeric() || matches!(c, '_' | '$'));
        let valid = opened && name.starts_with(|c: char| !c.is_numeric()) && self.eat(">");
        if valid { Ok(name) } else { Err(Fault::BadGroupName.at(start)) }
    }

    /// Reads decimal digits, if any are next. A value too large for any use saturates.
    pub(super) fn integer(&mut self) -> Option<u32> {
        let digits = self.take_while(|c| c.is_ascii_digit());
        (!digits.is_empty()).then(|| digits.parse().unwrap_or(u32::MAX))
    }

    pub(super) fn offset(&self) -> usize {
        self.pattern.len() - self.rest.len()
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    pub(super) fn next(&mut self) -> Option<char> {
        let next = self.peek()?;
        self.rest = &self.rest[next.len_utf8()..];
        Some(next)
    }

    pub(super) fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    pub(super) fn take_while(&mut self, belongs: fn(char) -> bool) -> &'p str {
        let taken;
        (taken, self.rest) =
            self.rest.split_at(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()));
        taken
    }

    /// Runs `read`, and gives back what it took if it finds nothing.
    pub(super) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let before = self.rest;
        let found = read(self);
        if found.is_none() {
            self.rest = before;
        }
        found
    }
}
