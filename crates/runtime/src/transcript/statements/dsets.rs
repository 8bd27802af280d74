//! The statements on whole DSETs.

use ifwhere_syntax::transcript::FromTo;
use ifwhere_table::Table;

use crate::transcript::batches::check_size;
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::invalid;
use crate::transcript::state::DsetId;

pub(super) fn append(machine: &mut Machine<'_, '_>, FromTo { from, to, .. }: &FromTo) -> Result {
    let (source, target) = (machine.dset(from)?, machine.dset(to)?);
    if source == target {
        return Err(invalid("a DSET cannot be appended to itself").at(to.span));
    }
    let rows = machine.state.dsets.table(source).clone();
    add_rows(machine, target, &rows)
}

/// Adds `rows` to a DSET, pairing the columns by name.
pub(super) fn add_rows(machine: &mut Machine<'_, '_>, target: DsetId, rows: &Table) -> Result {
    machine.context.budget.spend(rows.len() as u64)?;
    let table = machine.state.dsets.table_mut(target);
    let new = rows.headings().iter().filter(|heading| table.position(heading).is_none()).count();
    check_size(table.headings().len() + new, table.batches().len() + rows.batches().len())?;
    table.append(rows);
    Ok(())
}

pub(super) fn rename(machine: &mut Machine<'_, '_>, FromTo { from, to, .. }: &FromTo) -> Result {
    let (dset, name) = (machine.dset(from)?, machine.text(to)?);
    machine.state.dsets.rename(dset, name).map_err(|error| error.at(to.span))
}
