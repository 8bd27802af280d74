//! The largest scripts that the parser lets through also compile, run and drop on a small stack.

use ifwhere_runtime::{Code, Style};
use ifwhere_syntax::limits::{MAX_CHAIN, MAX_ERRORS, MAX_NESTING, MAX_OPERATOR_DEPTH};

use crate::{compile, every_way, host};

/// Checks that `script` runs every way on a thread of Rust's default size, and sets `b` to `wanted`.
fn check(script: String, wanted: &'static str) {
    let run = move || {
        for settings in every_way() {
            let (program, sources) = compile(&script, settings).unwrap();
            let outcome = program.run(&host("a,b\n1,\n"));
            assert_eq!(outcome.error, None);
            assert_eq!(outcome.tables[0].1.column(1).collect::<Vec<_>>(), [wanted]);
            if let Some(trace) = &outcome.trace {
                assert!(!trace.render(&sources, Style::default()).is_empty());
            }
        }
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(run).unwrap().join().unwrap();
}

fn nest(open: &str, core: &str, close: &str, levels: usize) -> String {
    [&open.repeat(levels), core, &close.repeat(levels)].concat()
}

/// Nests an expression as deep as it may go, within the parentheses or the block of a `where`.
fn check_expression(open: &str, close: &str, wanted: &'static str) {
    let script = |levels| {
        let expr = nest(open, "[a]", close, levels);
        format!("where ({expr} || 1) {{\nset b = {expr}\n}}")
    };
    check(script(MAX_NESTING - 1), wanted);
    let [settings, ..] = every_way();
    assert_eq!(compile(&script(MAX_NESTING), settings).err().unwrap()[0].code(), Code::LIMIT);
}

#[test]
fn parentheses() {
    check_expression("(", ")", "1");
    check_expression("[a] + (", ")", "200");
}

#[test]
fn prefix_operators() {
    check_expression("!", "", "0");
    check_expression("-", "", "-1");
}

#[test]
fn calls() {
    check_expression("@MAX(0, ", ")", "1");
}

#[test]
fn every_precedence_at_every_level() {
    for (open, close, operators) in [
        ("0 || 1 && 1 == 0 < 0 + 1 * @ROUND(", ")", 7),
        ("(", " * 1 + 0 > 0 == 1 && 1 || 0)", 6),
        ("@MAX(0, ", " * 1)", 2),
        ("(1 == ", " > 0)", 2),
    ] {
        // Blocks take up the nesting that the expression leaves.
        let script = |levels| {
            let expr = nest(open, "[a]", close, levels);
            let core = format!("if ({expr}) {{\nset b = {expr}\n}}\n");
            nest("if ([a]) {\n", &core, "}\n", MAX_NESTING - 1 - levels)
        };
        let most = MAX_OPERATOR_DEPTH / operators;
        check(script(most), "1");
        for levels in [most + 1, MAX_NESTING - 1] {
            let [settings, ..] = every_way();
            assert_eq!(compile(&script(levels), settings).err().unwrap()[0].code(), Code::LIMIT);
        }
    }
}

#[test]
fn blocks() {
    for open in [
        "if (1) {\n",
        "if (0) { } else {\n",
        "if ([a] == 0) { } else if ([a] == 1) {\n",
        "where ([a] == 1) {\n",
    ] {
        check(nest(open, "set b = [a] + 1\n", "}\n", MAX_NESTING), "2");
    }
}

#[test]
fn the_longest_chains() {
    let chain = |op| vec!["[a]"; MAX_CHAIN].join(op);
    check(format!("where ({}) {{ set b = {} }}", chain(" && "), chain(" + ")), "10000");
    check(format!("where ({}) {{ set b = {} }}", chain(" == "), chain(" * ")), "1");
    check(
        format!("{} {{ set b to last }}", "if ([a] == 0) { } else ".repeat(5 * MAX_NESTING)),
        "last",
    );
}

#[test]
fn wrong_calls_count_towards_the_limit_on_errors() {
    let [settings, ..] = every_way();
    let errors = compile(&"x\nvar a = @X()\n".repeat(MAX_ERRORS - 1), settings).err().unwrap();
    assert_eq!(errors.len(), MAX_ERRORS + 1);
    assert_eq!(errors[MAX_ERRORS].message(), "stopped after 100 errors");
}
