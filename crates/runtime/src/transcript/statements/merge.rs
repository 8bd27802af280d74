//! `create mergedcolumn`.

use ifwhere_semantics::transcript::Regex;
use ifwhere_syntax::transcript::{MergePart, MergedColumn};
use ifwhere_table::Cells;

use super::cells::push;
use crate::transcript::batches::Overwrite;
use crate::transcript::expr::map_cells;
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::{diagnose, unsupported};
use crate::transcript::state::DsetId;

enum Part {
    Text(String),
    Column(usize, Option<Regex>),
}

pub(super) fn merge(machine: &mut Machine<'_, '_>, statement: &MergedColumn) -> Result {
    let first_source = statement.parts.iter().find_map(|part| match part {
        MergePart::Column(name, _) => Some(name),
        _ => None,
    });
    let dset = machine.column(first_source.unwrap_or(&statement.name))?.dset;
    let column = machine.column_in(dset, &statement.name)?;
    let separator = machine.optional_text(statement.separator.as_ref())?.unwrap_or_default();
    let parts =
        statement.parts.iter().map(|it| part(machine, dset, it)).collect::<Result<Vec<_>>>()?;
    let (for_blank, for_no_match) =
        (machine.state.options.merge_blank.clone(), machine.state.options.merge_nomatch.clone());

    machine.fill(&column, Overwrite::IfAllowed, |share, notes| {
        // Each regex is applied a column at a time, so that rows which share a text share the work.
        let mut pieces = Vec::with_capacity(parts.len());
        for part in &parts {
            pieces.push(match part {
                Part::Text(text) => Cells::repeat(text, share.rows.len()),
                Part::Column(index, None) if for_blank.is_none() => {
                    share.column(*index).keep(share.rows)
                }
                Part::Column(index, regex) => share.map(*index, notes, |cell, out, _| {
                    out.push_str(match (regex, &for_blank) {
                        (_, Some(stand_in)) if cell.is_empty() => stand_in,
                        (None, _) => cell,
                        (Some(regex), _) => regex
                            .extract(cell)
                            .map_err(diagnose)?
                            .or(for_no_match.as_deref())
                            .unwrap_or_default(),
                    });
                    Ok(())
                })?,
            });
        }
        if let [only] = pieces.as_slice() {
            return Ok(only.clone());
        }
        let mut place = 0;
        map_cells(None, share.rows, notes, |_, out, _| {
            let start = out.len();
            for piece in
                pieces.iter().map(|cells| cells.get(place)).filter(|piece| !piece.is_empty())
            {
                push(out, start, [if out.len() > start { &separator } else { "" }, piece])?;
            }
            place += 1;
            Ok(())
        })
    })
}

fn part(machine: &mut Machine<'_, '_>, dset: DsetId, part: &MergePart) -> Result<Part> {
    Ok(match part {
        MergePart::Text(text) => Part::Text(machine.text(text)?),
        MergePart::Column(name, None) => Part::Column(machine.existing_in(dset, name)?, None),
        MergePart::Column(name, Some(pattern)) => {
            let regex = Regex::new(&machine.text(pattern)?)
                .map_err(|error| diagnose(error).at(pattern.span))?;
            Part::Column(machine.existing_in(dset, name)?, Some(regex))
        }
        _ => return Err(unsupported()),
    })
}
