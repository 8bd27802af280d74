//! Runs statements, and gives them their tools: names, expressions, and the selected rows.

use ifwhere_semantics::transcript::{Decimal, Notes, Value};
use ifwhere_syntax::transcript::{Expr, Statement, Word};
use ifwhere_syntax::{Code, Diagnostic, Severity, Span};
use ifwhere_table::Rows;

use super::expr::{Compiler, Evaluator, Names, Node, Parts, Probes, Text};
use super::problems::{self, MIXED_DSETS, TERMINATED, UNKNOWN_COLUMN, invalid, quote, unknown};
use super::state::{Column, DsetId, Spellings, State, Variables};
use super::statements::{self, PendingServices};
use crate::context::Context;

pub(super) type Result<T = ()> = std::result::Result<T, Diagnostic>;

/// Whether the script goes on after a statement.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Flow {
    Next,
    Stop,
}

/// The rows that a `where`, or an `if` on columns, has chosen: some of each batch of one DSET.
pub(super) struct Selection {
    pub(super) dset: DsetId,
    pub(super) rows: Vec<Rows>,
    /// Whether its block runs even when there is no row, as that of `where` does.
    pub(super) is_where: bool,
}

pub(super) struct Machine<'m, 'c> {
    pub(super) context: &'m mut Context<'c>,
    pub(super) state: State<'m>,
    pub(super) variables: Variables,
    /// The open selections, outermost first. Statements work on the last.
    pub(super) selections: Vec<Selection>,
    /// What is left of each open block after its current statement, outermost first.
    pub(super) ahead: Vec<&'m [Statement]>,
    pub(super) services: PendingServices,
    /// The statement that is running, which is where a warning points.
    pub(super) span: Span,
    parts: &'m Parts,
}

impl<'m, 'c> Machine<'m, 'c> {
    pub(super) fn new(
        context: &'m mut Context<'c>,
        spellings: &'m Spellings,
        parts: &'m Parts,
    ) -> Self {
        Self {
            state: State::new(context.host, context.settings.dialect, context.date, spellings),
            variables: Variables::new(&context.settings.variables),
            selections: Vec::new(),
            ahead: Vec::new(),
            services: PendingServices::default(),
            span: Span::default(),
            parts,
            context,
        }
    }

    pub(super) fn run_script(mut self, statements: &'m [Statement]) -> Result {
        let result = self.run_block(statements).and_then(|_| statements::save_services(&mut self));
        self.context.outcome.continue_after_error = self.state.options.continue_after_error;
        if self.context.settings.keep_tables {
            self.context.outcome.tables = self.state.dsets.into_tables();
        }
        result
    }

    pub(super) fn run_block(&mut self, mut block: &'m [Statement]) -> Result<Flow> {
        while let Some((statement, rest)) = block.split_first() {
            block = rest;
            self.span = statement.span;
            self.ahead.push(rest);
            let flow = self.context.budget.spend(1).and_then(|()| statements::run(self, statement));
            self.ahead.pop();
            match flow.map_err(|error| error.at(statement.span)) {
                Ok(Flow::Next) => {}
                Err(error) if self.forgives(&error) => {
                    let message = format!("skipped: {}", error.message());
                    self.context
                        .warn(error.with_message(message).with_severity(Severity::Warning), 1);
                }
                stop => return stop,
            }
        }
        Ok(Flow::Next)
    }

    /// Whether the script goes on after `error`. A statement that fails has changed nothing.
    fn forgives(&self, error: &Diagnostic) -> bool {
        self.state.options.permissive
            && ![TERMINATED, Code::LIMIT, Code::CLOSED_OUTPUT].contains(&error.code())
    }

    pub(super) fn warn(&mut self, code: &'static str, message: String, count: u64) {
        self.context.warn(Diagnostic::warning(Code::new(code), message).at(self.span), count);
    }

    pub(super) fn report(&mut self, notes: &Notes) {
        for tally in notes.tallies() {
            if let Some(warning) = problems::warning(tally) {
                self.context.warn(warning.at(self.span), tally.count);
            }
        }
    }

    pub(super) fn text(&mut self, word: &Word) -> Result<String> {
        self.variables.expand(word, &self.state)
    }

    pub(super) fn optional_text(&mut self, word: Option<&Word>) -> Result<Option<String>> {
        word.map(|word| self.text(word)).transpose()
    }

    pub(super) fn number(&mut self, word: &Word) -> Result<Decimal> {
        let text = self.text(word)?;
        let not_a_number = || invalid(format!("expected a number, found {}", quote(&text)));
        Decimal::parse(&text).ok_or_else(|| not_a_number().at(word.span))
    }

    /// A whole number that is at least `least`.
    pub(super) fn integer(&mut self, word: &Word, least: i32) -> Result<i32> {
        let text = self.text(word)?;
        text.parse().ok().filter(|number| *number >= least).ok_or_else(|| {
            let range = if least == i32::MIN { String::new() } else { format!(" from {least} up") };
            invalid(format!("expected a whole number{range}, found {}", quote(&text))).at(word.span)
        })
    }

