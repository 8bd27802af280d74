//! Rewrites an RE2 pattern for the `regex` crate.
//!
//! The two are close. RE2's `\d`, `\w`, `\s` and `\b` are ASCII only, it has `\Q...\E`, and it takes
//! more characters literally: a stray `{`, and `[`, `&&`, `~~` or `--` inside a class.

use crate::langur::{Fault, FaultKind};

pub(super) fn from_re2(pattern: &str) -> Result<String, Fault> {
    let mut out = String::new();
    let mut rest = pattern;
    while let Some(next) = take(&mut rest) {
        match next {
            '\\' => escape(&mut rest, &mut out)?,
            '[' => class(&mut rest, &mut out)?,
            '{' if !is_repetition(rest) => out.push_str("\\{"),
            '(' if sets_free_spacing(rest) => {
                return Err(Fault::unsupported("free-spacing regexes"));
            }
            _ => out.push(next),
        }
    }
    Ok(out)
}

fn take(rest: &mut &str) -> Option<char> {
    let next = rest.chars().next()?;
    *rest = &rest[next.len_utf8()..];
    Some(next)
}

/// Whether `rest`, which follows a `{`, starts with `n}`, `n,}` or `n,m}`.
fn is_repetition(rest: &str) -> bool {
    let skip_digits = |text| str::trim_start_matches(text, |next: char| next.is_ascii_digit());
    let after = skip_digits(rest);
    after.len() < rest.len() && after.strip_prefix(',').map_or(after, skip_digits).starts_with('}')
}

fn sets_free_spacing(rest: &str) -> bool {
    let flags = rest.strip_prefix('?').unwrap_or_default();
    flags.chars().take_while(char::is_ascii_alphabetic).any(|flag| flag == 'x')
}

/// Translates what follows a backslash.
fn escape(rest: &mut &str, out: &mut String) -> Result<(), Fault> {
    let invalid = |cause: &str| Fault::new(FaultKind::Regex, format!("invalid regex: {cause}"));
    match take(rest).ok_or_else(|| invalid("it ends with a backslash"))? {
        'd' => out.push_str("[0-9]"),
        'D' => out.push_str("[^0-9]"),
        'w' => out.push_str("[0-9A-Za-z_]"),
        'W' => out.push_str("[^0-9A-Za-z_]"),
        's' => out.push_str(r"[\t\n\f\r ]"),
        'S' => out.push_str(r"[^\t\n\f\r ]"),
        'b' => out.push_str(r"(?-u:\b)"),
        'B' => out.push_str(r"(?-u:\B)"),
        'Q' => {
            let (literal, after) = rest.split_once("\\E").unwrap_or((rest, ""));
            out.push_str(&regex::escape(literal));
            *rest = after;
        }
        '1'..='9' if !rest.starts_with(|next: char| next.is_digit(8)) => {
            return Err(invalid("RE2 has no backreferences"));
        }
        letter @ ('p' | 'P' | 'x') if rest.starts_with('{') => {
            let (name, after) =
                rest[1..].split_once('}').ok_or_else(|| invalid("a `{` is not closed"))?;
            let (letter, name) = match (letter, name.strip_prefix('^')) {
                ('p', Some(name)) => ('P', name),
                ('P', Some(name)) => ('p', name),
                _ => (letter, name),
            };
            out.push_str(&format!("\\{letter}{{{name}}}"));
            *rest = after;
        }
        literal @ ('<' | '>') => out.push(literal),
        other => out.extend(['\\', other]),
    }
    Ok(())
}

/// Translates a class, from just after its `[`.
fn class(rest: &mut &str, out: &mut String) -> Result<(), Fault> {
    out.push('[');
    if rest.starts_with('^') {
        out.extend(take(rest));
    }
    let mut is_first = true;
    while !rest.is_empty() {
        if rest.starts_with(']') && !is_first {
            out.extend(take(rest));
            break;
        }
        is_first = false;
        let is_character = member(rest, out)?;
        if is_character && rest.starts_with('-') && !rest.starts_with("-]") {
            out.extend(take(rest));
            member(rest, out)?;
        }
    }
    Ok(())
}

/// Translates one member of a class, and says whether it is one character, which can start a range.
fn member(rest: &mut &str, out: &mut String) -> Result<bool, Fault> {
    if let Some(inside) = rest.strip_prefix("[:")
        && let Some(after) = inside
            .trim_start_matches(|next: char| next == '^' || next.is_ascii_lowercase())
            .strip_prefix(":]")
    {
        out.push_str(&rest[..rest.len() - after.len()]);
        *rest = after;
        return Ok(false);
    }
    match take(rest) {
        Some('\\') if rest.starts_with(['b', 'B', 'Q']) => {
            Err(Fault::new(FaultKind::Regex, "invalid regex: this escape cannot stand in a class"))
        }
        Some('\\') => {
            let is_class = rest.starts_with(['d', 'D', 'w', 'W', 's', 'S', 'p', 'P']);
            escape(rest, out).map(|()| !is_class)
        }
        next => {
            out.push_str(&regex::escape(&String::from_iter(next)));
            Ok(true)
        }
    }
}
