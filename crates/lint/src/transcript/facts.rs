//! What the flow analysis tells the rules. Nothing is recorded in code that cannot be reached.

use foldhash::{HashMap, HashSet};
use ifwhere_syntax::Span;
use ifwhere_syntax::transcript::{Statement, Word};

use super::text::Text;

#[derive(Default)]
pub(crate) struct Facts<'t> {
    pub(crate) absences: Vec<Absence>,
    pub(crate) clashes: Vec<Clash>,
    pub(crate) strays: Vec<Stray>,
    pub(crate) placements: Vec<Placement<'t>>,
    pub(crate) fills: Vec<Fill<'t>>,
    pub(crate) files: Vec<FileUse>,
    /// The first statement of each stretch that no run gets to, because all have terminated.
    pub(crate) dead_code: Vec<Span>,
    /// What a column that is read holds in some run, by the place of its name.
    pub(crate) contents: HashMap<Span, Content>,
    /// The value of each literal with a variable in it, if that is the same in every run.
    pub(crate) values: HashMap<Span, Text>,
}

impl Facts<'_> {
    /// The uses of one kind of thing that always lack it, or else those that sometimes do.
    pub(crate) fn absent(&self, kind: Kind, always: bool) -> impl Iterator<Item = &Absence> {
        self.absences.iter().filter(move |it| it.kind == kind && it.always == always)
    }

    /// The first of those uses for each name.
    pub(crate) fn first_absent(&self, kind: Kind, always: bool) -> impl Iterator<Item = &Absence> {
        let mut seen = HashSet::default();
        self.absent(kind, always).filter(move |it| seen.insert(&it.name))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Variable,
    Dset,
    Column,
}

/// A use of something that is not there, in some runs or in all.
pub(crate) struct Absence {
    pub(crate) kind: Kind,
    /// Empty for the default DSET.
    pub(crate) name: String,
    pub(crate) span: Span,
    pub(crate) always: bool,
    /// Whether the mode is strict in every run.
    pub(crate) is_strict: bool,
    pub(crate) cause: Option<Cause>,
    /// A name that does exist, and may be the one meant.
    pub(crate) similar: Option<String>,
}

/// A place that explains a finding, and a label for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cause(pub(crate) Span, pub(crate) &'static str);

/// A DSET or column that is made when it surely exists.
pub(crate) struct Clash {
    pub(crate) kind: Kind,
    pub(crate) name: String,
    pub(crate) span: Span,
    pub(crate) earlier: Span,
    pub(crate) is_strict: bool,
}

/// A column of one DSET in a statement that works on the rows of another.
pub(crate) struct Stray {
    pub(crate) span: Span,
    pub(crate) found: String,
    pub(crate) wanted: String,
    pub(crate) is_strict: bool,
}

/// A statement that runs, and what it stands in.
pub(crate) struct Placement<'t> {
    pub(crate) statement: &'t Statement,
    /// The innermost keyword that selects rows.
    pub(crate) selector: Option<Selector>,
    pub(crate) is_strict: bool,
}

/// A `where`, or an arm of an `if` on columns.
#[derive(Clone, Copy, Default)]
pub(crate) struct Selector {
    pub(crate) keyword: Span,
    pub(crate) is_where: bool,
}

/// What a column's cells hold.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Content {
    #[default]
    Unknown,
    /// Whatever the imported file had.
    Imported,
    /// No blank, because of this statement or condition.
    Filled(Span),
    /// `yyyyMMdd`, from this `timestamp`.
    Dates(Span),
    /// The result of this `correlate`, which has no default.
    LookedUp(Span),
}

/// A `set` or `calculate`.
pub(crate) struct Fill<'t> {
    pub(crate) statement: &'t Statement,
    pub(crate) column: &'t Word,
    /// What the selected cells hold before it, in every run.
    pub(crate) content: Content,
    pub(crate) overwrite: Overwrite,
    pub(crate) is_on_all_rows: bool,
}

/// `option overwrite`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Overwrite {
    #[default]
    Unknown,
    On,
    /// Off in every run; this is one of the statements that turned it off.
    Off(Span),
}

/// A path in a statement or a function.
pub(crate) struct FileUse {
    pub(crate) access: Access,
    pub(crate) span: Span,
    /// What it can be in the runs that get there.
    pub(crate) paths: Vec<Text>,
    /// For a read, the latest `@FILE_EXISTS` that holds in all those runs, as an index among the files.
    pub(crate) guard: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Access {
    Test,
    Read,
    /// An import with `pattern` on.
    ReadMatching,
    /// A write below `exported/`.
    Export,
    Write,
}

impl FileUse {
    /// The paths from the home directory, with `/` between the names.
    pub(crate) fn normal_paths(&self) -> impl Iterator<Item = String> {
        self.paths.iter().map(|path| {
            let path = path.to_string();
            let path = match self.access {
                Access::ReadMatching => path.replace(r"\.", "."),
                Access::Export if !path.starts_with("${exportDir}") => format!("exported/{path}"),
                _ => path,
            };
            let path = path.replace('\\', "/").replace("${exportDir}", "exported");
            path.trim_start_matches("${homeDir}/").trim_start_matches("./").to_owned()
        })
    }
}
