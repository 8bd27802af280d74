//! The general matchers.

use std::borrow::Cow;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use fancy_regex::{CompileError, Error};

use super::error::{Fault, RegexError};
use super::translate::translate;
use super::tree::Node;
use crate::limits::{MAX_BACKTRACK_BYTES, MAX_BACKTRACKS, MAX_PATTERN_BYTES, MAX_REGEX_BYTES};

/// How many threads get a matcher to themselves.
const COPIES: usize = 64;

pub(super) struct Engine {
    matcher: Matcher,
    /// A matcher lends its scratch space to the first thread at no cost, and to all others
    /// through a lock. A clone shares the compiled program but has scratch space of its own.
    copies: Box<[OnceLock<Box<Matcher>>; COPIES]>,
    first_group: Option<usize>,
    /// `regex` lets `\B` hold inside a character, and its `is_match` can then miss a real match.
    needs_find: bool,
}

#[derive(Clone)]
enum Matcher {
    Linear(regex::Regex),
    Backtracking(fancy_regex::Regex),
}

impl Engine {
    pub(super) fn new(tree: &Node, keep_first_group: bool) -> Result<Self, RegexError> {
        let translation = translate(tree, keep_first_group);
        let matcher = if translation.backtracks {
            Matcher::Backtracking(build_backtracking(&translation.pattern, MAX_BACKTRACKS)?)
        } else {
            let built =
                regex::RegexBuilder::new(&translation.pattern).size_limit(MAX_REGEX_BYTES).build();
            Matcher::Linear(built.map_err(|error| match error {
                regex::Error::CompiledTooBig(_) => Fault::TooLarge,
                other => Fault::Unsupported(other.to_string()),
            })?)
        };
        let copies = Box::new([const { OnceLock::new() }; COPIES]);
        let needs_find = tree.any(&mut |node| matches!(node, Node::WordBoundary { negated: true }));
        Ok(Self { matcher, copies, needs_find, first_group: translation.first_group })
    }

    pub(super) fn is_match(&self, text: &str) -> Result<bool, RegexError> {
        match self.own_matcher() {
            Matcher::Linear(regex) if self.needs_find => Ok(regex.find(text).is_some()),
            Matcher::Linear(regex) => Ok(regex.is_match(text)),
            Matcher::Backtracking(regex) => {
                limited_for(text, regex)?.is_match(text).map_err(backtracking_fault)
            }
        }
    }

    /// The first match.
    pub(super) fn find<'t>(&self, text: &'t str) -> Result<Option<&'t str>, RegexError> {
        Ok(match self.own_matcher() {
            Matcher::Linear(regex) => regex.find(text).map(|found| found.as_str()),
            Matcher::Backtracking(regex) => limited_for(text, regex)?
                .find(text)
                .map_err(backtracking_fault)?
                .map(|found| found.as_str()),
        })
    }

    /// Group 1 of the first match, empty if it is not set.
    pub(super) fn first_group<'t>(&self, text: &'t str) -> Result<Option<&'t str>, RegexError> {
        let Some(group) = self.first_group else { return Ok(self.is_match(text)?.then_some("")) };
        Ok(match self.own_matcher() {
            Matcher::Linear(regex) => {
                regex.captures(text).map(|found| found.get(group).map_or("", |g| g.as_str()))
            }
            Matcher::Backtracking(regex) => limited_for(text, regex)?
                .captures(text)
                .map_err(backtracking_fault)?
                .map(|found| found.get(group).map_or("", |g| g.as_str())),
        })
    }

    fn own_matcher(&self) -> &Matcher {
        static THREADS_SEEN: AtomicUsize = AtomicUsize::new(0);
        thread_local! {
            static THREAD_NUMBER: usize = THREADS_SEEN.fetch_add(1, Ordering::Relaxed);
        }
        let copy = &self.copies[THREAD_NUMBER.with(|number| number % COPIES)];
        copy.get_or_init(|| Box::new(self.matcher.clone()))
    }
}

fn build_backtracking(pattern: &str, backtracks: usize) -> Result<fancy_regex::Regex, RegexError> {
    // Its own size limit holds for each part between assertions, not for their sum.
    if pattern.len() > MAX_PATTERN_BYTES {
        return Err(Fault::TooLarge.into());
    }
    fancy_regex::RegexBuilder::new(pattern)
        .backtrack_limit(backtracks)
        .delegate_size_limit(MAX_REGEX_BYTES)
        .build()
        .map_err(backtracking_fault)
}

/// Each backtrack may scan all of the text again, so a long text is allowed fewer of them.
fn limited_for<'r>(
    text: &str,
    regex: &'r fancy_regex::Regex,
) -> Result<Cow<'r, fancy_regex::Regex>, RegexError> {
    let length = text.len() as u64;
    if length <= MAX_BACKTRACK_BYTES / MAX_BACKTRACKS as u64 {
        return Ok(Cow::Borrowed(regex));
    }
    build_backtracking(regex.as_str(), (MAX_BACKTRACK_BYTES / length) as usize).map(Cow::Owned)
}

fn backtracking_fault(error: Error) -> RegexError {
    let fault = match &error {
        Error::RuntimeError(_) => Fault::TooManySteps,
        Error::ParseError(_, fancy_regex::ParseError::RecursionExceeded) => Fault::TooDeep,
        Error::CompileError(cause) => match &**cause {
            CompileError::LookBehindNotConst | CompileError::FeatureNotYetSupported(_) => {
                Fault::UnsupportedLookbehind
            }
            CompileError::InnerError(_)
            | CompileError::DfaBuildError(..)
            | CompileError::PatternTooComplex => Fault::TooLarge,
            _ => Fault::Unsupported(error.to_string()),
        },
        _ => Fault::Unsupported(error.to_string()),
    };
    fault.into()
}
