//! Picks the parser for a statement by its first word.

use super::line::Line;
use super::{aggregate, control, files, services, syntax_error, tables};
use crate::transcript::{Spelling, Statement, StatementKind};
use crate::{Code, Diagnostic, Span};

pub(super) type Parse = Result<StatementKind, Diagnostic>;

type Rule = fn(&mut Line<'_, '_>) -> Parse;

/// Every statement but `if` and `where`, which recover from errors in their own way.
const STATEMENTS: &[(&str, Rule)] = &[
    ("aggregate", aggregate::aggregate),
    ("append", tables::append),
    ("calculate", tables::calculate),
    ("capitalise", |line| tables::respell(line, Spelling::Capitalise)),
    ("capitalize", |line| tables::respell(line, Spelling::Capitalise)),
    ("convert", tables::convert),
    ("copy", |line| tables::rows_to(line).map(StatementKind::CopyRows)),
    ("correlate", tables::correlate),
    ("create", tables::create),
    ("default", tables::default),
    ("delete", tables::delete),
    ("dequote", |line| tables::respell(line, Spelling::Dequote)),
    ("environment", |line| line.word("an environment").map(StatementKind::Environment)),
    ("eventlog", |line| control::text(line).map(StatementKind::EventLog)),
    ("export", files::export),
    ("finish", |line| line.optional_word().map(StatementKind::Finish)),
    ("import", files::import),
    ("include", files::include),
    ("lowercase", |line| tables::respell(line, Spelling::Lowercase)),
    ("move", |line| tables::rows_to(line).map(StatementKind::MoveRows)),
    ("normalise", tables::normalise),
    ("normalize", tables::normalise),
    ("option", control::option),
    ("preprocess", files::preprocess),
    ("print", |line| control::text(line).map(StatementKind::Print)),
    ("rename", tables::rename),
    ("replace", tables::replace),
    ("round", tables::round),
    ("service", services::service),
    ("services", services::services),
    ("set", tables::set),
    ("sort", tables::sort),
    ("split", tables::split),
    ("terminate", control::terminate),
    ("timecolumns", tables::time_columns),
    ("timerender", tables::time_render),
    ("timestamp", tables::timestamp),
    ("uppercase", |line| tables::respell(line, Spelling::Uppercase)),
    ("var", control::var),
];

impl<'s> Line<'s, '_> {
    pub(super) fn statement(&mut self) -> Result<Option<Statement>, Diagnostic> {
        let start = self.ahead();
        let name = self.identifier();
        let keyword = self.since(start);
        match name.to_ascii_lowercase().as_str() {
            "if" => Ok(control::if_chain(self, keyword)),
            "where" => Ok(control::where_block(self, keyword)),
            name => self.plain_statement(start, name).map(Some),
        }
    }

    /// Kept apart from [`Line::statement`], whose stack frame is paid for at every level of nesting.
    fn plain_statement(&mut self, start: &'s str, name: &str) -> Result<Statement, Diagnostic> {
        let keyword = self.since(start);
        let stands_alone = self.rest.is_empty() || self.rest.starts_with([' ', '\t', '\n', '{']);
        let Some((_, parse)) = STATEMENTS.iter().find(|(known, _)| *known == name && stands_alone)
        else {
            return Err(self.no_such_statement(start, name, keyword));
        };
        let kind = parse(self)?;
        let text = &start[..start.len() - self.rest.len()];
        let head = text.lines().next().unwrap_or_default().trim_end_matches(['{', ' ', '\t']);
        let span = if text.contains('\n') { head } else { text };
        Ok(Statement { kind, span: self.parser.source.span_of(span) })
    }

    fn no_such_statement(&self, start: &'s str, name: &str, keyword: Span) -> Diagnostic {
        let token = Line { rest: start, ..*self }.peek();
        if let Some(error) = crate::lookalike::find(self.parser.source, token) {
            return error;
        }
        match name {
            "event_to_usage" | "update_service" => unsupported(keyword, &format!("`{name}`")),
            "else" => syntax_error(keyword, "this `else` follows no `if`")
                .with_help("write `} else {` after an `if` block; `where` has no `else`"),
            "options" if self.rest.trim_start().starts_with('{') => {
                syntax_error(keyword, "these options belong to no `import`")
                    .with_help("write `options {` at the end of the `import` line")
            }
            _ if name.len() < token.len() && !self.rest.starts_with('(') || name.is_empty() => {
                self.parser.expected(start, "a statement")
            }
            _ => {
                let known = STATEMENTS.iter().map(|(known, _)| *known).chain(["if", "where"]);
                let message = format!("there is no statement `{}`", &start[..name.len()]);
                syntax_error(keyword, message).suggesting(name, known)
            }
        }
    }
}

/// The refusal of a form that needs the vendor's server.
pub(super) fn unsupported(span: Span, what: &str) -> Diagnostic {
    Diagnostic::error(Code::UNSUPPORTED, format!("{what} is not supported"))
        .at(span)
        .with_help("it depends on data that only the vendor's server holds; run that step there")
}
