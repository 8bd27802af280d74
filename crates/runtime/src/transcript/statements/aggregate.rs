//! `aggregate`: merges the rows that agree in some columns.
//!
//! Each thread sums a run of batches, and the runs are then merged in order. Sums are exact, so
//! the result does not depend on where the runs were cut.

use std::ops::Range;

use ifwhere_semantics::transcript::{Decimal, Notes, SmallDecimal, Value};
use ifwhere_syntax::transcript::{Aggregate, Aggregation};
use ifwhere_syntax::{Code, Diagnostic};
use ifwhere_table::{Batch, Cells, CellsBuilder, Table};

use super::groups::Groups;
use super::time::seconds;
use crate::transcript::batches::{RowId, build_table, in_parallel};
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::{RowError, diagnose, invalid};
use crate::transcript::state::DsetId;

pub(super) fn aggregate(machine: &mut Machine<'_, '_>, statement: &Aggregate) -> Result {
    let dset = machine.dset(statement.dset.as_ref())?;
    let mut functions = vec![None; machine.state.dsets.table(dset).headings().len()];
    for (word, function) in &statement.columns {
        if functions[machine.existing_in(dset, word)?]
            .replace(*function)
            .is_some_and(|old| old != *function)
        {
            return Err(Diagnostic::error(
                Code::DUPLICATE_NAME,
                "this column is given two functions",
            )
            .at(word.span));
        }
    }
    let mut functions: Vec<_> =
        functions.into_iter().map(|it| it.unwrap_or(statement.default_function)).collect();
    let counter =
        machine.optional_text(statement.counter.as_ref())?.unwrap_or("EXIVITY_AGGR_COUNT".into());

    let mut table = machine.state.dsets.table(dset).clone();
    if table.position(&counter).is_none() {
        machine.state.dsets.check_new_column(dset, &counter)?;
    }
    if statement.daily {
        let [start, end];
        (table, [start, end]) = clip_to_day(machine, dset, statement)?;
        (functions[end], functions[start]) = (Aggregation::Max, Aggregation::Min);
    }
    let counter = table.position(&counter).unwrap_or_else(|| table.add_column(counter, ""));
    functions.resize(table.headings().len(), Aggregation::Blank);
    functions[counter] = Aggregation::Blank;
    machine.context.budget.spend(table.len() as u64)?;

    let plain = machine.context.settings.plain;
    let (count, threads) =
        (table.batches().len(), if plain { 1 } else { rayon::current_num_threads() });
    let size = count.div_ceil(threads).max(1);
    let runs = in_parallel(count.div_ceil(size), |run| {
        Totals::of(&table, &functions, run * size..count.min((run + 1) * size), plain)
    });
    let mut totals = Totals::new(&table, &functions);
    for run in runs {
        totals.merge(run.map_err(|(batch, error)| machine.in_row(dset, batch, error))?)?;
    }
    machine.report(&totals.notes);
    *machine.state.dsets.table_mut(dset) = totals.into_table(counter)?;
    Ok(())
}

/// The rows that touch the data date, with their times moved and cut to it; and the time columns.
fn clip_to_day(
    machine: &mut Machine<'_, '_>,
    dset: DsetId,
    statement: &Aggregate,
) -> Result<(Table, [usize; 2])> {
    let columns = machine.state.dsets.time_columns(dset)?.ok_or_else(|| {
        invalid("`aggregate daily` needs time columns")
            .with_help("mark them first, with `timecolumns START END`")
    })?;
    let hours = statement.offset.as_ref().map_or(Ok(0), |word| machine.integer(word, i32::MIN))?;
    let nudge = i64::from(statement.nudge && columns[0] != columns[1]);
    let shifts = [i64::from(hours) * 3600, i64::from(hours) * 3600 - nudge];
    let [first, last] = machine.state.day(machine.state.date())?;
    let headings = machine.state.dsets.table(dset).headings().to_vec();
    let batches = machine.each_batch(dset, &machine.selected(dset), |share, _| {
        let mut clipped = [(); 2].map(|()| CellsBuilder::with_capacity(share.rows.len()));
        let kept = share.rows.try_filter(|row| {
            let time = |side: usize| {
                let time = seconds(share.column(columns[side]).get(row), &headings[columns[side]]);
                time.map(|time| time.saturating_add(shifts[side]))
                    .map_err(|error| RowError { row, error })
            };
            let (start, end) = (time(0)?, time(1)?);
            let touches_day = start <= last && end >= first;
            if touches_day {
                clipped[0].push_with(|out| Decimal::from(start.max(first)).write_to(out));
                clipped[1].push_with(|out| Decimal::from(end.min(last)).write_to(out));
            }
            Ok(touches_day)
        })?;
        let mut cells = share.on.batch.keep(&kept).columns().to_vec();
        columns.into_iter().zip(clipped).for_each(|(index, times)| cells[index] = times.finish());
        Ok(Batch::new(kept.len(), cells))
    })?;
    Ok((Table::new(headings, batches), columns))
}

