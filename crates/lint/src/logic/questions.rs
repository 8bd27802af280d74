//! Questions about one unknown value, whose answers bear on each other: above 10 is also above 5.

use std::collections::BTreeMap;

use foldhash::HashMap;
use ifwhere_semantics::transcript::Decimal;

use super::{Logic, Runs};

/// One side of a comparison.
#[derive(Clone, Debug)]
pub(crate) enum Operand {
    Number(Decimal),
    Text(String),
    /// A value that is not known. Two with the same name are the same value.
    Unknown(String),
}

impl Operand {
    pub(crate) fn number(spelling: &str) -> Option<Self> {
        Decimal::parse(spelling).map(Self::Number)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

#[derive(Default)]
pub(super) struct Asked {
    named: HashMap<String, Runs>,
    /// For each unknown, the runs in which it lies below each bound.
    bounds: HashMap<String, BTreeMap<Bound, Runs>>,
    texts: HashMap<String, Texts>,
}

/// A number, and whether it counts as below itself.
type Bound = (Decimal, bool);

/// The texts that one unknown has been compared with.
struct Texts {
    equal: HashMap<String, Runs>,
    none_of_them: Runs,
}

impl Logic {
    /// The runs that answer yes to the question with this name.
    pub(crate) fn named(&mut self, question: String) -> Runs {
        if let Some(&runs) = self.asked.named.get(&question) {
            return runs;
        }
        let runs = self.unknown();
        self.asked.named.insert(question, runs);
        runs
    }

    /// Starts afresh with every name, because the values may have changed.
    pub(crate) fn forget_names(&mut self) {
        self.asked = Asked::default();
    }

    /// Declares the range of an unknown number, before anything is asked about it.
    pub(crate) fn confine(&mut self, name: &str, least: i64, most: i64) {
        let ends = [((least.into(), false), Runs::NONE), ((most.into(), true), Runs::ALL)];
        self.asked.bounds.insert(name.to_owned(), ends.into());
    }

    /// The runs in which an unknown is none of the texts it was compared with, if those are several.
    pub(crate) fn unlisted(&self, name: &str) -> Option<Runs> {
        self.asked.texts.get(name).filter(|it| it.equal.len() > 1).map(|it| it.none_of_them)
    }

    /// The runs in which a comparison holds. Two constants are for the dialect to compare.
    pub(crate) fn compare(&mut self, left: &Operand, relation: Relation, right: &Operand) -> Runs {
        let (runs, wanted) = match relation {
            Relation::Equal => (self.equal(left, right), true),
            Relation::NotEqual => (self.equal(left, right), false),
            Relation::Less => (self.less(left, right), true),
            Relation::GreaterOrEqual => (self.less(left, right), false),
            Relation::Greater => (self.less(right, left), true),
            Relation::LessOrEqual => (self.less(right, left), false),
        };
        self.signed(runs, wanted)
    }

    fn equal(&mut self, left: &Operand, right: &Operand) -> Runs {
        use Operand::{Number, Text, Unknown};
        match (left, right) {
            (Unknown(a), Unknown(b)) if a == b => Runs::ALL,
            (Unknown(a), Unknown(b)) => self.named(format!("{:?} == {:?}", a.min(b), a.max(b))),
            (Unknown(name), Text(text)) | (Text(text), Unknown(name)) => self.is_text(name, text),
            (Unknown(name), Number(number)) | (Number(number), Unknown(name)) => {
                let [below, up_to] = [false, true].map(|it| self.below(name, (number.clone(), it)));
                self.without(up_to, below)
            }
            _ => self.unknown(),
        }
    }

    fn less(&mut self, left: &Operand, right: &Operand) -> Runs {
        use Operand::{Number, Unknown};
        match (left, right) {
            (Unknown(a), Unknown(b)) if a == b => Runs::NONE,
            (Unknown(name), Number(number)) => self.below(name, (number.clone(), false)),
            (Number(number), Unknown(name)) => {
                let up_to = self.below(name, (number.clone(), true));
                self.not(up_to)
            }
            _ => self.named(format!("{left:?} < {right:?}")),
        }
    }

    fn is_text(&mut self, name: &str, text: &str) -> Runs {
        let mut texts = (self.asked.texts.remove(name))
            .unwrap_or_else(|| Texts { equal: HashMap::default(), none_of_them: Runs::ALL });
        let runs = *texts.equal.entry(text.to_owned()).or_insert_with(|| {
            let answer = self.unknown();
            let runs = self.and(answer, texts.none_of_them);
            texts.none_of_them = self.without(texts.none_of_them, answer);
            runs
        });
        self.asked.texts.insert(name.to_owned(), texts);
        runs
    }

    fn below(&mut self, name: &str, bound: Bound) -> Runs {
        let bounds = self.asked.bounds.entry(name.to_owned()).or_default();
        let surely = bounds.range(..=&bound).next_back().map_or(Runs::NONE, |(_, runs)| *runs);
        let at_most = bounds.range(&bound..).next().map_or(Runs::ALL, |(_, runs)| *runs);
        let answer = self.unknown();
        let runs = self.choose(answer, at_most, surely);
        self.asked.bounds.entry(name.to_owned()).or_default().insert(bound, runs);
        runs
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    type Oracle = fn(&i64, &i64) -> bool;

    const RELATIONS: [(Relation, Oracle); 6] = [
        (Relation::Equal, i64::eq),
        (Relation::NotEqual, i64::ne),
        (Relation::Less, i64::lt),
        (Relation::LessOrEqual, i64::le),
        (Relation::Greater, i64::gt),
        (Relation::GreaterOrEqual, i64::ge),
    ];

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(7),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        /// The bounds are even, so that trying every integer also tries each gap between two.
        #[test]
        fn a_condition_is_constant_exactly_when_trying_every_value_says_so(
            tests in prop::collection::vec((0..6usize, 0..4i64, any::<bool>()), 1..7),
        ) {
            let (mut logic, x) = (Logic::new(), Operand::Unknown("x".into()));
            let (mut runs, mut truths) = (Runs::ALL, [true; 9]);
            for (relation, half, is_and) in tests {
                let (relation, holds) = RELATIONS[relation];
                let test = logic.compare(&x, relation, &Operand::Number((half * 2).into()));
                runs = if is_and { logic.and(runs, test) } else { logic.or(runs, test) };
                for (truth, value) in truths.iter_mut().zip(-1..) {
                    let holds = holds(&value, &(half * 2));
                    *truth = if is_and { *truth && holds } else { *truth || holds };
                }
                prop_assert_eq!(runs == Runs::ALL, !truths.contains(&false));
                prop_assert_eq!(runs == Runs::NONE, !truths.contains(&true));
            }
        }
    }
}
