//! Prints an expression as source text that parses to the same expression.

use std::fmt::{self, Display, Formatter, Write};

use super::{Expr, ExprKind, Keyword, Piece, Word};

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let show_grouping = f.alternate();
        let (open, close) = if show_grouping { ("(", ")") } else { ("", "") };
        match &self.kind {
            ExprKind::Literal(word) if word.quoted => quoted(word, f),
            ExprKind::Literal(word) => escaped(word, &['\\', '"', ' ', '\t'], f),
            ExprKind::Column(name) => {
                f.write_char('[')?;
                if name.quoted {
                    quoted(name, f)?
                } else {
                    escaped(name, &['\\', '"'], f)?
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
                write!(f, "{open}{}", op.name())?;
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
    escaped(word, &['\\', '"'], f)?;
    f.write_char('"')
}

fn escaped(word: &Word, special: &[char], f: &mut Formatter<'_>) -> fmt::Result {
    word.pieces.iter().try_for_each(|piece| match piece {
        Piece::Text(text) => text.chars().try_for_each(|c| match c {
            _ if !special.contains(&c) => f.write_char(c),
            '\t' => f.write_str(r"\t"),
            _ => write!(f, "\\{c}"),
        }),
        _ => write!(f, "{piece}"),
    })
}
