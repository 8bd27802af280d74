//! Finds errors and likely mistakes in a script, without running it and without its data.
//!
//! ```
//! use ifwhere_lint::{Includes, Settings, Severity, Sources};
//!
//! let script = "
//! import usage.csv source aws alias usage
//! delete column Cost
//! where ([Cost] == 0) {
//!     delete rows
//! }";
//! let mut sources = Sources::new();
//! let source = sources.add("bill.trs", script)?;
//! let findings =
//!     ifwhere_lint::check(&mut sources, &source, &Settings::default(), &Includes::default());
//!
//! assert_eq!(findings.len(), 1);
//! assert_eq!(findings[0].code().name(), "unknown-column");
//! assert_eq!(findings[0].severity(), Severity::Error);
//! # Ok::<(), ifwhere_lint::Diagnostic>(())
//! ```
//!
//! Each dialect's module turns a tree into facts, and each [`Rule`] turns facts into findings.

mod allow;
mod findings;
mod langur;
mod ldpl;
pub mod limits;
mod logic;
mod outline;
mod rules;
mod transcript;

use ifwhere_runtime::Program;
pub use ifwhere_runtime::{
    Diagnostic, Diagnostics, Dialect, Includes, Settings, Severity, Source, Sources, Style,
};
pub use rules::Rule;

use crate::findings::Findings;

/// Checks a script and the files that it includes, which are added to `sources`.
///
/// The findings come in source order, and each has a place and a help. An error means that the
/// script fails if it gets there. Of the settings, the dialect, the variables and `whole_match`
/// count. The work is bounded, and so is the [list](limits).
pub fn check(
    sources: &mut Sources,
    source: &Source,
    settings: &Settings,
    includes: &Includes<'_>,
) -> Diagnostics {
    let known = sources.files().len();
    let files = |sources: &Sources| -> Vec<Source> {
        std::iter::once(source).chain(&sources.files()[known..]).cloned().collect()
    };
    if settings.dialect.is_transcript() {
        let parsed =
            ifwhere_runtime::transcript::parse(sources, source, settings.dialect, includes);
        return transcript::check(&parsed, sources, &files(sources), settings);
    }
    let compiled = match Program::script(sources, source, settings.clone(), includes) {
        Ok(program) => program.warnings().to_vec(),
        Err(errors) => errors.to_vec(),
    };
    let files = files(sources);
    let mut findings = Findings::new(sources, &files, &compiled);
    if findings.has_whole_tree() {
        let mut outline = match settings.dialect {
            Dialect::Ldpl => ldpl::outline(&files),
            _ => langur::outline(source),
        };
        // A line that was not understood may be the one that uses a variable.
        if findings.has_unread_text() {
            outline.unused.clear();
        }
        rules::run(&outline, None, &mut findings);
    }
    findings.finish()
}

/// Runs one level of a recursive walk, on a fresh stack if this one is nearly full.
fn with_stack<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 4 << 20, level)
}
