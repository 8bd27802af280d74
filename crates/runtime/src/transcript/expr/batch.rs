//! Evaluates a compiled expression for many rows of a batch.

use ifwhere_semantics::transcript::{Decimal, Notes, SmallDecimal, Value};
use ifwhere_syntax::{Code, Diagnostic};
use ifwhere_table::{Batch, Cells, CellsBuilder, Rows};

use super::{Evaluator, Inputs, Node, Probes, Reads, Slot, Surroundings};
use crate::limits::MAX_BATCH_COLUMN_BYTES;
use crate::trace::Trace;
use crate::transcript::per_text::{PerText, repeats};
use crate::transcript::problems::RowError;

struct Row<'a> {
    columns: &'a [Cells],
    index: usize,
}

impl<'a> Inputs<'a> for Row<'a> {
    #[inline(always)]
    fn get(&self, slot: Slot) -> Option<Value<'a>> {
        let Slot::Column(column) = slot else { return None };
        Some(Value::Text(self.columns[column].get(self.index).into()))
    }
}

/// A batch whose columns are an expression's slots.
#[derive(Clone, Copy)]
pub(crate) struct OnBatch<'a> {
    pub(crate) batch: &'a Batch,
    pub(crate) world: &'a dyn Surroundings,
    /// Whether to go row by row, with no fast path.
    pub(crate) plain: bool,
}

impl<'a> OnBatch<'a> {
    #[inline]
    fn row<'e>(self, index: usize, notes: &'e mut Notes) -> Evaluator<'e, Row<'a>>
    where
        'a: 'e,
    {
        let inputs = Row { columns: self.batch.columns(), index };
        Evaluator { inputs, world: self.world, notes, probes: None }
    }

    /// Those of `rows` for which `node` holds.
    pub(crate) fn select(
        self,
        node: &'a Node,
        rows: &Rows,
        notes: &mut Notes,
    ) -> Result<Rows, RowError> {
        // The fast way meets errors in another order, so the plain way decides which one is first.
        let mut fast_notes = Notes::default();
        if !self.plain
            && let Ok(selected) = self.select_by_operand(node, true, rows, &mut fast_notes)
        {
            notes.merge(&fast_notes);
            return Ok(selected);
        }
        self.select_by_row(node, true, rows, notes)
    }

    fn select_by_row(
        self,
        node: &'a Node,
        wanted: bool,
        rows: &Rows,
        notes: &mut Notes,
    ) -> Result<Rows, RowError> {
        rows.try_filter(|row| {
            let truth = self.row(row, notes).truth(node);
            Ok(truth.map_err(|error| RowError { row, error })? == wanted)
        })
    }

    /// [`OnBatch::select`] with the probes on. `sample` describes a row for the trace.
    pub(crate) fn explain(
        self,
        node: &'a Node,
        rows: &Rows,
        notes: &mut Notes,
        trace: &mut Trace,
        sample: impl Fn(usize) -> String,
    ) -> Result<Rows, RowError> {
        rows.try_filter(|row| {
            let mut unprobed = Notes::none();
            let probes = Some(Probes { trace, notes });
            let truth = Evaluator { probes, ..self.row(row, &mut unprobed) }.truth(node);
            let truth = truth.map_err(|error| RowError { row, error })?;
            if let Node::Probe(root, _) = node {
                trace.sample(*root, truth, || sample(row));
            }
            Ok(truth)
        })
    }

    /// Those of `rows` for which `node` comes out as `wanted`. Takes one operand at a time, over all
    /// the rows that it still matters to.
    fn select_by_operand(
        self,
        node: &'a Node,
        wanted: bool,
        rows: &Rows,
        notes: &mut Notes,
    ) -> Result<Rows, RowError> {
        let by_text = |known: &PerText| self.select_by_text(node, wanted, rows, known);
        let selected = match node {
            _ if rows.is_empty() => Some(Rows::default()),
            Node::Not(operand) => Some(self.select_by_operand(operand, !wanted, rows, notes)?),
            // One pass over a long list of tests on one column beats a pass for each.
            Node::All(operands) | Node::Any(operands)
                if operands.len() > 2
                    && let Some(selected) = by_text(&PerText::default()) =>
            {
                Some(selected)
            }
            Node::All(operands) | Node::Any(operands) => {
                // What an operand must be for the next one to matter.
                let open = matches!(node, Node::All(_));
                let left = operands.iter().try_fold(rows.clone(), |left, operand| {
                    self.select_by_operand(operand, open, &left, notes)
                })?;
                Some(if wanted == open { left } else { rows.without(&left) })
            }
            Node::QuickTest(test, _, known) => {
                by_text(known).or_else(|| test.select_numbers(wanted, self.batch, rows))
            }
            _ => by_text(&PerText::default()),
        };
        selected.map_or_else(|| self.select_by_row(node, wanted, rows, notes), Ok)
    }

    /// Tests each distinct text once, if `node` reads one column and that repeats itself.
    ///
    /// Gives up at a note or an error, since those are counted and placed by the row.
    fn select_by_text(
        self,
        node: &'a Node,
        wanted: bool,
        rows: &Rows,
        known: &PerText,
    ) -> Option<Rows> {
        let truths = known.try_map(self.only_text_column(node)?, rows, |row| {
            let mut notes = Notes::default();
            let truth = self.row(row, &mut notes).truth(node).ok()?;
            notes.tallies().is_empty().then_some(truth.into())
        })?;
        let mut truths = truths.into_iter();
        Some(rows.filter(|_| truths.next() == Some(wanted.into())))
    }

    /// The one column that `node` reads, unless that holds numbers which have no text yet.
    fn only_text_column(self, node: &Node) -> Option<&'a Cells> {
        let Reads::Column(slot) = node.reads() else { return None };
        Some(&self.batch.columns()[slot]).filter(|cells| cells.values::<SmallDecimal>().is_none())
    }

    /// The value of `node` for each of `rows`, as text.
    pub(crate) fn compute(
        self,
        node: &'a Node,
        rows: &Rows,
        notes: &mut Notes,
    ) -> Result<Cells, RowError> {
        let write = |row, out: &mut String, notes: &mut Notes| {
            self.row(row, notes).value(node).map(|value| value.write_to(out))
        };
        let source = self.only_text_column(node);
        match node {
            _ if self.plain => map_cells(None, rows, notes, write),
            Node::Constant(value) => Ok(Cells::repeat(&value.to_text(), rows.len())),
            Node::Column(slot) => Ok(self.batch.columns()[*slot].keep(rows)),
            Node::QuickNumber(number, _)
                if !source.is_some_and(|cells| repeats(cells, rows))
                    && let Some(numbers) = number.for_rows(self.batch, rows)
                    && numbers.iter().all(|number| number.prints_exactly()) =>
            {
                Ok(Cells::deferred(numbers, |number, out| Decimal::from(*number).write_to(out)))
            }
            _ => map_cells(source, rows, notes, write),
        }
    }
}

