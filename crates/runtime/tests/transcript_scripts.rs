//! Whole scripts give the same files and warnings with every fast path as with none.

use std::fmt::Write;

use fastrand::Rng;
use ifwhere_runtime::host::{HomePath, Host, MemoryHost};
use ifwhere_runtime::{Includes, Program, Settings, Sources};

const COLUMNS: &[&str] = &["key", "qty", "cost", "path", "day", "note"];

/// `A` and `B` stand for any two columns, and `N` for a new one.
const ON_ROWS: &[&str] = &[
    "set A to x",
    "set A as B",
    "set A = [qty] * [B] / [cost]",
    "set cost = [qty] * [cost] - 0.5",
    "set qty = [qty] * 9000000000000000",
    "calculate column N as column A % column B",
    "calculate column A as column qty + value 0.5",
    "create mergedcolumn N separator - from A B /([a-z]+)/",
    "split A using / retaining last 2",
    "replace 1 in A with 22",
    "round A down to nearest 0.25",
    "normalise column A as invert",
    "uppercase values in column A",
    "timestamp N using day template YYYY.MM.DD",
    "option overwrite = no",
    "option overwrite = yes",
];
const IN_WHERE: &[&str] = &["delete rows", "copy rows to t.side", "move rows to t.side"];
const ON_TABLES: &[&str] = &[
    "sort t.main desc by A",
    "aggregate A match qty sum",
    "aggregate key match note match day match path match qty sum cost avg",
    "aggregate key match note match day match cost sum",
    "aggregate default_function last key match day match",
    "correlate label using key assuming t.lookup default none",
    "rename column A to N",
    "delete columns A",
    "delete blankcolumns",
    "append t.lookup to t.main",
    "create columns from key using A",
];
const CONDITIONS: &[&str] = &[
    "[qty] > 50",
    "[A] == \"\"",
    "[A] =~ /1$/",
    "[key] != k3 && [cost] < 0.5",
    "[A] < [B]",
    "[key] == k1 || [key] == k3 || [key] == k4",
    "[note] > 5",
    "!([key] == k1 || [qty] * [cost] >= 90)",
];

fn pick<'a>(rng: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[rng.usize(..choices.len())]
}

fn usage(rng: &mut Rng, rows: usize) -> String {
    let mut text = COLUMNS.join(",") + "\n";
    for _ in 0..rows {
        let (key, qty, cost, day) = (rng.u8(..7), rng.u8(..100), rng.i16(-99..999), rng.u8(1..32));
        let (group, vm) = (rng.u8(..3), rng.u16(..500));
        let note = pick(rng, &["", "12GB", "n/a", "\"a, \"\"b\"\"\"", "\"two\nlines\"", "7"]);
        writeln!(text, "k{key},{qty},{cost}e-2,/rg{group}/vm{vm},2025-02-{day:02},{note}").unwrap();
    }
    text
}

fn script(rng: &mut Rng) -> String {
    let mut text = String::from(
        "import in/.*csv source t alias main options {\npattern on\n}\n\
         import lookup.csv source t alias lookup\n",
    );
    for number in 0..rng.usize(1..6) {
        let (condition, on_rows) = (pick(rng, CONDITIONS), pick(rng, ON_ROWS));
        let statement = match rng.u8(..6) {
            0 => on_rows.to_owned(),
            1 => format!("where ({condition}) {{\n{on_rows}\n}}"),
            2 => format!("where ({condition}) {{\n{}\n{on_rows}\n}}", pick(rng, IN_WHERE)),
            3 => format!("if ({condition}) {{\ndelete rows\n}} else {{\n{on_rows}\n}}"),
            _ => pick(rng, ON_TABLES).to_owned(),
        };
        let (a, b) = (pick(rng, COLUMNS), pick(rng, COLUMNS));
        text += &statement
            .replace(" A", &format!(" {a}"))
            .replace("[A]", &format!("[{a}]"))
            .replace(" B", &format!(" {b}"))
            .replace("[B]", &format!("[{b}]"))
            .replace(" N", &format!(" new{number}"));
        text.push('\n');
    }
    // What is deleted here before anything has read it is never decoded.
    let (a, b) = (pick(rng, COLUMNS), pick(rng, COLUMNS));
    let except = pick(rng, &["", "except new0 new1 new2 label path_split1 qty"]);
    text + &format!(
        "delete columns {except} {a} {b}\nexport t.main as main.csv\n\
         if (@DSET_EXISTS(t.side)) {{\nexport t.side as side.json\n}}\n"
    )
}

#[derive(Debug, PartialEq)]
struct Results {
    error: Option<String>,
    warnings: Vec<(String, u64)>,
    files: Vec<Option<Vec<u8>>>,
}

fn run(script: &str, files: &[(String, String)], plain: bool) -> Results {
    let host = MemoryHost::new();
    let path = |name: &str| HomePath::new(name).unwrap();
    files.iter().for_each(|(name, text)| host.memory().insert(path(name), text));
    let (mut sources, mut settings) = (Sources::new(), Settings::default());
    settings.plain = plain;
    let source = sources.add("script", script).unwrap();
    let includes = Includes::new(host.files(), path("script"));
    let outcome = Program::script(&mut sources, &source, settings, &includes).unwrap().run(&host);
    let warnings = outcome.warnings.iter().map(|it| (it.diagnostic.message().to_owned(), it.count));
    Results {
        error: outcome.error.map(|error| error.message().to_owned()),
        warnings: warnings.collect(),
        files: ["exported/main.csv", "exported/side.json"]
            .map(|name| host.memory().get(&path(name)))
            .into(),
    }
}

/// Runs the scripts of `seeds` on one file for each of `sizes`. Each file is a batch or more.
fn compare(seeds: std::ops::Range<u64>, sizes: &[usize]) {
    let mut rng = Rng::with_seed(seeds.start);
    let parts = sizes.iter().enumerate();
    let mut files: Vec<_> =
        parts.map(|(part, &rows)| (format!("in/{part}.csv"), usage(&mut rng, rows))).collect();
    files.push(("lookup.csv".into(), "key,label\nk1,one\nk2,two\nk2,again\nk5,\n".into()));
    let mut succeeded = 0;
    for seed in seeds.clone() {
        let script = script(&mut Rng::with_seed(seed));
        let (fast, plain) = (run(&script, &files, false), run(&script, &files, true));
        assert_eq!((&fast.error, &fast.warnings), (&plain.error, &plain.warnings), "{script}");
        assert!(fast.files == plain.files, "the exports differ for seed {seed}:\n{script}");
        succeeded += usize::from(fast.error.is_none());
    }
    assert!(succeeded * 2 > seeds.count(), "only {succeeded} scripts ran to their end");
}

#[test]
fn fast_paths_change_nothing_on_many_small_batches() {
    compare(0..100, &[70, 1, 130]);
}

#[test]
fn fast_paths_change_nothing_on_a_file_of_several_blocks() {
    compare(1000..1004, &[30_000, 500]);
}
