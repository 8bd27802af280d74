//! Any text parses as LDPL, or gives errors that can be drawn.

#![no_main]

use ifwhere_fuzz::{check_diagnostics, source_of};
use ifwhere_syntax::ldpl;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let (sources, source) = source_of(data);
    check_diagnostics(&sources, ldpl::parse(&source).1);
    check_diagnostics(&sources, ldpl::parse_expression(&source).err());
});
