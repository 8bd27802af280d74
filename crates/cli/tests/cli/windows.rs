//! What a Windows user types and meets. Most of it must work on every system.

use std::path::MAIN_SEPARATOR_STR;

use crate::sandbox::{Ran, Sandbox};

const TABLE: &str = "x\n1\n";

/// Runs a script that has `in.csv` imported as `a.b`.
fn run(sandbox: &Sandbox, statement: &str) -> Ran {
    sandbox.run_with_input("run -", &format!("import in.csv source a alias b\n{statement}"))
}

#[test]
fn check_and_test_expand_wildcards() {
    let case = "cases: [{name: a, expression: 1, expect: {value: 1}}]";
    let sandbox = Sandbox::new(&[
        ("[1]/a.trs", "print a"),
        ("[1]/b.trs", "print b"),
        ("[1]/.hidden.trs", "?"),
        ("[1]/below/c.trs", "?"),
        ("a.yaml", case),
        ("ab.yaml", "?"),
    ]);
    let ran = sandbox.run(&format!("check '[1]{MAIN_SEPARATOR_STR}*.trs'"));
    assert_eq!(ran.prints("").stderr, "Checked 2 files: nothing found\n");
    sandbox.run("test ?.yaml").prints("1 passed, 0 failed\n");
    let ran = sandbox.run("check *.ldpl").fails(1, "1 error");
    assert!(ran.stdout.contains("cannot read *.ldpl: there is no such file"), "{ran:#?}");
}

#[test]
fn a_folder_in_place_of_a_file_is_called_one() {
    let case = "cases: [{name: a, script_file: sub, expect: {log: []}}]";
    let sandbox = Sandbox::new(&[("in.csv", TABLE), ("sub/a.csv", TABLE), ("a.yaml", case)]);
    for call in ["run sub", "filter 1 sub", "test a.yaml"] {
        sandbox.run(call).fails(1, "cannot read sub: it is a folder");
    }
    run(&sandbox, "import sub source c alias d").fails(1, "cannot read sub: is a directory");
}

#[test]
fn an_included_file_has_one_name_however_it_is_reached() {
    let part = "system/config/transcript/part.trs";
    let cases = format!(
        "cases:
  - {{name: whole, script_file: a.trs, variables: {{n: 1}}, expect: {{log: []}}}}
  - {{name: part, script_file: {part}, variables: {{n: 2}}, expect: {{log: []}}}}"
    );
    let sandbox = Sandbox::new(&[
        ("a.trs", "include part.trs"),
        (part, "if (${n} == 1) { print one }"),
        ("a.yaml", &cases),
        ("home/.keep", ""),
        ("lib/a.ldpl", "INCLUDE \"sub/b.ldpl\"\nPROCEDURE:"),
        ("lib/sub/b.ldpl", "PROCEDURE:\nDISPLAY x"),
    ]);
    sandbox.run("test a.yaml").prints("2 of 2 branches taken\n2 passed, 0 failed\n");
    for (call, file) in [("a.trs", part), ("lib/a.ldpl --home home", "lib/sub/b.ldpl")] {
        let found = sandbox.run(&format!("check {call} --format json")).stdout;
        let found: serde_json::Value = serde_json::from_str(&found).unwrap();
        assert_eq!(found[0]["file"], file.replace('/', MAIN_SEPARATOR_STR));
    }
}

#[test]
fn a_case_may_name_its_files_with_backslashes() {
    let case = r"cases:
  - name: a
    script_file: ..\a.trs
    expect: {stdout: {from: out\a.txt}}";
    let files = [("a.trs", "print a"), ("tests/a.yaml", case), ("tests/out/a.txt", "a\n")];
    Sandbox::new(&files).run("test tests").prints("1 passed, 0 failed\n");
}

#[test]
#[cfg(windows)]
fn a_name_that_windows_would_change_is_refused() {
    let append = "PROCEDURE:\nAPPEND \"a\" TO FILE \"log 12:30\"\nDISPLAY ERRORCODE";
    let sandbox = Sandbox::new(&[("in.csv", TABLE), ("a.ldpl", append)]);
    for name in ["bill 12:30.csv", "aux.csv", "dot./a.csv"] {
        run(&sandbox, &format!("export a.b as \"{name}\"")).fails(1, "Windows allows no");
    }
    sandbox.run("run a.ldpl").prints("1");
    assert_eq!(sandbox.list(""), ["a.ldpl", "in.csv"]);
}

#[test]
#[cfg(windows)]
fn an_export_that_another_program_holds_stays_whole() {
    use std::os::windows::fs::OpenOptionsExt;
    let sandbox = Sandbox::new(&[("in.csv", TABLE), ("exported/out.csv", "old")]);
    // As Excel does, this lets others only read.
    let mut options = std::fs::OpenOptions::new();
    let _held = options.read(true).share_mode(1).open(sandbox.path("exported/out.csv")).unwrap();
    run(&sandbox, "export a.b as out.csv").fails(1, "another program");
    assert_eq!(sandbox.read("exported/out.csv"), "old");
    assert_eq!(sandbox.list("exported"), ["out.csv"]);
}
