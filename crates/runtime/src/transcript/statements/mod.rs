//! What each statement does, in modules grouped by the kind of work.

mod aggregate;
mod cells;
mod columns;
mod control;
mod correlate;
mod directives;
mod dsets;
mod export;
mod import;
mod merge;
mod numbers;
mod preprocess;
mod rebuild;
mod respell;
mod rows;
mod services;
mod sort;
mod split;
mod time;
mod unread;

use ifwhere_syntax::transcript::{Statement, StatementKind as Kind};
use ifwhere_syntax::{Code, Diagnostic};

pub use services::check_service_attribute;
pub(super) use services::{PendingServices, save as save_services};

use super::machine::{Flow, Machine, Result};
use super::problems::{TERMINATED, unsupported};

pub(super) fn run<'m>(machine: &mut Machine<'m, '_>, statement: &'m Statement) -> Result<Flow> {
    check_place(machine, &statement.kind)?;
    match &statement.kind {
        Kind::If(chain) => control::if_chain(machine, chain),
        Kind::Where(arm) => control::where_block(machine, arm),
        Kind::Include(include) => machine.run_block(&include.body),
        Kind::Terminate => Ok(Flow::Stop),
        kind => run_simple(machine, kind).map(|()| Flow::Next),
    }
}

/// Kept apart from [`run`], whose stack frame is paid for at every level of nesting.
#[deny(clippy::wildcard_enum_match_arm, reason = "a new statement needs an arm")]
fn run_simple(m: &mut Machine<'_, '_>, kind: &Kind) -> Result {
    match kind {
        Kind::Aggregate(it) => aggregate::aggregate(m, it),
        Kind::Append(it) => dsets::append(m, it),
        Kind::Calculate(it) => cells::calculate(m, it),
        Kind::Convert(it) => numbers::convert(m, it),
        Kind::CopyRows(target) => rows::copy(m, target),
        Kind::Correlate(it) => correlate::correlate(m, it),
        Kind::CreateColumn(it) => columns::create(m, it),
        Kind::CreateColumnsFrom(it) => columns::create_from(m, it),
        Kind::CreateMergedColumn(it) => merge::merge(m, it),
        Kind::DefaultDset(dset) => m.dset(dset).map(|dset| m.state.dsets.set_default(dset)),
        Kind::DeleteBlankColumns => columns::delete_blank(m),
        Kind::DeleteColumns(names) => columns::delete(m, names),
        Kind::DeleteColumnsExcept(names) => columns::delete_except(m, names),
        Kind::DeleteDset(dset) => m.dset(dset).and_then(|dset| m.state.dsets.remove(dset)),
        Kind::DeleteRows => rows::delete(m),
        Kind::DequoteDset(dset) => respell::dequote_dset(m, dset),
        Kind::Environment(name) => directives::environment(m, name),
        Kind::EventLog(words) => directives::event_log(m, words),
        Kind::Export(it) => export::export(m, it),
        Kind::Finish(dset) => export::finish(m, dset.as_ref()),
        Kind::Import(it) => import::import(m, it),
        Kind::MoveRows(target) => rows::copy(m, target).and_then(|()| rows::delete(m)),
        Kind::Normalise(it) => numbers::normalise(m, it),
        Kind::Option(it) => directives::option(m, it),
        Kind::Preprocess(it) => preprocess::preprocess(m, it),
        Kind::Print(words) => directives::print(m, words),
        Kind::RenameColumn(it) => columns::rename(m, it),
        Kind::RenameDset(it) => dsets::rename(m, it),
        Kind::Replace(it) => cells::replace(m, it),
        Kind::Respell(it) => respell::respell(m, it),
        Kind::Round(it) => numbers::round(m, it),
        Kind::Service(parameters) => services::service(m, parameters),
        Kind::Services(parameters) => services::services(m, parameters),
        Kind::Set(it) => cells::set(m, it),
        Kind::Sort(it) => sort::sort(m, it),
        Kind::Split(it) => split::split(m, it),
        Kind::TerminateWithError => {
            Err(Diagnostic::error(TERMINATED, "the script ended itself with an error"))
        }
        Kind::TimeColumns(pair) => time::time_columns(m, pair.as_ref()),
        Kind::TimeRender(it) => time::time_render(m, it),
        Kind::Timestamp(it) => time::timestamp(m, it),
        Kind::Var(it) => directives::var(m, it),
        Kind::If(_) | Kind::Include(_) | Kind::Terminate | Kind::Where(_) => {
            unreachable!("`run` sees to the statements that steer the script")
        }
        _ => Err(unsupported()),
    }
}

/// Refuses a statement that cannot be limited to some rows where it would have to be.
fn check_place(machine: &Machine<'_, '_>, kind: &Kind) -> Result {
    // An `if` skips a block that gets no row, so it can guard an end. `where` never does.
    let is_guarded_end = matches!(kind, Kind::Terminate | Kind::TerminateWithError)
        && machine.selections.last().is_some_and(|selection| !selection.is_where);
    if machine.selections.is_empty() || kind.is_allowed_in_where() || is_guarded_end {
        return Ok(());
    }
    let message = "this statement cannot stand inside `where`, or an `if` on columns";
    Err(Diagnostic::error(Code::MISPLACED, message)
        .with_help("it does not work row by row; move it before or after the block"))
}
