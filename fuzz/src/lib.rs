//! What the fuzz targets share. A check reports a finding by panicking.

mod bundle;
mod run;

pub use bundle::Bundle;
use ifwhere_syntax::{Diagnostic, Source, Sources, Style};
pub use run::check_runs_agree;

/// Makes a source file of arbitrary bytes.
pub fn source_of(data: &[u8]) -> (Sources, Source) {
    let mut sources = Sources::new();
    let source = sources.add("script", &String::from_utf8_lossy(data)).expect("inputs are small");
    (sources, source)
}

/// Checks that diagnostics point into their files, and can be drawn without steering a terminal.
pub fn check_diagnostics(sources: &Sources, diagnostics: impl IntoIterator<Item = Diagnostic>) {
    for (index, diagnostic) in diagnostics.into_iter().enumerate() {
        assert!(!diagnostic.message().is_empty());
        let is_placed = diagnostic.span().is_none_or(|span| sources.locate(span).is_some());
        assert!(is_placed, "{diagnostic:?} points nowhere");
        // Drawing costs far more than parsing, and any error can be mutated into being the first.
        if index < 2 {
            check_drawn(&diagnostic.render(sources, Style::default().with_width(60)));
        }
    }
}

fn check_drawn(text: &str) {
    assert!(!text.contains(['\u{1b}', '\r']), "a control character got through: {text:?}");
}
