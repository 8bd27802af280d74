//! `ifwhere completions`.

use clap::{Args, CommandFactory};
use clap_complete::Shell;

use super::Cli;
use crate::failure::Result;
use crate::terminal;

/// Print a shell's completion script
#[derive(Args)]
#[command(after_help = "\
Example:
  ifwhere completions bash > ~/.local/share/bash-completion/completions/ifwhere")]
pub(super) struct Completions {
    /// The shell
    shell: Shell,
}

impl Completions {
    pub(super) fn run(self) -> Result {
        // The generator panics if a write fails, so it writes to memory.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "ifwhere", &mut script);
        terminal::out_bytes(&script)
    }
}
