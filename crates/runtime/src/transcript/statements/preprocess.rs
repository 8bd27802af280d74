//! `preprocess`: a copy of a file with every row on one line.

use std::borrow::Cow;

use ifwhere_syntax::transcript::{Preprocess, Word};
use ifwhere_table::{Batch, Input, Quoting, Records, Rows, Table};

use super::export::write;
use crate::host::file_error;
use crate::transcript::machine::{Machine, Result};
use crate::transcript::scan::{Asker, Failure, script_headings};
use crate::transcript::state::paths;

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
        let flatten = |records: &Records<'_>| {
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
    // A guard would be read back as part of the cell.
    options.guard_formulas = false;
    if options.quoting == Quoting::NonBlank {
        options.quoting = Quoting::Needed;
    }
    write(machine, &to, &table, options).map_err(|error| error.at(output.span))
}

fn on_one_line(text: &str) -> Cow<'_, str> {
    if text.contains(['\r', '\n']) {
        text.replace("\r\n", " ").replace(['\r', '\n'], " ").into()
    } else {
        text.into()
    }
}
