//! Turns a checked expression into [`Node`]s.

use ifwhere_semantics::transcript::{Arithmetic, Comparison, Decimal, Notes, Regex, Value};
use ifwhere_syntax::transcript::{BinaryOp, Expr, ExprKind, Link, Name, UnaryOp, Word};
use ifwhere_syntax::{Code, Diagnostic, Span};

use super::late_regex::Build;
use super::shortcut::with_shortcut;
use super::{Evaluator, LateRegex, Node, Parts, Reads, Surroundings, Test};
use crate::Settings;
use crate::transcript::check;
use crate::transcript::problems::{diagnose, unsupported};

type Result<T> = std::result::Result<T, Diagnostic>;

/// Says what the names in an expression stand for.
pub(crate) trait Names {
    /// A word with its variables filled in.
    fn text(&mut self, word: &Word) -> Result<Text>;

    /// The slot of a column.
    fn column(&mut self, name: &Word) -> Result<usize>;
}

pub(crate) enum Text {
    Known(String),
    /// Constants and variables, to be joined at each evaluation.
    Late(Vec<Node>),
}

pub(crate) struct Compiler<'c> {
    pub(crate) names: &'c mut dyn Names,
    pub(crate) settings: &'c Settings,
    pub(crate) parts: &'c Parts,
    pub(crate) world: &'c dyn Surroundings,
    /// Whether the world stays as it is for as long as the compiled expression is used.
    pub(crate) world_is_fixed: bool,
}

