//! Named sets of global variables, kept in a file under the home directory.

use std::collections::BTreeMap;

use ifwhere_syntax::limits::MAX_SOURCE_BYTES;
use ifwhere_syntax::{Code, Diagnostic};
use serde::Deserialize;

use super::paths;
use crate::host::{Files, read_text};
use crate::transcript::problems::{MALFORMED_FILE, unknown};

const FILE: &str = "system/config/environments.json";

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Environments {
    /// The one in use; at first the file's default.
    #[serde(rename = "default")]
    current: Option<String>,
    environments: BTreeMap<String, BTreeMap<String, String>>,
}

impl Environments {
    /// Reads the file. Without one there are no environments.
    pub(super) fn load(files: &dyn Files) -> Result<Self, Diagnostic> {
        let path = paths::resolve(files, "", FILE)?;
        if !matches!(files.entry(&path), Ok(Some(_))) {
            return Ok(Self::default());
        }
        let text = read_text(files, &path, MAX_SOURCE_BYTES)?;
        let mut loaded: Self = serde_json::from_str(&text).map_err(|error| {
            Diagnostic::error(MALFORMED_FILE, format!("cannot read {path}: {error}")).with_help(
                r#"write {"default": "prod", "environments": {"prod": {"name": "value"}}}"#,
            )
        })?;
        if let Some(default) = loaded.current.take() {
            loaded.choose(default)?;
        }
        Ok(loaded)
    }

    pub(super) fn choose(&mut self, name: String) -> Result<(), Diagnostic> {
        if !self.environments.contains_key(&name) {
            let known: Vec<_> = self.environments.keys().collect();
            let message = format!("{FILE} defines no environment `{name}`");
            return Err(unknown(Code::new("unknown-environment"), message, &name, &known));
        }
        self.current = Some(name);
        Ok(())
    }

    /// The variables of the environment in use.
    pub(super) fn globals(&self) -> impl Iterator<Item = (&String, &String)> {
        self.current.iter().filter_map(|name| self.environments.get(name)).flatten()
    }
}
