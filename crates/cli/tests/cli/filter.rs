//! `ifwhere filter`.

use std::fs::File;

use crate::sandbox::{Ran, Sandbox};

const USAGE: &str = "Id,Name,Cost\n007,\"Smith, J.\",1.50\n008,Müller,0\n009,Ng,2e3\n";

/// Runs the command with `input` both as `in.csv` and as standard input.
fn filter(input: impl AsRef<[u8]>, arguments: &[&str]) -> Ran {
    let sandbox = Sandbox::new(&[]);
    sandbox.write("in.csv", input);
    let input = File::open(sandbox.path("in.csv")).unwrap();
    Ran::of(sandbox.command("filter").args(arguments).stdin(input))
}

#[track_caller]
fn selects(input: impl AsRef<[u8]>, arguments: &[&str], rows: &str) {
    assert_eq!(filter(input, arguments).prints(rows).stderr, "");
}

#[track_caller]
fn says(input: impl AsRef<[u8]>, arguments: &[&str], status: i32, message: &str) {
    filter(input, arguments).fails(status, message);
}

#[test]
fn rows_keep_their_spelling_from_a_file_or_standard_input() {
    for arguments in [&["[Cost] > 1", "in.csv"][..], &["[Cost] > 1", "-"], &["-[Cost] < -1"]] {
        selects(USAGE, arguments, "Id,Name,Cost\n007,\"Smith, J.\",1.50\n009,Ng,2e3\n");
    }
}

#[test]
fn the_parts_of_a_zip_may_differ_in_their_columns() {
    // Its members are `Id,Cost / 1,5`, an empty one, and `cost,Tax,ID / 7,2,2 / 0,1,3`.
    let zip = include_bytes!("parts.zip");
    selects(zip, &["[Cost] > 0", "in.csv"], "Id,Cost,Tax\n1,5,\n2,7,2\n");
    selects(zip, &["[Tax] == 1"], "Id,Cost,Tax\n3,0,1\n");
    says(zip, &["[Vat] == 1"], 1, "has no column `Vat`");
}

#[test]
fn headings_come_even_when_no_row_does() {
    selects(USAGE, &["[Cost] < 0"], "Id,Name,Cost\n");
    selects("", &["[Cost] < 0"], "");
}

#[test]
fn variables_the_date_and_whole_match_reach_the_condition() {
    let last = "Id,Name,Cost\n009,Ng,2e3\n";
    selects(USAGE, &["[Name] == ${who}", "--var", "who=Ng"], last);
    selects(USAGE, &["[Id] == ${dataDay}", "--date", "20250309"], last);
    selects(USAGE, &["[Name] =~ /../", "--whole-match"], last);
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let utf16 = "\u{feff}a\tb\r\né\t1\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let texts = ["\u{feff}a,b\r\n\r\né,1", "a;b\ré;1\rx;2\r", "sep=|\na|b\né|1\n"];
    for input in texts.map(Vec::from).into_iter().chain([utf16]) {
        selects(input, &["[b] == 1"], "a,b\né,1\n");
    }
    selects(b"a,b\n\xe9,1\n", &["[b] == 1", "--encoding", "windows-1252"], "a,b\né,1\n");
}

#[test]
fn headings_are_found_loosely_and_printed_as_they_are() {
    selects("sku.id,COST \nx,1\n", &["[sku_id] == x && [Cost] == 1"], "sku.id,COST \nx,1\n");
    selects(".x,y\n1,2\n", &["[.x] == 1"], ".x,y\n1,2\n");
}

#[test]
fn a_title_and_a_footer_need_their_options() {
    let report = "January\na,b\n1,2\n3,4\nend\n";
    says(report, &["[a] > 1", "--omit", "1"], 1, "--skip 1");
    selects(report, &["[a] > 1", "--skip", "1", "--omit", "1"], "a,b\n3,4\n");
}

#[test]
fn quoting_follows_its_options() {
    selects("a,b\n\"x\\\"y\",1\n", &["[b] == 1", "--escaped"], "a,b\n\"x\"\"y\",1\n");
    selects("a:b\n\"x:1\n", &["[b] == 1", "--noquote", "--delimiter", ":"], "a,b\n\"\"\"x\",1\n");
}

#[test]
fn local_numbers_never_select_wrongly_in_silence() {
    let export = "Menge;Betrag\n1.250;0,75\n8;1.234,50\n";
    says(export, &["[Betrag] > 1"], 1, "--decimal");
    says(export, &["[Betrag] == 0.75"], 1, "--decimal");
    says(export, &["[Menge] > 1000"], 0, "--decimal");
    selects(export, &["[Menge] > 1000", "--decimal", ","], "Menge,Betrag\n1.250,\"0,75\"\n");
    selects("a\n\"1,250\"\n8\n", &["[a] > 1000", "--decimal", "."], "a\n\"1,250\"\n");
}

#[test]
fn faults_name_their_cause() {
    says(USAGE, &["[Cots] > 1"], 1, "`Cost`");
    says("a,b\n1,2\n3\n4,5\n", &["[a] > 1", "in.csv"], 1, "in.csv, line 3");
    says(USAGE, &["[Cost] > 1", "absent.csv"], 1, "cannot read absent.csv");
    says(USAGE, &["[Cost] >"], 1, "syntax");
    says(USAGE, &["[Cost] > 1", "--decimal", "x"], 2, "--decimal");
    says(USAGE, &["1 / [Cost] > 1"], 0, "division by zero");
}

#[test]
fn rows_of_many_blocks_stay_in_order() {
    let rows = |step| (0..120_000).step_by(step).map(|id| format!("{id},\"two\nlines\"\n"));
    let [all, some] = [1, 7].map(|step| format!("id,note\n{}", rows(step).collect::<String>()));
    assert!(filter(all, &["[id] % 7 == 0"]).stdout == some);
}
