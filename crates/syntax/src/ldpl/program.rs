//! A whole file: its sections, and recovery from a bad line.

use std::collections::HashSet;
use std::str::Split;

use super::blocks::{Block, Blocks, Kind};
use super::declaration::declaration;
use super::line::{Header, Line, line, stand_in, with_suggestion};
use super::literal::quote_value;
use super::words::{all_words, code_of, end, is_space, keywords, next_word};
use super::{
    Arm, Atom, Command, Declaration, If, Loop, Operand, Program, StatementKind, SubProcedure,
    Token, Verb,
};
use crate::limits::{MAX_ERRORS, MAX_LDPL_WORDS, MAX_NESTING};
use crate::{Code, Diagnostic, Source, Span};

/// Parses a file, and gives its tree with every error found.
///
/// Bad lines are left out of the tree. After an error with [`Code::LIMIT`], so may the rest of the
/// file be.
pub fn parse(source: &Source) -> (Program, Vec<Diagnostic>) {
    Reader::new(source, false).read()
}

/// As [`parse`], for an included file, which may use statements that an earlier file created.
pub fn parse_included(source: &Source) -> (Program, Vec<Diagnostic>) {
    Reader::new(source, true).read()
}

#[derive(Clone, Copy, PartialEq)]
enum Section {
    Includes,
    Data,
    /// Just after `SUB-PROCEDURE name`.
    SubStart,
    Parameters,
    LocalData,
    Code,
}

struct Reader<'a> {
    source: &'a Source,
    lines: Split<'a, char>,
    section: Section,
    program: Program,
    blocks: Blocks,
    errors: Vec<Diagnostic>,
    /// Whether another file may have created statements.
    has_unknown_statements: bool,
    /// The first word of each statement created here, in capitals, or `$`.
    created: HashSet<String>,
    /// Whether a variable is called `quote`, which makes `STORE QUOTE IN` an ordinary `STORE`.
    has_global_quote: bool,
    has_local_quote: bool,
}

impl<'a> Reader<'a> {
    fn new(source: &'a Source, is_included: bool) -> Self {
        Self {
            source,
            lines: source.text().split('\n'),
            section: Section::Includes,
            program: Program::default(),
            blocks: Blocks::default(),
            errors: Vec::new(),
            has_unknown_statements: is_included,
            created: HashSet::new(),
            has_global_quote: false,
            has_local_quote: false,
        }
    }

    fn read(mut self) -> (Program, Vec<Diagnostic>) {
        match self.read_lines() {
            Ok(()) => self.check_the_end(),
            Err(stop) => self.errors.push(stop),
        }
        (Program { body: self.blocks.finish(), ..self.program }, self.errors)
    }

    fn read_lines(&mut self) -> Result<(), Diagnostic> {
        let mut words = 0;
        while let Some(text) = self.lines.next() {
            let (code, fault) = code_of(self.source, text);
            let span = self.source.span_of(code);
            words += all_words(code).count() + code.matches(':').count();
            if words > MAX_LDPL_WORDS {
                let message = format!("the file has more than {MAX_LDPL_WORDS} words");
                return Err(Diagnostic::error(Code::LIMIT, message)
                    .at(self.source.span_of(next_word(code))));
            }
            match fault {
                Some(error) => self.recover(code, error),
                None if code.is_empty() => {}
                None => self.read_line(code),
            }
            let message = if self.blocks.depth() > MAX_NESTING {
                format!("blocks are nested more than {MAX_NESTING} deep")
            } else if self.errors.len() >= MAX_ERRORS {
                format!("stopped after {MAX_ERRORS} errors")
            } else {
                continue;
            };
            return Err(Diagnostic::error(Code::LIMIT, message).at(span));
        }
        Ok(())
    }

