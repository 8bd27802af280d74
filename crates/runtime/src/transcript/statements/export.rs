//! `export` and `finish`.

use ifwhere_syntax::transcript::{Export, Word};
use ifwhere_table::{Table, WriteOptions};

use super::time::seconds;
use crate::host::{HomePath, file_error};
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::{RowError, invalid};
use crate::transcript::state::paths;

pub(super) fn export(machine: &mut Machine<'_, '_>, Export { dset, file, .. }: &Export) -> Result {
    let dset = machine.dset(dset)?;
    let name = machine.text(file)?;
    if name.is_empty() || name.ends_with(['/', '\\']) {
        return Err(invalid("this names no file")
            .at(file.span)
            .with_help("end it with a name, such as `bill.csv`"));
    }
    let path = paths::resolve(machine.context.host.files(), "exported", &name)
        .map_err(|it| it.at(file.span))?;
    let (table, options) =
        (machine.state.dsets.table(dset).clone(), machine.state.options.write(&name));
    write(machine, &path, &table, options).map_err(|error| error.at(file.span))
}

pub(super) fn finish(machine: &mut Machine<'_, '_>, dset: Option<&Word>) -> Result {
    let dset = machine.dset(dset)?;
    let table = machine.state.dsets.table(dset).clone();
    for index in machine.state.dsets.time_columns(dset)?.into_iter().flatten() {
        machine.each_batch(dset, &machine.selected(dset), |share, _| {
            share.column(index).iter().enumerate().try_for_each(|(row, cell)| {
                seconds(cell, &table.headings()[index])
                    .map(drop)
                    .map_err(|error| RowError { row, error })
            })
        })?;
    }
    let name = format!(
        "{}_{}.csv",
        machine.state.date().strftime("%Y/%m/%d"),
        machine.state.dsets.name(dset)
    );
    let path = paths::resolve(machine.context.host.files(), "report", &name)?;
    write(machine, &path, &table, WriteOptions::default())
}

/// Replaces a file, and notes it for the summary.
pub(super) fn write(
    machine: &mut Machine<'_, '_>,
    path: &HomePath,
    table: &Table,
    mut options: WriteOptions,
) -> Result {
    machine.context.budget.spend(table.len() as u64)?;
    options.plain = machine.context.settings.plain;
    let written = machine.context.host.files().replace(path, &mut |out| table.write(out, &options));
    written.map_err(|error| file_error("write", path, &error))?;
    let files = &mut machine.context.outcome.summary.files_written;
    files.retain(|(earlier, _)| earlier != path.as_str());
    files.push((path.to_string(), table.len() as u64));
    Ok(())
}
