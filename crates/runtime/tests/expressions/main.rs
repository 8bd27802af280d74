//! Transcript's expressions, through the public API.

mod agreement;
mod examples;
mod limits;

use ifwhere_runtime::host::{HomePath, MemoryHost};
use ifwhere_runtime::{Diagnostics, Dialect, Includes, Program, Settings, Sources};

/// The three ways to run a program, which must agree: normal, plain and explained.
fn every_way() -> [Settings; 3] {
    [(false, false), (true, false), (false, true)].map(|(plain, explain)| {
        let mut settings = Settings::new(Dialect::Transcript);
        (settings.plain, settings.explain, settings.keep_tables) = (plain, explain, true);
        settings
    })
}

/// Compiles `script` to run on the DSET `aws.usage`, which it imports from a [`host`].
fn compile(script: &str, settings: Settings) -> Result<(Program, Sources), Diagnostics> {
    let mut sources = Sources::new();
    let source = sources.add("script", &format!("import system/usage.csv source aws\n{script}"))?;
    Ok((Program::script(&mut sources, &source, settings, &Includes::default())?, sources))
}

fn host(usage: &str) -> MemoryHost {
    let host = MemoryHost::new();
    host.memory().insert(HomePath::new("system/usage.csv").unwrap(), usage);
    host
}
