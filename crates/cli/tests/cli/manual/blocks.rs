//! Leaves no fenced block unchecked: each is of a kind that some test runs, or is no example.

use std::fs;

use ifwhere_lint::{Dialect, Includes, Settings, Sources};
use ifwhere_spec::{Mode, Suite};

use super::{Block, pages, root};

#[test]
fn every_block_is_checked() {
    let mut faults = Vec::new();
    for page in pages() {
        for block in &page.blocks {
            if let Err(why) = check(block) {
                faults.push(format!("{}:{}: {why}", page.path.display(), block.lines[0].0));
            }
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn a_block_that_escapes_or_fails_its_check_is_noticed() {
    for (tag, text) in [
        ("", "a"),
        ("rust", "let a = 1;"),
        ("sh", "ifwhere eval 1"),
        ("sh", "cargo xtask gone"),
        ("text", "$ ifwhere eval 1"),
        ("ldpl", "DISPALY 1"),
        ("yaml", "cases: [{name: a, expression: 1, expect: {value: 2}}]"),
    ] {
        let block = Block { tag: tag.into(), lines: vec![(1, text.into())] };
        assert!(check(&block).is_err(), "{tag}: {text}");
    }
}

fn check(block: &Block) -> Result<(), String> {
    let text = block.text();
    match *block.tag.split(' ').collect::<Vec<_>>() {
        // The modules beside this one run these.
        ["console"] | ["csv" | "json" | "trs", _, ..] | ["text", "result"] => Ok(()),
        ["yaml"] => run_cases(&text),
        ["ldpl"] => check_ldpl_syntax(&text),
        ["sh"] => text.lines().try_for_each(check_cargo_command),
        // A diagram, a grammar, or a fixture that a generated page copies from a test.
        ["text"] if !text.lines().any(|it| it.starts_with("$ ") || it.starts_with("ifwhere ")) => {
            Ok(())
        }
        _ => Err("no test runs this block; CONTRIBUTING.md lists the kinds that one does".into()),
    }
}

fn run_cases(yaml: &str) -> Result<(), String> {
    let suite = Suite::parse("block.yaml", yaml).map_err(|error| error.to_string())?;
    let mut verdicts = suite.cases().iter().map(|case| case.run(Mode::Normal));
    verdicts.find(|verdict| !verdict.passed()).map_or(Ok(()), |failed| Err(failed.to_string()))
}

/// A fragment may use names that it does not declare, and files that do not exist.
fn check_ldpl_syntax(fragment: &str) -> Result<(), String> {
    let header = if fragment.contains("PROCEDURE:") { "" } else { "PROCEDURE:\n" };
    let mut sources = Sources::new();
    let source = sources.add("block", &format!("{header}{fragment}")).unwrap();
    let settings = Settings::new(Dialect::Ldpl);
    let findings = ifwhere_lint::check(&mut sources, &source, &settings, &Includes::default());
    let error = findings.iter().find(|finding| finding.code().name() == "syntax");
    error.map_or(Ok(()), |error| Err(error.to_string()))
}

/// These build or test the project, which a test cannot do in turn. It can see that a task exists.
fn check_cargo_command(line: &str) -> Result<(), String> {
    let tasks = fs::read_to_string(root().join("xtask/src/main.rs")).unwrap();
    match *line.split_whitespace().collect::<Vec<_>>() {
        ["cargo", "xtask", task, ..] if tasks.contains(&format!("[\"{task}\"")) => Ok(()),
        ["cargo", "build" | "install" | "test", ..] => Ok(()),
        _ => Err(format!("`{line}` is no known chore; a `console` block would run it")),
    }
}
