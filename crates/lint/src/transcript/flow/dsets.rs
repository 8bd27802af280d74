//! Which DSETs exist, and which is the default.

use std::collections::BTreeMap;

use ifwhere_syntax::Span;
use ifwhere_syntax::transcript::{FromTo, Word};

use super::columns::{Column, Presence};
use super::fact::{Cases, Fact, pairs};
use super::{CANDIDATES, Flow, Lack};
use crate::logic::{Logic, Runs};
use crate::transcript::facts::{Cause, Clash, Content, Kind};
use crate::transcript::text::Text;

/// The name of a DSET in each run, or `None` where that is not known.
pub(super) type Dsets = Cases<Option<String>>;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) enum DefaultDset {
    #[default]
    Unknown,
    None,
    Named(String),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Existence {
    /// It is taken to exist, as after a `pattern` import, until the script itself doubts that.
    #[default]
    Likely,
    Made(Span),
    Missing(Option<Cause>),
}

#[derive(Clone, Default)]
pub(super) struct Dset {
    pub(super) existence: Fact<Existence>,
    pub(super) columns: BTreeMap<String, Fact<Column>>,
    /// Every column that is not among `columns`.
    pub(super) other_columns: Fact<Column>,
    /// The last statement that made it.
    made_at: Option<Span>,
    /// Changes whenever the number of rows may.
    revision: usize,
}

impl Dset {
    /// A DSET that is new to the analysis, with one fact about all of its columns.
    pub(super) fn of(column: Column) -> Self {
        Self { other_columns: Fact::new(column), ..Self::default() }
    }

    pub(super) fn column(&self, name: &str) -> &Fact<Column> {
        self.columns.get(name).unwrap_or(&self.other_columns)
    }

    pub(super) fn column_mut(&mut self, name: &str) -> &mut Fact<Column> {
        self.columns.entry(name.to_owned()).or_insert_with(|| self.other_columns.clone())
    }

    pub(super) fn forget_columns(&mut self) {
        (self.columns, self.other_columns) = Default::default();
    }

    /// Gives each column, in `runs`, what `combine` makes of it and of its namesake in `source`.
    fn merge(
        &mut self,
        logic: &mut Logic,
        runs: Runs,
        source: &Dset,
        combine: fn(Column, Column) -> Column,
    ) {
        logic.spend(self.columns.len() + source.columns.len());
        source.columns.keys().for_each(|name| _ = self.column_mut(name));
        let named = self.columns.iter_mut().map(|(name, fact)| (fact, source.column(name)));
        for (own, other) in named.chain([(&mut self.other_columns, &source.other_columns)]) {
            for (other, runs) in other.within(logic, runs) {
                own.update(logic, runs, |own| combine(own, other));
            }
        }
    }
}

pub(super) fn names(texts: &[(Text, Runs)]) -> Dsets {
    texts.iter().map(|(text, runs)| (text.known().map(str::to_owned), *runs)).collect()
}

impl Flow<'_, '_> {
    /// The DSET that `word` names, or else the default one. It has to exist.
    pub(super) fn dset(&mut self, word: Option<&Word>, statement: Span) -> Dsets {
        let Some(word) = word else { return self.default_dset(statement) };
        let texts = self.texts_here(word);
        self.require_dsets(&texts, word.span)
    }

    pub(super) fn default_dset(&mut self, span: Span) -> Dsets {
        let cases = self.default.within(&mut self.logic, self.reach);
        let lacking = cases.iter().find(|(default, _)| *default == DefaultDset::None);
        let runs = lacking.map_or(Runs::NONE, |(_, runs)| *runs);
        self.note(Lack { kind: Kind::Dset, name: "", span, runs, cause: None }, |_| Vec::new());
        let name = |default| if let DefaultDset::Named(name) = default { Some(name) } else { None };
        cases.into_iter().map(|(default, runs)| (name(default), runs)).collect()
    }

    pub(super) fn require_dsets(&mut self, texts: &[(Text, Runs)], span: Span) -> Dsets {
        let dsets = names(texts);
        for (name, runs) in &dsets {
            name.as_ref().inspect(|name| self.require_dset(name, *runs, span));
        }
        dsets
    }

    pub(super) fn require_dset(&mut self, name: &str, runs: Runs, span: Span) {
        let runs = self.logic.without(runs, self.has_unnamed_dset);
        let (mut missing, mut cause) = (runs, None);
        if let Some(dset) = self.dsets.get(name) {
            for (existence, runs) in dset.existence.within(&mut self.logic, runs) {
                match existence {
                    Existence::Missing(why) => cause = cause.or(why),
                    _ => missing = self.logic.without(missing, runs),
                }
            }
            cause =
                cause.or(dset.made_at.map(|span| Cause(span, "it is made only in this branch")));
        }
        let lack = Lack { kind: Kind::Dset, name, span, runs: missing, cause };
        self.note(lack, |flow| flow.dsets.keys().take(CANDIDATES).cloned().collect());
    }

    /// The runs in which a DSET is known or taken to exist.
    pub(super) fn existing(&mut self, name: &str) -> Runs {
        self.dsets.get(name).map_or(Runs::NONE, |dset| {
            dset.existence.runs(&mut self.logic, |it| !matches!(it, Existence::Missing(_)))
        })
    }

    /// `@DSET_EXISTS`.
    pub(super) fn dset_exists(&mut self, name: &Text, span: Span) -> Runs {
        let Some(name) = name.known() else { return self.logic.unknown() };
        let answer = self.logic.unknown();
        if let Some(dset) = self.dsets.get_mut(name) {
            let doubted = Existence::Missing(Some(Cause(span, "this test allows for its absence")));
            let likely = dset.existence.runs(&mut self.logic, |it| *it == Existence::Likely);
            let likely = self.logic.and(likely, self.reach);
            let (yes, no) = (self.logic.and(likely, answer), self.logic.without(likely, answer));
            dset.existence.set(&mut self.logic, yes, Existence::Made(dset.made_at.unwrap_or(span)));
            dset.existence.set(&mut self.logic, no, doubted);
        }
        let (named, unnamed) = (self.existing(name), self.logic.and(self.has_unnamed_dset, answer));
        self.logic.or(named, unnamed)
    }

    pub(super) fn revision_of_rows(&self, name: &Text) -> Option<usize> {
        Some(self.dsets.get(name.known()?)?.revision)
    }

    pub(super) fn change_rows(&mut self, dsets: &Dsets) {
        for (name, _) in dsets {
            let changed = match name {
                Some(name) => vec![name.clone()],
                None => self.dsets.keys().cloned().collect(),
            };
            self.logic.spend(changed.len());
            for name in changed {
                let revision = self.new_id();
                self.dsets.entry(name).and_modify(|dset| dset.revision = revision);
            }
        }
    }

    /// Records it if a DSET that must be new surely exists.
    pub(super) fn require_new_dset(&mut self, dsets: &Dsets, span: Span) {
        let [(Some(name), _)] = &dsets[..] else { return };
        let Some(dset) = self.dsets.get(name) else { return };
        let cases = dset.existence.within(&mut self.logic, self.reach);
        let made = |(it, _): &(_, _)| if let Existence::Made(at) = it { Some(*at) } else { None };
        self.note_clash(Kind::Dset, name, span, cases.iter().map(made).collect());
    }

    /// Records a clash, if `earlier` has the place where the name was made in each run.
    pub(super) fn note_clash(
        &mut self,
        kind: Kind,
        name: &str,
        span: Span,
        earlier: Option<Vec<Span>>,
    ) {
        let is_strict = self.is_strict();
        if let Some(&[earlier, ..]) = earlier.as_deref().filter(|_| self.is_live()) {
            self.facts.clashes.push(Clash {
                kind,
                name: name.to_owned(),
                span,
                earlier,
                is_strict,
            });
        }
    }

    /// Makes a DSET in `runs`, with the columns of `model`. The first one becomes the default.
    pub(super) fn make_dset(
        &mut self,
        name: Option<&str>,
        runs: Runs,
        at: Span,
        is_sure: bool,
        model: &Dset,
    ) {
        let default = name.map_or(DefaultDset::Unknown, |name| DefaultDset::Named(name.to_owned()));
        let first = |old| if old == DefaultDset::None { default.clone() } else { old };
        self.default.update(&mut self.logic, runs, first);
        let Some(name) = name else {
            self.has_unnamed_dset = self.logic.or(self.has_unnamed_dset, runs);
            return self.forget_all_columns();
        };
        let revision = self.new_id();
        let never_made =
            || Dset { existence: Fact::new(Existence::Missing(None)), ..Dset::default() };
        let dset = self.dsets.entry(name.to_owned()).or_insert_with(never_made);
        dset.existence.set(
            &mut self.logic,
            runs,
            if is_sure { Existence::Made(at) } else { Existence::Likely },
        );
        dset.merge(&mut self.logic, runs, model, |_, new| new);
        (dset.made_at, dset.revision) = (Some(at), revision);
    }

    pub(super) fn remove_dset(&mut self, name: Option<&str>, runs: Runs, cause: Cause) {
        match name.map(|name| self.dsets.get_mut(name)) {
            Some(Some(dset)) => {
                dset.existence.set(&mut self.logic, runs, Existence::Missing(Some(cause)))
            }
            Some(None) => {}
            None => self.doubt_all_dsets(runs),
        }
    }

    /// Allows for the removal of a DSET whose name is not known.
    pub(super) fn doubt_all_dsets(&mut self, runs: Runs) {
        self.logic.spend(self.dsets.len());
        let doubt = |old| if let Existence::Made(_) = old { Existence::Likely } else { old };
        for dset in self.dsets.values_mut() {
            dset.existence.update(&mut self.logic, runs, doubt);
        }
    }

    /// A copy of what is known about a DSET.
    fn model(&mut self, name: &Option<String>) -> Dset {
        let model =
            name.as_ref().and_then(|name| self.dsets.get(name)).cloned().unwrap_or_default();
        self.logic.spend(model.columns.len());
        model
    }

    pub(super) fn rename_dset(&mut self, FromTo { from, to, .. }: &FromTo, at: Span) {
        let (old, new) = (self.dset(Some(from), at), names(&self.texts_here(to)));
        if old != new {
            self.require_new_dset(&new, to.span);
        }
        for ((old, new), runs) in pairs(&mut self.logic, &old, &new) {
            let (model, is_sure) = (self.model(old), self.is_strict());
            self.remove_dset(old.as_deref(), runs, Cause(at, "it is renamed here"));
            self.make_dset(new.as_deref(), runs, at, is_sure, &model);
            self.default.update(&mut self.logic, runs, |default| match (default, old) {
                (DefaultDset::Named(name), Some(old)) if name != *old => DefaultDset::Named(name),
                (DefaultDset::Named(_), Some(_)) => {
                    new.clone().map_or(DefaultDset::Unknown, DefaultDset::Named)
                }
                _ => DefaultDset::Unknown,
            });
        }
    }

    pub(super) fn append(&mut self, FromTo { from, to, .. }: &FromTo, at: Span) {
        let (sources, targets) = (self.dset(Some(from), at), self.dset(Some(to), at));
        for ((source, target), runs) in pairs(&mut self.logic, &sources, &targets) {
            let model = self.model(source);
            match target.as_ref().and_then(|name| self.dsets.get_mut(name)) {
                Some(dset) => dset.merge(&mut self.logic, runs, &model, appended),
                None => self.forget_all_columns(),
            }
        }
        self.change_rows(&targets);
    }

    /// `copy rows` and `move rows`.
    pub(super) fn copy_rows(&mut self, target: &Word, at: Span) {
        let sources = self.selections.last().map_or(vec![(None, Runs::ALL)], |it| it.dsets.clone());
        let targets = names(&self.texts_here(target));
        for ((source, target), runs) in pairs(&mut self.logic, &sources, &targets) {
            let (model, is_sure) = (self.model(source), self.is_strict());
            // One that exists is filled by position, and which columns it gains is anyone's guess.
            let existing = target.as_ref().map_or(Runs::NONE, |name| self.existing(name));
            let old = self.logic.and(runs, existing);
            self.make_dset(target.as_deref(), runs, at, is_sure, &model);
            if !old.is_empty() {
                self.make_dset(target.as_deref(), old, at, is_sure, &Dset::default());
            }
        }
    }

    pub(super) fn forget_all_columns(&mut self) {
        self.logic.spend(self.dsets.len());
        self.dsets.values_mut().for_each(Dset::forget_columns);
    }
}

/// A column after its namesake's rows have been added.
fn appended(own: Column, other: Column) -> Column {
    let content = if own.content == other.content { own.content } else { Content::Unknown };
    let presence = match (own.presence, other.presence) {
        (Presence::Missing(_), Presence::Missing(_)) | (Presence::Made(_), _) => own.presence,
        (Presence::Missing(_), presence) | (_, presence @ Presence::Made(_)) => presence,
        (presence, _) => presence,
    };
    Column { presence, content }
}