/// What is known of each group after some rows.
struct Totals<'t> {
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
    Sums(Vec<Decimal>),
    /// The best cell so far, and its score. The highest score wins, and the earlier cell a tie.
    Best(Vec<(Decimal, &'t str)>),
}

impl<'t> Totals<'t> {
    fn new(table: &'t Table, functions: &'t [Aggregation]) -> Self {
        use Aggregation::{Average, Longest, Match, Max, Min, Shortest, Sum};
        let keys: Vec<_> =
            (0..functions.len()).filter(|&column| functions[column] == Match).collect();
        let values = functions.iter().map(|function| match function {
            Sum | Average => Values::Sums(Vec::new()),
            Max | Min | Longest | Shortest => Values::Best(Vec::new()),
            _ => Values::None,
        });
        let (numbering, values) = (Groups::new(&keys), values.collect());
        Self { table, functions, numbering, groups: Vec::new(), values, notes: Notes::default() }
    }

    fn of(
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
        let mut rows = cells.iter().zip(groups).enumerate();
        match &mut self.values[column] {
            Values::None => Ok(()),
            Values::Sums(sums) => {
                sums.resize(self.groups.len(), Decimal::default());
                if let Some(numbers) = cells.values::<SmallDecimal>() {
                    return groups.iter().enumerate().try_for_each(|(row, &group)| {
                        let added = sums[group as usize].accumulate(numbers[cells.pick(row)]);
                        added.map_err(|error| RowError { row, error: diagnose(error) })
                    });
                }
                rows.try_for_each(|(row, (cell, &group))| {
                    let sum = &mut sums[group as usize];
                    let added = match SmallDecimal::parse(cell).filter(|_| !plain) {
                        Some(number) => sum.accumulate(number).map_err(diagnose),
                        None => add_cell(sum, cell, notes),
                    };
                    added.map_err(|error| RowError { row, error })
                })
            }
            Values::Best(best) => rows.try_for_each(|(row, (cell, &group))| {
                let score =
                    score(function, cell, notes).map_err(|error| RowError { row, error })?;
                offer(best, group as usize, (score, cell));
                Ok(())
            }),
        }
    }

    /// Adds the totals of the rows that come next.
    fn merge(&mut self, later: Self) -> Result {
        if self.groups.is_empty() {
            *self = later;
            return Ok(());
        }
        let table = self.table;
        self.notes.merge(&later.notes);
        for (index, group) in later.groups.iter().enumerate() {
            let number = self.numbering.of_row(|column| group.first.cell(table, column)) as usize;
            self.add_group(number, *group);
            for pair in self.values.iter_mut().zip(&later.values) {
                match pair {
                    (Values::Sums(sums), Values::Sums(more)) => match sums.get_mut(number) {
                        Some(sum) => *sum = sum.checked_add(&more[index]).map_err(diagnose)?,
                        None => sums.push(more[index].clone()),
                    },
                    (Values::Best(best), Values::Best(more)) => {
                        offer(best, number, more[index].clone())
                    }
                    _ => {}
                }
            }
        }
        Ok(())
    }

    fn into_table(mut self, counter: usize) -> Result<Table> {
        for (function, values) in self.functions.iter().zip(&mut self.values) {
            if let (Aggregation::Average, Values::Sums(sums)) = (function, values) {
                for (sum, group) in sums.iter_mut().zip(&self.groups) {
                    *sum = sum
                        .checked_div(&(group.size as i64).into())
                        .map_err(diagnose)?
                        .unwrap_or_default();
                }
            }
        }
        let numbers: Vec<_> = (0..self.groups.len()).collect();
        Ok(build_table(self.table.headings().to_vec(), &numbers, |column, run| {
            let mut cells = CellsBuilder::with_capacity(run.len());
            for &number in run {
                cells.push_with(|out| match column == counter {
                    true => Decimal::from(self.groups[number].size as i64).write_to(out),
                    false => self.write(column, number, out),
                });
            }
            cells.finish()
        }))
    }

    fn write(&self, column: usize, number: usize, out: &mut String) {
        match (self.functions[column], &self.values[column]) {
            (_, Values::Sums(sums)) => sums[number].write_to(out),
            // A cell that only counts as a number is written as that number.
            (function @ (Aggregation::Max | Aggregation::Min), Values::Best(best))
                if Decimal::parse(best[number].1).is_none() =>
            {
                let score = &best[number].0;
                if function == Aggregation::Max {
                    score.write_to(out)
                } else {
                    score.negated().write_to(out)
                }
            }
            (_, Values::Best(best)) => out.push_str(best[number].1),
            (Aggregation::Blank, _) => {}
            (Aggregation::Last, _) => {
                out.push_str(self.groups[number].last.cell(self.table, column))
            }
            _ => out.push_str(self.groups[number].first.cell(self.table, column)),
        }
    }
}

fn add_cell(sum: &mut Decimal, cell: &str, notes: &mut Notes) -> Result {
    *sum =
        sum.checked_add(&Value::cell_number(cell, notes).map_err(diagnose)?).map_err(diagnose)?;
    Ok(())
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
