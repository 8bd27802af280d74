//! Words: quotes, escapes and variables.

use nom::Parser as _;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_till, take_till1};
use nom::character::complete::{anychar, char, digit0, digit1, none_of, one_of};
use nom::combinator::{not, opt, recognize, value};
use nom::sequence::preceded;

use super::{Parser, Step, syntax_error};
use crate::lookalike;
use crate::transcript::{Name, Piece, Word};

/// Where an unquoted word stands, which decides what ends it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    /// In a statement: white space ends it.
    Statement,
    /// In a message for people, as `print` has: the same, but it may hold any dash.
    Prose,
    /// In an expression: so does an operator, a comma or a parenthesis.
    Expression,
    /// As the name given to a function such as `@FILE_EXISTS`: only the `)` does, or a comma
    /// with a space or a quote after it, which starts an argument too many.
    Argument,
    /// Between `[` and `]`.
    Brackets,
}

impl Place {
    fn ends_at(self, input: &str) -> bool {
        let Some(next) = input.chars().next() else { return true };
        match self {
            _ if next == '\n' => true,
            Self::Statement | Self::Prose => matches!(next, ' ' | '\t'),
            Self::Expression => {
                " \t(),!*/%+-<>=".contains(next)
                    || input.starts_with("&&")
                    || input.starts_with("||")
            }
            Self::Argument => {
                let input = input.trim_start_matches([' ', '\t']);
                let after_comma = input.strip_prefix(',').unwrap_or_default();
                input.starts_with(')') || after_comma.starts_with([' ', '\t', '"'])
            }
            Self::Brackets => input.trim_start_matches([' ', '\t']).starts_with(']'),
        }
    }

    /// Whether `text` can be taken at face value here, although it looks like a part of the grammar.
    fn tolerates(self, text: &str, starts_word: bool) -> bool {
        match text {
            // An apostrophe. Had it closed a quotation, the opening mark would have been refused.
            "’" => !starts_word,
            "–" | "—" => matches!(self, Self::Prose | Self::Brackets | Self::Argument),
            _ => false,
        }
    }

    /// An escape that holds here outside quotes, and the text that it stands for.
    fn escape(self, input: &str) -> Step<'_, &str> {
        let slash = if self == Self::Brackets { "/" } else { r"\/" };
        alt((
            quoted_escape,
            value("\t", tag(r"\t")),
            value(" ", tag(r"\ ")),
            value(slash, tag(r"\/")),
        ))
        .parse(input)
    }
}

fn quoted_escape(input: &str) -> Step<'_, &str> {
    preceded(char('\\'), alt((tag("\""), tag("\\")))).parse(input)
}

/// One character as it is, or a run of spaces, so that a long run is looked through only once.
fn literal_text(input: &str) -> Step<'_, &str> {
    alt((take_till1(|c| c != ' ' && c != '\t'), recognize(none_of("\n")))).parse(input)
}

/// A number such as `1e-7`, whose sign must not be taken for an operator.
fn signed_exponent(input: &str) -> Step<'_, &str> {
    let mantissa =
        alt((recognize((digit1, opt((char('.'), digit0)))), recognize((char('.'), digit1))));
    recognize((mantissa, one_of("eE"), one_of("+-"), digit1)).parse(input)
}

