//! What is written, and that it reads back the same.

use std::io;

use ifwhere_table::{Batch, Cells, Format, Quoting, Table, WriteOptions};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::{options, read, read_with, seeded};

/// Writes on the fast path and the plain one, which must agree.
#[track_caller]
fn write(table: &Table, change: impl Fn(&mut WriteOptions)) -> Result<String, String> {
    let [fast, plain] = [false, true].map(|plain| {
        let (mut options, mut out) = (WriteOptions::default(), Vec::new());
        change(&mut options);
        options.plain = plain;
        table.write(&mut out, &options).map_err(|error| error.to_string())?;
        Ok(String::from_utf8(out).unwrap())
    });
    assert_eq!(fast, plain);
    fast
}

#[test]
fn each_quoting_quotes_what_it_says() {
    let table = read("a,b c\n1,\n\"x\"\"y\",\n").unwrap();
    let quoted = |quoting| write(&table, |o| o.quoting = quoting).unwrap();
    assert_eq!(quoted(Quoting::NonBlank), "\"a\",\"b c\"\n\"1\",\n\"x\"\"y\",\n");
    assert_eq!(quoted(Quoting::Needed), "a,b c\n1,\n\"x\"\"y\",\n");
    assert_eq!(quoted(Quoting::Never), "a,b c\n1,\nx\"y,\n");
}

#[test]
fn a_cell_that_needs_quotes_is_not_written_without() {
    let refused = |text| write(&read(text).unwrap(), |o| o.quoting = Quoting::Never).unwrap_err();
    assert!(refused("a\n\"1,5\"\n").contains("\"1,5\" holds the delimiter"));
    assert!(refused("a\n\"1\n5\"\n").contains("holds a line break"));
}

#[test]
fn a_blank_row_survives() {
    let needed = |text| write(&read(text).unwrap(), |o| o.quoting = Quoting::Needed).unwrap();
    assert_eq!(needed("a\n\"\"\n\" \"\n"), "a\n\"\"\n\" \"\n");
    assert_eq!(needed("a,b\n,\"\"\n"), "a,b\n\"\",\n");
}

#[test]
fn formulas_are_guarded_and_numbers_are_not() {
    let table = read("=a\n=1+1\n@x\n-2+3\n-inf\n\tx\n-1.5\n+2e-3\nx=1\n").unwrap();
    let text = write(&table, |o| (o.guard_formulas, o.quoting) = (true, Quoting::Needed));
    assert_eq!(text.unwrap(), "'=a\n'=1+1\n'@x\n'-2+3\n'-inf\n'\tx\n-1.5\n+2e-3\nx=1\n");
}

#[test]
fn json_is_an_array_of_objects() {
    let json = |table: &Table| write(table, |o| o.format = Format::Json).unwrap();
    let mut table = read("a,b\n").unwrap();
    assert_eq!(json(&table), "[]\n");
    table.append(&read("a,b\n1,\"é\"\"\\\n\u{1}\"\n").unwrap());
    table.append(&read("a\n2\n").unwrap());
    let rows = [r#"{"a": "1", "b": "é\"\\\n\u0001"}"#, r#"{"a": "2", "b": ""}"#];
    assert_eq!(json(&table), format!("[\n  {}\n]\n", rows.join(",\n  ")));
}

#[test]
fn the_name_picks_the_format() {
    for (name, format, gzip) in [
        ("a.csv", Format::Csv, false),
        ("json", Format::Csv, false),
        ("a.gz", Format::Csv, true),
        ("a.JSON.Gz", Format::Json, true),
        ("dir.json/a.Parquet", Format::Parquet, false),
    ] {
        let options = WriteOptions::for_name(name);
        assert_eq!((options.format, options.gzip), (format, gzip), "{name}");
    }
}

#[test]
fn a_full_disk_is_an_error() {
    let mut table = Table::default();
    (0..50).for_each(|_| table.append(&read("a\n1\n").unwrap()));
    let error = table.write(&mut &mut [0; 20][..], &WriteOptions::default()).unwrap_err();
    assert_eq!(error.kind(), io::ErrorKind::WriteZero);
}

/// Tables whose rows pick from few texts or from many.
pub(crate) fn tables() -> impl Strategy<Value = Table> {
    const PIECES: &[&str] = &[
        "a",
        "a",
        " ",
        "\t",
        ",",
        "\"",
        "\n",
        "\r",
        "§",
        "=",
        "\u{feff}",
        "0123456789abcdefghijklmnopqrstu",
    ];
    let text = prop::collection::vec(select(PIECES), 0..4).prop_map(|pieces| pieces.concat());
    let cells = move |rows| {
        (prop::collection::vec(text.clone(), 1..12), prop::collection::vec(any::<Index>(), rows))
            .prop_map(|(texts, picks)| {
                Cells::from_iter(&texts).gather(picks.iter().map(|pick| pick.index(texts.len())))
            })
    };
    (1..4usize, prop::collection::vec(0..9usize, 0..4)).prop_flat_map(move |(width, lens)| {
        let batch = |&len: &usize| {
            prop::collection::vec(cells(len), width).prop_map(move |cells| Batch::new(len, cells))
        };
        let headings: Vec<_> = (0..width).map(|column| format!("h{column}")).collect();
        let batches: Vec<_> = lens.iter().map(batch).collect();
        batches.prop_map(move |batches| Table::new(headings.clone(), batches))
    })
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn fast_agrees_with_plain(table in tables(), guard in any::<bool>()) {
        for quoting in [Quoting::NonBlank, Quoting::Needed, Quoting::Never] {
            let text = write(&table, |o| (o.quoting, o.guard_formulas) = (quoting, guard));
            prop_assert!(text.is_ok() || quoting == Quoting::Never);
        }
    }

    #[test]
    fn tables_read_back(
        table in tables(),
        quoting in select(&[Quoting::NonBlank, Quoting::Needed][..]),
        (delimiter, quote) in select(&[(',', '"'), ('\t', '='), ('§', '"'), (',', '§')][..]),
    ) {
        let text = write(&table, |o| (o.delimiter, o.quote, o.quoting) = (delimiter, quote, quoting));
        let symbols = options(|o| (o.delimiter, o.quote) = (Some(delimiter), Some(quote)));
        prop_assert_eq!(read_with(text.unwrap(), &symbols), Ok(table));
    }
}
