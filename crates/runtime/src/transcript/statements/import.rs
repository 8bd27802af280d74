//! `import`.

use ifwhere_semantics::transcript::DecimalMark;
use ifwhere_syntax::transcript::{
    Import, ImportFile, ImportOption, ImportSwitch, Keyword, OptionName, Word,
};
use ifwhere_syntax::{Diagnostic, Severity};
use ifwhere_table::{Input, ReadOptions, Reader, Table};

use super::unread::unread_columns;
use crate::host::{HomePath, file_error};
use crate::transcript::batches::check_size;
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::{MALFORMED_FILE, UNKNOWN_COLUMN, unsupported};
use crate::transcript::scan::{Asker, Failure, Layout, Origin, part_name, script_headings};
use crate::transcript::state::{loose, paths};

const FILE_NAME_COLUMN: &str = "EXIVITY_FILE_NAME";

/// An import's options, with their variables filled in.
#[derive(Default)]
struct Plan {
    read: ReadOptions,
    decimal: Option<DecimalMark>,
    select: Vec<String>,
    ignore: Vec<String>,
    pattern: bool,
    filename_column: bool,
    skip_corrupted: bool,
}

impl Plan {
    fn new(machine: &mut Machine<'_, '_>, options: &[ImportOption]) -> Result<Self> {
        let mut inherited = machine.state.options.clone();
        inherited.read.plain = machine.context.settings.plain;
        let mut plan = Self::default();
        for option in options {
            let mut texts = |words: &[Word]| {
                words.iter().map(|word| machine.text(word)).collect::<Result<Vec<_>>>()
            };
            match option {
                ImportOption::Select(words) => plan.select.extend(texts(words)?),
                ImportOption::Ignore(words) => plan.ignore.extend(texts(words)?),
                ImportOption::Skip(rows) => {
                    inherited.read.skip = machine.integer(rows, 0)? as usize
                }
                ImportOption::Omit(rows) => {
                    inherited.read.omit = machine.integer(rows, 0)? as usize
                }
                ImportOption::Encoding(name) => {
                    inherited.set(OptionName::Encoding.read(&machine.text(name)?)?)
                }
                ImportOption::Decimal(mark) => {
                    inherited.set(OptionName::Decimal.read(&machine.text(mark)?)?)
                }
                ImportOption::Filter(_) => {}
                ImportOption::Switch(switch, value) => {
                    let value = machine.optional_text(value.as_ref())?;
                    *match switch {
                        ImportSwitch::HeadingDupeCheck => {
                            &mut inherited.read.drop_repeated_headings
                        }
                        ImportSwitch::Escaped => &mut inherited.read.escaped,
                        ImportSwitch::Pattern => &mut plan.pattern,
                        ImportSwitch::FilenameColumn => &mut plan.filename_column,
                        ImportSwitch::SkipCorruptedFile => &mut plan.skip_corrupted,
                        _ => return Err(unsupported()),
                    } = value.map_or(Ok(true), |value| Keyword::parse(&value, "on or off"))?;
                }
                _ => return Err(unsupported()),
            }
        }
        Ok(Self { read: inherited.read, decimal: inherited.decimal, ..plan })
    }
}

pub(super) fn import(machine: &mut Machine<'_, '_>, statement: &Import) -> Result {
    let plan = Plan::new(machine, &statement.options)?;
    let source = machine.text(&statement.source)?;
    let (word, path, own_alias) = match &statement.file {
        ImportFile::Path(word) => (word, machine.text(word)?, None),
        ImportFile::Collected(word) => {
            let (name, day) = (machine.text(word)?, machine.context.date.strftime("%Y/%m/%d"));
            (word, format!("collected/{source}/{day}_{name}.csv"), Some(name))
        }
        _ => return Err(unsupported()),
    };
    let files = machine.context.host.files();
    let found = if plan.pattern {
        paths::matching(files, &path)
    } else {
        paths::resolve(files, "", &path).map(|it| vec![it])
    };
    let found = found.map_err(|error| error.at(word.span))?;
    let Some(first) = found.first() else {
        machine.warn("no-file-matches", format!("no file matches `{path}`, so no DSET is made"), 1);
        return Ok(());
    };
    let alias = machine
        .optional_text(statement.alias.as_ref())?
        .or(own_alias)
        .unwrap_or_else(|| stem(first));
    let dset = format!("{source}.{alias}");
    machine.state.dsets.check_new(&dset)?;

    let mut import = Importer {
        statement,
        plan: &plan,
        dset: &dset,
        is_one_file: found.len() == 1,
        missing: None,
    };
    let mut table: Option<Table> = None;
    for path in &found {
        match import.file(machine, path) {
            Ok(parts) => parts
                .into_iter()
                .try_for_each(|part| add_part(table.get_or_insert_default(), part))?,
            Err(error) if plan.skip_corrupted && error.code() == MALFORMED_FILE => {
                let message = format!("left out: {}", error.message());
                machine.context.warn(
                    error.with_message(message).with_severity(Severity::Warning).at(word.span),
                    1,
                );
            }
            Err(error) => return Err(error.at(word.span)),
        }
    }
    import.missing.into_iter().flatten().flatten().next().map_or(Ok(()), Err)?;
    machine.state.dsets.add(dset, table.unwrap_or_default())
}

