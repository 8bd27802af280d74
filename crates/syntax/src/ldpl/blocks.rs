//! Puts lines together into nested statements.

use super::{Arm, Condition, If, Loop, Statement, StatementKind, SubProcedure};
use crate::{Code, Diagnostic, Span};

/// The main code so far, and the blocks that are still open. Nothing here recurses.
#[derive(Default)]
pub(super) struct Blocks {
    main: Vec<Statement>,
    open: Vec<(Block, Span)>,
}

pub(super) enum Block {
    If(If),
    Loop(Loop),
    Sub(SubProcedure),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    If,
    Loop,
    Sub,
}

impl Kind {
    /// How messages name the block, and its closing words.
    fn wording(self) -> (&'static str, &'static str) {
        match self {
            Self::If => ("`IF`", "END IF"),
            Self::Loop => ("loop", "REPEAT"),
            Self::Sub => ("sub-procedure", "END SUB-PROCEDURE"),
        }
    }
}

impl Block {
    fn kind(&self) -> Kind {
        match self {
            Self::If(_) => Kind::If,
            Self::Loop(_) => Kind::Loop,
            Self::Sub(_) => Kind::Sub,
        }
    }

    fn body(&mut self) -> Option<&mut Vec<Statement>> {
        match self {
            Self::If(If { otherwise: Some((_, body)), .. }) => Some(body),
            Self::If(chain) => chain.arms.last_mut().map(|arm| &mut arm.body),
            Self::Loop(Loop { body, .. }) | Self::Sub(SubProcedure { body, .. }) => Some(body),
        }
    }

    /// Whether its first line had an error, so that it may not have been meant as a block.
    fn is_doubtful(&self) -> bool {
        match self {
            Self::If(chain) => chain.arms.first().is_some_and(|arm| arm.condition.is_none()),
            Self::Loop(repeated) => repeated.head.is_none(),
            Self::Sub(_) => false,
        }
    }
}

impl Blocks {
    pub(super) fn depth(&self) -> usize {
        self.open.len()
    }

    /// The sub-procedure being read.
    pub(super) fn sub(&mut self) -> Option<&mut SubProcedure> {
        self.open.iter_mut().rev().find_map(|(block, _)| match block {
            Block::Sub(sub) => Some(sub),
            _ => None,
        })
    }

    pub(super) fn push(&mut self, kind: StatementKind, span: Span) {
        let body = self.open.last_mut().and_then(|(block, _)| block.body());
        body.unwrap_or(&mut self.main).push(Statement { kind, span });
    }

    pub(super) fn open(&mut self, block: Block, line: Span) {
        self.open.push((block, line));
    }

    /// Starts the next branch of an `IF`: an `ELSE IF` if there is a test, or else the `ELSE`.
    pub(super) fn branch(
        &mut self,
        keyword: Span,
        test: Option<Option<Condition>>,
        errors: &mut Vec<Diagnostic>,
    ) {
        let words = if test.is_some() { "ELSE IF" } else { "ELSE" };
        self.unwind_to(Kind::If, words, keyword, errors);
        let Some((Block::If(chain), _)) = self.open.last_mut() else { return };
        match (&chain.otherwise, test) {
            (Some((earlier, _)), _) => errors.push(
                Diagnostic::error(Code::SYNTAX, format!("`{words}` cannot follow `ELSE`"))
                    .with_related(*earlier, "the last branch starts here")
                    .with_help("an `IF` has at most one `ELSE`, after every `ELSE IF`")
                    .at(keyword),
            ),
            (None, Some(condition)) => chain.arms.push(Arm { keyword, condition, body: vec![] }),
            (None, None) => chain.otherwise = Some((keyword, vec![])),
        }
    }

    pub(super) fn close(&mut self, kind: Kind, line: Span, errors: &mut Vec<Diagnostic>) {
        if self.unwind_to(kind, kind.wording().1, line, errors) {
            self.close_innermost();
        }
    }

    /// Ends every block within the innermost one of this kind, if there is such a one.
    fn unwind_to(
        &mut self,
        kind: Kind,
        words: &str,
        at: Span,
        errors: &mut Vec<Diagnostic>,
    ) -> bool {
        let Some(position) = self.open.iter().rposition(|(block, _)| block.kind() == kind) else {
            let message = format!("this `{words}` belongs to no {}", kind.wording().0);
            errors.push(Diagnostic::error(Code::SYNTAX, message).at(at));
            return false;
        };
        self.abandon(position + 1, Some(at), errors);
        true
    }

    /// Reports and ends the open blocks until `depth` are left. `before` is what cut them short.
    pub(super) fn abandon(
        &mut self,
        depth: usize,
        before: Option<Span>,
        errors: &mut Vec<Diagnostic>,
    ) {
        for (block, line) in self.open.iter().skip(depth).filter(|(block, _)| !block.is_doubtful())
        {
            let (name, closer) = block.kind().wording();
            let error = Diagnostic::error(Code::SYNTAX, format!("this {name} is never closed"))
                .with_help(format!("end it with `{closer}`"))
                .at(*line);
            errors.push(match before {
                Some(place) => {
                    error.with_related(place, format!("expected `{closer}` before this"))
                }
                None => error,
            });
        }
        while self.open.len() > depth {
            self.close_innermost();
        }
    }

    fn close_innermost(&mut self) {
        let Some((block, line)) = self.open.pop() else { return };
        let kind = match block {
            Block::If(chain) => StatementKind::If(Box::new(chain)),
            Block::Loop(repeated) => StatementKind::Loop(Box::new(repeated)),
            Block::Sub(sub) => StatementKind::SubProcedure(Box::new(sub)),
        };
        self.push(kind, line);
    }

    /// The main code. Blocks that are still open end here, with no error.
    pub(super) fn finish(mut self) -> Vec<Statement> {
        self.abandon(0, None, &mut Vec::new());
        self.main
    }
}
