//! Statements, and those among them that steer a script.

use super::*;
use crate::Span;

/// A statement and its place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statement {
    /// What it does.
    pub kind: StatementKind,
    /// Where it stands. A block that belongs to it is left out.
    pub span: Span,
}

/// The kinds of [`Statement`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StatementKind {
    /// `aggregate ...`
    Aggregate(Aggregate),
    /// `append DSET to DSET`
    Append(FromTo),
    /// `calculate column NAME as OPERAND OP OPERAND`
    Calculate(Calculate),
    /// `convert COLUMN to BASE from BASE`
    Convert(Convert),
    /// `copy rows to DSET`
    CopyRows(Word),
    /// `correlate COLUMN... using KEY`
    Correlate(Correlate),
    /// `create column NAME [value TEXT]`
    CreateColumn(CreateColumn),
    /// `create columns from COLUMN [using COLUMN]`
    CreateColumnsFrom(CreateColumnsFrom),
    /// `create mergedcolumn NAME from PART...`
    CreateMergedColumn(MergedColumn),
    /// `default dset DSET`
    DefaultDset(Word),
    /// `delete blankcolumns`
    DeleteBlankColumns,
    /// `delete columns COLUMN...`
    DeleteColumns(Vec<Word>),
    /// `delete columns except COLUMN...`
    DeleteColumnsExcept(Vec<Word>),
    /// `delete dset DSET`
    DeleteDset(Word),
    /// `delete rows`
    DeleteRows,
    /// `dequote DSET`
    DequoteDset(Word),
    /// `environment NAME`
    Environment(Word),
    /// `eventlog TEXT...`
    EventLog(Vec<Word>),
    /// `export DSET as FILE`
    Export(Export),
    /// `finish [DSET]`
    Finish(Option<Word>),
    /// `if (...) { ... } else { ... }`
    If(If),
    /// `import FILE source NAME ...`
    Import(Import),
    /// `include FILE`
    Include(Include),
    /// `move rows to DSET`
    MoveRows(Word),
    /// `normalise column COLUMN as FORM`
    Normalise(Normalise),
    /// `option NAME = VALUE`
    Option(SetOption),
    /// `preprocess FILE as FILE`
    Preprocess(Preprocess),
    /// `print TEXT...`
    Print(Vec<Word>),
    /// `rename column OLD to NEW`
    RenameColumn(FromTo),
    /// `rename dset OLD to NEW`
    RenameDset(FromTo),
    /// `replace TEXT in COLUMN [with TEXT]`
    Replace(Replace),
    /// `lowercase`, `uppercase`, `capitalise` or `dequote`, of some columns.
    Respell(Respell),
    /// `round COLUMN [up|down] [to nearest STEP]`
    Round(Round),
    /// `service { ... }`
    Service(Vec<Parameter<ServiceParameter>>),
    /// `services { ... }`
    Services(Vec<Parameter<ServicesParameter>>),
    /// `set COLUMN ...`
    Set(Set),
    /// `sort DSET using COLUMN...`
    Sort(Sort),
    /// `split COLUMN using SEPARATOR`
    Split(Split),
    /// `terminate`
    Terminate,
    /// `terminate with error`
    TerminateWithError,
    /// `timecolumns START END`, or `timecolumns clear`.
    TimeColumns(Option<FromTo>),
    /// `timerender COLUMN as COLUMN`
    TimeRender(FromTo),
    /// `timestamp COLUMN using COLUMN template TEMPLATE`
    Timestamp(Timestamp),
    /// `var NAME = VALUE`
    Var(Var),
    /// `where (...) { ... }`
    Where(Arm),
}

/// An `if`, with each `else if` as a further arm.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct If {
    /// The tests in order; there is at least one.
    pub arms: Vec<Arm>,
    /// What runs if no test holds.
    pub otherwise: Option<Else>,
}

/// A condition and the block that it guards.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Arm {
    /// The `if`, `else if` or `where`.
    pub keyword: Span,
    /// The condition.
    pub condition: Expr,
    /// The block.
    pub body: Vec<Statement>,
}

/// A final `else`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Else {
    /// The `else`.
    pub keyword: Span,
    /// The block.
    pub body: Vec<Statement>,
}

/// Another script, pasted in.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Include {
    /// The file, which has no variable in its name.
    pub file: Word,
    /// Its statements.
    pub body: Vec<Statement>,
}

/// `var NAME = VALUE`
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Var {
    /// The variable.
    pub name: Name,
    /// Its new value.
    pub value: VarValue,
}

/// What stands after the `=` of a [`Var`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum VarValue {
    /// One word, kept as written.
    Text(Word),
    /// It starts with `(` or calls a function.
    Computed(Expr),
    /// It is unquoted and has operators or spaces in it. It is computed if it parses and every
    /// operand turns out to be a number, as in `${dataMonth}-1`; otherwise it is text, as `in/cpu` is.
    Ambiguous(Option<Expr>, Word),
}

impl StatementKind {
    /// Whether the statement may stand inside `where`.
    pub fn is_allowed_in_where(&self) -> bool {
        match self {
            Self::Respell(respell) => !respell.headings,
            Self::Calculate(_)
            | Self::Convert(_)
            | Self::CopyRows(_)
            | Self::CreateMergedColumn(_)
            | Self::DeleteRows
            | Self::EventLog(_)
            | Self::If(_)
            | Self::Include(_)
            | Self::MoveRows(_)
            | Self::Normalise(_)
            | Self::Option(_)
            | Self::Print(_)
            | Self::Replace(_)
            | Self::Round(_)
            | Self::Set(_)
            | Self::Split(_)
            | Self::TimeRender(_)
            | Self::Timestamp(_)
            | Self::Var(_)
            | Self::Where(_) => true,
            _ => false,
        }
    }

    /// The blocks of statements directly inside this one.
    pub fn blocks(&self) -> Vec<&[Statement]> {
        match self {
            Self::If(If { arms, otherwise }) => {
                let arms = arms.iter().map(|arm| arm.body.as_slice());
                arms.chain(otherwise.iter().map(|last| last.body.as_slice())).collect()
            }
            Self::Where(Arm { body, .. }) | Self::Include(Include { body, .. }) => vec![body],
            _ => Vec::new(),
        }
    }

    /// The expressions of this statement, without those of its blocks.
    pub fn expressions(&self) -> Vec<&Expr> {
        match self {
            Self::If(If { arms, .. }) => arms.iter().map(|arm| &arm.condition).collect(),
            Self::Import(import) => import.filters().collect(),
            Self::Where(Arm { condition: expr, .. })
            | Self::Set(Set { value: SetValue::Computed(expr), .. })
            | Self::Var(Var {
                value: VarValue::Computed(expr) | VarValue::Ambiguous(Some(expr), _),
                ..
            }) => vec![expr],
            _ => Vec::new(),
        }
    }
}

impl Statement {
    /// Every statement of `block` and of the blocks within it, in source order.
    pub fn walk(block: &[Statement]) -> impl Iterator<Item = &Statement> {
        let mut pending: Vec<_> = block.iter().rev().collect();
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.kind.blocks().into_iter().flatten().rev());
            Some(next)
        })
    }
}
