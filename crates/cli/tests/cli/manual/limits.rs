//! Checks the tables of `docs/limits.md` against the constants in the code.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use super::{Page, files, root};

#[test]
fn every_limit_is_listed_with_its_value() {
    let page = Page::read("docs/limits.md".as_ref());
    let listed: BTreeMap<_, _> = page.prose.iter().filter_map(|(_, line)| row(line)).collect();

    let mut declared = BTreeMap::new();
    for path in files("crates".as_ref()).iter().filter(|path| is_source(path)) {
        let owner = path.iter().nth(1).unwrap().display();
        for line in fs::read_to_string(root().join(path)).unwrap().lines() {
            let Some((name, value)) = constant(line) else { continue };
            // A private limit is marked. One outside `limits.rs` is not required to be there.
            let is_required = path.ends_with("src/limits.rs");
            let is_public = is_required && line.starts_with("pub const");
            let name = format!("`{owner}::{name}`{}", if is_public { "" } else { " *" });
            if is_required || listed.contains_key(&name) {
                declared.insert(name, evaluate(value));
            }
        }
    }
    let differing = |name: &&String| listed.get(*name) != declared.get(*name);
    let faults: BTreeMap<_, _> = (listed.keys().chain(declared.keys()).filter(differing))
        .map(|name| (name, (listed.get(name), declared.get(name))))
        .collect();
    assert!(!listed.is_empty() && faults.is_empty(), "(on the page, in the code): {faults:#?}");
}

fn is_source(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "rs")
}

/// The constant and the value of a row such as ``| A field | 16 MiB | `table::MAX_FIELD_BYTES` |``.
fn row(line: &str) -> Option<(String, u64)> {
    let cells: Vec<_> = line.strip_suffix(" |")?.split(" | ").collect();
    let constant = cells.last().filter(|cell| cell.contains("::"))?;
    let value = [("KiB", "<< 10"), ("MiB", "<< 20"), ("GiB", "<< 30")]
        .iter()
        .fold(cells[1].to_owned(), |value, (unit, shift)| value.replace(unit, shift));
    Some((constant.to_string(), evaluate(&value)))
}

/// The name and the value of a line such as `pub const MAX_CHAIN: usize = 10_000;`.
fn constant(line: &str) -> Option<(&str, &str)> {
    let (name, rest) = line.split_once("const ")?.1.split_once(':')?;
    Some((name, rest.split_once(" = ")?.1.strip_suffix(';')?))
}

/// The value of a number, or of one shifted left by another.
fn evaluate(text: &str) -> u64 {
    let number = |text: &str| text.replace(['_', ','], "").parse::<u64>().expect(text);
    text.split_once(" << ").map_or_else(|| number(text), |(n, shift)| number(n) << number(shift))
}
