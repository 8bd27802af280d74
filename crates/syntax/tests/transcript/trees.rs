//! The trees that source text becomes.

use insta::assert_debug_snapshot;

use crate::{expression, script};

#[test]
fn a_condition() {
    assert_debug_snapshot!(expression(r#"!["a b"] || -1e-7 + ${x}01 + @MIN(1, "2") =~ /[/]${p}/"#));
}

#[test]
fn blocks() {
    let text = "\
if (1) { # one
    var x = 07
} else if ([a]) { var y = ${x}-1 }
else {
    where ([b]) { delete rows }
}";
    let (parsed, _) = script(text);
    assert_eq!(parsed.diagnostics, []);
    assert_debug_snapshot!(parsed.statements);
}

#[test]
fn the_alternate_form_shows_the_grouping() {
    for (text, grouped) in [
        ("1 - 2 - 3", "((1 - 2) - 3)"),
        ("!a == b", "((!a) == b)"),
        ("a || b && c == d < e + f * g", "(a || (b && (c == (d < (e + (f * g))))))"),
        ("a * b + c < d == e && f || g", "((((((a * b) + c) < d) == e) && f) || g)"),
        ("((a + b)) * @F(c / d, e)", "((a + b) * @F((c / d), e))"),
        ("@FILE_EXISTS(a/b - c)", r"@FILE_EXISTS(a/b\ -\ c)"),
        (r"a\//b]", r"(a\/ / b])"),
    ] {
        assert_eq!(format!("{:#}", expression(text)), grouped);
    }
}
