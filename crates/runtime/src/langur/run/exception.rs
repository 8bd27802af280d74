//! Raising and catching exceptions.

use std::ops::Range;

use ifwhere_semantics::langur::{Fault, FaultKind, Hash, Value};
use ifwhere_syntax::{Diagnostic, Span};

use super::{Exit, Flow, Machine};
use crate::langur::code::{Node, Stage};
use crate::langur::{UNCAUGHT_EXCEPTION, diagnose};

/// How many characters of an exception's message are shown if nothing catches it.
const SHOWN_MESSAGE: usize = 500;

/// An exception on its way up.
pub(super) struct Raised {
    /// What to report if nothing catches it.
    pub(super) diagnostic: Diagnostic,
    cause: Cause,
}

enum Cause {
    /// A limit, a refusal or a failure of the host, which no `catch` may stop.
    Fatal,
    /// A fault of this category. Its hash is made only if it is caught.
    Fault(&'static str),
    Thrown(Value),
}

impl<'a> Machine<'a, '_> {
    /// Raises the fault, if there is one.
    #[inline]
    pub(super) fn check<T>(&mut self, result: Result<T, Fault>, span: Span) -> Flow<T> {
        result.map_err(|fault| self.raise(fault, span))
    }

    #[cold]
    pub(super) fn raise(&mut self, fault: Fault, span: Span) -> Exit {
        let Raised { diagnostic, cause } = match self.raised.take() {
            Some(earlier) if fault.kind() == FaultKind::Interrupted => earlier,
            _ => Raised {
                diagnostic: diagnose(&fault),
                cause: fault.category().map_or(Cause::Fatal, Cause::Fault),
            },
        };
        self.raised = Some(Raised { diagnostic: diagnostic.at(span), cause });
        Exit::Raise
    }

    /// Ends the program with an error.
    #[cold]
    pub(super) fn abort(&mut self, diagnostic: Diagnostic) -> Exit {
        self.raised = Some(Raised { diagnostic, cause: Cause::Fatal });
        Exit::Raise
    }

    /// Takes one step from the budget.
    #[inline]
    pub(super) fn spend(&mut self, span: Span) -> Flow<()> {
        self.context.budget.spend(1).map_err(|error| self.abort(error.at(span)))
    }

    #[inline(never)]
    pub(super) fn throw(&mut self, value: &'a Node, span: Span) -> Flow {
        let value = self.evaluate(value)?;
        let exception = self.check(thrown(&value), span)?;
        let message =
            self.check(Value::text("msg").and_then(|key| exception.required_element(&key)), span)?;
        let shown: String =
            self.check(message.printed(), span)?.chars().take(SHOWN_MESSAGE).collect();
        let diagnostic =
            Diagnostic::error(UNCAUGHT_EXCEPTION, format!("uncaught exception: {shown}"));
        self.raised =
            Some(Raised { diagnostic: diagnostic.at(span), cause: Cause::Thrown(exception) });
        Err(Exit::Raise)
    }

    #[inline(never)]
    pub(super) fn guarded(&mut self, stages: &'a [Stage], declared: &Range<usize>) -> Flow {
        // An exception can skip a declaration, and its variable must not keep an older value.
        self.slots[self.frame..][declared.clone()].fill(Value::Null);
        let mut outcome = Ok(Value::Null);
        for stage in stages {
            outcome = match (stage, outcome) {
                (
                    Stage::Statement(next) | Stage::Catch { otherwise: Some(next), .. },
                    Ok(before),
                ) => {
                    drop(before);
                    self.evaluate(next)
                }
                (Stage::Catch { slot, body, .. }, Err(Exit::Raise)) => {
                    self.slots[self.frame + slot] = self.catch()?;
                    self.evaluate(body)
                }
                (_, unchanged) => unchanged,
            };
        }
        outcome
    }

    /// Takes the exception that is on its way up, unless it is fatal.
    fn catch(&mut self) -> Flow {
        match self.raised.take() {
            Some(Raised { cause: Cause::Thrown(exception), .. }) => Ok(exception),
            Some(Raised { cause: Cause::Fault(category), diagnostic }) => {
                let exception = completed(Hash::default(), category, diagnostic.message());
                self.check(exception, diagnostic.span().unwrap_or_default())
            }
            fatal => {
                self.raised = fatal;
                Err(Exit::Raise)
            }
        }
    }
}

/// The exception that `throw value` raises.
fn thrown(value: &Value) -> Result<Value, Fault> {
    match value {
        Value::Hash(hash) => completed(hash.clone(), "general", "Unknown Error"),
        other => completed(Hash::default(), "custom", &other.printed()?),
    }
}

/// Adds whichever of an exception's four keys `hash` lacks.
fn completed(hash: Hash, category: &str, message: &str) -> Result<Value, Fault> {
    let mut exception = Value::Hash(hash);
    for (key, default) in
        [("cat", Some(category)), ("src", Some("")), ("msg", Some(message)), ("hst", None)]
    {
        let key = Value::text(key)?;
        if exception.element(&key)?.is_none() {
            *exception.place(&[key])? = default.map_or(Ok(Value::Null), Value::text)?;
        }
    }
    Ok(exception)
}
