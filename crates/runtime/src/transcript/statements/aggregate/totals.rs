//! What is known of each group after some rows.

use std::iter::zip;
use std::ops::Range;

use ifwhere_semantics::transcript::{Decimal, Notes, Value};
use ifwhere_syntax::transcript::Aggregation;
use ifwhere_table::{Cells, CellsBuilder, Table};

use super::groups::Groups;
use super::sums::Sums;
use crate::transcript::machine::Result;
use crate::transcript::problems::{RowError, diagnose};
use crate::transcript::statements::rebuild::{RowId, build_table};

pub(super) struct Totals<'t> {
    table: &'t Table,
    functions: &'t [Aggregation],
    numbering: Groups<'t>,
    groups: Vec<Group>,
    /// For each column, a value for each group if its function needs one.
    values: Vec<Values<'t>>,
    notes: Notes,
}

#[derive(Clone, Copy)]
struct Group {
    first: RowId,
    last: RowId,
    size: u64,
}

enum Values<'t> {
    None,
    Sums(Sums),
    /// The best cell so far, and its score. The highest score wins, and the earlier cell a tie.
    Best(Vec<(Decimal, &'t str)>),
}

impl<'t> Totals<'t> {
    pub(super) fn new(table: &'t Table, functions: &'t [Aggregation]) -> Self {
        use Aggregation::{Average, Longest, Match, Max, Min, Shortest, Sum};
        let keys: Vec<_> =
            (0..functions.len()).filter(|&column| functions[column] == Match).collect();
        let values = functions.iter().map(|function| match function {
            Sum | Average => Values::Sums(Sums::default()),
            Max | Min | Longest | Shortest => Values::Best(Vec::new()),
            _ => Values::None,
        });
        let (numbering, values) = (Groups::new(&keys), values.collect());
        Self { table, functions, numbering, groups: Vec::new(), values, notes: Notes::default() }
    }

    pub(super) fn of(
        table: &'t Table,
        functions: &'t [Aggregation],
        batches: Range<usize>,
        plain: bool,
    ) -> std::result::Result<Self, (usize, RowError)> {
        let mut totals = Self::new(table, functions);
        for index in batches {
            let batch = &table.batches()[index];
            let groups = totals.numbering.of_batch(batch, plain);
            for (row, &group) in groups.iter().enumerate() {
                let row = RowId::new(index, row);
                totals.add_group(group as usize, Group { first: row, last: row, size: 1 });
            }
            for (column, cells) in batch.columns().iter().enumerate() {
                totals.add_cells(column, cells, &groups, plain).map_err(|error| (index, error))?;
            }
        }
        Ok(totals)
    }

    /// Groups are numbered as they appear, so `number` is a known one or the next.
    #[inline]
    fn add_group(&mut self, number: usize, later: Group) {
        match self.groups.get_mut(number) {
            Some(group) => (group.last, group.size) = (later.last, group.size + later.size),
            None => self.groups.push(later),
        }
    }

    fn add_cells(
        &mut self,
        column: usize,
        cells: &'t Cells,
        groups: &[u32],
        plain: bool,
    ) -> std::result::Result<(), RowError> {
        let (function, notes) = (self.functions[column], &mut self.notes);
        match &mut self.values[column] {
            Values::None => Ok(()),
            Values::Sums(sums) => {
                sums.grow_to(self.groups.len());
                sums.add_cells(cells, groups, plain, notes)
            }
            Values::Best(best) => {
                zip(cells.iter(), groups).enumerate().try_for_each(|(row, (cell, &group))| {
                    let score =
                        score(function, cell, notes).map_err(|error| RowError { row, error })?;
                    offer(best, group as usize, (score, cell));
                    Ok(())
                })
            }
        }
    }

    /// Adds the totals of the rows that come next.
    pub(super) fn merge(&mut self, later: Self) -> Result {
        if self.groups.is_empty() {
            *self = later;
            return Ok(());
        }
        let table = self.table;
        self.notes.merge(&later.notes);
        let numbers =
            self.numbering.of_rows(&later.groups, |it, column| it.first.cell(table, column));
        let numbers = numbers.iter().map(|&number| number as usize);
        zip(numbers.clone(), later.groups)
            .for_each(|(number, group)| self.add_group(number, group));
        for pair in zip(&mut self.values, later.values) {
            match pair {
                (Values::Sums(sums), Values::Sums(more)) => {
                    sums.grow_to(self.groups.len());
                    let mut numbers = numbers.clone().enumerate();
                    numbers.try_for_each(|(index, number)| sums.add(number, &more.get(index)?))?;
                }
                (Values::Best(best), Values::Best(more)) => {
                    zip(numbers.clone(), more).for_each(|(number, it)| offer(best, number, it));
                }
                _ => {}
            }
        }
        Ok(())
    }

    pub(super) fn notes(&self) -> &Notes {
        &self.notes
    }

    pub(super) fn into_table(self, counter: usize) -> Result<Table> {
        let columns = 0..self.functions.len();
        let results = columns.map(|column| self.results(column)).collect::<Result<Vec<_>>>()?;
        let numbers: Vec<_> = (0..self.groups.len()).collect();
        Ok(build_table(self.table.headings().to_vec(), &numbers, |column, run| {
            let mut cells = CellsBuilder::with_capacity(run.len());
            for &number in run {
                cells.push_with(|out| match results[column].get(number) {
                    Some(result) => result.write_to(out),
                    None if column == counter => self.size(number).write_to(out),
                    None => self.write_chosen(column, number, out),
                });
            }
            cells.finish()
        }))
    }

    fn size(&self, group: usize) -> Decimal {
        Decimal::from(self.groups[group].size as i64)
    }

    /// The sum or the average for each group, if that is what `column` gets.
    fn results(&self, column: usize) -> Result<Vec<Decimal>> {
        let Values::Sums(sums) = &self.values[column] else { return Ok(Vec::new()) };
        let result = |group| match (self.functions[column], sums.get(group)?) {
            (Aggregation::Average, sum) => {
                Ok(sum.checked_div(&self.size(group)).map_err(diagnose)?.unwrap_or_default())
            }
            (_, sum) => Ok(sum),
        };
        (0..self.groups.len()).map(result).collect()
    }

    /// Writes the one cell that stands for a group.
    fn write_chosen(&self, column: usize, group: usize, out: &mut String) {
        match (self.functions[column], &self.values[column]) {
            // A cell that only counts as a number is written as that number.
            (Aggregation::Max, Values::Best(best)) if Decimal::parse(best[group].1).is_none() => {
                best[group].0.write_to(out);
            }
            (Aggregation::Min, Values::Best(best)) if Decimal::parse(best[group].1).is_none() => {
                best[group].0.negated().write_to(out);
            }
            (_, Values::Best(best)) => out.push_str(best[group].1),
            (Aggregation::Blank, _) => {}
            (Aggregation::Last, _) => {
                out.push_str(self.groups[group].last.cell(self.table, column))
            }
            _ => out.push_str(self.groups[group].first.cell(self.table, column)),
        }
    }
}

fn score(function: Aggregation, cell: &str, notes: &mut Notes) -> Result<Decimal> {
    let size = match function {
        Aggregation::Max | Aggregation::Min => Value::cell_number(cell, notes).map_err(diagnose)?,
        _ => Decimal::from(cell.chars().count() as i64),
    };
    Ok(if matches!(function, Aggregation::Min | Aggregation::Shortest) {
        size.negated()
    } else {
        size
    })
}

fn offer<'t>(best: &mut Vec<(Decimal, &'t str)>, group: usize, candidate: (Decimal, &'t str)) {
    match best.get_mut(group) {
        Some(held) if candidate.0 > held.0 => *held = candidate,
        Some(_) => {}
        None => best.push(candidate),
    }
}
