//! Differences between two texts, by line.

use similar::DiffTag;

use super::edits;
use crate::verdict::Line;

/// How many lines that agree are shown around those that differ.
const CONTEXT: usize = 2;

/// Empty only if the texts are the same.
pub(super) fn diff(expected: &str, actual: &str) -> Vec<Line> {
    let lines = |text: &'_ str| text.split_inclusive('\n').map(str::to_owned).collect::<Vec<_>>();
    let show = |line: &str| match line.strip_suffix('\n') {
        Some(line) => mark_trailing_space(line),
        None => format!("{} (no line end)", mark_trailing_space(line)),
    };
    diff_with(&lines(expected), &lines(actual), show)
}

/// Empty only if the lists are the same.
pub(super) fn diff_lines(expected: &[String], actual: &[String]) -> Vec<Line> {
    diff_with(expected, actual, mark_trailing_space)
}

fn diff_with(expected: &[String], actual: &[String], show: impl Fn(&str) -> String) -> Vec<Line> {
    if expected == actual {
        return Vec::new();
    }
    let mut lines = Vec::new();
    for group in similar::group_diff_ops(edits(expected, actual), CONTEXT) {
        if let Some(start) = group.first().map(|op| op.old_range().start).filter(|at| *at > 0) {
            lines.push(Line::Remark(format!("(from line {})", start + 1)));
        }
        for (tag, old, new) in group.iter().map(similar::DiffOp::as_tag_tuple) {
            let old = expected[old].iter().map(|line| show(line));
            if tag == DiffTag::Equal {
                lines.extend(old.map(Line::Remark));
            } else {
                lines.extend(old.map(Line::Expected));
                lines.extend(actual[new].iter().map(|line| Line::Actual(show(line))));
            }
        }
    }
    lines
}

fn mark_trailing_space(line: &str) -> String {
    let text = line.trim_end_matches(' ');
    text.to_owned() + &"·".repeat(line.len() - text.len())
}
