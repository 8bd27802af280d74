//! `--explain`. How a trace is drawn is tested in the runtime, and in the manual's examples.

use crate::sandbox::Sandbox;

#[test]
fn it_adds_to_standard_error_and_changes_no_result() {
    let sandbox = Sandbox::new(&[
        ("a.trs", "if (${x} > 5 && ${x} < 9) {\n  print yes\n} else {\n  print no\n}\n"),
        ("a.langur", "val x = 1\nif x > 5 and x < 9 { writeln 1 } else { writeln 2 }\n"),
        (
            "a.ldpl",
            "procedure:\nif 1 is greater than 5 and 1 is less than 9 then\nelse\ndisplay 2\nend if",
        ),
    ]);
    for call in [
        "run a.trs --var x=1",
        "run a.langur",
        "run a.ldpl",
        "eval '${x} > 5 && ${x} < 9' --var x=1",
    ] {
        let explained = sandbox.run(&format!("{call} --explain")).prints(&sandbox.run(call).stdout);
        assert!(explained.stderr.contains("short-circuited"), "{explained:#?}");
        assert_eq!(
            explained.stderr.to_lowercase().contains("`else`"),
            call.starts_with("run"),
            "{explained:#?}"
        );
    }
}

#[test]
fn a_failed_run_is_explained_as_far_as_it_got() {
    let script = "if (${x} == 1) {\n  terminate with error\n}\n";
    let ran = Sandbox::new(&[]).run_with_input("run - --var x=1 --explain", script);
    ran.fails(1, "<stdin>:1\n").fails(1, "error[");
}
