//! Prints, as CSV, the rows of a file in which a column contains some text.
//!
//! `cargo run --example grep --all-features -- usage.csv.gz Region eu-`

use std::error::Error;
use std::fs::File;
use std::io::{self, Write};
use std::process::ExitCode;

use ifwhere_table::{Input, Quoting, ReadError, ReadOptions, Rows, WriteOptions};

type Failure = Box<dyn Error + Send + Sync>;

fn main() -> ExitCode {
    let [_, path, heading, text] = &std::env::args().collect::<Vec<_>>()[..] else {
        eprintln!("usage: grep FILE COLUMN TEXT");
        return ExitCode::from(2);
    };
    let Err(failure) = grep(path, heading, text) else { return ExitCode::SUCCESS };
    match failure.downcast_ref().and_then(ReadError::line) {
        Some(line) => eprintln!("{path}, line {line}: {failure}"),
        None => eprintln!("{path}: {failure}"),
    }
    ExitCode::FAILURE
}

fn grep(path: &str, heading: &str, text: &str) -> Result<(), Failure> {
    let mut format = WriteOptions::default();
    format.quoting = Quoting::Needed;

    Input::file(File::open(path)?).for_each_part(&ReadOptions::default(), |reader| {
        let headings = reader.headings();
        let column = headings.iter().position(|other| other == heading);
        let column = column.ok_or_else(|| format!("there is no column {heading:?}"))?;
        let columns: Vec<usize> = (0..headings.len()).collect();
        let mut head = Vec::new();
        format.csv_headings(headings, &mut head)?;
        io::stdout().write_all(&head)?;

        let mut notices = reader.notices();
        notices.extend(reader.scan(
            // On all cores: decode one column, and the others only for the rows that match.
            |records| {
                let rows = Rows::all(records.len());
                let cells = records.cells(column, &rows);
                let matches = rows.filter(|row| cells.get(row).contains(text));
                let mut out = Vec::new();
                format.csv_rows(&records.batch(&columns, &matches), &mut out)?;
                Ok::<_, Failure>(out)
            },
            // In file order.
            |out, _lines| Ok(io::stdout().write_all(&out)?),
        )?);
        notices.iter().for_each(|notice| eprintln!("{path}: {notice}"));
        Ok(())
    })
}
