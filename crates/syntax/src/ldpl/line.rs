//! What one line is, taken on its own.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{cut, opt, value};
use nom::error::ParseError;
use nom::multi::many_till;
use nom::sequence::{delimited, preceded};

use super::arithmetic::solvable;
use super::command::{command, first_words};
use super::condition::{condition_before, unfinished_condition};
use super::fault::{Fault, Parsed, quoted};
use super::refusal::refusal;
use super::words::{
    all_words, end, keywords, name, next_word, operand, operand_of, text_literal, token,
    whole_line, word,
};
use super::{
    Condition, Count, CreateStatement, LoopHead, Operand, Statement, StatementKind, Token, Version,
};
use crate::{Code, Diagnostic, Source, Span};

pub(super) enum Line {
    Header(Header),
    Include(Token),
    If(Span, Option<Condition>),
    ElseIf(Span, Option<Condition>),
    Else,
    EndIf,
    Loop(Span, Option<LoopHead>),
    Repeat,
    Sub(Token),
    EndSub,
    Simple(StatementKind),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Header {
    Data,
    Parameters,
    LocalData,
    Procedure(Version),
}

/// The first words of the lines that are not commands, for "did you mean".
const FIRST_WORDS: &str = "IF ELSE END WHILE FOR FOREVER REPEAT BREAK CONTINUE RETURN EXIT GOTO \
                           LABEL CALL SUB SUB-PROCEDURE CREATE INCLUDE DATA: PROCEDURE: PARAMETERS:";

impl Statement {
    /// The words of the first line as operands, to match against created statements.
    ///
    /// It is empty if some word is not an operand.
    pub fn words(&self, source: &Source) -> Vec<Operand> {
        let words = all_words(self.code(source)).map(|word| operand_of(source, word).ok());
        words.collect::<Option<_>>().unwrap_or_default()
    }

    /// Why a [`StatementKind::Phrase`] is no built-in statement.
    pub fn mismatch(&self, source: &Source) -> Option<Diagnostic> {
        let code = self.code(source);
        line(source, code, true).err().map(|error| with_suggestion(source, code, error))
    }

    fn code<'a>(&self, source: &'a Source) -> &'a str {
        source.text().get(self.span.range()).unwrap_or_default()
    }
}

/// Parses any line but a declaration. With `allow_quote` off, `QUOTE` is a variable.
pub(super) fn line(source: &Source, code: &str, allow_quote: bool) -> Result<Line, Diagnostic> {
    if let Some(error) = refusal(code) {
        return Err(error.at(source.span_of(code)));
    }
    let (rest, first) = word(code).unwrap_or((code, code));
    let bare = |line| Ok((rest, line));
    let named = |make: fn(Token) -> Line| name(source, rest).map(|(rest, name)| (rest, make(name)));
    let parsed = match first.to_ascii_uppercase().as_str() {
        "DATA:" | "PARAMETERS:" | "LOCAL" | "PROCEDURE:" | "PROCEDURE" | "--" => {
            header.map(Line::Header).parse(code)
        }
        "INCLUDE" => text_literal(source, rest).map(|(rest, path)| (rest, Line::Include(path))),
        "IF" | "ELSE" => branch(source, code),
        "ELSEIF" | "ELSE-IF" | "ELSIF" | "ELIF" => two_words(code, "ELSE IF"),
        "ENDIF" => two_words(code, "END IF"),
        "END" => block_end(rest),
        "END-IF" => bare(Line::EndIf),
        "WHILE" | "FOR" | "FOREVER" => loop_head(source, code)
            .map(|(rest, head)| (rest, Line::Loop(source.span_of(first), Some(head)))),
        "REPEAT" => bare(Line::Repeat),
        "SUB" | "SUB-PROCEDURE" => named(Line::Sub),
        "BREAK" => bare(Line::Simple(StatementKind::Break)),
        "CONTINUE" => bare(Line::Simple(StatementKind::Continue)),
        "RETURN" => bare(Line::Simple(StatementKind::Return)),
        "EXIT" => bare(Line::Simple(StatementKind::Exit)),
        "LABEL" => named(|name| Line::Simple(StatementKind::Label(name))),
        "GOTO" => named(|name| Line::Simple(StatementKind::Goto(name))),
        "CALL" => call(source, rest).map(|(rest, kind)| (rest, Line::Simple(kind))),
        "CREATE" => create(source, rest).map(|(rest, kind)| (rest, Line::Simple(kind))),
        _ => other(source, code, allow_quote).map(|(rest, kind)| (rest, Line::Simple(kind))),
    };
    whole_line(source, code, parsed)
}

