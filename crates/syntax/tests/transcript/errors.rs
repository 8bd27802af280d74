//! What a user is told about a faulty script: each fault once, and nothing else.

use ifwhere_syntax::limits::{MAX_CHAIN, MAX_ERRORS, MAX_NESTING};
use ifwhere_syntax::{Code, Diagnostic, Style};
use insta::assert_snapshot;

use crate::script;

#[test]
fn rendered() {
    let (parsed, sources) = script(
        r#"prnt hello
if ([Cost] = 0) {
    set Note to “free”
} elseif ([Cost] > 1) {
}
if (@MIN(1, 2 > 0 {
    var path = "in\"
}
where (Region == eu) { delete rows }
if (${a} =~ /[a-z/) { }
var x = (1 + (2
var y = (1 + 2
option mode = lenient
}
if (1) {
"#,
    );
    let rendered = parsed.diagnostics.iter().map(|it| it.render(&sources, Style::default()));
    assert_snapshot!(rendered.collect::<Vec<_>>().join("\n\n"));
}

/// Scripts in which exactly the lines that end in `# !` are faulty.
const FAULTY: &[&str] = &[
    "prnt a # !\nprint b\nset c # !",
    "if (1 +) { # !\n  prnt a # !\n} else if (+) { # !\n  prnt b # !\n} else {\n  prnt c # !\n}",
    "if (1 { # !\n  print a\n}",
    "if (1 +) # !\n{\n  print a\n}\nelse\n{\n}",
    "if (\"a) { # !\n  print a\n}",
    "if 1 == 1 { # !\n  print a\n}",
    "if (1 && # !\n    a == 2 ||\n    3) {\n  prnt a # !\n}",
    "if (1 # !\n    && 2\n) {\n  print a\n}",
    "if (1) # !\n    && (2) {\n  print a\n}",
    "if (1) # !\n  print a\n\n  prnt b # !\n} else {\n  print c\n}",
    "where ([a]) {\n  if (1) # !\n    print a\n  }\n}",
    "where ([a]) {\n  if (1) # !\n    print a\n}",
    "if (1) {\n} else # !\n  print a\n}",
    "if (1) {\n} else (2) { # !\n  print a\n}",
    "if (1) {\n} elseif (2) { # !\n  print a\n} else {\n}",
    "iff (1) { # !\n  if (2) {\n  }\n}\nelse {\n}",
    "where ([a]) {\n} else { # !\n  print a\n}",
    "else { # !\n  print a\n}",
    "} else { # !\n  print a\n}",
    "if (1) { prnt a } # !",
    "if (1) { prnt a } else { print b } # !",
    "if (1) { print a } else { prnt b } # !",
    "if (1) { if (2) { prnt a } } # !",
    "if (1) { if (+) { print a } } # !",
    "if (+) { print a } else { print b } # !",
    "if (1) {\n  print ${ # !\n}",
    "if (1) {\n  set a = 1 + # !\n}",
    "set a = (1 + (2 # !",
    "import a.csv sauce x options { # !\n  skip 1\n}",
    "import a.csv source x options {\n  skpi 1 # !\n  filter ([a] = 1) # !\n}",
    "import a.csv source x options # !\n  skip 1\n}",
    "service {\n  key = a\n  usage_col = # !\n}",
];

#[test]
fn each_fault_is_reported_once_and_the_parser_gets_past_it() {
    for faulty in FAULTY {
        let text = format!("{faulty}\nprint fine\nlast # !");
        let marked = (1..).zip(text.lines()).filter(|(_, line)| line.ends_with("# !"));
        let marked: Vec<usize> = marked.map(|(number, _)| number).collect();
        let (parsed, sources) = script(&text);
        let line = |error: &Diagnostic| sources.locate(error.span().unwrap()).unwrap().line;
        let reported: Vec<_> = parsed.diagnostics.iter().map(line).collect();
        assert_eq!(reported, marked, "{text}\n{:#?}", parsed.diagnostics);
    }
}

fn messages(text: &str) -> Vec<String> {
    script(text).0.diagnostics.iter().map(|it| it.message().to_owned()).collect()
}

#[test]
fn a_list_that_is_cut_says_so() {
    assert_eq!(messages(&"x\n".repeat(MAX_ERRORS)), ["there is no statement `x`"; MAX_ERRORS]);
    let errors = messages(&format!("if (1) {{\n{}", "x\n".repeat(3 * MAX_ERRORS)));
    assert_eq!(errors[MAX_ERRORS..], ["stopped after 100 errors"]);
    let mixed = messages(&format!("{}x", "var a == 1\n".repeat(3 * MAX_ERRORS)));
    assert_eq!(mixed[MAX_ERRORS..], ["stopped after 100 warnings", "there is no statement `x`"]);
}

#[test]
fn a_limit_is_reported_once() {
    let deep = 50 * MAX_NESTING;
    for text in [
        "if (1) {\n".repeat(deep) + &"}\n".repeat(deep),
        "if (1) { ".repeat(deep),
        format!("set a = {}", "@F(-".repeat(deep)),
        format!("if (1) {{\nif ({}1) {{\n}}", "1 || ".repeat(MAX_CHAIN)),
    ] {
        let codes: Vec<_> = script(&text).0.diagnostics.iter().map(Diagnostic::code).collect();
        assert_eq!(codes, [Code::LIMIT], "{}", &text[..30]);
    }
}

/// With work that grew by the square of a line's length, these would not end.
#[test]
fn long_lines_are_read_in_one_pass() {
    for (before, repeated, after, errors) in [
        ("print ", "a ", "", 0),
        ("print ", "}a", "", 0),
        ("var a = ", "${b}@", "", 0),
        ("set a = [b", " ", "c]", 0),
        ("set a = @FILE_EXISTS(b", " ", "c)", 0),
        ("set a = @MIN(", "1,", "1)", 0),
        ("set a = b =~ /", "[:", "]/", 0),
        ("set a = \"", "${b}", "", 1),
        ("prnt ", "{ } ", "", 1),
        ("if (+ &&\n", "(a &&\n", "", 1),
    ] {
        let text = format!("{before}{}{after}", repeated.repeat(50_000));
        assert_eq!(messages(&text).len(), errors, "{before}{repeated}");
    }
}
