//! The Transcript parser, through its public API.

mod errors;
mod laws;
mod trees;

use ifwhere_syntax::transcript::{Expr, Parsed, parse_expression, parse_script};
use ifwhere_syntax::{Code, Diagnostic, Sources};

fn script(text: &str) -> (Parsed, Sources) {
    let mut sources = Sources::new();
    let source = sources.add("script.trs", text).unwrap();
    let mut no_files = |_: &str| Err(Diagnostic::error(Code::FILE, "there are no files"));
    (parse_script(&source, &mut no_files), sources)
}

fn expression(text: &str) -> Expr {
    let source = Sources::new().add("expression", text).unwrap();
    parse_expression(&source).unwrap_or_else(|errors| panic!("{text}: {errors}"))
}
