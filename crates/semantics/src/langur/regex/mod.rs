//! Regexes with RE2's syntax. Matching takes time in proportion to the text.

mod translate;

use std::sync::Arc;

use super::memory::Charge;
use super::{Fault, FaultKind, Value};
use crate::limits::{MAX_PATTERN_BYTES, MAX_REGEX_BYTES};

/// A compiled regex. Two are equal if their patterns and flags are.
#[derive(Clone, Debug)]
pub struct Regex(Arc<Compiled>);

#[derive(Debug)]
struct Compiled {
    flags: String,
    pattern: String,
    engine: regex::Regex,
    _charge: Charge,
}

impl Regex {
    /// Compiles a pattern. `flags` holds any of the letters `i`, `m` and `s`.
    ///
    /// # Errors
    /// Returns [`FaultKind::Regex`] if it is malformed, and [`FaultKind::Limit`] if it is too large.
    pub fn new(flags: &str, pattern: &str) -> Result<Self, Fault> {
        let too_large = || Fault::new(FaultKind::Limit, "this regex is too large");
        if pattern.len() > MAX_PATTERN_BYTES {
            return Err(too_large());
        }
        let translated = translate::from_re2(pattern)?;
        // The engine does not tell its size, so the least limit that it fits stands for it.
        for size in [16 << 10, 256 << 10, MAX_REGEX_BYTES] {
            let built = regex::RegexBuilder::new(&translated)
                .case_insensitive(flags.contains('i'))
                .multi_line(flags.contains('m'))
                .dot_matches_new_line(flags.contains('s'))
                .octal(true)
                .nest_limit(100)
                .size_limit(size)
                .dfa_size_limit(2 * size)
                .build();
            match built {
                Ok(engine) => {
                    let (flags, pattern) = (flags.to_owned(), pattern.to_owned());
                    let _charge = Charge::new(3 * size + 2 * translated.len())?;
                    return Ok(Self(Arc::new(Compiled { flags, pattern, engine, _charge })));
                }
                Err(regex::Error::Syntax(report)) => return Err(malformed(&report)),
                Err(_) => {}
            }
        }
        Err(too_large())
    }

    /// Whether it matches anywhere in the printed form of `subject`, which fails if there is none.
    pub fn matches(&self, subject: &Value) -> Result<bool, Fault> {
        Ok(self.engine().is_match(&subject.printed()?))
    }

    /// The pattern text that stands for it inside another regex: a group with its own flags.
    pub fn as_group(&self) -> String {
        let Compiled { flags, pattern, .. } = &*self.0;
        let off: String = "ims".chars().filter(|flag| !flags.contains(*flag)).collect();
        format!("(?{flags}{}{off}:{pattern})", if off.is_empty() { "" } else { "-" })
    }

    /// Whether it was compiled from these flags and this pattern.
    pub fn is_spelled(&self, flags: &str, pattern: &str) -> bool {
        self.0.flags == flags && self.pattern() == pattern
    }

    pub(super) fn pattern(&self) -> &str {
        &self.0.pattern
    }

    pub(super) fn engine(&self) -> &regex::Regex {
        &self.0.engine
    }
}

impl PartialEq for Regex {
    fn eq(&self, other: &Self) -> bool {
        self.is_spelled(&other.0.flags, other.pattern())
    }
}

/// Keeps the cause from the engine's report, whose other lines draw the translated pattern.
fn malformed(report: &str) -> Fault {
    let cause = report.lines().last().unwrap_or(report).trim_start_matches("error: ");
    let kind = if cause.starts_with("exceed") { FaultKind::Limit } else { FaultKind::Regex };
    Fault::new(kind, format!("invalid regex: {cause}"))
}
