//! Prints an expression as source text that parses to the same expression.

use std::fmt::{self, Display, Formatter, Write};

use super::{Expr, ExprKind, Keyword, Piece, Word};

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let show_grouping = f.alternate();
        let (open, close) = if show_grouping { ("(", ")") } else { ("", "") };
        match &self.kind {
            ExprKind::Literal(word) if word.quoted => quoted(word, f),
            ExprKind::Literal(word) => escaped(word, "\" \t", f),
            ExprKind::Column(name) => {
                f.write_char('[')?;
                let text = name.to_string();
                if name.quoted || text.contains(['\\', '"']) || text.trim() != text {
                    quoted(name, f)?;
                } else {
                    f.write_str(&text)?;
                }
                f.write_char(']')
            }
            ExprKind::Regex(pattern) => write!(f, "/{pattern}/"),
            ExprKind::Call(name, arguments) => {
                write!(f, "@{}(", name.text)?;
                for (index, argument) in arguments.iter().enumerate() {
                    f.write_str(if index == 0 { "" } else { ", " })?;
                    argument.fmt(f)?;
                }
                f.write_char(')')
            }
            ExprKind::Unary(op, operand) => {
                // `!~` is another operator.
                let is_tilde = matches!(&operand.kind, ExprKind::Literal(word)
                    if !word.quoted && word.to_string().starts_with('~'));
                write!(f, "{open}{}{}", op.name(), if is_tilde { " " } else { "" })?;
                operand.fmt(f)?;
                f.write_str(close)
            }
            ExprKind::Chain(first, links) => {
                f.write_str(&open.repeat(links.len()))?;
                first.fmt(f)?;
                links.iter().try_for_each(|link| {
                    write!(f, " {} ", link.op.name())?;
                    link.operand.fmt(f)?;
                    f.write_str(close)
                })
            }
            ExprKind::Group(inner) if show_grouping => inner.fmt(f),
            ExprKind::Group(inner) => write!(f, "({inner})"),
        }
    }
}

fn quoted(word: &Word, f: &mut Formatter<'_>) -> fmt::Result {
    f.write_char('"')?;
    escaped(word, "\"", f)?;
    f.write_char('"')
}

/// Writes a word with a backslash before each backslash and each of `special`.
fn escaped(word: &Word, special: &str, f: &mut Formatter<'_>) -> fmt::Result {
    for piece in &word.pieces {
        let Piece::Text(text) = piece else {
            piece.fmt(f)?;
            continue;
        };
        for (at, c) in text.char_indices() {
            match c {
                // Outside quotes, this pair keeps the slash from being an operator.
                '\\' if text[at..].starts_with(r"\/") => f.write_char(c)?,
                // Text gets a `${` only from parts that touch.
                '$' if text[at..].starts_with("${") => f.write_str(r#"$"""#)?,
                '\t' if special.contains(c) => f.write_str(r"\t")?,
                _ if c == '\\' || special.contains(c) => write!(f, "\\{c}")?,
                _ => f.write_char(c)?,
            }
        }
    }
    Ok(())
}
