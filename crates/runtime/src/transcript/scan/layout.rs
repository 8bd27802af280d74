//! How the fields of a file become columns.

use ifwhere_semantics::transcript::{DecimalMark, Notes};
use ifwhere_table::{Batch, Cells, Records, Rows};

use crate::transcript::expr::map_cells;

/// Where a column's cells come from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Field(usize),
    /// A field whose numbers are in a local notation.
    Local(usize, DecimalMark),
    Constant(String),
    /// A field that nothing reads, and that is left blank.
    Unread(usize),
}

impl Origin {
    /// The same column without the work of decoding it.
    pub(crate) fn unread(&self) -> Self {
        match self {
            Self::Field(index) => Self::Unread(*index),
            _ => Self::Constant(String::new()),
        }
    }

    fn cells(&self, records: &Records<'_>, rows: &Rows) -> Cells {
        match self {
            Self::Field(index) => records.cells(*index, rows),
            Self::Constant(text) => Cells::repeat(text, rows.len()),
            Self::Unread(_) => Cells::repeat("", rows.len()),
            Self::Local(index, mark) => {
                let cells = records.cells(*index, rows);
                let plain = map_cells(
                    Some(&cells),
                    &Rows::all(cells.len()),
                    &mut Notes::none(),
                    |row, out, _| {
                        out.push_str(
                            mark.to_plain(cells.get(row)).as_deref().unwrap_or(cells.get(row)),
                        );
                        Ok(())
                    },
                );
                // The plain spelling is never longer, so it cannot pass a limit.
                plain.unwrap_or(cells)
            }
        }
    }
}

/// The columns that a file offers.
#[derive(Default)]
pub(crate) struct Layout {
    pub(crate) headings: Vec<String>,
    pub(crate) origins: Vec<Origin>,
}

impl Layout {
    /// Every field of a file with these headings, named as a script names it.
    pub(crate) fn of_file(headings: &[String], decimal: Option<DecimalMark>) -> Self {
        let origin =
            |index| decimal.map_or(Origin::Field(index), |mark| Origin::Local(index, mark));
        let origins = (0..headings.len()).map(origin).collect();
        Self { headings: script_headings(headings), origins }
    }

    /// The fields whose numbers are in no stated notation.
    pub(super) fn plain_fields(&self) -> impl Iterator<Item = usize> {
        self.origins.iter().filter_map(|origin| match origin {
            Origin::Field(index) | Origin::Unread(index) => Some(*index),
            _ => None,
        })
    }

    pub(super) fn batch(&self, records: &Records<'_>, rows: &Rows) -> Batch {
        Batch::new(
            rows.len(),
            self.origins.iter().map(|origin| origin.cells(records, rows)).collect(),
        )
    }
}

/// A file's headings as a script names them: dots become `_`, and a repeat gets `_2`, `_3` and so on.
pub(crate) fn script_headings(headings: &[String]) -> Vec<String> {
    let plain: Vec<_> = headings.iter().map(|heading| heading.replace('.', "_")).collect();
    let mut taken: foldhash::HashSet<_> = plain.iter().cloned().collect();
    let mut last_suffix = foldhash::HashMap::<&str, usize>::default();
    let unique = plain.iter().map(|heading| {
        let suffix = last_suffix.entry(heading).or_default();
        *suffix += 1;
        if *suffix == 1 {
            return heading.clone();
        }
        while !taken.insert(format!("{heading}_{suffix}")) {
            *suffix += 1;
        }
        format!("{heading}_{suffix}")
    });
    unique.collect()
}
