//! Checks a script that is held in memory, and draws what is wrong with it.

use ifwhere_lint::{Diagnostic, Includes, Settings, Sources, Style};

const SCRIPT: &str = r#"import usage.csv source aws alias usage
option overwrite = no
where ([Region] == "EU") {
    set Region to Europe
}
export aws.usgae as bill.csv
"#;

fn main() -> Result<(), Diagnostic> {
    let mut sources = Sources::new();
    let source = sources.add("bill.trs", SCRIPT)?;
    for finding in
        ifwhere_lint::check(&mut sources, &source, &Settings::default(), &Includes::default())
    {
        println!("{}\n", finding.render(&sources, Style::default()));
    }
    Ok(())
}
