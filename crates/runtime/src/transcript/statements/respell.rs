//! `lowercase`, `uppercase`, `capitalise` and `dequote`.

use ifwhere_syntax::transcript::{Respell, Spelling, Word};
use ifwhere_syntax::{Code, Diagnostic};

use crate::transcript::batches::Overwrite;
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::quote;
use crate::transcript::state::{Column, DsetId};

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
