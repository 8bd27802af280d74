//! Every check that a change must pass, the quickest first.

use crate::{Result, cargo, docs, fuzz};

pub(crate) fn run() -> Result {
    let step = |arguments| cargo::run(&mut cargo::command(arguments));
    step("fmt --all --check")?;
    // Alone, a library gets only the features that it asks for, as it does from an embedder.
    step("check --locked --package ifwhere-runtime")?;
    step("check --locked --workspace --all-targets")?;
    step("clippy --locked --workspace --all-targets --all-features -- -D warnings")?;
    step("test --locked --workspace")?;
    docs::check()?;
    fuzz::check()?;
    let mut rustdoc = cargo::command("doc --locked --workspace --no-deps --all-features");
    cargo::run(rustdoc.env("RUSTDOCFLAGS", "-D warnings"))
}
