use foldhash::HashMap;
use ifwhere_syntax::{Severity, Span};

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::Script;
use crate::transcript::facts::Access;

pub(super) static RULE: Rule = Rule {
    name: "import-without-exported",
    severity: Severity::Warning,
    summary: "An import seems to want an exported file, but does not start with `exported/`.",
    reason: "`export` writes below `exported/`, while `import` starts from the home directory. \
        This is reported for a file that the script has exported, and for a nested folder \
        in a tree that it exports to.",
    advice: "start the path with `exported/`",
    check: Check::Transcript(check),
};

/// The folders that a home directory has of its own.
const HOME_FOLDERS: &[&str] = &["collected", "exported", "import", "report", "system"];

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    let [mut files, mut trees]: [HashMap<String, Span>; 2] = Default::default();
    for export in script.facts.files.iter().filter(|file| file.access == Access::Export) {
        for path in export.normal_paths() {
            let path = path.strip_prefix("exported/").unwrap_or(&path).to_lowercase();
            trees.extend(path.split_once('/').map(|(top, _)| (top.to_owned(), export.span)));
            files.entry(path).or_insert(export.span);
        }
    }
    for import in script
        .facts
        .files
        .iter()
        .filter(|it| matches!(it.access, Access::Read | Access::ReadMatching))
    {
        let export = import.normal_paths().find_map(|path| {
            let path = path.to_lowercase();
            let top = path
                .split('/')
                .next()
                .filter(|top| !HOME_FOLDERS.contains(top) && !top.contains('$'));
            let tree = top.filter(|_| path.matches('/').count() > 1).and_then(|top| trees.get(top));
            files.get(&path).filter(|export| **export < import.span).or(tree)
        });
        if let Some(export) = export {
            let finding = RULE.at(import.span, "this does not look in `exported/`");
            findings.add(finding.with_related(*export, "this goes below `exported/`"));
        }
    }
}
