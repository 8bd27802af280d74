//! Works something out once for each distinct text of a column, and not once for each row.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};

use ifwhere_table::{Cells, Rows};

/// An answer for each text. Two threads may both work one out, and then store the same.
type Answers = Arc<[AtomicU32]>;

const UNKNOWN: u32 = u32::MAX;

/// Whether `rows` are so many more than the distinct texts of `cells` that remembering pays.
pub(super) fn repeats(cells: &Cells, rows: &Rows) -> bool {
    cells.texts().len() * 2 <= rows.len()
}

/// The answers to one question about texts. Batches often share their texts, and then these too.
#[derive(Debug, Default)]
pub(crate) struct PerText(Mutex<Option<Last>>);

/// The batch that was last asked about.
#[derive(Debug)]
struct Last {
    /// Holding these keeps other texts from getting the address of theirs.
    cells: Cells,
    answers: Option<Answers>,
}

impl PerText {
    /// What `answer` gives for each of `rows`, asked only for the first row of each text. `None` if
    /// it gives that, or if the texts are too seldom the same for this to pay.
    pub(super) fn try_map(
        &self,
        cells: &Cells,
        rows: &Rows,
        mut answer: impl FnMut(usize) -> Option<u32>,
    ) -> Option<Vec<u32>> {
        let known = &*self.answers(cells, rows)?;
        // A loop that calls nothing is several times quicker, and mostly it is all there is to do.
        let mut answers = cells.map_picks(rows.iter(), move |pick| known[pick].load(Relaxed));
        if answers.contains(&UNKNOWN) {
            for (row, found) in rows.iter().zip(&mut answers).filter(|(_, it)| **it == UNKNOWN) {
                let known = &known[cells.pick(row)];
                if known.load(Relaxed) == UNKNOWN {
                    known.store(answer(row)?, Relaxed);
                }
                *found = known.load(Relaxed);
            }
        }
        Some(answers)
    }

    /// What `answer` gives for each cell. With `plain` it is asked for every row.
    pub(super) fn map<'c>(
        &self,
        cells: &'c Cells,
        plain: bool,
        mut answer: impl FnMut(&'c str) -> u32,
    ) -> Vec<u32> {
        let rows = Rows::all(cells.len());
        let by_text = || self.try_map(cells, &rows, |row| Some(answer(cells.get(row))));
        (!plain).then(by_text).flatten().unwrap_or_else(|| cells.iter().map(answer).collect())
    }

    fn answers(&self, cells: &Cells, rows: &Rows) -> Option<Answers> {
        let texts = cells.texts();
        let blank = || (0..texts.len()).map(|_| AtomicU32::new(UNKNOWN)).collect();
        let mut last = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(last) = last.as_mut().filter(|last| std::ptr::eq(last.cells.texts(), texts)) {
            return Some(Arc::clone(last.answers.get_or_insert_with(blank)));
        }
        let answers = repeats(cells, rows).then(blank);
        *last = Some(Last { cells: cells.clone(), answers: answers.clone() });
        answers
    }
}
