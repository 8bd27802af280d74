//! Tests of the built binary.

mod calls;
mod check;
mod dates;
mod eval;
mod explain;
mod files;
mod filter;
mod help;
#[cfg(target_os = "linux")]
mod limits;
mod manual;
mod run;
mod sandbox;
#[cfg(unix)]
mod streams;
mod test;
mod windows;
