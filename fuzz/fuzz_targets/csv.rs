//! The fast CSV reader agrees with the plain one on any bytes, and with the `csv` crate on what
//! that writes. The first byte chooses the options.

#![no_main]

use ifwhere_table::{Input, ReadError, ReadOptions, Rows};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&choice, text)) = data.split_first() else { return };
    let fast = options(choice);
    let mut plain = fast.clone();
    plain.plain = true;
    assert_eq!(read(text, &fast), read(text, &plain));
    check_against_csv_crate(text, choice.is_multiple_of(2));
});

fn options(choice: u8) -> ReadOptions {
    let bit = |place: u8| choice >> place & 1 == 1;
    let mut options = ReadOptions::default();
    options.delimiter = [None, Some(','), Some(';'), Some('§')][usize::from(choice % 4)];
    options.quote = [Some('"'), Some('"'), Some('\''), None][usize::from(choice / 4 % 4)];
    options.escaped = bit(4);
    options.drop_repeated_headings = bit(5);
    options.skip = bit(6).into();
    options.omit = bit(7).into();
    options
}

/// Each row with its line, the headings first.
fn read(text: &[u8], options: &ReadOptions) -> Result<Vec<(u64, Vec<String>)>, ReadError> {
    let mut rows = Vec::new();
    Input::stream(text).for_each_part(options, |reader| {
        rows.push((0, reader.headings().to_vec()));
        let columns: Vec<_> = (0..reader.headings().len()).collect();
        let scanned = reader.scan(
            |records| Ok::<_, ReadError>(records.batch(&columns, &Rows::all(records.len()))),
            |batch, lines| {
                let cells = |row| batch.columns().iter().map(|c| c.get(row).to_owned()).collect();
                rows.extend((0..batch.len()).map(|row| (lines.line(row), cells(row))));
                Ok(())
            },
        );
        scanned.map(drop)
    })?;
    Ok(rows)
}

/// The two differ on malformed text by design, so the crate first makes it well formed.
fn check_against_csv_crate(text: &[u8], quote_all: bool) {
    // NUL is refused, and a byte-order mark before the first row is dropped.
    let text = String::from_utf8_lossy(text).replace(['\0', '\u{feff}'], "");
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader.has_headers(false).flexible(true).from_reader(text.as_bytes());
    let mut expected = vec![["a", "b", "c"].map(String::from).to_vec()];
    for record in reader.into_records() {
        let record = record.expect("any UTF-8 is flexible CSV");
        let row: Vec<_> = (0..3).map(|at| record.get(at).unwrap_or_default().to_owned()).collect();
        if !row.concat().trim().is_empty() {
            expected.push(row);
        }
    }
    let style = if quote_all { csv::QuoteStyle::Always } else { csv::QuoteStyle::Necessary };
    let mut writer = csv::WriterBuilder::new().quote_style(style).from_writer(Vec::new());
    expected.iter().try_for_each(|row| writer.write_record(row)).expect("the rows are even");
    let written = writer.into_inner().expect("memory takes any write");

    let mut options = ReadOptions::default();
    options.delimiter = Some(',');
    let found = read(&written, &options).expect("well-formed CSV is read");
    assert_eq!(found.into_iter().map(|(_, row)| row).collect::<Vec<_>>(), expected);
}