/// Suggests a first word, if that is what `error` is about.
///
/// This is slow, so it is left until a line is known not to be a created statement.
pub(super) fn with_suggestion(source: &Source, code: &str, error: Diagnostic) -> Diagnostic {
    let first = next_word(code);
    if error.help().is_some() || error.span() != Some(source.span_of(first)) {
        return error;
    }
    error.suggesting(first, first_words().chain(FIRST_WORDS.split(' ')))
}

/// What a bad line was probably meant to be, if it shapes the blocks or sections around it.
pub(super) fn stand_in(source: &Source, code: &str) -> Option<Line> {
    let mut words = all_words(code);
    let (first, second) = (words.next()?, words.next().unwrap_or_default());
    let keyword = source.span_of(first);
    let test_after = |words| unfinished_condition(source, keywords(words)(code).ok()?.0);
    Some(match (first.to_ascii_uppercase().as_str(), second.to_ascii_uppercase().as_str()) {
        ("IF", _) => Line::If(keyword, test_after("IF")),
        ("ELSE", "IF") | ("ELSEIF" | "ELSE-IF" | "ELSIF" | "ELIF", _) => {
            Line::ElseIf(keyword, test_after("ELSE IF"))
        }
        ("ELSE", _) => Line::Else,
        ("END", "IF") | ("ENDIF", "") => Line::EndIf,
        ("WHILE" | "FOR" | "FOREVER", _) => {
            Line::Loop(keyword, test_after("WHILE").map(LoopHead::While))
        }
        ("END", "WHILE" | "FOR") => Line::Repeat,
        ("SUB" | "SUB-PROCEDURE", _) => Line::Sub(token(source, second)),
        ("EXTERNAL", "SUB" | "SUB-PROCEDURE") => Line::Sub(token(source, words.next()?)),
        ("END", "SUB" | "SUB-PROCEDURE") => Line::EndSub,
        ("DATA", "") => Line::Header(Header::Data),
        ("PARAMETERS", "") => Line::Header(Header::Parameters),
        ("LOCAL", "DATA") => Line::Header(Header::LocalData),
        _ => return None,
    })
}

fn header(input: &str) -> Parsed<'_, Header> {
    let between_dashes = alt((
        value(Header::Data, keywords("DATA")),
        value(Header::Parameters, keywords("PARAMETERS")),
        value(Header::LocalData, keywords("LOCAL DATA")),
        value(Header::Procedure(Version::V5), keywords("PROCEDURE")),
    ));
    alt((
        value(Header::Data, keywords("DATA:")),
        value(Header::Parameters, keywords("PARAMETERS:")),
        value(Header::LocalData, keywords("LOCAL DATA:")),
        value(Header::Procedure(Version::V4), keywords("PROCEDURE:")),
        value(Header::Procedure(Version::V5), keywords("PROCEDURE")),
        delimited(keywords("--"), between_dashes, keywords("--")),
    ))
    .parse(input)
}

fn branch<'a>(source: &Source, input: &'a str) -> Parsed<'a, Line> {
    let tested = |words| {
        let keyword = keywords(words).map(|keyword| source.span_of(keyword));
        (keyword, |input| condition_before(source, input, "THEN"))
    };
    alt((
        tested("IF").map(|(keyword, condition)| Line::If(keyword, Some(condition))),
        tested("ELSE IF").map(|(keyword, condition)| Line::ElseIf(keyword, Some(condition))),
        (keywords("ELSE"), end).map(|_| Line::Else),
    ))
    .parse(input)
}

fn two_words<'a>(code: &'a str, words: &str) -> Parsed<'a, Line> {
    let message = format!("no statement starts with {}", quoted(next_word(code)));
    Fault::syntax(code, message, &format!("write `{words}`")).fail()
}

