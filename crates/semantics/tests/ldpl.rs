//! LDPL's value rules, against `printf`'s output, `i128` arithmetic and naive searches.

use ifwhere_semantics::ldpl::{Error, List, Map, Number, Operator, Relation, Rules, Text, Value};
use ifwhere_semantics::limits::{MAX_DIGITS, MAX_TEXT_BYTES};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const BOTH: [Rules; 2] = [Rules::V4, Rules::V5];

fn compute(rules: Rules, left: &str, operator: Operator, right: &str) -> Result<String, Error> {
    let [left, right] = [left, right].map(|text| rules.literal(text).unwrap());
    rules.apply(operator, &left, &right).map(|result| rules.display(&result))
}

/// The relations among `=`, `<` and `>` that hold.
fn relations(rules: Rules, left: &str, right: &str) -> String {
    let [left, right] = [left, right].map(|text| rules.literal(text).unwrap());
    [(Relation::Less, '<'), (Relation::Equal, '='), (Relation::Greater, '>')]
        .into_iter()
        .filter_map(|(relation, sign)| rules.holds(relation, &left, &right).then_some(sign))
        .collect()
}

#[test]
fn numbers_are_written_as_printf_writes_them() {
    // The literal; then %.15g; then %.10f and %.5f without trailing zeros.
    for [literal, significant, ten, five] in [
        ["0.6666666666666666", "0.666666666666667", "0.6666666667", "0.66667"],
        ["1e20", "1e+20", "100000000000000000000", "100000000000000000000"],
        ["1e15", "1e+15", "1000000000000000", "1000000000000000"],
        ["999999999999999.9", "1e+15", "999999999999999.875", "999999999999999.875"],
        ["123456789012345.", "123456789012345", "123456789012345", "123456789012345"],
        ["0.0001", "0.0001", "0.0001", "0.0001"],
        ["-0.000001", "-1e-06", "-0.000001", "-0"],
        ["1.5e-100", "1.5e-100", "0", "0"],
        ["-0.0", "-0", "-0", "-0"],
        ["-0", "0", "0", "0"],
        ["0100", "100", "100", "100"],
    ] {
        let [old, new] = BOTH.map(|rules| rules.literal(literal).unwrap());
        assert_eq!(Rules::V4.display(&old), significant);
        assert_eq!(Rules::V4.to_text(&old), ten);
        assert_eq!(Rules::V5.display(&new), five);
    }
}

#[test]
fn only_literals_that_fit_have_a_value() {
    for text in [".5", "+5", "inf", "1e999", "1_0", "-", "", &"9".repeat(MAX_DIGITS + 1)] {
        assert!(BOTH.iter().all(|rules| rules.literal(text).is_none()), "{text:.10}");
    }
}

#[test]
fn text_converts_by_its_prefix_unless_it_holds_other_characters() {
    for (text, value) in
        [("-12.5", -12.5), ("1.2.3", 1.2), ("5-3", 5.0), ("-.5", -0.5), ("1e3", 0.0), ("--1", 0.0)]
    {
        assert_eq!(Rules::V4.to_number(text).to_f64(), value, "{text}");
    }
    let typed = |text| Number::leading(text).map(|number| number.to_f64());
    assert_eq!(
        [" +4.5kg", "1e3x", "2eggs", "7-1", "-", ".", "é1"].map(typed),
        [Some(4.5), Some(1000.0), Some(2.0), Some(7.0), None, None, None]
    );
}

#[test]
fn the_versions_differ_in_their_tolerance() {
    for [left, right, old, new] in [
        ["1.000000001", "1", "=>", "="],
        ["1", "1.000000001", "<=", "<="],
        ["0.999999999", "1", "<=", "<"],
        ["1.000000001", "1.0", "=>", ">"],
        ["1.0000001", "1", ">", ">"],
        ["9007199254740993", "9007199254740992", "=", ">"],
        ["100000000000000000000", "1e20", "=", "="],
    ] {
        assert_eq!(BOTH.map(|rules| relations(rules, left, right)), [old, new], "{left} {right}");
    }
}

#[test]
fn the_versions_differ_in_division() {
    let both = |left, operator, right| BOTH.map(|rules| compute(rules, left, operator, right));
    assert_eq!(both("-7", Operator::Modulo, "3"), [Ok("-1".into()), Ok("2".into())]);
    assert_eq!(both("7.9", Operator::Modulo, "-3"), [Ok("1".into()), Ok("-2".into())]);
    assert_eq!(both("1e20", Operator::Modulo, "7"), [Ok("2".into()), Ok("2".into())]);
    assert_eq!(both("-1", Operator::Divide, "0"), [Ok("-inf".into()), Err(Error::DivisionByZero)]);
    assert_eq!(both("1", Operator::Modulo, "0.5"), [const { Err(Error::DivisionByZero) }; 2]);
}

