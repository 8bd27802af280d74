//! Functions, calls and indexes.

use ifwhere_semantics::langur::{Builtin, FaultKind};
use ifwhere_syntax::langur::{
    self as syntax, Argument, Expr, ExprKind, Name, SuffixKind, is_reserved,
};
use ifwhere_syntax::{Code, Severity, Span};

use super::Compiler;
use super::scope::{OWN_FUNCTION, Variable};
use crate::langur::code::{BuiltinCall, Function, Node, OWN_SLOT, Suffix};
use crate::langur::diagnose;

impl Compiler<'_, '_> {
    /// Compiles a function literal, which knows itself by the name that it is being declared under.
    pub(super) fn function(
        &mut self,
        function: &syntax::Function,
        name: Option<&Name>,
        span: Span,
    ) -> Node {
        self.scopes.enter_function();
        let itself = Variable {
            slot: OWN_SLOT,
            is_mutable: false,
            declared: name.map_or(span, |it| it.span),
        };
        self.scopes.insert(OWN_FUNCTION, itself);
        self.scopes.insert(name.map_or(OWN_FUNCTION, |it| &it.text), itself);
        self.scopes.open();
        for parameter in &function.parameters {
            self.declare(parameter, false);
        }
        let body = self.statements(&function.body.statements);
        let (slots, captures) = self.scopes.leave_function();
        self.functions.push(Function { parameters: function.parameters.len(), slots, body });
        Node::Function(self.functions.len() - 1, captures.into(), span)
    }

    pub(super) fn recursion(&mut self, span: Span) -> Node {
        self.scopes
            .read(OWN_FUNCTION)
            .unwrap_or_else(|| self.misplaced("`self` is outside a function", span))
    }

    pub(super) fn suffixed(&mut self, first: &Expr, suffixes: &[syntax::Suffix]) -> Node {
        let span = |suffix: &syntax::Suffix| first.span.to(suffix.span);
        let (target, rest) = match (&first.kind, &suffixes[0].kind) {
            (ExprKind::Name(name), SuffixKind::Call(arguments)) => {
                if let Some(builtin) =
                    Builtin::named(name).filter(|_| self.scopes.variable(name).is_none())
                {
                    (self.builtin_call(builtin, arguments, span(&suffixes[0])), &suffixes[1..])
                } else if is_reserved(name) && self.scopes.variable(name).is_none() {
                    // It is refused, and its named arguments are no further error.
                    self.arguments(arguments);
                    (self.refuse_builtin(name, first.span), &suffixes[1..])
                } else {
                    (self.name(name, first.span, Code::UNKNOWN_FUNCTION), suffixes)
                }
            }
            (ExprKind::Recursion, _) => (self.expression(first), suffixes),
            _ => (self.operand(first), suffixes),
        };
        if rest.is_empty() {
            return target;
        }
        let rest = rest.iter().filter_map(|suffix| self.suffix(&suffix.kind, span(suffix)));
        Node::Suffixed(Box::new(target), rest.collect())
    }

    #[deny(clippy::wildcard_enum_match_arm, reason = "a new kind of suffix needs an arm")]
    fn suffix(&mut self, kind: &SuffixKind, span: Span) -> Option<Suffix> {
        match kind {
            SuffixKind::Call(arguments) => {
                if let Some(name) = arguments.iter().find_map(|argument| argument.name.as_ref()) {
                    self.refuse("named arguments, except to built-ins,", name.span);
                }
                Some(Suffix::Call(self.arguments(arguments), span))
            }
            SuffixKind::Index(index, fallback) => {
                if matches!(index.kind, ExprKind::List(_)) {
                    self.refuse("lists used as indexes", index.span);
                }
                let index = self.operand(index);
                let fallback = fallback.as_ref().map(|fallback| self.operand(fallback));
                Some(Suffix::Index { index, fallback, span })
            }
            _ => {
                self.refuse("suffixes of this kind", span);
                None
            }
        }
    }

    fn arguments(&mut self, arguments: &[Argument]) -> Box<[Node]> {
        arguments.iter().map(|argument| self.operand(&argument.value)).collect()
    }

    fn builtin_call(
        &mut self,
        builtin: &'static Builtin,
        arguments: &[Argument],
        span: Span,
    ) -> Node {
        let names: Vec<_> =
            arguments.iter().map(|it| it.name.as_ref().map(|name| &*name.text)).collect();
        let binding = builtin.bind(&names);
        match &binding {
            Ok(_) => {}
            Err(fault) if fault.kind() == FaultKind::Unsupported => {
                self.report(diagnose(fault).at(span));
            }
            // langur makes this an exception, so the program still runs up to it.
            Err(fault) => {
                self.compilation
                    .warnings
                    .push(diagnose(fault).at(span).with_severity(Severity::Warning));
            }
        }
        let arguments = self.arguments(arguments);
        Node::Builtin(Box::new(BuiltinCall { builtin, binding, arguments, span }))
    }
}
