//! One condition, written in every dialect, chooses the same branch and skips the same operands.
//!
//! Whether an operand is evaluated is seen by replacing it with one that fails when it is.

use std::cmp::Ordering;

use ifwhere_runtime::host::MemoryHost;
use ifwhere_runtime::{Dialect, Includes, Program, Settings, Sources};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

/// The variables `n0`, `n1`, ... They sort differently by value than as text.
const NUMBERS: &[&str] = &["-2", "0", "0.5", "0.50", "9", "10"];
/// The variables `t0`, `t1`, ... None looks like a number, where the dialects do differ.
const TEXTS: &[&str] = &["", "B", "a", "ab", "é"];

#[derive(Clone, Copy, Debug)]
struct Relation {
    symbol: &'static str,
    ldpl: &'static str,
    /// How LDPL says the opposite, since it has no `not`.
    ldpl_opposite: &'static str,
    holds: fn(Ordering) -> bool,
}

const RELATIONS: &[Relation] = &[
    relation("==", "EQUAL TO", "NOT EQUAL TO", Ordering::is_eq),
    relation("!=", "NOT EQUAL TO", "EQUAL TO", Ordering::is_ne),
    relation("<", "LESS THAN", "GREATER THAN OR EQUAL TO", Ordering::is_lt),
    relation(">", "GREATER THAN", "LESS THAN OR EQUAL TO", Ordering::is_gt),
    relation("<=", "LESS THAN OR EQUAL TO", "GREATER THAN", Ordering::is_le),
    relation(">=", "GREATER THAN OR EQUAL TO", "LESS THAN", Ordering::is_ge),
];

const fn relation(
    symbol: &'static str,
    ldpl: &'static str,
    ldpl_opposite: &'static str,
    holds: fn(Ordering) -> bool,
) -> Relation {
    Relation { symbol, ldpl, ldpl_opposite, holds }
}

#[derive(Clone, Debug)]
enum Condition {
    /// The variable `n{0}` against the literal `NUMBERS[{2}]`.
    Numbers(usize, Relation, usize),
    /// The variable `t{0}` against the literal `TEXTS[{2}]`.
    Texts(usize, Relation, usize),
    /// A comparison that fails if it is evaluated.
    Trap,
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

/// The index of the branch taken, which is the number of tests for `else`; or that a trap sprang.
type Choice = Result<usize, Sprung>;

#[derive(Debug, PartialEq)]
struct Sprung;

impl Condition {
    /// The model that the dialects are held to.
    fn truth(&self) -> Result<bool, Sprung> {
        let number = |index: usize| NUMBERS[index].parse::<f64>().unwrap();
        Ok(match self {
            Self::Numbers(a, relation, b) => (relation.holds)(number(*a).total_cmp(&number(*b))),
            Self::Texts(a, relation, b) => (relation.holds)(TEXTS[*a].cmp(TEXTS[*b])),
            Self::Trap => return Err(Sprung),
            Self::Not(operand) => !operand.truth()?,
            Self::All(operands) => first_that_is(false, operands)? == operands.len(),
            Self::Any(operands) => first_that_is(true, operands)? < operands.len(),
        })
    }

    fn comparisons(&mut self) -> Vec<&mut Self> {
        match self {
            Self::Not(operand) => operand.comparisons(),
            Self::All(all) | Self::Any(all) => all.iter_mut().flat_map(Self::comparisons).collect(),
            comparison => vec![comparison],
        }
    }

