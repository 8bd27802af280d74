//! Finds the columns of an import whose cells the rest of the script can never see.
//!
//! Such a column keeps its heading but is not decoded. Any doubt counts as a reading.

use ifwhere_syntax::transcript::{
    Aggregation, OptionName, Role, Statement, StatementKind as Kind, Word, split_qualified,
};

use crate::transcript::machine::Machine;
use crate::transcript::state::loose;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Fate {
    Open,
    Read,
    /// Deleted before anything read it.
    Unread,
}

/// For each of `headings`, whether nothing after this import of `dset` reads its cells.
pub(super) fn unread_columns(
    machine: &Machine<'_, '_>,
    dset: &str,
    headings: &[String],
) -> Vec<bool> {
    let settings = machine.context.settings;
    // In permissive mode a `delete` may fail and be skipped.
    if settings.plain || settings.keep_tables || machine.state.options.permissive {
        return vec![false; headings.len()];
    }
    let mut columns = Columns {
        dset,
        is_default: machine.state.dsets.default().is_err(),
        fates: headings
            .iter()
            .map(|heading| (heading.as_str(), loose(heading), Fate::Open))
            .collect(),
    };
    let mut later = machine.ahead.iter().rev().flat_map(|block| block.iter());
    let reaches_end = later.all(|statement| columns.follow(statement).is_some());
    let is_unread = |fate| fate == Fate::Unread || fate == Fate::Open && reaches_end;
    columns.fates.iter().map(|(.., fate)| is_unread(*fate)).collect()
}

struct Columns<'c> {
    dset: &'c str,
    /// Whether plain column names certainly mean this DSET.
    is_default: bool,
    /// Each heading, its loose spelling, and what has become of it.
    fates: Vec<(&'c str, String, Fate)>,
}

impl Columns<'_> {
    /// Follows a statement that is sure to run. `None` means that any open column may be read.
    fn follow(&mut self, statement: &Statement) -> Option<()> {
        match &statement.kind {
            Kind::DefaultDset(name) => self.is_default = name.literal()? == self.dset,
            Kind::DeleteColumns(names) if self.is_default => {
                let names = names.iter().map(Word::literal).collect::<Option<Vec<_>>>()?;
                self.settle(Fate::Unread, |heading, _| names.contains(&heading));
            }
            Kind::DeleteColumnsExcept(names) if self.is_default => {
                let kept = names.iter().map(spellings).collect::<Option<Vec<_>>>()?.concat();
                self.settle(Fate::Unread, |_, loose| !kept.iter().any(|name| name == loose));
            }
            _ => Statement::walk(std::slice::from_ref(statement))
                .try_for_each(|it| self.may_run(&it.kind))?,
        }
        Some(())
    }

    fn may_run(&mut self, kind: &Kind) -> Option<()> {
        let may_be_this = |name: &Word| name.literal().is_none_or(|name| name == self.dset);
        let sees_every_column = match kind {
            Kind::Export(export) => may_be_this(&export.dset),
            Kind::Append(append) => may_be_this(&append.from),
            Kind::Finish(name) => name.as_ref().is_none_or(may_be_this),
            Kind::Aggregate(aggregate) => !matches!(
                aggregate.default_function,
                Aggregation::First | Aggregation::Last | Aggregation::Blank
            ),
            // In permissive mode a later `delete` is not sure to work.
            Kind::Option(option) => {
                option.name == OptionName::Mode
                    && !option
                        .value
                        .literal()
                        .is_some_and(|mode| mode.eq_ignore_ascii_case("strict"))
            }
            // These read only the columns that they name.
            Kind::Calculate(_)
            | Kind::Convert(_)
            | Kind::Correlate(_)
            | Kind::CreateColumn(_)
            | Kind::CreateColumnsFrom(_)
            | Kind::CreateMergedColumn(_)
            | Kind::DeleteColumns(_)
            | Kind::DeleteColumnsExcept(_)
            | Kind::DeleteRows
            | Kind::Environment(_)
            | Kind::EventLog(_)
            | Kind::If(_)
            | Kind::Import(_)
            | Kind::Include(_)
            | Kind::Normalise(_)
            | Kind::Preprocess(_)
            | Kind::Print(_)
            | Kind::RenameColumn(_)
            | Kind::Replace(_)
            | Kind::Respell(_)
            | Kind::Round(_)
            | Kind::Service(_)
            | Kind::Services(_)
            | Kind::Set(_)
            | Kind::Sort(_)
            | Kind::Split(_)
            | Kind::Terminate
            | Kind::TerminateWithError
            | Kind::TimeColumns(_)
            | Kind::TimeRender(_)
            | Kind::Timestamp(_)
            | Kind::Var(_)
            | Kind::Where(_) => false,
            // The rest copy whole rows or change what names mean. So does a new one, for all we know.
            _ => true,
        };
        if sees_every_column {
            return None;
        }
        for (_, word) in kind
            .words()
            .into_iter()
            .filter(|(role, _)| matches!(role, Role::Column | Role::NewColumn))
        {
            let names = spellings(word)?;
            self.settle(Fate::Read, |_, loose| names.iter().any(|name| name == loose));
        }
        Some(())
    }

    fn settle(&mut self, fate: Fate, applies: impl Fn(&str, &str) -> bool) {
        for (heading, loose, old) in &mut self.fates {
            if *old == Fate::Open && applies(heading, loose) {
                *old = fate;
            }
        }
    }
}

/// The loose spellings of the headings that a name could mean, unless it holds a variable.
fn spellings(name: &Word) -> Option<Vec<String>> {
    let name = name.literal()?;
    let unqualified = split_qualified(name).map(|(_, column)| column);
    Some([name].into_iter().chain(unqualified).map(loose).collect())
}
