//! The fast reader against the plain one, and both against the `csv` crate, in tiny blocks.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::vocabulary::Vocabulary;
use super::{Fields, Index, Reader};
use crate::span::Span;
use crate::{Cells, ReadError, ReadOptions, Rows};

/// Each row with its line, the headings first; and how reading ended.
type Outcome = (Vec<(u64, Vec<String>)>, Result<(), ReadError>);

fn read(text: &[u8], options: &ReadOptions, block: usize) -> Outcome {
    let mut rows = Vec::new();
    let end = Reader::open(Box::new(text), options).and_then(|reader| {
        rows.push((0, reader.headings().to_vec()));
        let columns: Vec<_> = (0..reader.headings().len()).collect();
        reader.scan_blocks(
            block,
            |records| Ok(records.batch(&columns, &Rows::all(records.len()))),
            |batch, lines| {
                let cells = |row| batch.columns().iter().map(|c| c.get(row).to_owned()).collect();
                rows.extend((0..batch.len()).map(|row| (lines.line(row), cells(row))));
                Ok(())
            },
        )
    });
    (rows, end.map(drop))
}

fn pieces(of: &'static [&str], most: usize) -> impl Strategy<Value = String> + Clone {
    prop::collection::vec(select(of), 0..=most).prop_map(|pieces| pieces.concat())
}

/// Cells of every length class that the fast path knows, many of them alike.
fn cell() -> impl Strategy<Value = String> + Clone {
    const PIECES: &[&str] =
        &["a", "a", "é", ",", "\"", "\n", "\r", "\r\n", " ", "\\", "0123456789abcde", "€"];
    prop_oneof![pieces(PIECES, 1), pieces(PIECES, 5), (0..80usize).prop_map(|n| "x".repeat(n))]
}

