//! `ifwhere test`.

use crate::sandbox::Sandbox;

const SCRIPT: &str = "import in.csv source a alias b
where ([Cost] < 0) {
  delete rows
}
export a.b as out.csv
";

fn sandbox(input: &str, expected: &str) -> Sandbox {
    let yaml = format!(
        "script_file: ../bill.trs
cases:
  - name: drops_credits
    files: {{in.csv: {input:?}}}
    expect: {{tables: {{a.b: {expected:?}}}}}"
    );
    Sandbox::new(&[("bill.trs", SCRIPT), ("tests/bill.yaml", &yaml)])
}

#[test]
fn passing_cases_write_nothing() {
    let sandbox = sandbox("Cost\n1\n-1\n", "Cost\n1\n");
    sandbox.run("test tests").prints("2 of 2 branches taken\n1 passed, 0 failed\n");
    assert_eq!(sandbox.list(""), ["bill.trs", "tests"]);
    assert_eq!(sandbox.list("tests"), ["bill.yaml"]);
}

#[test]
fn a_failure_shows_the_cells_and_the_branches_not_taken() {
    let ran = sandbox("Cost\n1\n", "Cost\n2\n").run("test tests/bill.yaml").fails(1, "");
    let expected = r#"FAILED drops_credits (tests/bill.yaml:3)
table a.b differs
  row 1: 1
-   Cost: "2"
+   Cost: "1"

1 of 2 branches taken; not taken:
  bill.trs:2: `[Cost] < 0` was never true
0 passed, 1 failed
"#;
    assert_eq!(ran.stdout, expected);
}

#[test]
fn a_path_with_no_usable_case_fails_and_the_rest_still_run() {
    let sandbox = sandbox("Cost\n1\n-1\n", "Cost\n1\n");
    sandbox.write("bad.yaml", "cases:\n  - nmae: a\n");
    sandbox.write("empty/notes.txt", "");
    for (path, message) in [("bad.yaml", "bad.yaml:2:"), ("empty", "no .yaml"), ("gone", "gone")] {
        let ran = sandbox.run(&format!("test {path} tests")).fails(1, message);
        assert!(ran.stdout.ends_with("1 passed, 1 failed\n"), "{}", ran.stdout);
    }
}