impl<'s> Parser<'s, '_> {
    /// Quoted and unquoted parts that touch. The word is empty if `input` starts with its end.
    pub(super) fn word(self, input: &'s str, place: Place) -> Step<'s, Word> {
        let mut word = Word::new(self.span(input, input));
        let mut rest = input;
        if place == Place::Expression
            && let Ok((after, number)) = signed_exponent(rest)
            && place.ends_at(after)
        {
            word.push_text(number);
            rest = after;
        }
        while !place.ends_at(rest) {
            rest = if rest.starts_with('"') {
                self.quoted(rest, "\"", &mut word)?.0
            } else if rest.starts_with("\\\"")
                && matches!(place, Place::Expression | Place::Argument)
            {
                // The vendor's own examples write `@CURDATE(\"%d-%b-%y\")`.
                self.quoted(rest, "\\\"", &mut word)?.0
            } else if rest.starts_with("${") {
                self.variable(rest, &mut word)?.0
            } else {
                let (after, text) = alt((|i| place.escape(i), literal_text)).parse(rest)?;
                if !place.tolerates(text, rest.len() == input.len())
                    && let Some(error) =
                        lookalike::find(self.source, &rest[..rest.len() - after.len()])
                {
                    return Err(error.into());
                }
                word.push_text(text);
                after
            };
        }
        word.span = self.span(input, rest);
        if word.bare() == Some(":EMPTY:") {
            word = Word { quoted: true, ..Word::new(word.span) };
        }
        Ok((rest, word))
    }

    fn quoted(self, input: &'s str, quote: &str, word: &mut Word) -> Step<'s, ()> {
        word.quoted = true;
        let mut rest = &input[quote.len()..];
        loop {
            if let Some(after) = rest.strip_prefix(quote) {
                return Ok((after, ()));
            }
            if rest.starts_with("${") {
                rest = self.variable(rest, word)?.0;
                continue;
            }
            let Ok((after, text)) = alt((quoted_escape, literal_text)).parse(rest) else {
                let open = &input[..input.len() - rest.len()];
                return Err(lookalike::find(self.source, open)
                    .unwrap_or_else(|| {
                        syntax_error(self.source.span_of(open), "this string is never closed")
                            .with_help(
                                r#"end it with `"`; a backslash before that is written `\\`"#,
                            )
                    })
                    .into());
            };
            word.push_text(text);
            rest = after;
        }
    }

    /// `${name}` or `${/regex/}`.
    fn variable(self, input: &'s str, word: &mut Word) -> Step<'s, ()> {
        let name = |text: &str, rest| Name { text: text.to_owned(), span: self.span(input, rest) };
        if let Some(pattern) = input.strip_prefix("${/") {
            let ends =
                |&at: &usize| pattern[at..].starts_with("/}") || pattern[at..].starts_with('\n');
            let end = pattern.char_indices().map(|(at, _)| at).find(ends).unwrap_or(pattern.len());
            let Some(rest) = pattern[end..].strip_prefix("/}") else {
                let span = self.span(input, &pattern[end..]);
                return Err(syntax_error(span, "this `${/` has no `/}`").into());
            };
            word.push(Piece::ColumnMatch(name(&pattern[..end], rest)));
            return Ok((rest, ()));
        }
        let (rest, text) = take_till(|c| "{}\"() \t\n".contains(c))(&input[2..])?;
        match rest.strip_prefix('}') {
            Some(rest) if !text.is_empty() => {
                word.push(Piece::Variable(name(text, rest)));
                Ok((rest, ()))
            }
            _ => Err(syntax_error(self.span(input, rest), "this variable is not complete")
                .with_help("a variable is written `${name}`")
                .into()),
        }
    }

    /// `/pattern/`. Its escapes are left for the regex engine.
    pub(super) fn regex(self, input: &'s str) -> Step<'s, Word> {
        let (mut rest, _) = char('/')(input)?;
        let mut pattern = Word::new(self.span(input, input));
        let mut in_class = false;
        loop {
            if rest.starts_with("${") {
                rest = self.variable(rest, &mut pattern)?.0;
                continue;
            }
            let escape = recognize((char('\\'), not(tag("${")), none_of("\n")));
            let posix_class =
                recognize((tag("[:"), take_till(|c: char| !c.is_alphabetic()), tag(":]")));
            let step: Step<'s, &str> = alt((escape, posix_class, recognize(anychar))).parse(rest);
            let Some((after, text)) = step.ok().filter(|(_, text)| *text != "\n") else {
                let help = if in_class { "close the `[` with `]`" } else { "end it with `/`" };
                let span = self.span(input, rest);
                return Err(syntax_error(span, "this regex is never closed")
                    .with_help(help)
                    .into());
            };
            rest = after;
            match text {
                "/" if !in_class => break,
                "[" => in_class = true,
                "]" => in_class = false,
                _ => {}
            }
            pattern.push_text(text);
        }
        pattern.span = self.span(input, rest);
        let (_, flags) = take_till(|c: char| !c.is_alphanumeric())(rest)?;
        if !flags.is_empty() {
            return Err(syntax_error(self.source.span_of(flags), "a regex takes no flags")
                .with_help(
                    r"write `[Aa]` to match either case, and `\/` for a slash in the pattern",
                )
                .into());
        }
        Ok((rest, pattern))
    }
}
