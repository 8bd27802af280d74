//! `sort`.

use std::cmp::Ordering;

use ifwhere_semantics::transcript::{Decimal, Notes, Value};
use ifwhere_syntax::transcript::Sort;
use ifwhere_syntax::{Code, Diagnostic};
use ifwhere_table::Table;
use rayon::slice::ParallelSliceMut;

use super::rebuild::{RowId, build_table};
use crate::transcript::batches::in_parallel;
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::quote;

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
    let local = keys.iter().find_map(SortKey::local_number).map(quote);
    let mut order: Vec<(usize, RowId)> = RowId::all(table).enumerate().collect();
    order.par_sort_by(|(a, _), (b, _)| {
        let order = keys.iter().map(|key| key.compare(*a, *b)).find(|order| order.is_ne());
        let order = order.unwrap_or(Ordering::Equal);
        if statement.descending { order.reverse() } else { order }
    });
    *table = build_table(table.headings().to_vec(), &order, |column, run| {
        run.iter().map(|(_, row)| row.cell(table, column)).collect()
    });
    if let Some(sample) = local {
        let message = format!(
            "numbers such as {sample} were sorted as text; set `option decimal` before the import"
        );
        machine.warn("local-number", message, 1);
    }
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

    /// A cell in a local notation, if only such cells keep the column from sorting by value.
    fn local_number(&self) -> Option<&'t str> {
        let Self::Texts(texts) = self else { return None };
        let mut others = texts.iter().filter(|it| !it.is_empty() && Decimal::parse(it).is_none());
        let is_local = |cell: &&str| Value::cell_number(cell, &mut Notes::none()).is_err();
        others.next().copied().filter(|first| is_local(first) && others.all(is_local))
    }

    fn compare(&self, a: usize, b: usize) -> Ordering {
        match self {
            Self::Numbers(numbers) => numbers[a].cmp(&numbers[b]),
            Self::Texts(texts) => texts[a].cmp(texts[b]),
        }
    }
}
