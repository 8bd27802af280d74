//! Runs every `console` block, and compares what it prints with what the page shows.
//!
//! A block is one `sh` session that starts at the top of a scratch copy of the repository's
//! examples; the blocks of a page share that copy. `$ ` starts a command, the lines up to the next
//! are its standard output and error, and a line of `...` stands for any lines.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use super::{Block, Page, files, pages, root};

/// Printed after each command, to tell their outputs apart.
const SEPARATOR: char = '\u{1e}';

/// Makes `cargo run [OPTIONS] --` stand for the binary that is already built.
const PRELUDE: &str = r#"
exec 2>&1
cargo() {
    [ "$1" = run ] || { echo "only cargo run is tested; tag this block sh"; return 1; }
    while [ $# -gt 1 ] && [ "$1" != -- ]; do shift; done
    shift
    ifwhere "$@"
}
"#;

#[test]
fn console_blocks_show_real_output() {
    let pages = pages();
    assert!(pages.iter().flat_map(|page| &page.blocks).any(|block| block.tag == "console"));
    let faults: Vec<_> = pages.iter().flat_map(faults).collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn wrong_output_is_noticed() {
    let count = |text: &str| {
        let lines = (1..).zip(text.lines().map(str::to_owned)).collect();
        let blocks = vec![Block { tag: "console".into(), lines }];
        faults(&Page { path: "page.md".into(), prose: Vec::new(), blocks }).len()
    };
    assert_eq!(count("$ cargo run -q --release -- --help\n...\nUsage: ifwhere <COMMAND>\n..."), 0);
    assert_eq!(
        count("$ cat <<'END'\na\nEND\na\n$ echo 'b\nc' \\\n  d\nb\nc d\n$ false\n$ echo $?\n1"),
        0
    );
    assert_eq!(count("$ echo a\nb"), 1);
    assert_eq!(count("$ echo a >&2"), 1);
    assert_eq!(count("$ echo a\n...\nb"), 1);
    assert_eq!(count("$ exit\n$ true"), 2);
}

struct Example {
    line: usize,
    command: String,
    output: Vec<String>,
}

fn faults(page: &Page) -> Vec<String> {
    let scratch = tempfile::tempdir().unwrap();
    for file in files("examples".as_ref()) {
        let copy = scratch.path().join(&file);
        fs::create_dir_all(copy.parent().unwrap()).unwrap();
        fs::copy(root().join(file), copy).unwrap();
    }
    let mut faults = Vec::new();
    for block in page.blocks.iter().filter(|block| block.tag == "console") {
        let examples = examples(page, block);
        let mut outputs = session(&examples, scratch.path()).into_iter();
        for Example { line, command, output } in &examples {
            let actual = outputs.next().unwrap_or_else(|| "(the shell had ended)".to_owned());
            if !matches(output, &actual.trim_end().lines().collect::<Vec<_>>()) {
                let (page, shown) = (page.path.display(), output.join("\n"));
                faults.push(format!(
                    "{page}:{line}: $ {command}\n--- the page shows\n{shown}\n--- it prints\n{actual}"
                ));
            }
        }
    }
    faults
}

fn examples(page: &Page, block: &Block) -> Vec<Example> {
    let mut examples: Vec<Example> = Vec::new();
    for (line, text) in &block.lines {
        match (examples.last_mut(), text.strip_prefix("$ ")) {
            (Some(last), _) if is_unfinished(&last.command) => {
                last.command += &format!("\n{}", text.strip_prefix("> ").unwrap_or(text));
            }
            (_, Some(command)) => {
                examples.push(Example { line: *line, command: command.into(), output: Vec::new() });
            }
            (Some(last), None) => last.output.push(text.clone()),
            (None, None) => panic!("{}:{line}: expected `$ ` and a command", page.path.display()),
        }
    }
    for example in &mut examples {
        while example.output.pop_if(|line| line.is_empty()).is_some() {}
    }
    examples
}

/// Whether a shell would ask for another line: after `\` or `|`, in quotes, or in a here-document.
fn is_unfinished(command: &str) -> bool {
    let words = command.lines().find_map(|line| shlex::split(line.split_once(" <<")?.1));
    match words.as_deref() {
        Some([end, ..]) => command.lines().last() != Some(end),
        _ => command.ends_with('|') || shlex::split(command).is_none(),
    }
}

/// What each command prints.
fn session(examples: &[Example], folder: &Path) -> Vec<String> {
    let step = |example: &Example| {
        format!("{}\nstatus=$?; printf '{SEPARATOR}'; (exit $status)\n", example.command)
    };
    let binaries = Path::new(env!("CARGO_BIN_EXE_ifwhere")).parent().unwrap().display();
    let output = Command::new("sh")
        .arg("-c")
        .arg(PRELUDE.to_owned() + &examples.iter().map(step).collect::<String>())
        .current_dir(folder)
        .env("PATH", format!("{binaries}:{}", std::env::var("PATH").unwrap()))
        .env("TZ", "UTC")
        .env_remove("EXIVITY_HOME_DIRECTORY")
        .env_remove("COLUMNS")
        .stdin(Stdio::null())
        .output()
        .unwrap();
    let text = String::from_utf8_lossy(&output.stdout);
    let finished = text.split_inclusive(SEPARATOR).filter_map(|part| part.strip_suffix(SEPARATOR));
    finished.map(str::to_owned).collect()
}

fn matches(shown: &[String], actual: &[&str]) -> bool {
    match (shown, actual) {
        ([], _) => actual.is_empty(),
        ([gap, rest @ ..], _) if gap.trim() == "..." => {
            (0..=actual.len()).any(|skipped| matches(rest, &actual[skipped..]))
        }
        ([line, rest @ ..], [other, others @ ..]) => {
            line.trim_end() == other.trim_end() && matches(rest, others)
        }
        (_, []) => false,
    }
}
