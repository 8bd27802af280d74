//! The project's chores. Run `cargo xtask` to list them.

mod bench;
mod cargo;
mod ci;
mod docs;
mod fuzz;

use std::path::Path;
use std::process::ExitCode;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const USAGE: &str = "\
usage: cargo xtask TASK

  conformance [FILTER]   run the conformance cases whose names contain FILTER
  docs [--check]         write the generated pages, or fail if one is stale
  bench [PART]...        measure speed and memory: jobs, scale, start, conditions
  fuzz [TARGET] [--seconds N]
                         fuzz one target, or each in turn, for N seconds (60)
  ci                     run every check that a change must pass";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let result = match arguments.as_slice() {
        ["conformance", rest @ ..] => conformance(rest),
        ["docs"] => docs::write(),
        ["docs", "--check"] => docs::check(),
        ["bench", parts @ ..] => bench::run(parts),
        ["fuzz", rest @ ..] => fuzz::run(rest),
        ["ci"] => ci::run(),
        ["--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    result.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

/// The top of the repository.
fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask is a folder of the repository")
}

fn conformance(arguments: &[&str]) -> Result {
    // Thousands of passes are a row of dots; a chosen few are worth naming.
    let format: &[&str] = if arguments.is_empty() { &["--quiet"] } else { &[] };
    cargo::run(cargo::command("test --package ifwhere-conformance --").args(format).args(arguments))
}
