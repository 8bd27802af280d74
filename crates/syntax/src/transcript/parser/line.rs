//! A cursor over the words of a statement. No word is reserved: each is read by its position.

use super::word::Place;
use super::{Parser, is_name_character, skip_to_token};
use crate::transcript::{Expr, Keyword, Word};
use crate::{Diagnostic, Span};

#[derive(Clone, Copy)]
pub(super) struct Line<'s, 'a> {
    pub(super) parser: Parser<'s, 'a>,
    /// The source from just after the last token taken.
    pub(super) rest: &'s str,
}

impl<'s> Line<'s, '_> {
    /// The source from the next token on.
    pub(super) fn ahead(&self) -> &'s str {
        skip_to_token(self.rest)
    }

    /// The span from `start`, an earlier [`Line::ahead`], to the end of the last token taken.
    pub(super) fn since(&self, start: &'s str) -> Span {
        self.parser.span(start, self.rest)
    }

    /// Whether the statement is over: at the line's end, or at the `}` of a one-line block.
    pub(super) fn at_end(&self) -> bool {
        let after_brace = self.ahead().strip_prefix('}').map(|rest| Line { rest, ..*self });
        self.at_line_end() || self.peek_is("}") || after_brace.is_some_and(|next| next.at_else())
    }

    pub(super) fn at_line_end(&self) -> bool {
        self.ahead().chars().next().is_none_or(|next| next == '\n')
    }

    pub(super) fn at_else(&self) -> bool {
        self.peek_identifier().eq_ignore_ascii_case("else")
    }

    pub(super) fn expected(&self, what: &str) -> Diagnostic {
        self.parser.expected(self.ahead(), what)
    }

    pub(super) fn end(&self) -> Result<(), Diagnostic> {
        if self.at_end() {
            return Ok(());
        }
        let help = match self.peek_identifier().to_ascii_lowercase().as_str() {
            "else" => "only the last block of an `if` can be an `else`, and `where` has none",
            "elseif" | "elsif" | "elif" => "write `else if`",
            _ => {
                "put text that has spaces in it between quotes, and each statement on its own line"
            }
        };
        Err(self.expected("the end of the statement").or_help(help))
    }

    /// The next run of characters up to white space, as written.
    pub(super) fn peek(&self) -> &'s str {
        self.ahead().split([' ', '\t', '\n']).next().unwrap_or_default()
    }

    pub(super) fn peek_is(&self, keyword: &str) -> bool {
        self.peek().eq_ignore_ascii_case(keyword)
    }

    /// Takes the next word if it is `keyword`, in any letter case.
    pub(super) fn eat(&mut self, keyword: &str) -> bool {
        self.peek_is(keyword) && self.eat_prefix(keyword)
    }

    pub(super) fn eat_any(&mut self, keywords: &[&str]) -> bool {
        keywords.iter().any(|keyword| self.eat(keyword))
    }

    /// Takes `text` even if the next token touches it, as in `}else{`.
    pub(super) fn eat_prefix(&mut self, text: &str) -> bool {
        match self.ahead().split_at_checked(text.len()) {
            Some((start, rest)) if start.eq_ignore_ascii_case(text) => {
                self.rest = rest;
                true
            }
            _ => false,
        }
    }

    /// The run of letters, digits and underscores that comes next, which may be empty.
    fn peek_identifier(&self) -> &'s str {
        self.ahead().split(|c| !is_name_character(c)).next().unwrap_or_default()
    }

    /// Takes the next [identifier](Line::peek_identifier).
    pub(super) fn identifier(&mut self) -> &'s str {
        let identifier = self.peek_identifier();
        self.rest = &self.ahead()[identifier.len()..];
        identifier
    }

    /// Takes the next [identifier](Line::peek_identifier) if it is `keyword`, in any letter case.
    pub(super) fn eat_identifier(&mut self, keyword: &str) -> bool {
        self.peek_identifier().eq_ignore_ascii_case(keyword) && self.eat_prefix(keyword)
    }

    /// Takes one of `spellings`, of which the first is named in the error.
    pub(super) fn expect(&mut self, spellings: &[&str]) -> Result<(), Diagnostic> {
        if self.eat_any(spellings) {
            return Ok(());
        }
        Err(self.expected(&format!("`{}`", spellings[0])))
    }

    pub(super) fn word(&mut self, what: &str) -> Result<Word, Diagnostic> {
        self.word_in(Place::Statement, what)
    }

    pub(super) fn word_in(&mut self, place: Place, what: &str) -> Result<Word, Diagnostic> {
        if self.at_end() {
            return Err(self.expected(what));
        }
        let ahead = self.ahead();
        let (rest, word) = self.parser.finish(ahead, self.parser.word(ahead, place))?;
        self.rest = rest;
        Ok(word)
    }

    pub(super) fn optional_word(&mut self) -> Result<Option<Word>, Diagnostic> {
        (!self.at_end()).then(|| self.word("a word")).transpose()
    }

    /// The word after `keyword`, if that comes next.
    pub(super) fn word_after(
        &mut self,
        keyword: &str,
        what: &str,
    ) -> Result<Option<Word>, Diagnostic> {
        self.eat(keyword).then(|| self.word(what)).transpose()
    }

    /// One word or more, up to the end of the statement or to `stop`.
    pub(super) fn words(
        &mut self,
        what: &str,
        stop: Option<&str>,
    ) -> Result<Vec<Word>, Diagnostic> {
        let mut words = vec![self.word(what)?];
        while !self.at_end() && !stop.is_some_and(|stop| self.peek_is(stop)) {
            words.push(self.word(what)?);
        }
        Ok(words)
    }

    /// One of a closed set of words.
    pub(super) fn keyword<K: Keyword>(&mut self, what: &str) -> Result<K, Diagnostic> {
        let word = self.word(what)?;
        K::parse(&word.to_string(), what).map_err(|error| error.at(word.span))
    }

    pub(super) fn regex(&mut self) -> Result<Option<Word>, Diagnostic> {
        let ahead = self.ahead();
        if !ahead.starts_with('/') {
            return Ok(None);
        }
        let (rest, pattern) = self.parser.finish(ahead, self.parser.regex(ahead))?;
        self.rest = rest;
        Ok(Some(pattern))
    }

    pub(super) fn expression(&mut self) -> Result<Expr, Diagnostic> {
        let (rest, expr) = self.parser.finish(self.rest, self.parser.expression(self.rest))?;
        self.rest = rest;
        Ok(expr)
    }

    /// An expression that runs to the end of the statement.
    ///
    /// Published scripts leave out a last `)` here, so that is only a warning.
    pub(super) fn last_expression(&mut self) -> Result<Expr, Diagnostic> {
        let reported = self.parser.shared.diagnostics.borrow().len();
        self.parser.shared.forgives_parenthesis.set(true);
        let expr = self.expression();
        self.parser.shared.forgives_parenthesis.set(false);
        if expr.is_err() {
            // More than one `)` is missing, and the error says all that the warning would.
            self.parser.shared.diagnostics.borrow_mut().truncate(reported);
        }
        match expr {
            Ok(_) if !self.at_end() => {
                Err(self.parser.after_expression(self.ahead(), "the end of the line"))
            }
            _ => expr,
        }
    }

    /// The expression of an `if`, a `where` or a `filter`.
    pub(super) fn condition(&mut self) -> Result<Expr, Diagnostic> {
        if !self.ahead().starts_with('(') {
            return Err(self.expected("`(`").or_help("a condition stands in parentheses"));
        }
        self.expression()
    }
}
