//! Reads the rows of a file that meet a condition: the one input path of `import` and `filter`.

mod failure;
mod layout;
mod notation;

use std::sync::OnceLock;

use ifwhere_semantics::transcript::Notes;
use ifwhere_syntax::Diagnostic;
use ifwhere_syntax::transcript::{Expr, Word};
use ifwhere_table::{Batch, Lines, Reader, Records, Rows};

pub(super) use self::failure::{Asker, Failure, part_name};
pub(super) use self::layout::{Layout, Origin, script_headings};

use self::notation::Doubt;
use super::expr::{Node, OnBatch};
use super::machine::{Machine, Result};
use super::problems::{RowError, UNKNOWN_COLUMN, quote, unknown};
use super::state::{State, Variables};

/// Conditions compiled for one file.
pub(super) struct RowFilter {
    nodes: Vec<Node>,
    /// The columns that the conditions read, by slot.
    slots: Layout,
    /// For each column of the conditions, the error if this file lacks it. It reads as blank then.
    pub(super) missing: Vec<Option<Diagnostic>>,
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
        dset: Option<&str>,
    ) -> Result<RowFilter> {
        let (mut slots, mut missing) = (Layout::default(), Vec::new());
        let mut slot = |variables: &mut Variables, state: &State<'_>, word: &Word| {
            let name = variables.expand(word, state)?;
            let unqualified = dset.and_then(|dset| name.strip_prefix(dset)?.strip_prefix('.'));
            let name = unqualified.unwrap_or(&name);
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
        (file, asker): (&str, Asker),
        filter: &RowFilter,
        output: &Layout,
        prepare: impl Fn(Batch) -> T + Sync,
        mut consume: impl FnMut(T) -> Result + Send,
    ) -> std::result::Result<(), Failure> {
        let (world, plain) = (&self.state, self.context.settings.plain);
        let (budget, outcome) = (&mut self.context.budget, &mut self.context.outcome);
        let is_explained = outcome.trace.is_some() && !filter.nodes.is_empty();
        // The `filter` command only copies its output, whereas a script may compute with it.
        let computed = output.plain_fields().filter(|_| matches!(asker, Asker::Script));
        let doubt = Doubt {
            fields: filter.slots.plain_fields().chain(computed).collect(),
            width: reader.headings().len(),
            delimiter: reader.delimiter(),
        };
        // Only the first block is judged, but a thread cannot tell whether it has that one.
        let doubtful = OnceLock::new();
        let work = |records: &Records<'_>| {
            let all = Rows::all(records.len());
            let sample = doubtful.get().is_none().then(|| doubt.sample(records)).flatten();
            let batch = filter.slots.batch(records, &all);
            if is_explained {
                return Ok((
                    records.len(),
                    sample,
                    Block::Whole(batch, output.batch(records, &all)),
                ));
            }
            let (on, mut notes) = (OnBatch { batch: &batch, world, plain }, Notes::default());
            let kept =
                filter.nodes.iter().try_fold(all, |rows, node| on.select(node, &rows, &mut notes));
            let prepared = kept.map(|kept| (prepare(output.batch(records, &kept)), notes));
            Ok::<_, Failure>((records.len(), sample, Block::Filtered(prepared)))
        };
        let mut notes = Notes::default();
        let mut notices = reader.notices();
        notices.extend(reader.scan(work, |(count, sample, block), lines: &Lines<'_>| {
            doubtful.get_or_init(|| sample);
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
        if let Some(sample) = doubtful.into_inner().flatten() {
            let advice = asker.decimal_advice();
            let message = format!("{file}: the point in `{sample}` may group thousands; {advice}");
            self.warn("ambiguous-number", message, 1);
        }
        // Of one statement's warnings with one code, only the first is shown.
        if !notices.is_empty() {
            self.warn("guessed-format", format!("{file}: {}", notices.join("; also, ")), 1);
        }
        Ok(())
    }
}
