//! `split`.

use ifwhere_syntax::transcript::{Retaining, Split, Word};
use ifwhere_table::{Cells, CellsBuilder};

use crate::transcript::batches::{Overwrite, Share};
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::invalid;
use crate::transcript::state::Column;

/// The fields that `split` keeps: at most `count`, after `skip` of them or else from the end.
struct Kept {
    skip: Option<usize>,
    count: usize,
}

impl Kept {
    fn new(machine: &mut Machine<'_, '_>, retaining: &Retaining) -> Result<Self> {
        let mut number = |word: Option<&Word>, least: usize| match word {
            Some(word) => machine.integer(word, least as i32).map(|number| number as usize),
            None => Ok(least),
        };
        Ok(match retaining {
            Retaining::First(count) => Self { skip: Some(0), count: number(count.as_ref(), 1)? },
            Retaining::Last(count) => Self { skip: None, count: number(count.as_ref(), 1)? },
            Retaining::Range(first, last) => {
                let first = number(Some(first), 1)?;
                Self { skip: Some(first - 1), count: number(last.as_ref(), first)? - first + 1 }
            }
            _ => Self { skip: Some(0), count: usize::MAX },
        })
    }

    fn fields<'c>(&self, cell: &'c str, separator: &'c str) -> impl Iterator<Item = &'c str> {
        let skip =
            self.skip.unwrap_or_else(|| cell.split(separator).count().saturating_sub(self.count));
        cell.split(separator).skip(skip).take(self.count)
    }
}

pub(super) fn split(machine: &mut Machine<'_, '_>, statement: &Split) -> Result {
    let (dset, source) = machine.existing(&statement.column)?;
    let stem = machine.column(&statement.column)?.name;
    let separator = machine.text(&statement.separator)?;
    if separator.is_empty() {
        return Err(invalid("the separator is blank").at(statement.separator.span));
    }
    let kept = Kept::new(machine, &statement.retaining)?;
    let rows = machine.selected(dset);
    let widest = |share: &Share<'_>| {
        share
            .rows
            .iter()
            .map(|row| kept.fields(share.column(source).get(row), &separator).count())
            .max()
    };
    let widths = machine.each_batch(dset, &rows, |share, _| Ok(widest(share)))?;
    let width = widths.into_iter().flatten().max().unwrap_or(0).max(1);
    machine.check_width(dset, width)?;

    // For each batch and field, a cell for every row; those that are not selected stay blank.
    let by_batch = machine.each_batch(dset, &rows, |share, _| {
        let len = share.on.batch.len();
        let mut columns = vec![CellsBuilder::with_capacity(0); widest(share).unwrap_or(0)];
        let mut selected = share.rows.iter().peekable();
        for row in 0..len {
            let cell = selected.next_if_eq(&row).map_or("", |row| share.column(source).get(row));
            let mut fields = kept.fields(cell, &separator);
            columns.iter_mut().for_each(|column| column.push(fields.next().unwrap_or_default()));
        }
        Ok(columns.into_iter().map(CellsBuilder::finish).collect::<Vec<_>>())
    })?;
    for field in 0..width {
        let name = format!("{stem}_split{}", field + 1);
        let column = Column { dset, index: machine.state.dsets.table(dset).position(&name), name };
        machine.fill(&column, Overwrite::IfAllowed, |share, _| {
            let cells = by_batch[share.index].get(field).map(|cells| cells.keep(share.rows));
            Ok(cells.unwrap_or_else(|| Cells::repeat("", share.rows.len())))
        })?;
    }
    Ok(())
}
