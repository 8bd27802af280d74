//! Files, and blocks between braces.

use super::line::Line;
use super::{Parser, Shared, skip_blank_lines, syntax_error};
use crate::limits::{MAX_SOURCE_BYTES, MAX_TOKENS};
use crate::transcript::Statement;
use crate::{Code, Diagnostic};

impl Parser<'_, '_> {
    /// Fails only if the file is too large to start on. Other errors are reported.
    pub(super) fn file(self) -> Result<Vec<Statement>, Diagnostic> {
        self.count_size()?;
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
        Ok(statements)
    }

    /// Adds this file to the size of the script. A word takes some hundred bytes in the tree.
    fn count_size(self) -> Result<(), Diagnostic> {
        let (Shared { bytes, words, .. }, text) = (self.shared, self.source.text());
        let refuse = |excess: String| {
            Err(Diagnostic::error(Code::LIMIT, format!("the script, with its includes, {excess}"))
                .with_help("keep data in a file, and `import` it"))
        };
        bytes.update(|count| count.saturating_add(text.len()));
        if bytes.get() > MAX_SOURCE_BYTES {
            return refuse(format!("is larger than {} MiB", MAX_SOURCE_BYTES >> 20));
        }
        let pieces = text.as_bytes().split(|byte| b" \t\n,*/%+-<>=&|$".contains(byte));
        words.update(|count| count + pieces.filter(|piece| !piece.is_empty()).count());
        if words.get() > MAX_TOKENS {
            return refuse(format!("has more than {MAX_TOKENS} words"));
        }
        Ok(())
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
        if !start.starts_with('{') {
            self.forgotten_brace()?;
        }
        let inside = start.strip_prefix('{').unwrap_or(start);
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
