//! Lists the conditions of a Transcript script with their grouping spelt out, and any errors.
//!
//! ```sh
//! cargo run -p ifwhere-syntax --example conditions -- examples/billing/bill.trs
//! ```

use std::error::Error;
use std::process::ExitCode;

use ifwhere_syntax::transcript::{Statement, StatementKind, parse_script};
use ifwhere_syntax::{Code, Diagnostic, Sources, Style};

fn main() -> ExitCode {
    let Some(path) = std::env::args().nth(1) else {
        eprintln!("usage: conditions SCRIPT");
        return ExitCode::from(2);
    };
    let Err(failure) = list_conditions(&path) else { return ExitCode::SUCCESS };
    eprintln!("{path}: {failure}");
    ExitCode::FAILURE
}

fn list_conditions(path: &str) -> Result<(), Box<dyn Error>> {
    let mut sources = Sources::new();
    let source = sources.add(path, &std::fs::read_to_string(path)?)?;
    let mut no_includes = |_: &str| Err(Diagnostic::warning(Code::FILE, "this is not followed"));
    let parsed = parse_script(&source, &mut no_includes);

    for Statement { kind, .. } in Statement::walk(&parsed.statements) {
        if let StatementKind::If(_) | StatementKind::Where(_) = kind {
            for condition in kind.expressions() {
                let place = sources.locate(condition.span).ok_or("a span of another file")?;
                println!("{place}: {condition:#}");
            }
        }
    }
    for problem in &parsed.diagnostics {
        eprintln!("{}", problem.render(&sources, Style::default()));
    }
    Ok(())
}
