//! The `ifwhere` command: arguments, rendering and progress. The languages live in the libraries.

mod commands;
mod failure;
mod options;
mod report;
mod script;
mod terminal;

use std::process::ExitCode;
use std::{panic, thread};

use clap::Parser;
use ifwhere_runtime::{Code, Diagnostic};

use crate::commands::Cli;
use crate::failure::Failure;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let cli = Cli::parse();
    #[cfg(unix)]
    {
        survive_file_size_limit();
        fail_when_out_of_memory();
    }
    run(cli).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

/// Runs the command with as much stack as it needs; the main thread has only 1 MiB on Windows.
fn run(cli: Cli) -> failure::Result {
    let needed = cli.stack_bytes();
    // Starting a thread would be a good part of the time that a small expression takes.
    if stacker::remaining_stack().is_some_and(|left| left >= needed) {
        return cli.run();
    }
    match thread::Builder::new().stack_size(needed).spawn(|| cli.run()) {
        Ok(worker) => worker.join().unwrap_or_else(|payload| panic::resume_unwind(payload)),
        Err(error) => {
            Err(Diagnostic::error(Code::LIMIT, format!("cannot start a thread: {error}")).into())
        }
    }
}

/// By default a write past `ulimit -f` kills the process. With the signal caught, the write fails
/// and is reported like any other.
#[cfg(unix)]
fn survive_file_size_limit() {
    // If this fails the default stays, which still leaves the old file whole.
    let _ = signal_hook::flag::register(signal_hook::consts::SIGXFSZ, std::sync::Arc::default());
}

/// When the system refuses memory, Rust says so and aborts, and stable Rust has no hook for that.
/// This makes it exit status 1, as for any other failure, in place of a dump of all that memory.
#[cfg(unix)]
fn fail_when_out_of_memory() {
    let always = std::sync::Arc::new(true.into());
    let _ =
        signal_hook::flag::register_conditional_shutdown(signal_hook::consts::SIGABRT, 1, always);
}
