//! What an expression comes to in each run. Constants go through the rules that a real run uses.

use ifwhere_runtime::transcript::for_lint::{arithmetic, comparison};
use ifwhere_semantics::transcript::{Comparison, Decimal, Function, Notes, Regex, Value};
use ifwhere_syntax::transcript::{BinaryOp, Expr, ExprKind, Keyword, Link, Name, UnaryOp, Word};
use jiff::ZonedDateTime;

use super::Flow;
use super::fact::{Cases, pairs, restrict};
use crate::limits::{MAX_TRIALS, MAX_VALUE_BYTES, MAX_VALUES};
use crate::logic::{Operand, Relation, Runs};
use crate::transcript::facts::Access;
use crate::transcript::text::Text;
use crate::with_stack;

/// A value of which only parts may be known.
#[derive(Clone)]
pub(super) struct Term {
    pub(super) text: Text,
    /// Makes a value of the text. The kind of value decides how it compares.
    form: fn(String) -> Value<'static>,
}

const WORD: fn(String) -> Value<'static> = |text| Value::Word(text.into());
const QUOTED: fn(String) -> Value<'static> = |text| Value::Quoted(text.into());
const CELL: fn(String) -> Value<'static> = |text| Value::Text(text.into());

impl Term {
    fn of(value: &Value<'_>) -> Self {
        let form = if matches!(value, Value::Text(_)) { CELL } else { WORD };
        Self { text: Text::fixed(&value.to_text()), form }
    }

    fn constant(&self) -> Option<Value<'static>> {
        self.text.constant().map(|text| (self.form)(text.to_owned()))
    }

    fn kind(&self) -> Value<'static> {
        (self.form)(String::new())
    }
}

impl Flow<'_, '_> {
    /// The runs in which a condition holds. One on columns is about some row of each run.
    pub(super) fn holds(&mut self, expr: &Expr) -> Runs {
        let terms = self.terms(expr);
        self.any(terms, |flow, term| match term.constant() {
            Some(value) => value.is_true().into(),
            None => flow.logic.named(term.text.identity().to_owned()),
        })
    }

    /// The runs in which `test` holds for that run's case.
    pub(super) fn any<T>(
        &mut self,
        cases: Cases<T>,
        mut test: impl FnMut(&mut Self, T) -> Runs,
    ) -> Runs {
        cases.into_iter().fold(Runs::NONE, |all, (case, runs)| {
            let holds = test(self, case);
            let holds = self.logic.and(holds, runs);
            self.logic.or(all, holds)
        })
    }

    pub(super) fn terms(&mut self, expr: &Expr) -> Cases<Term> {
        self.logic.spend(1);
        if self.logic.is_spent() {
            return Vec::new();
        }
        let terms = with_stack(|| match &expr.kind {
            ExprKind::Literal(word) | ExprKind::Regex(word) => self.literal(word),
            ExprKind::Column(name) => {
                self.require_variables(name);
                self.read_column(name);
                let text = Text::open(&format!("[{name}] {}", self.row));
                vec![(Term { text, form: CELL }, Runs::ALL)]
            }
            ExprKind::Group(inner) => self.terms(inner),
            ExprKind::Unary(UnaryOp::Not, inner) => {
                let holds = self.holds(inner);
                let fails = self.logic.not(holds);
                self.truth(fails)
            }
            ExprKind::Unary(op, inner) => {
                let op = if *op == UnaryOp::Minus { BinaryOp::Subtract } else { BinaryOp::Add };
                let (zero, inner) = ([(Term::of(&0.into()), Runs::ALL)], self.terms(inner));
                self.apply(&zero, op, &inner)
            }
            ExprKind::Chain(first, links) => self.chain(first, links),
            ExprKind::Call(name, arguments) => self.call(name, arguments),
            _ => self.unknown_term(),
        });
        if terms.len() > MAX_VALUES { self.unknown_term() } else { terms }
    }

    fn unknown_term(&mut self) -> Cases<Term> {
        self.unknown_text()
            .into_iter()
            .map(|(text, runs)| (Term { text, form: WORD }, runs))
            .collect()
    }

    /// The result of an operation that cannot be carried out here. The same inputs give the same.
    fn result(&mut self, operation: &str, inputs: &[&Term]) -> Term {
        let inputs: Vec<_> = inputs.iter().map(|it| (it.text.identity(), it.kind())).collect();
        let name = format!("{operation}{inputs:?}");
        self.logic.spend(name.len() / 64);
        let name = if name.len() > MAX_VALUE_BYTES { self.new_id().to_string() } else { name };
        Term { text: Text::open(&name), form: CELL }
    }

