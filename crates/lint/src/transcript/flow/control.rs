//! Blocks, `if`, `where` and `terminate`: which runs, and which rows, get to a statement.

use foldhash::HashSet;
use ifwhere_runtime::transcript::for_lint;
use ifwhere_semantics::transcript::{Notes, Value};
use ifwhere_syntax::transcript::{
    Arm, BinaryOp, Expr, ExprKind, If, Statement, StatementKind as Kind,
};
use ifwhere_syntax::{Span, closest};

use super::dsets::Dsets;
use super::{CANDIDATES, Flow};
use crate::logic::Runs;
use crate::outline::{Chain, Test};
use crate::transcript::facts::{Placement, Selector};
use crate::transcript::{column, comparison, literal};
use crate::with_stack;

/// The rows that a `where`, or an `if` on columns, has chosen.
pub(super) struct Selection {
    selector: Selector,
    pub(super) dsets: Dsets,
    /// The runs that got to the keyword, whether they have such a row or not.
    pub(super) entered: Runs,
    pub(super) condition: Span,
    /// The columns that the condition shows not to be blank in these rows.
    pub(super) filled: HashSet<String>,
    /// For a `where`, one of these rows, until a statement may have changed it.
    sample: Option<Sample>,
}

/// A row that conditions ask about, and the runs in which it has passed them.
#[derive(Clone, Copy)]
struct Sample {
    row: usize,
    passes: Runs,
}

impl Selection {
    /// Rows about which nothing is known.
    fn new(selector: Selector, dsets: Dsets, entered: Runs) -> Self {
        let (condition, filled) = Default::default();
        Self { selector, dsets, entered, condition, filled, sample: None }
    }

    pub(super) fn forget_cells(&mut self) {
        self.filled.clear();
        self.sample = None;
    }
}

