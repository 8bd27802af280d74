//! `ifwhere check`.

use serde_json::{Value, json};

use crate::sandbox::{Ran, Sandbox};

/// Runs `check` in a folder that holds `files`.
fn check(files: &[(&str, &str)], arguments: &str) -> Ran {
    Sandbox::new(files).run(&format!("check {arguments}"))
}

/// The findings as `file-name:line code`.
fn places(files: &[(&str, &str)], arguments: &str) -> Vec<String> {
    let found: Vec<Value> =
        serde_json::from_str(&check(files, &format!("{arguments} --format json")).stdout).unwrap();
    let place = |it: &Value| {
        assert_ne!(it["help"].as_str().unwrap(), "");
        let name = it["file"].as_str().unwrap().rsplit(['/', '\\']).next().unwrap();
        format!("{name}:{} {}", it["line"], it["code"].as_str().unwrap())
    };
    found.iter().map(place).collect()
}

#[test]
fn the_exit_status_follows_the_worst_finding() {
    let files = [
        ("hint.trs", "if (${homeDir} =~ /a/) { print a }"),
        ("warning.trs", "var a = 1"),
        ("error.trs", "finish"),
    ];
    for (arguments, status) in [
        ("hint.trs --deny-warnings", 0),
        ("warning.trs", 0),
        ("warning.trs --deny-warnings", 1),
        ("error.trs", 1),
        ("missing.trs", 1),
        ("hint.trs --format xml", 2),
    ] {
        assert_eq!(check(&files, arguments).status, Some(status), "{arguments}");
    }
    let Ran { stdout: findings, stderr: count, .. } = check(&files, ".");
    assert!(findings.contains("warning[unused-variable]"), "{findings}");
    assert!(findings.contains("--> warning.trs:1:5"), "{findings}");
    assert_eq!(count, "Checked 3 files: 1 error, 1 warning, 1 hint\n");
}

#[test]
fn json_is_one_array_of_complete_objects() {
    assert_eq!(check(&[("a.trs", "print a")], "a.trs --format json").prints("[]\n").stderr, "");
    let found: Value =
        serde_json::from_str(&check(&[("a.trs", "\n  finish")], "a.trs --format json").stdout)
            .unwrap();
    let wanted = json!([{
        "file": "a.trs", "line": 2, "column": 3, "severity": "error", "code": "unknown-dset",
        "message": "there is no DSET yet", "help": "`import` a file first",
    }]);
    assert_eq!(found, wanted);
}

#[test]
fn an_annotation_escapes_what_would_end_it() {
    let line = check(&[("a,b.trs", "var 5% = 1")], "a,b.trs --format github").stdout;
    let start =
        "::warning file=a%2Cb.trs,line=1,col=5,title=unused-variable::`5%25` is never used%0A";
    assert!(line.starts_with(start) && line.lines().count() == 1, "{line}");
}

#[test]
fn a_folder_is_searched_for_every_dialect_and_a_bad_path_stops_nothing() {
    let files = [
        ("s/a.langur", "writeln x\nwriteln y"),
        ("s/b/c.ldpl", "PROCEDURE:\nDISPLAY x"),
        ("s/notes.txt", "?"),
        ("s/.old/d.trs", "?"),
    ];
    let wanted = [
        "no.trs:1 file",
        "a.langur:1 unknown-variable",
        "a.langur:2 unknown-variable",
        "c.ldpl:2 unknown-variable",
    ];
    assert_eq!(places(&files, "no.trs s"), wanted);
}

#[test]
fn an_included_file_is_checked_once_as_a_part_and_knows_given_variables() {
    let main = "import u.csv source a alias b\ninclude part.trs";
    let part =
        ("h/system/config/transcript/part.trs", "set Cost to ${rate}\nvar spare = 1\nfinish");
    let files = [("h/a.trs", main), ("h/b.trs", main), part];
    assert_eq!(
        places(&files, "h --home h"),
        ["part.trs:1 overwriting-default", "part.trs:1 unknown-variable"]
    );
    assert_eq!(places(&files, "h --home h --var rate=1"), ["part.trs:1 overwriting-default"]);
}
