//! Tokens as nom input, and the parsers that the rest are built from.

use std::cell::RefCell;
use std::collections::HashSet;

use nom::error::{ErrorKind, ParseError};
use nom::{IResult, Needed, Parser};

use crate::langur::lexer::{Kind, Token};
use crate::langur::{Era, syntax_error, too_deep, with_stack};
use crate::limits::{MAX_CHAIN, MAX_NESTING};
use crate::{Code, Diagnostic, Source, Span};

/// What all the parsers of one script share.
pub(super) struct Shared<'a> {
    pub(super) source: &'a Source,
    pub(super) era: Era,
    pub(super) errors: RefCell<Vec<Diagnostic>>,
    /// Variables that have taken the name of a retired built-in, such as `first`.
    pub(super) shadowed: RefCell<HashSet<String>>,
}

/// Where an expression stands, as far as that changes how it is read. Brackets reset it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Anywhere,
    /// Before the `{` of a loop.
    LoopHeader,
    /// The test of an `if` or a loop.
    Test,
    /// Before the `{` of a switch.
    Subject,
    /// Before the `:` of a case.
    Case,
}

/// A position among the tokens. It never moves past [`Kind::End`].
#[derive(Clone, Copy)]
pub(super) struct Tokens<'a> {
    pub(super) shared: &'a Shared<'a>,
    pub(super) rest: &'a [Token<'a>],
    /// The text of the token before these.
    previous: &'a str,
    pub(super) place: Place,
    depth: usize,
}

/// Why a parser stopped. Without a problem it merely did not match, and has read nothing.
pub(super) struct Stop<'a> {
    pub(super) at: Tokens<'a>,
    pub(super) problem: Option<Diagnostic>,
}

pub(super) type Parsed<'a, T> = IResult<Tokens<'a>, T, Stop<'a>>;

/// A nom parser of tokens.
pub(super) trait Rule<'a, T>: Parser<Tokens<'a>, Output = T, Error = Stop<'a>> {}

impl<'a, T, P: Parser<Tokens<'a>, Output = T, Error = Stop<'a>>> Rule<'a, T> for P {}

impl<'a> Tokens<'a> {
    pub(super) fn new(shared: &'a Shared<'a>, rest: &'a [Token<'a>]) -> Self {
        Self { shared, rest, previous: "", place: Place::Anywhere, depth: 0 }
    }

    /// The start of an interpolation's tokens.
    pub(super) fn inside(self, rest: &'a [Token<'a>]) -> Self {
        Self { rest, ..self }
    }

    pub(super) fn peek(self) -> &'a Token<'a> {
        &self.rest[0]
    }

    pub(super) fn symbol(self) -> &'a str {
        self.peek().symbol()
    }

    /// Whether the next token is `symbol`, with no space before it.
    pub(super) fn touches(self, symbol: &str) -> bool {
        self.symbol() == symbol && self.peek().touches()
    }

    pub(super) fn is_at_end(self) -> bool {
        self.rest.len() == 1
    }

    #[must_use]
    pub(super) fn advance(self) -> Self {
        nom::Input::take_from(&self, usize::from(!self.is_at_end()))
    }

    /// Where the next token is.
    pub(super) fn span(self) -> Span {
        self.shared.source.span_of(self.peek().text)
    }

    /// From the next token of `start` to the last one read.
    pub(super) fn since(self, start: Self) -> Span {
        start.span().to(self.shared.source.span_of(self.previous))
    }

    /// Gives up on the statement. The problem is at the next token, unless it has a place.
    pub(super) fn fail<T>(self, problem: Diagnostic) -> Parsed<'a, T> {
        Err(nom::Err::Failure(Stop { at: self, problem: Some(problem.at(self.span())) }))
    }

    /// Says that the next token is not `what`, unless the lexer has more to say about it.
    pub(super) fn expected(self, what: &str) -> Diagnostic {
        self.expected_with(what, None)
    }

    pub(super) fn expected_with(self, what: &str, help: Option<&str>) -> Diagnostic {
        let token = self.peek();
        let found = match &token.kind {
            Kind::Invalid(problem) => return problem.clone().at(self.span()),
            Kind::End if token.text.is_empty() => "the end of the script".to_owned(),
            Kind::Literal(literal) if literal.flags.is_some() => "a regex".to_owned(),
            Kind::Literal(_) => "a string".to_owned(),
            _ if token.text == "\n" => "the end of the line".to_owned(),
            _ => format!("`{}`", token.text),
        };
        // A mark over the line end itself would draw the next line too.
        let span = self.shared.source.span_of(token.text.trim_end_matches('\n'));
        let problem = syntax_error(format!("expected {what}, found {found}")).at(span);
        match help {
            Some(help) => problem.with_help(help),
            None => problem,
        }
    }

    /// Refuses to add to a chain of `length` things that has reached [`MAX_CHAIN`].
    pub(super) fn check_chain(self, length: usize, things: &str) -> Parsed<'a, ()> {
        if length < MAX_CHAIN {
            return Ok((self, ()));
        }
        let message = format!("there are more than {MAX_CHAIN} {things} in a row");
        self.fail(
            Diagnostic::error(Code::LIMIT, message).with_help("split this into several parts"),
        )
    }
}

