//! Every check that a change must pass, the quickest first.

use std::process::Command;

use crate::{Result, cargo, docs, fuzz, root};

/// What an embedder who only evaluates conditions must not have to compile.
const HEAVY: &[&str] = &["clap", "flate2", "parquet", "zip"];

pub(crate) fn run() -> Result {
    let step = |arguments| cargo::run(&mut cargo::command(arguments));
    step("fmt --all --check")?;
    step("fmt --check --manifest-path bench/evaluators/Cargo.toml")?;
    check_embedding_is_light()?;
    // Alone, a library gets only the features that it asks for, as it does from an embedder.
    step("check --locked --package ifwhere-runtime")?;
    step("check --locked --workspace --all-targets")?;
    step("clippy --locked --workspace --all-targets --all-features -- -D warnings")?;
    step("test --locked --workspace")?;
    check_install()?;
    docs::check()?;
    fuzz::check()?;
    let mut rustdoc = cargo::command("doc --locked --workspace --no-deps --all-features");
    cargo::run(rustdoc.env("RUSTDOCFLAGS", "-D warnings"))
}

fn check_embedding_is_light() -> Result {
    let tree =
        cargo::output("tree --locked --package ifwhere-runtime --edges normal --prefix none")?;
    let mut packages = tree.lines().filter_map(|line| line.split(' ').next());
    match packages.find(|name| HEAVY.contains(name)) {
        Some(name) => Err(format!("ifwhere-runtime needs {name}; put it behind a feature").into()),
        None => Ok(()),
    }
}

/// Installs as the README says, but without optimising, and has that binary test the main example.
fn check_install() -> Result {
    let install = "install --locked --path crates/cli --debug --root target/installed";
    cargo::run(&mut cargo::command(install))?;
    let mut test = Command::new(root().join("target/installed/bin/ifwhere"));
    test.arg("test").arg(root().join("examples/billing")).current_dir(std::env::temp_dir());
    if test.status()?.success() { Ok(()) } else { Err("the installed binary failed".into()) }
}
