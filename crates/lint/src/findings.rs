//! Collects what the compiler and the rules find.

use std::collections::{BTreeMap, BTreeSet};

use ifwhere_runtime::transcript::for_lint;
use ifwhere_syntax::limits::MAX_ERRORS;
use ifwhere_syntax::{Code, Diagnostic, Diagnostics, Severity, Source, Sources, Span};

use crate::Rule;
use crate::allow::Allowances;
use crate::limits::MAX_FINDINGS_PER_RULE;

pub(crate) struct Findings<'s> {
    pub(crate) allowances: Allowances,
    sources: &'s Sources,
    /// Where a finding with no place of its own is put.
    top: Span,
    listed: Vec<Diagnostic>,
    counts: BTreeMap<Code, usize>,
    /// The first of each rule's findings that were only counted.
    unlisted: Vec<Diagnostic>,
    /// The places of errors and warnings, silenced ones too.
    marked: BTreeSet<Span>,
}

impl<'s> Findings<'s> {
    /// Starts with what the compiler said about `files`, of which the first is the script itself.
    pub(crate) fn new(sources: &'s Sources, files: &[Source], compiled: &[Diagnostic]) -> Self {
        let mut findings = Self {
            allowances: Allowances::read(files),
            sources,
            top: files[0].span(0..0),
            listed: Vec::new(),
            counts: BTreeMap::new(),
            unlisted: Vec::new(),
            marked: BTreeSet::new(),
        };
        compiled.iter().for_each(|found| findings.add(found.clone()));
        findings
    }

    /// Whether the parser got to the end. Rules would misjudge a script from a part of it.
    pub(crate) fn has_whole_tree(&self) -> bool {
        let count = |code| self.counts.get(&code).copied().unwrap_or(0);
        count(Code::LIMIT) == 0 && count(Code::SYNTAX) < MAX_ERRORS
    }

    /// Whether some text, or an included file, is missing from the tree.
    pub(crate) fn has_unread_text(&self) -> bool {
        let codes = [Code::SYNTAX, Code::UNSUPPORTED, Code::FILE, Code::OUTSIDE_HOME];
        codes.iter().any(|code| self.counts.contains_key(code))
    }

    /// Whether an error or a warning already points into or around `span`, and so explains it.
    pub(crate) fn explains(&self, span: Span) -> bool {
        let start = self.start_of(span);
        self.marked.range(start..).next().is_some_and(|next| span.contains(*next))
            || self.marked.range(..start).next_back().is_some_and(|last| last.contains(span))
    }

    pub(crate) fn add(&mut self, finding: Diagnostic) {
        let span = finding.span().unwrap_or(self.top);
        if finding.severity() > Severity::Hint {
            self.marked.insert(span);
        }
        if !finding.is_error() && self.allowances.silence(finding.code(), self.start_of(span)) {
            return;
        }
        let count = self.counts.entry(finding.code()).or_default();
        *count += 1;
        // An error is never left out in favour of the same rule's warnings.
        let is_first_error = || finding.is_error() && !self.listed.iter().any(Diagnostic::is_error);
        if *count <= MAX_FINDINGS_PER_RULE || is_first_error() {
            self.listed.push(finding.at(span));
        } else if *count == MAX_FINDINGS_PER_RULE + 1 {
            self.unlisted.push(finding.at(span));
        }
    }

    pub(crate) fn finish(mut self) -> Diagnostics {
        for first in self.unlisted {
            let more = self.counts[&first.code()] - MAX_FINDINGS_PER_RULE;
            let message =
                format!("{} ({} more of its kind are not listed)", first.message(), more - 1);
            self.listed.push(if more > 1 { first.with_message(message) } else { first });
        }
        let with_help =
            |finding: Diagnostic| match (finding.help(), Rule::find(finding.code().name())) {
                (Some(_), _) => finding,
                (None, Some(rule)) => finding.with_help(rule.advice()),
                (None, None) => finding.with_help("the script cannot run until this is changed"),
            };
        self.listed.into_iter().map(with_help).collect::<Vec<_>>().into()
    }

    fn start_of(&self, span: Span) -> Span {
        let start = span.range().start;
        self.sources.file(span).map_or(span, |file| file.span(start..start))
    }
}

/// `text` between backticks, cut short if a message could not hold it.
pub(crate) fn quote(text: impl std::fmt::Display) -> String {
    for_lint::quote(&text.to_string())
}
