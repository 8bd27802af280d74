//! `ifwhere run`, for one date.

use crate::sandbox::Sandbox;

const RATES: [(&str, &str); 2] = [
    ("in.csv", "Cost,Units\n6,3\n1,0\n2,0\n"),
    (
        "rates.trs",
        "import in.csv source a alias b\ncreate column Rate\nset Rate = [Cost] / [Units]\n\
         export a.b as rates.csv\nprint done\n",
    ),
];

#[test]
fn a_transcript_run_ends_with_a_summary_unless_quiet() {
    let sandbox = Sandbox::new(&RATES);
    let summary = sandbox.run("run rates.trs").prints("done\n").stderr;
    let lines: Vec<_> = summary.lines().collect();
    assert_eq!(lines[..2], ["read 3 rows from 1 file", "wrote 3 rows to exported/rates.csv"]);
    assert!(lines[2].starts_with("warning: rates.trs:3: division by zero"), "{summary}");
    assert!(lines[2].ends_with("(2 times)") && lines.len() == 3, "{summary}");
    assert_eq!(sandbox.run("run --quiet rates.trs").prints("done\n").stderr, "");
}

#[test]
fn a_dry_run_lists_what_it_would_write_and_can_read_it_back() {
    let sandbox = Sandbox::new(&RATES);
    let again =
        "import exported/rates.csv source c alias d\nvar n = @DSET_ROWCOUNT(c.d)\nprint ${n}";
    sandbox.write("rates.trs", format!("{}{again}", RATES[1].1));
    let ran = sandbox.run("run rates.trs --dry-run --quiet").prints("done\n3\n");
    assert_eq!(ran.stderr, "would write 3 rows to exported/rates.csv\n");
    assert!(!sandbox.run("run rates.trs --dry-run").stderr.contains("wrote"));
    assert_eq!(sandbox.list(""), ["in.csv", "rates.trs"]);
}

#[test]
fn a_script_comes_from_standard_input_or_a_file_in_any_encoding() {
    let sandbox = Sandbox::new(&[("folder/a", "")]);
    sandbox.run_with_input("run - --var x=é", "print ${x}").prints("é\n");
    sandbox.run_with_input("run -", "print a\nprint ${x}").fails(1, "<stdin>:2:");
    let utf16 = "\u{feff}print Zürich\r\n".encode_utf16().flat_map(u16::to_le_bytes);
    sandbox.write("wide.trs", utf16.collect::<Vec<_>>());
    sandbox.run("run wide.trs").prints("Zürich\n");
    sandbox.run("run gone.trs").fails(1, "cannot read gone.trs: there is no such file");
    sandbox.run("run folder").fails(1, "cannot read folder");
    sandbox.write("huge.trs", "#".repeat(9 << 20));
    sandbox.run("run huge.trs").fails(1, "larger than 8 MiB");
}

#[test]
fn every_syntax_error_is_shown_before_anything_runs() {
    let ran = Sandbox::new(&[]).run_with_input("run -", "print a\nimprot b\nprint c\nexprot d\n");
    assert_eq!(ran.fails(1, "<stdin>:2:").fails(1, "<stdin>:4:").stdout, "");
}

#[test]
fn a_fault_that_is_read_past_is_shown_as_a_warning() {
    let ran = Sandbox::new(&[]).run_with_input("run -", "var x = (1 + (2 * 3)\nprint ${x}\n");
    ran.prints("7\n").fails(0, "warning[");
}

#[test]
fn other_dialects_go_by_extension_and_have_no_summary() {
    let ldpl = "procedure:\ndisplay argv:0 \" \" argv:1";
    let sandbox = Sandbox::new(&[("a.ldpl", ldpl), ("a.txt", ldpl), ("a.langur", "writeln 1 + 1")]);
    assert_eq!(sandbox.run("run a.ldpl one -2").prints("one -2").stderr, "");
    sandbox.run("run a.txt one --dialect ldpl -- --quiet").prints("one --quiet");
    assert_eq!(sandbox.run("run a.langur").prints("2\n").stderr, "");
}

#[test]
fn max_steps_ends_an_endless_loop() {
    let sandbox = Sandbox::new(&[("a.ldpl", "procedure:\nwhile 1 is equal to 1 do\nrepeat")]);
    sandbox.run("run a.ldpl --max-steps 1000").fails(1, "step budget");
}

#[test]
fn transcript_includes_come_from_the_home() {
    let part = ("home/system/config/transcript/part.trs", "print part");
    let sandbox = Sandbox::new(&[("main.trs", "include part.trs"), part]);
    sandbox.run("run main.trs --home home").prints("part\n");
    sandbox.run("run main.trs").fails(1, "part.trs");
}

#[test]
fn ldpl_includes_stay_in_the_home_or_else_the_folder_of_the_script() {
    let part = "procedure:\ndisplay \"part\"";
    let sandbox = Sandbox::new(&[
        ("src/beside.ldpl", "include \"part.ldpl\"\nprocedure:"),
        ("src/above.ldpl", "include \"../lib/part.ldpl\"\nprocedure:"),
        ("src/part.ldpl", part),
        ("lib/part.ldpl", part),
        ("elsewhere/a", ""),
    ]);
    sandbox.run("run src/beside.ldpl").prints("part");
    sandbox.run("run src/above.ldpl").prints("part");
    sandbox.run("run src/beside.ldpl --home elsewhere").prints("part");
    sandbox.run("run src/above.ldpl --home elsewhere").fails(1, "outside-home");
}
