use bigdecimal::RoundingMode;
use proptest::prelude::*;

use super::*;
use crate::transcript::seeded::seeded;

fn number(text: &str) -> Decimal {
    Decimal::parse(text).unwrap()
}

fn big(text: &str) -> BigDecimal {
    text.parse().unwrap()
}

fn exact(number: &Decimal) -> BigDecimal {
    number.to_big().into_owned()
}

/// The result in plain `bigdecimal`, with the limit on magnitude applied.
fn limited(number: BigDecimal) -> Result<BigDecimal, Overflow> {
    if number.abs() < big("1e401") { Ok(number) } else { Err(Overflow) }
}

/// Spellings that crowd around the edges of 64 and 128 bits, of carries and of halves.
fn spelling() -> impl Strategy<Value = String> {
    let near = |edge: u128| (edge - 2..edge + 3).prop_map(|value| value.to_string());
    let digits = prop_oneof![
        4 => "[0-9]{1,12}",
        3 => "[0-9]{13,44}",
        2 => "[0159]0{0,40}[05]?",
        1 => "9{1,40}[459]",
        1 => prop_oneof![near(1 << 63), near(1 << 64), near(1 << 127)],
    ];
    let exponent = prop_oneof![6 => "", 3 => "[eE][-+]?[0-3]?[0-9]", 1 => "e-?[1-3][0-9]{2}"];
    ("[-+]?", digits, any::<Option<prop::sample::Index>>(), exponent).prop_map(
        |(sign, mut digits, point, exponent)| {
            if let Some(point) = point {
                digits.insert(point.index(digits.len() + 1), '.');
            }
            sign + &digits + &exponent
        },
    )
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn reads_and_prints_as_bigdecimal_does(text in spelling()) {
        prop_assert_eq!(exact(&number(&text)), big(&text));
        let printed = big(&text).with_scale_round(14, RoundingMode::HalfUp).normalized();
        prop_assert_eq!(number(&text).to_string(), printed.to_plain_string());
        let mut out = String::from("x");
        number(&text).write_to(&mut out);
        prop_assert_eq!(out, format!("x{}", printed.to_plain_string()));
    }

    #[test]
    fn the_prefix_is_what_the_grammar_says(text in "[-+]?[0-9.]{0,20}[-+eE.:/é ]{0,2}[0-9]{0,2}x?") {
        static GRAMMAR: std::sync::LazyLock<::regex::Regex> = std::sync::LazyLock::new(|| {
            ::regex::Regex::new(r"^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?").unwrap()
        });
        let expected = GRAMMAR.find(&text).map(|found| (big(found.as_str()), found.len()));
        let found = Decimal::parse_prefix(&text).unwrap();
        prop_assert_eq!(&found.map(|(number, length)| (exact(&number), length)), &expected);
        let whole = expected.filter(|(_, length)| *length == text.len()).map(|(number, _)| number);
        prop_assert_eq!(Decimal::parse(&text).as_ref().map(exact), whole);
    }

    #[test]
    fn computes_as_bigdecimal_does(a in spelling(), b in spelling()) {
        let (x, y, a, b) = (number(&a), number(&b), big(&a), big(&b));
        prop_assert_eq!(x.cmp(&y), (&a - &b).cmp(&BigDecimal::zero()));
        prop_assert_eq!(x.checked_add(&y).map(|n| exact(&n)), limited(&a + &b));
        prop_assert_eq!(x.checked_sub(&y).map(|n| exact(&n)), limited(&a - &b));
        prop_assert_eq!(x.checked_mul(&y).map(|n| exact(&n)), limited(&a * &b));
        prop_assert_eq!(exact(&x.negated()), -&a);
        prop_assert_eq!((x.is_zero(), x.is_negative()), (a.is_zero(), a.is_negative()));
        let remainder = (!b.is_zero()).then(|| limited(&a % &b)).transpose();
        prop_assert_eq!(x.checked_rem(&y).map(|n| n.as_ref().map(exact)), remainder);
    }

    #[test]
    fn a_quotient_is_the_true_one_rounded(a in spelling(), b in spelling()) {
        let quotient = number(&a).checked_div(&number(&b)).map(|n| n.as_ref().map(exact));
        let expected = (!big(&b).is_zero()).then(|| {
            // Cutting off far past the rounding place cannot change which way a number rounds.
            let (top, bottom) = (big(&a).with_scale(1500), big(&b).with_scale(500));
            let digits = top.into_bigint_and_scale().0 / bottom.into_bigint_and_scale().0;
            let long = BigDecimal::new(digits, 1000);
            let places = (1030 - long.digits() as i64).max(16);
            limited(long.with_scale_round(places, RoundingMode::HalfUp))
        });
        prop_assert_eq!(quotient, expected.transpose());
    }

    #[test]
    fn rounds_as_bigdecimal_does(text in spelling(), places in -45i64..45) {
        let rounded = |places, mode| big(&text).with_scale_round(places, mode);
        let x = number(&text);
        prop_assert_eq!(exact(&x.round(places)), rounded(places, RoundingMode::HalfUp));
        prop_assert_eq!(exact(&x.floor()), rounded(0, RoundingMode::Floor));
        let clamped = rounded(0, RoundingMode::Down).clamp(i64::MIN.into(), i64::MAX.into());
        prop_assert_eq!(BigDecimal::from(x.to_i64_saturating()), clamped);
        prop_assert_eq!(Decimal::parse_hex_prefix(&x.to_hex()), Ok(Some(x.floor())));
    }

    #[test]
    fn multiples_enclose_the_number(text in spelling(), step in "[0-9]{0,3}\\.[0-9]{0,3}[1-9]") {
        let (x, unit) = (number(&text), big(&step));
        if let (Ok(below), Ok(above)) = (x.floor_to(&number(&step)), x.ceil_to(&number(&step))) {
            prop_assert!((exact(&below) % &unit).is_zero());
            prop_assert!(below <= x && x <= above);
            let gap = if below == x { BigDecimal::zero() } else { unit };
            prop_assert_eq!(exact(&above) - exact(&below), gap);
        } else {
            prop_assert!(big(&text).abs() > big("9e400"));
        }
    }
}

