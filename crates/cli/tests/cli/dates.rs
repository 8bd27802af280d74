//! `ifwhere run --date A --to B`.

use crate::sandbox::Sandbox;

const FAILS_ON_THE_SECOND: &str =
    "print ${dataDay}\nif (${dataDay} == 2) {\n  terminate with error\n}\n";

#[test]
fn each_date_runs_from_fresh_state() {
    // A second import under one name would fail if the first were still there.
    let script = "import in.csv source a alias b\nexport a.b as ${dataDate}.csv\nprint ${dataDate}";
    let sandbox = Sandbox::new(&[("a.trs", script), ("in.csv", "x\n1\n2\n")]);
    sandbox
        .run("run a.trs --date 20240228 --to 2024-03-01")
        .prints("20240228\n20240229\n20240301\n");
    assert_eq!(sandbox.list("exported"), ["20240228.csv", "20240229.csv", "20240301.csv"]);
    let summary = sandbox.run("run a.trs --date 20250101 --to 20250110").stderr;
    assert_eq!(summary, "read 20 rows from 10 files\nwrote 20 rows to 10 files\n");
    sandbox.run("run a.trs --date 99991231 --to 99991231").prints("99991231\n");
}

#[test]
fn a_failure_ends_the_range() {
    let sandbox = Sandbox::new(&[("a.trs", FAILS_ON_THE_SECOND)]);
    let ran = sandbox.run("run a.trs --date 20250301 --to 20250304");
    let ran = ran.fails(1, "1 of 4 dates failed: 20250302; 2 later dates not run\n");
    assert_eq!(ran.stdout, "01\n02\n");
}

#[test]
fn option_continue_runs_the_later_dates_and_still_fails() {
    let script = format!("option continue = yes\n{FAILS_ON_THE_SECOND}");
    let ran = Sandbox::new(&[("a.trs", &script)]).run("run a.trs --date 20250301 --to 20250304");
    assert_eq!(ran.fails(1, "1 of 4 dates failed: 20250302\n").stdout, "01\n02\n03\n04\n");
}
