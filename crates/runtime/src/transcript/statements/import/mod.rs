//! `import`.

mod plan;

use ifwhere_syntax::transcript::{Import, ImportFile};
use ifwhere_syntax::{Diagnostic, Severity};
use ifwhere_table::{Input, Reader, Table};

use self::plan::Plan;
use super::unread::unread_columns;
use crate::host::{HomePath, file_error};
use crate::transcript::batches::check_size;
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::{MALFORMED_FILE, UNKNOWN_COLUMN, unsupported};
use crate::transcript::scan::{Asker, Failure, Layout, Origin, part_name};
use crate::transcript::state::{loose, paths};

const FILE_NAME_COLUMN: &str = "EXIVITY_FILE_NAME";

pub(super) fn import(machine: &mut Machine<'_, '_>, statement: &Import) -> Result {
    let plan = Plan::new(machine, &statement.options)?;
    let source = machine.text(&statement.source)?;
    let (word, path, own_alias) = match &statement.file {
        ImportFile::Path(word) => (word, machine.text(word)?, None),
        ImportFile::Collected(word) => {
            let (name, day) = (machine.text(word)?, machine.state.date().strftime("%Y/%m/%d"));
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
        seen: Vec::new(),
    };
    let mut table: Option<Table> = None;
    for path in &found {
        let seen = import.seen.len();
        match import.file(machine, path) {
            Ok(parts) => parts
                .into_iter()
                .try_for_each(|part| add_part(table.get_or_insert_default(), part))?,
            Err(error) if plan.skip_corrupted && error.code() == MALFORMED_FILE => {
                import.seen.truncate(seen);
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
    let origin = if found.len() == 1 { first.as_str().to_owned() } else { path };
    machine.state.dsets.add(dset, table.unwrap_or_default(), Some(origin))
}

/// A file's name without its extensions, as the second half of a DSET's name.
fn stem(path: &HomePath) -> String {
    let name = path.file_name();
    let is_packed =
        |extension: &str| ["gz", "zip"].iter().any(|it| it.eq_ignore_ascii_case(extension));
    let name = name
        .rsplit_once('.')
        .filter(|(inner, extension)| inner.contains('.') && is_packed(extension))
        .map_or(name, |(inner, _)| inner);
    name.rsplit_once('.').map_or(name, |(stem, _)| stem).replace('.', "_")
}

fn add_part(table: &mut Table, part: Table) -> Result {
    if table.headings().is_empty() {
        *table = part;
        return Ok(());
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
    /// The headings of the parts so far.
    seen: Vec<String>,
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
        let mut layout = Layout::of_file(reader.headings(), self.plan.decimal);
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

        let filter =
            machine.row_filter(self.statement.filters(), &layout, &name, Some(self.dset))?;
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

        let headings =
            self.align(kept.iter().map(|&index| layout.headings[index].clone()).collect());
        let unread = unread_columns(machine, self.dset, &headings);
        let origins = kept.iter().zip(unread).map(|(&index, is_unread)| match is_unread {
            true => layout.origins[index].unread(),
            false => layout.origins[index].clone(),
        });
        let output = Layout { origins: origins.collect(), headings };
        let mut batches = Vec::new();
        machine.scan(
            reader,
            (&name, Asker::Script),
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

    /// A heading that is spelt a little differently from one of an earlier part is the same column.
    fn align(&mut self, mut headings: Vec<String>) -> Vec<String> {
        if self.seen.is_empty() {
            self.seen.clone_from(&headings);
        }
        if self.seen == headings {
            return headings;
        }
        let own: foldhash::HashSet<_> = headings.iter().collect();
        let mut absent: foldhash::HashMap<_, _> = self
            .seen
            .iter()
            .rev()
            .filter(|it| !own.contains(it))
            .map(|it| (loose(it), it))
            .collect();
        let seen: foldhash::HashSet<_> = self.seen.iter().collect();
        let mut new = Vec::new();
        for heading in headings.iter_mut().filter(|heading| !seen.contains(&**heading)) {
            match absent.remove(&loose(heading)) {
                Some(earlier) => heading.clone_from(earlier),
                None => new.push(heading.clone()),
            }
        }
        self.seen.extend(new);
        headings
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
