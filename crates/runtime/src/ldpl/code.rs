//! The instructions that a program is lowered to.
//!
//! Scalar work is done on [cells](Cell). An element or a parameter is a [`Place`], and is loaded
//! into a temporary cell first, so no instruction evaluates a tree. Types were checked when the
//! code was made: an instruction finds in its cells what it expects.

use ifwhere_semantics::ldpl::{Operator, Relation, Rules, Value};
use ifwhere_syntax::Span;

use super::builtins::Function;
use crate::trace::PartId;

/// A checked program.
pub(super) struct Image {
    pub(super) rules: Rules,
    pub(super) ops: Vec<Op>,
    /// Where each instruction reports a failure.
    pub(super) spans: Vec<Span>,
    /// The first value of each global, constant and temporary.
    pub(super) cells: Vec<Value>,
    pub(super) procedures: Vec<Procedure>,
}

#[derive(Default)]
pub(super) struct Procedure {
    pub(super) entry: usize,
    /// The first value of each local cell.
    pub(super) locals: Vec<Value>,
}

/// Where one value is kept: at a fixed position, or at one counted from the current call's first.
#[derive(Clone, Copy)]
pub(super) struct Cell {
    pub(super) offset: u32,
    pub(super) is_local: bool,
}

impl Cell {
    pub(super) const ARGV: Self = Self::fixed(0);
    pub(super) const ERRORCODE: Self = Self::fixed(1);
    pub(super) const ERRORTEXT: Self = Self::fixed(2);

    pub(super) const fn fixed(offset: u32) -> Self {
        Self { offset, is_local: false }
    }
}

/// A variable, or an element of one.
#[derive(Clone)]
pub(super) struct Place {
    pub(super) root: Root,
    /// A number for each list on the way, and a text for each map.
    pub(super) keys: Box<[Cell]>,
}

#[derive(Clone, Copy)]
pub(super) enum Root {
    Cell(Cell),
    /// Whatever the current call was given at this position.
    Parameter(u32),
}

impl Place {
    /// The cell that the place is, if it needs no lookup.
    pub(super) fn as_cell(&self) -> Option<Cell> {
        match self.root {
            Root::Cell(cell) if self.keys.is_empty() => Some(cell),
            _ => None,
        }
    }
}

impl From<Cell> for Place {
    fn from(cell: Cell) -> Self {
        Self { root: Root::Cell(cell), keys: Box::default() }
    }
}

/// Where a jump goes: a label's number while compiling, then an instruction's.
#[derive(Clone, Copy)]
pub(super) struct Label(pub(super) u32);

// A tag of its own is quicker to dispatch on than one packed into a field.
#[repr(u8)]
pub(super) enum Op {
    /// Copies a scalar or an empty container.
    Copy {
        from: Cell,
        into: Cell,
    },
    Compute {
        operator: Operator,
        left: Cell,
        right: Cell,
        into: Cell,
    },
    /// Jumps if whether the relation holds between two scalars is `when`.
    Test {
        relation: Relation,
        left: Cell,
        right: Cell,
        when: bool,
        to: Label,
    },
    /// The same, where a container takes part.
    TestWhole {
        test: Box<WholeTest>,
        when: bool,
        to: Label,
    },
    Jump(Label),
    /// A jump that may go backwards, and so costs a step.
    Step(Label),
    /// Copies all of what is at a place.
    Load {
        from: Box<Place>,
        into: Cell,
    },
    /// Moves a value out of a temporary.
    Store {
        from: Cell,
        into: Box<Place>,
    },
    /// Runs a built-in statement on up to three scalars.
    Apply {
        function: Function,
        inputs: Box<[Cell; 3]>,
        into: Cell,
    },
    Join {
        parts: Box<[Cell]>,
        into: Cell,
    },
    Display(Box<[Cell]>),
    /// Counts the elements of a list, or the keys of a map.
    Size {
        container: Box<Place>,
        into: Cell,
    },
    Keys {
        map: Box<Place>,
        into: Cell,
    },
    Change(Change, Box<Place>),
    Call {
        procedure: u32,
        arguments: Box<[Argument]>,
    },
    Return,
    Exit,
    /// Makes a scalar the value of the whole program.
    Yield(Cell),
    /// Reports to the trace. Only a program compiled for explaining has these.
    Probe(PartId, Box<Probe>),
}

pub(super) struct WholeTest {
    /// `None` asks whether `left` is in `right`.
    pub(super) relation: Option<Relation>,
    pub(super) left: Place,
    pub(super) right: Place,
}

/// A change made where a list or a text stands, without copying it.
#[derive(Clone, Copy)]
pub(super) enum Change {
    Push(Cell),
    Pop,
    Remove(Cell),
    Append(Cell),
}

pub(super) enum Argument {
    Variable(Place),
    /// A literal, which gets a fresh cell for the call to change.
    Literal(Cell),
}

pub(super) enum Probe {
    Truth(bool),
    Value(Place),
    Note(&'static str),
}
