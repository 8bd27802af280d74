//! Characters that word processors and web pages put in place of plain ones.

use crate::{Code, Diagnostic, Source};

/// What `c` is called and what to do about it, if it only looks like a character of the grammar.
fn describe(c: char) -> Option<(&'static str, &'static str)> {
    Some(match c {
        '“' | '”' | '„' | '‟' => ("a typographic quote", "replace it with a plain `\"`"),
        '‘' | '’' | '‚' => ("a typographic quote", "put text between plain `\"` quotes"),
        '\u{a0}' | '\u{202f}' | '\u{2007}' => ("a no-break space", "replace it with a plain space"),
        '\u{2000}'..='\u{200a}' | '\u{3000}' => ("a wide space", "replace it with a plain space"),
        '\u{200b}' | '\u{2060}' | '\u{feff}' => ("a zero-width space", "delete it"),
        '−' | '–' | '—' => {
            ("a typographic dash", "replace it with a plain `-`, or quote the text")
        }
        '\0' => ("a NUL character", "check that this is a text file"),
        _ => return None,
    })
}

/// An error for the first lookalike in `code`, a slice of `source` that is outside quotes.
pub(crate) fn find(source: &Source, code: &str) -> Option<Diagnostic> {
    code.char_indices().find_map(|(at, c)| {
        let (name, help) = describe(c)?;
        let message = format!("this is {name} (U+{:04X})", u32::from(c));
        let span = source.span_of(&code[at..at + c.len_utf8()]);
        Some(Diagnostic::error(Code::SYNTAX, message).at(span).with_help(help))
    })
}
