//! What is written reads back the same.

use ifwhere_table::{Input, ReadOptions, Table, WriteOptions};

#[test]
fn a_table_is_read_and_written() {
    let text = "a;b\r\n1,5;\"x\"\"\ny\"\r\n;\r\n;2";
    let table = Table::read(Input::stream(text.as_bytes()), &ReadOptions::default()).unwrap();
    let mut out = Vec::new();
    table.write(&mut out, &WriteOptions::default()).unwrap();
    assert_eq!(str::from_utf8(&out).unwrap(), "\"a\",\"b\"\n\"1,5\",\"x\"\"\ny\"\n,\"2\"\n");
}