impl<'t> Flow<'t, '_> {
    pub(super) fn block(&mut self, block: &'t [Statement]) {
        let mut was_reached = !self.reach.is_empty();
        for statement in block {
            self.pass_unread_text();
            self.position += 1;
            self.logic.spend(1);
            if self.logic.is_spent() {
                self.outline.given_up.get_or_insert(statement.span);
                return;
            }
            if self.reach.is_empty() && std::mem::take(&mut was_reached) {
                self.facts.dead_code.push(statement.span);
            }
            with_stack(|| self.statement(statement));
        }
    }

    fn statement(&mut self, statement: &'t Statement) {
        let selector = self.selections.last().map(|it| it.selector);
        if self.is_live() {
            let is_strict = self.is_strict();
            self.facts.placements.push(Placement { statement, selector, is_strict });
        }
        self.row = self.new_id();
        match &statement.kind {
            Kind::If(chain) => self.if_chain(chain),
            Kind::Where(arm) => self.where_block(arm),
            Kind::Include(include) => self.block(&include.body),
            Kind::Terminate | Kind::TerminateWithError => {
                if !selector.is_some_and(|it| it.is_where) {
                    self.reach = Runs::NONE;
                }
            }
            _ if self.reach.is_empty() => {}
            _ => {
                self.selections.iter_mut().for_each(|selection| selection.sample = None);
                self.simple_statement(statement);
            }
        }
    }

    fn if_chain(&mut self, If { arms, otherwise, .. }: &'t If) {
        let (entered, mut chain) = (self.reach, Chain::new(self.reach));
        // Every test is decided before any block runs. From the first one on columns, rows are divided.
        let (mut blocks, mut rows) = (Vec::new(), None::<Dsets>);
        for arm in arms {
            self.reach = chain.left;
            rows = rows.or_else(|| self.dsets_tested(&arm.condition));
            let test = self.test(arm, rows.as_ref());
            let taken = chain.branch(arm.keyword, test, &mut self.logic, &mut self.outline);
            let selection = rows.clone().map(|dsets| self.select(arm, false, dsets, entered));
            blocks.push((taken, selection, &arm.body[..]));
        }
        if let Some(last) = otherwise {
            // An `else` that only reports a failure is there for what should never happen.
            if !matches!(last.body.last().map(|it| &it.kind), Some(Kind::TerminateWithError)) {
                chain.otherwise(last.keyword, &mut self.logic, &mut self.outline);
            }
            let selector = Selector { keyword: last.keyword, is_where: false };
            let selection = rows.map(|dsets| Selection::new(selector, dsets, entered));
            blocks.push((chain.left, selection, &last.body[..]));
        }
        let mut going_on = entered;
        for (taken, selection, body) in blocks {
            self.reach = taken;
            self.within(selection, |flow| flow.block(body));
            let ended = self.logic.without(taken, self.reach);
            going_on = self.logic.without(going_on, ended);
        }
        self.reach = going_on;
    }

    fn where_block(&mut self, arm: &'t Arm) {
        let dsets = self.dsets_tested(&arm.condition).unwrap_or_else(|| vec![(None, self.reach)]);
        // Asking about a row that the enclosing `where` passed shows when the two contradict.
        let outer = self.selections.last().and_then(|selection| selection.sample);
        let Sample { row, passes } = outer.unwrap_or(Sample { row: self.row, passes: self.reach });
        self.row = row;
        let test = self.test(arm, Some(&dsets));
        let tested = self.logic.and(passes, self.reach);
        let passes =
            Chain::new(tested).branch(arm.keyword, test, &mut self.logic, &mut self.outline);
        // The block runs even if it gets no row.
        let sample = Some(Sample { row, passes });
        let selection = Selection { sample, ..self.select(arm, true, dsets, self.reach) };
        self.within(Some(selection), |flow| flow.block(&arm.body));
    }

    fn within<T>(&mut self, selection: Option<Selection>, work: impl FnOnce(&mut Self) -> T) -> T {
        let depth = self.selections.len();
        self.selections.extend(selection);
        let result = work(self);
        self.selections.truncate(depth);
        result
    }

    /// Does `work` with the columns that name no DSET standing for those of `dsets`.
    pub(super) fn on<T>(&mut self, dsets: &Dsets, work: impl FnOnce(&mut Self) -> T) -> T {
        self.within(Some(Selection::new(Selector::default(), dsets.clone(), self.reach)), work)
    }

    fn select(&mut self, arm: &Arm, is_where: bool, dsets: Dsets, entered: Runs) -> Selection {
        Selection {
            condition: arm.condition.span,
            filled: self.filled_columns(&arm.condition),
            ..Selection::new(Selector { keyword: arm.keyword, is_where }, dsets, entered)
        }
    }

    /// The DSET whose rows a condition tests, if it reads a column.
    fn dsets_tested(&mut self, condition: &Expr) -> Option<Dsets> {
        condition.columns().next().map(|first| self.owners(first))
    }

    fn test(&mut self, Arm { condition, .. }: &Arm, rows: Option<&Dsets>) -> Test {
        let holds = match rows {
            Some(dsets) => self.on(dsets, |flow| flow.holds(condition)),
            None => self.holds(condition),
        };
        let mut variables = condition.walk().filter_map(literal).flat_map(|word| word.variables());
        let may_always_hold = variables.any(|name| self.variables.has_default(&name.text));
        let is_precaution = condition.walk().any(|part| self.is_precaution(part));
        Test { span: condition.ungrouped().span, holds, may_always_hold, is_precaution }
    }

    /// Whether this asks if something exists, other than by a slip in a DSET's name.
    fn is_precaution(&mut self, expr: &Expr) -> bool {
        let ExprKind::Call(function, arguments) = &expr.kind else { return false };
        match (function.text.as_str(), arguments.first().and_then(|it| literal(it)?.literal())) {
            ("DSET_EXISTS", Some(name)) if !self.dsets.contains_key(name) => {
                self.logic.spend(self.dsets.len().min(CANDIDATES));
                let is_slip = |near: &String| near.len().abs_diff(name.len()) <= 1;
                self.logic.is_spent()
                    || !closest(name, self.dsets.keys().take(CANDIDATES)).is_some_and(is_slip)
            }
            (function, _) => matches!(function, "DSET_EXISTS" | "COLUMN_EXISTS"),
        }
    }

    /// The columns that cannot be blank in a row for which `condition` holds.
    fn filled_columns(&mut self, condition: &Expr) -> HashSet<String> {
        let condition = condition.ungrouped();
        let ExprKind::Chain(_, links) = &condition.kind else { return HashSet::default() };
        let op = links[0].op;
        if !matches!(op, BinaryOp::And | BinaryOp::Or) {
            return self.fails_on_blank(condition).into_iter().collect();
        }
        let parts = condition.operands().map(|part| with_stack(|| self.filled_columns(part)));
        let join = |mut all: HashSet<String>, part: HashSet<String>| {
            if op == BinaryOp::And {
                all.extend(part)
            } else {
                all.retain(|it| part.contains(it))
            }
            all
        };
        parts.reduce(join).unwrap_or_default()
    }

    /// The column of `[column] OP constant`, if a blank cell fails that test.
    fn fails_on_blank(&mut self, test: &Expr) -> Option<String> {
        let (left, op, right) = comparison(test)?;
        let name = column(left)?.literal()?;
        let passes = if let ExprKind::Regex(pattern) = &right.kind {
            self.regex(pattern.literal()?)?.is_match("").ok()? == (op == BinaryOp::Matches)
        } else {
            let word = literal(right)?;
            let text = word.literal()?.into();
            let right = if word.quoted { Value::Quoted(text) } else { Value::Word(text) };
            for_lint::comparison(op)?
                .apply(&Value::Text("".into()), &right, &mut Notes::none())
                .ok()?
        };
        (!passes).then(|| name.to_owned())
    }
}
