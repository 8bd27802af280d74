//! Tests of the built binary.

mod calls;
mod dates;
mod eval;
mod explain;
mod files;
mod filter;
mod manual;
mod run;
mod sandbox;
#[cfg(unix)]
mod streams;
mod test;
