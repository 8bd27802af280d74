//! `aggregate`: merges the rows that agree in some columns.
//!
//! Each thread sums a run of batches, and the runs are then merged in order. Sums are exact, so
//! the result does not depend on where the runs were cut.

mod groups;
mod sums;
mod totals;

use ifwhere_semantics::transcript::Decimal;
use ifwhere_syntax::transcript::{Aggregate, Aggregation};
use ifwhere_syntax::{Code, Diagnostic};
use ifwhere_table::{Batch, CellsBuilder, Table};

use self::totals::Totals;
use super::time::seconds;
use crate::transcript::batches::in_parallel;
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::{RowError, invalid};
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
    machine.report(totals.notes());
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
