//! Counts the memory that values hold, so that a runaway program fails before the allocator does.
//!
//! A bound on each value is not enough: a recursion can hold ten thousand of them. So every value
//! on the heap carries a [`Charge`] against its thread's allowance, and refunds it when dropped.

use std::cell::Cell;

use super::{Fault, FaultKind};
use crate::limits::MAX_LANGUR_MEMORY_BYTES;

thread_local! {
    static HELD: Cell<usize> = const { Cell::new(0) };
}

/// Runs `work` with all of [`MAX_LANGUR_MEMORY_BYTES`] free for the values that it makes on this thread.
///
/// Wrap each compilation and each run in it. Otherwise values that were made here and dropped on
/// another thread would go on being counted.
pub fn with_fresh_allowance<T>(work: impl FnOnce() -> T) -> T {
    let before = HELD.replace(0);
    let result = work();
    HELD.set(before);
    result
}

/// The bytes that one value holds.
#[derive(Debug, Default)]
pub(super) struct Charge(usize);

impl Charge {
    /// What a value costs besides its contents: its header and the allocator's.
    const OVERHEAD: usize = 96;

    pub(super) fn new(bytes: usize) -> Result<Self, Fault> {
        let mut charge = Self::default();
        charge.resize(bytes)?;
        Ok(charge)
    }

    /// Changes the charge. Call it before allocating.
    pub(super) fn resize(&mut self, bytes: usize) -> Result<(), Fault> {
        let bytes = bytes.saturating_add(Self::OVERHEAD);
        let held = HELD.get().saturating_sub(self.0).saturating_add(bytes);
        if held > MAX_LANGUR_MEMORY_BYTES {
            let message = format!(
                "the program's values need more than {} MiB",
                MAX_LANGUR_MEMORY_BYTES >> 20
            );
            return Err(Fault::new(FaultKind::Limit, message));
        }
        HELD.set(held);
        self.0 = bytes;
        Ok(())
    }

    /// Pays for growing a buffer from `capacity` to at least `needed` items of `size` bytes, and
    /// returns the capacity to reserve.
    pub(super) fn grow(
        &mut self,
        capacity: usize,
        needed: usize,
        size: usize,
    ) -> Result<usize, Fault> {
        let capacity = needed.max(capacity + capacity / 2);
        self.resize(capacity.saturating_mul(size))?;
        Ok(capacity)
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        HELD.set(HELD.get().saturating_sub(self.0));
    }
}
