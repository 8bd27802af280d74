//! Evaluating by the batch gives what evaluating row by row does.

use std::collections::BTreeMap;

use ifwhere_runtime::transcript::Expression;
use ifwhere_runtime::{Code, Outcome};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::{compile, every_way, host};

type Row = [String; 2];
type NamedRow<'a> = [(&'a str, &'a String); 2];

#[rustfmt::skip]
const CELLS: &[&str] = &[
    "", "", "0", "0.00", "1", "01", "-2.5", " 7 ", "1e3", "web", "é", "5GB", "20250305",
    "123456789012345678901234567890123456789012",
];

#[rustfmt::skip]
const CONSTANTS: &[&str] = &[
    "0", "1", "01", "-2.5", "web", r#""""#, r#""1""#, r#""web""#, r#""5GB""#, "${v}", r#""${v}""#,
];

const OPERATORS: &[&str] =
    &["==", "==", "!=", "<", "<=", ">", ">=", "&&", "&&", "||", "||", "+", "-", "*", "/", "%"];

fn source() -> impl Strategy<Value = String> {
    let leaf = prop_oneof![3 => select(&["[a]", "[a]", "[b]"][..]), 2 => select(CONSTANTS)];
    leaf.prop_map(String::from).prop_recursive(3, 12, 2, |inner| {
        #[rustfmt::skip]
        let around: &[&str] = &[
            "!_", "-_", "(_ =~ /^[0-9]+$/)", "(_ !~ /e/)", "@STRLEN(_)", "@ROUND(_, 1)",
            "@SUBSTR(_, 2)", "@MAX(_, [b])", "@CONCAT(_, [a])", "@DATEADD(20250305, _)",
        ];
        prop_oneof![
            3 => (inner.clone(), select(OPERATORS), inner.clone())
                .prop_map(|(left, op, right)| format!("({left} {op} {right})")),
            1 => (select(around), inner).prop_map(|(around, inner)| around.replace('_', &inner)),
        ]
    })
}

/// Rows drawn from a few cells or from many, and from any cells or only from amounts, since
/// repetition and numbers have fast paths of their own.
fn table() -> impl Strategy<Value = Vec<Row>> {
    let amount = || (-999..999, 0..9_999_999).prop_map(|(whole, part)| format!("{whole}.{part}"));
    let any = prop_oneof![
        40 => select(CELLS).prop_map(String::from),
        30 => amount(),
        1 => Just("1,5".to_owned()),
    ];
    let cells = prop_oneof![
        prop::collection::vec(any.clone(), 3),
        prop::collection::vec(any, 40),
        prop::collection::vec(amount(), 3..200),
    ];
    cells.prop_flat_map(|cells| {
        prop::collection::vec([select(cells.clone()), select(cells)], 0..200)
    })
}

/// The new column, or the code of the first error and its row, counted from 1.
fn row_by_row(test: &str, value: &str, rows: &[Row]) -> Result<Vec<String>, (Code, usize)> {
    let [test, value] = [test, value].map(|text| Expression::compile(text).unwrap());
    let variables = [("v", "1.0")];
    let rows = Vec::from_iter(rows.iter().map(|[a, b]| [("a", a), ("b", b)]).zip(1..));
    let mut chosen = Vec::new();
    for (row, number) in &rows {
        chosen.push(test.test(&variables, row).map_err(|error| (error.code(), *number))?);
    }
    let cell = |((row, number), is_chosen): (&(NamedRow<'_>, usize), bool)| {
        let value = is_chosen.then(|| value.evaluate(&variables, row)).transpose();
        let value = value.map_err(|error| (error.code(), *number))?;
        Ok(value.map_or("old".to_owned(), |value| value.to_string()))
    };
    rows.iter().zip(chosen).map(cell).collect()
}

fn warning_counts(outcome: &Outcome) -> BTreeMap<Code, u64> {
    let mut counts = BTreeMap::new();
    for warning in &outcome.warnings {
        *counts.entry(warning.diagnostic.code()).or_default() += warning.count;
    }
    counts
}

proptest! {
    #![proptest_config(Config {
        cases: 250,
        max_shrink_iters: 200,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn batches_agree_with_rows(test in source(), value in source(), rows in table()) {
        // A `where` must name a column.
        let test = if test.contains("[a]") { test } else { format!("[a] != {test}") };
        let script = format!("var v = 1.0\nwhere ({test}) {{\nset out = {value}\n}}");
        let lines = rows.iter().map(|[a, b]| format!("\"{a}\",\"{b}\",old\n"));
        let host = host(&format!("a,b,out\n{}", lines.collect::<String>()));
        let outcomes = every_way().map(|settings| compile(&script, settings).unwrap().0.run(&host));

        let expected = row_by_row(&test, &value, &rows);
        for outcome in &outcomes {
            match (&outcome.error, &expected) {
                (None, Ok(cells)) => {
                    prop_assert_eq!(&Vec::from_iter(outcome.tables[0].1.column(2)), cells);
                    prop_assert_eq!(warning_counts(outcome), warning_counts(&outcomes[1]));
                }
                (Some(error), Err((code, row))) => {
                    prop_assert_eq!(error.code(), *code);
                    let place = format!("(row {row} of `aws.usage`, imported from system/usage.csv)");
                    prop_assert!(error.message().ends_with(&place), "{error}, not {place}");
                }
                (error, _) => prop_assert!(false, "{error:?}, not {expected:?}"),
            }
        }
    }
}
