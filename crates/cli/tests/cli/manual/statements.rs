//! Runs the examples of the statement reference.
//!
//! A block tagged `csv PATH`, `json PATH` or `trs PATH` is a file for the later examples of its page.
//! One tagged `trs example` is a script. It starts with `usage.csv` imported as `cloud.usage`, and
//! the block after it shows what comes of it: `csv result` is that DSET, `text result` what it prints,
//! and `csv result PATH` or `json result PATH` a file that it writes.

use ifwhere_spec::{Mode, Suite};
use serde_json::{Map, json};

use super::pages;

#[test]
fn statement_examples_show_real_results() {
    let mut cases = Vec::new();
    for page in pages() {
        let (mut files, mut script) = (Map::new(), None);
        for block in &page.blocks {
            let text = block.text();
            let expect = match *block.tag.split(' ').collect::<Vec<_>>() {
                ["csv", "result"] => json!({"tables": {"cloud.usage": text}}),
                ["text", "result"] => json!({"stdout": text}),
                [_, "result", path] => json!({"files": {path: text}}),
                ["trs", "example"] => {
                    assert!(script.replace(text).is_none(), "an example shows no result");
                    continue;
                }
                ["csv" | "json" | "trs", path] => {
                    files.insert(path.to_owned(), text.into());
                    continue;
                }
                _ => continue,
            };
            let script = script.take().expect("a result follows an example");
            cases.push(json!({
                "name": format!("{}:{}", page.path.display(), block.lines[0].0),
                "script": format!("import usage.csv source cloud alias usage\n{script}"),
                "date": "20250305",
                "files": files,
                "expect": expect,
            }));
        }
        assert!(script.is_none(), "the last example of {:?} shows no result", page.path);
    }
    // JSON is YAML too.
    let suite = Suite::parse("manual.yaml", &json!({"cases": cases}).to_string()).unwrap();
    let verdicts = suite.cases().iter().map(|case| (case.name(), case.run(Mode::Normal)));
    let faults = verdicts.filter(|(_, verdict)| !verdict.passed());
    let faults: Vec<_> = faults.map(|(name, verdict)| format!("{name}\n{verdict}")).collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}
