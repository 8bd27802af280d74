//! Calls cargo.

use std::process::{Command, Stdio};

use crate::{Result, root};

/// A cargo command at the top of the repository. `arguments` is split at spaces.
pub(crate) fn command(arguments: &str) -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    command.args(arguments.split(' ')).current_dir(root());
    command
}

/// Runs a command to its end, and fails if it does.
pub(crate) fn run(command: &mut Command) -> Result {
    let arguments: Vec<_> = command.get_args().map(|word| word.to_string_lossy()).collect();
    let line = format!("cargo {}", arguments.join(" "));
    eprintln!("$ {line}");
    if command.status()?.success() { Ok(()) } else { Err(format!("`{line}` failed").into()) }
}

/// What a cargo command prints. Fails if the command does.
pub(crate) fn output(arguments: &str) -> Result<String> {
    let output = command(arguments).stderr(Stdio::inherit()).output()?;
    if !output.status.success() {
        return Err(format!("`cargo {arguments}` failed").into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
