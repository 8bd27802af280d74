//! Transcript: one [flow analysis](flow) gathers [facts](facts), and the rules read them beside the tree.

pub(crate) mod facts;
mod flow;
pub(crate) mod text;
mod unread;

use foldhash::HashSet;
use ifwhere_runtime::Settings;
use ifwhere_runtime::transcript::for_lint;
use ifwhere_syntax::transcript::{
    BinaryOp, Expr, ExprKind, Parsed, Statement, StatementKind, Var, Word,
};
use ifwhere_syntax::{Diagnostics, Source, Sources, Span};

use self::facts::Facts;
use self::text::Text;
use self::unread::Unread;
use crate::findings::Findings;
use crate::rules;

/// A script with its includes, and all that is known about it.
pub(crate) struct Script<'t> {
    pub(crate) sources: &'t Sources,
    pub(crate) settings: &'t Settings,
    pub(crate) top: &'t [Statement],
    /// Every statement at any depth, in source order.
    pub(crate) statements: Vec<&'t Statement>,
    /// Every expression at any depth, outermost first.
    pub(crate) expressions: Vec<&'t Expr>,
    pub(crate) facts: Facts<'t>,
}

/// Checks a script, which is the first of `files`, together with those that it includes.
pub(crate) fn check(
    parsed: &Parsed,
    sources: &Sources,
    files: &[Source],
    settings: &Settings,
) -> Diagnostics {
    if let Some(finding) = rules::not_a_script::check(&files[0], parsed) {
        return finding.into();
    }
    let mut findings = Findings::new(sources, files, &parsed.diagnostics);
    if findings.has_whole_tree() {
        let top = &parsed.statements[..];
        let statements: Vec<_> = Statement::walk(top).collect();
        let unread = unread::find(&statements, &parsed.diagnostics, sources);
        let (facts, mut outline) = flow::follow(top, &unread, settings);
        outline.unused = unused_variables(&statements, &unread, &files[0]);
        let roots = statements.iter().flat_map(|statement| statement.kind.expressions());
        let expressions = roots.flat_map(Expr::walk).collect();
        let script = Script { sources, settings, top, statements, expressions, facts };
        rules::run(&outline, Some(&script), &mut findings);
    }
    findings.finish()
}

impl<'t> Script<'t> {
    /// Every `var` statement.
    pub(crate) fn assignments(&self) -> impl Iterator<Item = &'t Var> {
        assignments(&self.statements)
    }

    /// Every comparison or match of exactly two operands.
    pub(crate) fn comparisons(&self) -> impl Iterator<Item = (&'t Expr, BinaryOp, &'t Expr)> {
        self.expressions.iter().copied().filter_map(comparison)
    }

    /// The value of a literal, if it is the same in every run that gets there.
    pub(crate) fn value(&self, expr: &Expr) -> Option<Text> {
        let word = literal(expr)?;
        word.literal().map(Text::fixed).or_else(|| self.facts.values.get(&word.span).cloned())
    }
}

pub(crate) fn literal(expr: &Expr) -> Option<&Word> {
    if let ExprKind::Literal(word) = &expr.ungrouped().kind { Some(word) } else { None }
}

/// The text of a literal that has neither quotes nor variables.
pub(crate) fn unquoted(expr: &Expr) -> Option<&str> {
    literal(expr).filter(|word| !word.quoted)?.literal()
}

pub(crate) fn column(expr: &Expr) -> Option<&Word> {
    if let ExprKind::Column(name) = &expr.ungrouped().kind { Some(name) } else { None }
}

/// The parts of `left OP right`, if the operator compares or matches.
pub(crate) fn comparison(expr: &Expr) -> Option<(&Expr, BinaryOp, &Expr)> {
    let ExprKind::Chain(left, links) = &expr.kind else { return None };
    let [link] = &links[..] else { return None };
    compares(link.op).then_some((&**left, link.op, &link.operand))
}

/// Whether an operator compares or matches.
pub(crate) fn compares(op: BinaryOp) -> bool {
    for_lint::comparison(op).is_some() || matches!(op, BinaryOp::Matches | BinaryOp::NotMatches)
}

fn assignments<'t>(statements: &[&'t Statement]) -> impl Iterator<Item = &'t Var> {
    statements.iter().filter_map(|statement| match &statement.kind {
        StatementKind::Var(var) => Some(var),
        _ => None,
    })
}

/// Those of `main` only: an included file's variables may be there for its other users.
fn unused_variables(
    statements: &[&Statement],
    unread: &[Unread<'_>],
    main: &Source,
) -> Vec<(String, Span)> {
    if unread.iter().any(|text| text.has_keyword("include")) {
        return Vec::new();
    }
    let words = statements.iter().flat_map(|statement| statement.kind.words());
    let read = words.flat_map(|(_, word)| word.variables()).map(|name| name.text.as_str());
    let mut seen: HashSet<&str> = read.chain(unread.iter().flat_map(Unread::names)).collect();
    let own = main.span_of(main.text());
    assignments(statements)
        .filter(|var| own.contains(var.name.span) && seen.insert(&var.name.text))
        .map(|var| (var.name.text.clone(), var.name.span))
        .collect()
}