    fn truth(&mut self, holds: Runs) -> Cases<Term> {
        let both = [(true, holds), (false, self.logic.not(holds))].into_iter();
        both.filter(|it| !it.1.is_empty())
            .map(|(value, runs)| (Term::of(&value.into()), runs))
            .collect()
    }

    fn literal(&mut self, word: &Word) -> Cases<Term> {
        self.require_variables(word);
        let texts = self.texts(word);
        if word.literal().is_none()
            && let [(only, _)] = &restrict(&texts, &mut self.logic, self.reach)[..]
        {
            self.facts.values.insert(word.span, only.clone());
        }
        let form = if word.quoted { QUOTED } else { WORD };
        texts.into_iter().map(|(text, runs)| (Term { text, form }, runs)).collect()
    }

    fn chain(&mut self, first: &Expr, links: &[Link]) -> Cases<Term> {
        let is_and = links[0].op == BinaryOp::And;
        if !is_and && links[0].op != BinaryOp::Or {
            return links.iter().fold(self.terms(first), |left, link| {
                let right = self.terms(&link.operand);
                let result = self.apply(&left, link.op, &right);
                if result.len() > MAX_VALUES { self.unknown_term() } else { result }
            });
        }
        // An operand is reached only by the runs that those before it left undecided.
        let (reach, mut undecided) = (self.reach, Runs::ALL);
        for operand in std::iter::once(first).chain(links.iter().map(|link| &link.operand)) {
            self.reach = self.logic.and(reach, undecided);
            let holds = self.holds(operand);
            let goes_on = self.logic.signed(holds, is_and);
            undecided = self.logic.and(undecided, goes_on);
        }
        self.reach = reach;
        let holds = self.logic.signed(undecided, is_and);
        self.truth(holds)
    }

    fn apply(
        &mut self,
        left: &[(Term, Runs)],
        op: BinaryOp,
        right: &[(Term, Runs)],
    ) -> Cases<Term> {
        let operands = pairs(&mut self.logic, left, right);
        let Some(arithmetic) = arithmetic(op) else {
            let holds = self.any(operands, |flow, (left, right)| match comparison(op) {
                Some(comparison) => flow.compare(left, comparison, right),
                None => flow.matches(left, right, op == BinaryOp::Matches),
            });
            return self.truth(holds);
        };
        let exact = |left: &Term, right: &Term| {
            let notes = &mut Notes::none();
            let [left, right] = [left, right].map(|it| it.constant()?.to_number(notes).ok());
            let result = arithmetic.apply(&left?, &right?, notes).ok()?;
            // A term holds a number as it prints, which may be less than all of it.
            (Decimal::parse(&result.to_string())? == result).then(|| Term::of(&result.into()))
        };
        let result = |((left, right), runs)| {
            let unknown = || Term { form: WORD, ..self.result(op.name(), &[left, right]) };
            (exact(left, right).unwrap_or_else(unknown), runs)
        };
        operands.into_iter().map(result).collect()
    }

    fn compare(&mut self, left: &Term, comparison: Comparison, right: &Term) -> Runs {
        if let (Some(left), Some(right)) = (left.constant(), right.constant()) {
            let holds = comparison.apply(&left, &right, &mut Notes::none());
            return holds.map_or_else(|_| self.logic.unknown(), Runs::from);
        }
        let is_by_text = comparison.is_equality()
            && matches!(
                (left.kind(), right.kind()),
                (Value::Quoted(_), Value::Quoted(_) | Value::Text(_))
                    | (Value::Text(_), Value::Quoted(_))
            );
        let [left, right] = [left, right].map(|Term { text, .. }| match text.constant() {
            Some(text) => (Operand::number(text).filter(|_| !is_by_text))
                .unwrap_or_else(|| Operand::Text(text.to_owned())),
            None => {
                self.variables.note_tested(text);
                Operand::Unknown(text.identity().to_owned())
            }
        });
        self.logic.compare(&left, relation(comparison), &right)
    }

    /// Compiles a pattern as `=~` would, while there are trials left.
    pub(super) fn regex(&mut self, pattern: &str) -> Option<Regex> {
        self.regexes_tried += 1;
        let compile = if self.whole_match { Regex::whole } else { Regex::new };
        (self.regexes_tried <= MAX_TRIALS).then(|| compile(pattern).ok())?
    }

