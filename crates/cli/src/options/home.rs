//! `--home`.

use std::env;
use std::path::PathBuf;

use clap::Args;
use ifwhere_runtime::host::Directory;

use crate::failure::{Failure, Result};

const VARIABLE: &str = "EXIVITY_HOME_DIRECTORY";

#[derive(Args)]
pub(crate) struct HomeOption {
    /// The folder that scripts read and write in, and cannot leave
    /// [default: EXIVITY_HOME_DIRECTORY, else the current one]
    #[arg(long, value_name = "DIR")]
    home: Option<PathBuf>,
}

impl HomeOption {
    pub(crate) fn open(&self) -> Result<Directory> {
        let (path, help) = match (&self.home, env::var_os(VARIABLE).filter(|path| !path.is_empty()))
        {
            (Some(path), _) => (path.clone(), "`--home` must name a folder that exists".to_owned()),
            (None, Some(path)) => {
                (path.into(), format!("{VARIABLE} names it; `--home` overrides that"))
            }
            (None, None) => (".".into(), "choose another with `--home`".to_owned()),
        };
        Directory::open(&path).map_err(|error| {
            let message = format!("cannot open the home directory {}: {error}", path.display());
            Failure::wrong_call(message, help)
        })
    }
}
