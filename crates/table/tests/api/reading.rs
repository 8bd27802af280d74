//! Files as people have them.

use ifwhere_table::{Input, ReadError, ReadOptions, Rows, Table};

use crate::{notices, options, read, read_with, show};

#[test]
fn ordinary_variants_read_like_the_clean_file() {
    for text in [
        "id,cost\n007,1.50\nb,5.6E-05\n",
        "id,cost\r\n007,1.50\r\nb,5.6E-05",
        "id,cost\r007,1.50\rb,5.6E-05\r",
        "\u{feff}id,cost\n\u{feff}007,1.50\nb,5.6E-05\n",
        "\u{feff}\"id\",\"cost\"\n\u{feff}\"007\",\"1.50\"\n\"b\",5.6E-05\n",
        "\n,\nid,cost\n\n007,1.50\n \t\n , \n,,,\nb,5.6E-05\n\n\n",
        "id;cost\n007;1.50\n;\nb;5.6E-05\n",
        "id\tcost\n007\t1.50\nb\t5.6E-05\n",
        "id|cost\n007|1.50\nb|5.6E-05\n",
        "\"id\";\"cost\"\n\"007\";\"1.50\"\n\"b\";\"5.6E-05\"\n",
        "\u{feff}sep=^\r\nid^cost\r\n007^1.50\r\nb^5.6E-05\r\n",
        "\"SEP=;\"\nid;cost\n007;1.50\nb;5.6E-05\n",
    ] {
        assert_eq!(show(read(text)), "id|cost / 007|1.50 / b|5.6E-05", "{text:?}");
    }
}

#[test]
fn a_file_of_nothing_but_blank_rows_has_no_columns() {
    for text in [",", ",,\n", "\n,\n ,, \n"] {
        assert_eq!(read(text), Ok(Table::default()), "{text:?}");
    }
    assert_eq!(read_with("title\n,", &options(|o| o.skip = 1)), Ok(Table::default()));
}

#[test]
fn quotes() {
    assert_eq!(show(read("a,b\n\"1,\"\"2\"\"\",\"x\r\ny\"\n")), "a|b / 1,\"2\"|x\r\ny");
    assert_eq!(
        show(read("a,b\n27\" screen,1\n5\"\" disk,2\n")),
        "a|b / 27\" screen|1 / 5\"\" disk|2"
    );
    assert_eq!(show(read("a\n\"\"\n\nx\n")), "a /  / x");
    assert_eq!(show(read_with("a,b\n\"x,y\"\n", &options(|o| o.quote = None))), "a|b / \"x|y\"");
}

#[test]
fn any_character_delimits_or_quotes() {
    let symbols = options(|o| (o.delimiter, o.quote) = (Some('§'), Some('¶')));
    assert_eq!(show(read_with("a§b\n¶1§¶¶2¶§£\n§\n", &symbols)), "a|b / 1§¶2|£");
}

