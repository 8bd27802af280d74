use foldhash::HashSet;
use ifwhere_syntax::Severity;

use super::{Check, Rule};
use crate::findings::Findings;
use crate::transcript::Script;
use crate::transcript::facts::{Access, FileUse};

pub(super) static RULE: Rule = Rule {
    name: "mismatched-guard",
    severity: Severity::Warning,
    summary: "`@FILE_EXISTS` tests one file, and the import that it guards reads another.",
    reason: "The import is skipped although its file is there, or fails because it is not.",
    advice: "test the file that is imported; a variable for the path keeps the two alike",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    let files = &script.facts.files;
    let paths =
        |file: &FileUse| file.normal_paths().map(|path| path.to_lowercase()).collect::<Vec<_>>();
    let all = |wanted: &[Access]| -> HashSet<_> {
        files.iter().filter(|file| wanted.contains(&file.access)).flat_map(paths).collect()
    };
    let (tested, read) = (all(&[Access::Test]), all(&[Access::Read, Access::ReadMatching]));
    // One file may be tested on behalf of all those that a pattern matches.
    let patterns = files.iter().filter(|file| file.access == Access::ReadMatching);
    let mut settled: HashSet<_> = patterns.filter_map(|it| Some(files[it.guard?].span)).collect();
    for import in files.iter().filter(|file| file.access == Access::Read) {
        let Some(guard) = import.guard.map(|index| &files[index]) else { continue };
        let (guarded, imported) = (paths(guard), paths(import));
        // A file of another type is likely to be a marker, such as `done.flag`.
        let extension = |paths: &[String]| Some(paths.first()?.rsplit_once('.')?.1.to_owned());
        if !guarded.iter().any(|path| read.contains(path))
            && !imported.iter().any(|path| tested.contains(path))
            && extension(&guarded) == extension(&imported)
            && settled.insert(guard.span)
        {
            let finding = RULE.at(guard.span, "this file is tested, but never imported");
            findings.add(finding.with_related(import.span, "this one is imported instead"));
        }
    }
}
