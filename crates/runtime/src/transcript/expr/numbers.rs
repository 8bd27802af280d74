//! The numeric shortcuts, for many rows at once: one operation over all rows, then the next.
//!
//! They answer only if every row is ordinary, and leave any other batch to be done row by row.

use std::iter::zip;

use ifwhere_semantics::transcript::{Arithmetic, SmallDecimal};
use ifwhere_table::{Batch, Cells, Rows};

use super::{QuickNumber, QuickTest, Slot};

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

impl QuickTest {
    /// Those of `rows` for which this comes out as `wanted`, if it compares numbers.
    pub(super) fn select_numbers(&self, wanted: bool, batch: &Batch, rows: &Rows) -> Option<Rows> {
        let Self::Numbers(op, left, right) = self else { return None };
        let pairs = zip(left.for_rows(batch, rows)?, right.for_rows(batch, rows)?);
        let mut truths = pairs.map(|(left, right)| op.accepts(left.compare(right)));
        Some(rows.filter(|_| truths.next() == Some(wanted)))
    }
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
