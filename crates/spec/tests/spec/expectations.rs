//! Every kind of expectation can hold and can fail, and a failure says what differs.

use crate::{differences, parse};

const EXPORT: &str = r#"
files: {in.csv: "Id,Cost\na,1\nb,2\nc,3\n"}
script: |
  import in.csv source aws alias usage
  option noquote
  export aws.usage as out.csv
"#;

/// What differs when the program and inputs in `defaults` are held to `expect`.
fn check(defaults: &str, expect: &str) -> String {
    differences(&parse(&format!("{defaults}\ncases: [{{name: a, expect: {{{expect}}}}}]"))).concat()
}

#[test]
fn value() {
    assert_eq!(check("expression: 1 + 0.5", "value: 1.5"), "");
    let difference = "the value differs\n- \"1.50\"\n+ \"1.5\"";
    assert_eq!(check("expression: 1 + 0.5", "value: 1.50"), difference);
    assert_eq!(check("script: print 1", "value: 1"), "expected the value \"1\", but there is none");
}

#[test]
fn stdout() {
    let script = r#"script: "print a\nprint b\nprint c\nprint d\nprint e""#;
    assert_eq!(check(script, r#"stdout: "a\nb\nc\nd\ne\n""#), "");
    assert_eq!(
        check(script, r#"stdout: "a\nb\nc\nd\ne""#),
        "the output differs\n  (from line 3)\n  c\n  d\n- e (no line end)\n+ e"
    );
    assert_eq!(
        check("script: print a", r#"stdout: "a \n\e[2J\r\n""#),
        "the output differs\n- a·\n- \\u{1b}[2J\\r\n+ a"
    );
    assert_eq!(check("script: print a", r#"stdout: """#), "the output differs\n+ a");
}

#[test]
fn log() {
    assert_eq!(check("script: eventlog done", "log: [done]"), "");
    assert_eq!(check("script: eventlog done", "log: []"), "the log differs\n+ done");
}

#[test]
fn files() {
    let exported = |text| check(EXPORT, &format!("files: {{exported/out.csv: {text}}}"));
    assert_eq!(exported(r#""Id,Cost\na,1\nb,2\nc,3\n""#), "");
    assert_eq!(exported("null"), "file exported/out.csv should not exist");
    assert_eq!(
        exported(r#""Id,Cost\na,1\nb,2.0\nc,3\n""#),
        "file exported/out.csv differs\n  row 2: b,2\n-   Cost: \"2.0\"\n+   Cost: \"2\""
    );
    // The same cells, spelled otherwise, are another file.
    assert!(exported(r#""Id,Cost\na,1\nb,\"2\"\nc,3\n""#).contains("- b,\"2\"\n+ b,2"));
    assert!(exported(r#""\uFEFFId,Cost\na,1\nb,2\nc,3\n""#).contains(r"starting \xef\xbb\xbfId"));
    assert_eq!(check(EXPORT, "files: {out.csv: null}"), "");
    assert_eq!(
        check(EXPORT, "files: {out.csv: x}"),
        "file out.csv does not exist\n  there is exported/out.csv\n  there is in.csv"
    );
}

#[test]
fn tables() {
    let usage = |csv: &str| {
        let difference = check(EXPORT, &format!("tables: {{aws.usage: {csv:?}}}"));
        difference.replacen("table aws.usage differs\n", "", 1)
    };
    assert_eq!(usage("Id,Cost\r\n\"a\",1\r\nb,2\r\nc,3"), "");
    assert_eq!(usage("Id,Cost\na,1\nb,2\nc,4"), "  row 3: c,3\n-   Cost: \"4\"\n+   Cost: \"3\"");
    assert_eq!(usage("Id,Cost\nb,2\nc,3\nd,4"), "+ row 1 is extra: a,1\n- row 3 is missing: d,4");
    assert_eq!(
        usage("Id,Rate\na,1\nb,2\nc,3"),
        "- column \"Rate\" is missing\n+ column \"Cost\" is extra"
    );
    assert_eq!(usage("Cost,Id\n1,a\n2,b\n3,c"), "- columns: Cost,Id\n+ columns: Id,Cost");
    assert_ne!(usage("Id,Cost\nb,2\na,1\nc,3"), "");
    assert!(usage(&format!("Id,Cost\n{}", "x,0\n".repeat(500))).ends_with("more lines"));
    assert_eq!(check(EXPORT, "tables: {aws.gone: null}"), "");
    assert_eq!(check(EXPORT, "tables: {aws.usage: null}"), "table aws.usage should not exist");
    assert_eq!(
        check(EXPORT, "tables: {aws.gone: Id}"),
        "table aws.gone does not exist\n  there is aws.usage"
    );
}

#[test]
fn error() {
    let script = r#"script: "print a\nimport gone.csv source a alias b""#;
    let title = |expect| check(script, expect).lines().next().unwrap_or_default().to_owned();
    assert_eq!(title(r#"error: file, error_line: 2, error_contains: gone, stdout: "a\n""#), "");
    assert_eq!(title("error: syntax"), "expected the error `syntax`, but got another");
    assert_eq!(title("error: file, error_line: 1"), "expected the error on line 1");
    assert_eq!(title("error: file, error_contains: x-y"), "expected the error to say \"x-y\"");
    assert_eq!(title("error: file, stdout: b"), "the output differs");
    assert_eq!(
        check("expression: 1", "error: file"),
        "expected the error `file`, but it succeeded"
    );
    assert_eq!(check("expression: 1 +", "error: syntax"), "");
}

#[test]
fn an_error_that_was_not_expected_fails_the_case() {
    let difference = check(r#"script: "print a\nterminate with error""#, r#"stdout: "a\n""#);
    assert!(difference.starts_with("it failed\nerror["), "{difference}");
    assert!(difference.contains("2 | terminate with error"), "{difference}");
    assert!(check("expression: 1 +", "warnings: []").starts_with("it failed\nerror[syntax]"));
}

#[test]
fn warnings() {
    assert_eq!(check("expression: 1 / 0", "warnings: [division-by-zero]"), "");
    assert_eq!(check("expression: 1 / 2", "warnings: []"), "");
    let extra = check("expression: 1 / 0", "warnings: []");
    assert!(extra.starts_with("the warnings differ\n+ division-by-zero\nwarning["), "{extra}");
    assert_eq!(
        check("expression: 1 / 2", "warnings: [division-by-zero]"),
        "the warnings differ\n- division-by-zero"
    );
}
