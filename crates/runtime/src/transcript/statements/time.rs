//! The statements that read and write times.

use std::fmt::Write;

use ifwhere_semantics::transcript::{Decimal, Note, Notes, TimeTemplate, World};
use ifwhere_syntax::transcript::{FromTo, Timestamp};

use crate::transcript::batches::Overwrite;
use crate::transcript::expr::map_cells;
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::{diagnose, invalid, quote};

/// The epoch seconds in a cell of a time column.
pub(super) fn seconds(cell: &str, heading: &str) -> Result<i64> {
    cell.parse().map_err(|_| {
        invalid(format!("the time column `{heading}` holds {}, not a whole number", quote(cell)))
            .with_help("make epoch seconds with `timestamp`")
    })
}

pub(super) fn time_columns(machine: &mut Machine<'_, '_>, columns: Option<&FromTo>) -> Result {
    let (dset, indexes) = match columns {
        Some(FromTo { from, to, .. }) => {
            let (dset, start) = machine.existing(from)?;
            (dset, Some([start, machine.existing_in(dset, to)?]))
        }
        None => (machine.dset(None)?, None),
    };
    machine.state.dsets.set_time_columns(dset, indexes);
    Ok(())
}

pub(super) fn time_render(
    machine: &mut Machine<'_, '_>,
    FromTo { from, to, .. }: &FromTo,
) -> Result {
    let (dset, source) = machine.existing(from)?;
    let column = machine.column_in(dset, to)?;
    let zone = machine.state.now().time_zone().clone();
    machine.fill(&column, Overwrite::IfAllowed, |share, notes| {
        share.map(source, notes, |cell, out, _| {
            let seconds =
                Decimal::parse(cell.trim_ascii()).map(|number| number.floor().to_i64_saturating());
            let instant = seconds.and_then(|seconds| jiff::Timestamp::from_second(seconds).ok());
            if let Some(local) =
                instant.map(|instant| zone.to_datetime(instant)).filter(|it| it.year() > 0)
            {
                let _ = write!(out, "{}", local.strftime("%Y%m%d %H:%M:%S"));
            }
            Ok(())
        })
    })
}

pub(super) fn timestamp(machine: &mut Machine<'_, '_>, statement: &Timestamp) -> Result {
    let (dset, first) = machine.existing(&statement.sources[0])?;
    let second =
        statement.sources.get(1).map(|word| machine.existing_in(dset, word)).transpose()?;
    let column = machine.column_in(dset, &statement.column)?;
    let offset = statement.offset.as_ref().map_or(Ok(0), |word| machine.integer(word, i32::MIN))?;
    let template = TimeTemplate::new(&machine.text(&statement.template)?);
    let template = template.map_err(|error| diagnose(error).at(statement.template.span))?;
    let zone = machine.state.now().time_zone().clone();

    let write = |text: &str, out: &mut String, notes: &mut Notes| {
        let written = template.read(text).and_then(|local| {
            if statement.date_only {
                return write!(out, "{}", local.strftime("%Y%m%d")).ok();
            }
            write!(out, "{}", zone.to_timestamp(local).ok()?.as_second() + i64::from(offset)).ok()
        });
        if written.is_none() {
            notes.add(Note::BadTime, text);
        }
        Ok(())
    };
    machine.fill(&column, Overwrite::Always, |share, notes| {
        let Some(second) = second else { return share.map(first, notes, write) };
        let mut joined = String::new();
        map_cells(None, share.rows, notes, |row, out, notes| {
            joined.clear();
            joined.extend([share.column(first).get(row), share.column(second).get(row)]);
            write(&joined, out, notes)
        })
    })
}
