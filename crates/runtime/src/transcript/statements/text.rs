//! The statements that join, cut and rewrite text.

use ifwhere_semantics::limits::MAX_TEXT_BYTES;
use ifwhere_semantics::transcript::{ErrorKind, Regex};
use ifwhere_syntax::transcript::{
    MergePart, MergedColumn, Replace, Respell, Retaining, Spelling, Split, Word,
};
use ifwhere_syntax::{Code, Diagnostic};
use ifwhere_table::{Cells, CellsBuilder};
use memchr::memmem::Finder;

use super::numbers::rewrite;
use crate::transcript::batches::{Overwrite, Share};
use crate::transcript::expr::map_cells;
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::{diagnose, invalid, quote, unsupported};
use crate::transcript::state::{Column, DsetId};

/// Appends to a cell that began at `start`, unless that makes it too long.
fn push(out: &mut String, start: usize, more: [&str; 2]) -> Result {
    if out.len() - start + more[0].len() + more[1].len() > MAX_TEXT_BYTES {
        return Err(diagnose(ErrorKind::TextTooLong));
    }
    out.extend(more);
    Ok(())
}

pub(super) fn replace(
    machine: &mut Machine<'_, '_>,
    Replace { text, column, with, .. }: &Replace,
) -> Result {
    let (old, new) =
        (machine.text(text)?, machine.optional_text(with.as_ref())?.unwrap_or_default());
    if old.is_empty() {
        let help = "to fill blank cells, use `set` with `option overwrite = no`";
        return Err(invalid("the text to replace is blank").at(text.span).with_help(help));
    }
    let finder = Finder::new(&old);
    rewrite(machine, column, |cell, out, _| {
        let (start, mut copied) = (out.len(), 0);
        for found in finder.find_iter(cell.as_bytes()) {
            push(out, start, [&cell[copied..found], &new])?;
            copied = found + old.len();
        }
        out.push_str(&cell[copied..]);
        Ok(())
    })
}

pub(super) fn respell(machine: &mut Machine<'_, '_>, statement: &Respell) -> Result {
    let columns =
        statement.columns.iter().map(|word| machine.existing(word)).collect::<Result<Vec<_>>>()?;
    respell_columns(machine, &columns, statement.spelling, statement.headings, statement.values)
}

pub(super) fn dequote_dset(machine: &mut Machine<'_, '_>, dset: &Word) -> Result {
    let dset = machine.dset(dset)?;
    let columns: Vec<_> =
        (0..machine.state.dsets.table(dset).headings().len()).map(|at| (dset, at)).collect();
    respell_columns(machine, &columns, Spelling::Dequote, true, true)
}

fn respell_columns(
    machine: &mut Machine<'_, '_>,
    columns: &[(DsetId, usize)],
    spelling: Spelling,
    headings: bool,
    values: bool,
) -> Result {
    let own_quote = machine.state.options.read.quote.unwrap_or('"');
    let write = |text: &str, out: &mut String| match spelling {
        Spelling::Lowercase => out.push_str(&text.to_lowercase()),
        Spelling::Uppercase => out.extend(text.chars().flat_map(char::to_uppercase)),
        Spelling::Capitalise => {
            let mut rest = text.chars();
            out.extend(rest.next().into_iter().flat_map(char::to_uppercase));
            out.extend(rest.flat_map(char::to_lowercase));
        }
        _ => {
            let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
            out.push_str([own_quote, '"', '\''].into_iter().find_map(inside).unwrap_or(text));
        }
    };
    let mut changes = Vec::<(Column, usize, Option<_>)>::new();
    for &(dset, index) in columns {
        let old = &machine.state.dsets.table(dset).headings()[index];
        let mut name = String::new();
        if headings {
            write(old, &mut name)
        } else {
            name.push_str(old)
        }
        if name != *old {
            machine.state.dsets.check_new_column(dset, &name)?;
        }
        if changes
            .iter()
            .any(|(other, at, _)| other.dset == dset && other.name == name && *at != index)
        {
            return Err(Diagnostic::error(
                Code::DUPLICATE_NAME,
                format!("two columns would be called {}", quote(&name)),
            ));
        }
        let column = Column { dset, name, index: Some(index) };
        let cells = values.then(|| {
            machine.filled(&column, Overwrite::Always, |share, notes| {
                share.map(index, notes, |cell, out, _| {
                    write(cell, out);
                    Ok(())
                })
            })
        });
        changes.push((column, index, cells.transpose()?));
    }
    for (column, index, cells) in changes {
        cells.into_iter().for_each(|cells| machine.store(&column, cells));
        machine.state.dsets.rename_column(column.dset, index, column.name);
    }
    Ok(())
}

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

