//! Cuts source text into tokens, and tells which era it is from.

mod literal;
mod token;

use nom::branch::alt;
use nom::bytes::complete::{tag, take_till, take_until, take_while, take_while1};
use nom::character::complete::{char, digit1, one_of, satisfy};
use nom::combinator::{cond, not, opt, recognize};
use nom::multi::many0_count;
use nom::sequence::terminated;
use nom::{IResult, Offset, Parser};
pub(super) use token::{Gap, Kind, Literal, Piece, Token};

use super::{Era, Operator, syntax_error, unsupported};
use crate::limits::MAX_TOKENS;
use crate::{Code, Diagnostic, Source, lookalike};

type Lexed<'a, T> = IResult<&'a str, T, ()>;

/// The era of a source, and its tokens.
pub(super) fn tokens(source: &Source) -> (Era, Vec<Token<'_>>) {
    let read = |era| Lexer { source, era, depth: 0 }.run(source.text(), None).1;
    // Today's rules come first: under the old ones, `"{{f(".txt")}}"` would seem to hold a `.name`.
    let tokens = read(Era::Current);
    if is_current(&tokens) {
        return (Era::Current, tokens);
    }
    drop(tokens);
    (Era::Old, read(Era::Old))
}

/// Whether something is spelled today's way and nothing the old way.
fn is_current(tokens: &[Token<'_>]) -> bool {
    let is_old = |token: &Token<'_>| match token.kind {
        Kind::Name => !token.is_bare_name(),
        Kind::Literal(_) | Kind::Invalid(_) => token.text.starts_with('$'),
        _ => false,
    };
    let is_new = |at: usize| {
        let symbol = |ahead: usize| tokens.get(at + ahead).map_or("", Token::symbol);
        let is_bare = |ahead: usize| tokens.get(at + ahead).is_some_and(Token::is_bare_name);
        match (&tokens[at].kind, symbol(0)) {
            (Kind::Literal(_) | Kind::Invalid(_), _) => tokens[at].text.contains("{{"),
            (Kind::Name, _) => symbol(1) == "=",
            (_, "val" | "var" | "for") => {
                is_bare(1) || matches!(symbol(1), "(" | "_") && is_bare(2)
            }
            (_, "catch") => symbol(1) == "[" && is_bare(2),
            (_, "{") => symbol(1) == ":",
            (_, word) => word == "fn",
        }
    };
    !tokens.iter().any(is_old) && (0..tokens.len()).any(is_new)
}

#[derive(Clone, Copy)]
struct Lexer<'a> {
    source: &'a Source,
    era: Era,
    /// How many interpolations are open.
    depth: usize,
}

impl<'a> Lexer<'a> {
    /// Reads to the end of the text, or to the `closer` of an interpolation, which must be on this
    /// line. Returns what follows the closer, if it was found.
    fn run(self, mut rest: &'a str, closer: Option<&str>) -> (Option<&'a str>, Vec<Token<'a>>) {
        let mut tokens: Vec<Token<'a>> = Vec::new();
        let mut open_braces = 0_usize;
        let mut gap = Gap::Space;
        loop {
            let start = blanks(rest).map_or(rest, |(start, _)| start);
            if start.len() < rest.len() && gap == Gap::None {
                gap = Gap::Space;
            }
            let closed = closer.filter(|_| open_braces == 0).and_then(|it| start.strip_prefix(it));
            if closed.is_some() || start.is_empty() || closer.is_some() && start.starts_with('\n') {
                let text = match closer {
                    Some(_) => &start[..closed.map_or(0, |after| start.offset(after))],
                    None => self.end_of_last_line(),
                };
                tokens.push(Token { kind: Kind::End, text, gap });
                return (closed, tokens);
            }
            if start.starts_with('\n') && tokens.last().is_none_or(Token::continues_line) {
                (rest, gap) = (&start[1..], Gap::Line);
                continue;
            }
            let (after, kind) = if tokens.len() < MAX_TOKENS {
                self.token(start, tokens.last(), gap)
            } else {
                let message = format!("the script has more than {MAX_TOKENS} tokens");
                let problem = Diagnostic::error(Code::LIMIT, message);
                (&start[start.len()..], Kind::Invalid(problem.at(self.source.span_of(&start[..0]))))
            };
            let token = Token { kind, text: &start[..start.offset(after)], gap };
            match token.symbol() {
                "{" => open_braces += 1,
                "}" => open_braces = open_braces.saturating_sub(1),
                _ => {}
            }
            tokens.push(token);
            (rest, gap) = (after, Gap::None);
        }
    }

