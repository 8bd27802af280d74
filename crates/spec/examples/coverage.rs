//! Runs case files, then lists the branches that no case took.
//!
//! `cargo run --package ifwhere-spec --example coverage -- PATH`

use std::process::ExitCode;

use ifwhere_spec::{Coverage, LoadError, Mode, Suite};

fn main() -> ExitCode {
    let path = std::env::args().nth(1).unwrap_or_else(|| "examples".to_owned());
    let Err(failure) = run_cases(&path) else { return ExitCode::SUCCESS };
    eprintln!("{failure}");
    ExitCode::FAILURE
}

fn run_cases(path: &str) -> Result<(), LoadError> {
    let mut coverage = Coverage::new();
    for file in ifwhere_spec::find(path)? {
        for case in Suite::load(file)?.cases() {
            let verdict = case.run(Mode::Explain);
            coverage.add(&verdict);
            if verdict.passed() {
                println!("{} passed", case.name());
            } else {
                println!("{} failed:\n{verdict}", case.name());
            }
        }
    }
    coverage.missed().for_each(|branch| println!("{branch}"));
    Ok(())
}
