//! An expression for embedders: compiled once, evaluated on their own data from any thread.

use std::borrow::{Borrow, Cow};
use std::collections::{BTreeMap, HashMap};
use std::hash::{BuildHasher, Hash};

use ifwhere_semantics::transcript::{Decimal, Function, Notes, Value, World};
use ifwhere_syntax::transcript::{ExprKind, Piece, Word};
use ifwhere_syntax::{Code, Diagnostic, Diagnostics, Source, Sources, Span};
use jiff::ZonedDateTime;

use super::expr::{Compiler, Evaluator, Inputs, Names, Node, Parts, Slot, Surroundings, Text};
use super::problems::UNKNOWN_COLUMN;
use super::script::Lone;
use crate::Settings;

/// A compiled Transcript condition or expression. It is `Send` and `Sync`.
///
/// ```
/// use ifwhere_runtime::transcript::Expression;
///
/// let paid = Expression::compile("[Cost] > ${limit} && [Region] =~ /^eu-/")?;
/// assert!(paid.test(&[("limit", 10)], &[("Cost", "12.50"), ("Region", "eu-west-1")])?);
/// assert!(!paid.test(&[("limit", 20)], &[("Cost", "12.50"), ("Region", "eu-west-1")])?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// It has no files and no DSETs, so the functions that ask about those are refused. `@CURDATE`
/// reads the system clock. A comparison allocates nothing.
#[derive(Debug)]
pub struct Expression {
    node: Node,
    slots: Slots,
}

impl Expression {
    /// Compiles source text with the default settings.
    ///
    /// # Errors
    /// Returns the syntax error, or every wrong call and malformed regex.
    pub fn compile(text: &str) -> Result<Self, Diagnostics> {
        Self::compile_with(&Sources::new().add("<expression>", text)?, &Settings::default())
    }

    /// Compiles a source, whose [`Sources`] can then render any error. Of the settings, the dialect,
    /// `whole_match` and `plain` count.
    ///
    /// # Errors
    /// As for [`Expression::compile`].
    pub fn compile_with(source: &Source, settings: &Settings) -> Result<Self, Diagnostics> {
        let Lone { expr, .. } = Lone::new(source, settings.dialect)?;
        for part in expr.walk() {
            if let ExprKind::Call(name, _) = &part.kind
                && name.text != "CURDATE"
                && Function::find(&name.text).is_some_and(Function::asks_world)
            {
                return Err(needs_script(&format!("`@{}`", name.text), name.span).into());
            }
        }
        let mut slots = Slots::default();
        let node = Compiler {
            names: &mut slots,
            settings,
            parts: &Parts::default(),
            world: &SystemClock,
            world_is_fixed: false,
        }
        .compile(&expr)?;
        Ok(Self { node, slots })
    }

    /// The variables that it reads, in order of first use.
    pub fn variables(&self) -> impl ExactSizeIterator<Item = &str> {
        self.slots.variables.iter().map(|(name, _)| name.as_str())
    }

    /// The columns that it reads, in order of first use.
    pub fn columns(&self) -> impl ExactSizeIterator<Item = &str> {
        self.slots.columns.iter().map(|(name, _)| name.as_str())
    }

    /// Whether it holds for these variables and this row. Pass `&()` for none.
    ///
    /// # Errors
    /// Fails if a name that is reached has no value, or if an operator or function fails.
    #[inline]
    pub fn test<V, R>(&self, variables: &V, row: &R) -> Result<bool, Diagnostic>
    where
        V: Lookup + ?Sized,
        R: Lookup + ?Sized,
    {
        let inputs = Given { slots: &self.slots, variables, row };
        Evaluator { inputs, world: &SystemClock, notes: &mut Notes::none(), probes: None }
            .truth(&self.node)
    }

    /// Its value for these variables and this row.
    ///
    /// # Errors
    /// As for [`Expression::test`].
    pub fn evaluate<'a, V, R>(
        &'a self,
        variables: &'a V,
        row: &'a R,
    ) -> Result<Value<'a>, Diagnostic>
    where
        V: Lookup + ?Sized,
        R: Lookup + ?Sized,
    {
        let inputs = Given { slots: &self.slots, variables, row };
        Evaluator { inputs, world: &SystemClock, notes: &mut Notes::none(), probes: None }
            .value(&self.node)
    }
}

/// Gives an [`Expression`] its variables, or the cells of a row.
///
/// Maps and arrays of pairs are found by name, and [`InOrder`] by position. Implement this for a
/// row type of your own.
pub trait Lookup {
    /// The value of `name`, which is at `position` in [`Expression::variables`] or [`Expression::columns`].
    fn get(&self, name: &str, position: usize) -> Option<Value<'_>>;
}

/// Values in the order of [`Expression::variables`] or [`Expression::columns`]: the fastest [`Lookup`].
#[derive(Clone, Copy, Debug)]
pub struct InOrder<'a, T>(pub &'a [T]);

impl<T: ToValue> Lookup for InOrder<'_, T> {
    // A value that comes back through memory takes longer than the comparison that it is for.
    #[inline(always)]
    fn get(&self, _: &str, position: usize) -> Option<Value<'_>> {
        Some(self.0.get(position)?.to_value())
    }
}

