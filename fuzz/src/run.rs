//! Runs a program in the three ways that must give the same result.

use ifwhere_runtime::host::{HomePath, Host, MemoryHost};
use ifwhere_runtime::{Code, Diagnostic, Dialect, Includes, Program, Settings, Sources, Style};

use crate::{Bundle, check_diagnostics, check_drawn};

const STEP_BUDGET: u64 = 2_000;

/// Files that every program finds.
const FILES: &[(&str, &str)] = &[
    ("usage.csv", include_str!("../files/usage.csv")),
    ("rates.csv", include_str!("../files/rates.csv")),
    ("empty.csv", ""),
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Mode {
    Normal,
    Plain,
    Explain,
}

/// All that a user sees of a run.
#[derive(Debug, PartialEq)]
struct Seen {
    error: Option<Diagnostic>,
    value: Option<String>,
    output: String,
    log: Vec<String>,
    files: Vec<(HomePath, String)>,
    /// Each DSET with its rows, the headings first.
    tables: Vec<(String, Vec<Vec<String>>)>,
    /// A failed statement may have got further one way than another, so a failed run has none.
    warnings: Vec<&'static str>,
}

/// Runs a [`Bundle`] as a script and as an expression, each with fast paths, without them, and
/// while explaining.
pub fn check_runs_agree(dialect: Dialect, data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    let bundle = Bundle::parse(&text);
    for is_script in [true, false] {
        let run = |mode| run(dialect, &bundle, is_script, mode);
        let Some(normal) = run(Mode::Normal) else { continue };
        if normal.met_a_limit() {
            continue;
        }
        for mode in [Mode::Plain, Mode::Explain] {
            let other = run(mode).unwrap_or_else(|| panic!("{mode:?} does not compile"));
            if !other.met_a_limit() {
                assert_eq!(normal, other, "Normal and {mode:?} differ");
            }
        }
    }
}

impl Seen {
    /// A fast path may get by on fewer steps or less memory.
    fn met_a_limit(&self) -> bool {
        self.error.as_ref().is_some_and(|error| error.code() == Code::LIMIT)
    }
}

/// Gives `None` for a program that does not compile.
fn run(dialect: Dialect, bundle: &Bundle<'_>, is_script: bool, mode: Mode) -> Option<Seen> {
    let (host, mut settings) = set_up(dialect, bundle);
    settings.plain = mode == Mode::Plain;
    settings.explain = mode == Mode::Explain;

    let mut sources = Sources::new();
    let source = sources.add("script", bundle.program).ok()?;
    let compiled = if is_script {
        let includes = Includes::new(host.files(), HomePath::new("script").ok()?);
        Program::script(&mut sources, &source, settings, &includes)
    } else {
        Program::expression(&source, settings)
    };
    // The parsers' own targets draw syntax errors.
    let is_new = |error: &Diagnostic| error.code() != Code::SYNTAX;
    let check = |errors: ifwhere_runtime::Diagnostics| {
        check_diagnostics(&sources, errors.into_iter().filter(is_new));
    };
    let outcome = compiled.map_err(check).ok()?.run(&host);

    let warnings = || outcome.warnings.iter().map(|warning| &warning.diagnostic);
    if mode == Mode::Normal {
        check_diagnostics(&sources, outcome.error.iter().chain(warnings()).cloned());
    }
    if let Some(trace) = &outcome.trace {
        check_drawn(&trace.render(&sources, Style::default().with_width(60)));
    }
    let mut warnings: Vec<_> =
        warnings().filter(|_| outcome.error.is_none()).map(|it| it.code().name()).collect();
    // This one is judged by a file's first block, which is tiny when the fast reader is fuzzed.
    warnings.retain(|&code| code != "ambiguous-number");
    warnings.sort_unstable();
    warnings.dedup();

    let files = host.memory().paths().into_iter().map(|path| {
        let content = host.memory().get(&path).unwrap_or_default();
        (path, content.escape_ascii().to_string())
    });
    let tables = outcome.tables.iter().map(|(name, table)| {
        let rows = table.rows().map(|row| row.map(str::to_owned).collect());
        (name.clone(), std::iter::once(table.headings().to_vec()).chain(rows).collect())
    });
    Some(Seen {
        output: host.output(),
        log: host.logged(),
        files: files.collect(),
        tables: tables.collect(),
        warnings,
        error: outcome.error,
        value: outcome.value,
    })
}

fn set_up(dialect: Dialect, bundle: &Bundle<'_>) -> (MemoryHost, Settings) {
    let now = "2025-03-30T12:00:00+02:00[+02:00]".parse().expect("this is a time");
    let mut host = MemoryHost::new().with_clock(now).with_input("3\nabc\n");
    let mut settings = Settings::new(dialect);
    settings.step_budget = Some(STEP_BUDGET);
    settings.keep_tables = true;
    settings.arguments = vec!["one".into(), "2".into()];
    for &(name, text) in FILES.iter().chain(&bundle.parts) {
        if name == "stdin" {
            host = host.with_input(text);
        } else if let Some(variable) = name.strip_prefix('$') {
            settings.variables.push((variable.into(), text.into()));
        } else if let Some(column) = name.strip_prefix('[') {
            settings.columns.push((column.into(), text.into()));
        } else if let Ok(path) = HomePath::new(name) {
            host.memory().insert(path, text);
        }
    }
    (host, settings)
}
