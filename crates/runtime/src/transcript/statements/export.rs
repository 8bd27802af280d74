//! The statements that write files.

use ifwhere_syntax::transcript::{Export, Preprocess, Word};
use ifwhere_table::{Batch, Input, Quoting, Rows, Table, WriteOptions};

use super::time::seconds;
use crate::host::{HomePath, file_error};
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::{RowError, invalid};
use crate::transcript::scan::{Asker, Failure, script_headings};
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
        machine.context.date.strftime("%Y/%m/%d"),
        machine.state.dsets.name(dset)
    );
    let path = paths::resolve(machine.context.host.files(), "report", &name)?;
    write(machine, &path, &table, WriteOptions::default())
}

pub(super) fn preprocess(
    machine: &mut Machine<'_, '_>,
    Preprocess { input, output, .. }: &Preprocess,
) -> Result {
    let files = machine.context.host.files();
    let mut resolve = |word: &Word| {
        paths::resolve(files, "", &machine.text(word)?).map_err(|it| it.at(word.span))
    };
    let (from, to) = (resolve(input)?, resolve(output)?);
    let file =
        files.open(&from).map_err(|error| file_error("read", &from, &error).at(input.span))?;

    let (mut table, mut raw_headings) = (Table::default(), Vec::new());
    let read = Input::file(file).for_each_part(&machine.state.options.read, |reader| {
        let (headings, mut batches) = (script_headings(reader.headings()), Vec::new());
        if raw_headings.is_empty() {
            raw_headings =
                reader.headings().iter().map(|heading| on_one_line(heading).into_owned()).collect();
        }
        let flatten = |records: &ifwhere_table::Records<'_>| {
            let all = Rows::all(records.len());
            let columns = (0..headings.len()).map(|column| {
                let cells = records.cells(column, &all);
                let texts = cells.texts();
                let has_break =
                    (0..texts.len()).any(|index| texts.get(index).contains(['\r', '\n']));
                if has_break { cells.iter().map(on_one_line).collect() } else { cells }
            });
            Ok(Batch::new(records.len(), columns.collect()))
        };
        reader.scan(flatten, |batch, _| {
            batches.push(batch);
            Ok::<_, Failure>(())
        })?;
        table.append(&Table::new(headings, batches));
        Ok::<_, Failure>(())
    });
    read.map_err(|error| error.in_file(from.as_str(), Asker::Script).at(input.span))?;
    // The copy keeps the headings as they are; `import` is what changes them.
    raw_headings
        .into_iter()
        .enumerate()
        .for_each(|(index, heading)| table.rename_column(index, heading));
    machine.context.outcome.summary.files_read += 1;
    machine.context.outcome.summary.rows_read += table.len() as u64;

    let mut options = machine.state.options.write(to.as_str());
    if options.quoting == Quoting::NonBlank {
        options.quoting = Quoting::Needed;
    }
    write(machine, &to, &table, options).map_err(|error| error.at(output.span))
}

fn on_one_line(text: &str) -> std::borrow::Cow<'_, str> {
    if text.contains(['\r', '\n']) {
        text.replace("\r\n", " ").replace(['\r', '\n'], " ").into()
    } else {
        text.into()
    }
}

fn write(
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
