//! The crate as its users see it.

#[cfg(feature = "zip")]
mod archives;
mod cells;
mod encodings;
mod faults;
#[cfg(feature = "parquet")]
mod parquet;
mod reading;
mod writing;

use ifwhere_table::{Input, ReadError, ReadOptions, Table};
use proptest::test_runner::{Config, RngSeed};

fn options(change: impl FnOnce(&mut ReadOptions)) -> ReadOptions {
    let mut options = ReadOptions::default();
    change(&mut options);
    options
}

/// Reads `bytes` as a file on the fast path and as a stream on the plain one, which must agree.
#[track_caller]
fn read_with(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Table, ReadError> {
    let fast = Table::read(Input::file(std::io::Cursor::new(bytes.as_ref())), options);
    let mut plain = options.clone();
    plain.plain = true;
    assert_eq!(fast, Table::read(Input::stream(bytes.as_ref()), &plain));
    fast
}

#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> Result<Table, ReadError> {
    read_with(bytes, &ReadOptions::default())
}

/// The headings and then the rows, with `|` between cells and ` / ` between rows.
#[track_caller]
fn show(table: Result<Table, ReadError>) -> String {
    let table = table.unwrap();
    let rows = table.rows().map(|row| row.collect::<Vec<_>>().join("|"));
    std::iter::once(table.headings().join("|")).chain(rows).collect::<Vec<_>>().join(" / ")
}

/// Every notice of reading `bytes`.
fn notices(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> Vec<String> {
    let mut notices = Vec::new();
    Input::stream(bytes.as_ref())
        .for_each_part(options, |reader| {
            notices.extend(reader.notices());
            notices.extend(reader.scan(|_| Ok::<_, ReadError>(()), |(), _| Ok(()))?);
            Ok::<_, ReadError>(())
        })
        .unwrap();
    notices
}

fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
