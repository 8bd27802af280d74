//! Variables, and the words that they are filled into.

use std::collections::BTreeMap;

use foldhash::{HashMap, HashSet};
use ifwhere_runtime::Settings;
use ifwhere_runtime::transcript::for_lint::automatic_variables;
use ifwhere_semantics::transcript::Decimal;
use ifwhere_syntax::Span;
use ifwhere_syntax::transcript::{
    Expr, ExprKind, Name, Piece, Statement, StatementKind, Var, VarValue, Word,
};

use super::fact::{Cases, Fact, pairs, restrict};
use super::{CANDIDATES, Flow, Lack};
use crate::limits::{MAX_VALUE_BYTES, MAX_VALUES};
use crate::logic::{Logic, Runs};
use crate::transcript::facts::{Cause, Kind};
use crate::transcript::text::Text;

/// The automatic variables that are small numbers, with the least and the most that each can be.
const RANGES: &[(&str, i64, i64)] =
    &[("dataMonth", 1, 12), ("dataDay", 1, 31), ("dataMonthDays", 28, 31)];

#[derive(Clone, Debug, Default, PartialEq)]
enum Variable {
    #[default]
    Unknown,
    Unset,
    Set(Text),
}

pub(super) struct Variables<'t> {
    values: BTreeMap<String, Fact<Variable>>,
    assignments: HashMap<&'t str, Assignments>,
    /// The identities of the settings that have been compared with something.
    tested_settings: HashSet<String>,
    /// Whether unread text may have set any variable at all.
    are_open: bool,
}

/// Where a script sets one variable.
struct Assignments {
    first: Span,
    at_top: bool,
    in_branch: bool,
}

impl<'t> Variables<'t> {
    pub(super) fn new(script: &'t [Statement], settings: &Settings, logic: &mut Logic) -> Self {
        let mut values = BTreeMap::new();
        for name in automatic_variables() {
            values.insert(name.to_owned(), Fact::new(Variable::Set(Text::open(name))));
        }
        for &(name, least, most) in RANGES {
            logic.confine(Text::open(name).identity(), least, most);
        }
        for (name, value) in &settings.variables {
            let text = Text::fixed(value).into_setting(name);
            values.insert(name.clone(), Fact::new(Variable::Set(text)));
        }
        let (assignments, tested_settings) = Default::default();
        let mut variables = Self { values, assignments, tested_settings, are_open: false };
        variables.survey(script, true);
        variables
    }

    fn survey(&mut self, block: &'t [Statement], is_top: bool) {
        for statement in block {
            if let StatementKind::Var(Var { name, .. }) = &statement.kind {
                let new = Assignments { first: name.span, at_top: false, in_branch: false };
                let assignments = self.assignments.entry(&name.text).or_insert(new);
                *(if is_top { &mut assignments.at_top } else { &mut assignments.in_branch }) = true;
            }
            let is_top = is_top && matches!(statement.kind, StatementKind::Include(_));
            statement.kind.blocks().into_iter().for_each(|inner| self.survey(inner, is_top));
        }
    }

    /// Whether it gets a value outside any branch, which some branch replaces.
    pub(super) fn has_default(&self, name: &str) -> bool {
        self.assignments.get(name).is_some_and(|it| it.at_top && it.in_branch)
    }

    pub(super) fn note_tested(&mut self, text: &Text) {
        if text.known().is_some() {
            self.tested_settings.insert(text.identity().to_owned());
        }
    }

    pub(super) fn forget(&mut self, name: &str) {
        self.values.insert(name.to_owned(), Fact::default());
    }

    pub(super) fn forget_all(&mut self) {
        self.values.values_mut().for_each(|value| *value = Fact::default());
        self.are_open = true;
    }
}

impl Flow<'_, '_> {
    pub(super) fn var(&mut self, Var { name, value, .. }: &Var) {
        let texts = match value {
            VarValue::Text(word) | VarValue::Ambiguous(None, word) => self.texts(word),
            VarValue::Ambiguous(Some(expr), word) if has_plain_text(expr) => {
                self.require_variables(word);
                self.texts(word)
            }
            VarValue::Ambiguous(Some(expr), _) | VarValue::Computed(expr) => {
                self.terms(expr).into_iter().map(|(term, runs)| (term.text, runs)).collect()
            }
            _ => self.unknown_text(),
        };
        // A constant that no branch changes is a setting: whoever uses the script may edit it.
        let is_setting =
            self.variables.assignments.get(&*name.text).is_some_and(|it| !it.in_branch);
        let identity = format!("{} {}", name.text, self.new_id());
        let unset = if self.variables.are_open { Variable::Unknown } else { Variable::Unset };
        let fact = self.variables.values.entry(name.text.clone()).or_insert(Fact::new(unset));
        for (text, runs) in restrict(&texts, &mut self.logic, self.reach) {
            let is_setting = is_setting && texts.len() == 1 && text.constant().is_some();
            let text = if is_setting { text.into_setting(&identity) } else { text };
            fact.set(&mut self.logic, runs, Variable::Set(text));
        }
    }

