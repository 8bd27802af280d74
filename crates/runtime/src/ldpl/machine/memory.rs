//! A running program's variables and calls, and the bound on their size.

use std::ops::{Index, IndexMut};

use ifwhere_semantics::ldpl::{Number, Operator, Text, Value};
use ifwhere_syntax::{Code, Diagnostic};

use crate::ldpl::code::{Argument, Cell, Place, Root};
use crate::ldpl::failure;
use crate::limits::{MAX_LDPL_CALL_DEPTH, MAX_LDPL_MEMORY_BYTES};

pub(in crate::ldpl) struct Memory {
    /// The fixed cells, then those of each call under way.
    cells: Vec<Value>,
    /// The arguments of each call under way.
    references: Vec<Reference>,
    frame: Frame,
    callers: Vec<Caller>,
    /// The keys of the place that was last looked up.
    keys: Vec<Value>,
    /// Bytes allocated since everything was last measured, and how many call for measuring again.
    allocated: usize,
    allowance: usize,
}

/// A place whose keys have been read. It is followed anew at each use, so it never dangles.
pub(super) struct Reference {
    cell: usize,
    keys: Vec<Value>,
}

/// Where the current call's locals and arguments start.
#[derive(Clone, Copy, Default)]
struct Frame {
    locals: usize,
    arguments: usize,
}

struct Caller {
    frame: Frame,
    cells: usize,
    resume: usize,
}

impl Index<Cell> for Memory {
    type Output = Value;

    #[inline(always)]
    fn index(&self, cell: Cell) -> &Value {
        &self.cells[self.position(cell)]
    }
}

/// Whatever is put in a cell this way has been paid for.
impl IndexMut<Cell> for Memory {
    #[inline(always)]
    fn index_mut(&mut self, cell: Cell) -> &mut Value {
        let position = self.position(cell);
        &mut self.cells[position]
    }
}

impl Memory {
    pub(super) fn new(cells: Vec<Value>) -> Self {
        Self {
            cells,
            references: Vec::new(),
            frame: Frame::default(),
            callers: Vec::new(),
            keys: Vec::new(),
            allocated: 0,
            allowance: MAX_LDPL_MEMORY_BYTES,
        }
    }

    #[inline(always)]
    fn position(&self, cell: Cell) -> usize {
        cell.offset as usize + usize::from(cell.is_local) * self.frame.locals
    }

    #[inline(always)]
    pub(in crate::ldpl) fn number(&self, cell: Cell) -> &Number {
        let Value::Number(number) = &self[cell] else { unreachable!("checked to be a number") };
        number
    }

    pub(in crate::ldpl) fn text(&self, cell: Cell) -> &Text {
        let Value::Text(text) = &self[cell] else { unreachable!("checked to be a text") };
        text
    }

    #[inline(always)]
    pub(super) fn compute_in_place(
        &mut self,
        operator: Operator,
        [left, right, into]: [Cell; 3],
    ) -> bool {
        let positions = [self.position(left), self.position(right), self.position(into)];
        operator.apply_in_place(&mut self.cells, positions)
    }

    /// Sets a cell to a value that was just made.
    pub(super) fn set_new(&mut self, cell: Cell, value: Value) -> Result<(), Diagnostic> {
        self.reserve(value.footprint())?;
        self[cell] = value;
        Ok(())
    }

    /// What is at a place. Missing map keys on the way are created.
    pub(super) fn find(&mut self, place: &Place) -> Result<&mut Value, Diagnostic> {
        let cell = self.read_keys(place);
        self.follow_keys(cell)
    }

    pub(super) fn refer_to(&mut self, place: &Place) -> Result<Reference, Diagnostic> {
        let cell = self.read_keys(place);
        self.follow_keys(cell)?;
        Ok(Reference { cell, keys: self.keys.clone() })
    }

    /// Collects the keys that lead to a place, and gives the cell that they start from.
    #[inline]
    fn read_keys(&mut self, place: &Place) -> usize {
        self.keys.clear();
        let cell = match place.root {
            Root::Cell(cell) => self.position(cell),
            Root::Parameter(position) => {
                let argument = &self.references[self.frame.arguments + position as usize];
                self.keys.extend_from_slice(&argument.keys);
                argument.cell
            }
        };
        for key in &place.keys {
            self.keys.push(self[*key].clone());
        }
        cell
    }