/// A file's name without its extensions, as the second half of a DSET's name.
fn stem(path: &HomePath) -> String {
    let name = path.file_name();
    let name = [".gz", ".zip"]
        .iter()
        .find_map(|packed| name.strip_suffix(packed))
        .filter(|it| it.contains('.'))
        .unwrap_or(name);
    name.rsplit_once('.').map_or(name, |(stem, _)| stem).replace('.', "_")
}

/// Appends a part. A heading that is spelt a little differently from an earlier one is the same column.
fn add_part(table: &mut Table, mut part: Table) -> Result {
    if table.headings().is_empty() {
        *table = part;
        return Ok(());
    }
    for index in 0..part.headings().len() {
        let heading = &part.headings()[index];
        if table.position(heading).is_none()
            && let Some(earlier) = table
                .headings()
                .iter()
                .find(|it| loose(it) == loose(heading) && part.position(it).is_none())
        {
            part.rename_column(index, earlier);
        }
    }
    table.append(&part);
    check_size(table.headings().len(), table.batches().len())
}

struct Importer<'i> {
    statement: &'i Import,
    plan: &'i Plan,
    dset: &'i str,
    is_one_file: bool,
    /// For each column of the filter, its error if no part so far has had it.
    missing: Option<Vec<Option<Diagnostic>>>,
}

impl Importer<'_> {
    fn file(&mut self, machine: &mut Machine<'_, '_>, path: &HomePath) -> Result<Vec<Table>> {
        let files = machine.context.host.files();
        let file = files.open(path).map_err(|error| {
            let near = files.list(&path.parent()).unwrap_or_default();
            let near = near.iter().filter(|name| *name != path.file_name());
            file_error("read", path, &error).suggesting(path.file_name(), near)
        })?;
        let mut parts = Vec::new();
        let read = Input::file(file).for_each_part(&self.plan.read, |reader| {
            if !reader.headings().is_empty() {
                parts.push(self.part(machine, reader, path)?);
            }
            Ok::<_, Failure>(())
        });
        read.map_err(|error| error.in_file(path.as_str(), Asker::Script))?;
        machine.context.outcome.summary.files_read += 1;
        Ok(parts)
    }

    fn part(
        &mut self,
        machine: &mut Machine<'_, '_>,
        reader: Reader<'_>,
        path: &HomePath,
    ) -> std::result::Result<Table, Failure> {
        let name = part_name(path.as_str(), reader.member());
        let headings = script_headings(reader.headings());
        let origins =
            (0..headings.len()).map(|index| Origin::field(index, self.plan.decimal)).collect();
        let mut layout = Layout { headings, origins };
        let mut kept = self.kept_columns(machine, &layout.headings);
        if kept.is_empty() {
            let error = Diagnostic::error(UNKNOWN_COLUMN, format!("no column of {name} is kept"));
            return Err(error.with_help("check the names after `select` and `ignore`").into());
        }
        if self.plan.filename_column {
            // A file that was exported with this column gets its own name in it.
            let index = layout
                .headings
                .iter()
                .position(|heading| heading == FILE_NAME_COLUMN)
                .unwrap_or_else(|| {
                    layout.headings.push(FILE_NAME_COLUMN.to_owned());
                    layout.origins.push(Origin::Field(0));
                    layout.headings.len() - 1
                });
            layout.origins[index] = Origin::Constant(path.file_name().to_owned());
            kept.extend(Some(index).filter(|index| !kept.contains(index)));
        }

        let filter = machine.row_filter(self.statement.filters(), &layout, &name, self.dset)?;
        // One part among several may lack a column, which then reads as blank.
        if self.is_one_file && reader.member().is_none() {
            filter.missing.iter().flatten().next().map_or(Ok(()), |error| Err(error.clone()))?;
        }
        let missing = self.missing.get_or_insert_with(|| filter.missing.clone());
        missing
            .iter_mut()
            .zip(&filter.missing)
            .filter(|(_, here)| here.is_none())
            .for_each(|(ever, _)| *ever = None);

        let headings: Vec<_> = kept.iter().map(|&index| layout.headings[index].clone()).collect();
        let unread = unread_columns(machine, self.dset, &headings);
        let origins = kept.iter().zip(unread).map(|(&index, is_unread)| match is_unread {
            true => Origin::Constant(String::new()),
            false => layout.origins[index].clone(),
        });
        let output = Layout { origins: origins.collect(), headings };
        let mut batches = Vec::new();
        machine.scan(
            reader,
            &name,
            &filter,
            &output,
            |batch| batch,
            |batch| {
                batches.extend(Some(batch).filter(|batch| !batch.is_empty()));
                Ok(())
            },
        )?;
        Ok(Table::new(output.headings, batches))
    }

    /// The indexes of the columns that `select` and `ignore` leave.
    fn kept_columns(&self, machine: &Machine<'_, '_>, headings: &[String]) -> Vec<usize> {
        let find = |names: &[String]| -> Vec<usize> {
            names
                .iter()
                .filter_map(|name| machine.state.dsets.spellings().find(headings, name))
                .collect()
        };
        let (selected, ignored) = (find(&self.plan.select), find(&self.plan.ignore));
        let is_kept = |index: &usize| {
            (self.plan.select.is_empty() || selected.contains(index)) && !ignored.contains(index)
        };
        (0..headings.len()).filter(is_kept).collect()
    }
}
