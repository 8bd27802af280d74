//! Text that is not plain UTF-8.

use ifwhere_table::{ReadErrorKind, ReadOptions, Remedy, decode_text};

use crate::{notices, options, read, read_with, show};

#[test]
fn utf16_with_or_without_a_mark() {
    let text = "city\tcost\r\nZürich 🏔\t1\r\n";
    for mark in ["", "\u{feff}"] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<u8> = format!("{mark}{text}").encode_utf16().flat_map(order).collect();
            assert_eq!(show(read(&bytes)), "city|cost / Zürich 🏔|1");
            assert_eq!(decode_text(&bytes).unwrap(), text);
        }
    }
}

#[test]
fn code_pages_are_guessed_with_a_notice() {
    for (label, cell) in [
        ("windows-1252", "Müller"),
        ("windows-1252", "5 €"),
        ("windows-1252", "£5"),
        ("windows-1252", "España"),
        ("windows-1252", "São Paulo"),
        ("windows-1252", "Crème"),
        ("windows-1252", "“café” – 5µs"),
        ("windows-1252", "1\u{a0}000"),
        ("windows-1252", "Tromsø"),
        ("windows-1250", "Usługi w Łodzi są płatne"),
        ("windows-1251", "Стоимость услуг за месяц"),
        ("Shift_JIS", "東京のサーバーの利用料金です"),
    ] {
        let text = format!("name,cost\n{cell},1\n");
        let bytes = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap().encode(&text).0;
        assert_eq!(show(read(&bytes)), format!("name|cost / {cell}|1"));
        let notice = format!("the text is not UTF-8, and was read as {label}");
        assert_eq!(notices(&bytes, &ReadOptions::default()), [notice]);
    }
}

#[test]
fn a_named_encoding_is_used_without_a_notice() {
    let greek = options(|o| o.encoding = Some("cp1253".into()));
    assert_eq!(show(read_with(b"a\n\xe1\n", &greek)), "a / α");
    assert!(notices(b"a\n\xe1\n", &greek).is_empty());
    assert_eq!(show(read_with("\u{feff}a\né\n", &greek)), "a / é");
    let unknown = read_with("a\n", &options(|o| o.encoding = Some("klingon".into())));
    assert_eq!(unknown.unwrap_err().kind(), ReadErrorKind::Unsupported);
}

#[test]
fn a_code_page_may_first_show_deep_in_the_file() {
    let filler = format!("{},1\n", "x".repeat(997)).repeat(2500);
    let bytes = [b"a,b\n", filler.as_bytes(), b"M\xfcller,2\n"].concat();
    assert_eq!(read(&bytes).unwrap().column(0).last(), Some("Müller"));
    assert_eq!(notices(&bytes, &ReadOptions::default()).len(), 1);

    let mixed = ["a,é\n".as_bytes(), filler.as_bytes(), b"M\xfcller,2\n"].concat();
    let error = read(mixed).unwrap_err();
    assert_eq!((error.line(), error.remedy()), (Some(2502), Some(Remedy::Encoding)));
}

#[test]
fn damaged_text_names_its_line() {
    for (bytes, message) in [
        (&b"\xc3\xa9\n\xc3\xa9\n\xff\n"[..], "the text is not valid UTF-8"),
        (b"\xff\xfea\0\n\0b\0\n\0\0\xd8\n\0", "the text is not valid UTF-16LE"),
    ] {
        for error in [read(bytes).unwrap_err(), decode_text(bytes).unwrap_err()] {
            assert_eq!((error.to_string().as_str(), error.line()), (message, Some(3)));
        }
    }
}
