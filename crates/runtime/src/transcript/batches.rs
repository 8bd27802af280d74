//! Work on the selected rows of a DSET, spread over all cores.
//!
//! Everything is computed before anything is stored, so a statement that fails changes nothing.

use ifwhere_semantics::transcript::Notes;
use ifwhere_syntax::transcript::Expr;
use ifwhere_syntax::{Code, Diagnostic};
use ifwhere_table::limits::MAX_COLUMNS;
use ifwhere_table::{Batch, Cells, Rows};

use super::expr::{Node, OnBatch, map_cells};
use super::machine::{Machine, Result};
use super::problems::RowError;
use super::scan::describe_row;
use super::state::{Column, DsetId};

/// One thread's share of a statement.
pub(super) struct Share<'s> {
    pub(super) on: OnBatch<'s>,
    /// The batch's place in its table.
    pub(super) index: usize,
    pub(super) rows: &'s Rows,
}

impl<'s> Share<'s> {
    pub(super) fn column(&self, index: usize) -> &'s Cells {
        &self.on.batch.columns()[index]
    }

    /// One cell for each selected row, holding what `write` makes of its cell in `source`.
    pub(super) fn map(
        &self,
        source: usize,
        notes: &mut Notes,
        write: impl Fn(&str, &mut String, &mut Notes) -> Result,
    ) -> std::result::Result<Cells, RowError> {
        let cells = self.column(source);
        let shared = (!self.on.plain).then_some(cells);
        map_cells(shared, self.rows, notes, |row, out, notes| write(cells.get(row), out, notes))
    }
}

/// Whether a statement heeds `option overwrite = no`, and then fills only blank cells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Overwrite {
    IfAllowed,
    Always,
}

impl Machine<'_, '_> {
    /// The rows of `dset` that a statement works on: the selected ones, or else all.
    pub(super) fn selected(&self, dset: DsetId) -> Vec<Rows> {
        match self.selections.last() {
            Some(selection) if selection.dset == dset => selection.rows.clone(),
            _ => {
                let batches = self.state.dsets.table(dset).batches();
                batches.iter().map(|batch| Rows::all(batch.len())).collect()
            }
        }
    }

