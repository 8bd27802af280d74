//! A program gives the same result with fast paths, without them, and while it is explained.

#![no_main]

use ifwhere_runtime::Dialect;

libfuzzer_sys::fuzz_target!(|data: &[u8]| ifwhere_fuzz::check_runs_agree(Dialect::Ldpl, data));
