//! The statements on whole DSETs.

use ifwhere_syntax::transcript::FromTo;
use ifwhere_syntax::{Code, Diagnostic};
use ifwhere_table::Table;

use crate::limits::{FREE_ROWS, MAX_ROW_GROWTH};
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
    check_growth((table.len() + rows.len()) as u64, machine.context.outcome.summary.rows_read)?;
    let new = rows.headings().iter().filter(|heading| table.position(heading).is_none()).count();
    check_size(table.headings().len() + new, table.batches().len() + rows.batches().len())?;
    table.append(rows);
    Ok(())
}

/// Refuses a DSET that keeps doubling, and never one that is large because its input is.
fn check_growth(rows: u64, rows_read: u64) -> Result {
    if rows.saturating_sub(FREE_ROWS) <= rows_read.saturating_mul(MAX_ROW_GROWTH) {
        return Ok(());
    }
    let message =
        format!("the DSET would have more than {MAX_ROW_GROWTH} times the rows that were read");
    Err(Diagnostic::error(Code::LIMIT, message)
        .with_help("look for DSETs that are added to each other over and over"))
}

pub(super) fn rename(machine: &mut Machine<'_, '_>, FromTo { from, to, .. }: &FromTo) -> Result {
    let (dset, name) = (machine.dset(from)?, machine.text(to)?);
    machine.state.dsets.rename(dset, name).map_err(|error| error.at(to.span))
}