    /// The DSET that `word` names, or else the default one.
    pub(super) fn dset<'w>(&mut self, word: impl Into<Option<&'w Word>>) -> Result<DsetId> {
        let Some(word) = word.into() else { return self.state.dsets.default() };
        let name = self.text(word)?;
        self.state.dsets.find(&name).map_err(|error| error.at(word.span))
    }

    /// A column that may not exist yet. Inside `where` it must be of the selected DSET.
    pub(super) fn column(&mut self, word: &Word) -> Result<Column> {
        let within = self.selections.last().map(|selection| selection.dset);
        column_of(&mut self.variables, &self.state, word, within, within)
    }

    /// A column of `dset` that may not exist yet.
    pub(super) fn column_in(&mut self, dset: DsetId, word: &Word) -> Result<Column> {
        column_of(&mut self.variables, &self.state, word, Some(dset), Some(dset))
    }

    /// The DSET and index of a column that must exist.
    pub(super) fn existing(&mut self, word: &Word) -> Result<(DsetId, usize)> {
        let column = self.column(word)?;
        let index = self.state.dsets.existing(&column).map_err(|error| error.at(word.span))?;
        Ok((column.dset, index))
    }

    /// The index of a column that must exist in `dset`.
    pub(super) fn existing_in(&mut self, dset: DsetId, word: &Word) -> Result<usize> {
        let column = self.column_in(dset, word)?;
        self.state.dsets.existing(&column).map_err(|error| error.at(word.span))
    }

    /// Compiles an expression whose columns `slot` finds.
    pub(super) fn compile(
        &mut self,
        expr: &Expr,
        mut slot: impl FnMut(&mut Variables, &State<'_>, &Word) -> Result<usize>,
    ) -> Result<Node> {
        let mut names =
            ScriptNames { variables: &mut self.variables, state: &self.state, slot: &mut slot };
        let (settings, parts, world) = (self.context.settings, self.parts, &self.state);
        Compiler { names: &mut names, settings, parts, world, world_is_fixed: true }.compile(expr)
    }

    /// Compiles an expression whose slots are the columns of one DSET: `dset` if that is given, or
    /// else the one that its first column names. That is `None` if no column is read.
    pub(super) fn compile_on_dset(
        &mut self,
        expr: &Expr,
        dset: Option<DsetId>,
    ) -> Result<(Node, Option<DsetId>)> {
        let mut read = None;
        let node = self.compile(expr, |variables, state, word| {
            let column = column_of(variables, state, word, dset, dset.or(read))?;
            read = Some(column.dset);
            state.dsets.existing(&column)
        })?;
        Ok((node, read))
    }

    /// Evaluates an expression on a row with the headings of [`State::loose_row`].
    pub(super) fn evaluate_on_loose_row(
        &mut self,
        expr: &Expr,
        cells: &[String],
    ) -> Result<Value<'static>> {
        self.span = expr.span;
        let node = self.compile(expr, |variables, state, word| {
            let name = variables.expand(word, state)?;
            // The last of a repeated name counts, as it does for a variable.
            let exact = state.loose_row.iter().rposition(|heading| *heading == name);
            exact.or_else(|| state.dsets.spellings().find(&state.loose_row, &name)).ok_or_else(
                || {
                    let message = format!("there is no column {}", quote(&name));
                    let error = unknown(UNKNOWN_COLUMN, message, &name, &state.loose_row);
                    if cells.is_empty() {
                        error.with_help(format!("give one with `--column {name}=...`"))
                    } else {
                        error
                    }
                },
            )
        })?;
        self.evaluate(&node, cells, |evaluator, node| evaluator.value(node).map(Value::into_owned))
    }

    /// Evaluates `node` once, in the way that `ask` chooses.
    pub(super) fn evaluate<'a, T>(
        &mut self,
        node: &'a Node,
        cells: &'a [String],
        ask: impl FnOnce(&mut Evaluator<'_, &'a [String]>, &'a Node) -> Result<T>,
    ) -> Result<T> {
        let (mut notes, mut probed) = (Notes::default(), Notes::default());
        let probes =
            self.context.outcome.trace.as_mut().map(|trace| Probes { trace, notes: &mut probed });
        let result = ask(
            &mut Evaluator { inputs: cells, world: &self.state, notes: &mut notes, probes },
            node,
        );
        self.report(&notes);
        self.report(&probed);
        result
    }
}

/// The column that `word` names: in `within` unless it is qualified, and of `required` if that is given.
fn column_of(
    variables: &mut Variables,
    state: &State<'_>,
    word: &Word,
    within: Option<DsetId>,
    required: Option<DsetId>,
) -> Result<Column> {
    let column = state.dsets.column(&variables.expand(word, state)?, within);
    let column = column.map_err(|error| error.at(word.span))?;
    match required.filter(|&dset| dset != column.dset) {
        None => Ok(column),
        Some(dset) => {
            let (found, wanted) = (state.dsets.name(column.dset), state.dsets.name(dset));
            let message =
                format!("this column is in `{found}`, but the rows are those of `{wanted}`");
            Err(Diagnostic::error(MIXED_DSETS, message)
                .at(word.span)
                .with_help("bring the column over with `correlate` first"))
        }
    }
}

/// In a script every variable is known by the time its statement runs.
struct ScriptNames<'n, 's> {
    variables: &'n mut Variables,
    state: &'n State<'s>,
    slot: &'n mut dyn FnMut(&mut Variables, &State<'_>, &Word) -> Result<usize>,
}

impl Names for ScriptNames<'_, '_> {
    fn text(&mut self, word: &Word) -> Result<Text> {
        self.variables.expand(word, self.state).map(Text::Known)
    }

    fn column(&mut self, name: &Word) -> Result<usize> {
        (self.slot)(self.variables, self.state, name)
    }
}
