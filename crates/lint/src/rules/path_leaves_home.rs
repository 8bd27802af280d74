use ifwhere_runtime::host::HomePath;
use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::Script;
use crate::transcript::facts::Access;
use crate::transcript::text::Text;

pub(super) static RULE: Rule = Rule {
    name: "path-leaves-home",
    severity: Severity::Warning,
    summary: "A path is absolute, or climbs out of the home directory.",
    reason: "Files outside the home directory cannot be read or written, and to `@FILE_EXISTS` \
        they are missing. An absolute path works only while it starts with the home directory.",
    advice: "write the path relative to the home directory",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for file in &script.facts.files {
        let base = if file.access == Access::Export { "exported" } else { "" };
        let leaves = |path: &Text| {
            // The end of a pattern is a regex, in which a backslash need not part two names.
            let path = path.to_string();
            let path = match file.access {
                Access::ReadMatching => path.rfind('/').map_or("", |at| &path[..=at]),
                _ => &path,
            };
            // A variable may stand for any number of folders.
            let known = path.split("${").next().unwrap_or_default();
            HomePath::new(base).and_then(|base| base.join(known)).is_err()
        };
        if file.paths.iter().any(leaves) {
            findings.add(RULE.at(file.span, "this path does not stay in the home directory"));
        }
    }
}
