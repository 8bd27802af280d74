//! Files, and blocks between braces.

use super::line::Line;
use super::{Parser, skip_blank_lines, syntax_error};
use crate::Diagnostic;
use crate::transcript::Statement;

impl Parser<'_, '_> {
    pub(super) fn file(self) -> Vec<Statement> {
        self.shared.open_files.borrow_mut().push(self.source.name().to_owned());
        let mut line = Line { parser: self, rest: self.source.text() };
        let mut statements = line.items(&mut Line::statement);
        while let brace = line.rest
            && line.eat_prefix("}")
        {
            let error = syntax_error(line.since(brace), "this `}` closes no block");
            line.abandon(error.with_help("remove it"));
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
        let (parser, start) = (self.parser, skip_blank_lines(self.rest));
        let inside = match start.strip_prefix('{') {
            Some(inside) => inside,
            None => self.forgotten_brace().map(|()| start)?,
        };
        let opening = parser.span(start, inside);
        let items = parser.nested(opening, || {
            self.rest = inside;
            Ok::<_, Diagnostic>(self.items(item))
        })?;
        if !self.eat_prefix("}") {
            let help = "add a `}` on a line of its own";
            parser.report(syntax_error(opening, "this block is never closed").with_help(help));
        }
        Ok(items)
    }

    /// Reads items up to a `}` or the end of the file.
    fn items<T>(&mut self, item: &mut Item<'_, 's, 'a, T>) -> Vec<T> {
        let mut items = Vec::new();
        loop {
            if self.parser.shared.gave_up.get() {
                self.rest = &self.rest[self.rest.len()..];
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
}
