//! The words of a line: keywords, names and operands.

use nom::bytes::complete::take_while;
use nom::combinator::{consumed, iterator};
use nom::sequence::preceded;
use nom::{Finish, Parser};

use super::fault::{Fault, Parsed, Wanted, quoted};
use super::literal::{escape, is_number, text_value};
use super::{Atom, Operand, Token};
use crate::limits::MAX_NESTING;
use crate::{Code, Diagnostic, Source, lookalike};

pub(super) const END: Wanted = Wanted::Thing("the end of the line");

pub(super) fn is_space(character: char) -> bool {
    character.is_ascii_whitespace() || character == '\u{b}'
}

/// A line without its comment and outer spaces, and the first fault in its characters.
pub(super) fn code_of<'a>(source: &Source, line: &'a str) -> (&'a str, Option<Diagnostic>) {
    let (mut end, mut fault, mut opened) = (line.len(), None, None);
    let mut characters = line.char_indices();
    while let Some((at, character)) = characters.next() {
        match (character, opened) {
            ('"', None) => opened = Some(at),
            ('"', Some(_)) => opened = None,
            ('#', None) => {
                end = at;
                break;
            }
            ('\\', Some(_)) => match characters.next() {
                Some((next, letter)) if escape(letter).is_none() && fault.is_none() => {
                    fault = Some(unknown_escape(source, &line[at..next + letter.len_utf8()]));
                }
                _ => {}
            },
            (_, None) if fault.is_none() => {
                fault = lookalike::find(source, &line[at..at + character.len_utf8()]);
            }
            _ => {}
        }
    }
    let unclosed = opened.map(|at| {
        Diagnostic::error(Code::SYNTAX, "this text is never closed")
            .with_help("end it with `\"` on the same line; `STORE QUOTE` holds several lines")
            .at(source.span_of(&line[at..]))
    });
    (line[..end].trim_matches(is_space), fault.or(unclosed))
}

fn unknown_escape(source: &Source, written: &str) -> Diagnostic {
    Diagnostic::error(Code::SYNTAX, format!("unknown escape `{written}`"))
        .with_help(r#"write `\\` for a backslash; the others are \" \a \b \t \n \v \f \r \e \0"#)
        .at(source.span_of(written))
}

/// Splits `input` before the first character outside quotes for which `stops` holds.
fn split_at(input: &str, stops: impl Fn(char) -> bool) -> (&str, &str) {
    let (mut in_text, mut escaped) = (false, false);
    let end = input.find(|character| {
        let stop = !in_text && stops(character);
        in_text ^= character == '"' && !escaped;
        escaped = in_text && !escaped && character == '\\';
        stop
    });
    input.split_at(end.unwrap_or(input.len()))
}

/// The first word of `input`; empty at the end of the line.
pub(super) fn next_word(input: &str) -> &str {
    word(input).map_or(input, |(_, word)| word)
}

/// Whatever lies between spaces; empty at the end of the line.
pub(super) fn word(input: &str) -> Parsed<'_, &str> {
    preceded(take_while(is_space), |input| {
        let (word, rest) = split_at(input, is_space);
        Ok((rest, word))
    })
    .parse(input)
}

/// A word of arithmetic, where a parenthesis is a word even with no space around it.
pub(super) fn arithmetic_word(input: &str) -> Parsed<'_, &str> {
    let input = input.trim_start_matches(is_space);
    let (word, rest) = if input.starts_with(['(', ')']) {
        input.split_at(1)
    } else {
        split_at(input, |character| is_space(character) || matches!(character, '(' | ')'))
    };
    Ok((rest, word))
}

/// Every word of a line.
pub(super) fn all_words(line: &str) -> impl Iterator<Item = &str> {
    iterator(line, word).take_while(|word| !word.is_empty())
}

/// These words, in any ASCII case. It gives them as they are written.
pub(super) fn keywords<'a>(wanted: &'static str) -> impl Fn(&'a str) -> Parsed<'a, &'a str> {
    move |input| {
        let each = |input| {
            let rest = wanted.split(' ').try_fold(input, |input, keyword| match word(input)? {
                (rest, found) if found.eq_ignore_ascii_case(keyword) => Ok(rest),
                _ => Err(nom::Err::Error(Fault::expected(input, [Wanted::Keyword(keyword)]))),
            })?;
            Ok((rest, ()))
        };
        preceded(take_while(is_space), consumed(each)).map(|(written, ())| written).parse(input)
    }
}

