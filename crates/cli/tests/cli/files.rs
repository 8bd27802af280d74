//! What a script may do to files, and what it cannot.

use crate::sandbox::{Ran, Sandbox};

const COPY: &str = "import in.csv source a alias b\noption noquote\nexport a.b as out.csv\n";

fn table(rows: usize) -> String {
    (0..rows).fold("Id,Cost\n".to_owned(), |text, row| text + &format!("{row},1.25\n"))
}

#[test]
#[cfg(unix)]
fn a_failed_export_leaves_the_old_file_whole() {
    let files = [("a.trs", COPY), ("in.csv", &table(10_000)), ("exported/out.csv", "old")];
    let sandbox = Sandbox::new(&files);
    let ran = sandbox.run_after("ulimit -f 8", "run a.trs");
    assert!(!ran.fails(1, "exported/out.csv: File too large").stderr.contains("wrote 1"));
    assert_eq!(sandbox.read("exported/out.csv"), "old");
    assert_eq!(sandbox.list("exported"), ["out.csv"]);
}

#[test]
fn a_killed_export_leaves_the_file_whole() {
    // The script does little but replace one file, so a kill finds it doing that.
    let input = table(20_000);
    let script = format!("{COPY}eventlog started\n{}", "export a.b as out.csv\n".repeat(5_000));
    let sandbox = Sandbox::new(&[("a.trs", &script), ("in.csv", &input)]);
    for looks in [1, 10, 100] {
        let mut child = sandbox.command("run a.trs").spawn().unwrap();
        std::io::Read::read_exact(child.stderr.as_mut().unwrap(), &mut [0]).unwrap();
        let whole_meanwhile = (0..looks).all(|_| sandbox.read("exported/out.csv") == input);
        child.kill().unwrap();
        assert!(!child.wait().unwrap().success());
        assert!(whole_meanwhile && sandbox.read("exported/out.csv") == input);
    }
}

#[test]
fn a_script_may_export_over_its_own_input() {
    let script = "import exported/a.csv source a alias b\nset Cost = [Cost] * 2\noption noquote\n\
                  export a.b as a.csv\n";
    let sandbox = Sandbox::new(&[("a.trs", script), ("exported/a.csv", &table(150_000))]);
    sandbox.run("run a.trs").prints("");
    assert!(sandbox.read("exported/a.csv") == table(150_000).replace("1.25", "2.5"));
}

/// A home with a table in it, beside a folder that scripts must not reach.
fn walled() -> Sandbox {
    Sandbox::new(&[("home/in.csv", "x\n1\n"), ("outside/secret.csv", "x\nsecret\n")])
}

#[track_caller]
fn assert_confined(sandbox: &Sandbox, read: &str, write: &str) {
    // In a pattern, a backslash may as well be an escape.
    let pattern = read.replace('\\', "/");
    for statement in [
        format!("import \"{read}\" source c alias d"),
        format!("import \"{pattern}\" source c alias d options {{\n pattern on\n}}"),
        format!("export a.b as \"{write}\""),
    ] {
        for mode in ["", "--dry-run"] {
            let script = format!("import in.csv source a alias b\n{statement}\n");
            sandbox
                .run_with_input(&format!("run - --home home {mode}"), &script)
                .fails(1, "outside-home");
        }
    }
    assert_eq!(sandbox.list(""), ["home", "outside"]);
    assert_eq!(sandbox.list("outside"), ["secret.csv"]);
    assert_eq!(sandbox.read("outside/secret.csv"), "x\nsecret\n");
}

#[test]
fn no_path_leaves_the_home() {
    let sandbox = walled();
    assert_confined(&sandbox, "../outside/secret.csv", "../../outside/secret.csv");
    assert_confined(&sandbox, r"..\outside\secret.csv", r"..\..\outside\new.csv");
    assert_confined(&sandbox, "a/../../outside/secret.csv", "a/../../../new.csv");
    let absolute = sandbox.path("outside/secret.csv").display().to_string();
    assert_confined(&sandbox, &absolute, &absolute);
    let script = "include ../../../../outside/secret.csv";
    sandbox.run_with_input("run - --home home", script).fails(1, "outside-home");
}

#[test]
#[cfg(unix)]
fn no_link_leaves_the_home() {
    use std::os::unix::fs::symlink;
    let sandbox = walled();
    sandbox.write("home/exported/.keep", "");
    symlink("../outside", sandbox.path("home/door")).unwrap();
    symlink(sandbox.path("outside"), sandbox.path("home/exported/door")).unwrap();
    symlink("../outside/secret.csv", sandbox.path("home/link.csv")).unwrap();
    symlink("../../outside/secret.csv", sandbox.path("home/exported/link.csv")).unwrap();
    assert_confined(&sandbox, "door/secret.csv", "door/new.csv");
    assert_confined(&sandbox, "link.csv", "link.csv");

    symlink("in.csv", sandbox.path("home/inside.csv")).unwrap();
    sandbox.run_with_input("run - --home home", "import inside.csv source a alias b").prints("");
}

#[test]
fn runs_at_the_same_time_keep_each_others_services() {
    let script = "import in.csv source a alias b\nservice {\n key = ${key}\n usage_col = Cost\n}\n";
    let sandbox = Sandbox::new(&[("a.trs", script), ("in.csv", &table(1))]);
    let keys: Vec<_> = ('a'..='l').map(|letter| format!("service-{letter}")).collect();
    let start = |key| sandbox.command(&format!("run a.trs --var key={key}")).spawn().unwrap();
    for child in keys.iter().map(start).collect::<Vec<_>>() {
        Ran::wait(child).prints("").fails(0, "defined 1 service\n");
    }
    let catalogue: serde_json::Value =
        serde_json::from_str(&sandbox.read("report/services.json")).unwrap();
    let catalogue = catalogue.to_string();
    assert!(keys.iter().all(|key| catalogue.contains(key)), "{catalogue}");
}