    fn check_the_end(&mut self) {
        self.blocks.abandon(0, None, &mut self.errors);
        if matches!(self.section, Section::Includes | Section::Data) {
            let end = self.source.text().trim_end().len();
            let error = Diagnostic::error(Code::SYNTAX, "the file has no `PROCEDURE:` section");
            let help = "every file needs that line, even if no statement follows it";
            self.errors.push(error.with_help(help).at(self.source.span(end..end)));
        }
    }

    fn read_line(&mut self, code: &'a str) {
        let declaring = !matches!(self.section, Section::Code | Section::SubStart);
        if declaring && let Some((declaration, error)) = declaration(self.source, code) {
            self.errors.extend(error);
            return self.declare(declaration);
        }
        let span = self.source.span_of(code);
        let allow_quote = !self.has_global_quote && !self.has_local_quote;
        let error = match line(self.source, code, allow_quote) {
            Ok(line) => return self.accept(line, span),
            Err(error) => error,
        };
        if let Some((declaration @ Declaration { declared: Some(_), .. }, _)) =
            declaration(self.source, code)
        {
            self.declare(declaration);
        } else if !declaring && self.may_be_created(code) {
            self.accept(Line::Simple(StatementKind::Phrase), span);
        } else {
            let mut error = with_suggestion(self.source, code, error);
            if declaring && error.help().is_none() {
                let help = "a declaration is `name IS type`, and statements follow `PROCEDURE:`";
                error = error.with_help(help);
            }
            self.recover(code, error);
        }
    }

    fn may_be_created(&self, code: &str) -> bool {
        self.created.contains(&next_word(code).to_ascii_uppercase())
            || (self.has_unknown_statements || self.created.contains("$"))
                && stand_in(self.source, code).is_none()
    }

    /// Reports a bad line, and keeps the shape of the program so that later lines make sense.
    fn recover(&mut self, code: &str, error: Diagnostic) {
        self.errors.push(error);
        if let Some(line) = stand_in(self.source, code) {
            self.accept(line, self.source.span_of(code));
        }
    }

    fn misplaced(&mut self, span: Span, message: &str, help: &str) {
        self.errors.push(Diagnostic::error(Code::MISPLACED, message).with_help(help).at(span));
    }

    fn declare(&mut self, declaration: Declaration) {
        if matches!(self.section, Section::Includes | Section::SubStart | Section::Code) {
            let help = "declare it under `DATA:`, or under a sub-procedure's `LOCAL DATA:`";
            self.misplaced(declaration.name.span, "a variable cannot be declared here", help);
        }
        if self.section == Section::Includes {
            self.section = Section::Data;
        }
        let sub = self.blocks.sub();
        if declaration.name.text.eq_ignore_ascii_case("QUOTE") {
            match sub {
                Some(_) => self.has_local_quote = true,
                None => self.has_global_quote = true,
            }
        }
        match sub {
            Some(sub) if self.section == Section::Parameters => sub.parameters.push(declaration),
            Some(sub) => sub.locals.push(declaration),
            None => self.program.globals.push(declaration),
        }
    }

    fn enter(&mut self, header: Header, span: Span) {
        use Section::{Code, Data, Includes, LocalData, Parameters, SubStart};
        self.section = match (header, self.section) {
            (Header::Data, Includes) => Data,
            (Header::Parameters, SubStart) => Parameters,
            (Header::LocalData, SubStart | Parameters) => LocalData,
            (Header::Procedure(_), SubStart | Parameters | LocalData) => Code,
            (Header::Procedure(version), Includes | Data) => {
                self.program.version = version;
                Code
            }
            _ => {
                let help = "a file has `DATA:` then `PROCEDURE:`, and a sub-procedure has \
                            `PARAMETERS:`, `LOCAL DATA:` then `PROCEDURE:`, each at most once";
                self.misplaced(span, "this section cannot start here", help);
                match header {
                    Header::Data => Data,
                    Header::Parameters => Parameters,
                    Header::LocalData => LocalData,
                    Header::Procedure(_) => Code,
                }
            }
        };
    }

