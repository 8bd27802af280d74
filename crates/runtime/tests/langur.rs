//! What the conformance cases cannot show about langur: whole reports, traces and small stacks.

use ifwhere_runtime::host::MemoryHost;
use ifwhere_runtime::{Code, Diagnostics, Dialect, Outcome, Program, Settings, Sources, Style};
use ifwhere_semantics::langur::Builtin;
use ifwhere_syntax::limits::{MAX_CHAIN, MAX_ERRORS, MAX_NESTING};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn settings(plain: bool, explain: bool) -> Settings {
    let mut settings = Settings::new(Dialect::Langur);
    (settings.plain, settings.explain) = (plain, explain);
    settings
}

fn run(text: &str, settings: Settings) -> (Sources, Result<Outcome, Diagnostics>) {
    let mut sources = Sources::new();
    let source = sources.add("test.langur", text).unwrap();
    let outcome = Program::expression(&source, settings).map(|it| it.run(&MemoryHost::new()));
    (sources, outcome)
}

/// The printed value, or the code of the first error.
fn result(text: &str, settings: Settings) -> Result<String, Code> {
    let outcome = run(text, settings).1.map_err(|errors| errors[0].code())?;
    outcome.error.map_or(Ok(outcome.value.unwrap_or_default()), |error| Err(error.code()))
}

/// The [`result`] on a thread with the default stack, with probes making the tree deeper still.
fn on_a_small_stack(text: String) -> Result<String, Code> {
    let thread = std::thread::Builder::new().stack_size(2 << 20);
    thread.spawn(move || result(&text, settings(false, true))).unwrap().join().unwrap()
}

#[test]
fn syntax_and_name_errors_come_in_one_pass() {
    let (sources, outcome) = run(
        r#"val limit = 3
val broken = 1 +* 2
var total = broken
if val found = match("a", by=re/a/) { limit = 4 } else { writeln found }
totl += gcd([4, 6])
val bump = fn() { total += 1; break }
val limit = RE/[a/
"#,
        settings(false, false),
    );
    let rendered: Vec<_> =
        outcome.unwrap_err().iter().map(|it| it.render(&sources, Style::default())).collect();
    insta::assert_snapshot!(rendered.join("\n"));
}

#[test]
fn a_report_that_is_cut_short_says_so() {
    let errors = |count| run(&"unknown\n".repeat(count), settings(false, false)).1.unwrap_err();
    assert!(errors(MAX_ERRORS).iter().all(|error| error.code() == Code::UNKNOWN_VARIABLE));
    let cut = errors(2 * MAX_ERRORS);
    assert_eq!((cut.len(), cut[MAX_ERRORS].code()), (MAX_ERRORS + 1, Code::LIMIT));
}

#[test]
fn an_error_in_a_callback_points_into_the_callback() {
    let (sources, outcome) = run("map([2, 0], by=fn(n) { 1 + 6 / n })", settings(false, false));
    assert_eq!(sources.text(outcome.unwrap().error.unwrap().span().unwrap()), "6 / n");
}

#[test]
fn every_kind_of_test_is_in_the_trace() {
    let (sources, outcome) = run(
        "var n = 0
        while n < 4 {
            n += 1
            if n == 1 { 1 } else if n div 2 { 2 } else { 3 }
            switch n { case 1, 2: 1; case > 9: 2 }
        }",
        settings(false, true),
    );
    let trace = outcome.unwrap().trace.unwrap();
    let branches: Vec<_> =
        trace.branches().map(|it| (sources.text(it.condition), it.when, it.taken)).collect();
    assert_eq!(
        branches,
        [
            ("n < 4", true, 4),
            ("n < 4", false, 1),
            ("n == 1", true, 1),
            ("n div 2", true, 2),
            ("n div 2", false, 1),
            ("1, 2", true, 2),
            ("> 9", true, 0),
            ("> 9", false, 2),
        ]
    );
}

#[test]
fn the_grammar_knows_every_builtin() {
    let unknown: Vec<_> =
        Builtin::all_names().filter(|name| !ifwhere_syntax::langur::is_builtin(name)).collect();
    assert_eq!(unknown, [""; 0]);
}

#[test]
fn the_deepest_nesting_runs_on_a_small_stack() {
    for (open, close) in [
        ("(", ")"),
        ("abs(", ")"),
        ("[1][", "]"),
        ("{ 0; ", "}"),
        ("if true { ", "}"),
        ("if(", ": 1)"),
        ("if true: ", ""),
        ("switch 1 { case ", ": 1 }"),
        ("fn() { ", "}()"),
        ("1 ^ ", ""),
        ("throw 0; catch { ", "}"),
        // Every level of precedence at every level of nesting.
        ("if(null or null xor 1 and true == 1 <= \"a\" ~ 98 .. 98 + 0 * ", " -> len: 1)"),
    ] {
        let nested = |depth| format!("{}1{}", open.repeat(depth), close.repeat(depth));
        assert_eq!(on_a_small_stack(nested(MAX_NESTING)).as_deref(), Ok("1"), "{open}");
        assert_eq!(on_a_small_stack(nested(MAX_NESTING + 1)), Err(Code::LIMIT), "{open}");
    }
}

#[test]
fn the_longest_chains_run_on_a_small_stack() {
    let sum = format!("1{}", " + 1".repeat(MAX_CHAIN - 1));
    assert_eq!(on_a_small_stack(sum), Ok(MAX_CHAIN.to_string()));
    let tests = format!("{}if true {{ 7 }}", "if false { 0 } else ".repeat(MAX_CHAIN - 1));
    assert_eq!(on_a_small_stack(tests).as_deref(), Ok("7"));
}

#[test]
fn recursion_through_deep_expressions_ends_in_a_limit() {
    let depth = MAX_NESTING - 2;
    let call = format!("{}g(){}", "1 + [".repeat(depth), "]".repeat(depth));
    assert_eq!(on_a_small_stack(format!("val g = fn() {{ {call} }}; g()")), Err(Code::LIMIT));
}

fn expression() -> impl Strategy<Value = String> {
    const OPERANDS: &[&str] =
        &["a", "b", "c", "0", "1", "-3", "7", "2.0", "4294967296", "null", "true", "\"s\"", "[1]"];
    const OPERATORS: &[&str] = &[
        "+", "-", "*", "/", "\\", "//", "rem", "mod", "==", "!=", "<", "<=", ">", ">=", "div",
        "ndiv", "and", "or", "xor", "nand", "nor", "nxor", "and?", "==?",
    ];
    let operand = prop::sample::select(OPERANDS).prop_map(str::to_owned);
    operand.prop_recursive(3, 12, 2, |inner| {
        let infix = (inner.clone(), prop::sample::select(OPERATORS), inner.clone());
        prop_oneof![
            4 => infix.prop_map(|(left, operator, right)| format!("{left} {operator} {right}")),
            1 => inner.clone().prop_map(|operand| format!("(not {operand})")),
            1 => inner.prop_map(|operand| format!("{{ c += {operand}; c }}")),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(1000)
    })]

    #[test]
    fn shortcuts_and_probes_change_no_result(expression in expression()) {
        let text = format!("var a, b, c = 9223372036854775807, -1, 5; [{expression}, c]");
        let plain = result(&text, settings(true, false));
        prop_assert_ne!(&plain, &Err(Code::SYNTAX));
        prop_assert_eq!(&result(&text, settings(false, false)), &plain);
        prop_assert_eq!(&result(&text, settings(false, true)), &plain);
    }
}
