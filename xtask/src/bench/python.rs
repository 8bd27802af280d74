//! A private Python environment with DuckDB and Polars in it.

use std::path::{Path, PathBuf};
use std::process::Command;

use super::measure::measure;
use crate::{Result, root};

pub(super) struct Python(PathBuf);

impl Python {
    /// Makes the environment under `folder`, unless it is there.
    pub(super) fn install(folder: &Path) -> Result<Self> {
        let environment = folder.join("venv");
        let (system, own) =
            if cfg!(windows) { ("python", "Scripts/python") } else { ("python3", "bin/python") };
        if !environment.exists() {
            let made = measure(Command::new(system).args(["-m", "venv"]).arg(&environment));
            made.map_err(|error| format!("the peers need Python 3 with `venv`: {error}"))?;
        }
        let python = Self(environment.join(own));
        let install =
            ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--requirement"];
        measure(Command::new(&python.0).args(install).arg(root().join("bench/requirements.txt")))?;
        Ok(python)
    }

    /// A command that runs one of the scripts in `bench/`.
    pub(super) fn script(&self, name: &str) -> Command {
        let mut command = Command::new(&self.0);
        command.arg(root().join("bench").join(name));
        command
    }
}
