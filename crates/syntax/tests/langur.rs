//! The langur parser: its tree, its errors and its bounds.

use std::fmt::Write;

use ifwhere_syntax::langur::{Expr, ExprKind, Script, parse};
use ifwhere_syntax::limits::{MAX_CHAIN, MAX_ERRORS, MAX_NESTING, MAX_TOKENS};
use ifwhere_syntax::{Code, Diagnostic, Sources, Style};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn parsed(text: &str) -> (Sources, Script, Vec<Diagnostic>) {
    let mut sources = Sources::new();
    let (script, errors) = parse(&sources.add("test.langur", text).unwrap());
    (sources, script, errors)
}

fn codes(text: &str) -> Vec<Code> {
    parsed(text).2.iter().map(Diagnostic::code).collect()
}

/// One line for each node: its kind and the source that it spans.
fn outline(expr: &Expr, sources: &Sources, depth: usize, out: &mut String) {
    let kind = match &expr.kind {
        ExprKind::Chain(_, links) => {
            format!("Chain{:?}", links.iter().map(|it| it.infix.operator).collect::<Vec<_>>())
        }
        other => format!("{other:?}").chars().take_while(char::is_ascii_alphabetic).collect(),
    };
    let text = sources.text(expr.span).split_whitespace().collect::<Vec<_>>().join(" ");
    writeln!(out, "{:indent$}{kind}  {text}", "", indent = 2 * depth).unwrap();
    for child in expr.children() {
        outline(child, sources, depth + 1, out);
    }
}

#[test]
fn tree() {
    let (sources, script, errors) = parsed(
        r#"
if val .a, .b = submatch($re/(\.id;)=(.)/, .row) {
    writeln .a, len .b
} else if not .n < 1 or .n - 2 + 3 x -4 ^ 2 == 0 {
    .sums[.n] += if(.n div 2: .l[1; 0]; 7)
}
for .i in 1..3 { given .i { case > 1; .extra: next; default: throw "no" } }
catch { h{1: f(.e) .e} }
"#,
    );
    assert_eq!(errors, []);
    let mut out = format!("{:?}\n", script.era);
    for statement in &script.body {
        outline(statement, &sources, 0, &mut out);
    }
    insta::assert_snapshot!(out);
}

#[test]
fn each_broken_statement_gives_one_error() {
    let (sources, _, errors) = parsed(
        r#"val a = (1 +
    2 3)
if a > 1 && a < 5 {
    writeln "bad \d escape"
    writeln “quoted”
}
else { writeln 1 }
val list1 = [
    1
    2,
]
for[s=0] i = 1; i < 3; i += 1 { s += i }
switch a {
    case 1: if(a) { 2 }
    case 2: a[1
}
writeln "open
val last = fn() {
"#,
    );
    let rendered: Vec<_> = errors.iter().map(|it| it.render(&sources, Style::default())).collect();
    insta::assert_snapshot!(rendered.join("\n"));
}

#[test]
fn chains_are_flat_and_bounded() {
    for (first, more) in [("1", " + 1"), ("if 1 { }", " else if 1 { }"), ("a[1]", "(2)")] {
        let longest = format!("{first}{}", more.repeat(MAX_CHAIN - 1));
        let (_, script, errors) = parsed(&longest);
        assert_eq!(errors, [], "{more}");
        let children = script.body.statements[0].children();
        assert!(children.iter().all(|child| child.children().is_empty()), "{more}");
        assert_eq!(codes(&(longest + more)), [Code::LIMIT], "{more}");
    }
}

#[test]
fn runaway_sources_give_a_bounded_number_of_errors() {
    for opener in
        ["(", "[", "{", "not ", "-", "2^", "if 1: ", "\"{{", "fn() ", "len ", "a[", "1;catch{"]
    {
        assert_eq!(codes(&opener.repeat(10 * MAX_NESTING)), [Code::LIMIT], "{opener}");
    }
    let many = codes(&"1 2\n".repeat(10 * MAX_ERRORS));
    assert_eq!((many.len(), many.last()), (MAX_ERRORS + 1, Some(&Code::LIMIT)));
    assert_eq!(codes(&";".repeat(MAX_TOKENS + 1)), [Code::LIMIT]);
}

#[rustfmt::skip]
const FRAGMENTS: &[&str] = &[
    "if", "else", "switch", "given", "case", "default", "for", "while", "in", "of", "is", "not",
    "val", "var", "fn", "f", "h", "x", "catch", "throw", "len", "a", ".b", "_", "1", "1.5e+",
    "'", "\"", "$\"", "re/", "/", "\\", "\\.", "{{", "}}", "(", ")", "[", "]", "{", "}",
    ",", ":", ";", "=", "+=", "-", ">", "..", "?", "#", "/*", "é", "\n", " ", " ", " ", "qs:block ",
];

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(3000)
    })]

    #[test]
    fn any_text_gives_nested_spans_and_placed_errors(
        fragments in prop::collection::vec(prop::sample::select(FRAGMENTS), 0..24),
    ) {
        let (_, script, errors) = parsed(&fragments.concat());
        prop_assert!(errors.iter().all(|error| error.span().is_some()));
        let mut pending: Vec<&Expr> = script.body.statements.iter().collect();
        while let Some(expr) = pending.pop() {
            prop_assert!(!matches!(expr.kind, ExprKind::Invalid) || !errors.is_empty());
            prop_assert!(expr.children().iter().all(|child| expr.span.contains(child.span)));
            pending.extend(expr.children());
        }
    }
}