/// Reads `text`, a keyword or a punctuation mark, if it is next.
pub(super) fn symbol<'a>(text: &'static str) -> impl Rule<'a, Span> {
    move |input: Tokens<'a>| {
        if input.symbol() == text {
            Ok((input.advance(), input.span()))
        } else {
            Err(nom::Err::Error(Stop { at: input, problem: None }))
        }
    }
}

/// Reads `text`, or fails with "expected `what`".
pub(super) fn expect<'a>(text: &'static str, what: &'static str) -> impl Rule<'a, Span> {
    move |input: Tokens<'a>| symbol(text).parse(input).or_else(|_| input.fail(input.expected(what)))
}

/// Runs `rule` on what stands in `place`.
pub(super) fn within<'a, T>(place: Place, mut rule: impl Rule<'a, T>) -> impl Rule<'a, T> {
    move |input: Tokens<'a>| {
        let (rest, found) = rule.parse(Tokens { place, ..input })?;
        Ok((Tokens { place: input.place, ..rest }, found))
    }
}

/// Runs `rule` one level deeper. Every cycle in the grammar passes through here.
pub(super) fn nested<'a, T>(mut rule: impl Rule<'a, T>) -> impl Rule<'a, T> {
    move |input: Tokens<'a>| {
        if input.depth >= MAX_NESTING {
            return input.fail(too_deep());
        }
        let (rest, found) = with_stack(|| rule.parse(Tokens { depth: input.depth + 1, ..input }))?;
        Ok((Tokens { depth: input.depth, ..rest }, found))
    }
}

impl<'a> ParseError<Tokens<'a>> for Stop<'a> {
    fn from_error_kind(at: Tokens<'a>, _: ErrorKind) -> Self {
        Self { at, problem: None }
    }

    fn append(_: Tokens<'a>, _: ErrorKind, other: Self) -> Self {
        other
    }
}

impl<'a> nom::Input for Tokens<'a> {
    type Item = &'a Token<'a>;
    type Iter = std::slice::Iter<'a, Token<'a>>;
    type IterIndices = std::iter::Enumerate<Self::Iter>;

    fn input_len(&self) -> usize {
        self.rest.len()
    }

    fn take(&self, count: usize) -> Self {
        Self { rest: &self.rest[..count], ..*self }
    }

    fn take_from(&self, count: usize) -> Self {
        let (read, rest) = self.rest.split_at(count);
        Self { rest, previous: read.last().map_or(self.previous, |token| token.text), ..*self }
    }

    fn take_split(&self, count: usize) -> (Self, Self) {
        (self.take_from(count), self.take(count))
    }

    fn position<P: Fn(Self::Item) -> bool>(&self, predicate: P) -> Option<usize> {
        self.rest.iter().position(predicate)
    }

    fn iter_elements(&self) -> Self::Iter {
        self.rest.iter()
    }

    fn iter_indices(&self) -> Self::IterIndices {
        self.rest.iter().enumerate()
    }

    fn slice_index(&self, count: usize) -> Result<usize, Needed> {
        if count <= self.rest.len() { Ok(count) } else { Err(Needed::new(count - self.rest.len())) }
    }
}
