//! The way past a line with an error in it, so that each fault is reported once.

use super::line::Line;
use super::{skip_blank_lines, skip_line};
use crate::Diagnostic;

impl<'s> Line<'s, '_> {
    /// Reports `error` and moves on to the next statement, past any block that this line opens
    /// and any `else` after that.
    pub(super) fn abandon(&mut self, error: Diagnostic) {
        self.parser.report(error);
        let (mut depth, mut had_block) = (0, false);
        loop {
            if self.skip_head() {
                self.rest = &skip_blank_lines(self.rest)[1..];
                (depth, had_block) = (depth + 1, true);
            }
            let mut next = Line { rest: skip_blank_lines(self.rest), ..*self };
            if depth > 0 && !next.rest.is_empty() {
                depth -= usize::from(next.eat_prefix("}"));
            } else if !had_block || !next.eat_identifier("else") {
                return;
            }
            *self = next;
        }
    }

    /// Skips the rest of a faulty line, short of a `{` that opens a block or a `}` that closes one
    /// opened before. Says whether a block comes next.
    pub(super) fn skip_head(&mut self) -> bool {
        let mut opened_here = 0;
        while !self.at_line_end() {
            let (token, before) = (self.peek(), self.ahead());
            let closes = self.at_end();
            self.rest = &before[token.len()..];
            let opens = token.ends_with('{') && !token.ends_with("${");
            if closes && opened_here == 0 && (token != "}" || self.at_end() || self.at_else()) {
                self.rest = before;
                break;
            }
            if opens && self.at_line_end() {
                self.rest = &before[token.len() - 1..];
                break;
            }
            opened_here -= usize::from(closes && opened_here > 0);
            opened_here += usize::from(opens);
        }
        skip_blank_lines(self.rest).starts_with('{')
    }

    /// [`Line::skip_head`] for a faulty condition, which may have been spread over lines.
    pub(super) fn skip_condition(&mut self) -> bool {
        let mut unclosed = 0;
        loop {
            let start = self.rest;
            if self.skip_head() {
                return true;
            }
            let skipped = &start[..start.len() - self.rest.len()];
            unclosed += skipped.matches('(').count();
            unclosed = unclosed.saturating_sub(skipped.matches(')').count());
            let next = skip_blank_lines(self.rest);
            let goes_on = skipped.ends_with(['&', '|']) || next.starts_with(['&', '|']);
            let starts_operand = next.starts_with(['(', ')', '[', '$', '@', '!', '"']);
            if next.is_empty() || !(goes_on || unclosed > 0 && starts_operand) {
                return false;
            }
            self.rest = next;
        }
    }

    /// Deals with a block that has no `{`. If the indentation shows its `}`, the fault is
    /// reported and the block can be read all the same.
    pub(super) fn forgotten_brace(&self) -> Result<(), Diagnostic> {
        let error = self.expected("`{`");
        if !self.at_line_end() || !self.closing_brace_follows() {
            return Err(error);
        }
        self.parser.report(error.with_help("add it at the end of this line"));
        Ok(())
    }

    /// Whether the next line that is indented no further than this one starts with a `}` below it.
    fn closing_brace_follows(&self) -> bool {
        let indent = |line: &str| line.len() - line.trim_start().len();
        let text = self.parser.source.text();
        let before = &text[..text.len() - self.rest.len()];
        let own = indent(before.rsplit('\n').next().unwrap_or_default());
        let mut later = skip_line(self.rest).lines().filter(|it| !skip_blank_lines(it).is_empty());
        later
            .find(|line| indent(line) <= own)
            .is_some_and(|line| indent(line) == own && line[own..].starts_with('}'))
    }
}