impl Compiler<'_> {
    pub(crate) fn compile(&mut self, expr: &Expr) -> Result<Node> {
        let expr = expr.ungrouped();
        let node = match &expr.kind {
            ExprKind::Literal(word) => self.literal(word),
            ExprKind::Column(name) => self.names.column(name).map(Node::Column),
            ExprKind::Call(name, arguments) => self.call(name, arguments, expr.span),
            ExprKind::Unary(op, operand) => self.unary(*op, operand, expr.span),
            ExprKind::Chain(first, links) => self.chain(first, links, expr.span),
            _ => Err(Diagnostic::error(Code::SYNTAX, "this is not a value")),
        };
        let node = self.optimise(node.map_err(|error| error.at(expr.span))?);
        Ok(match self.parts.get(expr.span) {
            Some(part) => Node::Probe(part, Box::new(node)),
            None => node,
        })
    }

    fn literal(&mut self, word: &Word) -> Result<Node> {
        Ok(match self.names.text(word)? {
            Text::Known(text) if word.quoted => Node::Constant(Value::Quoted(text.into())),
            // A number that prints as it is spelt need not be read again for every row.
            Text::Known(text) => Node::Constant(match Decimal::parse(&text) {
                Some(number) if number.to_string() == text => number.into(),
                _ => Value::Word(text.into()),
            }),
            Text::Late(mut parts) if parts.len() == 1 && !word.quoted => parts.remove(0),
            Text::Late(parts) => Node::Template { parts, quoted: word.quoted },
        })
    }

    fn call(&mut self, name: &Name, arguments: &[Expr], span: Span) -> Result<Node> {
        let function = check::function(name, arguments.len(), self.settings.dialect)?;
        let mut compiled = Vec::with_capacity(arguments.len());
        for argument in arguments {
            compiled.push(self.compile(argument)?);
        }
        Ok(Node::Call { function, arguments: compiled, span })
    }

    fn unary(&mut self, op: UnaryOp, operand: &Expr, span: Span) -> Result<Node> {
        let operand = self.compile(operand)?;
        let op = match op {
            UnaryOp::Not => return Ok(Node::Not(Box::new(operand))),
            UnaryOp::Minus => Arithmetic::Subtract,
            _ => Arithmetic::Add,
        };
        let zero = Box::new(Node::Constant(0.into()));
        Ok(Node::Arithmetic { first: zero, rest: vec![(op, operand)], span })
    }

    fn chain(&mut self, first: &Expr, links: &[Link], span: Span) -> Result<Node> {
        let first = self.compile(first)?;
        let Some((link, later)) = links.split_first() else { return Ok(first) };
        if matches!(link.op, BinaryOp::And | BinaryOp::Or) {
            return self.logical(first, links, link.op == BinaryOp::Or);
        }
        if arithmetic(link.op).is_some() {
            let mut rest = Vec::with_capacity(links.len());
            for link in links {
                rest.extend(arithmetic(link.op).zip(Some(self.compile(&link.operand)?)));
            }
            return Ok(Node::Arithmetic { first: Box::new(first), rest, span });
        }
        let (subject, first) = (Box::new(first), Box::new(self.test(link)?));
        let rest = later.iter().map(|link| self.test(link)).collect::<Result<_>>()?;
        Ok(Node::Tests { subject, first, rest, span })
    }

    /// An `||` chain, which a true operand decides, or an `&&` chain, which a false one does.
    fn logical(&mut self, first: Node, links: &[Link], deciding: bool) -> Result<Node> {
        let mut operands = vec![first];
        for link in links {
            // What a constant shuts out may name a column that does not exist, as in
            // `@COLUMN_EXISTS(a) && [a] > 0`, so it is not even compiled.
            let last = operands.last().and_then(|last| self.constant(last, &mut Notes::none()));
            if last.is_some_and(|value| value.is_true() == deciding) {
                break;
            }
            operands.push(self.compile(&link.operand)?);
        }
        Ok(if deciding { Node::Any(operands) } else { Node::All(operands) })
    }

    fn test(&mut self, Link { op, operand, .. }: &Link) -> Result<Test> {
        if let ExprKind::Regex(pattern) = &operand.kind {
            return self.matching(pattern, *op == BinaryOp::Matches);
        }
        let comparison = comparison(*op).ok_or_else(unsupported)?;
        Ok(Test::Compare(comparison, self.compile(operand)?))
    }

    fn matching(&mut self, pattern: &Word, wanted: bool) -> Result<Test> {
        let build: Build = match (self.settings.plain, self.settings.whole_match) {
            (false, false) => Regex::new,
            (false, true) => Regex::whole,
            (true, false) => |pattern| Regex::plain(pattern, false),
            (true, true) => |pattern| Regex::plain(pattern, true),
        };
        Ok(match self.names.text(pattern)? {
            Text::Known(text) => {
                Test::Match(build(&text).map_err(|error| diagnose(error).at(pattern.span))?, wanted)
            }
            Text::Late(parts) => Test::LateMatch(
                LateRegex::new(Node::Template { parts, quoted: true }, build),
                wanted,
            ),
        })
    }

    /// Folds a constant, or else adds a shortcut.
    fn optimise(&self, node: Node) -> Node {
        if self.settings.plain || self.settings.explain || matches!(node, Node::Constant(_)) {
            return node;
        }
        // Notes are counted by the row, and an evaluation holds less long text at a time.
        let mut notes = Notes::default();
        let is_short = |value: &Value<'_>| value.spelling().is_none_or(|text| text.len() <= 4096);
        match self.constant(&node, &mut notes).filter(is_short) {
            Some(value) if notes.tallies().is_empty() => Node::Constant(value.into_owned()),
            _ => with_shortcut(node),
        }
    }

    /// The value of `node` if it is always the same. An error waits until the node is reached.
    fn constant<'n>(&self, node: &'n Node, notes: &mut Notes) -> Option<Value<'n>> {
        if node.reads() != Reads::Nothing || !self.world_is_fixed && asks_world(node) {
            return None;
        }
        let no_row: &[String] = &[];
        Evaluator { inputs: no_row, world: self.world, notes, probes: None }.value(node).ok()
    }
}

fn asks_world(node: &Node) -> bool {
    let mut asks = matches!(node, Node::Call { function, .. } if function.asks_world());
    node.for_each_operand(&mut |operand| asks |= asks_world(operand));
    asks
}

/// What `op` computes, if it is one of `+ - * / %`.
pub fn arithmetic(op: BinaryOp) -> Option<Arithmetic> {
    Some(match op {
        BinaryOp::Add => Arithmetic::Add,
        BinaryOp::Subtract => Arithmetic::Subtract,
        BinaryOp::Multiply => Arithmetic::Multiply,
        BinaryOp::Divide => Arithmetic::Divide,
        BinaryOp::Remainder => Arithmetic::Remainder,
        _ => return None,
    })
}

/// What `op` tests, if it orders or equates.
pub fn comparison(op: BinaryOp) -> Option<Comparison> {
    Some(match op {
        BinaryOp::Equal => Comparison::Equal,
        BinaryOp::NotEqual => Comparison::NotEqual,
        BinaryOp::Less => Comparison::Less,
        BinaryOp::LessOrEqual => Comparison::LessOrEqual,
        BinaryOp::Greater => Comparison::Greater,
        BinaryOp::GreaterOrEqual => Comparison::GreaterOrEqual,
        _ => return None,
    })
}
