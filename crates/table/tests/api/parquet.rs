//! Parquet. `fixtures/make.py` holds the values that the fixtures were written from.

use ifwhere_table::{Input, ReadErrorKind, ReadOptions, Table, WriteOptions};
use proptest::prelude::*;

use crate::writing::tables;
use crate::{read, seeded};

const SCALARS: &[u8] = include_bytes!("../fixtures/scalars.parquet");
const NESTED: &[u8] = include_bytes!("../fixtures/nested.parquet");

#[track_caller]
fn check(file: &[u8], expected: &[(&str, [&str; 3])]) {
    let table = read(file).unwrap();
    assert_eq!(table.headings().len(), expected.len());
    for (heading, cells) in expected {
        let column = table.column(table.position(heading).unwrap());
        assert_eq!(column.collect::<Vec<_>>(), cells, "{heading}");
    }
}

#[test]
fn scalars_become_exact_text() {
    let wide = format!("-{}.01", "9".repeat(58));
    check(
        SCALARS,
        &[
            ("text", ["007", "é,\n", ""]),
            ("bool", ["true", "false", ""]),
            ("int8", ["-128", "127", ""]),
            ("uint32", ["0", "4294967295", ""]),
            ("uint64", ["0", "18446744073709551615", ""]),
            ("float", ["0.1", "16777216", ""]),
            ("double", ["0.0000564902", "1e300", "NaN"]),
            ("decimal32", ["-0.0005", "12.5000", ""]),
            ("decimal64", ["-999999999999999999", "0", ""]),
            ("decimal128", ["-1.000000000000000001", "0.000000000000000000", ""]),
            ("decimal256", [&wide, "1.00", ""]),
            ("date", ["2024-02-29", "0001-01-01", ""]),
            ("time", ["23:59:00", "00:00:01.000005", ""]),
            ("utc", ["2024-09-01T00:00:00Z", "1969-12-31T23:59:59.250Z", ""]),
            ("local", ["1970-01-01T00:00:00.000000001", "1970-01-01T00:00:00", ""]),
            ("binary", ["ok", "ff00", ""]),
            ("uuid", ["01234567-89ab-cdef-0000-000000000001", "", ""]),
        ],
    );
}

#[test]
fn nested_values_become_json() {
    let credits = r#"[{"id":"x","amounts":[-1.5,2]},null,{"id":null,"amounts":[]}]"#;
    check(
        NESTED,
        &[
            ("int96", ["2024-09-01T00:00:00Z", "1969-12-31T23:59:59.250Z", ""]),
            ("tags", [r#"{"env":"a\"b","team":null}"#, "{}", ""]),
            ("lists", ["[[1,null],[],null,[2]]", "[[3]]", "[]"]),
            ("credits", [credits, "", r#"[{"id":"y","amounts":null}]"#]),
        ],
    );
}

#[test]
fn damage_never_causes_a_panic() {
    let error = read(&NESTED[..NESTED.len() - 1]).unwrap_err();
    assert_eq!(error.to_string(), "the Parquet data is cut short");

    let mut options = ReadOptions::default();
    options.plain = true;
    let outcomes = (4..NESTED.len()).flat_map(|at| [(at, 0x02), (at, 0xff)]).map(|(at, flip)| {
        let mut bytes = NESTED.to_vec();
        bytes[at] ^= flip;
        Table::read(Input::stream(&bytes[..]), &options).err().map(|error| error.kind())
    });
    // Without checksums, a changed value or name cannot be noticed.
    let refused = outcomes.filter(|kind| *kind == Some(ReadErrorKind::Malformed)).count();
    assert!(refused > NESTED.len() / 2, "{refused}");
}

#[test]
fn a_bomb_is_refused() {
    let error = read(include_bytes!("../fixtures/bomb.parquet")).unwrap_err();
    assert!(error.to_string().contains("expands more than 250 times"), "{error}");
}

fn round_trip(table: &Table, name: &str) -> Table {
    let mut bytes = Vec::new();
    table.write(&mut bytes, &WriteOptions::for_name(name)).unwrap();
    read(bytes).unwrap()
}

#[test]
fn many_rows_and_none_read_back() {
    let ids: String = (0..140_000).map(|id| format!("{id}\n")).collect();
    for table in [read(ids).unwrap(), read("a,b\n").unwrap(), Table::default()] {
        assert_eq!(round_trip(&table, "a.parquet"), table);
    }
}

#[test]
#[cfg(feature = "gzip")]
fn parquet_may_be_gzipped() {
    let table = read("a\n1\n").unwrap();
    assert_eq!(round_trip(&table, "a.parquet.gz"), table);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn tables_read_back(table in tables()) {
        prop_assert_eq!(round_trip(&table, "a.parquet"), table);
    }
}
