//! The statements that copy and drop the selected rows.

use ifwhere_syntax::transcript::Word;
use ifwhere_syntax::{Code, Diagnostic};
use ifwhere_table::{Rows, Table};

use super::dsets::add_rows;
use crate::transcript::batches::in_parallel;
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::invalid;
use crate::transcript::state::DsetId;

fn selection(machine: &Machine<'_, '_>) -> Result<(DsetId, Vec<Rows>)> {
    let selection = machine.selections.last().ok_or_else(|| {
        Diagnostic::error(Code::MISPLACED, "this statement needs rows to work on")
            .with_help("put it inside `where (...) { ... }`")
    })?;
    Ok((selection.dset, selection.rows.clone()))
}

/// A table of `rows` only. It shares its text with `table`.
fn keep(table: &Table, rows: &[Rows]) -> Table {
    let batches = in_parallel(rows.len(), |index| table.batches()[index].keep(&rows[index]));
    Table::new(table.headings().to_vec(), batches)
}

pub(super) fn delete(machine: &mut Machine<'_, '_>) -> Result {
    let (dset, doomed) = selection(machine)?;
    let table = machine.state.dsets.table_mut(dset);
    let kept = in_parallel(doomed.len(), |index| {
        Rows::all(table.batches()[index].len()).without(&doomed[index])
    });
    *table = keep(table, &kept);
    if let Some((emptied, outer)) = machine.selections.split_last_mut() {
        emptied.rows.fill(Rows::default());
        for selection in outer {
            selection.rows =
                in_parallel(kept.len(), |index| selection.rows[index].renumbered(&kept[index]));
        }
    }
    Ok(())
}

pub(super) fn copy(machine: &mut Machine<'_, '_>, target: &Word) -> Result {
    let (source, rows) = selection(machine)?;
    let name = machine.text(target)?;
    let mut rows = keep(machine.state.dsets.table(source), &rows);
    let Ok(dset) = machine.state.dsets.find(&name) else {
        return machine.state.dsets.add(name, rows, None).map_err(|error| error.at(target.span));
    };
    if dset == source {
        return Err(invalid(format!("the rows are already in `{name}`")).at(target.span));
    }
    // An existing DSET is filled by position, whatever its columns are called.
    let mut headings = machine.state.dsets.table(dset).headings().to_vec();
    let differs = !headings.is_empty() && headings != rows.headings();
    for index in 0..rows.headings().len() {
        if index == headings.len() {
            headings.push(unused_name(&rows.headings()[index], &headings));
        }
        rows.rename_column(index, &headings[index]);
    }
    add_rows(machine, dset, &rows)?;
    if differs {
        machine.warn(
            "columns-differ",
            format!("`{name}` has other columns, and is filled by position"),
            1,
        );
    }
    Ok(())
}

fn unused_name(name: &str, taken: &[String]) -> String {
    let mut names =
        std::iter::once(name.to_owned()).chain((2..).map(|number| format!("{name}_{number}")));
    names.find(|name| !taken.contains(name)).unwrap_or_default()
}