#[test]
fn is_three_words() {
    assert!(size_of::<Decimal>() <= 24);
    assert_eq!(size_of::<Result<Option<Decimal>, Overflow>>(), size_of::<Decimal>());
}

#[test]
fn text_that_only_resembles_a_number_is_none() {
    let too_long = "1".repeat(MAX_DIGITS + 1);
    let texts =
        ["", ".", "-", "1e", "e5", " 1", "1 ", "0x1F", "inf", "1_0", "1e401", "1e-401", "٣"];
    for text in texts.into_iter().chain(["0047583311587E590003", &too_long]) {
        assert_eq!(Decimal::parse(text), None, "{text:.20}");
    }
    assert_eq!(Decimal::parse_prefix(&too_long), Err(Overflow));
    assert_eq!(Decimal::parse_prefix("12e401"), Ok(Some((12.into(), 2))));
    assert_eq!(Decimal::parse("1e0000000000000000000002"), Some(100.into()));
}

#[test]
fn prints_plainly() {
    for (text, printed) in [
        ("007.500", "7.5"),
        ("-0.0", "0"),
        ("-4e-15", "0"),
        ("-5e-15", "-0.00000000000001"),
        ("5.64902E-05", "0.0000564902"),
        ("99999999.999999999999995", "100000000"),
        ("-999999999999999.99999999999999", "-999999999999999.99999999999999"),
        ("-1000000000000000.50", "-1000000000000000.5"),
        ("-1e31", "-10000000000000000000000000000000"),
    ] {
        assert_eq!(number(text).to_string(), printed);
    }
    assert_eq!(format!("{:>6}", number("-1.5")), "  -1.5");
}

#[test]
fn everyday_quotients_are_inline() {
    let divide = |x: Decimal, by| x.checked_div(&number(by)).unwrap().unwrap();
    let gibibytes = ["1024"; 3].into_iter().fold(number("123456789012.345"), divide);
    let rate = divide(number("0.2109757120"), "0.0000077123");
    assert!(gibibytes.inline().is_some() && rate.inline().is_some());
    assert_eq!(divide(2.into(), "3"), number("0.666666666666666666666666666667"));
    assert_eq!(divide(number("2e20"), "3"), number("66666666666666666666.6666666666666667"));
}

#[test]
fn growth_ends_in_overflow() {
    for start in ["2", "0.5", "1.000001", "1e-400"] {
        let squared = (0..30).try_fold(number(start), |x, _| x.checked_mul(&x));
        assert_eq!(squared.err(), Some(Overflow), "{start}");
    }
    let one = (0..30).try_fold(number("1.000"), |x, _| x.checked_mul(&x));
    assert_eq!(one, Ok(1.into()));
    assert!(number("9e400").checked_add(&number("0.9e400")).is_ok());
    assert_eq!(number("9e400").checked_add(&number("1e400")), Err(Overflow));
}

#[test]
fn rounds_to_any_number_of_places() {
    for text in ["0", "-1.5", "9e400", "1e-400", "0.123456789012345678901234567890123456789012"] {
        assert_eq!(number(text).round(i64::MAX), number(text));
        assert_eq!(number(text).round(i64::MIN), Decimal::default());
    }
    assert_eq!(number("-1250").round(-2), number("-1300"));
    assert_eq!(number("5e400").round(-401), number("10e400"));
}

#[test]
fn converts_hexadecimal() {
    assert_eq!(number("255.9").to_hex(), "FF");
    assert_eq!(number("-254.1").to_hex(), "-FF");
    let two_to_the_128 = "340282366920938463463374607431768211456";
    assert_eq!(number(two_to_the_128).to_hex(), format!("1{}", "0".repeat(32)));
    for (text, value) in
        [("ff", Some(255)), ("-0X1Fg", Some(-31)), ("0xg", Some(0)), ("g", None), ("-", None)]
    {
        assert_eq!(Decimal::parse_hex_prefix(text), Ok(value.map(Decimal::from)), "{text}");
    }
    assert_eq!(Decimal::parse_hex_prefix(&"f".repeat(MAX_DIGITS + 1)), Err(Overflow));
}
