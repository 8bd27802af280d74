//! Groups of options that several commands share.

mod clock;
mod home;
mod language;
mod paths;

pub(crate) use clock::{ClockOptions, date};
pub(crate) use home::HomeOption;
pub(crate) use language::{DialectOption, RunOptions, VariableOptions, assignment, expression};
pub(crate) use paths::expand;