impl Lookup for () {
    fn get(&self, _: &str, _: usize) -> Option<Value<'_>> {
        None
    }
}

impl<K: AsRef<str>, T: ToValue> Lookup for [(K, T)] {
    #[inline]
    fn get(&self, name: &str, _: usize) -> Option<Value<'_>> {
        self.iter().find(|(key, _)| key.as_ref() == name).map(|(_, value)| value.to_value())
    }
}

impl<K: AsRef<str>, T: ToValue, const N: usize> Lookup for [(K, T); N] {
    #[inline]
    fn get(&self, name: &str, position: usize) -> Option<Value<'_>> {
        Lookup::get(self.as_slice(), name, position)
    }
}

impl<K: Borrow<str> + Hash + Eq, T: ToValue, S: BuildHasher> Lookup for HashMap<K, T, S> {
    #[inline]
    fn get(&self, name: &str, _: usize) -> Option<Value<'_>> {
        HashMap::get(self, name).map(T::to_value)
    }
}

impl<K: Borrow<str> + Ord, T: ToValue> Lookup for BTreeMap<K, T> {
    fn get(&self, name: &str, _: usize) -> Option<Value<'_>> {
        BTreeMap::get(self, name).map(T::to_value)
    }
}

/// What a [`Lookup`] can hold: text, integers, [`Decimal`]s and truth values.
///
/// Floats are left out, since they are not exact; pass their text.
pub trait ToValue {
    /// This as a cell or a variable.
    fn to_value(&self) -> Value<'_>;
}

macro_rules! to_value {
    ($this:ident: $($type:ty),+ => $value:expr) => {$(
        impl ToValue for $type {
            #[inline(always)]
            fn to_value(&$this) -> Value<'_> {
                $value
            }
        }
    )+};
}

to_value!(self: str, String, Cow<'_, str> => Value::Text(Cow::Borrowed(self)));
to_value!(self: bool, i32, u32 => i64::from(*self).into());
to_value!(self: i64 => Value::from(*self));
to_value!(self: Decimal => self.clone().into());
to_value!(self: Value<'_> => self.borrowed());

impl<T: ToValue + ?Sized> ToValue for &T {
    #[inline(always)]
    fn to_value(&self) -> Value<'_> {
        T::to_value(self)
    }
}

/// The names that an expression reads, each with its first place.
#[derive(Debug, Default)]
struct Slots {
    variables: Vec<(String, Span)>,
    columns: Vec<(String, Span)>,
}

fn slot(slots: &mut Vec<(String, Span)>, name: &str, span: Span) -> usize {
    slots.iter().position(|(known, _)| known == name).unwrap_or_else(|| {
        slots.push((name.to_owned(), span));
        slots.len() - 1
    })
}

impl Names for Slots {
    fn text(&mut self, word: &Word) -> Result<Text, Diagnostic> {
        if let Some(text) = word.literal() {
            return Ok(Text::Known(text.to_owned()));
        }
        let parts = word.pieces.iter().map(|piece| match piece {
            Piece::Text(text) => Ok(Node::Constant(Value::Text(text.clone().into()))),
            Piece::Variable(name) => {
                Ok(Node::Variable(slot(&mut self.variables, &name.text, name.span)))
            }
            _ => Err(needs_script("`${/regex/}`", word.span)),
        });
        parts.collect::<Result<_, _>>().map(Text::Late)
    }

    fn column(&mut self, name: &Word) -> Result<usize, Diagnostic> {
        let text = name
            .literal()
            .ok_or_else(|| needs_script("a variable in a column's name", name.span))?;
        Ok(slot(&mut self.columns, text, name.span))
    }
}

fn needs_script(what: &str, span: Span) -> Diagnostic {
    Diagnostic::error(
        Code::UNSUPPORTED,
        format!("{what} is not supported in an embedded expression"),
    )
    .at(span)
    .with_help("run it against a host, with `Program::expression`")
}

struct Given<'a, V: ?Sized, R: ?Sized> {
    slots: &'a Slots,
    variables: &'a V,
    row: &'a R,
}

impl<'a, V: Lookup + ?Sized, R: Lookup + ?Sized> Inputs<'a> for Given<'a, V, R> {
    #[inline(always)]
    fn get(&self, slot: Slot) -> Option<Value<'a>> {
        match slot {
            Slot::Column(at) => self.row.get(&self.slots.columns.get(at)?.0, at),
            Slot::Variable(at) => match self.variables.get(&self.slots.variables.get(at)?.0, at)? {
                // A variable stands for an unquoted literal.
                Value::Text(text) => Some(Value::Word(text)),
                other => Some(other),
            },
        }
    }

    #[cold]
    fn missing(&self, slot: Slot) -> Diagnostic {
        let (code, kind, (name, span)) = match slot {
            Slot::Column(at) => (UNKNOWN_COLUMN, "column", &self.slots.columns[at]),
            Slot::Variable(at) => (Code::UNKNOWN_VARIABLE, "variable", &self.slots.variables[at]),
        };
        Diagnostic::error(code, format!("no value was given for the {kind} `{name}`")).at(*span)
    }
}

struct SystemClock;

impl World for SystemClock {
    fn now(&self) -> ZonedDateTime {
        ZonedDateTime::now()
    }
}

impl Surroundings for SystemClock {}
