//! The operators. Each has a shortcut for machine integers that a runtime can try first.

mod arithmetic;
mod comparison;
mod logic;

pub use arithmetic::Arithmetic;
pub use comparison::Comparison;
pub use logic::Logic;

/// Many processors divide 32 bits several times faster than 64.
#[inline]
fn remainder(left: i64, right: i64) -> Option<i64> {
    match (u32::try_from(left), u32::try_from(right)) {
        (Ok(left), Ok(right)) => left.checked_rem(right).map(i64::from),
        _ => left.checked_rem(right),
    }
}
