//! Reads the rows of a file that meet a condition: the one input path of `import` and `filter`.

use ifwhere_semantics::transcript::{DecimalMark, Notes};
use ifwhere_syntax::transcript::{Expr, Word};
use ifwhere_syntax::{Code, Diagnostic};
use ifwhere_table::{Batch, Cells, Lines, ReadError, ReadErrorKind, Reader, Records, Remedy, Rows};

use super::expr::{Node, OnBatch, map_cells};
use super::machine::{Machine, Result};
use super::problems::{LOCAL_NUMBER, MALFORMED_FILE, RowError, UNKNOWN_COLUMN, quote, unknown};
use super::state::State;

/// Where a column's cells come from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Origin {
    Field(usize),
    /// A field whose numbers are in a local notation.
    Local(usize, DecimalMark),
    Constant(String),
}

impl Origin {
    pub(super) fn field(index: usize, decimal: Option<DecimalMark>) -> Self {
        decimal.map_or(Self::Field(index), |mark| Self::Local(index, mark))
    }

    fn cells(&self, records: &Records<'_>, rows: &Rows) -> Cells {
        match self {
            Self::Field(index) => records.cells(*index, rows),
            Self::Constant(text) => Cells::repeat(text, rows.len()),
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
pub(super) struct Layout {
    pub(super) headings: Vec<String>,
    pub(super) origins: Vec<Origin>,
}

impl Layout {
    fn batch(&self, records: &Records<'_>, rows: &Rows) -> Batch {
        Batch::new(
            rows.len(),
            self.origins.iter().map(|origin| origin.cells(records, rows)).collect(),
        )
    }
}

/// A file's headings as a script names them: dots become `_`, and a repeat gets `_2`, `_3` and so on.
pub(super) fn script_headings(headings: &[String]) -> Vec<String> {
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

/// Conditions compiled for one file.
pub(super) struct RowFilter {
    nodes: Vec<Node>,
    /// The columns that the conditions read, by slot.
    slots: Layout,
    /// For each column of the conditions, the error if this file lacks it. It reads as blank then.
    pub(super) missing: Vec<Option<Diagnostic>>,
}

/// Whether the options of a script or the flags of `filter` are there to mend a fault.
#[derive(Clone, Copy)]
pub(super) enum Asker {
    Script,
    Command,
}

/// An error in a scan, before it has the file's name.
pub(super) enum Failure {
    Read(ReadError),
    Other(Diagnostic),
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        Self::Read(error)
    }
}

impl From<Diagnostic> for Failure {
    fn from(error: Diagnostic) -> Self {
        Self::Other(error)
    }
}

impl Failure {
    pub(super) fn in_file(self, file: &str, asker: Asker) -> Diagnostic {
        let error = match (self, asker) {
            (Self::Other(error), Asker::Command) if error.code() == LOCAL_NUMBER => {
                return error
                    .with_help("pass `--decimal ,` for 1.234,56 or `--decimal .` for 1,234.56");
            }
            (Self::Other(error), _) => return error,
            (Self::Read(error), _) => error,
        };
        let code = match error.kind() {
            ReadErrorKind::Io => Code::FILE,
            ReadErrorKind::Limit => Code::LIMIT,
            ReadErrorKind::Unsupported => Code::UNSUPPORTED,
            _ => MALFORMED_FILE,
        };
        let line = error.line().map(|line| format!(", line {line}")).unwrap_or_default();
        let diagnostic =
            Diagnostic::error(code, format!("{}{line}: {error}", part_name(file, error.member())));
        let help = error.remedy().and_then(|remedy| advice(remedy, asker));
        help.into_iter().fold(diagnostic, Diagnostic::with_help)
    }
}

fn advice(remedy: Remedy, asker: Asker) -> Option<String> {
    let (setting, is_import_option) = match remedy {
        Remedy::Skip(rows) => (format!("skip {rows}"), true),
        Remedy::Omit(rows) => (format!("omit {rows}"), true),
        Remedy::Escaped => ("escaped".to_owned(), true),
        Remedy::Encoding => ("encoding NAME".to_owned(), true),
        Remedy::Delimiter('\t') => (r#"delimiter "\t""#.to_owned(), false),
        Remedy::Delimiter(delimiter) => (format!("delimiter \"{delimiter}\""), false),
        Remedy::NoQuote => ("noquote".to_owned(), false),
        _ => return None,
    };
    Some(match asker {
        Asker::Command => format!("pass `--{setting}`"),
        Asker::Script if is_import_option => {
            format!("put `{setting}` in the `options` block of the import")
        }
        Asker::Script => format!("write `option {setting}` before the import"),
    })
}

/// A file, or one member of it, as a message names it.
pub(super) fn part_name(file: &str, member: Option<&str>) -> String {
    member.map_or_else(|| file.to_owned(), |member| format!("{member} in {file}"))
}

/// A row as an explanation shows it: its place, and the cells that `node` reads.
pub(super) fn describe_row(
    place: &str,
    headings: &[String],
    batch: &Batch,
    row: usize,
    node: &Node,
) -> String {
    let cell = |slot: usize| format!("{} = {:?}", headings[slot], batch.columns()[slot].get(row));
    format!("{place}: {}", node.columns().into_iter().map(cell).collect::<Vec<_>>().join(", "))
}

/// What a thread makes of one block of a file.
enum Block<T> {
    Filtered(std::result::Result<(T, Notes), RowError>),
    /// An explanation needs the rows in order, so they are tested later: the slots, and the rows.
    Whole(Batch, Batch),
}

impl Machine<'_, '_> {
    /// Compiles `conditions` for a file with this layout. A column may be qualified by `dset`.
    pub(super) fn row_filter<'e>(
        &mut self,
        conditions: impl Iterator<Item = &'e Expr>,
        layout: &Layout,
        file: &str,
        dset: &str,
    ) -> Result<RowFilter> {
        let (mut slots, mut missing) = (Layout::default(), Vec::new());
        let mut slot = |variables: &mut super::state::Variables, state: &State<'_>, word: &Word| {
            let name = variables.expand(word, state)?;
            let name = name.strip_prefix(&format!("{dset}.")).unwrap_or(&name);
            let found = state.dsets.spellings().find(&layout.headings, name);
            missing.push(found.is_none().then(|| {
                let message = format!("{file} has no column {}", quote(name));
                unknown(UNKNOWN_COLUMN, message, name, &layout.headings).at(word.span)
            }));
            Ok(slots.headings.iter().position(|known| known == name).unwrap_or_else(|| {
                slots.headings.push(name.to_owned());
                slots.origins.push(
                    found.map_or(Origin::Constant(String::new()), |at| layout.origins[at].clone()),
                );
                slots.headings.len() - 1
            }))
        };
        // `${/regex/}` and `@COLUMN_EXISTS` see the file's own headings here.
        self.state.loose_row.clone_from(&layout.headings);
        let nodes =
            conditions.map(|condition| self.compile(condition, &mut slot)).collect::<Result<_>>();
        self.state.loose_row.clear();
        Ok(RowFilter { nodes: nodes?, slots, missing })
    }

    /// Gives `consume`, in file order, what `prepare` makes of the rows that pass `filter`.
    pub(super) fn scan<T: Send>(
        &mut self,
        reader: Reader<'_>,
        file: &str,
        filter: &RowFilter,
        output: &Layout,
        prepare: impl Fn(Batch) -> T + Sync,
        mut consume: impl FnMut(T) -> Result + Send,
    ) -> std::result::Result<(), Failure> {
        let (world, plain) = (&self.state, self.context.settings.plain);
        let (budget, outcome) = (&mut self.context.budget, &mut self.context.outcome);
        let is_explained = outcome.trace.is_some() && !filter.nodes.is_empty();
        let work = |records: &Records<'_>| {
            let all = Rows::all(records.len());
            let batch = filter.slots.batch(records, &all);
            if is_explained {
                return Ok((records.len(), Block::Whole(batch, output.batch(records, &all))));
            }
            let (on, mut notes) = (OnBatch { batch: &batch, world, plain }, Notes::default());
            let kept =
                filter.nodes.iter().try_fold(all, |rows, node| on.select(node, &rows, &mut notes));
            let prepared = kept.map(|kept| (prepare(output.batch(records, &kept)), notes));
            Ok::<_, Failure>((records.len(), Block::Filtered(prepared)))
        };
        let mut notes = Notes::default();
        let mut notices = reader.notices();
        notices.extend(reader.scan(work, |(count, block), lines: &Lines<'_>| {
            budget.spend(count as u64)?;
            outcome.summary.rows_read += count as u64;
            let prepared = match block {
                Block::Filtered(result) => result.map(|(prepared, noted)| {
                    notes.merge(&noted);
                    prepared
                }),
                Block::Whole(batch, whole) => {
                    let (on, trace) = (
                        OnBatch { batch: &batch, world, plain },
                        outcome.trace.get_or_insert_default(),
                    );
                    let kept = filter.nodes.iter().try_fold(Rows::all(count), |rows, node| {
                        let place = |row| format!("line {}", lines.line(row));
                        let sample = |row| {
                            describe_row(&place(row), &filter.slots.headings, &batch, row, node)
                        };
                        on.explain(node, &rows, &mut notes, trace, sample)
                    });
                    kept.map(|kept| prepare(whole.keep(&kept)))
                }
            };
            let in_file = |error: RowError| {
                let place = format!("{file}, line {}", lines.line(error.row));
                error.located(&place)
            };
            Ok(consume(prepared.map_err(in_file)?)?)
        })?);
        self.report(&notes);
        for notice in notices {
            self.warn("guessed-format", format!("{file}: {notice}"), 1);
        }
        Ok(())
    }
}
