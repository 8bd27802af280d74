//! Each rule against its fixtures in `rules/`, where `# hit` ends every line that must be reported,
//! and then what holds for all rules.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use ifwhere_lint::limits::MAX_FINDINGS_PER_RULE;
use ifwhere_lint::{Diagnostics, Dialect, Includes, Rule, Settings, Sources};
use ifwhere_syntax::limits::{MAX_CHAIN, MAX_NESTING};

fn check(name: &str, text: &str) -> (Diagnostics, Sources) {
    let mut sources = Sources::new();
    let source = sources.add(name, text).unwrap();
    let settings = Settings::new(Dialect::from_path(Path::new(name)).unwrap());
    (ifwhere_lint::check(&mut sources, &source, &settings, &Includes::default()), sources)
}

/// The findings of a script, as `line code`.
fn found(name: &str, text: &str) -> Vec<String> {
    let (findings, sources) = check(name, text);
    let line = |span| sources.locate(span).unwrap().line;
    findings.iter().map(|it| format!("{} {}", line(it.span().unwrap()), it.code())).collect()
}

#[test]
fn each_rule_reports_the_marked_lines_of_its_fixtures_and_no_others() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let (mut tested, mut wrong) = (BTreeSet::new(), Vec::new());
    for entry in fs::read_dir(root.join("tests/rules")).unwrap() {
        let path = entry.unwrap().path();
        let (name, text) =
            (path.file_name().unwrap().to_str().unwrap(), fs::read_to_string(&path).unwrap());
        let stem = name.split('.').next().unwrap();
        let rule = Rule::find(&stem.replace('_', "-")).unwrap();
        let (findings, sources) = check(name, &text);
        let own = findings.iter().filter(|it| [rule.name(), "syntax"].contains(&it.code().name()));
        let lines: Vec<_> =
            own.clone().map(|it| sources.locate(it.span().unwrap()).unwrap().line).collect();
        let marked: Vec<_> =
            (1..).zip(text.lines()).filter(|it| it.1.ends_with("# hit")).map(|it| it.0).collect();
        if lines != marked {
            wrong.push(format!("{name}: reported {lines:?}, marked {marked:?}"));
        }
        let drawn: Vec<_> = own.map(|it| it.render(&sources, Default::default())).collect();
        insta::assert_snapshot!(name, drawn.join("\n\n"));
        tested.insert(format!("{stem}.rs"));
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
    let files = fs::read_dir(root.join("src/rules")).unwrap().map(|it| it.unwrap().file_name());
    let untested = files.map(|it| it.into_string().unwrap()).filter(|it| !tested.contains(it));
    assert_eq!(
        untested.collect::<BTreeSet<_>>(),
        ["compiler.rs", "mod.rs", "too_complex.rs"].map(String::from).into()
    );
}

#[test]
fn a_line_that_does_not_parse_hides_no_other_fault_and_causes_none() {
    let script = "var rate 5\nvar limit = 1\nimport a.csv source a alias b optoins\n\
        if (${limit} = 1) {\n  var inner = 2\n}\nexport a.b as ${rate}${inner}\nexport c.d as x\n";
    assert_eq!(found("a.trs", script), ["1 syntax", "3 syntax", "4 syntax", "8 unknown-dset"]);
}

#[test]
fn a_comment_silences_one_line_but_never_an_error() {
    let script = "# ifwhere: allow unused-variable\nvar a = 1\nvar b = 1\n\
        var c == 1 # ifwhere: allow double-equals-in-var, unused-variable\n\
        finish # ifwhere: allow unknown-dset\n";
    assert_eq!(found("a.trs", script), ["3 unused-variable", "5 unknown-dset"]);
}

#[test]
fn the_era_decides_whether_zero_is_true_in_langur() {
    let message = |text| check("a.langur", text).0[0].message().to_owned();
    assert!(message("val .a = 1\nif 0 { writeln .a }").contains("always true"));
    assert!(message("val a = 1\nif 0 { writeln a }").contains("always false"));
}

#[test]
fn the_deepest_and_longest_conditions_are_followed() {
    let depth = MAX_NESTING - 5;
    let nest =
        |open: &str, inner: &str, close: &str| open.repeat(depth) + inner + &close.repeat(depth);
    let deep = nest("if (${dataDay} > 1) {\n", "finish a.b\n", "}\n");
    assert_eq!(found("a.trs", &deep), [format!("{} unknown-dset", depth + 1)]);
    let deep = format!("val a = 1\nif {} {{ writeln a }}", nest("(", "a > 1 and a < 1", ")"));
    assert_eq!(found("a.langur", &deep), ["2 constant-condition"]);
    let tests: Vec<_> = (2..MAX_CHAIN).map(|id| format!("[Id] != {id}")).collect();
    let long =
        format!("import a source a alias a\nwhere ({}) {{ delete rows }}", tests.join(" || "));
    assert_eq!(found("a.trs", &long), ["2 constant-condition"]);
}

#[test]
fn a_script_too_tangled_to_follow_says_so_and_nothing_false() {
    // Pairing each question with one asked long before is the worst case for a decision diagram.
    let ask = (0..40).map(|n| format!("if (@FILE_EXISTS(a{n})) {{ print a }}\n"));
    let pair =
        (0..40).map(|n| format!("if (@FILE_EXISTS(a{n}) && @FILE_EXISTS(b{n})) {{ terminate }}\n"));
    let findings = found("a.trs", &ask.chain(pair).collect::<String>());
    assert!(matches!(&findings[..], [only] if only.ends_with("too-complex")), "{findings:?}");
}

#[test]
fn a_flood_of_one_finding_is_counted() {
    let (findings, _) = check("a.trs", &"finish a.b\n".repeat(MAX_FINDINGS_PER_RULE + 8));
    assert_eq!(findings.len(), MAX_FINDINGS_PER_RULE + 1);
    assert!(findings.last().unwrap().message().contains("7 more"));
}