    /// Whether `runs` has one in which each setting is among the choices that the script tests for.
    pub(super) fn is_plausible(&mut self, mut runs: Runs) -> bool {
        self.logic.spend(self.variables.tested_settings.len());
        for setting in &self.variables.tested_settings {
            if let Some(unlisted) = self.logic.unlisted(setting) {
                runs = self.logic.without(runs, unlisted);
            }
        }
        !runs.is_empty()
    }

    pub(super) fn unknown_text(&mut self) -> Cases<Text> {
        vec![(Text::open(&self.new_id().to_string()), Runs::ALL)]
    }

    /// What a word is in the runs that get here.
    pub(super) fn texts_here(&mut self, word: &Word) -> Cases<Text> {
        let texts = self.texts(word);
        restrict(&texts, &mut self.logic, self.reach)
    }

    /// What a word is in every run, whether it gets here or not.
    pub(super) fn texts(&mut self, word: &Word) -> Cases<Text> {
        let mut texts = vec![(Text::fixed(""), Runs::ALL)];
        for piece in &word.pieces {
            let next = match piece {
                Piece::Text(text) if text.len() <= MAX_VALUE_BYTES => {
                    vec![(Text::fixed(text), Runs::ALL)]
                }
                Piece::Variable(name) => self.variable(name),
                _ => self.unknown_text(),
            };
            let joined = pairs(&mut self.logic, &texts, &next);
            texts = joined.into_iter().map(|((a, b), runs)| (a.join(b), runs)).collect();
            let is_long =
                |text: &Text| text.spelling().len().max(text.identity().len()) > MAX_VALUE_BYTES;
            if texts.len() > MAX_VALUES || texts.iter().any(|(text, _)| is_long(text)) {
                texts = self.unknown_text();
            }
            // Long values take memory as well as time.
            self.logic.spend(texts.iter().map(|(text, _)| text.spelling().len() / 64).sum());
        }
        texts
    }

    fn variable(&mut self, name: &Name) -> Cases<Text> {
        let cases = match self.variables.values.get(&name.text) {
            Some(fact) => fact.cases().to_vec(),
            None => vec![(Variable::Unset, Runs::ALL)],
        };
        let text = |(value, runs)| match value {
            Variable::Set(text) => (text, runs),
            // The environment may supply it, and then it is the same at every use.
            _ => (Text::open(&format!("{}{}", name.text, self.revision(&value))), runs),
        };
        cases.into_iter().map(text).collect()
    }

    /// Nothing for a value from outside, and something new each time for one that was lost track of.
    fn revision(&mut self, value: &Variable) -> String {
        if *value == Variable::Unset { String::new() } else { format!(" {}", self.new_id()) }
    }

    /// Records the variables of `word` that may not be set here.
    pub(super) fn require_variables(&mut self, word: &Word) {
        for name in word.variables() {
            let unset = match self.variables.values.get(&name.text) {
                Some(fact) => fact.runs(&mut self.logic, |value| *value == Variable::Unset),
                None => (!self.variables.are_open).into(),
            };
            let runs = self.logic.and(unset, self.reach);
            let assignments = self.variables.assignments.get(&*name.text);
            let cause = assignments.map(|it| Cause(it.first, "it is set here"));
            let lack =
                Lack { kind: Kind::Variable, name: &name.text, span: name.span, runs, cause };
            self.note(lack, |flow| {
                flow.variables.values.keys().take(CANDIDATES).cloned().collect()
            });
        }
    }
}

/// Whether an operand is surely no number, which makes a `var` keep all of its value as text.
fn has_plain_text(expr: &Expr) -> bool {
    let is_text = |word: &Word| {
        word.pieces
            .iter()
            .any(|it| matches!(it, Piece::Text(text) if Decimal::parse(text).is_none()))
    };
    expr.walk().any(|part| match &part.kind {
        ExprKind::Literal(word) => is_text(word),
        kind => matches!(kind, ExprKind::Column(_) | ExprKind::Regex(_)),
    })
}
