use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

/// The same number, held so that no machine-integer path applies to it.
fn inflated(number: &Number) -> Number {
    let value = number.decimal().into_owned();
    Number(Repr::Big(Arc::new(Big { value, _charge: Charge::default() })))
}

fn number() -> impl Strategy<Value = Number> {
    let units = prop_oneof![-30..30_i64, any::<i64>(), Just(i64::MIN), Just(i64::MAX)];
    let scale = prop_oneof![Just(0), 0..4_u32, 0..40_u32];
    (units, scale).prop_map(|(units, scale)| Number(Repr::Small { units, scale }))
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(1000)
    })]

    #[test]
    fn machine_integers_agree_with_big_ones(a in number(), b in number()) {
        prop_assume!(!b.is_zero());
        prop_assert_eq!(a.cmp(&b), inflated(&a).cmp(&inflated(&b)));
        for operation in [
            Number::add, Number::subtract, Number::multiply, Number::divide,
            Number::divide_truncating, Number::divide_flooring, Number::remainder, Number::modulus,
        ] {
            let plain = operation(&inflated(&a), &inflated(&b))?;
            prop_assert_eq!(operation(&a, &b)?.to_string(), plain.to_string());
        }
    }

    #[test]
    fn quotient_and_remainder_rebuild_the_dividend(a in number(), b in number()) {
        prop_assume!(!b.is_zero());
        prop_assert_eq!(a.divide_truncating(&b)?.multiply(&b)?.add(&a.remainder(&b)?)?, a);
    }

    #[test]
    fn printing_keeps_the_value_and_the_scale(a in number()) {
        let read = Number::parse(&a.to_string())?;
        prop_assert_eq!((read.scale(), read), (a.scale(), a));
    }
}
