//! Allows for whatever a line with an error in it was meant to do, so that it is reported only once.

use super::Flow;
use super::columns::Column;
use super::control::Selection;
use super::dsets::{DefaultDset, Dset};
use super::fact::Fact;
use crate::logic::Runs;
use crate::transcript::facts::Content;
use crate::transcript::unread::Unread;

impl Flow<'_, '_> {
    /// Deals with any unread text before the next statement. Which block it is in is not known, so
    /// it counts in every run.
    pub(super) fn pass_unread_text(&mut self) {
        while let Some((text, later)) = self.unread.split_first()
            && text.position <= self.position
        {
            self.unread = later;
            self.forget_all_columns();
            self.selections.iter_mut().for_each(Selection::forget_cells);
            text.lines.iter().for_each(|words| self.allow_for(words, text));
        }
    }

    fn allow_for(&mut self, words: &[&str], text: &Unread<'_>) {
        self.logic.spend(words.len());
        if self.logic.is_spent() {
            return;
        }
        let position =
            |keyword: &str| words.iter().position(|word| word.eq_ignore_ascii_case(keyword));
        let has = |keyword| position(keyword).is_some();
        let after = |keyword| words.get(position(keyword)? + 1);
        // The name in `var x ...`, also if the keyword is misspelt or left out.
        words.iter().take(2).chain(after("var")).for_each(|name| self.variables.forget(name));
        let is_include = position("include") == Some(0);
        if is_include {
            self.variables.forget_all();
        }
        if is_include || has("overwrite") {
            self.overwrite = Fact::default();
        }
        if is_include || has("mode") {
            self.is_strict = Fact::default();
        }
        if is_include || has("dset") {
            self.default = Fact::default();
        }
        self.has_unread_guard |= is_include || has("terminate");

        let made = match (after("source").or(after("from")), after("alias")) {
            (Some(source), Some(alias)) => Some(Some(format!("{source}.{alias}"))),
            _ if is_include || has("import") || has("alias") => Some(None),
            _ if has("dset") || has("rows") || has("row") => {
                after("to").map(|name| name.contains('.').then(|| (*name).to_owned()))
            }
            _ => None,
        };
        if let Some(name) = made {
            let name = name.filter(|name| !name.ends_with('.'));
            self.make_dset(name.as_deref(), Runs::ALL, text.span, false, &Dset::default());
        }
        if has("dset") {
            self.doubt_all_dsets(Runs::ALL);
        }
        // However it is mended, a lookup that gives no default leaves blanks.
        if position("correlate") == Some(0) && !has("default") {
            let looked_up = Column { content: Content::LookedUp(text.span), ..Column::default() };
            for (default, runs) in self.default.cases().to_vec() {
                if let DefaultDset::Named(name) = default
                    && let Some(dset) = self.dsets.get_mut(&name)
                {
                    words
                        .iter()
                        .for_each(|it| dset.column_mut(it).set(&mut self.logic, runs, looked_up));
                }
            }
        }
    }
}
