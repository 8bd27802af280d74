use ifwhere_syntax::transcript::Parsed;
use ifwhere_syntax::{Diagnostic, Severity, Source};

use super::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    name: "not-a-script",
    severity: Severity::Error,
    summary: "A file with a script's extension holds CSV data.",
    reason: "Every line of it would be a syntax error, so it is reported once.",
    advice: "give the file the extension `.csv`, and read it with `import`",
    check: Check::Elsewhere,
};

/// The one finding that stands for all of a file's errors, if the file is data.
pub(crate) fn check(source: &Source, parsed: &Parsed) -> Option<Diagnostic> {
    let lines = source.text().lines().map(str::trim);
    let lines: Vec<_> =
        lines.filter(|it| !it.is_empty() && !it.starts_with('#')).take(20).collect();
    let is_record = |line: &&str| line.contains(',') && !line.contains(['{', '=', '@']);
    let records = lines.iter().copied().filter(is_record).count();
    (parsed.statements.is_empty() && records > 1 && records * 4 > lines.len() * 3)
        .then(|| RULE.at(source.span_of(lines[0]), "this looks like CSV data, not a script"))
}
