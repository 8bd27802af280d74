use foldhash::HashSet;
use ifwhere_runtime::transcript::for_lint::automatic_variables;
use ifwhere_syntax::Severity;
use ifwhere_syntax::transcript::{
    BinaryOp, Expr, ExprKind, Role, SetValue, StatementKind, UnaryOp, Var, VarValue,
};

use super::{Check, Rule};
use crate::findings::{Findings, quote};
use crate::transcript::{Script, compares, literal, unquoted};

pub(super) static RULE: Rule = Rule {
    name: "bare-word",
    severity: Severity::Warning,
    summary: "A bare word stands where a column or a variable was probably meant.",
    reason: "A bare word is text, and as a number it is 0. So `Cost > 0` never looks at the \
        column, and no error says so.",
    advice: "write a column as `[name]`, a variable as `${name}`, and text in quotes",
    check: Check::Transcript(check),
};

fn check(script: &Script<'_>, findings: &mut Findings<'_>) {
    let words = script.statements.iter().flat_map(|statement| statement.kind.words());
    let columns = words.filter(|(role, _)| matches!(role, Role::Column | Role::NewColumn));
    let columns: HashSet<_> = columns.filter_map(|(_, word)| word.literal()).collect();
    let given = script.settings.variables.iter().map(|(name, _)| name.as_str());
    let set = script.assignments().map(|var| var.name.text.as_str());
    let variables: HashSet<_> = given.chain(set).chain(automatic_variables()).collect();

    let mut judge = |expr: &Expr, is_useless_as_text: bool| {
        let Some(word) = bare(expr) else { return };
        let help = match word.trim_start_matches('$') {
            name if variables.contains(name) => format!("for the variable, write `${{{name}}}`"),
            name if columns.contains(name) => format!("for the column, write `[{name}]`"),
            _ if is_useless_as_text => RULE.advice.to_owned(),
            _ => return,
        };
        findings
            .add(RULE.at(expr.span, format!("{} is plain text here", quote(word))).with_help(help));
    };
    for statement in &script.statements {
        for root in statement.kind.expressions() {
            match &statement.kind {
                // This is kept as text if it has any, as `in/cpu` is.
                StatementKind::Var(Var { value: VarValue::Ambiguous(..), .. }) => continue,
                // The parser has said so already.
                StatementKind::Where(_) if root.columns().next().is_none() => continue,
                StatementKind::Var(_) => {}
                StatementKind::Set(set) if matches!(set.value, SetValue::Computed(_)) => {
                    judge(root, false)
                }
                _ => judge(root, true),
            }
            root.walk().for_each(|expr| judge_operands(expr, &mut judge));
        }
    }
}

/// Shows `judge` each operand, and whether text could be of no use there.
fn judge_operands(expr: &Expr, judge: &mut impl FnMut(&Expr, bool)) {
    let is_useless = match &expr.kind {
        ExprKind::Unary(UnaryOp::Not | UnaryOp::Minus, _) => true,
        ExprKind::Chain(first, links) if compares(links[0].op) => {
            let is_equality = matches!(links[0].op, BinaryOp::Equal | BinaryOp::NotEqual);
            let is_constant = |it: &Expr| literal(it).is_some_and(|word| word.literal().is_some());
            if is_equality && expr.operands().all(is_constant) && bare(first).is_some() {
                return judge(first, true);
            }
            !is_equality
        }
        ExprKind::Chain(..) => true,
        ExprKind::Call(name, _) if matches!(&*name.text, "MIN" | "MAX" | "ROUND") => true,
        // These take names, or units such as `MONTH`.
        ExprKind::Call(name, _)
            if !["FILE_", "DSET_", "COLUMN_"].iter().any(|it| name.text.starts_with(it)) =>
        {
            let count = if name.text.ends_with("ADD") { 2 } else { usize::MAX };
            return expr.operands().take(count).for_each(|operand| judge(operand, false));
        }
        _ => return,
    };
    expr.operands().for_each(|operand| judge(operand, is_useless));
}

fn bare(expr: &Expr) -> Option<&str> {
    let text = unquoted(expr)?;
    text.starts_with(|c: char| c.is_alphabetic() || matches!(c, '_' | '$')).then_some(text)
}
