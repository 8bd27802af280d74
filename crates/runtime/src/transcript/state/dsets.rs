//! The DSETs of a run, and what the names of DSETs and columns mean.

use ifwhere_syntax::transcript::{is_dset_name, split_qualified};
use ifwhere_syntax::{Code, Diagnostic};
use ifwhere_table::Table;

use super::Spellings;
use crate::transcript::problems::{
    UNKNOWN_COLUMN, UNKNOWN_DSET, invalid, quote, unknown, unknown_dset,
};

/// Names a DSET until the next one is deleted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DsetId(usize);

/// A column that a script names, and that may not exist yet.
#[derive(Clone, Debug)]
pub(crate) struct Column {
    pub(crate) dset: DsetId,
    /// The name without its DSET.
    pub(crate) name: String,
    pub(crate) index: Option<usize>,
}

struct Dset {
    name: String,
    table: Table,
    /// The file or pattern that it was imported from.
    origin: Option<String>,
    /// The headings of the start and end columns.
    time_columns: Option<[String; 2]>,
}

pub(crate) struct Dsets<'s> {
    all: Vec<Dset>,
    default: Option<DsetId>,
    spellings: &'s Spellings,
}

impl<'s> Dsets<'s> {
    pub(crate) fn new(spellings: &'s Spellings) -> Self {
        Self { all: Vec::new(), default: None, spellings }
    }

