//! Closed and full streams, and the limits that a system can set.

use std::io;

use crate::sandbox::{Ran, Sandbox};

/// The writing end of a pipe that nobody reads.
fn closed_pipe() -> io::PipeWriter {
    io::pipe().unwrap().1
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let sandbox = Sandbox::new(&[
        ("endless.ldpl", "procedure:\nwhile 1 is equal to 1 do\ndisplay \"y\"\nrepeat"),
        ("a.trs", &"print a\n".repeat(10_000)),
    ]);
    for call in [
        "eval 1",
        "run endless.ldpl",
        "run a.trs --date 20250101 --to 20250109",
        "completions zsh",
        "--help",
    ] {
        let ran = Ran::of(sandbox.command(call).stdout(closed_pipe()));
        assert_eq!((ran.status, ran.stderr.as_str()), (Some(0), ""), "{call}");
    }
}

#[test]
fn a_closed_stream_hides_no_failure() {
    let sandbox =
        Sandbox::new(&[("a.yaml", "cases: [{name: a, expression: 1, expect: {value: 2}}]")]);
    Ran::of(sandbox.command("test a.yaml").stdout(closed_pipe())).fails(1, "");
    Ran::of(sandbox.command("eval 1+").stderr(closed_pipe())).fails(1, "");
    Ran::of(sandbox.command("eval").stderr(closed_pipe())).fails(2, "");
    Ran::of(sandbox.command("eval 1/0").stderr(closed_pipe())).prints("0\n");
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let sandbox = Sandbox::new(&[("a.trs", "print a")]);
    for call in ["eval 1", "run a.trs"] {
        sandbox.run_after("exec >/dev/full", call).fails(1, "cannot write the output: No space");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_gigabyte_of_address_space_is_enough() {
    let rows = "name,1.5\n".repeat(300_000);
    let script = "import in.csv source a alias b\nvar n = @DSET_ROWCOUNT(a.b)\nprint ${n}";
    let sandbox = Sandbox::new(&[("in.csv", &format!("Name,Cost\n{rows}")), ("a.trs", script)]);
    sandbox.run_after("ulimit -v 1048576", "run a.trs").prints("300000\n");
}

#[test]
fn nesting_needs_no_room_on_the_main_stack() {
    let sandbox = Sandbox::new(&[]);
    let nested = |depth| format!("eval '{}1{}'", "-(".repeat(depth), ")".repeat(depth));
    sandbox.run_after("ulimit -s 256", &nested(90)).prints("1\n");
    sandbox.run_after("ulimit -s 256", &nested(5_000)).fails(1, "error[limit]");
}
