//! Strings, regexes and code points, with their escapes and interpolations.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_while_m_n};
use nom::character::complete::{alpha1, alphanumeric1, anychar, char, one_of};
use nom::combinator::{map_opt, opt, recognize, value, verify};
use nom::multi::many0_count;
use nom::sequence::preceded;
use nom::{Offset, Parser};

use super::{Kind, Lexed, Lexer, Literal, Piece, name};
use crate::Diagnostic;
use crate::langur::{Era, syntax_error, too_deep, unsupported, with_stack};
use crate::limits::MAX_NESTING;

/// How the inside of a literal is read.
#[derive(Clone, Copy)]
struct Quoting {
    closer: char,
    has_escapes: bool,
    /// Whether a `$` switches on the old interpolations.
    has_dollar: bool,
}

impl<'a> Lexer<'a> {
    /// Reads the string or regex that `text` starts with, if there is one.
    pub(super) fn literal(self, text: &'a str) -> Option<(&'a str, Kind<'a>)> {
        let modifiers = recognize(many0_count((char(':'), alphanumeric1)));
        let opening: Lexed<'_, _> =
            (opt(char('$')), opt((alpha1, modifiers)), one_of("\"/'([{< ")).parse(text);
        let (inside, (dollar, prefix, opener)) = opening.ok()?;
        let (word, modifiers) = prefix.unwrap_or_default();
        let quoting =
            Quoting { closer: opener, has_escapes: word != "RE", has_dollar: dollar.is_some() };
        let is_old = self.era == Era::Old;
        let is_block = modifiers.contains(":block");
        let features = match word {
            "" if opener == '"' => return Some(self.contents(text, inside, quoting, None)),
            _ if opener == ' ' && !is_block => return None,
            "re" | "RE" | "qs" | "QS" | "fw" | "FW" if is_block => "block quotes",
            "re" | "RE" => match flags(modifiers) {
                Ok(flags) if opener == '/' => {
                    return Some(self.contents(text, inside, quoting, Some(flags)));
                }
                Ok(_) => "regexes in brackets or quotes other than `/.../`",
                Err(features) => features,
            },
            "q" | "Q" | "w" | "W" if !is_old => return None,
            "qs" | "QS" | "q" | "Q" => "`qs`, `QS`, `q` and `Q` strings",
            "fw" | "FW" | "w" | "W" => "word lists",
            "dt" => "dates",
            "dr" => "durations",
            _ => return None,
        };
        let problem = unsupported(features).at(self.source.span_of(&text[..text.offset(inside)]));
        Some((skip_refused(inside, opener), Kind::Invalid(problem)))
    }