/// What follows `END`.
fn block_end(input: &str) -> Parsed<'_, Line> {
    if alt((keywords("WHILE"), keywords("FOR"))).parse(input).is_ok() {
        return Fault::syntax(input, "a loop does not close with `END`", "write `REPEAT`").fail();
    }
    let sub = alt((keywords("SUB"), keywords("SUB-PROCEDURE")));
    alt((keywords("IF").map(|_| Line::EndIf), sub.map(|_| Line::EndSub))).parse(input)
}

fn loop_head<'a>(source: &Source, input: &'a str) -> Parsed<'a, LoopHead> {
    let after = |words| preceded(keywords(words), |input| operand(source, input));
    let step = || {
        alt((
            keywords("DO").map(|_| None),
            (after("STEP"), keywords("DO")).map(|(step, _)| Some(step)),
        ))
    };
    let tail = alt((
        step().map(|step| (false, step)),
        preceded(keywords("INCLUSIVE"), step()).map(|step| (true, step)),
    ));
    let count = (after("FOR"), after("FROM"), after("TO"), tail);
    alt((
        preceded(keywords("WHILE"), |input| condition_before(source, input, "DO"))
            .map(LoopHead::While),
        keywords("FOREVER DO").map(|_| LoopHead::Forever),
        (after("FOR EACH"), after("IN"), keywords("DO"))
            .map(|(variable, container, _)| LoopHead::Each(variable, container)),
        count.map(|(variable, start, end, (inclusive, step))| {
            LoopHead::Count(Box::new(Count { variable, start, end, inclusive, step }))
        }),
    ))
    .parse(input)
}

/// What follows `CALL`.
fn call<'a>(source: &Source, input: &'a str) -> Parsed<'a, StatementKind> {
    let operand = |input| operand(source, input);
    let arguments = preceded(keywords("WITH"), cut((operand, many_till(operand, end))))
        .map(|(first, (others, ()))| std::iter::once(first).chain(others).collect());
    let name = preceded(opt(keywords("SUB-PROCEDURE")), |input| name(source, input));
    (name, alt((arguments, end.map(|()| Box::default()))))
        .map(|(name, arguments)| StatementKind::Call(name, arguments))
        .parse(input)
}

/// What follows `CREATE`.
fn create<'a>(source: &Source, input: &'a str) -> Parsed<'a, StatementKind> {
    let (at_pattern, _) = keywords("STATEMENT")(input)?;
    let (rest, written) = text_literal(source, at_pattern)?;
    let (rest, name) = preceded(keywords("EXECUTING"), |input| name(source, input)).parse(rest)?;
    let pieces = written.text.split_ascii_whitespace();
    let pattern: Vec<Option<Box<str>>> =
        pieces.map(|piece| (piece != "$").then(|| piece.into())).collect();
    let mut words = pattern.iter().flatten().peekable();
    if words.peek().is_none() || !words.all(|word| word.bytes().all(|b| b.is_ascii_alphabetic())) {
        let help = "use at least one word of the letters A to Z, and a `$` for each parameter";
        return Fault::syntax(at_pattern, "this is not a pattern for a statement", help).fail();
    }
    Ok((rest, StatementKind::CreateStatement(Box::new(CreateStatement { pattern, name }))))
}

/// `SOLVE`, a command, or nothing known.
fn other<'a>(source: &Source, code: &'a str, allow_quote: bool) -> Parsed<'a, StatementKind> {
    let target = delimited(keywords("IN"), |input| operand(source, input), keywords("SOLVE"));
    let not_solve = match (target, cut(|input| solvable(source, input))).parse(code) {
        Ok((rest, (target, sum))) => {
            return Ok((rest, StatementKind::Solve(Box::new(target), Box::new(sum))));
        }
        Err(nom::Err::Error(fault)) => fault,
        Err(failure) => return Err(failure),
    };
    let Some(parsed) = command(source, code, allow_quote) else {
        let first = next_word(code);
        let error =
            Diagnostic::error(Code::SYNTAX, format!("no statement starts with {}", quoted(first)));
        return Fault::special(code, error).fail();
    };
    parsed
        .map(|(rest, command)| (rest, StatementKind::Command(Box::new(command))))
        .map_err(|error| error.map(|fault| not_solve.or(fault)))
}
