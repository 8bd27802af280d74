//! The statements that add, drop and rename columns.

use ifwhere_syntax::transcript::{CreateColumn, CreateColumnsFrom, FromTo, Word};
use ifwhere_table::{Cells, Rows};
use indexmap::IndexSet;

use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::invalid;
use crate::transcript::state::{Column, DsetId, loose};

pub(super) fn create(
    machine: &mut Machine<'_, '_>,
    CreateColumn { name, value, .. }: &CreateColumn,
) -> Result {
    let column = machine.column(name)?;
    let value = machine.optional_text(value.as_ref())?.unwrap_or_default();
    machine
        .state
        .dsets
        .check_new_column(column.dset, &column.name)
        .map_err(|error| error.at(name.span))?;
    machine.check_width(column.dset, 1)?;
    machine.state.dsets.table_mut(column.dset).add_column(column.name, &value);
    Ok(())
}

pub(super) fn create_from(machine: &mut Machine<'_, '_>, statement: &CreateColumnsFrom) -> Result {
    let (dset, names) = machine.existing(&statement.names)?;
    let values =
        statement.values.as_ref().map(|word| machine.existing_in(dset, word)).transpose()?;
    let heading = |name: &str| name.replace('.', "_");
    let distinct: IndexSet<&str> = machine.state.dsets.table(dset).column(names).collect();
    let new: IndexSet<String> =
        distinct.into_iter().filter(|name| !name.is_empty()).map(heading).collect();
    machine.check_width(dset, new.len())?;
    for name in &new {
        machine.state.dsets.check_new_column(dset, name)?;
    }
    let by_batch = machine.each_batch(dset, &machine.selected(dset), |share, _| {
        let blank = Cells::repeat("", share.rows.len());
        let mut columns = vec![blank.clone(); new.len()];
        let Some(values) = values else { return Ok(columns) };
        let places: Vec<_> =
            share.column(names).iter().map(|name| new.get_index_of(&heading(name))).collect();
        for place in places.iter().flatten().copied().collect::<IndexSet<_>>() {
            let rows: Rows = share.rows.filter(|row| places[row] == Some(place));
            columns[place] = blank.replace(&rows, &share.column(values).keep(&rows));
        }
        Ok(columns)
    })?;
    for (place, name) in new.into_iter().enumerate() {
        let cells = by_batch.iter().map(|columns| columns[place].clone()).collect();
        machine.store(&Column { dset, name, index: None }, cells);
    }
    Ok(())
}

pub(super) fn rename(machine: &mut Machine<'_, '_>, FromTo { from, to, .. }: &FromTo) -> Result {
    let old = machine.column(from)?;
    let (dset, name) = (old.dset, machine.column_in(old.dset, to)?.name);
    // `rename column Cost to cost` has nothing to do if the file already spells it that way.
    let is_respelling = loose(&old.name) == loose(&name);
    let done = machine.state.dsets.table(dset).position(&name).filter(|_| is_respelling);
    let old = Column { index: old.index.or(done), ..old };
    let index = machine.state.dsets.existing(&old).map_err(|error| error.at(from.span))?;
    if machine.state.dsets.table(dset).headings()[index] != name {
        machine.state.dsets.check_new_column(dset, &name).map_err(|error| error.at(to.span))?;
        machine.state.dsets.rename_column(dset, index, name);
    }
    Ok(())
}

pub(super) fn delete(machine: &mut Machine<'_, '_>, names: &[Word]) -> Result {
    let listed = present(machine, names)?;
    let mut kept = Vec::new();
    for &(dset, _) in &listed {
        if kept.iter().all(|(other, _)| *other != dset) {
            kept.push((dset, remaining(machine, dset, |index| !listed.contains(&(dset, index)))?));
        }
    }
    kept.into_iter().for_each(|(dset, indexes)| keep(machine, dset, &indexes));
    Ok(())
}

pub(super) fn delete_except(machine: &mut Machine<'_, '_>, names: &[Word]) -> Result {
    let (dset, listed) = (machine.dset(None)?, present(machine, names)?);
    let indexes = remaining(machine, dset, |index| listed.contains(&(dset, index)))?;
    keep(machine, dset, &indexes);
    Ok(())
}

pub(super) fn delete_blank(machine: &mut Machine<'_, '_>) -> Result {
    let dset = machine.dset(None)?;
    let table = machine.state.dsets.table(dset);
    // With no row there is nothing to judge a column by.
    let has_value = |index| table.is_empty() || table.column(index).any(|cell| !cell.is_empty());
    let indexes = remaining(machine, dset, has_value)?;
    keep(machine, dset, &indexes);
    Ok(())
}

/// Those of the named columns that exist.
fn present(machine: &mut Machine<'_, '_>, names: &[Word]) -> Result<Vec<(DsetId, usize)>> {
    machine.dset(None)?;
    let mut found = Vec::new();
    for word in names {
        let name = machine.text(word)?;
        let column = machine.state.dsets.column(&name, None).ok();
        found.extend(column.and_then(|column| Some((column.dset, column.index?))));
    }
    Ok(found)
}

/// The columns that `stays` accepts, which must be some.
fn remaining(
    machine: &Machine<'_, '_>,
    dset: DsetId,
    stays: impl Fn(usize) -> bool,
) -> Result<Vec<usize>> {
    let width = machine.state.dsets.table(dset).headings().len();
    let indexes: Vec<_> = (0..width).filter(|&index| stays(index)).collect();
    if indexes.is_empty() && width > 0 {
        return Err(invalid(format!(
            "this would leave `{}` with no column",
            machine.state.dsets.name(dset)
        ))
        .with_help("check the names; to drop a whole DSET, write `delete dset`"));
    }
    Ok(indexes)
}

fn keep(machine: &mut Machine<'_, '_>, dset: DsetId, indexes: &[usize]) {
    let table = machine.state.dsets.table_mut(dset);
    *table = table.select(indexes);
}
