//! Follows variables, DSETs, columns and options through a script.
//!
//! There is one state and one pass. Every [`Fact`] in the state says in which runs it has which
//! value, and a statement changes it only in the runs that reach the statement. So branches need
//! no copy and no merge, and a flag set beside an `import` still vouches for it a page later.

mod columns;
mod control;
mod dsets;
mod expressions;
mod fact;
mod files;
mod recovery;
mod statements;
mod variables;

use std::collections::BTreeMap;

use ifwhere_runtime::Settings;
use ifwhere_runtime::transcript::for_lint::loose;
use ifwhere_syntax::transcript::Statement;
use ifwhere_syntax::{Span, closest};

use self::control::Selection;
use self::dsets::{DefaultDset, Dset};
use self::fact::Fact;
use self::variables::Variables;
use super::facts::{Absence, Cause, Facts, Kind, Overwrite};
use super::unread::Unread;
use crate::limits::MAX_TRIALS;
use crate::logic::{Logic, Runs};
use crate::outline::Outline;

pub(super) fn follow<'t>(
    script: &'t [Statement],
    unread: &[Unread<'t>],
    settings: &Settings,
) -> (Facts<'t>, Outline) {
    let mut logic = Logic::new();
    let mut flow = Flow {
        variables: Variables::new(script, settings, &mut logic),
        logic,
        whole_match: settings.whole_match,
        reach: Runs::ALL,
        unread,
        position: 0,
        selections: Vec::new(),
        dsets: BTreeMap::new(),
        default: Fact::new(DefaultDset::None),
        has_unnamed_dset: Runs::NONE,
        overwrite: Fact::new(Overwrite::On),
        is_strict: Fact::new(true),
        file_tests: Vec::new(),
        files_written: 0,
        has_unread_guard: false,
        last_id: 0,
        row: 0,
        regexes_tried: 0,
        facts: Facts::default(),
        outline: Outline::default(),
    };
    flow.block(script);
    (flow.facts, flow.outline)
}

struct Flow<'t, 'u> {
    logic: Logic,
    whole_match: bool,
    /// The runs that get to the current statement.
    reach: Runs,
    /// The unread text that still lies ahead.
    unread: &'u [Unread<'t>],
    /// How many statements have been passed.
    position: usize,
    /// The open blocks that work on some rows, outermost first.
    selections: Vec<Selection>,

    variables: Variables<'t>,
    /// Ordered, so that the same mistake always gets the same suggestion.
    dsets: BTreeMap<String, Dset>,
    default: Fact<DefaultDset>,
    /// The runs with a DSET whose name is not known, and which may therefore be any.
    has_unnamed_dset: Runs,
    overwrite: Fact<Overwrite>,
    is_strict: Fact<bool>,
    /// Each `@FILE_EXISTS`: its index among the files, and the runs in which it holds.
    file_tests: Vec<(usize, Runs)>,
    files_written: usize,
    /// Whether unread text may have ended some runs, so that "in some runs" cannot be trusted.
    has_unread_guard: bool,

    last_id: usize,
    /// Tells the row that the current statement tests from those of other statements.
    row: usize,
    regexes_tried: usize,
    facts: Facts<'t>,
    outline: Outline,
}

/// The runs in which a name stands for nothing, out of those that use it.
struct Lack<'n> {
    kind: Kind,
    name: &'n str,
    span: Span,
    runs: Runs,
    cause: Option<Cause>,
}

impl Flow<'_, '_> {
    fn new_id(&mut self) -> usize {
        self.last_id += 1;
        self.last_id
    }

    /// Whether what is found out here is worth recording.
    fn is_live(&self) -> bool {
        !self.reach.is_empty() && !self.logic.is_spent()
    }

    fn is_strict(&mut self) -> bool {
        self.is_strict.within(&mut self.logic, self.reach).iter().all(|(is_strict, _)| *is_strict)
    }

    /// Records a lack, unless it is in no run worth speaking of. `others` lists names that do exist.
    fn note(&mut self, lack: Lack<'_>, others: impl FnOnce(&mut Self) -> Vec<String>) {
        let Lack { kind, name, span, runs, cause } = lack;
        let always = runs == self.reach;
        if runs.is_empty() || !always && (self.has_unread_guard || !self.is_plausible(runs)) {
            return;
        }
        let similar = (always && self.facts.absences.len() < MAX_TRIALS)
            .then(|| closest(name, others(self).into_iter().filter(|other| other != name)))
            .flatten();
        // Names are case-sensitive, but a file's heading is also found under a near spelling.
        let is_near = |other: &String| loose(other) == loose(name);
        let always = always && !(kind == Kind::Column && similar.as_ref().is_some_and(is_near));
        let (name, is_strict) = (name.to_owned(), self.is_strict());
        self.logic.spend(1);
        if self.is_live() {
            self.facts.absences.push(Absence {
                kind,
                name,
                span,
                always,
                is_strict,
                cause,
                similar,
            });
        }
    }
}

/// How many names are compared with one that may be misspelt.
const CANDIDATES: usize = 500;
