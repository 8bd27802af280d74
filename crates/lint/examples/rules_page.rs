//! Prints the manual's page of rules, for `cargo xtask docs`.

use std::path::Path;

use ifwhere_lint::Rule;

fn main() {
    let mut rules: Vec<_> = Rule::all().collect();
    rules.sort_by_key(|rule| rule.name());
    println!(
        "# Rules\n\nWhat [`ifwhere check`](check.md) reports. In an example, `# hit` marks a line that is reported.\n"
    );
    println!("| Rule | Severity | Finds |\n|---|---|---|");
    for rule in &rules {
        println!("| [{0}](#{0}) | {1} | {2} |", rule.name(), rule.severity(), rule.summary());
    }
    for rule in rules {
        println!(
            "\n## {}\n\n{} {}\n\nFix: {}.",
            rule.name(),
            rule.summary(),
            rule.reason(),
            rule.advice()
        );
        let fixture = format!("tests/rules/{}.trs", rule.name().replace('-', "_"));
        if let Ok(example) =
            std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(fixture))
        {
            println!("\n```text\n{example}```");
        }
    }
}
