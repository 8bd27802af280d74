//! Runs every case under `specs/` as a test named `dialect::topic::name`.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::ExitCode;
use std::sync::{Arc, Mutex};
use std::thread;

use ifwhere_spec::{Basis, Case, Mode, Suite};
use libtest_mimic::{Arguments, Failed, Trial};

/// The stack that Rust gives a thread. The libraries must get by on it, as they will in an embedder.
const STACK_BYTES: usize = 2 << 20;

/// Cases passed and cases run, by dialect and topic.
type Tally = Arc<Mutex<BTreeMap<(String, String), (usize, usize)>>>;

fn main() -> ExitCode {
    let arguments = Arguments::from_args();
    let tally = Tally::default();
    let trials = match ifwhere_spec::find("specs") {
        Ok(files) => files.iter().flat_map(|file| trials(file, &tally)).collect(),
        Err(error) => vec![Trial::test("specs", move || Err(error.into()))],
    };
    let conclusion = libtest_mimic::run(&arguments, trials);
    if !arguments.list {
        print_table(&tally);
    }
    conclusion.exit_code()
}

/// One test for each case of a file, or one that fails if the file cannot be read.
fn trials(file: &Path, tally: &Tally) -> Vec<Trial> {
    let names: Vec<_> =
        file.with_extension("").iter().skip(1).map(|name| name.display().to_string()).collect();
    let (dialect, topic) = (names[0].clone(), names[1..].join("::"));
    let trial = |name: &str, test: Box<dyn FnOnce() -> Result<(), Failed> + Send>| {
        let (tally, key) = (tally.clone(), (dialect.clone(), topic.clone()));
        Trial::test(format!("{dialect}::{topic}::{name}"), move || {
            let runner = thread::Builder::new().stack_size(STACK_BYTES).spawn(test)?;
            let result = runner.join().unwrap_or_else(|_| Err("it panicked".into()));
            let mut tally = tally.lock()?;
            let (passed, run) = tally.entry(key).or_default();
            *passed += usize::from(result.is_ok());
            *run += 1;
            result
        })
    };
    let suite = match Suite::load(file) {
        Ok(suite) => Arc::new(suite),
        Err(error) => {
            let message = error.render(ifwhere_runtime::Style::default());
            return vec![trial("load", Box::new(|| Err(message.into())))];
        }
    };
    let case_trial = |(index, case): (usize, &Case)| {
        let suite = suite.clone();
        let test = move || {
            let case = &suite.cases()[index];
            let place = format!("conformance/{}:{}", suite.path().display(), case.line());
            check(case).map_err(|why| format!("{place}: {why}").into())
        };
        trial(case.name(), Box::new(test))
    };
    suite.cases().iter().enumerate().map(case_trial).collect()
}

fn check(case: &Case) -> Result<(), String> {
    match (case.basis(), case.cite()) {
        (None, _) => return Err("a conformance case needs a `basis`".into()),
        (Some(Basis::Ruling), _) | (_, Some(_)) => {}
        (Some(_), None) => return Err("only a ruling may go without `cite`".into()),
    }
    Mode::ALL.iter().try_for_each(|&mode| {
        let verdict = case.run(mode);
        if verdict.passed() { Ok(()) } else { Err(format!("in {mode:?} mode\n{verdict}")) }
    })
}

fn print_table(tally: &Tally) {
    let tally = tally.lock().expect("no test panics while it counts");
    if tally.is_empty() {
        return;
    }
    let width = tally.keys().map(|(_, topic)| topic.len()).fold("topic".len(), usize::max);
    let row = |dialect: &str, topic: &str, (passed, run): (usize, usize)| {
        let mark = if passed < run { "  FAILED" } else { "" };
        println!("{dialect:12} {topic:width$} {passed:>6} {run:>6}{mark}");
    };
    println!("{:12} {:width$} {:>6} {:>6}", "dialect", "topic", "passed", "cases");
    for ((dialect, topic), counts) in tally.iter() {
        row(dialect, topic, *counts);
    }
    row("total", "", tally.values().fold((0, 0), |sum, one| (sum.0 + one.0, sum.1 + one.1)));
    println!();
}
