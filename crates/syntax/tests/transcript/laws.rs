//! What holds for every expression, and for any text at all.

use ifwhere_syntax::Style;
use ifwhere_syntax::transcript::{Expr, ExprKind};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::{expression, script};

/// The vendor's table, from the loosest level to the tightest.
const LEVELS: &[&[&str]] =
    &[&["||"], &["&&"], &["==", "!="], &["<", "<=", ">", ">="], &["+", "-"], &["*", "/", "%"]];

#[rustfmt::skip]
const LEAVES: &[&str] = &[
    "1", "007", ".5", "1e-7", "a.b", "é", "~a", "a#1", "${x}", "${x}01", "${/a b/}", ":EMPTY:",
    r"a\ b\tc", r"a\/b", r"a\\t", r"a\\\/b", r#""""#, r#""a) # \"\\""#, r#"a" "${x}"#, r#""\${x}""#,
    r#""$""{x}""#, r#"\"a b\""#, "[a]", "[a b/c]", r"[a\/b]", r"[a\\/b]", r"[\ a]", r#"["a]"]"#,
    "[${x}]", "@CURDATE()", "@FILE_EXISTS(a/b c,d)", r#"@FILE_EMPTY("a\b")"#,
];

fn operator() -> impl Strategy<Value = &'static str> {
    select(LEVELS.concat())
}

fn source() -> impl Strategy<Value = String> {
    select(LEAVES).prop_map(String::from).prop_recursive(5, 24, 3, |inner| {
        let pattern = select(&["=~ /a/", r"!~ /[/]\/ ${x}#/", "=~ //"][..]);
        prop_oneof![
            4 => (inner.clone(), operator(), inner.clone())
                .prop_map(|(left, op, right)| format!("{left} {op} {right}")),
            1 => (select(&["!", "-", "+"][..]), inner.clone())
                .prop_map(|(op, operand)| format!("{op} {operand}")),
            1 => (inner.clone(), pattern).prop_map(|(left, test)| format!("({left} {test})")),
            1 => (inner.clone(), inner).prop_map(|(first, second)| format!("@F({first},{second})")),
        ]
    })
}

/// Everything in a tree but its places, without the help of the printer under test.
fn shape(expr: &Expr) -> Vec<String> {
    let describe = |expr: &Expr| match &expr.kind {
        ExprKind::Literal(word) => format!("literal {} {} {word}", word.quoted, word.pieces.len()),
        ExprKind::Column(name) => format!("column {} {name}", name.variables().count()),
        ExprKind::Regex(pattern) => format!("regex {pattern}"),
        ExprKind::Call(name, arguments) => format!("call {} {}", name.text, arguments.len()),
        ExprKind::Unary(op, _) => format!("{op:?}"),
        ExprKind::Chain(_, links) => format!("{:?}", Vec::from_iter(links.iter().map(|it| it.op))),
        _ => "group".to_owned(),
    };
    expr.walk().map(describe).collect()
}

/// Operands and operators in turn, split at the last of the loosest operators.
fn parenthesised(tokens: &[String]) -> String {
    let split = LEVELS.iter().find_map(|ops| tokens.iter().rposition(|it| ops.contains(&&**it)));
    let Some(at) = split else { return tokens[0].clone() };
    format!(
        "({} {} {})",
        parenthesised(&tokens[..at]),
        tokens[at],
        parenthesised(&tokens[at + 1..])
    )
}

#[rustfmt::skip]
const SCRAPS: &[&str] = &[
    "if", "else", "where", "var a =", "set a =", "print", "import a source b options", "service",
    "(", ")", "{", "}", "[", "]", "${", "/", "\\", "\"", "@F(", "=~", "&&", "#", "é", "“", "1", ",",
    " ", " ", " ", "\t", "\n", "\n", "\u{a0}",
];

proptest! {
    #![proptest_config(Config {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn what_is_printed_parses_to_the_same_tree(text in source()) {
        let tree = expression(&text);
        prop_assert_eq!(shape(&expression(&tree.to_string())), shape(&tree));
        let grouped = format!("{tree:#}");
        prop_assert_eq!(format!("{:#}", expression(&grouped)), grouped);
    }

    #[test]
    fn precedence_is_that_of_full_parentheses(
        links in prop::collection::vec((operator(), select(&["", "!", "-"][..])), 1..10),
    ) {
        let (mut tight, mut tokens) = ("0".to_owned(), vec!["0".to_owned()]);
        for (number, (op, prefix)) in (1..).zip(links) {
            tight += &format!("{op}{prefix}{number}");
            let operand = format!("{prefix}{number}");
            tokens.extend([op.into(), if prefix.is_empty() { operand } else { format!("({operand})") }]);
        }
        prop_assert_eq!(format!("{:#}", expression(&tight)), parenthesised(&tokens));
    }

    #[test]
    fn any_text_gives_errors_that_can_be_shown(scraps in prop::collection::vec(select(SCRAPS), 0..30)) {
        let (parsed, sources) = script(&scraps.concat());
        for error in &parsed.diagnostics {
            prop_assert!(error.render(&sources, Style::default()).contains("--> script.trs:"));
        }
    }
}
