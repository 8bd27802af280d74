//! The setting that makes property tests repeatable.

use proptest::test_runner::{Config, RngSeed};

/// Runs the same `cases` every time.
pub(super) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
