//! The parser. nom reads words and expressions; a [`Line`](line::Line) strings them into statements.

mod aggregate;
mod block;
mod control;
mod expression;
mod files;
mod line;
mod recovery;
mod services;
mod statement;
mod tables;
mod word;

use std::cell::{Cell, RefCell};

use nom::error::{ErrorKind, ParseError};

use super::{Expr, Statement};
use crate::limits::MAX_NESTING;
use crate::{Code, Diagnostic, Diagnostics, Source, Span, lookalike};

/// Fetches the script that an `include` statement names.
pub type Loader<'a> = dyn FnMut(&str) -> Result<Source, Diagnostic> + 'a;

/// A script, as far as it could be understood.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parsed {
    /// The statements. One with an error in it is left out.
    pub statements: Vec<Statement>,
    /// Every error, and a warning for each fault that was read past. The list is bounded by
    /// [`MAX_ERRORS`](crate::limits::MAX_ERRORS).
    pub diagnostics: Vec<Diagnostic>,
}

/// Parses a script and, through `loader`, whatever it includes. An error costs only its own line.
pub fn parse_script(source: &Source, loader: &mut Loader<'_>) -> Parsed {
    let shared = Shared::new(loader);
    let parser = Parser { source, shared: &shared };
    let statements = parser.file().unwrap_or_else(|too_large| {
        parser.report(too_large.at(source.span(0..0)));
        Vec::new()
    });
    Parsed { statements, diagnostics: shared.diagnostics.into_inner() }
}

/// Parses one expression, which may be spread over lines.
///
/// # Errors
/// Returns the first syntax error.
pub fn parse_expression(source: &Source) -> Result<Expr, Diagnostics> {
    let mut no_files =
        |_: &str| Err(Diagnostic::error(Code::FILE, "an expression includes nothing"));
    let shared = Shared { spans_lines: true, ..Shared::new(&mut no_files) };
    let parser = Parser { source, shared: &shared };
    let (rest, expr) = parser.finish(source.text(), parser.expression(source.text()))?;
    match parser.skip_space(rest) {
        "" => Ok(expr),
        rest => Err(parser.after_expression(rest, "the end").into()),
    }
}

/// What the parsers of a script and of its included files have in common.
struct Shared<'a> {
    loader: RefCell<&'a mut Loader<'a>>,
    /// The files being parsed, outermost first.
    open_files: RefCell<Vec<String>>,
    includes: Cell<usize>,
    /// The size of all the files so far, counting every repeat.
    bytes: Cell<usize>,
    words: Cell<usize>,
    diagnostics: RefCell<Vec<Diagnostic>>,
    /// Whether the rest of the text is passed over, after too many errors or at a limit.
    gave_up: Cell<bool>,
    depth: Cell<usize>,
    /// Whether a line end is white space, where it would end the statement.
    spans_lines: bool,
    /// Whether one `)` may still be missing at the end of this line.
    forgives_parenthesis: Cell<bool>,
}

impl<'a> Shared<'a> {
    fn new(loader: &'a mut Loader<'a>) -> Self {
        Self {
            loader: RefCell::new(loader),
            open_files: RefCell::default(),
            includes: Cell::new(0),
            bytes: Cell::new(0),
            words: Cell::new(0),
            diagnostics: RefCell::default(),
            gave_up: Cell::new(false),
            depth: Cell::new(0),
            spans_lines: false,
            forgives_parenthesis: Cell::new(false),
        }
    }
}

#[derive(Clone, Copy)]
struct Parser<'s, 'a> {
    source: &'s Source,
    shared: &'s Shared<'a>,
}

/// nom's error: nothing for "try another rule", or a diagnostic for a fault that no rule can mend.
struct Fault(Option<Diagnostic>);

impl<I> ParseError<I> for Fault {
    fn from_error_kind(_: I, _: ErrorKind) -> Self {
        Self(None)
    }

    fn append(_: I, _: ErrorKind, other: Self) -> Self {
        other
    }
}

impl From<Diagnostic> for nom::Err<Fault> {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::Failure(Fault(Some(diagnostic)))
    }
}

type Step<'s, T> = nom::IResult<&'s str, T, Fault>;

fn syntax_error(span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(Code::SYNTAX, message).at(span)
}

impl<'s> Parser<'s, '_> {
    /// The span from the start of `from` to the start of `rest`.
    fn span(self, from: &'s str, rest: &'s str) -> Span {
        self.source.span_of(&from[..from.len() - rest.len()])
    }

    fn report(self, diagnostic: Diagnostic) {
        if self.shared.gave_up.get() {
            return;
        }
        // After a limit, whatever follows would only run into it again.
        let (is_error, is_limit) = (diagnostic.is_error(), diagnostic.code() == Code::LIMIT);
        let had_room = diagnostic.add_to(&mut self.shared.diagnostics.borrow_mut());
        self.shared.gave_up.set(is_limit || is_error && !had_room);
    }

    /// Leaves nom's world.
    fn finish<T>(self, input: &'s str, step: Step<'s, T>) -> Result<(&'s str, T), Diagnostic> {
        step.map_err(|error| match error {
            nom::Err::Failure(Fault(Some(diagnostic))) => diagnostic,
            _ => self.expected(input, "a word"),
        })
    }

    /// The error for finding `input` where `what` should be.
    fn expected(self, input: &'s str, what: &str) -> Diagnostic {
        let token = &input[..input.find([' ', '\t', '\n']).unwrap_or(input.len())];
        let token = &token[..token.floor_char_boundary(40)];
        let first = &token[..token.ceil_char_boundary(1)];
        lookalike::find(self.source, first).unwrap_or_else(|| {
            let found = match token {
                "" if self.shared.spans_lines => "the end".to_owned(),
                "" => "the end of the line".to_owned(),
                _ => format!("`{token}`"),
            };
            syntax_error(self.source.span_of(token), format!("expected {what}, found {found}"))
        })
    }

    /// Runs `inner` one level deeper.
    fn nested<T, E: From<Diagnostic>>(
        self,
        opening: Span,
        inner: impl FnOnce() -> Result<T, E>,
    ) -> Result<T, E> {
        let depth = self.shared.depth.get();
        if depth == MAX_NESTING {
            return Err(too_deep(opening, MAX_NESTING).into());
        }
        self.shared.depth.set(depth + 1);
        let result = stacker::maybe_grow(128 << 10, 1 << 20, inner);
        self.shared.depth.set(depth);
        result
    }

    /// Skips spaces and a comment, but not the end of a statement.
    fn skip_space(self, input: &'s str) -> &'s str {
        if self.shared.spans_lines { skip_blank_lines(input) } else { skip_to_token(input) }
    }
}

fn too_deep(opening: Span, limit: usize) -> Diagnostic {
    Diagnostic::error(Code::LIMIT, format!("this is nested more than {limit} levels deep"))
        .at(opening)
        .with_help("split it up, with a variable or a column for an inner part")
}

fn is_name_character(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn skip_to_token(input: &str) -> &str {
    let input = input.trim_start_matches([' ', '\t']);
    if input.starts_with('#') { skip_line(input) } else { input }
}

/// Skips to the line end, and leaves that in place.
fn skip_line(input: &str) -> &str {
    &input[input.find('\n').unwrap_or(input.len())..]
}

fn skip_blank_lines(mut input: &str) -> &str {
    loop {
        input = skip_to_token(input);
        match input.strip_prefix('\n') {
            Some(next) => input = next,
            None => return input,
        }
    }
}
