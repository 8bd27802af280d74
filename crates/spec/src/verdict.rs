//! How a case came out, and how that is drawn.

use std::fmt;

use anstyle::AnsiColor;
use ifwhere_runtime::{Diagnostic, Sources, Style};
use ifwhere_syntax::printable;

use crate::coverage::Way;

/// How one run of a case came out. It prints as its differences.
#[derive(Clone, Debug)]
#[must_use = "a failed case is reported in the verdict"]
pub struct Verdict {
    pub(crate) differences: Vec<Difference>,
    /// Each way out of each decision in a script file, and whether it was taken.
    pub(crate) branches: Vec<(Way, bool)>,
    pub(crate) sources: Sources,
}

/// One expectation that was not met.
#[derive(Clone, Debug)]
pub(crate) struct Difference {
    pub(crate) title: String,
    pub(crate) lines: Vec<Line>,
    /// The error or warnings that are the difference.
    pub(crate) diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Line {
    Expected(String),
    Actual(String),
    Remark(String),
}

impl Difference {
    pub(crate) fn new(title: impl Into<String>) -> Self {
        Self { title: title.into(), lines: Vec::new(), diagnostics: Vec::new() }
    }

    /// Adds details, of which only the first screenful is kept.
    pub(crate) fn with_lines(mut self, mut lines: Vec<Line>) -> Self {
        const MOST: usize = 40;
        if lines.len() > MOST + 1 {
            let more = lines.split_off(MOST).len();
            lines.push(Line::Remark(format!("... and {more} more lines")));
        }
        self.lines = lines;
        self
    }

    pub(crate) fn with_diagnostic(mut self, diagnostic: &Diagnostic) -> Self {
        self.diagnostics.push(diagnostic.clone());
        self
    }
}

impl Verdict {
    /// Whether every expectation was met, and no error came that was not expected.
    pub fn passed(&self) -> bool {
        self.differences.is_empty()
    }

    /// Draws what differs, with control characters escaped; empty if the case passed.
    ///
    /// A line that starts with `-` was expected, and one with `+` came instead.
    pub fn render(&self, style: Style) -> String {
        let mut drawn = Vec::new();
        for difference in &self.differences {
            drawn.push(printable(&difference.title).into_owned());
            for line in &difference.lines {
                let (mark, text, colour) = match line {
                    Line::Expected(text) => ('-', text, Some(AnsiColor::Red)),
                    Line::Actual(text) => ('+', text, Some(AnsiColor::Green)),
                    Line::Remark(text) => (' ', text, None),
                };
                let paint = colour.filter(|_| style.colour()).map(AnsiColor::on_default);
                let paint = paint.unwrap_or_default();
                drawn.push(format!("{paint}{mark} {}{paint:#}", printable(text)));
            }
            drawn.extend(difference.diagnostics.iter().map(|one| one.render(&self.sources, style)));
        }
        drawn.join("\n")
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(Style::default()))
    }
}
