//! `correlate`: a lookup in another DSET.

use foldhash::HashMap;
use ifwhere_syntax::transcript::Correlate;
use ifwhere_syntax::{Code, Diagnostic};
use ifwhere_table::{Cells, CellsBuilder};

use crate::transcript::batches::{Overwrite, old_cells};
use crate::transcript::machine::{Machine, Result};
use crate::transcript::per_text::PerText;
use crate::transcript::problems::quote;
use crate::transcript::state::{Column, DsetId};

/// The columns to fetch from one DSET, each with the column that it fills.
type Fetch = (DsetId, Vec<(usize, Column)>);

pub(super) fn correlate(machine: &mut Machine<'_, '_>, statement: &Correlate) -> Result {
    let target = machine.dset(None)?;
    let key = machine.existing_in(target, &statement.key)?;
    let default = machine.optional_text(statement.default.as_ref())?;
    let mut results = Vec::new();
    for (source, columns) in fetches(machine, statement, target)? {
        let source_key = machine.existing_in(source, &statement.key)?;
        let lookup = Lookup::new(machine, source, source_key, &columns, default.as_deref())?;
        let found = lookup.find_rows(machine, target, key)?;
        for ((_, column), values) in columns.into_iter().zip(&lookup.values) {
            let rows = machine.writable(&column, Overwrite::IfAllowed);
            let cells = machine.each_batch(target, &rows, |share, _| {
                let found = &found[share.index];
                // With no default, a row whose key is not found keeps what it has.
                let rows = match default {
                    Some(_) => share.rows.clone(),
                    None => share.rows.filter(|row| found[row] != lookup.not_found),
                };
                let new = values.gather(rows.iter().map(|row| found[row] as usize));
                Ok(old_cells(share, &column).replace(&rows, &new))
            })?;
            results.push((column, cells));
        }
    }
    machine.check_width(target, results.len())?;
    results.into_iter().for_each(|(column, cells)| machine.store(&column, cells));
    Ok(())
}

fn fetches(
    machine: &mut Machine<'_, '_>,
    statement: &Correlate,
    target: DsetId,
) -> Result<Vec<Fetch>> {
    let assumed = statement.assuming.as_ref().map(|word| machine.dset(word)).transpose()?;
    let mut fetches = Vec::<Fetch>::new();
    for word in &statement.columns {
        let name = machine.text(word)?;
        let dsets = &machine.state.dsets;
        let source = dsets.column(&name, assumed).map_err(|error| error.at(word.span))?;
        if assumed.is_none() && source.name == name {
            return Err(Diagnostic::error(
                Code::SYNTAX,
                format!("nothing says which DSET {} is in", quote(&name)),
            )
            .at(word.span)
            .with_help("add `assuming source.alias`, or write the column as `source.alias.name`"));
        }
        let index = dsets.existing(&source).map_err(|error| error.at(word.span))?;
        let filled = Column {
            dset: target,
            index: dsets.table(target).position(&source.name),
            name: source.name,
        };
        match fetches.last_mut().filter(|(dset, _)| *dset == source.dset) {
            Some((_, columns)) => columns.push((index, filled)),
            None => fetches.push((source.dset, vec![(index, filled)])),
        }
    }
    Ok(fetches)
}

/// The first row for each key of a DSET.
struct Lookup {
    places: HashMap<Box<str>, u32>,
    /// For each fetched column, a cell for each place and a last one for a key that is not found.
    values: Vec<Cells>,
    not_found: u32,
    name: String,
}

impl Lookup {
    fn new(
        machine: &mut Machine<'_, '_>,
        source: DsetId,
        key: usize,
        columns: &[(usize, Column)],
        default: Option<&str>,
    ) -> Result<Self> {
        let table = machine.state.dsets.table(source);
        machine.context.budget.spend(table.len() as u64)?;
        let mut places = HashMap::<Box<str>, u32>::default();
        let mut firsts = Vec::new();
        let (mut conflicts, mut conflict) = (0, None);
        for (batch, row) in
            table.batches().iter().flat_map(|batch| (0..batch.len()).map(move |row| (batch, row)))
        {
            let key = batch.columns()[key].get(row);
            let Some(&place) = places.get(key) else {
                places.insert(key.into(), firsts.len() as u32);
                firsts.push((batch, row));
                continue;
            };
            let (first_batch, first_row) = firsts[place as usize];
            if columns.iter().any(|&(at, _)| {
                first_batch.columns()[at].get(first_row) != batch.columns()[at].get(row)
            }) {
                conflicts += 1;
                conflict.get_or_insert(key);
            }
        }
        let mut values = Vec::new();
        for &(at, _) in columns {
            let mut cells = CellsBuilder::with_capacity(firsts.len() + 1);
            for (batch, row) in &firsts {
                cells.push(batch.columns()[at].get(*row));
                if cells.bytes() > crate::limits::MAX_LOOKUP_BYTES {
                    return Err(Diagnostic::error(
                        Code::LIMIT,
                        "a column to look up holds over 2 GiB",
                    ));
                }
            }
            cells.push(default.unwrap_or_default());
            values.push(cells.finish());
        }
        let (name, not_found) = (machine.state.dsets.name(source).to_owned(), firsts.len() as u32);
        if let Some(key) = conflict.map(quote) {
            let message =
                format!("`{name}` has differing rows for keys such as {key}; the first counts");
            machine.warn("duplicate-key", message, conflicts);
        }
        Ok(Self { places, values, not_found, name })
    }

    /// The place of each row's key, by batch.
    fn find_rows(
        &self,
        machine: &mut Machine<'_, '_>,
        target: DsetId,
        key: usize,
    ) -> Result<Vec<Vec<u32>>> {
        let known = PerText::default();
        let found = machine.each_batch(target, &machine.selected(target), |share, _| {
            let place = |key: &str| self.places.get(key).copied().unwrap_or(self.not_found);
            let places = known.map(share.column(key), share.on.plain, place);
            let missed = places.iter().filter(|&&place| place == self.not_found).count();
            Ok((places, missed))
        })?;
        let batches = machine.state.dsets.table(target).batches();
        let first_missed = found.iter().zip(batches).find_map(|((places, _), batch)| {
            Some(
                batch.columns()[key].get(places.iter().position(|&place| place == self.not_found)?),
            )
        });
        if let Some(key) = first_missed.map(quote) {
            let missed = found.iter().map(|(_, missed)| *missed as u64).sum();
            machine.warn(
                "key-not-found",
                format!("keys such as {key} are not in `{}`", self.name),
                missed,
            );
        }
        Ok(found.into_iter().map(|(places, _)| places).collect())
    }
}
