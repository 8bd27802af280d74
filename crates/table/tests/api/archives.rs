//! gzip and zip.

use std::io::{Cursor, Read, Write};

use flate2::Compression;
use ifwhere_table::{Input, ReadError, ReadErrorKind, ReadOptions, WriteOptions};

use crate::{read, show};

fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in members {
        writer.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        writer.write_all(bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

#[test]
fn gzip_members_are_one_stream() {
    let bytes = [gzip("a,b\n1,"), gzip(""), gzip("2\n3,4\n"), vec![0; 9]].concat();
    assert_eq!(show(read(bytes)), "a|b / 1|2 / 3|4");
}

#[test]
fn zip_members_are_read_in_name_order() {
    let bytes = zip(&[
        ("out/2.csv.gz", &gzip("b;c\n3;4\n")),
        ("out/", b""),
        ("out/1.csv", b"a,b\n1,2\n"),
        ("out/empty.csv", b""),
        ("out/Report-Manifest.json", b"{}"),
        ("__MACOSX/out/._1.csv", b"\0\x05"),
        ("out/.DS_Store", b"\0"),
    ]);
    assert_eq!(show(read(bytes)), "a|b|c / 1|2| / |3|4");
}

#[test]
fn an_error_names_its_member() {
    for (text, line) in [("a,b\n1,2,3\n", 2), ("\"a\n", 1)] {
        let error = read(zip(&[("1.csv", b"a\n"), ("2.csv", text.as_bytes())])).unwrap_err();
        assert_eq!((error.member(), error.line()), (Some("2.csv"), Some(line)));
    }
}

#[test]
fn an_archive_that_is_cut_short_or_damaged_is_refused() {
    let text = b"a,b\n1,2\n3,4\n";
    for whole in [gzip(text), zip(&[("a.csv", text)])] {
        for len in 4..whole.len() {
            let error = read(&whole[..len]).unwrap_err();
            assert_eq!(error.kind(), ReadErrorKind::Malformed, "{error}");
            assert!(error.to_string().contains("cut short"), "{error}");
        }
    }
    let mut damaged = gzip(text);
    let checksum = damaged.len() - 8;
    damaged[checksum] ^= 1;
    assert!(read(damaged).unwrap_err().to_string().contains("the gzip data is damaged"));
}

#[test]
fn a_workbook_is_refused_by_name() {
    let bytes = zip(&[("[Content_Types].xml", b"<a/>"), ("xl/workbook.xml", b"<a/>")]);
    assert!(read(bytes).unwrap_err().to_string().contains("Excel workbook (.xlsx)"));
}

#[test]
fn a_bomb_is_refused() {
    let bomb = gzip(("x".repeat(65_535) + "\n").repeat(16)).repeat(1000);
    let mut options = ReadOptions::default();
    options.skip = usize::MAX;
    options.delimiter = Some(',');
    for bomb in [zip(&[("a.csv.gz", &bomb)]), bomb] {
        let error = Input::stream(&bomb[..]).for_each_part(&options, |_| Ok::<_, ReadError>(()));
        assert!(error.unwrap_err().to_string().contains("expands more than 250 times"));
    }
    assert_eq!(read(gzip(gzip(gzip(gzip("a"))))).unwrap_err().kind(), ReadErrorKind::Limit);
}

#[test]
fn gzip_output_is_one_member() {
    let mut table = read("a\n1\n").unwrap();
    table.append(&read("a\n2\n").unwrap());
    let mut bytes = Vec::new();
    table.write(&mut bytes, &WriteOptions::for_name("A.CSV.GZ")).unwrap();
    let mut text = String::new();
    flate2::read::GzDecoder::new(&bytes[..]).read_to_string(&mut text).unwrap();
    assert_eq!(text, "\"a\"\n\"1\"\n\"2\"\n");
}