    /// Writes only the parentheses that precedence needs. `negated` is for LDPL alone, where a
    /// `not` is pushed down to the comparisons.
    fn write(&self, dialect: Dialect, negated: bool, within_and: bool) -> String {
        let pick = |transcript, ldpl, langur| match dialect {
            Dialect::Ldpl => ldpl,
            Dialect::Langur => langur,
            _ => transcript,
        };
        let compare = |name: String, relation: &Relation, literal: &str| match dialect {
            Dialect::Ldpl if negated => format!("{name} IS {} {literal}", relation.ldpl_opposite),
            Dialect::Ldpl => format!("{name} IS {} {literal}", relation.ldpl),
            Dialect::Langur => format!("{name} {} {literal}", relation.symbol),
            _ => format!("${{{name}}} {} {literal}", relation.symbol),
        };
        match self {
            Self::Numbers(a, relation, b) => compare(format!("n{a}"), relation, NUMBERS[*b]),
            Self::Texts(a, relation, b) => {
                compare(format!("t{a}"), relation, &format!("\"{}\"", TEXTS[*b]))
            }
            Self::Trap => {
                pick("@DSET_ROWCOUNT(no.trap) > 0", "trap:0 IS LESS THAN 0", "trap[1] > 0").into()
            }
            Self::Not(operand) if dialect == Dialect::Ldpl => {
                operand.write(dialect, !negated, within_and)
            }
            Self::Not(operand) => {
                format!("{}({})", pick("!", "", "not "), operand.write(dialect, false, false))
            }
            Self::All(operands) | Self::Any(operands) => {
                let is_and = matches!(self, Self::All(_)) != negated;
                let word = match is_and {
                    true => pick(" && ", " AND ", " and "),
                    false => pick(" || ", " OR ", " or "),
                };
                let operands = operands.iter().map(|it| it.write(dialect, negated, is_and));
                let chain = operands.collect::<Vec<_>>().join(word);
                if within_and && !is_and { format!("( {chain} )") } else { chain }
            }
        }
    }
}

/// Evaluates from the left until one has the truth `wanted`. Gives its index, or else the length.
fn first_that_is(wanted: bool, conditions: &[Condition]) -> Choice {
    for (index, condition) in conditions.iter().enumerate() {
        if condition.truth()? == wanted {
            return Ok(index);
        }
    }
    Ok(conditions.len())
}

/// An `if` with one branch for each test and an `else`, each of which prints its index.
fn script(dialect: Dialect, tests: &[Condition]) -> String {
    let numbers =
        NUMBERS.iter().enumerate().map(|(i, n)| (format!("n{i}"), "NUMBER", n.to_string()));
    let texts =
        TEXTS.iter().enumerate().map(|(i, t)| (format!("t{i}"), "TEXT", format!("\"{t}\"")));
    let variables: Vec<_> = numbers.chain(texts).collect();
    let each = |line: fn(&str, &str, &str) -> String| -> String {
        variables.iter().map(|(name, kind, value)| line(name, kind, value)).collect()
    };
    let branches = |branch: fn(usize, String) -> String| -> String {
        let tests = tests.iter().map(|test| test.write(dialect, false, false));
        tests.enumerate().map(|(index, test)| branch(index, test)).collect()
    };
    let last = tests.len();
    match dialect {
        Dialect::Ldpl => format!(
            "DATA:\ntrap IS NUMBER LIST\n{}PROCEDURE:\n{}{}\nPRINT {last}\nEND IF\n",
            each(|name, kind, _| format!("{name} IS {kind}\n")),
            each(|name, _, value| format!("STORE {value} IN {name}\n")),
            branches(|index, test| format!("IF {test} THEN\nPRINT {index}\nELSE ")),
        ),
        Dialect::Langur => format!(
            "val trap = []\n{}{}{{\nwriteln({last})\n}}\n",
            each(|name, _, value| format!("val {name} = {value}\n")),
            branches(|index, test| format!("if {test} {{\nwriteln({index})\n}} else ")),
        ),
        _ => format!(
            "{}{}{{\nprint {last}\n}}\n",
            each(|name, _, value| format!("var {name} = {value}\n")),
            branches(|index, test| format!("if ({test}) {{\nprint {index}\n}} else ")),
        ),
    }
}

fn run(text: &str, settings: Settings) -> Choice {
    let mut sources = Sources::new();
    let source = sources.add("script", text).unwrap();
    let program = Program::script(&mut sources, &source, settings, &Includes::default());
    let host = MemoryHost::new();
    let outcome = program.unwrap_or_else(|errors| panic!("{errors:?}\n{text}")).run(&host);
    let Some(error) = outcome.error else { return Ok(host.output().trim().parse().unwrap()) };
    let line = sources.locate(error.span().unwrap()).unwrap().line;
    assert!(text.lines().nth(line - 1).unwrap().contains("trap"), "{error:?}\n{text}");
    assert_eq!(host.output(), "");
    Err(Sprung)
}

fn check(tests: &[Condition]) -> Result<(), TestCaseError> {
    let expected = first_that_is(true, tests);
    for dialect in [Dialect::Transcript, Dialect::Ldpl, Dialect::Langur] {
        let text = script(dialect, tests);
        for (plain, explain) in [(false, false), (true, false), (false, true)] {
            let mut settings = Settings::new(dialect);
            (settings.plain, settings.explain) = (plain, explain);
            prop_assert_eq!(&run(&text, settings.clone()), &expected, "{:?}\n{}", settings, text);
        }
    }
    Ok(())
}

fn condition() -> impl Strategy<Value = Condition> {
    let operands = |values: &[&str]| (0..values.len(), select(RELATIONS), 0..values.len());
    let comparison = prop_oneof![
        operands(NUMBERS).prop_map(|(a, relation, b)| Condition::Numbers(a, relation, b)),
        operands(TEXTS).prop_map(|(a, relation, b)| Condition::Texts(a, relation, b)),
    ];
    comparison.prop_recursive(3, 8, 3, |inner| {
        prop_oneof![
            1 => inner.clone().prop_map(|operand| Condition::Not(Box::new(operand))),
            2 => prop::collection::vec(inner.clone(), 2..4).prop_map(Condition::All),
            2 => prop::collection::vec(inner, 2..4).prop_map(Condition::Any),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 40,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn all_choose_and_skip_alike(tests in prop::collection::vec(condition(), 1..3)) {
        check(&tests)?;
        for index in 0.. {
            let mut trapped = tests.clone();
            let mut comparisons = trapped.iter_mut().flat_map(Condition::comparisons);
            let Some(comparison) = comparisons.nth(index) else { break };
            *comparison = Condition::Trap;
            check(&trapped)?;
        }
    }
}
