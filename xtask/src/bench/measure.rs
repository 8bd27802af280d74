//! Times one process.

use std::io::Read;
use std::process::{Command, Stdio};
use std::time::Instant;

use wait4::Wait4;

use crate::Result;

#[derive(Clone, Default)]
pub(super) struct Run {
    pub(super) seconds: f64,
    /// Peak resident memory.
    pub(super) megabytes: f64,
    pub(super) output: String,
}

/// Runs a command that prints little, and fails if it does.
pub(super) fn measure(command: &mut Command) -> Result<Run> {
    let start = Instant::now();
    let mut child = command.stdout(Stdio::piped()).spawn()?;
    let mut output = String::new();
    child.stdout.take().ok_or("no output stream")?.read_to_string(&mut output)?;
    let used = child.wait4()?;
    let seconds = start.elapsed().as_secs_f64();
    if !used.status.success() {
        return Err(format!("{command:?} failed").into());
    }
    Ok(Run { seconds, megabytes: used.rusage.maxrss as f64 / 1e6, output })
}

/// The median time and the highest peak of some runs.
pub(super) fn median(runs: &[Run]) -> Run {
    let mut times: Vec<_> = runs.iter().map(|run| run.seconds).collect();
    times.sort_by(f64::total_cmp);
    let megabytes = runs.iter().map(|run| run.megabytes).fold(0.0, f64::max);
    Run { seconds: times[times.len() / 2], megabytes, ..Run::default() }
}
