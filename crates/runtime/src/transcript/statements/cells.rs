//! `set` and `calculate`.

use ifwhere_semantics::transcript::{Arithmetic, Function, Value};
use ifwhere_syntax::transcript::{Calculate, Operand, Set, SetValue, Word};

use crate::transcript::batches::Overwrite;
use crate::transcript::expr::{Node, arithmetic};
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::unsupported;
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
