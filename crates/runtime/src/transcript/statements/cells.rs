//! The statements that fill or rewrite the cells of one column: `set`, `calculate` and `replace`.

use ifwhere_semantics::limits::MAX_TEXT_BYTES;
use ifwhere_semantics::transcript::{Arithmetic, ErrorKind, Function, Notes, Value};
use ifwhere_syntax::transcript::{Calculate, Operand, Replace, Set, SetValue, Word};
use memchr::memmem::Finder;

use crate::transcript::batches::Overwrite;
use crate::transcript::expr::{Node, arithmetic};
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::{diagnose, invalid, unsupported};
use crate::transcript::state::{Column, DsetId};

pub(super) fn set(machine: &mut Machine<'_, '_>, Set { column: name, value, .. }: &Set) -> Result {
    let column = machine.column(name)?;
    machine.state.dsets.existing(&column).map_err(|error| {
        let create =
            format!("`set` needs the column to exist: write `create column {}` first", column.name);
        let headings = machine.state.dsets.table(column.dset).headings();
        error.at(name.span).with_help(create).suggesting(&column.name, headings)
    })?;
    let node = match value {
        SetValue::Text(word) => Node::Constant(Value::Text(machine.text(word)?.into())),
        SetValue::Column(other) => Node::Column(machine.existing_in(column.dset, other)?),
        SetValue::Computed(expr) => machine.compile_on_dset(expr, Some(column.dset))?.0,
        _ => return Err(unsupported()),
    };
    fill(machine, &column, &node)
}

pub(super) fn calculate(machine: &mut Machine<'_, '_>, statement: &Calculate) -> Result {
    let Calculate { column, left, op, right, .. } = statement;
    // A new column with a plain name joins the DSET of its operands.
    let column = match [left, right].into_iter().find_map(operand_column) {
        Some(source) => {
            let dset = machine.column(source)?.dset;
            machine.column_in(dset, column)?
        }
        None => machine.column(column)?,
    };
    let op = arithmetic(*op).ok_or_else(unsupported)?;
    let first = Box::new(operand(machine, column.dset, left, op)?);
    let rest = vec![(op, operand(machine, column.dset, right, op)?)];
    fill(machine, &column, &Node::Arithmetic { first, rest, span: machine.span })
}

fn operand_column(operand: &Operand) -> Option<&Word> {
    if let Operand::Column(name) = operand { Some(name) } else { None }
}

fn operand(
    machine: &mut Machine<'_, '_>,
    dset: DsetId,
    operand: &Operand,
    op: Arithmetic,
) -> Result<Node> {
    let node = match operand {
        Operand::Column(name) => Node::Column(machine.existing_in(dset, name)?),
        Operand::Value(number) => Node::Constant(machine.number(number)?.into()),
        _ => return Err(unsupported()),
    };
    // Here, unlike in an expression, `%` works on whole numbers.
    Ok(match Function::find("ROUND").filter(|_| op == Arithmetic::Remainder) {
        Some(function) => Node::Call { function, arguments: vec![node], span: machine.span },
        None => node,
    })
}

fn fill(machine: &mut Machine<'_, '_>, column: &Column, node: &Node) -> Result {
    machine.fill(column, Overwrite::IfAllowed, |share, notes| {
        share.on.compute(node, share.rows, notes)
    })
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

/// Replaces each selected cell of a column by what `write` makes of it.
pub(super) fn rewrite(
    machine: &mut Machine<'_, '_>,
    name: &Word,
    write: impl Fn(&str, &mut String, &mut Notes) -> Result + Sync,
) -> Result {
    let (_, index) = machine.existing(name)?;
    let column = machine.column(name)?;
    machine.fill(&column, Overwrite::Always, |share, notes| share.map(index, notes, &write))
}

/// Appends to a cell that began at `start`, unless that makes it too long.
pub(super) fn push(out: &mut String, start: usize, more: [&str; 2]) -> Result {
    if out.len() - start + more[0].len() + more[1].len() > MAX_TEXT_BYTES {
        return Err(diagnose(ErrorKind::TextTooLong));
    }
    out.extend(more);
    Ok(())
}
