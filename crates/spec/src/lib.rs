//! Test cases for scripts, written in YAML, and their runner.
//!
//! A case gives a program, its inputs and what should come of it. It runs against a host in
//! memory, so it writes nothing and comes out the same every time.
//!
//! ```
//! use ifwhere_spec::{Mode, Suite};
//!
//! let yaml = "
//! cases:
//!   - name: exact_sum
//!     expression: 0.1 + 0.2
//!     expect: {value: 0.3}
//! ";
//! let suite = Suite::parse("sums.yaml", yaml)?;
//! for case in suite.cases() {
//!     let verdict = case.run(Mode::Normal);
//!     assert!(verdict.passed(), "{}: {verdict}", case.name());
//! }
//! # Ok::<(), ifwhere_spec::LoadError>(())
//! ```

mod case;
mod compare;
mod coverage;
mod load;
mod run;
mod verdict;

pub use case::{Basis, Case};
pub use coverage::{Coverage, Missed};
pub use ifwhere_runtime::{Dialect, Style};
pub use load::{LoadError, Suite, find};
pub use run::Mode;
pub use verdict::Verdict;