    /// Runs `work` on each batch. Notes and the first error come out in row order.
    pub(super) fn each_batch<T: Send>(
        &mut self,
        dset: DsetId,
        rows: &[Rows],
        work: impl Fn(&Share<'_>, &mut Notes) -> std::result::Result<T, RowError> + Sync,
    ) -> Result<Vec<T>> {
        self.context.budget.spend(rows.iter().map(|rows| rows.len() as u64).sum())?;
        let (world, plain) = (&self.state, self.context.settings.plain);
        let batches = world.dsets.table(dset).batches();
        let results = in_parallel(batches.len(), |index| {
            let on = OnBatch { batch: &batches[index], world, plain };
            let mut notes = Notes::default();
            (work(&Share { on, index, rows: &rows[index] }, &mut notes), notes)
        });
        let mut notes = Notes::default();
        let mut values = Vec::with_capacity(results.len());
        for (index, (result, noted)) in results.into_iter().enumerate() {
            values.push(result.map_err(|error| self.in_row(dset, index, error))?);
            notes.merge(&noted);
        }
        self.report(&notes);
        Ok(values)
    }

    /// Says which row of its DSET an error is in, and which file that came from.
    pub(super) fn in_row(&self, dset: DsetId, batch: usize, error: RowError) -> Diagnostic {
        let before: usize =
            self.state.dsets.table(dset).batches()[..batch].iter().map(Batch::len).sum();
        let place = format!("row {} of `{}`", before + error.row + 1, self.state.dsets.name(dset));
        match self.state.dsets.origin(dset) {
            Some(file) => error.located(&format!("{place}, imported from {file}")),
            None => error.located(&place),
        }
    }

    /// Those of the selected rows for which `node`, the compiled `condition`, holds.
    pub(super) fn select(
        &mut self,
        dset: DsetId,
        node: &Node,
        condition: &Expr,
    ) -> Result<Vec<Rows>> {
        let rows = self.selected(dset);
        let Some(mut trace) = self.context.outcome.trace.take() else {
            return self
                .each_batch(dset, &rows, |share, notes| share.on.select(node, share.rows, notes));
        };
        let table = self.state.dsets.table(dset);
        let (mut notes, mut before) = (Notes::default(), 0);
        let explain = |(index, (batch, rows)): (usize, (&Batch, &Rows))| {
            let on = OnBatch { batch, world: &self.state, plain: true };
            let sample = |row| {
                describe_row(
                    &format!("row {}", before + row + 1),
                    table.headings(),
                    batch,
                    row,
                    node,
                )
            };
            let selected = on.explain(node, rows, &mut notes, &mut trace, sample);
            before += batch.len();
            selected.map_err(|error| self.in_row(dset, index, error).at(condition.span))
        };
        let selected = table.batches().iter().zip(&rows).enumerate().map(explain).collect();
        self.context.outcome.trace = Some(trace);
        self.context.budget.spend(rows.iter().map(|rows| rows.len() as u64).sum())?;
        self.report(&notes);
        selected
    }

    /// The selected rows whose cell in `column` may be written.
    pub(super) fn writable(&self, column: &Column, overwrite: Overwrite) -> Vec<Rows> {
        let rows = self.selected(column.dset);
        let only_blanks = overwrite == Overwrite::IfAllowed && !self.state.options.overwrite;
        let Some(index) = column.index.filter(|_| only_blanks) else { return rows };
        let batches = self.state.dsets.table(column.dset).batches();
        in_parallel(batches.len(), |batch| {
            rows[batch].filter(|row| batches[batch].columns()[index].get(row).is_empty())
        })
    }

    /// The new content of `column`: what `compute` gives for the writable rows, and the rest as it is.
    pub(super) fn filled(
        &mut self,
        column: &Column,
        overwrite: Overwrite,
        compute: impl Fn(&Share<'_>, &mut Notes) -> std::result::Result<Cells, RowError> + Sync,
    ) -> Result<Vec<Cells>> {
        if column.index.is_none() {
            self.state.dsets.check_new_column(column.dset, &column.name)?;
            self.check_width(column.dset, 1)?;
        }
        self.each_batch(column.dset, &self.writable(column, overwrite), |share, notes| {
            Ok(old_cells(share, column).replace(share.rows, &compute(share, notes)?))
        })
    }

    /// Stores the cells of a column, which is made if it is new.
    pub(super) fn store(&mut self, column: &Column, cells: Vec<Cells>) {
        let table = self.state.dsets.table_mut(column.dset);
        let index = column.index.or_else(|| table.position(&column.name));
        let index = index.unwrap_or_else(|| table.add_column(&column.name, ""));
        table.set_column(index, cells);
    }

    /// [`Machine::filled`], stored.
    pub(super) fn fill(
        &mut self,
        column: &Column,
        overwrite: Overwrite,
        compute: impl Fn(&Share<'_>, &mut Notes) -> std::result::Result<Cells, RowError> + Sync,
    ) -> Result {
        let cells = self.filled(column, overwrite, compute)?;
        self.store(column, cells);
        Ok(())
    }

    /// Checks that a DSET has room for `more` columns.
    pub(super) fn check_width(&self, dset: DsetId, more: usize) -> Result {
        let table = self.state.dsets.table(dset);
        check_size(table.headings().len() + more, table.batches().len())
    }
}

/// The cells that `column` has in this batch; blanks if it is new.
pub(super) fn old_cells(share: &Share<'_>, column: &Column) -> Cells {
    match column.index {
        Some(index) => share.column(index).clone(),
        None => Cells::repeat("", share.on.batch.len()),
    }
}

/// Refuses a table so large that keeping track of it would fill the memory.
pub(super) fn check_size(columns: usize, batches: usize) -> Result {
    let message = if columns > MAX_COLUMNS {
        format!("the DSET would have more than {MAX_COLUMNS} columns")
    } else if columns.max(8).saturating_mul(batches) > crate::limits::MAX_COLUMN_BATCHES {
        "the DSET would grow too large".to_owned()
    } else {
        return Ok(());
    };
    Err(Diagnostic::error(Code::LIMIT, message))
}

/// `work(0)` to `work(count - 1)`. One piece of work starts no thread.
pub(super) fn in_parallel<T: Send>(
    count: usize,
    work: impl Fn(usize) -> T + Sync + Send,
) -> Vec<T> {
    use rayon::prelude::*;
    if count <= 1 {
        (0..count).map(work).collect()
    } else {
        // In small pieces, so that no thread falls asleep while it waits for the last one.
        (0..count).into_par_iter().with_max_len(1).map(work).collect()
    }
}
