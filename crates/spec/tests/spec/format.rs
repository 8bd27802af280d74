//! What a case file may say, and what it may not.

use ifwhere_spec::{Basis, Dialect, Suite};

use crate::{assert_all_pass, differences, parse};

#[track_caller]
fn assert_refused(yaml: &str, line: usize, message: &str) {
    let error = Suite::parse("cases.yaml", yaml).expect_err("it should be refused").to_string();
    assert!(error.starts_with(&format!("cases.yaml:{line}:")), "{error}");
    assert!(error.contains(message), "{error}");
}

/// A file whose only case is sound but for `keys`, which stand on line 5.
fn case_with(keys: &str) -> String {
    format!("cases:\n  - name: a\n    expression: 1\n    expect: {{value: 1}}\n    {keys}\n")
}

#[test]
fn an_unknown_key_is_refused_at_every_level() {
    assert_refused(&format!("dialet: ldpl\n{}", case_with("")), 1, "did you mean `dialect`?");
    assert_refused(&case_with("varaibles: {}"), 5, "did you mean `variables`?");
    assert_refused(&case_with("files: {a: {form: b}}"), 5, "unknown key `form`");
    assert_refused("cases:\n- name: a\n  expression: 1\n  expect: {vaule: 1}", 4, "`value`");
}

#[test]
fn a_file_needs_a_case() {
    for yaml in ["", "# nothing\n", "dialect: ldpl\n", "cases: []\n", "cases:\n"] {
        assert_refused(yaml, 1, "no case");
    }
    assert_refused("name: a\nexpression: 1\nexpect: {value: 1}", 1, "`name` belongs to a case");
}

#[test]
fn a_case_needs_a_name_of_its_own_and_one_program() {
    assert_refused("cases:\n- expression: 1\n  expect: {value: 1}", 2, "no `name`");
    assert_refused(&(case_with("") + "  - name: a\n"), 6, "two cases are named `a`");
    assert_refused("cases:\n- name: a\n  expect: {value: 1}", 2, "exactly one of");
    assert_refused(&case_with("script: print a"), 5, "exactly one of");
    assert_refused(&case_with("expression: 2"), 5, "expression");
}

#[test]
fn a_case_needs_an_expectation() {
    let case = "cases:\n- name: a\n  expression: 1\n";
    assert_refused(case, 2, "expects nothing");
    assert_refused(&format!("{case}  expect: {{}}"), 4, "expects nothing");
    assert_refused(&format!("{case}  expect: {{files: {{}}}}"), 4, "expects nothing");
    assert_refused(&format!("{case}  expect: {{value: 1, error_line: 1}}"), 4, "need `error`");
    assert_refused(&format!("{case}  expect: {{value: 1, stdout: null}}"), 4, "cannot be null");
}

#[test]
fn a_bad_value_is_refused_where_it_stands() {
    assert_refused(&case_with("dialect: cobol"), 5, "unknown dialect `cobol`");
    assert_refused(&case_with("date: 20250230"), 5, "there is no date");
    assert_refused(&case_with("now: noon"), 5, "is not a time");
    assert_refused(&case_with("zone: Mars/Olympus"), 5, "unknown time zone");
    assert_refused(&case_with("basis: hunch"), 5, "hunch");
    assert_refused(&case_with("step_budget: many"), 5, "");
    assert_refused(&case_with("files: {../a.csv: x}"), 5, "outside the home directory");
    assert_refused(&case_with("files: {a.csv: {from: gone.csv}}"), 5, "cannot read gone.csv");
    assert_refused(&case_with("includes: gone"), 5, "cannot read gone");
    assert_refused(&case_with("variables: {é: [1]}"), 5, "");
    assert_refused(&(case_with("") + "---\n" + &case_with("")), 7, "document");
}

#[test]
fn scalars_keep_their_exact_text() {
    let scalars = ["007", "1.50", "yes", "No", "0x1F", "1e3", "1_000", ".inf", "2025-03-05", "+1"];
    for text in scalars {
        assert_all_pass(&parse(&format!(
            "# é, so that bytes and characters differ
cases:
  - name: a
    script: print ${{x}}
    variables: {{x: {text}}}
    files: {{a: {text}, b: '{text}'}}
    expect: {{stdout: \"{text}\\n\", files: {{a: '{text}', b: {text}}}}}"
        )));
    }
    let suite = parse("cases: [{name: a, expression: 1.5, expect: {value: null, warnings: []}}]");
    assert_eq!(differences(&suite), ["the value differs\n- \"null\"\n+ \"1.5\""]);
}

#[test]
fn the_top_of_a_file_gives_defaults() {
    let suite = parse(
        "
basis: ruling
script: print ${a} ${b} ${dataDate}
date: 2025-03-05
variables: {a: 1, b: 2}
files: {x: 1, y: 2}
cases:
  - name: all_defaults
    expect: {stdout: \"1 2 20250305\\n\", files: {x: 1, y: 2}}
  - name: overrides
    date: 20240229
    variables: {b: 3}
    files: {x: null, z: 3}
    expect: {stdout: \"1 3 20240229\\n\", files: {x: null, y: 2, z: 3}}
  - name: another_program
    dialect: cloudcheckr
    basis: documented
    cite: https://example.com
    expression: ${a} + ${b}
    expect: {value: 3}
",
    );
    assert_all_pass(&suite);
    let facts: Vec<_> =
        suite.cases().iter().map(|c| (c.line(), c.dialect(), c.basis(), c.cite())).collect();
    assert_eq!(facts[0], (8, Dialect::Transcript, Some(Basis::Ruling), None));
    let cite = Some("https://example.com");
    assert_eq!(facts[2], (15, Dialect::CloudCheckr, Some(Basis::Documented), cite));
}

#[test]
fn every_input_reaches_the_program() {
    assert_all_pass(&parse(
        r#"
cases:
  - {name: column, expression: "[Cost] * 2", columns: {Cost: 1.5}, expect: {value: 3}}
  - {name: search, expression: "abc =~ /b/", expect: {value: 1}}
  - {name: whole, expression: "abc =~ /b/", whole_match: true, expect: {value: 0}}
  - {name: date_from_clock, expression: "${dataDate}", now: 2019-07-01T23:59:59, expect: {value: 20190701}}
  - name: zone
    expression: ${dataDateStart}
    date: 19700102
    zone: Europe/Amsterdam
    expect: {value: 82800}
  - name: budget
    script: "print a\nprint b\nprint c"
    step_budget: 1
    expect: {error: limit}
  - name: input_and_arguments
    dialect: ldpl
    script: |
      data:
      line is text
      procedure:
      accept line
      display line argv:1
    stdin: "one\n"
    arguments: [two, three]
    expect: {stdout: onethree}
"#,
    ));
}