/// The fields that `split` keeps: at most `count`, after `skip` of them or else from the end.
struct Kept {
    skip: Option<usize>,
    count: usize,
}

impl Kept {
    fn new(machine: &mut Machine<'_, '_>, retaining: &Retaining) -> Result<Self> {
        let mut number = |word: Option<&Word>, least: usize| match word {
            Some(word) => machine.integer(word, least as i32).map(|number| number as usize),
            None => Ok(least),
        };
        Ok(match retaining {
            Retaining::First(count) => Self { skip: Some(0), count: number(count.as_ref(), 1)? },
            Retaining::Last(count) => Self { skip: None, count: number(count.as_ref(), 1)? },
            Retaining::Range(first, last) => {
                let first = number(Some(first), 1)?;
                Self { skip: Some(first - 1), count: number(last.as_ref(), first)? - first + 1 }
            }
            _ => Self { skip: Some(0), count: usize::MAX },
        })
    }

    fn fields<'c>(&self, cell: &'c str, separator: &'c str) -> impl Iterator<Item = &'c str> {
        let skip =
            self.skip.unwrap_or_else(|| cell.split(separator).count().saturating_sub(self.count));
        cell.split(separator).skip(skip).take(self.count)
    }
}

pub(super) fn split(machine: &mut Machine<'_, '_>, statement: &Split) -> Result {
    let (dset, source) = machine.existing(&statement.column)?;
    let stem = machine.column(&statement.column)?.name;
    let separator = machine.text(&statement.separator)?;
    if separator.is_empty() {
        return Err(invalid("the separator is blank").at(statement.separator.span));
    }
    let kept = Kept::new(machine, &statement.retaining)?;
    let rows = machine.selected(dset);
    let widest = |share: &Share<'_>| {
        share
            .rows
            .iter()
            .map(|row| kept.fields(share.column(source).get(row), &separator).count())
            .max()
    };
    let widths = machine.each_batch(dset, &rows, |share, _| Ok(widest(share)))?;
    let width = widths.into_iter().flatten().max().unwrap_or(0).max(1);
    machine.check_width(dset, width)?;

    // For each batch and field, a cell for every row; those that are not selected stay blank.
    let by_batch = machine.each_batch(dset, &rows, |share, _| {
        let len = share.on.batch.len();
        let mut columns = vec![CellsBuilder::with_capacity(0); widest(share).unwrap_or(0)];
        let mut selected = share.rows.iter().peekable();
        for row in 0..len {
            let cell = selected.next_if_eq(&row).map_or("", |row| share.column(source).get(row));
            let mut fields = kept.fields(cell, &separator);
            columns.iter_mut().for_each(|column| column.push(fields.next().unwrap_or_default()));
        }
        Ok(columns.into_iter().map(CellsBuilder::finish).collect::<Vec<_>>())
    })?;
    for field in 0..width {
        let name = format!("{stem}_split{}", field + 1);
        let column = Column { dset, index: machine.state.dsets.table(dset).position(&name), name };
        machine.fill(&column, Overwrite::IfAllowed, |share, _| {
            let cells = by_batch[share.index].get(field).map(|cells| cells.keep(share.rows));
            Ok(cells.unwrap_or_else(|| Cells::repeat("", share.rows.len())))
        })?;
    }
    Ok(())
}
