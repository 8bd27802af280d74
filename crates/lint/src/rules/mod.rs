//! The rules, one to a file. A new one is named twice here, and gets a fixture in `tests/rules`.

mod ambiguous_date_pattern;
mod bare_word;
mod brackets_in_set_to;
mod compiler;
mod constant_condition;
mod dashed_date;
mod date_arithmetic;
mod dates_as_time_columns;
mod duplicate_name;
mod glob_as_pattern;
mod ignored_set;
mod import_without_exported;
mod invalid_argument;
mod invalid_date;
mod lost_zero_padding;
mod maybe_missing_column;
mod maybe_missing_dset;
mod maybe_unset_variable;
mod mismatched_guard;
mod misplaced;
mod missing_time_columns;
mod mixed_dsets;
mod month_arithmetic;
mod negated_comparison;
pub(crate) mod not_a_script;
mod not_found_without_default;
mod overwriting_default;
mod path_case;
mod path_leaves_home;
mod pattern_as_path;
mod repeated_statement;
mod silent_failure;
mod single_quotes;
mod too_complex;
mod unanchored_pattern;
mod unknown_column;
mod unknown_dset;
mod unknown_rule;
mod unknown_variable;
mod unreachable_branch;
mod unreachable_code;
mod unused_variable;

use ifwhere_syntax::{Code, Diagnostic, Severity, Span};

use crate::findings::Findings;
use crate::outline::Outline;
use crate::transcript::Script;
use crate::transcript::facts::{Absence, Cause};

/// In the order in which they run. A rule may keep quiet about what an earlier one has explained.
static LINTS: &[&Rule] = &[
    &not_a_script::RULE,
    &unknown_dset::RULE,
    &maybe_missing_dset::RULE,
    &unknown_column::RULE,
    &maybe_missing_column::RULE,
    &unknown_variable::RULE,
    &maybe_unset_variable::RULE,
    &duplicate_name::RULE,
    &mixed_dsets::RULE,
    &misplaced::RULE,
    &invalid_argument::RULE,
    &invalid_date::RULE,
    &missing_time_columns::RULE,
    &bare_word::RULE,
    &single_quotes::RULE,
    &dashed_date::RULE,
    &negated_comparison::RULE,
    &ambiguous_date_pattern::RULE,
    &unanchored_pattern::RULE,
    &brackets_in_set_to::RULE,
    &ignored_set::RULE,
    &overwriting_default::RULE,
    &not_found_without_default::RULE,
    &dates_as_time_columns::RULE,
    &date_arithmetic::RULE,
    &month_arithmetic::RULE,
    &lost_zero_padding::RULE,
    &glob_as_pattern::RULE,
    &pattern_as_path::RULE,
    &import_without_exported::RULE,
    &mismatched_guard::RULE,
    &path_case::RULE,
    &path_leaves_home::RULE,
    &silent_failure::RULE,
    &repeated_statement::RULE,
    &constant_condition::RULE,
    &unreachable_branch::RULE,
    &unreachable_code::RULE,
    &unused_variable::RULE,
    &unknown_rule::RULE,
    &too_complex::RULE,
];

/// One kind of finding.
#[derive(Debug)]
pub struct Rule {
    name: &'static str,
    severity: Severity,
    summary: &'static str,
    reason: &'static str,
    advice: &'static str,
    check: Check,
}

#[derive(Debug)]
enum Check {
    Any(fn(&Outline, &mut Findings<'_>)),
    Transcript(fn(&Script<'_>, &mut Findings<'_>)),
    /// It is found before the rules run.
    Elsewhere,
}

pub(crate) fn run(outline: &Outline, script: Option<&Script<'_>>, findings: &mut Findings<'_>) {
    for rule in LINTS {
        match (&rule.check, script) {
            (Check::Any(check), _) => check(outline, findings),
            (Check::Transcript(check), Some(script)) => check(script, findings),
            _ => {}
        }
    }
}

impl Rule {
    /// Every rule, those of the parsers first.
    pub fn all() -> impl Iterator<Item = &'static Rule> {
        compiler::RULES.iter().chain(LINTS.iter().copied())
    }

    /// The rule with this name.
    pub fn find(name: &str) -> Option<&'static Rule> {
        Self::all().find(|rule| rule.name == name)
    }

    /// The stable name, which is the code of its findings.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The usual severity. An error that `option mode = permissive` forgives is a warning.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// What it finds, as one sentence of Markdown.
    pub fn summary(&self) -> &'static str {
        self.summary
    }

    /// Why that matters, in Markdown.
    pub fn reason(&self) -> &'static str {
        self.reason
    }

    /// What to do about it, in the form of a finding's help.
    pub fn advice(&self) -> &'static str {
        self.advice
    }

    pub(crate) fn code(&self) -> Code {
        Code::new(self.name)
    }

    fn at(&self, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(self.severity, self.code(), message).at(span).with_help(self.advice)
    }

    /// A finding about a statement that fails, and so is merely skipped unless the mode is strict.
    fn failure(&self, span: Span, message: impl Into<String>, is_strict: bool) -> Diagnostic {
        self.at(span, message).with_severity(if is_strict {
            self.severity
        } else {
            Severity::Warning
        })
    }

    fn absent(&self, absence: &Absence, message: impl Into<String>) -> Diagnostic {
        let mut finding = self.failure(absence.span, message, absence.is_strict);
        if let Some(Cause(span, label)) = absence.cause {
            finding = finding.with_related(span, label);
        }
        finding.suggesting(&absence.name, &absence.similar)
    }
}
