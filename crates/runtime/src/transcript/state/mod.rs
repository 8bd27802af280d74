//! What a running script knows: its DSETs, options and variables, and its view of the files.

mod dsets;
mod environments;
mod options;
pub(super) mod paths;
mod spellings;
mod variables;

use std::sync::OnceLock;

use ifwhere_semantics::transcript::{Error, ErrorKind, Note, Notes, Shape, World};
use ifwhere_syntax::Code;
use jiff::ZonedDateTime;
use jiff::civil::Date;

pub(super) use dsets::{Column, DsetId, Dsets};
pub(super) use options::Options;
pub(super) use spellings::Spellings;
pub use spellings::loose;
pub(super) use variables::Variables;
pub use variables::automatic_variables;

use super::expr::Surroundings;
use crate::Dialect;
use crate::host::{Entry, Host, file_error};

/// The part of a run that every thread may read.
pub(crate) struct State<'s> {
    pub(crate) dsets: Dsets<'s>,
    pub(crate) options: Options,
    /// The headings of a row that is in no DSET, as `eval` and `filter` have.
    pub(crate) loose_row: Vec<String>,
    pub(crate) host: &'s dyn Host,
    dialect: Dialect,
    date: Option<Date>,
    now: OnceLock<ZonedDateTime>,
}

impl<'s> State<'s> {
    pub(crate) fn new(
        host: &'s dyn Host,
        dialect: Dialect,
        date: Option<Date>,
        spellings: &'s Spellings,
    ) -> Self {
        let (dsets, options) = (Dsets::new(spellings), Options::default());
        Self { dsets, options, loose_row: Vec::new(), host, dialect, date, now: OnceLock::new() }
    }

    /// The data date. Finding today's means loading the time zone, so that waits until now.
    pub(crate) fn date(&self) -> Date {
        self.date.unwrap_or_else(|| self.now().date())
    }
}

impl World for State<'_> {
    fn now(&self) -> ZonedDateTime {
        self.now.get_or_init(|| self.host.now()).clone()
    }

    fn is_permissive(&self) -> bool {
        self.options.permissive
    }

    fn file_size(&self, path: &str, notes: &mut Notes) -> Result<Option<u64>, Error> {
        let files = self.host.files();
        let entry = paths::resolve(files, "", path).and_then(|path| {
            let top = path.names().next().unwrap_or_default().to_ascii_lowercase();
            if self.dialect == Dialect::CloudCheckr && top != "system" && top != "exported" {
                return Ok(None);
            }
            files.entry(&path).map_err(|error| file_error("look at", &path, &error))
        });
        match entry {
            Ok(Some(Entry::File(size))) => Ok(Some(size)),
            Ok(_) => Ok(None),
            Err(error) if error.code() == Code::OUTSIDE_HOME => {
                notes.add(Note::OutsideHome, path);
                Ok(None)
            }
            Err(error) => Err(ErrorKind::World(error.message().to_owned()).into()),
        }
    }

    fn dset(&self, name: &str) -> Option<Shape> {
        let table = self.dsets.table(self.dsets.find(name).ok()?);
        Some(Shape::new(table.len(), table.headings().len()))
    }

    fn has_column(&self, name: &str) -> bool {
        self.dsets.spellings().find(&self.loose_row, name).is_some()
            || self.dsets.column(name, None).is_ok_and(|column| column.index.is_some())
    }
}

impl Surroundings for State<'_> {
    fn dset_names(&self) -> Vec<&str> {
        self.dsets.names()
    }
}
