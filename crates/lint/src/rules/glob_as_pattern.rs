use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::Script;
use crate::transcript::facts::Access;

pub(super) static RULE: Rule = Rule {
    name: "glob-as-pattern",
    severity: Severity::Warning,
    summary: "An import with `pattern` on is given a shell glob.",
    reason: "The pattern is a regex, in which `*` repeats the character before it. It misses \
        the files, and no DSET is made.",
    advice: "write `.*` for any text, and `\\.` for a dot",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for file in script.facts.files.iter().filter(|file| file.access == Access::ReadMatching) {
        if file.paths.iter().any(|path| has_glob_star(path.spelling())) {
            findings.add(RULE.at(file.span, "`*` in a pattern repeats the character before it"));
        }
    }
}

/// Whether a `*` follows something other than a dot, a class, a group or an escape.
fn has_glob_star(pattern: &str) -> bool {
    pattern.match_indices('*').any(|(at, _)| {
        let mut before = pattern[..at].chars().rev();
        !matches!(before.next(), Some('.' | ']' | ')' | '\\' | '[')) && before.next() != Some('\\')
    })
}