    /// Where an error about the end of the script points: blank lines are no place to look.
    fn end_of_last_line(self) -> &'a str {
        let text = self.source.text().trim_ascii_end();
        &text[text.len()..]
    }

    fn token(self, text: &'a str, previous: Option<&Token<'a>>, gap: Gap) -> (&'a str, Kind<'a>) {
        let follows_operand = || previous.is_some_and(Token::ends_operand);
        if let Some(found) = self.literal(text) {
            return found;
        }
        if let Ok((rest, word)) = name(text) {
            return match Operator::spelled(word) {
                Some(found) => operator(rest, found),
                None if word == "x" && self.era == Era::Old && follows_operand() => {
                    operator(rest, Operator::Multiply)
                }
                None if word == "not" => (rest.strip_prefix('?').unwrap_or(rest), Kind::Symbol),
                None if self.is_keyword(word, rest) => (rest, Kind::Symbol),
                None => (rest, Kind::Name),
            };
        }
        if let Ok((rest, _)) = number(text) {
            return after_number(rest);
        }
        // In `1...n` the third dot belongs to the name.
        if text.starts_with("...") && !(follows_operand() && name(&text[2..]).is_ok()) {
            return (&text[3..], Kind::Invalid(unsupported("`...` expansions")));
        }
        if let Some(rest) = text.strip_prefix("^/") {
            return (rest, Kind::Invalid(unsupported("roots")));
        }
        if let Some(rest) = text.strip_prefix("/*") {
            let problem = syntax_error("this comment is never closed").with_help("add `*/`");
            let problem = problem.at(self.source.span_of(&text[..2]));
            return (&rest[rest.len()..], Kind::Invalid(problem));
        }
        for length in [2, 1] {
            if let Some(found) = text.get(..length).and_then(Operator::spelled) {
                return operator(&text[length..], found);
            }
        }
        let mut characters = text.chars();
        match characters.next().unwrap_or_default() {
            '(' | ')' | '[' | ']' | '{' | '}' | ',' | ':' | ';' | '=' | '\n' => {
                (characters.as_str(), Kind::Symbol)
            }
            '\'' if gap == Gap::None && follows_operand() => {
                let problem = unsupported("`'key` indexes").with_help("write `[\"key\"]`");
                (characters.as_str(), Kind::Invalid(problem))
            }
            '\'' => self.code_point(text),
            other => {
                let named = lookalike::find(self.source, &text[..other.len_utf8()]);
                (characters.as_str(), Kind::Invalid(named.unwrap_or_else(|| stray(other))))
            }
        }
    }

    fn is_keyword(self, word: &str, rest: &str) -> bool {
        match word {
            "_" | "true" | "false" | "null" | "zls" | "val" | "var" | "fn" | "return" | "if"
            | "else" | "switch" | "case" | "default" | "fallthrough" | "for" | "while"
            | "break" | "next" | "catch" | "throw" | "mode" | "module" | "import" | "public" => {
                true
            }
            _ if self.era == Era::Current => false,
            // A short expression counts as old, and may still use a variable called `f` or `h`.
            "f" => rest.starts_with(['(', '{']) || implies_parameters(rest),
            "h" => rest.starts_with('{'),
            "given" | "self" => true,
            _ => false,
        }
    }
}

/// Whether `rest`, which follows `f`, is a body such as `.a + .b`.
fn implies_parameters(rest: &str) -> bool {
    let body = rest.trim_start_matches(' ');
    match name(body) {
        Ok((_, word)) => word != "x" && Operator::spelled(word).is_none(),
        Err(_) => body.starts_with(|next: char| next.is_ascii_digit() || "\"$([".contains(next)),
    }
}

fn blanks(text: &str) -> Lexed<'_, usize> {
    many0_count(alt((
        take_while1(|next| next == ' ' || next == '\t'),
        recognize((char('#'), take_till(|next| next == '\n'))),
        recognize((tag("/*"), take_until("*/"), tag("*/"))),
    )))
    .parse(text)
}

fn is_word_character(next: char) -> bool {
    next.is_ascii_alphanumeric() || next == '_'
}

fn name(text: &str) -> Lexed<'_, &str> {
    let first = satisfy(|next| next.is_ascii_alphabetic() || next == '_');
    recognize((opt(char('.')), first, take_while(is_word_character))).parse(text)
}

fn number(text: &str) -> Lexed<'_, &str> {
    let digits = || (digit1, many0_count((char('_'), digit1)));
    let exponent = (one_of("eE"), one_of("+-"), digit1);
    recognize((digits(), opt((char('.'), digits())), opt(exponent))).parse(text)
}

/// Refuses letters that touch a number.
fn after_number(rest: &str) -> (&str, Kind<'_>) {
    let after = rest.trim_start_matches(is_word_character);
    let continued = || unsupported("numbers that continue over lines");
    let problem = match &rest[..rest.offset(after)] {
        "" if rest.starts_with("._") => return (&rest[2..], Kind::Invalid(continued())),
        "" => return (rest, Kind::Number),
        "_" if after.trim_start().starts_with(['_', '#']) => continued(),
        "i" => unsupported("complex numbers"),
        tail if tail.starts_with('x') => unsupported("base literals such as `16xFF`"),
        tail if tail.starts_with(['e', 'E']) => {
            syntax_error("expected `+` or `-` after the `e`").with_help("write 1000 as `1e+3`")
        }
        _ => syntax_error("expected only digits in this number"),
    };
    (after, Kind::Invalid(problem))
}

/// Reads the `?` and the `=` that may follow an operator.
fn operator(text: &str, operator: Operator) -> (&str, Kind<'_>) {
    let marks: Lexed<'_, _> = (
        opt(cond(operator.can_propagate_null(), char('?'))),
        opt(cond(operator.can_assign(), terminated(char('='), not(char('='))))),
    )
        .parse(text);
    let (rest, (question, equals)) = marks.unwrap_or((text, (None, None)));
    let kind = if equals.flatten().is_some() { Kind::Compound } else { Kind::Infix };
    (rest, kind(operator, question.flatten().is_some()))
}

fn stray(character: char) -> Diagnostic {
    let problem = syntax_error(format!("unexpected character `{character}`"));
    match character {
        '!' => problem.with_help("write `not`"),
        '&' => problem.with_help("write `and`"),
        '|' => problem.with_help("write `or`"),
        '%' => problem.with_help("write `rem` or `mod`"),
        '?' => problem.with_help("to choose between two values, write `if(test: a; b)`"),
        _ => problem,
    }
}
