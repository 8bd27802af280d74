//! Input that is too deep, long or large is refused within 1 GiB, however many threads there are.

use crate::sandbox::{Ran, Sandbox};

const FAR_TOO_MANY: usize = 20_000;

fn capped(sandbox: &Sandbox, arguments: &str) -> Ran {
    sandbox.run_after("ulimit -v 1048576 && export RAYON_NUM_THREADS=64", arguments)
}

#[track_caller]
fn refused(sandbox: &Sandbox, arguments: &str, why: &str) {
    capped(sandbox, arguments).fails(1, "error[limit]").fails(1, why);
}

#[track_caller]
fn script_is_refused(name: &str, script: &str, why: &str) {
    let rows: String = (0..100).map(|row| format!("{row},x{row}\n")).collect();
    let sandbox = Sandbox::new(&[(name, script), ("in.csv", &format!("a,b\n{rows}"))]);
    refused(&sandbox, &format!("run {name}"), why);
}

fn nest(open: &str, core: &str, close: &str) -> String {
    [&open.repeat(FAR_TOO_MANY), core, &close.repeat(FAR_TOO_MANY)].concat()
}

fn ldpl(statements: &str) -> String {
    format!("DATA:\nn IS NUMBER\nl IS NUMBER LIST\nPROCEDURE:\n{statements}\n")
}

#[test]
fn many_threads_leave_room_for_the_data() {
    let rows: String = (0..200_000).map(|row| format!("key{row},{row}\n")).collect();
    let script = "import in.csv source s alias a\nset b = [b] * 2\naggregate a match b sum\n\
                  export s.a as out.csv.gz\nvar n = @DSET_ROWCOUNT(s.a)\nprint ${n}";
    let sandbox = Sandbox::new(&[("in.csv", &format!("a,b\n{rows}")), ("a.trs", script)]);
    capped(&sandbox, "run a.trs").prints("200000\n");
}

#[test]
fn deep_nesting() {
    let why = "more than 200";
    for (open, close) in [("(", ")"), ("!", ""), ("-", ""), ("@MIN(1,", ")")] {
        script_is_refused("a.trs", &format!("var a = ({})", nest(open, "1", close)), why);
    }
    for open in ["if (1) {\n", "if (0) {\n} else {\n", "where ([a]) {\n"] {
        script_is_refused("a.trs", &nest(open, "", "}\n"), why);
    }
    for statements in [
        format!("IF {} THEN\nEND IF", nest("( ", "n = 0", " )")),
        format!("IN n SOLVE {}", nest("( ", "n", " )")),
        format!("IN n SOLVE {}", nest("- ", "n", "")),
        format!("DISPLAY {}", nest("l:", "0", "")),
        nest("IF n = 0 THEN\n", "", "END IF\n"),
        nest("WHILE n = 1 DO\n", "", "REPEAT\n"),
    ] {
        script_is_refused("a.ldpl", &ldpl(&statements), why);
    }
    for (open, close) in [
        ("(", ")"),
        ("[", "]"),
        ("{", "}"),
        ("not ", ""),
        ("1 ^ ", ""),
        ("len(", ")"),
        ("if true {", "}"),
        ("if(true: ", ")"),
        ("if true: ", ""),
        ("switch 1 { case 1: ", "}"),
        ("for {", "}"),
        ("fn() {", "}"),
        ("\"{{", "}}\""),
    ] {
        script_is_refused("a.langur", &nest(open, "1", close), why);
    }
}

#[test]
fn long_chains_of_operators() {
    let why = "more than 10000";
    script_is_refused("a.trs", &format!("var a = ({})", nest("1 || ", "1", "")), why);
    script_is_refused("a.ldpl", &ldpl(&format!("IN n SOLVE {}", nest("n + ", "n", ""))), why);
    script_is_refused("a.langur", &nest("1 + ", "1", ""), why);
    let sandbox = Sandbox::new(&[("in.csv", "a\n1\n")]);
    refused(&sandbox, &format!("filter '{}' in.csv", nest("1+", "[a]", "")), why);
}

#[test]
fn a_long_chain_of_else_if_is_not_nesting() {
    let chain = |link: &str, last| link.repeat(5_000) + last;
    let sandbox = Sandbox::new(&[
        ("a.trs", &chain("if (0) {\n} else ", "{\nprint last\n}")),
        ("a.ldpl", &ldpl(&chain("IF n = 1 THEN\nELSE ", "\nPRINT \"last\"\nEND IF"))),
        ("a.langur", &chain("if false {1} else ", "{ writeln(\"last\") }")),
    ]);
    for name in ["a.trs", "a.ldpl", "a.langur"] {
        capped(&sandbox, &format!("run {name}")).prints("last\n");
    }
}

