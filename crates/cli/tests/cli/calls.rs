//! Completions and wrong calls.

use crate::sandbox::{Ran, Sandbox};

#[test]
fn a_wrong_call_exits_with_2_and_says_why() {
    let sandbox = Sandbox::new(&[("a.trs", "print a")]);
    for (arguments, message) in [
        ("", "Usage"),
        ("evl 1", "'eval'"),
        ("eval", "<EXPR>"),
        ("eval --explian", "no such option"),
        ("eval 1 --dry-run", "--dry-run"),
        ("eval 1 --dialect cobol", "transcript, cloudcheckr, ldpl, langur"),
        ("eval 1 --date 20250230", "there is no date"),
        ("eval 1 --date 5/3/2025", "yyyyMMdd"),
        ("eval 1 --now 2025-03-05", "yyyy-MM-ddTHH:mm:ss"),
        ("eval 1 --var x", "a name, `=` and the value"),
        ("eval 1 --column =1", "a name, `=` and the value"),
        ("eval 1 --column a=1 --dialect langur", "langur has no columns"),
        ("eval 1 --max-steps lots", "--max-steps"),
        ("eval 1 --home gone", "cannot open the home directory gone"),
        ("run a.trs --home a.trs", "cannot open the home directory a.trs"),
        ("run a.trs b.trs", "unexpected argument `b.trs`"),
        ("run a.trs --date 20250302 --to 20250301", "is before the first"),
        ("test", "<PATH>"),
    ] {
        assert_eq!(sandbox.run(arguments).fails(2, message).stdout, "");
    }
    Ran::of(sandbox.command("eval 1").env("TZ", "Mars/Olympus")).fails(2, "not a known time zone");
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        let ran = Sandbox::new(&[]).run(&format!("completions {shell}"));
        assert!(ran.status == Some(0) && ran.stdout.contains("dry-run"), "{shell}");
    }
}
