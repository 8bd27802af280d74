//! Lists the parts of a condition in the trace, and plants probes for them.
//!
//! Throughout the compiler, `part` is where the trace lists what is being compiled. It is `None` in
//! a plain run, which then has no probes.

use ifwhere_syntax::Span;
use ifwhere_syntax::ldpl::{Operand, Type};

use super::Compiler;
use super::operand::Typed;
use crate::ldpl::code::{Cell, Op, Probe};
use crate::trace::PartId;

impl Compiler<'_> {
    /// Checks an operand of `parent` and reads it if it is a scalar. Also gives its own part.
    pub(super) fn watched(
        &mut self,
        operand: &Operand,
        parent: Option<PartId>,
    ) -> Option<(Typed, Option<PartId>)> {
        let mut found = self.operand(operand)?;
        if found.is_scalar() {
            found.place = self.read(&found).into();
        }
        let part = self.part(parent.filter(|_| !found.is_literal), found.span);
        self.probe(part, Probe::Value(found.place.clone()), found.span);
        Some((found, part))
    }

    pub(super) fn converted_with_note(
        &mut self,
        found: Typed,
        wanted: &Type,
        part: Option<PartId>,
    ) -> Option<Cell> {
        if (&found.of, wanted) == (&Type::Text, &Type::Number) {
            self.probe(part, Probe::Note("text read as a number"), found.span);
        }
        self.converted(found, wanted)
    }

    pub(super) fn part(&mut self, parent: Option<PartId>, span: Span) -> Option<PartId> {
        Some(self.trace.as_mut()?.part(parent?, span))
    }

    pub(super) fn probe(&mut self, part: Option<PartId>, probe: Probe, span: Span) {
        if let Some(part) = part {
            self.emit(Op::Probe(part, Box::new(probe)), span);
        }
    }
}