    /// Reads on from `rest`, just inside the literal that begins at `start`.
    fn contents(
        self,
        start: &'a str,
        mut rest: &'a str,
        quoting: Quoting,
        flags: Option<String>,
    ) -> (&'a str, Kind<'a>) {
        let mut pieces = Vec::new();
        let mut text = String::new();
        let mut first_problem = None;
        // What the rest of the line was meant to be is anyone's guess, so it is skipped.
        let abandon = |from: &'a str, problem: Diagnostic| {
            let (line, after) = from.split_at(from.find('\n').unwrap_or(from.len()));
            (after, Kind::Invalid(problem.at(self.source.span_of(line))))
        };
        loop {
            if let Some((code, closer)) = self.interpolation(rest, quoting) {
                if self.depth >= MAX_NESTING {
                    return abandon(rest, too_deep());
                }
                let inner = Lexer { depth: self.depth + 1, ..self };
                let (after, tokens) = with_stack(|| inner.run(code, Some(closer)));
                let Some(after) = after else {
                    let cause = tokens.into_iter().find_map(|token| match token.kind {
                        Kind::Invalid(problem) if problem.code() != crate::Code::SYNTAX => {
                            Some(problem.at(self.source.span_of(token.text)))
                        }
                        _ => None,
                    });
                    let unclosed = format!("expected `{closer}` to close this interpolation");
                    return abandon(rest, cause.unwrap_or_else(|| syntax_error(unclosed)));
                };
                pieces.extend((!text.is_empty()).then(|| Piece::Text(std::mem::take(&mut text))));
                pieces.push(Piece::Interpolation(tokens));
                rest = after;
                continue;
            }
            let Some(next) = rest.chars().next().filter(|&next| next != '\n') else {
                let closer = quoting.closer;
                let problem =
                    syntax_error(format!("expected `{closer}` before the end of the line"));
                return abandon(start, problem);
            };
            let here = rest;
            rest = &rest[next.len_utf8()..];
            if next == quoting.closer {
                break;
            } else if next != '\\' || !quoting.has_escapes {
                text.push(next);
            } else if let Ok((after, meant)) = escape(here, quoting.closer) {
                text.push(meant);
                rest = after;
            } else {
                first_problem.get_or_insert_with(|| self.unknown_escape(here, flags.is_some()));
            }
        }
        pieces.extend((!text.is_empty()).then_some(Piece::Text(text)));
        let literal = || Kind::Literal(Box::new(Literal { flags, pieces }));
        (rest, first_problem.map_or_else(literal, Kind::Invalid))
    }

    /// If an interpolation opens here: its code onwards, and what will close it.
    fn interpolation(self, text: &'a str, quoting: Quoting) -> Option<(&'a str, &'static str)> {
        if !quoting.has_dollar {
            return text.strip_prefix("{{").filter(|_| self.era != Era::Old).map(|it| (it, "}}"));
        }
        let code = text.strip_prefix('\\')?;
        match code.strip_prefix('{') {
            Some(code) => Some((code, "}")),
            None => (code.starts_with('.') && name(code).is_ok()).then_some((code, ";")),
        }
    }

    fn unknown_escape(self, text: &'a str, in_regex: bool) -> Diagnostic {
        let written = text[..text.ceil_char_boundary(2)].trim_end_matches('\n');
        let help = match written {
            "\\x" | "\\u" | "\\U" | "\\o" => {
                "give a code point as `\\xHH`, `\\uHHHH`, `\\UHHHHHHHH` or `\\oOOO`".to_owned()
            }
            _ if in_regex => format!("write `\\{written}`, or use `RE/.../`, which has no escapes"),
            "\\." => "to interpolate, put `$` before the string".to_owned(),
            _ => "write `\\\\` for a backslash".to_owned(),
        };
        syntax_error(format!("unknown escape `{written}`"))
            .at(self.source.span_of(written))
            .with_help(help)
    }

    /// Reads `'a'`.
    pub(super) fn code_point(self, text: &'a str) -> (&'a str, Kind<'a>) {
        let plain = verify(anychar, |next| !"\\'\n".contains(*next));
        let inside = alt((|text| escape(text, '\''), plain));
        match (char('\''), inside, char('\'')).parse(text) {
            Ok((rest, (_, found, _))) => (rest, Kind::CodePoint(found)),
            Err(_) => {
                let problem = syntax_error("expected one character between single quotes")
                    .with_help("a string is written in double quotes");
                (skip_refused(&text[1..], '\''), Kind::Invalid(problem))
            }
        }
    }
}

/// The letters of modifiers such as `:i:m`, or the feature that one of them asks for.
fn flags(modifiers: &str) -> Result<String, &'static str> {
    let check = |modifier| match modifier {
        "i" | "m" | "s" => Ok(modifier),
        "x" => Err("free-spacing regexes"),
        _ => Err("regex modifiers other than `i`, `m` and `s`"),
    };
    let mut letters = modifiers.split(':').skip(1).map(check).collect::<Result<Vec<_>, _>>()?;
    letters.sort_unstable();
    letters.dedup();
    Ok(letters.concat())
}

/// Skips a literal that is refused, so that its inside gives no further errors.
fn skip_refused(inside: &str, opener: char) -> &str {
    let closer = match opener {
        '(' => ')',
        '[' => ']',
        '{' => '}',
        '<' => '>',
        // A block quote ends at the line that repeats its marker.
        ' ' => {
            let mut lines = inside.split('\n');
            let marker = lines.next().unwrap_or_default().trim();
            let last = lines.find(|line| line.trim() == marker);
            return &inside[last.map_or(inside.len(), |line| inside.offset(line) + line.len())..];
        }
        same => same,
    };
    let end = inside.find([closer, '\n']).unwrap_or(inside.len());
    inside[end..].strip_prefix(closer).unwrap_or(&inside[end..])
}

fn escape(text: &str, closer: char) -> Lexed<'_, char> {
    let code = |mark: &'static str, length: usize, radix: u32| {
        let digits = take_while_m_n(length, length, move |next: char| next.is_digit(radix));
        map_opt(preceded(tag(mark), digits), move |digits| {
            u32::from_str_radix(digits, radix).ok().and_then(char::from_u32)
        })
    };
    let meaning = alt((
        one_of("\\\"{}"),
        char(closer),
        value('\n', char('n')),
        value('\t', char('t')),
        value('\r', char('r')),
        value('\0', char('0')),
        value('\x1b', char('e')),
        code("x", 2, 16),
        code("u", 4, 16),
        code("U", 8, 16),
        code("o", 3, 8),
    ));
    preceded(char('\\'), meaning).parse(text)
}