    fn accept(&mut self, line: Line, span: Span) {
        if !matches!(line, Line::Header(_) | Line::Include(_)) {
            if !matches!(self.section, Section::Code | Section::SubStart) {
                let help = "add a line `PROCEDURE:` above it";
                self.misplaced(span, "expected `PROCEDURE:` before the first statement", help);
            }
            self.section = Section::Code;
        }
        match line {
            Line::Header(header) => self.enter(header, span),
            Line::Include(path) => {
                if self.section != Section::Includes {
                    let help = "move it to the top of the file";
                    self.misplaced(span, "`INCLUDE` must come before every section", help);
                }
                self.has_unknown_statements = true;
                self.program.includes.push(path);
            }
            Line::If(keyword, condition) => {
                let arms = vec![Arm { keyword, condition, body: vec![] }];
                self.blocks.open(Block::If(If { arms, otherwise: None }), span);
            }
            Line::ElseIf(keyword, test) => {
                self.blocks.branch(keyword, Some(test), &mut self.errors)
            }
            Line::Else => self.blocks.branch(span, None, &mut self.errors),
            Line::EndIf => self.blocks.close(Kind::If, span, &mut self.errors),
            Line::Loop(keyword, head) => {
                self.blocks.open(Block::Loop(Loop { keyword, head, body: vec![] }), span);
            }
            Line::Repeat => self.blocks.close(Kind::Loop, span, &mut self.errors),
            Line::Sub(name) => self.open_sub(name, span),
            Line::EndSub => {
                self.has_local_quote = false;
                self.blocks.close(Kind::Sub, span, &mut self.errors);
            }
            Line::Simple(kind) => self.add_statement(kind, span),
        }
    }

    fn open_sub(&mut self, name: Token, span: Span) {
        if self.blocks.sub().is_some() {
            // Far more often than not, the one above lacks its end.
            self.blocks.abandon(0, Some(span), &mut self.errors);
        }
        self.require_top_level("a sub-procedure", span);
        let sub = SubProcedure { name, parameters: vec![], locals: vec![], body: vec![] };
        self.blocks.open(Block::Sub(sub), span);
        self.section = Section::SubStart;
    }

    fn require_top_level(&mut self, what: &str, span: Span) {
        if self.blocks.depth() > 0 {
            let help = "move it out of every `IF`, loop and sub-procedure";
            self.misplaced(span, &format!("{what} cannot be inside a block"), help);
        }
    }

    fn add_statement(&mut self, mut kind: StatementKind, span: Span) {
        match &mut kind {
            StatementKind::CreateStatement(created) => {
                self.require_top_level("`CREATE STATEMENT`", span);
                let first = created.pattern.first().and_then(Option::as_deref).unwrap_or("$");
                self.created.insert(first.to_ascii_uppercase());
            }
            StatementKind::Command(command)
                if matches!(command.verb, Verb::StoreQuote | Verb::StoreTrimmedQuote) =>
            {
                self.read_quote(command, span);
            }
            _ => {}
        }
        self.blocks.push(kind, span);
    }

    /// Takes the lines up to `END QUOTE` as the command's input.
    fn read_quote(&mut self, command: &mut Command, span: Span) {
        let mut lines = Vec::new();
        loop {
            let Some(text) = self.lines.next() else {
                let error = Diagnostic::error(Code::SYNTAX, "this quote is never closed");
                self.errors.push(error.with_help("end it with a line `END QUOTE`").at(span));
                break;
            };
            if keywords("END QUOTE")(text).is_ok_and(|(rest, _)| end(rest).is_ok()) {
                break;
            }
            let is_trimmed = command.verb == Verb::StoreTrimmedQuote;
            lines.push(if is_trimmed { text.trim_matches(is_space) } else { text });
        }
        let text = quote_value(&lines, self.program.version).into();
        let head = Atom::Text(Token { text, span });
        command.inputs = Box::new([Operand { head, indexes: Box::default(), span }]);
    }
}
