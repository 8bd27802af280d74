//! The examples of the function table, which the reference page shows.

use ifwhere_semantics::transcript::Function;
use jiff::civil::date;
use jiff::tz::TimeZone;

use crate::{compile, every_way, host};

#[test]
fn every_function_has_examples_and_they_are_true() {
    let now = date(2025, 3, 5).at(14, 30, 0, 0).to_zoned_datetime(TimeZone::UTC).unwrap();
    assert!(Function::all().count() >= 20);
    for function in Function::all() {
        assert!(!function.examples().is_empty(), "{} has no example", function.name());
        for (call, result) in function.examples() {
            assert!(call.starts_with(&format!("@{}(", function.name())), "{call}");
            for settings in every_way() {
                let host = host("Account,Service,Cost\n1,disk,2\n3,vm,4\n").with_clock(now.clone());
                let (program, _) =
                    compile(&format!("var x = {call}\nprint ${{x}}"), settings).unwrap();
                assert_eq!(program.run(&host).error, None, "{call}");
                assert_eq!(host.output(), format!("{result}\n"), "{call}");
            }
        }
    }
}
