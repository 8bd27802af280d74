//! Tests of the case format and its runner.

mod expectations;
mod files;
mod format;

use ifwhere_spec::{Mode, Suite};

/// What differs in each case of `suite`; empty for a case that passes.
fn differences(suite: &Suite) -> Vec<String> {
    let run = |case: &ifwhere_spec::Case| {
        let verdict = case.run(Mode::Normal);
        assert_eq!(verdict.passed(), verdict.to_string().is_empty());
        verdict.to_string()
    };
    suite.cases().iter().map(run).collect()
}

#[track_caller]
fn assert_all_pass(suite: &Suite) {
    assert_eq!(differences(suite).concat(), "");
}

#[track_caller]
fn parse(yaml: &str) -> Suite {
    Suite::parse("cases.yaml", yaml).unwrap_or_else(|error| panic!("{error}"))
}
