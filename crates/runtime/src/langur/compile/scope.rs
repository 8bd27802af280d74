//! Which names are known where, and the slots that they stand for.

use std::collections::{BTreeMap, HashMap};

use ifwhere_semantics::langur::{Fault, Number, Value};
use ifwhere_syntax::Span;

use crate::Settings;
use crate::langur::code::{Node, OWN_SLOT};

/// The name under which a function knows itself. No script can spell it.
pub(super) const OWN_FUNCTION: &str = "(function)";

/// The name under which a `catch` knows its exception.
pub(super) const CAUGHT: &str = "(exception)";

pub(super) struct Scopes {
    /// The script, then each function that is open.
    frames: Vec<Frame>,
    /// Constants that come from outside the script.
    given: BTreeMap<String, Value>,
}

#[derive(Default)]
struct Frame {
    /// Ordered maps, so that the same mistake always gets the same suggestion.
    scopes: Vec<BTreeMap<String, Variable>>,
    slots: usize,
    /// How the enclosing function reads each value that this one copies.
    captures: Vec<Node>,
    capture_of: HashMap<String, usize>,
    open: Open,
}

/// The constructs of the current function that a jump can belong to.
#[derive(Clone, Copy, Default)]
pub(super) struct Open {
    pub(super) in_loop: bool,
    pub(super) in_switch: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Variable {
    pub(super) slot: usize,
    pub(super) is_mutable: bool,
    pub(super) declared: Span,
}

impl Frame {
    fn new() -> Self {
        Self { scopes: vec![BTreeMap::new()], slots: OWN_SLOT + 1, ..Self::default() }
    }

    fn find(&self, name: &str) -> Option<Variable> {
        self.scopes.iter().rev().find_map(|scope| scope.get(name).copied())
    }
}

impl Scopes {
    pub(super) fn new(settings: &Settings) -> Result<Self, Fault> {
        let arguments = Value::list(settings.arguments.iter().map(|text| Value::text(text)))?;
        let mut given = BTreeMap::from([("_args".to_owned(), arguments)]);
        for (name, text) in &settings.variables {
            let (name, value) = (name.trim_start_matches('.'), given_value(text)?);
            given.extend([(format!(".{name}"), value.clone()), (name.to_owned(), value)]);
        }
        Ok(Self { frames: vec![Frame::new()], given })
    }

    fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("the script's own frame is left last")
    }

    pub(super) fn open(&mut self) {
        self.frame().scopes.push(BTreeMap::new());
    }

    pub(super) fn close(&mut self) {
        self.frame().scopes.pop();
    }

    pub(super) fn enter_function(&mut self) {
        self.frames.push(Frame::new());
    }

    /// Gives the size of the function's frame, and the values that its closure copies.
    pub(super) fn leave_function(&mut self) -> (usize, Vec<Node>) {
        let frame = self.frames.pop().unwrap_or_default();
        (frame.slots, frame.captures)
    }

    pub(super) fn is_in_function(&self) -> bool {
        self.frames.len() > 1
    }

    pub(super) fn open_constructs(&mut self) -> &mut Open {
        &mut self.frame().open
    }

    /// The slot that [`Scopes::new_slot`] gives next. No slot is used for two variables.
    pub(super) fn next_slot(&mut self) -> usize {
        self.frame().slots
    }

    pub(super) fn new_slot(&mut self) -> usize {
        self.frame().slots += 1;
        self.next_slot() - 1
    }

    /// Names a variable in the innermost scope, and gives the one that had this name there.
    pub(super) fn insert(&mut self, name: &str, variable: Variable) -> Option<Variable> {
        self.frame().scopes.last_mut()?.insert(name.to_owned(), variable)
    }

    /// The variable of this name, and whether it belongs to the current function.
    pub(super) fn variable(&self, name: &str) -> Option<(Variable, bool)> {
        let mut frames = self.frames.iter().rev().enumerate();
        frames.find_map(|(distance, frame)| Some((frame.find(name)?, distance == 0)))
    }

    pub(super) fn is_given(&self, name: &str) -> bool {
        self.given.contains_key(name)
    }

    /// Code that reads a name. Every function on the way from its declaration copies the value.
    pub(super) fn read(&mut self, name: &str) -> Option<Node> {
        let mut frames = self.frames.iter().enumerate().rev();
        let Some((home, variable)) = frames.find_map(|(at, frame)| Some((at, frame.find(name)?)))
        else {
            return self.given.get(name).cloned().map(Node::Constant);
        };
        let mut node = Node::Local(variable.slot);
        for Frame { captures, capture_of, .. } in &mut self.frames[home + 1..] {
            node = Node::Captured(*capture_of.entry(name.to_owned()).or_insert_with(|| {
                captures.push(node);
                captures.len() - 1
            }));
        }
        Some(node)
    }

    /// Every name that a script could use here, nearest first.
    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        let declared =
            self.frames.iter().flat_map(|frame| &frame.scopes).rev().flat_map(BTreeMap::keys);
        declared.chain(self.given.keys()).map(String::as_str).filter(|name| !name.starts_with('('))
    }
}

/// The value that the text of a variable from outside spells.
fn given_value(text: &str) -> Result<Value, Fault> {
    match text {
        "true" => Ok(true.into()),
        "false" => Ok(false.into()),
        "null" => Ok(Value::Null),
        _ => Number::parse(text).map(Value::Number).or_else(|_| Value::text(text)),
    }
}
