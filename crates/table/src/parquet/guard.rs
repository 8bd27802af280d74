//! Turns the failures of the Parquet library into ours. On damaged files those include panics.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use parquet::errors::{ParquetError, Result};

use crate::ReadError;

thread_local! {
    static GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// Runs `read`, whose state must be dropped if it fails.
///
/// The first call wraps the panic hook, so that these panics alone are not printed.
pub(super) fn guarded<T>(read: impl FnOnce() -> Result<T>) -> Result<T, ReadError> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !GUARDED.get() {
                report(info);
            }
        }));
    });
    let outer = GUARDED.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(read));
    GUARDED.set(outer);
    outcome.unwrap_or_else(|_| Err(damaged("its parts do not agree"))).map_err(explain)
}

pub(super) fn damaged(why: &str) -> ParquetError {
    ParquetError::General(why.to_owned())
}

/// Carries an error of ours through the library.
pub(super) fn ours(error: impl Into<ReadError>) -> ParquetError {
    ParquetError::External(Box::new(error.into()))
}

fn explain(error: ParquetError) -> ReadError {
    let why = match error {
        ParquetError::External(error) => match error.downcast() {
            Ok(ours) => return *ours,
            Err(error) => error.to_string(),
        },
        ParquetError::NYI(what) => {
            return ReadError::unsupported(format!("this Parquet data is not supported: {what}"));
        }
        ParquetError::General(why) | ParquetError::EOF(why) => why,
        other => other.to_string(),
    };
    ReadError::malformed(format!("the Parquet data is damaged: {}", why.escape_debug()))
}
