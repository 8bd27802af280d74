//! The numeric shortcuts, for many rows at once: one operation over all rows, then the next.
//!
//! They answer only if every row is ordinary, and leave any other batch to be done row by row.

use std::iter::zip;

use ifwhere_semantics::transcript::{Arithmetic, Comparison, SmallDecimal};
use ifwhere_table::{Batch, Cells, Rows};

use super::{QuickNumber, Slot};

/// The number in each of `rows`, if all are small.
pub(crate) fn small_numbers(cells: &Cells, rows: &Rows) -> Option<Vec<SmallDecimal>> {
    if let Some(numbers) = cells.values::<SmallDecimal>() {
        return Some(cells.map_picks(rows.iter(), move |pick| numbers[pick]));
    }
    let texts = cells.texts();
    let mut numbers = vec![SmallDecimal::default(); rows.len()];
    for (number, text) in zip(&mut numbers, cells.map_picks(rows.iter(), |pick| texts.bytes(pick)))
    {
        *number = SmallDecimal::parse_bytes(text)?;
    }
    Some(numbers)
}

/// Those of `rows` for which the comparison comes out as `wanted`.
pub(super) fn compare(
    (op, left, right): (Comparison, &QuickNumber, &QuickNumber),
    wanted: bool,
    batch: &Batch,
    rows: &Rows,
) -> Option<Rows> {
    use std::cmp::Ordering::{Equal, Greater, Less};
    let passes = [Less, Equal, Greater].map(|order| op.accepts(order) == wanted);
    let (left, right) = (left.for_rows(batch, rows)?, right.for_rows(batch, rows)?);
    let mut orders = left.into_iter().zip(right).map(|(left, right)| left.compare(right));
    Some(rows.filter(|_| orders.next().is_some_and(|order| passes[(order as i8 + 1) as usize])))
}

impl QuickNumber {
    /// What [`QuickNumber::get`] gives for each of `rows`.
    pub(super) fn for_rows(&self, batch: &Batch, rows: &Rows) -> Option<Vec<SmallDecimal>> {
        match self {
            Self::Constant(number) => Some(vec![*number; rows.len()]),
            Self::Input(Slot::Column(column)) => small_numbers(&batch.columns()[*column], rows),
            Self::Input(Slot::Variable(_)) => None,
            Self::Chain(first, rest) => {
                let mut results = first.for_rows(batch, rows)?;
                for (op, operand) in rest {
                    let pairs = results.iter_mut().zip(operand.for_rows(batch, rows)?);
                    match op {
                        Arithmetic::Add => apply(pairs, SmallDecimal::checked_add)?,
                        Arithmetic::Subtract => apply(pairs, SmallDecimal::checked_sub)?,
                        _ => apply(pairs, SmallDecimal::checked_mul)?,
                    }
                }
                Some(results)
            }
        }
    }
}

fn apply<'r>(
    mut pairs: impl Iterator<Item = (&'r mut SmallDecimal, SmallDecimal)>,
    operation: impl Fn(SmallDecimal, SmallDecimal) -> Option<SmallDecimal>,
) -> Option<()> {
    pairs.try_for_each(|(result, operand)| operation(*result, operand).map(|it| *result = it))
}