    pub(crate) fn spellings(&self) -> &'s Spellings {
        self.spellings
    }

    pub(crate) fn names(&self) -> Vec<&str> {
        self.all.iter().map(|dset| dset.name.as_str()).collect()
    }

    pub(crate) fn name(&self, id: DsetId) -> &str {
        &self.all[id.0].name
    }

    pub(crate) fn origin(&self, id: DsetId) -> Option<&str> {
        self.all[id.0].origin.as_deref()
    }

    pub(crate) fn table(&self, id: DsetId) -> &Table {
        &self.all[id.0].table
    }

    pub(crate) fn table_mut(&mut self, id: DsetId) -> &mut Table {
        &mut self.all[id.0].table
    }

    pub(crate) fn into_tables(self) -> Vec<(String, Table)> {
        self.all.into_iter().map(|dset| (dset.name, dset.table)).collect()
    }

    pub(crate) fn find(&self, name: &str) -> Result<DsetId, Diagnostic> {
        let position = self.all.iter().position(|dset| dset.name == name);
        position.map(DsetId).ok_or_else(|| unknown_dset(name, &self.names()))
    }

    pub(crate) fn default(&self) -> Result<DsetId, Diagnostic> {
        self.default.ok_or_else(|| {
            Diagnostic::error(UNKNOWN_DSET, "there is no DSET yet")
                .with_help("`import` a file first")
        })
    }

    pub(crate) fn set_default(&mut self, id: DsetId) {
        self.default = Some(id);
    }

    /// Checks that a new DSET could have this name.
    pub(crate) fn check_new(&self, name: &str) -> Result<(), Diagnostic> {
        if !is_dset_name(name) {
            return Err(invalid(format!("{} cannot name a DSET", quote(name)))
                .with_help("a DSET is called `source.alias`, with exactly one dot"));
        }
        if self.find(name).is_ok() {
            return Err(Diagnostic::error(
                Code::DUPLICATE_NAME,
                format!("there is already a DSET `{name}`"),
            )
            .with_help("choose another alias, or `delete dset` the old one first"));
        }
        Ok(())
    }

    /// Adds a DSET. The first one becomes the default.
    pub(crate) fn add(
        &mut self,
        name: String,
        table: Table,
        origin: Option<String>,
    ) -> Result<(), Diagnostic> {
        self.check_new(&name)?;
        self.default.get_or_insert(DsetId(self.all.len()));
        self.all.push(Dset { name, table, origin, time_columns: None });
        Ok(())
    }

    pub(crate) fn rename(&mut self, id: DsetId, name: String) -> Result<(), Diagnostic> {
        if self.name(id) != name {
            self.check_new(&name)?;
            self.all[id.0].name = name;
        }
        Ok(())
    }

    pub(crate) fn remove(&mut self, id: DsetId) -> Result<(), Diagnostic> {
        let default = self.default()?;
        if id == default {
            return Err(invalid(format!("`{}` is the default DSET", self.name(id)))
                .with_help("choose another with `default dset` before deleting this one"));
        }
        self.all.remove(id.0);
        self.default = Some(DsetId(default.0 - usize::from(default.0 > id.0)));
        Ok(())
    }

    /// What a column name means. Unless it is qualified it is in `within`, or else in the default DSET.
    pub(crate) fn column(&self, name: &str, within: Option<DsetId>) -> Result<Column, Diagnostic> {
        let in_dset = |dset, name: &str| {
            let index = self.spellings.find(self.table(dset).headings(), name);
            Column { dset, name: name.to_owned(), index }
        };
        let unqualified = || Ok(in_dset(within.map_or_else(|| self.default(), Ok)?, name));
        let Some((dset, column)) = split_qualified(name) else { return unqualified() };
        self.find(dset).map(|dset| in_dset(dset, column)).or_else(|error| {
            // It may be a heading that had dots in the file.
            unqualified().ok().filter(|column| column.index.is_some()).ok_or(error)
        })
    }

    /// The index of a column that must exist.
    pub(crate) fn existing(&self, column: &Column) -> Result<usize, Diagnostic> {
        column.index.ok_or_else(|| {
            let message =
                format!("`{}` has no column {}", self.name(column.dset), quote(&column.name));
            let headings = self.table(column.dset).headings();
            let error = unknown(UNKNOWN_COLUMN, message, &column.name, headings);
            match self.origin(column.dset).filter(|_| headings.is_empty()) {
                Some(file) => error.with_help(format!("{file} is empty; test `@DSET_EMPTY` first")),
                None => error,
            }
        })
    }

    /// Checks that a DSET could take a column with exactly this name.
    pub(crate) fn check_new_column(&self, dset: DsetId, name: &str) -> Result<(), Diagnostic> {
        if name.is_empty() {
            return Err(invalid("a column's name cannot be blank"));
        }
        if self.table(dset).position(name).is_some() {
            let message = format!("`{}` already has a column {}", self.name(dset), quote(name));
            return Err(Diagnostic::error(Code::DUPLICATE_NAME, message)
                .with_help("choose another name, or test `@COLUMN_EXISTS` first"));
        }
        Ok(())
    }

    /// Renames a column. If it is a time column, it stays one.
    pub(crate) fn rename_column(&mut self, id: DsetId, index: usize, name: String) {
        let Dset { table, time_columns, .. } = &mut self.all[id.0];
        for heading in time_columns.iter_mut().flatten() {
            if *heading == table.headings()[index] {
                heading.clone_from(&name);
            }
        }
        table.rename_column(index, name);
    }

    pub(crate) fn set_time_columns(&mut self, id: DsetId, indexes: Option<[usize; 2]>) {
        let Dset { table, time_columns, .. } = &mut self.all[id.0];
        *time_columns = indexes.map(|indexes| indexes.map(|index| table.headings()[index].clone()));
    }

    /// The start and end columns, if they are marked.
    pub(crate) fn time_columns(&self, id: DsetId) -> Result<Option<[usize; 2]>, Diagnostic> {
        let Some([start, end]) = &self.all[id.0].time_columns else { return Ok(None) };
        let index = |heading: &String| {
            self.table(id).position(heading).ok_or_else(|| {
                Diagnostic::error(
                    UNKNOWN_COLUMN,
                    format!("the time column `{heading}` was deleted"),
                )
                .with_help("keep it, or write `timecolumns clear`")
            })
        };
        Ok(Some([index(start)?, index(end)?]))
    }
}