pub(super) fn end(input: &str) -> Parsed<'_, ()> {
    if next_word(input).is_empty() { Ok((input, ())) } else { Fault::expected(input, [END]).fail() }
}

/// What was parsed from `code`, provided that nothing is left over.
pub(super) fn whole_line<T>(
    source: &Source,
    code: &str,
    parsed: Parsed<'_, T>,
) -> Result<T, Diagnostic> {
    let whole = parsed.and_then(|(rest, found)| end(rest).map(|(rest, ())| (rest, found)));
    whole.finish().map(|(_, found)| found).map_err(|fault| fault.into_diagnostic(source, code))
}

pub(super) fn token(source: &Source, written: &str) -> Token {
    Token { text: written.into(), span: source.span_of(written) }
}

/// The name of a variable, a sub-procedure or a label.
pub(super) fn name<'a>(source: &Source, input: &'a str) -> Parsed<'a, Token> {
    let (rest, found) = word(input)?;
    match atom(source, found) {
        Some(Atom::Name(name)) => Ok((rest, name)),
        _ => Fault::expected(input, [Wanted::Thing("a name")]).fail(),
    }
}

pub(super) fn text_literal<'a>(source: &Source, input: &'a str) -> Parsed<'a, Token> {
    let (rest, found) = word(input)?;
    match atom(source, found) {
        Some(Atom::Text(text)) => Ok((rest, text)),
        _ => Fault::expected(input, [Wanted::Thing("a text in quotes")]).fail(),
    }
}

fn atom(source: &Source, written: &str) -> Option<Atom> {
    let text =
        |value: &str| Atom::Text(Token { text: value.into(), span: source.span_of(written) });
    if let Some(inner) = written.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        let is_one_literal = !inner.replace(r"\\", "").replace("\\\"", "").contains('"');
        return is_one_literal.then(|| text(&text_value(inner)));
    }
    if written.eq_ignore_ascii_case("LF") || written.eq_ignore_ascii_case("CRLF") {
        return Some(text("\n"));
    }
    if is_number(written) {
        return Some(Atom::Number(token(source, written)));
    }
    let is_name = !matches!(written, "" | "+" | "-" | "*" | "/" | "%")
        && !written.contains([':', '"', '(', ')', '\\']);
    is_name.then(|| Atom::Name(token(source, written)))
}

pub(super) fn operand<'a>(source: &Source, input: &'a str) -> Parsed<'a, Operand> {
    let (rest, written) = word(input)?;
    Ok((rest, operand_of(source, written).map_err(nom::Err::Error)?))
}

/// Reads one whole word as an operand.
pub(super) fn operand_of<'a>(source: &Source, written: &'a str) -> Result<Operand, Fault<'a>> {
    let malformed = || malformed_operand(written);
    let (head, mut rest) = split_at(written, |character| character == ':');
    let head = atom(source, head).ok_or_else(malformed)?;
    let mut indexes = Vec::new();
    while let Some(tail) = rest.strip_prefix(':') {
        if indexes.len() == MAX_NESTING {
            let message = format!("this has more than {MAX_NESTING} indexes");
            return Err(Fault::special(written, Diagnostic::error(Code::LIMIT, message)));
        }
        let (index, after) = split_at(tail, |character| character == ':');
        indexes.push(atom(source, index).ok_or_else(malformed)?);
        rest = after;
    }
    if !indexes.is_empty() && !matches!(head, Atom::Name(_)) {
        return Err(malformed());
    }
    Ok(Operand { head, indexes: indexes.into(), span: source.span_of(written) })
}

fn malformed_operand(written: &str) -> Fault<'_> {
    let help = match split_at(written, |character| matches!(character, '(' | ')' | ':')) {
        _ if written.len() <= 1 && written != ":" => None,
        (_, rest) if rest.starts_with(['(', ')']) => {
            Some("outside `SOLVE`, a parenthesis needs a space on each side")
        }
        (_, rest) if rest.starts_with(':') => Some("an element is `name:index`, with no spaces"),
        _ if written.contains('"') => Some("put a space between a text and its neighbours"),
        _ => None,
    };
    match help {
        Some(help) => Fault::syntax(
            written,
            format!("{} is not a value or a variable", quoted(written)),
            help,
        ),
        None => Fault::expected(written, [Wanted::Thing("a value or a variable")]),
    }
}