#[test]
fn endless_recursion() {
    script_is_refused("a.ldpl", &ldpl("SUB f\nCALL f\nEND SUB\nCALL f"), "calls");
    script_is_refused("a.langur", "val f = fn(n) { 1 + f(n) }\nf(1)", "calls");
}

#[test]
fn text_that_keeps_doubling() {
    let doubling = "var a = @CONCAT(${a}, ${a})\n".repeat(40);
    script_is_refused("a.trs", &format!("var a = x\n{doubling}"), "64 MiB");
    let doubling = "set b = @CONCAT([b], [b])\n".repeat(40);
    script_is_refused("a.trs", &format!("import in.csv source s alias a\n{doubling}"), "64 MiB");
    script_is_refused("a.trs", "var a = @PAD(1e400, 1)", "64 MiB");
}

#[test]
fn dsets_that_keep_doubling() {
    let imports = "import in.csv source s alias a\nimport in.csv source s alias b\n";
    let copy = |from, to| format!("where ([s.{from}.a] > 0) {{\ncopy rows to s.{to}\n}}\n");
    for round in ["append s.a to s.b\nappend s.b to s.a\n", &(copy('a', 'b') + &copy('b', 'a'))] {
        script_is_refused("a.trs", &[imports, &round.repeat(40)].concat(), "100 times the rows");
    }
}

#[test]
fn regexes() {
    let sandbox = Sandbox::new(&[("in.csv", &format!("a\n{}\n", "a".repeat(50)))]);
    refused(&sandbox, "filter '[a] =~ /(a{999}){999}/' in.csv", "too large");
    refused(&sandbox, r"filter '[a] =~ /^(a|aa)+\1b/' in.csv", "backtracks");
    capped(&sandbox, "filter '[a] =~ /^(a+)+b/' in.csv").prints("a\n");
}

#[test]
fn includes_that_multiply() {
    let sandbox = Sandbox::new(&[]);
    for level in 0..20 {
        let next = level + 1;
        let transcript = format!("include {next}.trs\n").repeat(2);
        sandbox.write(&format!("system/config/transcript/{level}.trs"), transcript);
        let ldpl = format!("INCLUDE \"{next}.ldpl\"\n").repeat(2) + "PROCEDURE:\n";
        sandbox.write(&format!("{level}.ldpl"), ldpl);
    }
    sandbox.write("system/config/transcript/20.trs", "");
    sandbox.write("20.ldpl", "PROCEDURE:\n");
    refused(&sandbox, "run system/config/transcript/0.trs", "1000 files");
    refused(&sandbox, "run 0.ldpl", "1000 files");

    sandbox.write("system/config/transcript/large.trs", "#".repeat(3 << 20));
    sandbox.write("a.trs", "include large.trs\n".repeat(900));
    refused(&sandbox, "run a.trs", "with its includes, is larger than 8 MiB");
}

#[test]
fn a_script_of_too_many_words() {
    script_is_refused("a.trs", &format!("print {}", "a ".repeat(1_000_000)), "1000000 words");
}

#[test]
fn wide_and_endless_rows() {
    let sandbox = Sandbox::new(&[("wide.csv", &"a,".repeat(70_000))]);
    refused(&sandbox, "filter '[a] == 1' wide.csv", "columns");
    sandbox.write("long.csv", ["a\n\"", &"x".repeat(40 << 20)].concat());
    refused(&sandbox, "filter '[a] == 1' long.csv", "32 MiB");
}

#[test]
fn aliases_that_multiply() {
    let aliases = "*text, ".repeat(1000);
    let yaml = format!("stdin: &text {}\narguments: [{aliases}]", "x".repeat(200_000));
    refused(&Sandbox::new(&[("a.yaml", &yaml)]), "test a.yaml", "aliases");
}

#[test]
fn running_out_of_memory_is_a_failure_like_any_other() {
    let doubling = "var a = @CONCAT(${a}, ${a})\n".repeat(25);
    let columns: String =
        (0..99).map(|n| format!("create column c{n} value ${{a}}{n}\n")).collect();
    let script = format!("import in.csv source s alias a\nvar a = x\n{doubling}{columns}");
    let sandbox = Sandbox::new(&[("a.trs", &script), ("in.csv", "a\n1\n")]);
    capped(&sandbox, "run a.trs").fails(1, "memory allocation");
}
