//! The text that an error kept out of the tree. Whatever it mentions may have been made or used there.

use ifwhere_syntax::transcript::Statement;
use ifwhere_syntax::{Code, Diagnostic, Sources, Span};

pub(super) struct Unread<'t> {
    /// How many statements come before it.
    pub(super) position: usize,
    /// The error.
    pub(super) span: Span,
    /// The words of each line, up to its comment.
    pub(super) lines: Vec<Vec<&'t str>>,
}

impl<'t> Unread<'t> {
    pub(super) fn names(&self) -> impl Iterator<Item = &'t str> {
        self.lines.iter().flatten().copied()
    }

    pub(super) fn has_keyword(&self, keyword: &str) -> bool {
        self.names().any(|word| word.eq_ignore_ascii_case(keyword))
    }
}

/// Each gap between two statements that has an error in it, in order.
pub(super) fn find<'t>(
    statements: &[&Statement],
    diagnostics: &[Diagnostic],
    sources: &'t Sources,
) -> Vec<Unread<'t>> {
    // These are found in a tree that is complete.
    let harmless = [Code::UNKNOWN_FUNCTION, Code::ARGUMENT_COUNT, Code::INVALID_REGEX];
    let errors = diagnostics.iter().filter(|it| it.is_error() && !harmless.contains(&it.code()));
    let (mut found, mut last_gap) = (Vec::new(), None);
    for span in errors.filter_map(Diagnostic::span) {
        let Some(file) = sources.file(span) else { continue };
        let whole = file.span_of(file.text());
        let (mut gap, mut position) = (whole.range(), 0);
        for (index, statement) in statements.iter().enumerate() {
            let range = statement.span.range();
            if !whole.contains(statement.span) {
                continue;
            } else if range.start > span.range().start {
                (gap.end, position) = (range.start, index);
                break;
            }
            (gap.start, position) = (range.end, index + 1);
        }
        let gap = file.span(gap);
        if gap.contains(span) && last_gap.replace(gap) != Some(gap) {
            let lines = sources.text(gap).lines().map(words).filter(|words| !words.is_empty());
            found.push(Unread { position, span, lines: lines.collect() });
        }
    }
    found.sort_by_key(|unread| unread.position);
    found
}

fn words(line: &str) -> Vec<&str> {
    let code = line.split_whitespace().take_while(|word| !word.starts_with('#'));
    let is_separator = |c: char| !c.is_alphanumeric() && !matches!(c, '_' | '.');
    code.flat_map(|word| word.split(is_separator)).filter(|word| !word.is_empty()).collect()
}