    #[inline]
    fn follow_keys(&mut self, cell: usize) -> Result<&mut Value, Diagnostic> {
        // The keys that the last lookup created are paid for here.
        self.reserve(0)?;
        self.keys.iter().try_fold(&mut self.cells[cell], |container, key| match (container, key) {
            (Value::List(list), Value::Number(index)) => list.element(index).map_err(failure),
            (Value::Map(map), Value::Text(key)) => Ok(map.element(key, &mut self.allocated)),
            _ => unreachable!("checked to be a key of this container"),
        })
    }

    /// What a reference leads to, if that still exists.
    pub(super) fn peek(&self, reference: &Reference) -> Option<&Value> {
        let root = &self.cells[reference.cell];
        reference.keys.iter().try_fold(root, |container, key| match (container, key) {
            (Value::List(list), Value::Number(index)) => list.elements().get(index.to_position()?),
            (Value::Map(map), Value::Text(key)) => map.get(key),
            _ => None,
        })
    }

    /// Starts a call. [`Memory::leave`] gives back `resume`.
    pub(super) fn enter(
        &mut self,
        arguments: &[Argument],
        locals: &[Value],
        resume: usize,
    ) -> Result<(), Diagnostic> {
        if self.callers.len() == MAX_LDPL_CALL_DEPTH {
            let message = format!("calls are nested more than {MAX_LDPL_CALL_DEPTH} deep");
            return Err(Diagnostic::error(Code::LIMIT, message)
                .with_help("look for a sub-procedure that never stops calling itself"));
        }
        let caller = Caller { frame: self.frame, cells: self.cells.len(), resume };
        let first_argument = self.references.len();
        for argument in arguments {
            let reference = match argument {
                Argument::Variable(place) => self.refer_to(place)?,
                Argument::Literal(cell) => {
                    self.cells.push(self[*cell].clone());
                    Reference { cell: self.cells.len() - 1, keys: Vec::new() }
                }
            };
            self.references.push(reference);
        }
        self.frame = Frame { locals: self.cells.len(), arguments: first_argument };
        self.cells.extend_from_slice(locals);
        self.allocated += self.footprint_from(caller.cells, first_argument);
        self.callers.push(caller);
        self.reserve(size_of::<Caller>())
    }

    /// Ends the current call, and gives the instruction at which its caller goes on.
    pub(super) fn leave(&mut self) -> Option<usize> {
        let caller = self.callers.pop()?;
        self.cells.truncate(caller.cells);
        self.references.truncate(self.frame.arguments);
        self.frame = caller.frame;
        Some(caller.resume)
    }

    /// Accounts for `bytes` that are about to be added.
    ///
    /// Nothing is credited when a value is dropped. Instead, once enough has been allocated that
    /// the limit might have been reached, everything is measured, as a garbage collector would.
    #[inline]
    pub(in crate::ldpl) fn reserve(&mut self, bytes: usize) -> Result<(), Diagnostic> {
        self.allocated += bytes;
        if self.allocated > self.allowance { self.measure(bytes) } else { Ok(()) }
    }

    #[cold]
    fn measure(&mut self, wanted: usize) -> Result<(), Diagnostic> {
        let used = wanted + self.footprint_from(0, 0) + size_of_val(self.callers.as_slice());
        let left = MAX_LDPL_MEMORY_BYTES.checked_sub(used).ok_or_else(|| {
            let message =
                format!("the variables would take more than {} MiB", MAX_LDPL_MEMORY_BYTES >> 20);
            Diagnostic::error(Code::LIMIT, message)
                .with_help("look for a loop or a recursion that never ends")
        })?;
        // The floor keeps a program that sits near the limit from being measured all the time.
        self.allowance = left.max(MAX_LDPL_MEMORY_BYTES / 8);
        self.allocated = 0;
        Ok(())
    }

    fn footprint_from(&self, first_cell: usize, first_reference: usize) -> usize {
        let of = |values: &[Value]| {
            size_of_val(values) + values.iter().map(Value::footprint).sum::<usize>()
        };
        let references = &self.references[first_reference..];
        let keys: usize = references.iter().map(|reference| of(&reference.keys)).sum();
        of(&self.cells[first_cell..]) + size_of_val(references) + keys
    }
}
