//! Fills each target's corpus from the conformance cases, the examples and `fuzz/seeds`.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{fs, io};

use ifwhere_fuzz::Bundle;
use ifwhere_runtime::Dialect;
use serde::Deserialize;
use serde::de::IgnoredAny;

/// Larger inputs slow a campaign down more than they teach it.
const MAX_SEED_BYTES: usize = 2048;

/// The inputs of a case, or the top of a file, where they are defaults.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Keys {
    cases: Vec<Keys>,
    dialect: Option<String>,
    expression: Option<String>,
    script: Option<String>,
    stdin: Option<String>,
    variables: BTreeMap<String, String>,
    columns: BTreeMap<String, String>,
    files: BTreeMap<String, Content>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Content {
    Text(String),
    Other(IgnoredAny),
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    std::env::set_current_dir(env!("CARGO_MANIFEST_DIR"))?;
    for folder in ["../conformance/specs", "../examples", "seeds", "files"] {
        for path in files_under(Path::new(folder)) {
            let extension = path.extension().unwrap_or_default();
            if let Some(dialect) = Dialect::from_path(&path) {
                add_program(dialect, &Bundle::parse(&fs::read_to_string(&path)?))?;
            } else if extension == "csv" {
                add_table(&fs::read(&path)?)?;
            } else if extension == "yaml" {
                let top: Keys = serde_saphyr::from_str(&fs::read_to_string(&path)?)
                    .map_err(|error| format!("{}: {error}", path.display()))?;
                top.cases.iter().try_for_each(|case| add_case(case, &top))?;
            }
        }
    }
    Ok(())
}

fn files_under(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flatten().flat_map(|entry| files_under(&entry.path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

fn add_case(case: &Keys, top: &Keys) -> io::Result<()> {
    let mut parts = BTreeMap::new();
    for keys in [top, case] {
        parts.extend(keys.stdin.iter().map(|text| ("stdin".to_owned(), text)));
        parts.extend(keys.variables.iter().map(|(name, text)| (format!("${name}"), text)));
        parts.extend(keys.columns.iter().map(|(name, text)| (format!("[{name}"), text)));
        for (name, content) in &keys.files {
            if let Content::Text(text) = content {
                add_table(text.as_bytes())?;
                parts.insert(name.clone(), text);
            }
        }
    }
    let programs = [&case.expression, &case.script, &top.expression, &top.script];
    let Some(program) = programs.into_iter().flatten().next() else { return Ok(()) };
    let dialect = case.dialect.as_ref().or(top.dialect.as_ref());
    let dialect = dialect.and_then(|name| Dialect::from_name(name)).unwrap_or_default();
    let parts = parts.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
    add_program(dialect, &Bundle { program, parts })
}

fn add_program(dialect: Dialect, bundle: &Bundle<'_>) -> io::Result<()> {
    let dialect = if dialect.is_transcript() { Dialect::Transcript } else { dialect };
    add(&format!("parse_{dialect}"), bundle.program.as_bytes())?;
    add(&format!("run_{dialect}"), bundle.to_string().as_bytes())?;
    for pattern in bundle.program.split("~ /").skip(1).filter_map(|rest| rest.split('/').next()) {
        let letters: String = pattern.chars().filter(|c| c.is_alphanumeric()).collect();
        add("regex", format!("{pattern}\n{letters}\naab\nb¶é 1").as_bytes())?;
    }
    Ok(())
}

fn add_table(text: &[u8]) -> io::Result<()> {
    let default_options = [0];
    add("csv", &[&default_options, text].concat())
}

fn add(target: &str, seed: &[u8]) -> io::Result<()> {
    if seed.len() > MAX_SEED_BYTES {
        return Ok(());
    }
    let mut hasher = DefaultHasher::new();
    seed.hash(&mut hasher);
    let folder = Path::new("corpus").join(target);
    fs::create_dir_all(&folder)?;
    fs::write(folder.join(format!("seed-{:016x}", hasher.finish())), seed)
}
