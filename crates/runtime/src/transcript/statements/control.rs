//! The statements that steer a script: `if` and `where`.

use ifwhere_syntax::transcript::{Arm, Expr, If, Statement};
use ifwhere_table::Rows;

use crate::transcript::machine::{Flow, Machine, Result, Selection};

pub(super) fn if_chain<'m>(machine: &mut Machine<'m, '_>, chain: &'m If) -> Result<Flow> {
    let depth = machine.selections.len();
    let flow = run_arms(machine, chain);
    machine.selections.truncate(depth);
    flow
}

/// Runs the arms in turn. Each test on columns leaves the rows that failed it as a new selection.
fn run_arms<'m>(machine: &mut Machine<'m, '_>, chain: &'m If) -> Result<Flow> {
    let depth = machine.selections.len();
    // All rows are divided before any block runs, since a block may change what a later arm tests.
    let mut blocks = Vec::new();
    let mut last = chain.otherwise.as_ref().map(|otherwise| otherwise.body.as_slice());
    let mut rest: Option<Selection> = None;
    for arm in &chain.arms {
        let was_divided = rest.is_some();
        machine.selections.extend(rest.take());
        let verdict = decide(machine, arm);
        rest = machine.selections.pop_if(|_| was_divided);
        match verdict? {
            Verdict::Same(false) => {}
            Verdict::Same(true) => {
                last = Some(&arm.body);
                break;
            }
            Verdict::ByRow { passed, failed } => {
                blocks.push((passed, arm.body.as_slice()));
                let none_left = failed.rows.iter().all(Rows::is_empty);
                rest = Some(failed);
                if none_left {
                    break;
                }
            }
        }
    }
    let Some(rest) = rest else { return machine.run_block(last.unwrap_or_default()) };
    blocks.extend(last.map(|body| (rest, body)));

    // The selections that still wait lie below the current one, where deletions keep them in step.
    let (selections, bodies): (Vec<_>, Vec<&[Statement]>) = blocks.into_iter().rev().unzip();
    machine.selections.extend(selections);
    for (index, body) in bodies.into_iter().enumerate().rev() {
        machine.selections.truncate(depth + index + 1);
        let has_rows = !machine.selections[depth + index].rows.iter().all(Rows::is_empty);
        if has_rows && machine.run_block(body)? == Flow::Stop {
            return Ok(Flow::Stop);
        }
    }
    Ok(Flow::Next)
}

enum Verdict {
    /// The condition reads no column.
    Same(bool),
    ByRow {
        passed: Selection,
        failed: Selection,
    },
}

fn decide(machine: &mut Machine<'_, '_>, arm: &Arm) -> Result<Verdict> {
    machine.span = arm.keyword.to(arm.condition.span);
    let within = machine.selections.last().map(|selection| selection.dset);
    let (node, dset) = machine.compile_on_dset(&arm.condition, within)?;
    let Some(dset) = dset else {
        return machine
            .evaluate(&node, &[], |evaluator, node| evaluator.truth(node))
            .map(Verdict::Same);
    };
    let passed = machine.select(dset, &node, &arm.condition)?;
    let failed = machine
        .selected(dset)
        .iter()
        .zip(&passed)
        .map(|(all, passed)| all.without(passed))
        .collect();
    let selection = |rows| Selection { dset, rows, is_where: false };
    Ok(Verdict::ByRow { passed: selection(passed), failed: selection(failed) })
}

pub(super) fn where_block<'m>(machine: &mut Machine<'m, '_>, arm: &'m Arm) -> Result<Flow> {
    let selection = select(machine, &arm.condition)?;
    machine.selections.push(selection);
    let flow = machine.run_block(&arm.body);
    machine.selections.pop();
    flow
}

fn select(machine: &mut Machine<'_, '_>, condition: &Expr) -> Result<Selection> {
    let within = machine.selections.last().map(|selection| selection.dset);
    let (node, read) = machine.compile_on_dset(condition, within)?;
    // A constant may have shut out every column; the first still says which DSET is meant.
    let dset = match (read, condition.columns().next()) {
        (Some(dset), _) => dset,
        (None, Some(first)) => machine.column(first)?.dset,
        (None, None) => machine.dset(None)?,
    };
    Ok(Selection { dset, rows: machine.select(dset, &node, condition)?, is_where: true })
}