    fn matches(&mut self, subject: &Term, pattern: &Term, wanted: bool) -> Runs {
        let constants = subject.text.constant().zip(pattern.text.constant());
        let holds = match constants.and_then(|(text, it)| self.regex(it)?.is_match(text).ok()) {
            Some(holds) => holds.into(),
            None => self.logic.named(format!(
                "{:?} =~ {}",
                subject.text.identity(),
                pattern.text.identity()
            )),
        };
        self.logic.signed(holds, wanted)
    }

    fn call(&mut self, name: &Name, arguments: &[Expr]) -> Cases<Term> {
        let mut calls: Cases<Vec<Term>> = vec![(Vec::new(), Runs::ALL)];
        for argument in arguments {
            let terms = self.terms(argument);
            let longer = pairs(&mut self.logic, &calls, &terms).into_iter();
            calls = longer
                .map(|((all, last), runs)| ([&all[..], std::slice::from_ref(last)].concat(), runs))
                .collect();
            if calls.len() > MAX_VALUES || arguments.len() > MAX_VALUES {
                calls.clear();
            }
        }
        let function =
            Function::find(&name.text).filter(|it| it.check_arity(arguments.len()).is_ok());
        let Some(function) = function.filter(|_| !calls.is_empty()) else {
            return self.unknown_term();
        };
        if let [argument] = arguments
            && function.asks_world()
            && name.text != "CURDATE"
        {
            let texts = calls.into_iter().map(|(terms, runs)| (terms[0].text.clone(), runs));
            return self.ask(&name.text, argument, texts.collect());
        }
        let result = |(terms, runs): (Vec<Term>, Runs)| {
            let unknown = || self.result(&name.text, &terms.iter().collect::<Vec<_>>());
            (call_on_constants(function, &terms).unwrap_or_else(unknown), runs)
        };
        calls.into_iter().map(result).collect()
    }

    /// A function that asks about a file, a DSET or a column.
    fn ask(&mut self, function: &str, argument: &Expr, names: Cases<Text>) -> Cases<Term> {
        let holds = match function {
            "DSET_EXISTS" => self.any(names, |flow, name| flow.dset_exists(&name, argument.span)),
            "COLUMN_EXISTS" => {
                self.any(names, |flow, name| flow.column_exists(&name, argument.span))
            }
            "FILE_EXISTS" | "FILE_EMPTY" => {
                let index = self.note_file(Access::Test, argument.span, &names);
                let holds = self.any(names, |flow, path| {
                    // The script can change the answer only for a file that it writes.
                    let may_change = path.spelling().to_lowercase().contains("export");
                    let revision = if may_change { flow.files_written } else { 0 };
                    flow.logic.named(format!("{function} {revision} {}", path.identity()))
                });
                self.file_tests
                    .extend(index.filter(|_| function == "FILE_EXISTS").zip(Some(holds)));
                holds
            }
            _ => {
                let here = restrict(&names, &mut self.logic, self.reach);
                // In permissive mode a missing DSET counts as empty.
                if self.is_strict() {
                    self.require_dsets(&here, argument.span);
                }
                let size = |(name, runs): (Text, Runs)| {
                    let revision =
                        self.revision_of_rows(&name).filter(|_| function != "DSET_COLCOUNT");
                    let revision = revision.unwrap_or_else(|| self.new_id());
                    (Term { text: Text::open(&format!("{function} {revision}")), form: WORD }, runs)
                };
                return names.into_iter().map(size).collect();
            }
        };
        self.truth(holds)
    }
}

fn call_on_constants(function: &Function, terms: &[Term]) -> Option<Term> {
    let mut values: Vec<_> = terms.iter().map(Term::constant).collect::<Option<_>>()?;
    // `@PAD` could build far more text than is worth following.
    if function.asks_world() || function.name() == "PAD" {
        return None;
    }
    let value = function.call(&mut values, &ZonedDateTime::default(), &mut Notes::none()).ok()?;
    (value.to_text().len() <= MAX_VALUE_BYTES).then(|| Term::of(&value))
}

fn relation(comparison: Comparison) -> Relation {
    match comparison {
        Comparison::NotEqual => Relation::NotEqual,
        Comparison::Less => Relation::Less,
        Comparison::LessOrEqual => Relation::LessOrEqual,
        Comparison::Greater => Relation::Greater,
        Comparison::GreaterOrEqual => Relation::GreaterOrEqual,
        _ => Relation::Equal,
    }
}
