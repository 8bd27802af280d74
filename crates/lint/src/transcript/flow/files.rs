//! Imports, and the other uses of files.

use ifwhere_syntax::Span;
use ifwhere_syntax::transcript::{Import, ImportFile, ImportOption, ImportSwitch, Keyword, Word};

use super::Flow;
use super::columns::Column;
use super::dsets::{Dset, names};
use super::fact::{Cases, pairs, restrict};
use super::statements::columns_called;
use crate::logic::Runs;
use crate::transcript::facts::{Access, Content, FileUse};
use crate::transcript::text::Text;

/// How many of the latest `@FILE_EXISTS` tests are asked whether they guard a read.
const RECENT_TESTS: usize = 8;

impl<'t> Flow<'t, '_> {
    pub(super) fn import(&mut self, import: &Import, at: Span) {
        let (mut selected, mut ignored) = (Vec::<&Word>::new(), Vec::<&Word>::new());
        let mut switches = Vec::<ImportSwitch>::new();
        for option in &import.options {
            match option {
                ImportOption::Select(names) => selected.extend(names),
                ImportOption::Ignore(names) => ignored.extend(names),
                // A filter sees the columns of the file, before any is dropped.
                ImportOption::Filter(test) => {
                    self.on(&vec![(None, Runs::ALL)], |flow| flow.holds(test));
                }
                ImportOption::Switch(switch, value) => {
                    let value = value.as_ref().and_then(|value| bool::find(value.literal()?));
                    switches.extend(value.unwrap_or(true).then_some(*switch));
                }
                _ => {}
            }
        }
        let is_pattern = switches.contains(&ImportSwitch::Pattern);
        let aliases = match &import.file {
            ImportFile::Path(file) => {
                let paths =
                    self.file(if is_pattern { Access::ReadMatching } else { Access::Read }, file);
                let stem = |path: &Text| {
                    stem(path).filter(|_| !is_pattern).unwrap_or_else(|| Text::open("stem"))
                };
                paths.iter().map(|(path, runs)| (stem(path), *runs)).collect()
            }
            ImportFile::Collected(name) => self.texts_here(name),
            _ => self.unknown_text(),
        };
        let aliases = import.alias.as_ref().map_or(aliases, |alias| self.texts_here(alias));
        let sources = self.texts_here(&import.source);
        let dotted = |((source, alias), runs): ((&Text, &Text), _)| {
            (source.join(&Text::fixed(".")).join(alias), runs)
        };
        let texts: Vec<_> =
            pairs(&mut self.logic, &sources, &aliases).into_iter().map(dotted).collect();
        let (dsets, is_sure) = (names(&texts), !is_pattern && self.is_strict());
        if !is_pattern {
            self.require_new_dset(
                &dsets,
                import.source.span.to(import.alias.as_ref().unwrap_or(&import.source).span),
            );
        }
        for (name, runs) in &dsets {
            self.make_dset(name.as_deref(), *runs, at, is_sure, &Dset::of(Column::IMPORTED));
        }
        if let (Some(first), Some(last)) = (selected.first(), selected.last()) {
            self.keep_columns(
                &dsets,
                &selected,
                Column::missing(first.span.to(last.span), "it is not among these"),
            );
        }
        for name in ignored {
            let places = self.places(name, Some(&dsets));
            self.change_column(&places, |_| Column::missing(name.span, "it is left out here"));
        }
        if switches.contains(&ImportSwitch::FilenameColumn) {
            self.write_column(&columns_called("EXIVITY_FILE_NAME", &dsets), at, Content::Unknown);
        }
    }

    pub(super) fn file(&mut self, access: Access, word: &Word) -> Cases<Text> {
        let paths = self.texts_here(word);
        self.note_file(access, word.span, &paths);
        self.files_written += usize::from(matches!(access, Access::Export | Access::Write));
        paths
    }

    /// Records the use of a file, and gives its index.
    pub(super) fn note_file(
        &mut self,
        access: Access,
        span: Span,
        paths: &[(Text, Runs)],
    ) -> Option<usize> {
        let paths =
            restrict(paths, &mut self.logic, self.reach).into_iter().map(|it| it.0).collect();
        let mut recent = self.file_tests.iter().rev().take(RECENT_TESTS);
        let guard = recent
            .find(|(_, holds)| self.logic.without(self.reach, *holds).is_empty())
            .map(|it| it.0);
        self.is_live().then(|| {
            self.facts.files.push(FileUse { access, span, paths, guard });
            self.facts.files.len() - 1
        })
    }
}

/// The alias that a file gets from its name, where that is plain: one dot, and no variable in it.
fn stem(path: &Text) -> Option<Text> {
    let name = path.spelling().rsplit(['/', '\\']).next()?;
    let (stem, extension) = name.split_once('.')?;
    (!extension.contains('.') && !name.contains(char::is_control)).then(|| Text::fixed(stem))
}
