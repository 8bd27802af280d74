use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::Script;
use crate::transcript::facts::Access;

pub(super) static RULE: Rule = Rule {
    name: "pattern-as-path",
    severity: Severity::Warning,
    summary: "A regex or a glob stands where one file's name is needed.",
    reason: "`@FILE_EXISTS` and `@FILE_EMPTY` take the name as it is written, and so does \
        `import` without `pattern`. No such file is ever found.",
    advice: "import it with `pattern on`, and then test `@DSET_EXISTS`",
    check: Check::Transcript(check),
};

/// A backslash alone is no sign, since it also separates folders.
const SIGNS: &[&str] = &["*", "[0-9]", "[^", "]+", "]{", r"\d{", r"\d+", r"\.csv"];

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    for file in
        script.facts.files.iter().filter(|it| matches!(it.access, Access::Test | Access::Read))
    {
        let is_in_path =
            |sign: &&&str| file.paths.iter().any(|path| path.spelling().contains(**sign));
        if let Some(sign) = SIGNS.iter().find(is_in_path) {
            let message =
                format!("this is a plain file name, in which `{sign}` means nothing special");
            findings.add(RULE.at(file.span, message));
        }
    }
}
