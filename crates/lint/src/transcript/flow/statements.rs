//! What each statement needs, and what it changes.

use ifwhere_syntax::Span;
use ifwhere_syntax::transcript::{
    Aggregate, Aggregation, Correlate, Mode, OptionName, Role, SetOption, SetValue, Setting,
    Statement, StatementKind as Kind, Word, split_qualified,
};

use super::Flow;
use super::columns::{Column, Place, Presence, owners};
use super::control::Selection;
use super::dsets::{DefaultDset, Dsets};
use super::fact::{Cases, pairs};
use crate::logic::Runs;
use crate::transcript::facts::{Access, Cause, Content, Fill, Overwrite};
use crate::transcript::text::Text;

impl<'t> Flow<'t, '_> {
    #[deny(clippy::wildcard_enum_match_arm, reason = "a new statement needs an arm")]
    pub(super) fn simple_statement(&mut self, statement: &'t Statement) {
        let (kind, at) = (&statement.kind, statement.span);
        // The words of an expression are seen to when it is evaluated.
        let expressions = kind.expressions();
        for (_, word) in kind.words() {
            if !expressions.iter().any(|expr| expr.span.contains(word.span)) {
                self.require_variables(word);
            }
        }
        match kind {
            Kind::Var(var) => self.var(var),
            Kind::Option(option) => self.option(option, at),
            Kind::Import(import) => self.import(import, at),
            Kind::Export(it) => {
                self.dset(Some(&it.dset), at);
                self.file(Access::Export, &it.file);
            }
            Kind::Preprocess(it) => {
                self.file(Access::Read, &it.input);
                self.file(Access::Write, &it.output);
            }
            Kind::Finish(dset) => drop(self.dset(dset.as_ref(), at)),
            Kind::DefaultDset(dset) => {
                for (name, runs) in self.dset(Some(dset), at) {
                    let default = name.map_or(DefaultDset::Unknown, DefaultDset::Named);
                    self.default.set(&mut self.logic, runs, default);
                }
            }
            Kind::DeleteDset(dset) => {
                for (name, runs) in self.dset(Some(dset), at) {
                    self.remove_dset(name.as_deref(), runs, Cause(at, "it is deleted here"));
                }
            }
            Kind::RenameDset(names) => self.rename_dset(names, at),
            Kind::Append(names) => self.append(names, at),
            Kind::CopyRows(target) => self.copy_rows(target, at),
            Kind::MoveRows(target) => {
                self.copy_rows(target, at);
                self.delete_rows();
            }
            Kind::DeleteRows => self.delete_rows(),
            Kind::Aggregate(it) => self.aggregate(it, at),
            Kind::Sort(it) => {
                let dsets = self.dset(Some(&it.dset), at);
                self.on(&dsets, |flow| it.columns.iter().for_each(|it| drop(flow.read_column(it))));
            }
            Kind::Correlate(it) => self.correlate(it, at),
            Kind::CreateColumn(_)
            | Kind::DeleteBlankColumns
            | Kind::DeleteColumns(_)
            | Kind::DeleteColumnsExcept(_)
            | Kind::DequoteDset(_)
            | Kind::RenameColumn(_)
            | Kind::Set(_) => self.column_statement(statement),
            Kind::Calculate(_)
            | Kind::Convert(_)
            | Kind::CreateColumnsFrom(_)
            | Kind::CreateMergedColumn(_)
            | Kind::Normalise(_)
            | Kind::Replace(_)
            | Kind::Respell(_)
            | Kind::Round(_)
            | Kind::Service(_)
            | Kind::Services(_)
            | Kind::Split(_)
            | Kind::TimeColumns(_)
            | Kind::TimeRender(_)
            | Kind::Timestamp(_) => self.row_statement(statement),
            // These only steer the script or write text.
            Kind::Environment(_)
            | Kind::EventLog(_)
            | Kind::If(_)
            | Kind::Include(_)
            | Kind::Print(_)
            | Kind::Terminate
            | Kind::TerminateWithError
            | Kind::Where(_) => {}
            _ => {}
        }
    }

    fn column_statement(&mut self, statement: &'t Statement) {
        let at = statement.span;
        match &statement.kind {
            Kind::CreateColumn(it) => {
                let places = self.row_places(&it.name);
                self.require_new_column(&it.name, &places);
                let content = self.content_of(it.value.as_ref(), at);
                self.change_column(&places, |_| Column { presence: Presence::Made(at), content });
            }
            Kind::RenameColumn(names) => self.rename_column(names, at),
            Kind::DeleteColumns(names) => {
                for name in names {
                    let places = self.places(name, None);
                    self.change_column(&places, |_| {
                        Column::missing(name.span, "it is deleted here")
                    });
                }
            }
            Kind::DeleteColumnsExcept(kept) => {
                let (dsets, kept) = (self.default_dset(at), kept.iter().collect::<Vec<_>>());
                self.keep_columns(&dsets, &kept, Column::missing(at, "it is not among these"));
            }
            Kind::DeleteBlankColumns | Kind::DequoteDset(_) => {
                let named = statement.kind.words().first().map(|(_, dset)| *dset);
                let dsets = self.dset(named, at);
                self.forget_columns(&dsets);
            }
            Kind::Set(it) => {
                let places = self.read_column(&it.column);
                let mut content = Content::Unknown;
                self.on(&owners(places.clone()), |flow| match &it.value {
                    SetValue::Text(text) => content = flow.content_of(Some(text), at),
                    SetValue::Column(other) => drop(flow.read_column(other)),
                    SetValue::Computed(expr) => drop(flow.terms(expr)),
                    _ => {}
                });
                self.note_fill(statement, &it.column, &places);
                self.write_column(&places, at, content);
            }
            _ => {}
        }
    }

    /// The statements that read some columns, and then rewrite them or fill another.
    fn row_statement(&mut self, statement: &'t Statement) {
        let (kind, at) = (&statement.kind, statement.span);
        let words = kind.words();
        let with_role = |wanted| words.iter().filter(move |it| it.0 == wanted).map(|it| it.1);
        let Some(first) = with_role(Role::Column).chain(with_role(Role::NewColumn)).next() else {
            return;
        };
        let dsets = self.owners(first);
        // Only these may name columns of several DSETs.
        let is_free = matches!(kind, Kind::Respell(_));
        let read: Vec<_> = with_role(Role::Column)
            .map(|it| {
                if is_free {
                    self.read_column(it)
                } else {
                    self.on(&dsets, |flow| flow.read_column(it))
                }
            })
            .collect();
        if let Some(word) = with_role(Role::NewColumn).next() {
            let places = self.on(&dsets, |flow| flow.row_places(word));
            if let Kind::Calculate(_) = kind {
                self.note_fill(statement, word, &places);
            }
            let is_dates = matches!(kind, Kind::Timestamp(it) if it.date_only);
            return self.write_column(
                &places,
                at,
                if is_dates { Content::Dates(at) } else { Content::Unknown },
            );
        }
        for places in read {
            match kind {
                Kind::Service(_) | Kind::Services(_) | Kind::TimeColumns(_) => {}
                // The data decides which columns these make.
                Kind::Split(_) | Kind::CreateColumnsFrom(_) => {
                    self.forget_missing(&owners(places), kind)
                }
                Kind::Respell(it) if it.headings => self.forget_columns(&owners(places)),
                _ => self.write_column(&places, at, Content::Unknown),
            }
        }
    }

    /// Allows for the new columns of a `split` or a `create columns from`.
    fn forget_missing(&mut self, dsets: &Dsets, kind: &Kind) {
        let may_be_made = |name: &str| !matches!(kind, Kind::Split(_)) || name.contains("_split");
        self.each_dset(dsets, |dset, runs, logic| {
            let named = dset.columns.iter_mut().filter(|(name, _)| may_be_made(name));
            for fact in named.map(|(_, fact)| fact).chain([&mut dset.other_columns]) {
                fact.update(logic, runs, |old| match old.presence {
                    Presence::Missing(_) => Column::default(),
                    presence => Column { presence, content: Content::Unknown },
                });
            }
        });
    }

    /// What a column holds once every cell has this text.
    fn content_of(&mut self, text: Option<&Word>, at: Span) -> Content {
        let texts = text.map(|word| self.texts_here(word)).unwrap_or_default();
        let is_filled = |(text, _): &(Text, _)| text.known().is_some_and(|text| !text.is_empty());
        if !texts.is_empty() && texts.iter().all(is_filled) {
            Content::Filled(at)
        } else {
            Content::Unknown
        }
    }

    fn note_fill(&mut self, statement: &'t Statement, column: &'t Word, places: &[(Place, Runs)]) {
        let shows_filled =
            |it: &&Selection| column.literal().is_some_and(|c| it.filled.contains(c));
        let content = match self.selections.iter().rfind(shows_filled) {
            Some(selection) => Content::Filled(selection.condition),
            None => self.common_content(places),
        };
        let values = self.overwrite.within(&mut self.logic, self.reach).into_iter().map(|it| it.0);
        let is_like = |a: &Overwrite, b: &_| std::mem::discriminant(a) == std::mem::discriminant(b);
        let overwrite = values.reduce(|a, b| if is_like(&a, &b) { b } else { Overwrite::Unknown });
        let (overwrite, is_on_all_rows) =
            (overwrite.unwrap_or_default(), self.selections.is_empty());
        if self.is_live() {
            self.facts.fills.push(Fill { statement, column, content, overwrite, is_on_all_rows });
        }
    }

    fn option(&mut self, SetOption { name, value, .. }: &SetOption, at: Span) {
        for (text, runs) in self.texts_here(value) {
            let setting = text.known().and_then(|text| name.read(text).ok());
            if *name == OptionName::Mode {
                self.is_strict.set(
                    &mut self.logic,
                    runs,
                    setting == Some(Setting::Mode(Mode::Strict)),
                );
            } else if *name == OptionName::Overwrite {
                let overwrite = match setting {
                    Some(Setting::Overwrite(true)) => Overwrite::On,
                    Some(_) => Overwrite::Off(at),
                    None => Overwrite::Unknown,
                };
                self.overwrite.set(&mut self.logic, runs, overwrite);
            }
        }
    }

    fn delete_rows(&mut self) {
        let dsets = self.selections.last().map(|selection| selection.dsets.clone());
        self.change_rows(&dsets.unwrap_or_default());
    }

    fn aggregate(&mut self, statement: &Aggregate, at: Span) {
        let dsets = self.dset(statement.dset.as_ref(), at);
        for (name, function) in &statement.columns {
            let places = self.on(&dsets, |flow| flow.read_column(name));
            if !matches!(function, Aggregation::Match | Aggregation::First | Aggregation::Last) {
                self.write_column(&places, at, Content::Unknown);
            }
        }
        if statement.default_function == Aggregation::Blank {
            self.forget_columns(&dsets);
        }
        let counter = match &statement.counter {
            Some(name) => self.places(name, Some(&dsets)),
            None => columns_called("EXIVITY_AGGR_COUNT", &dsets),
        };
        self.write_column(&counter, at, Content::Unknown);
        self.change_rows(&dsets);
    }

    fn correlate(&mut self, statement: &Correlate, at: Span) {
        let targets = self.default_dset(at);
        let key = self.places(&statement.key, Some(&targets));
        self.require_column(&statement.key, &key);
        let assumed = statement.assuming.as_ref().map(|dset| self.dset(Some(dset), at));
        let assumed = assumed.unwrap_or_else(|| vec![(None, self.reach)]);
        let content =
            if statement.default.is_none() { Content::LookedUp(at) } else { Content::Unknown };
        let mut looked_in = Vec::new();
        for word in &statement.columns {
            let sources = self.places(word, Some(&assumed));
            self.require_column(word, &sources);
            // Here a name with two dots cannot be a heading of the default DSET.
            if statement.assuming.is_none()
                && let Some((dset, _)) = word.literal().and_then(split_qualified)
                && !self.dsets.contains_key(dset)
            {
                self.require_dset(dset, self.reach, word.span);
            }
            let dsets = owners(sources.clone());
            if dsets != looked_in {
                let key = self.places(&statement.key, Some(&dsets));
                self.require_column(&statement.key, &key);
                looked_in = dsets;
            }
            let copy = |((source, dset), runs): ((&Place, &Option<String>), _)| {
                (Place { dset: dset.clone(), column: source.column.clone() }, runs)
            };
            let copies: Vec<_> =
                pairs(&mut self.logic, &sources, &targets).into_iter().map(copy).collect();
            // With no default, a row that is not found keeps what the script put there before.
            let is_prepared = matches!(self.common_content(&copies), Content::Filled(_));
            self.write_column(&copies, at, if is_prepared { Content::Unknown } else { content });
        }
    }
}

pub(super) fn columns_called(name: &str, dsets: &Dsets) -> Cases<Place> {
    let place = |dset: &Option<String>| Place { dset: dset.clone(), column: Some(name.to_owned()) };
    dsets.iter().map(|(dset, runs)| (place(dset), *runs)).collect()
}
