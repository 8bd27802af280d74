//! What `Expression` promises an embedder. It is a test binary of its own, since it counts allocations.

use std::collections::{BTreeMap, HashMap};

use ifwhere_runtime::Code;
use ifwhere_runtime::transcript::{Expression, InOrder};

#[test]
fn a_comparison_allocates_nothing() {
    let row = [
        ("Cost", "12.50"),
        ("Region", "eu-west-1"),
        ("Blank", ""),
        ("Id", "12345678901234567890123"),
    ];
    for (source, expected) in [
        ("[Cost] * 2 >= ${limit}", true),
        (r#"[Region] == "us-east-1" || [Blank] == 0"#, true),
        ("[Region] < 5", false),
        ("[Id] > 12345678901234567890122", true),
        (r#"@SUBSTR([Region], 1, 2) != "eu""#, false),
        ("[Region] =~ /.*west.*/", true),
    ] {
        let condition = Expression::compile(source).unwrap();
        let used = allocation_counter::measure(|| {
            assert_eq!(condition.test(&[("limit", "25")], &row), Ok(expected), "{source}");
        });
        assert_eq!(used.count_total, 0, "{source}");
    }
}

#[test]
fn every_kind_of_lookup_gives_the_same_value() {
    let price = Expression::compile("[Rate] * [Hours] - ${credit}").unwrap();
    assert_eq!(price.columns().collect::<Vec<_>>(), ["Rate", "Hours"]);
    let (credit, row) = ([("credit", 1)], [("Hours", "30"), ("Rate", "0.1")]);
    assert_eq!(price.evaluate(&credit, &row).unwrap().to_string(), "2");
    assert_eq!(price.evaluate(&credit, &HashMap::from(row)).unwrap().to_string(), "2");
    assert_eq!(price.evaluate(&credit, &BTreeMap::from(row)).unwrap().to_string(), "2");
    assert_eq!(price.evaluate(&InOrder(&[1]), &InOrder(&["0.1", "30"])).unwrap().to_string(), "2");
}

#[test]
fn variables_are_literals_in_words_and_pattern_text_in_regexes() {
    let holds = |source, value| {
        Expression::compile(source).unwrap().test(&[("x", value)], &[("Day", "2025-03-05")])
    };
    assert_eq!(holds("${x} == 2", "1) || (1"), Ok(false));
    assert_eq!(holds(r#"${x} == "7""#, "007"), Ok(true));
    assert_eq!(holds(r#""${x}" == "7""#, "007"), Ok(false));
    assert_eq!(holds("${x}01 == 20250301", "202503"), Ok(true));
    assert_eq!(holds("[Day] =~ /^2025-${x}/", "0[1-3]"), Ok(true));
    assert_eq!(holds("[Day] =~ /^2025-${x}/", "(").unwrap_err().code(), Code::INVALID_REGEX);
}

#[test]
fn what_is_missing_is_an_error_only_if_it_is_reached() {
    let condition = Expression::compile("[Cost] > 0 && ${on}").unwrap();
    assert_eq!(condition.test(&(), &[("Cost", 0)]), Ok(false));
    assert_eq!(condition.test(&(), &[("Cost", 1)]).unwrap_err().code(), Code::UNKNOWN_VARIABLE);
    assert_eq!(condition.test(&(), &()).unwrap_err().code().name(), "unknown-column");
    assert_eq!(Expression::compile("@DSET_EXISTS(a.b)").unwrap_err()[0].code(), Code::UNSUPPORTED);
}

// Embedders compile once and share the result between threads.
const _: () = {
    const fn is_shareable<T: Send + Sync>() {}
    is_shareable::<Expression>();
    is_shareable::<ifwhere_runtime::transcript::Filter>();
    is_shareable::<ifwhere_runtime::Program>();
    is_shareable::<ifwhere_runtime::Outcome>();
    is_shareable::<ifwhere_runtime::Diagnostics>();
};
