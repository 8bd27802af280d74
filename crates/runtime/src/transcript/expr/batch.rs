//! Evaluates a compiled expression for many rows of a batch.

use ifwhere_semantics::transcript::{Decimal, Notes, Value};
use ifwhere_syntax::{Code, Diagnostic};
use ifwhere_table::{Batch, Cells, CellsBuilder, Rows};

use super::{Evaluator, Inputs, Node, Probes, QuickNumber, Reads, Slot, Surroundings};
use crate::limits::MAX_BATCH_COLUMN_BYTES;
use crate::trace::Trace;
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
            && let Ok(selected) = self.select_by_operand(node, rows, &mut fast_notes)
        {
            notes.merge(&fast_notes);
            return Ok(selected);
        }
        self.select_by_row(node, rows, notes)
    }

    fn select_by_row(
        self,
        node: &'a Node,
        rows: &Rows,
        notes: &mut Notes,
    ) -> Result<Rows, RowError> {
        rows.try_filter(|row| {
            self.row(row, notes).truth(node).map_err(|error| RowError { row, error })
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

    /// Takes one operand at a time over all the rows that it still matters to.
    fn select_by_operand(
        self,
        node: &'a Node,
        rows: &Rows,
        notes: &mut Notes,
    ) -> Result<Rows, RowError> {
        if let Some(selected) = self.select_by_text(node, rows) {
            return Ok(selected);
        }
        match node {
            Node::Not(operand) => Ok(rows.without(&self.select_by_operand(operand, rows, notes)?)),
            Node::All(operands) => operands.iter().try_fold(rows.clone(), |passing, operand| {
                self.select_by_operand(operand, &passing, notes)
            }),
            Node::Any(operands) => {
                let failing = operands.iter().try_fold(rows.clone(), |failing, operand| {
                    Ok(failing.without(&self.select_by_operand(operand, &failing, notes)?))
                })?;
                Ok(rows.without(&failing))
            }
            _ => self.select_by_row(node, rows, notes),
        }
    }

    /// Tests each distinct text once, if `node` reads one column and that repeats itself.
    ///
    /// Gives up at a note or an error, since those are counted and placed by the row.
    fn select_by_text(self, node: &'a Node, rows: &Rows) -> Option<Rows> {
        let cells = self.only_column(node).filter(|cells| repeats(cells, rows))?;
        let mut known = vec![None; cells.texts().len()];
        let mut notes = Notes::default();
        let selected = rows.try_filter(|row| match &mut known[cells.pick(row)] {
            Some(truth) => Ok(*truth),
            unknown => match self.row(row, &mut notes).truth(node) {
                Ok(truth) if notes.tallies().is_empty() => Ok(*unknown.insert(truth)),
                _ => Err(()),
            },
        });
        selected.ok()
    }

    fn only_column(self, node: &Node) -> Option<&'a Cells> {
        match node.reads() {
            Reads::Column(slot) => Some(&self.batch.columns()[slot]),
            _ => None,
        }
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
        let source = self.only_column(node);
        match node {
            _ if self.plain => map_cells(None, rows, notes, write),
            Node::Constant(value) => Ok(Cells::repeat(&value.to_text(), rows.len())),
            Node::Column(slot) => Ok(self.batch.columns()[*slot].keep(rows)),
            Node::QuickNumber(number, _)
                if !source.is_some_and(|cells| repeats(cells, rows))
                    && let Some(cells) = self.compute_numbers(number, rows) =>
            {
                Ok(cells)
            }
            _ => map_cells(source, rows, notes, write),
        }
    }

    /// The results as numbers that are printed only if their text is needed, if all are ordinary.
    fn compute_numbers(self, number: &QuickNumber, rows: &Rows) -> Option<Cells> {
        let mut numbers = Vec::with_capacity(rows.len());
        for index in rows.iter() {
            let row = Row { columns: self.batch.columns(), index };
            numbers.push(number.get(&row).filter(|number| number.prints_exactly())?);
        }
        Some(Cells::deferred(numbers, |number, out| Decimal::from(*number).write_to(out)))
    }
}

/// Whether `rows` are so many more than the distinct texts of `cells` that remembering pays.
fn repeats(cells: &Cells, rows: &Rows) -> bool {
    cells.texts().len() * 2 <= rows.len()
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
