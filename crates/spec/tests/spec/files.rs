//! Cases that name files on disk.

use std::fs;
use std::path::Path;

use ifwhere_spec::{Coverage, Mode, Suite};
use tempfile::TempDir;

use crate::assert_all_pass;

fn folder(files: &[(&str, &[u8])]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (path, content) in files {
        let path = folder.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }
    folder
}

fn suite(folder: &TempDir, path: &str, yaml: &str) -> Suite {
    Suite::parse(folder.path().join(path), yaml).unwrap_or_else(|error| panic!("{error}"))
}

#[test]
fn find_lists_yaml_files_in_order() {
    let names = ["b.yaml", "a/c.YML", "a/d.csv", ".github/ci.yml", "none/e.csv"];
    let folder = folder(&names.map(|name| (name, &b""[..])));
    let found = |path: &str| ifwhere_spec::find(folder.path().join(path));
    assert_eq!(found("").unwrap(), ["a/c.YML", "b.yaml"].map(|name| folder.path().join(name)));
    assert_eq!(found("a/d.csv").unwrap().len(), 1);
    assert!(found("gone").is_err() && found("none").is_err());
}

#[test]
fn inputs_and_expectations_come_from_files_in_any_encoding() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let script = "\u{feff}import in.csv source a alias b\r\nexport a.b as o.csv\r\nprint é\r\n";
    let yaml = "\u{feff}cases:
  - name: a
    script_file: ../bill.trs
    files: {in.csv: {from: in.csv}}
    expect:
      stdout: {from: out.txt}
      tables: {a.b: {from: table.csv}}
      files: {exported/o.csv: {from: export.csv}}";
    let folder = folder(&[
        ("bill.trs", &utf16(script)),
        ("tests/bill.yaml", &utf16(yaml)),
        ("tests/in.csv", "City\nZürich\n".as_bytes()),
        ("tests/out.txt", "\u{feff}é\n".as_bytes()),
        ("tests/table.csv", b"City\r\nZ\xfcrich\r\n"),
        ("tests/export.csv", "\"City\"\n\"Zürich\"\n".as_bytes()),
    ]);
    assert_all_pass(&Suite::load(folder.path().join("tests/bill.yaml")).unwrap());
    assert!(!folder.path().join("exported").exists() && !Path::new("exported").exists());
}

#[test]
fn a_transcript_include_comes_from_the_case_or_else_the_disk() {
    let folder = folder(&[
        ("system/config/transcript/main.trs", b"include part.trs"),
        ("system/config/transcript/part.trs", b"print disk"),
        ("other/system/config/transcript/part.trs", b"print other"),
    ]);
    let yaml = r#"
script_file: system/config/transcript/main.trs
cases:
  - {name: disk, expect: {stdout: "disk\n"}}
  - {name: named, includes: other, expect: {stdout: "other\n"}}
  - name: stand_in
    files: {system/config/transcript/part.trs: print case}
    expect: {stdout: "case\n"}
  - {name: inline, script: include part.trs, expect: {error: file}}"#;
    assert_all_pass(&suite(&folder, "cases.yaml", yaml));
}

#[test]
fn an_ldpl_include_is_relative_to_the_script() {
    let folder = folder(&[
        ("src/main.ldpl", b"include \"../lib/part.ldpl\"\nprocedure:\ndisplay \"b\""),
        ("lib/part.ldpl", b"procedure:\ndisplay \"a\""),
        ("tests/.keep", b""),
    ]);
    let yaml = "cases: [{name: a, script_file: ../src/main.ldpl, expect: {stdout: ab}}]";
    assert_all_pass(&suite(&folder, "tests/cases.yaml", yaml));
}

#[test]
fn coverage_is_merged_over_cases_and_files() {
    let script = b"if (${n} > 0) {\n  if (${n} > 9) {\n    print big\n  }\n}\n";
    let folder = folder(&[("size.trs", script), ("tests/.keep", b"")]);
    let mut coverage = Coverage::new();
    let mut missed_after = |file, script, n| {
        let case = format!("name: a, script_file: {script}, variables: {{n: {n}}}");
        let suite = suite(&folder, file, &format!("cases: [{{{case}, expect: {{log: []}}}}]"));
        coverage.add(&suite.cases()[0].run(Mode::Explain));
        assert_eq!(coverage.branches(), 4);
        coverage.missed().map(|branch| (branch.line, branch.when)).collect::<Vec<_>>()
    };
    assert_eq!(missed_after("a.yaml", "size.trs", 0), [(1, true), (2, false), (2, true)]);
    assert_eq!(missed_after("tests/b.yaml", "../size.trs", 5), [(2, true)]);
    assert_eq!(missed_after("c.yaml", "./size.trs", 10), []);
}
