//! The exact sum of one column for each group.

use ifwhere_semantics::transcript::{Decimal, Notes, SmallDecimal, SmallTotal, Value};
use ifwhere_table::{Cells, Rows};

use crate::transcript::expr::small_numbers;
use crate::transcript::machine::Result;
use crate::transcript::problems::{RowError, diagnose};

/// A group's sum is its small total plus its rest.
#[derive(Default)]
pub(super) struct Sums {
    small: Vec<SmallTotal>,
    /// What did not fit. Most bills have nothing here, so it grows only when needed.
    rest: Vec<Decimal>,
}

impl Sums {
    pub(super) fn grow_to(&mut self, groups: usize) {
        self.small.resize(groups, SmallTotal::default());
    }

    /// Adds each cell to the sum of its row's group.
    pub(super) fn add_cells(
        &mut self,
        cells: &Cells,
        groups: &[u32],
        plain: bool,
        notes: &mut Notes,
    ) -> std::result::Result<(), RowError> {
        let mut rows = groups.iter().map(|&group| group as usize).enumerate();
        if !plain && let Some(numbers) = small_numbers(cells, &Rows::all(cells.len())) {
            return rows.zip(numbers).try_for_each(|((row, group), number)| {
                self.add_small(group, number).map_err(|error| RowError { row, error })
            });
        }
        rows.try_for_each(|(row, group)| {
            let added = match SmallDecimal::parse(cells.get(row)).filter(|_| !plain) {
                Some(number) => self.add_small(group, number),
                None => Value::cell_number(cells.get(row), notes)
                    .map_err(diagnose)
                    .and_then(|number| self.add(group, &number)),
            };
            added.map_err(|error| RowError { row, error })
        })
    }

    #[inline(always)]
    fn add_small(&mut self, group: usize, number: SmallDecimal) -> Result {
        match self.small[group].checked_add(number) {
            Some(total) => self.small[group] = total,
            None => self.add(group, &number.into())?,
        }
        Ok(())
    }

    #[inline(never)]
    pub(super) fn add(&mut self, group: usize, number: &Decimal) -> Result {
        self.rest.resize(self.small.len(), Decimal::default());
        self.rest[group] = self.rest[group].checked_add(number).map_err(diagnose)?;
        Ok(())
    }

    pub(super) fn get(&self, group: usize) -> Result<Decimal> {
        let small = Decimal::from(self.small[group]);
        self.rest
            .get(group)
            .map_or(Ok(small.clone()), |rest| rest.checked_add(&small).map_err(diagnose))
    }
}
