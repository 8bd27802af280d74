//! `cargo xtask bench`: our speed and memory against DuckDB, Polars and four condition evaluators.
//!
//! The data, the peers and their builds all live under `target/bench`.

mod agreement;
mod jobs;
mod measure;
mod python;

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use crate::{Result, cargo, root};
use measure::{measure, median};
use python::Python;

type Part = fn(&Bench) -> Result;

const PARTS: &[(&str, Part)] = &[
    ("jobs", jobs::against_peers),
    ("scale", jobs::scale),
    ("start", start),
    ("conditions", conditions),
];

struct Bench {
    folder: PathBuf,
    binary: PathBuf,
}

/// Runs the named parts, or all of them.
pub(crate) fn run(names: &[&str]) -> Result {
    if let Some(unknown) = names.iter().find(|name| PARTS.iter().all(|(known, _)| known != *name)) {
        let known: Vec<_> = PARTS.iter().map(|(name, _)| *name).collect();
        return Err(
            format!("there is no benchmark `{unknown}`; choose from {}", known.join(", ")).into()
        );
    }
    let target =
        std::env::var_os("CARGO_TARGET_DIR").map_or(root().join("target"), |it| root().join(it));
    let binary = target.join("release").join(format!("ifwhere{}", std::env::consts::EXE_SUFFIX));
    let bench = Bench { folder: target.join("bench"), binary };
    fs::create_dir_all(&bench.folder)?;
    cargo::run(&mut cargo::command("build --release --package ifwhere"))?;
    for (_, part) in PARTS.iter().filter(|(name, _)| names.is_empty() || names.contains(name)) {
        part(&bench)?;
        println!();
    }
    Ok(())
}

/// The whole process, for a small expression and for the two branch loops.
fn start(bench: &Bench) -> Result {
    for (runs, arguments) in [
        (101, ["eval", "1+1"]),
        (5, ["run", "bench/branches.ldpl"]),
        (5, ["run", "bench/branches.langur"]),
    ] {
        let run = |_| measure(Command::new(&bench.binary).args(arguments).current_dir(root()));
        let runs = (0..runs).map(run).collect::<Result<Vec<_>>>()?;
        println!("ifwhere {:28}{:9.1} ms", arguments.join(" "), median(&runs).seconds * 1e3);
    }
    Ok(())
}

fn conditions(bench: &Bench) -> Result {
    let mut command = cargo::command("run --release --manifest-path bench/evaluators/Cargo.toml");
    cargo::run(command.env("CARGO_TARGET_DIR", bench.folder.join("evaluators")))
}
