//! What cannot be read is refused with its cause, line and remedy.

use std::io::{self, Read};

use ifwhere_table::limits::{MAX_COLUMNS, MAX_FIELD_BYTES};
use ifwhere_table::{Input, ReadError, ReadErrorKind, ReadOptions, Remedy, Table};

use crate::{options, read, read_with};

#[track_caller]
fn check(outcome: Result<Table, ReadError>, line: u64, remedy: Option<Remedy>, words: &str) {
    let error = outcome.unwrap_err();
    assert!(error.to_string().contains(words), "{error}");
    assert_eq!((error.line(), error.remedy()), (Some(line), remedy), "{error}");
}

#[test]
fn a_ragged_row_gives_both_counts() {
    check(
        read("a,b\n\"1\n\",2\n3,4,5\n"),
        4,
        None,
        "the row has 3 fields, but there are 2 headings",
    );
    check(read("a,b,c\n1,2\n3,4\n"), 2, None, "the row has 2 fields, but there are 3 headings");
    check(read("a;b;c\n1;2\n3;4\n"), 2, None, "the row has 2 fields, but there are 3 headings");
    check(read("a, b\n1, \"x, y\"\n"), 2, None, "a quote that follows a space");
    check(
        read("Cost\n1,5\n2,5\n"),
        2,
        Some(Remedy::Delimiter(';')),
        "the row has 2 fields, but there is 1 heading; if its commas belong to the cell, name another delimiter",
    );
}

#[test]
fn a_title_is_named() {
    check(read("Costs\n\na,b\n1,2\n"), 3, Some(Remedy::Skip(1)), "title");
    check(read("Costs\nMonth,May\na,b,c\n1,2,3\n"), 2, Some(Remedy::Skip(2)), "on line 3");
    check(read("Costs\na;b\nx;2,5\n"), 2, Some(Remedy::Skip(1)), "title");
    check(read("Costs, May\na;b;c\nx;2;3\n"), 2, Some(Remedy::Skip(1)), "title");
    check(read("Costs,,\na,b,c\n1,2,3\n"), 1, Some(Remedy::Skip(1)), "title");
    let one_too_few = options(|o| o.skip = 1);
    check(read_with("Costs\nMay\na,b\n1,2\n", &one_too_few), 3, Some(Remedy::Skip(2)), "title");
}

#[test]
fn a_footer_is_named() {
    check(read("a,b,c\n1,2,3\n\nTotal,6\nEnd\n"), 4, Some(Remedy::Omit(2)), "footer");
    check(read("a,b,c\n1,2,3\n4,5\n6,7,8\n"), 3, None, "2 fields");
}

#[test]
fn a_wrong_delimiter_is_named() {
    let comma = options(|o| o.delimiter = Some(','));
    check(read_with("a;b\n1,5;2\n", &comma), 2, Some(Remedy::Delimiter(';')), "a semicolon");
    check(read_with("\"a\"\t\"b\"\n", &comma), 1, Some(Remedy::Delimiter('\t')), "a tab");
}

#[test]
fn bad_quoting_names_the_line_of_the_opening_quote() {
    check(read("a,b\n1,\"x\"y\n"), 2, Some(Remedy::NoQuote), "after its closing quote");
    check(read("a,b\n1,2\n3,\"x\n4,5\n"), 3, Some(Remedy::NoQuote), "never closed");
    check(read("a,b\n1,\"x\n2,\"y\"\n"), 2, Some(Remedy::NoQuote), "until line 3");
    check(read("\n\"a,b\n1,2\n"), 2, Some(Remedy::NoQuote), "never closed");
    check(read("a,b\n1,\"say \\\"hi\\\"\"\n"), 2, Some(Remedy::Escaped), "backslash");
    check(read("a,b\n1,\"27\\\"\"\n"), 2, Some(Remedy::Escaped), "backslash");
}

#[test]
fn nul_is_refused() {
    check(read("a,b\n1,\"x\n\0\"\n"), 3, None, "NUL");
    check(read("a\0,b\n1,2\n"), 1, None, "NUL");
}

#[test]
fn other_formats_are_refused_by_name() {
    for (bytes, name) in [
        (&b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"[..], ".xls"),
        (b"[\n  {\"a\": 1}\n]", "JSON"),
        (b"BZh51AY&SY", "bzip2"),
        (b"%PDF-1.7\n", "PDF"),
        (b"\x28\xb5\x2f\xfd\0", "Zstandard"),
        (b"\xff\xfe\0\0a\0\0\0", "UTF-32"),
        #[cfg(not(feature = "gzip"))]
        (b"\x1f\x8b\x08\0", "`gzip` feature"),
        #[cfg(not(feature = "parquet"))]
        (b"PAR1\x15\0", "`parquet` feature"),
    ] {
        let error = read(bytes).unwrap_err();
        assert_eq!(error.kind(), ReadErrorKind::Unsupported);
        assert!(error.to_string().contains(name), "{error}");
    }
    assert_eq!(read("PAR1,PK\n1,2\n").unwrap().len(), 1);
}

#[test]
fn clashing_symbols_are_refused() {
    for delimiter in ['"', '\n'] {
        let error = read_with("a\n", &options(|o| o.delimiter = Some(delimiter))).unwrap_err();
        assert_eq!(error.kind(), ReadErrorKind::Unsupported);
    }
}

#[test]
fn endless_input_is_refused_at_a_limit() {
    let endless = |start: &'static str, byte| {
        let input = Input::stream(start.as_bytes().chain(io::repeat(byte)));
        Table::read(input, &ReadOptions::default())
    };
    check(endless("a,b\n1,2\n3,4\n", b'x'), 4, None, "a row is longer than 32 MiB");
    check(endless("", b'x'), 1, None, "a row is longer than 32 MiB");
}

#[test]
fn fields_and_columns_are_limited() {
    let long = format!("a\nb\nc\n\"{}\"\n", "x".repeat(MAX_FIELD_BYTES + 1));
    let outcome =
        Table::read(Input::stream(long.as_bytes()), &options(|o| o.delimiter = Some(',')));
    check(outcome, 4, None, "a field is longer than 16 MiB");
    check(read("a,".repeat(MAX_COLUMNS) + "a"), 1, None, "65537 columns");
}
