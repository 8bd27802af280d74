//! Any text parses as Transcript, or gives errors that can be drawn. An expression that is printed
//! parses to the same expression.

#![no_main]

use ifwhere_fuzz::{check_diagnostics, source_of};
use ifwhere_syntax::transcript::{parse_expression, parse_script};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let (sources, source) = source_of(data);
    // Whatever the script includes is the script itself.
    check_diagnostics(&sources, parse_script(&source, &mut |_| Ok(source.clone())).diagnostics);
    match parse_expression(&source) {
        Err(errors) => check_diagnostics(&sources, errors),
        Ok(expr) => {
            // The space keeps a byte-order mark at the start of a word from being dropped.
            let printed = format!(" {expr}");
            let again = parse_expression(&source_of(printed.as_bytes()).1);
            let again = again.unwrap_or_else(|errors| panic!("{printed:?} gives {errors:?}"));
            assert_eq!(format!("{again:#}"), format!("{expr:#}"));
        }
    }
});
