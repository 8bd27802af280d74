//! Files, blocks between braces, and the way past a line with an error in it.

use super::line::Line;
use super::{Parser, skip_blank_lines, skip_line, syntax_error};
use crate::limits::MAX_ERRORS;
use crate::transcript::Statement;
use crate::{Code, Diagnostic};

impl Parser<'_, '_> {
    pub(super) fn file(self) -> Vec<Statement> {
        self.shared.open_files.borrow_mut().push(self.source.name().to_owned());
        let mut line = Line { parser: self, rest: self.source.text() };
        let mut statements = line.items(&mut Line::statement);
        while line.ahead().starts_with('}') {
            let brace = self.source.span_of(&line.ahead()[..1]);
            self.report(syntax_error(brace, "this `}` closes no block").with_help("remove it"));
            line.rest = skip_line(line.rest);
            statements.extend(line.items(&mut Line::statement));
        }
        self.shared.open_files.borrow_mut().pop();
        statements
    }
}

/// Reads one line of a block, or `None` if it was faulty and that has been reported.
pub(super) type Item<'f, 's, 'a, T> =
    dyn FnMut(&mut Line<'s, 'a>) -> Result<Option<T>, Diagnostic> + 'f;

impl<'s, 'a> Line<'s, 'a> {
    /// `{`, here or on the next line, then one item a line, then `}`.
    pub(super) fn block<T>(
        &mut self,
        item: &mut Item<'_, 's, 'a, T>,
    ) -> Result<Vec<T>, Diagnostic> {
        let start = skip_blank_lines(self.rest);
        let Some(inside) = start.strip_prefix('{') else {
            return Err(self.expected("`{`"));
        };
        let opening = self.parser.span(start, inside);
        let parser = self.parser;
        let items = parser.nested(opening, || {
            self.rest = inside;
            Ok::<_, Diagnostic>(self.items(item))
        })?;
        if !self.eat_prefix("}") && !self.gave_up() {
            let help = "add a `}` on a line of its own";
            parser.report(syntax_error(opening, "this block is never closed").with_help(help));
        }
        Ok(items)
    }

    /// Reads items up to a `}` or the end of the file.
    fn items<T>(&mut self, item: &mut Item<'_, 's, 'a, T>) -> Vec<T> {
        let mut items = Vec::new();
        loop {
            if self.gave_up() {
                self.skip_file();
            }
            self.rest = skip_blank_lines(self.rest);
            if self.rest.is_empty() || self.rest.starts_with('}') {
                return items;
            }
            match item(self).and_then(|found| self.end().map(|()| found)) {
                Ok(found) => items.extend(found),
                Err(error) => self.abandon(error),
            }
        }
    }

    fn gave_up(&self) -> bool {
        self.parser.shared.errors.get() >= MAX_ERRORS
    }

    fn skip_file(&mut self) {
        self.rest = &self.rest[self.rest.len()..];
    }

    /// Reports `error` and moves on to the next statement, past any block that this line opens.
    pub(super) fn abandon(&mut self, error: Diagnostic) {
        if error.code() == Code::LIMIT {
            // Whatever follows would only run into the same limit.
            self.parser.shared.errors.set(MAX_ERRORS);
        }
        self.parser.report(error);
        let mut depth = usize::from(self.skip_head());
        if depth == 1 {
            self.rest = &skip_blank_lines(self.rest)[1..];
        }
        while depth > 0 && !self.rest.is_empty() {
            self.rest = skip_blank_lines(self.rest);
            depth -= usize::from(self.eat_prefix("}"));
            if self.skip_head() {
                self.rest = &skip_blank_lines(self.rest)[1..];
                depth += 1;
            }
        }
    }

    /// Skips the rest of a faulty line, short of a `{` that opens a block or a `}` that closes one
    /// opened before. Says whether a block comes next.
    pub(super) fn skip_head(&mut self) -> bool {
        let mut opened_here = 0;
        while !self.ahead().is_empty() && !self.ahead().starts_with('\n') {
            let (token, before) = (self.peek(), self.ahead());
            self.rest = &before[token.len()..];
            let is_last = self.ahead().is_empty() || self.ahead().starts_with('\n');
            if is_last && token.ends_with('{') {
                self.rest = &before[token.len() - 1..];
            } else if is_last && token == "}" && opened_here == 0 {
                self.rest = before;
            } else {
                opened_here += usize::from(token.ends_with('{'));
                continue;
            }
            break;
        }
        skip_blank_lines(self.rest).starts_with('{')
    }
}