#[test]
fn growth_stops_at_the_limits() {
    let large = "9".repeat(MAX_DIGITS);
    assert_eq!(compute(Rules::V5, &large, Operator::Multiply, "10"), Err(Error::NumberTooLarge));
    let mut full = Text::from("x".repeat(MAX_TEXT_BYTES));
    assert_eq!(full.append("y"), Err(Error::TextTooLong));
    let kilobyte = "x".repeat(1024);
    assert_eq!(Text::from(kilobyte.as_str()).replace("x", full.as_str()), Err(Error::TextTooLong));
}

#[test]
fn a_container_compares_its_numbers_exactly_in_4_4() {
    let [a, b] = [1.0, 1.000000001].map(|value| {
        let mut list = List::default();
        list.push(Number::from(value).into());
        Value::from(list)
    });
    assert!(Rules::V4.compare(Relation::NotEqual, &a, &b));
    assert!(Rules::V4.compare(Relation::Equal, &a, &a.clone()));
}

#[test]
fn only_a_new_key_grows_a_map() {
    let mut map = Map::new(Value::default());
    let [mut first, mut second] = [0, 0];
    map.element(&"k".into(), &mut first);
    map.element(&"k".into(), &mut second);
    assert!(first > 0);
    assert_eq!((second, map.key_count()), (0, 1));
}

fn near_the_edges() -> impl Strategy<Value = i128> {
    let edge = prop::sample::select(vec![0, 1 << 32, i128::from(i64::MAX), i128::from(i64::MIN)]);
    (edge, -3i128..=3).prop_map(|(edge, offset)| edge + offset)
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(1000)
    })]

    #[test]
    fn integers_are_exact_on_both_sides_of_64_bits(a in near_the_edges(), b in near_the_edges()) {
        let (left, right) = (a.to_string(), b.to_string());
        for (operator, expected) in [
            (Operator::Add, Some(a + b)),
            (Operator::Subtract, Some(a - b)),
            (Operator::Multiply, Some(a * b)),
            (Operator::Remainder, a.checked_rem(b)),
            (Operator::Modulo, a.checked_rem(b).map(|rest| (rest + b) % b)),
        ] {
            let expected = expected.map(|value| value.to_string()).ok_or(Error::DivisionByZero);
            prop_assert_eq!(compute(Rules::V5, &left, operator, &right), expected);
        }
        let sign = if a < b { "<" } else if a == b { "=" } else { ">" };
        prop_assert_eq!(relations(Rules::V5, &left, &right), sign);
    }

    #[test]
    fn working_in_place_agrees_with_the_full_rules(a in near_the_edges(), b in near_the_edges()) {
        for rules in BOTH {
            let [left, right] = [a, b].map(|value| rules.literal(&value.to_string()).unwrap());
            for operator in [Operator::Add, Operator::Subtract, Operator::Multiply] {
                let mut values = [left.clone().into(), right.clone().into()];
                let is_done = operator.apply_in_place(&mut values, [0, 1, 0]);
                let result = rules.apply(operator, &left, &right).unwrap();
                let expected = if is_done { result } else { left.clone() };
                prop_assert!(rules.compare(Relation::Equal, &values[0], &expected.into()));
                prop_assert!(is_done || rules == Rules::V5);
            }
        }
    }

    #[test]
    fn searches_agree_with_trying_every_position(text in "(a|aa|aé){0,20}", part in "(a|aé){0,5}") {
        let characters: Vec<char> = text.chars().collect();
        let starts: Vec<usize> = (0..=characters.len())
            .filter(|&start| String::from_iter(&characters[start..]).starts_with(&part))
            .collect();
        let text = Text::from(text);
        prop_assert_eq!(text.count(&part), starts.len());
        prop_assert_eq!(text.position(&part), starts.first().copied());
    }

    #[test]
    fn positions_count_characters(text in "[ab]{0,4}[é🦕]?[cd]{0,3}", start in 0..9usize, length in 0..9usize) {
        let expected: String = text.chars().skip(start).take(length).collect();
        let text = Text::from(text);
        prop_assert_eq!(text.substring(start, length), expected);
    }
}
