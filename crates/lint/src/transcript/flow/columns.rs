//! Which columns exist, and what they hold.

use foldhash::HashSet;
use ifwhere_syntax::Span;
use ifwhere_syntax::transcript::{FromTo, Word, split_qualified};

use super::control::Selection;
use super::dsets::{DefaultDset, Dset, Dsets};
use super::fact::{Cases, restrict};
use super::{CANDIDATES, Flow, Lack};
use crate::logic::{Logic, Runs};
use crate::transcript::facts::{Cause, Content, Kind, Stray};
use crate::transcript::text::Text;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Column {
    pub(super) presence: Presence,
    pub(super) content: Content,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Presence {
    /// The data decides, and the script is trusted to know its data.
    #[default]
    Unknown,
    /// It exists, though perhaps in a slightly different spelling.
    Found,
    Made(Span),
    Missing(Cause),
}

impl Column {
    pub(super) const IMPORTED: Self =
        Self { presence: Presence::Unknown, content: Content::Imported };

    pub(super) fn missing(span: Span, label: &'static str) -> Self {
        Self { presence: Presence::Missing(Cause(span, label)), content: Content::Unknown }
    }
}

/// What a column's name stands for. Either half is `None` if it is not known.
#[derive(Clone, PartialEq)]
pub(super) struct Place {
    pub(super) dset: Option<String>,
    pub(super) column: Option<String>,
}

impl Flow<'_, '_> {
    /// Where a column is. Unless its name says, that is in `within`, or else in the default DSET.
    pub(super) fn places(&mut self, word: &Word, within: Option<&Dsets>) -> Cases<Place> {
        let mut places = Vec::new();
        for (text, runs) in self.texts_here(word) {
            let column = text.known().map(str::to_owned);
            if let Some((dset, name)) = text.known().and_then(split_qualified) {
                // It may also be a heading that had dots in the file.
                let dset = self.dsets.contains_key(dset).then(|| dset.to_owned());
                places.push((Place { dset, column: Some(name.to_owned()) }, runs));
                continue;
            }
            let dsets = match within {
                _ if split_qualified(text.spelling()).is_some() => vec![(None, runs)],
                Some(dsets) => dsets.clone(),
                None => self.default_dset(word.span),
            };
            let dsets = restrict(&dsets, &mut self.logic, runs).into_iter();
            places.extend(dsets.map(|(dset, runs)| (Place { dset, column: column.clone() }, runs)));
        }
        self.logic.spend(places.len());
        places
    }

    /// Where a column of a statement on rows is: in the selected DSET, if there is one.
    pub(super) fn row_places(&mut self, word: &Word) -> Cases<Place> {
        let selected = self.selections.last().map(|selection| selection.dsets.clone());
        let places = self.places(word, selected.as_ref());
        if let (Some([(Some(wanted), _)]), [(Place { dset: Some(found), .. }, _)]) =
            (selected.as_deref(), &places[..])
            && wanted != found
            && self.is_live()
        {
            let (found, wanted, is_strict) = (found.clone(), wanted.clone(), self.is_strict());
            self.facts.strays.push(Stray { span: word.span, found, wanted, is_strict });
        }
        places
    }

    /// The DSET that a statement works on, given its first column.
    pub(super) fn owners(&mut self, first: &Word) -> Dsets {
        match self.selections.last() {
            Some(selection) => selection.dsets.clone(),
            None => owners(self.places(first, None)),
        }
    }

    /// What is known about a column, in those of `runs` that have its DSET.
    pub(super) fn lookup(&mut self, place: &Place, runs: Runs) -> Cases<Column> {
        let (Some(dset), Some(column)) = (&place.dset, &place.column) else {
            return vec![(Column::default(), runs)];
        };
        let existing = self.existing(dset);
        let runs = self.logic.and(runs, existing);
        self.dsets
            .get(dset)
            .map_or(Vec::new(), |dset| dset.column(column).within(&mut self.logic, runs))
    }

    pub(super) fn lookup_all(&mut self, places: &[(Place, Runs)]) -> Cases<Column> {
        places.iter().flat_map(|(place, runs)| self.lookup(place, *runs)).collect()
    }

    /// A column of a statement on rows, which has to exist.
    pub(super) fn read_column(&mut self, word: &Word) -> Cases<Place> {
        let places = self.row_places(word);
        self.require_column(word, &places);
        places
    }

    pub(super) fn require_column(&mut self, word: &Word, places: &[(Place, Runs)]) {
        let written = word.literal().and_then(split_qualified).map(|(dset, _)| dset);
        if let Some(dset) = written.filter(|dset| self.dsets.contains_key(*dset)) {
            self.require_dset(dset, self.reach, word.span);
        }
        let (mut missing, mut first) = (Runs::NONE, None);
        for (place, runs) in places {
            for (column, runs) in self.lookup(place, *runs) {
                if let Presence::Missing(cause) = column.presence {
                    missing = self.logic.or(missing, runs);
                    first.get_or_insert((place, cause));
                }
                if let Content::Dates(_) | Content::LookedUp(_) = column.content {
                    self.facts.contents.insert(word.span, column.content);
                }
            }
        }
        let Some((Place { dset: Some(dset), column: Some(name) }, cause)) = first else { return };
        let lack =
            Lack { kind: Kind::Column, name, span: word.span, runs: missing, cause: Some(cause) };
        self.note(lack, |flow| {
            let is_there = |column: &Column| !matches!(column.presence, Presence::Missing(_));
            let columns = flow.dsets[dset].columns.iter().take(CANDIDATES);
            let columns = columns.filter(|(_, fact)| {
                fact.within(&mut flow.logic, missing).iter().any(|(column, _)| is_there(column))
            });
            columns.map(|(name, _)| name.clone()).collect()
        });
    }

    /// Records it if a column that must be new surely exists.
    pub(super) fn require_new_column(&mut self, word: &Word, places: &[(Place, Runs)]) {
        let Some((Place { column: Some(name), .. }, _)) = places.first() else { return };
        let made = |(it, _): (Column, _)| {
            if let Presence::Made(at) = it.presence { Some(at) } else { None }
        };
        let earlier = self.lookup_all(places).into_iter().map(made).collect();
        self.note_clash(Kind::Column, name, word.span, earlier);
    }

    /// Replaces what is known about a column by what `change` makes of it.
    pub(super) fn change_column(
        &mut self,
        places: &[(Place, Runs)],
        change: impl Fn(Column) -> Column,
    ) {
        for (Place { dset, column }, runs) in places {
            // The branches of an `if` on columns do not exclude each other, and most get a row.
            let is_only = places.len() == 1;
            let runs = self.selections.first().filter(|_| is_only).map_or(*runs, |it| it.entered);
            for selection in &mut self.selections {
                match column {
                    Some(column) => drop(selection.filled.remove(column)),
                    None => selection.forget_cells(),
                }
            }
            match (dset.as_ref().and_then(|name| self.dsets.get_mut(name)), column) {
                (Some(dset), Some(column)) => {
                    dset.column_mut(column).update(&mut self.logic, runs, &change)
                }
                (Some(dset), None) => dset.forget_columns(),
                (None, _) if dset.is_some() && self.has_unnamed_dset.is_empty() => {}
                (None, _) => self.forget_all_columns(),
            }
        }
    }

    /// Fills a column, which is made if need be.
    pub(super) fn write_column(&mut self, places: &[(Place, Runs)], at: Span, content: Content) {
        let content = if self.selections.is_empty() { content } else { Content::Unknown };
        self.change_column(places, |old| match old.presence {
            Presence::Missing(_) => Column { presence: Presence::Made(at), content },
            // If the file has it, then maybe in another spelling, which is kept.
            Presence::Unknown => Column { presence: Presence::Found, content },
            presence => Column { presence, content },
        });
    }

    pub(super) fn rename_column(&mut self, FromTo { from, to, .. }: &FromTo, at: Span) {
        let old = self.read_column(from);
        let new = self.places(to, Some(&owners(old.clone())));
        if old == new {
            return;
        }
        self.require_new_column(to, &new);
        let content = self.common_content(&old);
        // In permissive mode it is skipped if the data does not fit.
        let (gone, presence) = match self.is_strict() {
            true => (Column::missing(at, "it is renamed here"), Presence::Made(at)),
            false => (Column::default(), Presence::Unknown),
        };
        self.change_column(&old, |_| gone);
        self.change_column(&new, |_| Column { presence, content });
    }

    /// What a column holds, if that is the same in every run.
    pub(super) fn common_content(&mut self, places: &[(Place, Runs)]) -> Content {
        let contents = self.lookup_all(places).into_iter().map(|(column, _)| column.content);
        contents.reduce(|a, b| if a == b { a } else { Content::Unknown }).unwrap_or_default()
    }

    /// Drops every column that is not `kept`.
    pub(super) fn keep_columns(&mut self, dsets: &Dsets, kept: &[&Word], gone: Column) {
        let places: Vec<_> = kept.iter().flat_map(|word| self.places(word, Some(dsets))).collect();
        let names: Option<HashSet<_>> = places.iter().map(|(it, _)| it.column.as_deref()).collect();
        self.each_dset(dsets, |dset, runs, logic| {
            let Some(names) = &names else { return dset.forget_columns() };
            names.iter().for_each(|name| _ = dset.column_mut(name));
            let dropped =
                dset.columns.iter_mut().filter(|(name, _)| !names.contains(name.as_str()));
            for fact in dropped.map(|(_, fact)| fact).chain([&mut dset.other_columns]) {
                let is_gone = |old: &Column| matches!(old.presence, Presence::Missing(_));
                fact.update(logic, runs, |old| if is_gone(&old) { old } else { gone });
            }
        });
    }

    /// Changes all columns of some DSETs. If a name is not known, every column is forgotten.
    pub(super) fn each_dset(
        &mut self,
        dsets: &Dsets,
        change: impl Fn(&mut Dset, Runs, &mut Logic),
    ) {
        for (name, runs) in dsets {
            match name.as_ref().and_then(|name| self.dsets.get_mut(name)) {
                Some(dset) => {
                    self.logic.spend(dset.columns.len());
                    change(dset, *runs, &mut self.logic);
                }
                None => self.forget_all_columns(),
            }
        }
    }

    pub(super) fn forget_columns(&mut self, dsets: &Dsets) {
        self.each_dset(dsets, |dset, _, _| dset.forget_columns());
        self.selections.iter_mut().for_each(Selection::forget_cells);
    }

    /// `@COLUMN_EXISTS`, which looks in the default DSET whatever rows are selected.
    pub(super) fn column_exists(&mut self, name: &Text, span: Span) -> Runs {
        let answer = self.logic.unknown();
        let Some(name) = name.known() else { return answer };
        let (owners, name) = match split_qualified(name) {
            Some((dset, name)) => (vec![(DefaultDset::Named(dset.to_owned()), Runs::ALL)], name),
            None => (self.default.cases().to_vec(), name),
        };
        let mut holds = Runs::NONE;
        for (owner, runs) in owners {
            let exists = match owner {
                DefaultDset::None => Runs::NONE,
                DefaultDset::Named(dset) => {
                    self.settle(&dset, name, runs, answer, span).unwrap_or(answer)
                }
                DefaultDset::Unknown => answer,
            };
            let exists = self.logic.and(exists, runs);
            holds = self.logic.or(holds, exists);
        }
        holds
    }

    /// Lets `answer` decide whether a column exists in `runs`, if that is open. Says where it does.
    fn settle(
        &mut self,
        dset: &str,
        name: &str,
        runs: Runs,
        answer: Runs,
        span: Span,
    ) -> Option<Runs> {
        let existing = self.existing(dset);
        let fact = self.dsets.get_mut(dset)?.column_mut(name);
        let open = fact.runs(&mut self.logic, |column| column.presence == Presence::Unknown);
        let asking = self.logic.and(runs, self.reach);
        let open = self.logic.and(open, asking);
        let (yes, no) = (self.logic.and(open, answer), self.logic.without(open, answer));
        fact.update(&mut self.logic, yes, |old| Column { presence: Presence::Found, ..old });
        fact.set(&mut self.logic, no, Column::missing(span, "this test allows for its absence"));
        let found = fact.runs(&mut self.logic, |it| !matches!(it.presence, Presence::Missing(_)));
        Some(self.logic.and(found, existing))
    }
}

pub(super) fn owners(places: Cases<Place>) -> Dsets {
    places.into_iter().map(|(place, runs)| (place.dset, runs)).collect()
}
