//! The statements that change tables.

use super::keyword::keywords;
use super::{BinaryOp, Expr, Word};

/// Two names, in the order in which a statement gives them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FromTo {
    /// The source, the old name or the start.
    pub from: Word,
    /// The target, the new name or the end.
    pub to: Word,
}

/// Merges the rows that agree in every `match` column.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Aggregate {
    /// The DSET, if not the default one.
    pub dset: Option<Word>,
    /// The name for the column that counts each group's rows.
    pub counter: Option<Word>,
    /// Whether rows are first clipped to the data date.
    pub daily: bool,
    /// Hours to add to the start and end times.
    pub offset: Option<Word>,
    /// Whether a second is taken off the end times.
    pub nudge: bool,
    /// What happens to a column that is not listed.
    pub default_function: Aggregation,
    /// The listed columns.
    pub columns: Vec<(Word, Aggregation)>,
}

keywords! {
    /// What [`Aggregate`] makes of one column.
    Aggregation {
        Match = "match", First = "first", Last = "last", Blank = "blank",
        Sum = "sum", Average = "avg", Max = "max", Min = "min",
        Longest = "longest", Shortest = "shortest",
    }
}

/// Fills a column from two operands.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Calculate {
    /// The column to fill.
    pub column: Word,
    /// The left operand.
    pub left: Operand,
    /// One of the five arithmetic operators.
    pub op: BinaryOp,
    /// The right operand.
    pub right: Operand,
}

/// An operand of [`Calculate`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operand {
    /// `column NAME`
    Column(Word),
    /// `value NUMBER`
    Value(Word),
}

/// Rewrites a column's integers in another base.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Convert {
    /// The column.
    pub column: Word,
    /// The base that it is in.
    pub from: Base,
    /// The base that it gets.
    pub to: Base,
}

keywords! {
    /// A base for [`Convert`].
    Base {
        Decimal = "decimal" | "dec", Hexadecimal = "hex" | "hexadecimal",
    }
}

/// Looks up columns in another DSET.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Correlate {
    /// The columns to bring in.
    pub columns: Vec<Word>,
    /// The column that both DSETs have.
    pub key: Word,
    /// The DSET of those columns that name none.
    pub assuming: Option<Word>,
    /// What a row gets if its key is not found.
    pub default: Option<Word>,
}

/// Adds a blank or constant column.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CreateColumn {
    /// Its name.
    pub name: Word,
    /// What every row holds.
    pub value: Option<Word>,
}

/// Adds a column for each distinct value of another.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CreateColumnsFrom {
    /// The column that holds the names.
    pub names: Word,
    /// The column that holds the values.
    pub values: Option<Word>,
}

/// Fills a column by joining parts.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MergedColumn {
    /// The column to fill.
    pub name: Word,
    /// What goes between two parts.
    pub separator: Option<Word>,
    /// The parts; there is at least one.
    pub parts: Vec<MergePart>,
}

/// A part of a [`MergedColumn`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MergePart {
    /// A column's cell, or what a regex finds in it.
    Column(Word, Option<Word>),
    /// `string TEXT`
    Text(Word),
}

/// Changes the sign or the notation of a column's numbers.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Normalise {
    /// The column.
    pub column: Word,
    /// What the numbers become.
    pub form: NumberForm,
}

keywords! {
    /// What [`Normalise`] makes of a number.
    NumberForm {
        Positive = "positive", Negative = "negative", Invert = "invert", Standard = "standard",
    }
}

/// Replaces every occurrence of a text in a column.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Replace {
    /// The text to find.
    pub text: Word,
    /// The column.
    pub column: Word,
    /// What takes its place, if anything.
    pub with: Option<Word>,
}

/// Changes the letter case of some columns, or strips their quotes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Respell {
    /// The change.
    pub spelling: Spelling,
    /// Whether it applies to the headings.
    pub headings: bool,
    /// Whether it applies to the cells.
    pub values: bool,
    /// The columns.
    pub columns: Vec<Word>,
}

keywords! {
    /// The change that a [`Respell`] makes.
    Spelling {
        Lowercase = "lowercase", Uppercase = "uppercase",
        Capitalise = "capitalise" | "capitalize", Dequote = "dequote",
    }
}

/// Rounds a column's numbers to a multiple.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Round {
    /// The column.
    pub column: Word,
    /// Whether to round down, where the default is up.
    pub down: bool,
    /// The multiple, if not 1.
    pub step: Option<Word>,
}

/// Fills a column that exists.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Set {
    /// The column.
    pub column: Word,
    /// What it gets.
    pub value: SetValue,
}

/// What a [`Set`] puts in its column.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SetValue {
    /// `to TEXT`
    Text(Word),
    /// `as COLUMN`
    Column(Word),
    /// `= EXPRESSION`
    Computed(Expr),
}

/// Orders the rows of a DSET.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sort {
    /// The DSET.
    pub dset: Word,
    /// Whether the largest comes first.
    pub descending: bool,
    /// The columns, most significant first.
    pub columns: Vec<Word>,
}

/// Cuts a column into fields, each in a column of its own.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Split {
    /// The column.
    pub column: Word,
    /// The text between two fields.
    pub separator: Word,
    /// The fields to keep.
    pub retaining: Retaining,
}

/// The fields that a [`Split`] keeps. They count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Retaining {
    /// Every field.
    All,
    /// `retaining N [to M]`
    Range(Word, Option<Word>),
    /// `retaining first [COUNT]`
    First(Option<Word>),
    /// `retaining last [COUNT]`
    Last(Option<Word>),
}

/// Reads times from text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Timestamp {
    /// The column to fill.
    pub column: Word,
    /// Seconds to add.
    pub offset: Option<Word>,
    /// One or two columns, whose cells are joined.
    pub sources: Vec<Word>,
    /// Which character of the text means what.
    pub template: Word,
    /// Whether to write `yyyyMMdd`, where the default is epoch seconds.
    pub date_only: bool,
}