/// One new cell for each of `rows`, holding what `write` appends for that row.
///
/// If the result depends on the cell of `source` alone, rows that share a text share one call.
pub(crate) fn map_cells(
    source: Option<&Cells>,
    rows: &Rows,
    notes: &mut Notes,
    mut write: impl FnMut(usize, &mut String, &mut Notes) -> Result<(), Diagnostic>,
) -> Result<Cells, RowError> {
    let mut build = |rows: &Rows, notes: &mut Notes| {
        let mut cells = CellsBuilder::with_capacity(rows.len());
        for row in rows.iter() {
            let written = cells.push_with(|out| write(row, out, notes));
            written.map_err(|error| RowError { row, error })?;
            if cells.bytes() > MAX_BATCH_COLUMN_BYTES {
                return Err(RowError { row, error: too_much_text() });
            }
        }
        Ok(cells.finish())
    };
    if let Some(source) = source.filter(|source| repeats(source, rows)) {
        // Each text's place among the distinct ones, in order of first use.
        let mut places = vec![usize::MAX; source.texts().len()];
        let mut distinct = 0;
        let first_uses = rows.filter(|row| {
            let place = &mut places[source.pick(row)];
            let is_new = *place == usize::MAX;
            if is_new {
                (*place, distinct) = (distinct, distinct + 1);
            }
            is_new
        });
        let mut noted = Notes::default();
        let texts = build(&first_uses, &mut noted)?;
        // Notes are counted by the row.
        if noted.tallies().is_empty() {
            return Ok(texts.gather(rows.iter().map(|row| places[source.pick(row)])));
        }
    }
    build(rows, notes)
}

#[cold]
fn too_much_text() -> Diagnostic {
    let limit = MAX_BATCH_COLUMN_BYTES >> 20;
    Diagnostic::error(
        Code::LIMIT,
        format!("neighbouring cells of one column hold over {limit} MiB"),
    )
}
