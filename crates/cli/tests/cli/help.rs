//! Every command has examples under `--help`, and each of them works.

use std::fs::File;

use crate::sandbox::{Ran, Sandbox};

const USAGE: &str = "Type,Region,Cost\nUsage,eu-west,3\nCredit,us-east,-1\n";
const BILL: &str = "import usage.csv source aws\nwhere ([Type] == Credit) { delete rows }\n";

/// The files that the examples name. The case file is the one that `test --help` shows.
fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new(&[
        ("bill.trs", BILL),
        ("scripts/bill.trs", BILL),
        ("usage.csv", USAGE),
        ("usage.csv.gz", USAGE),
        ("billing/usage.csv", USAGE),
        ("export.csv", "Menge;Betrag\n1;12,5\n"),
        ("greet.ldpl", "PROCEDURE:\nDISPLAY argv:1"),
    ]);
    let help = sandbox.run("test --help").stdout;
    sandbox.write("tests/bill.yaml", help.split_once("tests/bill.yaml holds:").unwrap().1);
    sandbox
}

fn commands(sandbox: &Sandbox) -> Vec<String> {
    let help = sandbox.run("--help").stdout;
    let lines = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names = lines.map_while(|line| line.strip_prefix("  ")?.split(' ').next());
    names.filter(|name| !["help", ""].contains(name)).map(str::to_owned).collect()
}

#[test]
fn every_command_has_examples_that_succeed() {
    let sandbox = sandbox();
    let commands = commands(&sandbox);
    assert!(commands.iter().any(|command| command == "eval"), "{commands:?}");
    for command in commands.iter().map(String::as_str).chain([""]) {
        let help = sandbox.run(&format!("{command} --help")).stdout;
        let examples: Vec<_> =
            help.lines().filter_map(|it| it.strip_prefix("  ifwhere ")).collect();
        assert!(examples.iter().any(|example| example.starts_with(command)), "{help}");
        for example in examples {
            let ran = run(&sandbox, example);
            assert!(
                ran.status == Some(0) && !ran.stderr.contains("warning"),
                "{example}\n{ran:#?}"
            );
        }
    }
}

/// Runs a line that may end in a redirection, without a shell. Redirected output is dropped.
fn run(sandbox: &Sandbox, example: &str) -> Ran {
    let words = shlex::split(example).unwrap();
    let mut command = sandbox.command("");
    match words.as_slice() {
        [arguments @ .., sign, file] if sign == "<" => {
            command.args(arguments).stdin(File::open(sandbox.path(file)).unwrap())
        }
        [arguments @ .., sign, _] if sign == ">" => command.args(arguments),
        arguments => command.args(arguments),
    };
    Ran::of(&mut command)
}
