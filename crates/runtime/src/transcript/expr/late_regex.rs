//! A regex whose pattern holds a variable that comes with each evaluation.

use std::sync::{PoisonError, RwLock};

use foldhash::HashMap;
use ifwhere_semantics::transcript::{Regex, RegexError};

use super::Node;

pub(super) type Build = fn(&str) -> Result<Regex, RegexError>;

#[derive(Debug)]
pub(crate) struct LateRegex {
    pattern: Node,
    build: Build,
    built: RwLock<HashMap<String, Regex>>,
}

impl LateRegex {
    /// Enough for a pattern that changes by the day, and little memory if it changes by the row.
    const KEPT: usize = 64;

    pub(super) fn new(pattern: Node, build: Build) -> Self {
        Self { pattern, build, built: RwLock::default() }
    }

    pub(super) fn pattern(&self) -> &Node {
        &self.pattern
    }

    pub(super) fn is_match(&self, pattern: &str, text: &str) -> Result<bool, RegexError> {
        if let Some(regex) = self.built.read().unwrap_or_else(PoisonError::into_inner).get(pattern)
        {
            return regex.is_match(text);
        }
        let regex = (self.build)(pattern)?;
        let matched = regex.is_match(text);
        let mut built = self.built.write().unwrap_or_else(PoisonError::into_inner);
        if built.len() == Self::KEPT {
            built.clear();
        }
        built.insert(pattern.to_owned(), regex);
        matched
    }
}
