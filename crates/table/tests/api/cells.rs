//! The operations on cells and rows against the same on vectors.

use ifwhere_table::{Cells, Rows};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::{read, seeded, show};

fn chosen(len: usize, choice: &[bool]) -> Rows {
    Rows::all(len).filter(|row| choice[row % choice.len()])
}

fn choice() -> impl Strategy<Value = Vec<bool>> {
    prop::collection::vec(any::<bool>(), 1..9)
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn cells_behave_like_a_vector(
        mut model in prop::collection::vec(select(&["a", "é", "long enough"][..]), 0..200),
        steps in prop::collection::vec((0..6, choice(), any::<Index>()), 0..6),
    ) {
        // Reading makes cells that share their texts.
        let table = read(format!("h\n{}", model.join("\n"))).unwrap();
        let mut cells =
            table.batches().first().map_or(Cells::repeat("", 0), |batch| batch.columns()[0].clone());
        for (step, choice, start) in steps {
            let rows = chosen(model.len(), &choice);
            match step {
                0 => (cells, model) = (cells.keep(&rows), rows.iter().map(|r| model[r]).collect()),
                1 => {
                    let order = || rows.iter().map(|r| (r * r + start.index(9)) % model.len());
                    (cells, model) = (cells.gather(order()), order().map(|r| model[r]).collect());
                }
                2 => {
                    cells = cells.replace(&rows, &Cells::repeat("new", rows.len()));
                    rows.iter().for_each(|row| model[row] = "new");
                }
                3 | 4 => {
                    let values = rows.iter().map(|row| ["1", "22"][row % 2]).collect();
                    cells = cells.replace(&rows, &Cells::deferred(values, |text, out| out.push_str(text)));
                    rows.iter().for_each(|row| model[row] = ["1", "22"][row % 2]);
                    if let Some(values) = cells.values::<&str>() {
                        prop_assert!((0..model.len()).all(|row| values[cells.pick(row)] == model[row]));
                    }
                }
                _ => {
                    let new = |row: usize| ["", "x", "y"][row % 3];
                    cells = cells.replace(&rows, &rows.iter().map(new).collect());
                    rows.iter().for_each(|row| model[row] = new(row));
                }
            }
            prop_assert_eq!(&cells.iter().collect::<Vec<_>>(), &model);
        }
    }

    #[test]
    fn rows_behave_like_a_vector(len in 0..40usize, one in choice(), other in choice()) {
        let (one, other) = (chosen(len, &one), chosen(len, &other));
        let list = |rows: &Rows| rows.iter().collect::<Vec<_>>();
        let without: Vec<_> = one.iter().filter(|row| !list(&other).contains(row)).collect();
        prop_assert_eq!(list(&one.without(&other)), without);
        let places: Vec<_> = one.iter().filter_map(|row| other.iter().position(|r| r == row)).collect();
        prop_assert_eq!(list(&one.renumbered(&other)), places);
    }
}

#[test]
fn append_pairs_columns_by_heading_and_repeats_in_order() {
    let mut table = read("a,b,a\n1,2,3\n").unwrap();
    table.append(&read("c,a,a,a\n4,5,6,7\n").unwrap());
    assert_eq!(show(Ok(table)), "a|b|a|c|a / 1|2|3|| / 5||6|4|7");
}
