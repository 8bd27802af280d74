//! Works something out once for each distinct text of a column, and not once for each row.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};

use ifwhere_table::{Cells, Rows};

/// Whether `rows` are so many more than the distinct texts of `cells` that remembering pays.
pub(super) fn repeats(cells: &Cells, rows: &Rows) -> bool {
    cells.texts().len() * 2 <= rows.len()
}

/// The answers to one question about texts. Batches often share their texts, and then these too.
#[derive(Debug, Default)]
pub(crate) struct PerText(Mutex<Option<(Cells, Option<Answers>)>>);

impl PerText {
    /// The answers so far for the texts of `cells`, unless keeping them would not pay.
    pub(super) fn answers(&self, cells: &Cells, rows: &Rows) -> Option<Answers> {
        let texts = cells.texts();
        let blank = || Answers((0..texts.len()).map(|_| AtomicU32::new(UNKNOWN)).collect());
        match &mut *self.0.lock().unwrap_or_else(PoisonError::into_inner) {
            Some((last, answers)) if std::ptr::eq(last.texts(), texts) => {
                Some(answers.get_or_insert_with(blank).clone())
            }
            last => last.insert((cells.clone(), repeats(cells, rows).then(blank))).1.clone(),
        }
    }

    /// What `answer` gives for each cell. With `plain` it is asked for every row.
    pub(super) fn map<'c>(
        &self,
        cells: &'c Cells,
        plain: bool,
        mut answer: impl FnMut(&'c str) -> u32,
    ) -> Vec<u32> {
        let rows = Rows::all(cells.len());
        match self.answers(cells, &rows).filter(|_| !plain) {
            Some(answers) => answers.map(cells, &rows, |row| answer(cells.get(row))),
            None => cells.iter().map(answer).collect(),
        }
    }
}

const UNKNOWN: u32 = u32::MAX;

/// An answer for each text. Two threads may both work one out, and then store the same.
#[derive(Clone, Debug)]
pub(super) struct Answers(Arc<[AtomicU32]>);

impl Answers {
    /// The answer for each of `rows`. `answer` gets the first row of each text that has none yet.
    pub(super) fn map(
        &self,
        cells: &Cells,
        rows: &Rows,
        mut answer: impl FnMut(usize) -> u32,
    ) -> Vec<u32> {
        let known = &*self.0;
        // A loop that calls nothing is several times quicker, and mostly it is all there is to do.
        let mut answers = cells.map_picks(rows.iter(), move |pick| known[pick].load(Relaxed));
        if answers.contains(&UNKNOWN) {
            for (row, found) in rows.iter().zip(&mut answers).filter(|(_, it)| **it == UNKNOWN) {
                let pick = cells.pick(row);
                if known[pick].load(Relaxed) == UNKNOWN {
                    known[pick].store(answer(row), Relaxed);
                }
                *found = known[pick].load(Relaxed);
            }
        }
        answers
    }
}
