//! A compiled program: a tree in which every name has become a slot of a function's frame.

use std::ops::Range;

use ifwhere_semantics::langur::{
    Arithmetic, Binding, Builtin, Comparison, Era, Fault, Logic, Value,
};
use ifwhere_syntax::Span;

use crate::trace::PartId;

pub(super) struct Program {
    pub(super) era: Era,
    pub(super) purpose: Purpose,
    pub(super) main: Function,
    /// Where the last statement is, whose value an expression prints.
    pub(super) last: Span,
    pub(super) functions: Vec<Function>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    Script,
    Expression,
}

/// Slot 0 of a frame holds the function itself. The parameters come next, then the variables.
pub(super) struct Function {
    pub(super) parameters: usize,
    pub(super) slots: usize,
    pub(super) body: Node,
}

/// The slot that holds the running function.
pub(super) const OWN_SLOT: usize = 0;

#[repr(u8)]
pub(super) enum Node {
    Constant(Value),
    Local(usize),
    /// One of the values that the running closure copied when it was made.
    Captured(usize),
    /// A string with interpolations.
    Text(Box<[Node]>, Span),
    /// A regex with interpolations, and its flags.
    Regex(Box<(Box<str>, Box<[Node]>)>, Span),
    List(Box<[Node]>, Span),
    Hash(Box<[(Node, Node, Span)]>),
    /// Makes a closure of a function's number and the values to copy.
    Function(usize, Box<[Node]>, Span),
    Not {
        operand: Box<Node>,
        propagates_null: bool,
        span: Span,
    },
    Negate(Box<Node>, Span),
    /// Any run of operators. The next three are shortcuts for the commonest runs.
    Chain(Box<Node>, Box<[Link<Operator>]>),
    Compute(Box<Node>, Box<[Link<Arithmetic>]>),
    Compare(Box<(Node, Link<Comparison>)>),
    Decide(Box<Node>, Box<[Link<Logic>]>),
    Suffixed(Box<Node>, Box<[Suffix]>),
    Builtin(Box<BuiltinCall>),
    Block(Box<[Node]>),
    /// A block that has a `catch`, and the slots of the variables that it declares.
    Guarded(Box<[Stage]>, Range<usize>),
    Choice(Box<Choice>),
    Each(Box<Each>),
    While(Box<While>),
    /// Gives one variable a value. It is the shortcut for the commonest [`Node::Assign`].
    Store(usize, Box<Node>),
    Assign(Box<Assign>),
    /// `place += value` and the like.
    Update(Box<(Place, Link<Operator>)>),
    Throw(Box<Node>, Span),
    Return(Box<Node>),
    Break,
    Next,
    Fallthrough,
    /// Reports a value to the trace, with its truth if it is used as a test.
    Probe {
        part: PartId,
        is_test: bool,
        node: Box<Node>,
    },
    /// Makes sure of the stack. One stands every few levels down a deep tree.
    Deep(Box<Node>, Span),
}

pub(super) const NULL: Node = Node::Constant(Value::Null);

/// An operator and its right operand.
pub(super) struct Link<O> {
    pub(super) operator: O,
    pub(super) operand: Node,
    /// Both operands and the operator.
    pub(super) span: Span,
}

/// The flag says whether the operator propagates null.
#[derive(Clone, Copy)]
pub(super) enum Operator {
    Arithmetic(Arithmetic),
    Comparison(Comparison, bool),
    Logic(Logic, bool),
    Forward,
}

pub(super) enum Suffix {
    Call(Box<[Node]>, Span),
    Index { index: Node, fallback: Option<Node>, span: Span },
}

pub(super) struct BuiltinCall {
    pub(super) builtin: &'static Builtin,
    /// Arguments that do not fit are an exception, raised only if the call is reached.
    pub(super) binding: Result<Binding, Fault>,
    pub(super) arguments: Box<[Node]>,
    pub(super) span: Span,
}

pub(super) enum Stage {
    Statement(Node),
    Catch { slot: usize, body: Node, otherwise: Option<Node> },
}

/// An `if` or a switch.
pub(super) struct Choice {
    pub(super) arms: Box<[Arm]>,
    pub(super) otherwise: Node,
    /// Whether `fallthrough` belongs to this choice.
    pub(super) is_switch: bool,
}

pub(super) struct Arm {
    pub(super) test: Node,
    pub(super) span: Span,
    pub(super) body: Node,
}

/// `for ... in` and `for ... of`.
pub(super) struct Each {
    pub(super) slot: usize,
    pub(super) visits_keys: bool,
    pub(super) over: Node,
    pub(super) body: Node,
    pub(super) span: Span,
}

/// Every other loop.
pub(super) struct While {
    pub(super) start: Node,
    pub(super) test: Node,
    pub(super) step: Node,
    pub(super) body: Node,
    pub(super) span: Span,
}

/// A declaration or an assignment. Several places with one value decouple it.
pub(super) struct Assign {
    pub(super) places: Box<[Place]>,
    pub(super) values: Box<[Node]>,
    /// Whether a decoupling that fails leaves null in the places.
    pub(super) declares: bool,
    pub(super) span: Span,
}

/// A variable, or an element of one.
pub(super) struct Place {
    pub(super) slot: usize,
    pub(super) indexes: Box<[Node]>,
    pub(super) span: Span,
}
