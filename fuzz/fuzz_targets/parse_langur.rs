//! Any text parses as langur, or gives errors that can be drawn.

#![no_main]

use ifwhere_fuzz::{check_diagnostics, source_of};
use ifwhere_syntax::langur;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let (sources, source) = source_of(data);
    check_diagnostics(&sources, langur::parse(&source).1);
});