/// Rows of three fields, mostly well formed.
fn messy_text() -> impl Strategy<Value = Vec<u8>> {
    const NOISE: &[&[u8]] =
        &[b"\"", b",", b"\n", b"\r", b"\0", b"\xff", b"\xef\xbb\xbf", b"\\\"", b"\na,b,c\n"];
    let field = prop_oneof![
        pieces(&["a", "é", " ", "0123456789abcde"], 3),
        cell().prop_map(|cell| format!("\"{}\"", cell.replace('"', "\"\"")))
    ];
    let end = select(&["\n", "\r\n", "\r", "\n\n", "\n, ,\r\n"][..]);
    let row = ([field.clone(), field.clone(), field], end).prop_map(|(f, end)| f.join(",") + end);
    let noise = prop::collection::vec((any::<prop::sample::Index>(), select(NOISE)), 0..3);
    (prop::collection::vec(row, 0..12), noise, any::<bool>()).prop_map(|(rows, noise, cut)| {
        let mut text = rows.concat().into_bytes();
        for (place, bytes) in noise {
            let at = place.index(text.len() + 1);
            text.splice(at..at, bytes.iter().copied());
        }
        text.truncate(text.len().saturating_sub(cut.into()));
        [b"a,b,c\n", &text[..]].concat()
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn fast_agrees_with_plain_on_rows_lines_and_errors(
        text in messy_text(),
        block in prop_oneof![2..40usize, 40..700usize],
        omit in select(&[0, 0, 0, 1, 3][..]),
        [escaped, drop_repeated_headings] in any::<[bool; 2]>(),
        quote in select(&[Some('"'), Some('"'), Some('"'), None][..]),
    ) {
        let fast = ReadOptions { quote, escaped, omit, drop_repeated_headings, ..Default::default() };
        let plain = ReadOptions { plain: true, ..fast.clone() };
        prop_assert_eq!(read(&text, &fast, block), read(&text, &plain, 1 << 12));
    }

    #[test]
    fn both_agree_with_the_csv_crate(
        rows in prop::collection::vec([cell(), cell(), cell()], 0..12),
        block in prop_oneof![2..40usize, 40..700usize],
        end in select(&[csv::Terminator::CRLF, csv::Terminator::Any(b'\n')][..]),
        style in select(&[csv::QuoteStyle::Always, csv::QuoteStyle::Necessary][..]),
        plain in any::<bool>(),
    ) {
        let mut writer = csv::WriterBuilder::new();
        let mut writer = writer.terminator(end).quote_style(style).from_writer(Vec::new());
        writer.write_record(["a", "b", "c"])?;
        for row in rows.iter().filter(|row| !row.concat().trim().is_empty()) {
            writer.write_record(row)?;
        }
        let text = writer.into_inner()?;
        let records = csv::ReaderBuilder::new().has_headers(false).from_reader(&text[..]);
        let expected: Vec<Vec<String>> = records.into_deserialize().collect::<Result<_, _>>()?;

        let (found, end) = read(&text, &ReadOptions { plain, ..Default::default() }, block);
        prop_assert_eq!(end, Ok(()));
        prop_assert_eq!(found.into_iter().map(|(_, row)| row).collect::<Vec<_>>(), expected);
    }
}

/// The vector path works on runs of 4096 bytes, and carries its state from one to the next.
#[test]
fn fast_agrees_with_plain_wherever_a_run_ends() {
    let plain = ReadOptions { plain: true, ..Default::default() };
    for row in ["a\"b\",c,d\n", "\"a\"b,c,d\n", "\"a,\n\"\"\",\"\",d\r\n", "a,b\nc,d,e,f\n"] {
        for back in 0..=row.len() {
            let text = format!("a,b,c\n{},,\n{row}1,2,3\n", "x".repeat(4093 - back));
            let read = |options: &ReadOptions| read(text.as_bytes(), options, 1 << 14);
            assert_eq!(read(&ReadOptions::default()), read(&plain), "{row:?}, {back} back");
        }
    }
}

#[test]
fn regular_text_takes_the_vector_path() {
    let row = "1,\"a,\"\"b\"\"\nc\",é\r\n\n,,\n ,\n";
    let text = format!("a,b,c\n{}", row.repeat(1000));
    let layout = Reader::open(Box::new(text.as_bytes()), &ReadOptions::default()).unwrap().layout;
    let mut index = Index::default();
    let extent = index.build_with_vectors(&text.as_bytes()[6..], &layout).unwrap();
    assert_eq!((index.rows.len(), extent.bytes, extent.lines), (1000, 1000 * row.len(), 5000));
}

#[test]
fn a_large_value_is_not_handed_on_to_later_blocks() {
    let text = format!("{}ab", "x".repeat(1 << 20));
    let [large, a, b] = [(0, 1 << 20), (1 << 20, 1), ((1 << 20) + 1, 1)];
    let vocabulary = Vocabulary::new();
    let share = |fields: [(u32, u32); 6]| {
        let spans = fields.map(|(start, len)| Span { start, len });
        let field = |span: &Span| &text[span.start as usize..][..span.len as usize];
        let decode = |spans: &[Span]| Cells::from_iter(spans.iter().map(field)).texts().clone();
        vocabulary.share(text.as_bytes(), &spans, decode).unwrap().texts().as_bytes().len()
    };
    assert_eq!(share([a, large, a, b, a, a]), (1 << 20) + 2);
    assert_eq!(share([a, b, a, b, a, a]), 2);
}

#[test]
fn blocks_share_the_values_of_a_column_that_repeats_itself() {
    let rows = (0..400).map(|row| format!("{},{},{row}\n", ["x", "y", "z"][row % 3], row / 40));
    let text = format!("same,sorted,unique\n{}", rows.collect::<String>());
    let reader = Reader::open(Box::new(text.as_bytes()), &ReadOptions::default()).unwrap();
    // Looking at the blocks in order leaves nothing to the timing of threads.
    let (layout, mut index) = (reader.layout, Index::default());
    let vocabularies = [(); 3].map(|()| Vocabulary::new());
    let lines: Vec<_> = text.split_inclusive('\n').skip(1).collect();
    let decode = |lines: &[&str]| {
        let block = lines.concat();
        index.build(block.as_bytes(), &layout);
        let fields = Fields::new(block.as_bytes(), &index, &layout, &vocabularies);
        [0, 1, 2].map(|column| fields.cells(column, &Rows::all(lines.len())))
    };
    let blocks: Vec<_> = lines.chunks(40).map(decode).collect();
    for (number, [same, sorted, unique]) in blocks.iter().enumerate() {
        assert!(std::ptr::eq(same.texts(), blocks[0][0].texts()));
        assert!(sorted.iter().all(|cell| cell == number.to_string()));
        assert!(sorted.texts().len() <= 3, "old values are forgotten");
        assert_eq!(unique.texts().len(), 40);
    }
}