#[test]
fn backslashes_escape_quotes_on_request() {
    let check =
        |row: &str| show(read_with(format!("a,b\n{row}\n"), &options(|o| o.escaped = true)));
    assert_eq!(check(r#""say \"hi\"",1"#), r#"a|b / say "hi"|1"#);
    assert_eq!(check(r#""C:\",1"#), r"a|b / C:\|1");
    assert_eq!(check(r#""{\"k\":\"v\",\"l\":\"w\"}",1"#), r#"a|b / {"k":"v","l":"w"}|1"#);
}

#[test]
fn the_delimiter_is_the_one_that_makes_a_table() {
    assert_eq!(show(read("Name;Cost, EUR;Unit\nA;1,5;GB\n")), "Name|Cost, EUR|Unit / A|1,5|GB");
    assert_eq!(show(read("a,b;c\n1,2\n3,4;5\n")), "a|b;c / 1|2 / 3|4;5");
    assert_eq!(show(read("Tags\na;b\nc;d\n")), "Tags / a;b / c;d");
    assert_eq!(read("a|b\n1\n2\n").unwrap().headings(), ["a|b"]);
}

#[test]
fn a_doubtful_delimiter_gets_a_notice() {
    assert_eq!(
        notices("Name;Cost, EUR\nA;1,5\n", &ReadOptions::default()),
        ["the delimiter was taken to be a semicolon, but a comma would fit too"]
    );
    assert_eq!(
        notices("a;b\n1;2\n", &options(|o| o.delimiter = Some(','))),
        ["there is only one column; the delimiter seems to be a semicolon, not a comma"]
    );
    assert!(notices("a;b\n1,5;2\n", &ReadOptions::default()).is_empty());
}

#[test]
fn a_total_or_a_title_that_could_be_data_gets_a_notice() {
    let notices = |text| notices(text, &ReadOptions::default());
    assert_eq!(
        notices("a,b,c\nx,y,1\n,Grand Total:,$1\n\n"),
        ["line 3 looks like a total, and was read as data; omit it if it is one"]
    );
    assert!(notices("a,b,c\nTotal,,1\nTotal,fuel,1\n").is_empty());
    assert_eq!(
        notices("Staff,\nName,City\nAnn,Rome\n"),
        ["the second heading is blank; if the true headings are on line 2, skip the rows above"]
    );
    assert_eq!(show(read("a,b,\nx,y,z\nu,v,w\n")), "a|b| / x|y|z / u|v|w");
}

#[test]
fn headings_are_kept_as_they_are() {
    assert_eq!(show(read("a, a,a,,x.y\n1,2,3,4,5\n")), "a| a|a||x.y / 1|2|3|4|5");
    assert_eq!(show(read("a,b,\nx,y,\nz,w,\n")), "a|b| / x|y| / z|w|");
    assert_eq!(show(read("a,b")), "a|b");
    for empty in ["", "\u{feff}", "\r\n\r\n"] {
        assert!(read(empty).unwrap().headings().is_empty());
    }
}

#[test]
fn skip_and_omit_count_rows_that_are_not_blank() {
    let text = "Report, \"May\"\n\n\"two\nlines\"\na;b\n1;2\n3;4\n\n\"Total\nsum\" 6\nEnd\n\n";
    let trim = |skip, omit| show(read_with(text, &options(|o| (o.skip, o.omit) = (skip, omit))));
    assert_eq!(trim(2, 2), "a|b / 1|2 / 3|4");
    assert_eq!(trim(2, 3), "a|b / 1|2");
    assert_eq!(trim(2, usize::MAX), "a|b");
    assert_eq!(trim(usize::MAX, 0), "");
}

#[test]
fn repeated_headings_are_dropped_on_request() {
    let text = "a,b\n1,2\n\u{feff}\"a\",b\na,c\n";
    assert_eq!(
        show(read_with(text, &options(|o| o.drop_repeated_headings = true))),
        "a|b / 1|2 / a|c"
    );
    assert_eq!(show(read(text)), "a|b / 1|2 / a|b / a|c");
}

/// Several blocks of rows that each take two lines.
fn long_text() -> String {
    let filler = "x".repeat(300);
    let rows = (0..12_000).map(|row| format!("{row},\"{filler}\n{filler}\"\r\n"));
    rows.fold("id,note\r\n".to_owned(), |text, row| text + &row)
}

#[test]
fn blocks_arrive_in_order_with_their_lines() {
    let mut next = 0;
    let scan = |reader: ifwhere_table::Reader<'_>| {
        let ids =
            |records: &ifwhere_table::Records<'_>| Ok(records.cells(0, &Rows::all(records.len())));
        let scanned = reader.scan(ids, |ids, lines| {
            for (row, id) in ids.iter().enumerate() {
                assert_eq!((id, lines.line(row)), (next.to_string().as_str(), 2 + 2 * next));
                next += 1;
            }
            Ok::<_, ReadError>(())
        });
        scanned.map(drop)
    };
    Input::stream(long_text().as_bytes()).for_each_part(&ReadOptions::default(), scan).unwrap();
    assert_eq!(next, 12_000);
}

#[test]
fn the_first_error_in_file_order_wins() {
    let text = long_text() + "ragged\n";
    let error = Input::stream(text.as_bytes()).for_each_part(&ReadOptions::default(), |reader| {
        let refuse_late_rows = |records: &ifwhere_table::Records<'_>| {
            let ids = records.cells(0, &Rows::all(records.len()));
            let late = ids.iter().find(|id| id.parse::<u32>().is_ok_and(|id| id >= 5000));
            late.map_or(Ok(()), |id| Err(Box::<dyn std::error::Error + Send + Sync>::from(id)))
        };
        reader.scan(refuse_late_rows, |(), _| Ok(())).map(drop)
    });
    assert_eq!(error.unwrap_err().to_string(), "5000");
    assert_eq!(read(text).unwrap_err().line(), Some(24_002));
}

#[test]
fn a_space_after_every_delimiter_is_kept_with_a_notice() {
    assert_eq!(show(read("a, b\n1, x\n")), "a| b / 1| x");
    assert_eq!(crate::notices("a, b\n1, x\n", &ReadOptions::default()).len(), 1);
    assert!(crate::notices("a, b,c\n1, x,y\n", &ReadOptions::default()).is_empty());
}
