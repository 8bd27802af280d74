//! The statements that copy, drop and order rows.

use std::cmp::Ordering;

use ifwhere_semantics::transcript::{Decimal, Value};
use ifwhere_syntax::transcript::{Sort, Word};
use ifwhere_syntax::{Code, Diagnostic};
use ifwhere_table::{Rows, Table};
use rayon::slice::ParallelSliceMut;

use super::dsets::add_rows;
use crate::transcript::batches::{RowId, build_table, in_parallel};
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
    for selection in &mut machine.selections {
        selection.rows =
            in_parallel(kept.len(), |index| selection.rows[index].renumbered(&kept[index]));
    }
    Ok(())
}

pub(super) fn copy(machine: &mut Machine<'_, '_>, target: &Word) -> Result {
    let (source, rows) = selection(machine)?;
    let name = machine.text(target)?;
    let mut rows = keep(machine.state.dsets.table(source), &rows);
    let Ok(dset) = machine.state.dsets.find(&name) else {
        return machine.state.dsets.add(name, rows).map_err(|error| error.at(target.span));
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

pub(super) fn sort(machine: &mut Machine<'_, '_>, statement: &Sort) -> Result {
    let dset = machine.dset(&statement.dset)?;
    let mut columns = Vec::new();
    for word in &statement.columns {
        let index = machine.existing_in(dset, word)?;
        if columns.contains(&index) {
            return Err(Diagnostic::error(Code::DUPLICATE_NAME, "this column is listed twice")
                .at(word.span));
        }
        columns.push(index);
    }
    let table = machine.state.dsets.table_mut(dset);
    machine.context.budget.spend(table.len() as u64)?;

    let keys = in_parallel(columns.len(), |index| SortKey::new(table, columns[index]));
    let mut order: Vec<(usize, RowId)> = RowId::all(table).enumerate().collect();
    order.par_sort_by(|(a, _), (b, _)| {
        let order = keys.iter().map(|key| key.compare(*a, *b)).find(|order| order.is_ne());
        let order = order.unwrap_or(Ordering::Equal);
        if statement.descending { order.reverse() } else { order }
    });
    *table = build_table(table.headings().to_vec(), &order, |column, run| {
        run.iter().map(|(_, row)| row.cell(table, column)).collect()
    });
    Ok(())
}

/// A column as it sorts. Blanks are lowest either way.
enum SortKey<'t> {
    Numbers(Vec<Option<Decimal>>),
    Texts(Vec<&'t str>),
}

impl<'t> SortKey<'t> {
    fn new(table: &'t Table, column: usize) -> Self {
        let number = |cell: &str| match cell {
            "" => Some(None),
            _ => Value::Text(cell.into()).as_number().map(Some),
        };
        let numbers = table.column(column).map(number).collect::<Option<_>>();
        numbers.map_or_else(|| Self::Texts(table.column(column).collect()), Self::Numbers)
    }

    fn compare(&self, a: usize, b: usize) -> Ordering {
        match self {
            Self::Numbers(numbers) => numbers[a].cmp(&numbers[b]),
            Self::Texts(texts) => texts[a].cmp(texts[b]),
        }
    }
}
