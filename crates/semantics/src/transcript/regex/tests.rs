use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::limits::{MAX_PATTERN_BYTES, MAX_PATTERN_DEPTH};
use crate::transcript::seeded::seeded;

const CHARACTERS: &[&str] = &["a", "a", "b", "b", "é", ".", "[ab]", "[^a]", r"\w", r"\W", r"\s"];
const COUNTS: &[&str] = &["*", "+", "?", "{2}", "{0,2}", "{0}", "*?", "+?", "??", "{1,2}?"];

/// Patterns of every construct, clear of the departures that [`Regex`] documents: what is repeated
/// always consumes text and holds no group, and a lookbehind holds none either.
fn pattern() -> impl Strategy<Value = String> {
    let character = || select(CHARACTERS).prop_map(String::from);
    let repeated = || (character(), select(COUNTS)).prop_map(|(c, count)| c + count);
    let leaf = prop_oneof![
        4 => character(),
        3 => repeated(),
        1 => (character(), repeated(), character(), select(COUNTS))
            .prop_map(|(a, b, c, count)| format!("(?:{a}{b}|{c}){count}")),
        1 => (character(), select(COUNTS)).prop_map(|(c, count)| format!("({c}){count}")),
        1 => ("[=!]", character(), repeated()).prop_map(|(kind, a, b)| format!("(?<{kind}{a}{b})")),
        3 => select(&["^", "$", r"\b", r"\B", r"\1", r"\1", r"\2", ""]).prop_map(String::from),
    ];
    leaf.prop_recursive(4, 16, 3, |inner| {
        prop_oneof![
            3 => prop::collection::vec(inner.clone(), 2..4).prop_map(|parts| parts.concat()),
            1 => (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("{a}|{b}")),
            3 => (select(&["", "", "", "?:", "?=", "?!"]), inner)
                .prop_map(|(kind, body)| format!("({kind}{body})")),
        ]
    })
}

/// Pieces of syntax in any order, which are often not a pattern.
fn jumble() -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        8 => r"[-ab0128^$.*+?()\[\]{},|ckxd<>]",
        3 => r"\\",
        1 => select(&["{1,2}", r"\x61", r"\u0061", "(?:", "[a-"]).prop_map(String::from),
    ];
    prop::collection::vec(piece, 1..7).prop_map(|pieces| pieces.concat())
}

/// Patterns that are, or nearly are, fixed texts.
fn nearly_literal() -> impl Strategy<Value = String> {
    let pieces =
        &["a", "b", "é", ".*", ".*?", "^", "$", "|", "(a|b)", "(^a|b$|)", "(.*a)", "b?", r"\1"];
    prop::collection::vec(select(pieces), 0..6).prop_map(|pieces| pieces.concat())
}

fn texts(text: &'static str) -> impl Strategy<Value = Vec<String>> {
    prop::collection::vec(text, 8)
}

fn extract_by<'t>(oracle: &regress::Regex, text: &'t str) -> Option<&'t str> {
    let found = oracle.find(text)?;
    Some(found.group(found.captures.len().min(1)).map_or("", |range| &text[range]))
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn matches_as_regress_does(pattern in pattern(), texts in texts("[aab é\n]{0,6}"), whole: bool) {
        let (regex, oracle) = match whole {
            true => (Regex::whole(&pattern)?, regress::Regex::new(&format!("^(?:{pattern})$"))?),
            false => (Regex::new(&pattern)?, regress::Regex::new(&pattern)?),
        };
        for text in &texts {
            let expected = extract_by(&oracle, text);
            prop_assert_eq!(regex.is_match(text)?, expected.is_some(), "{:?}", text);
            prop_assert_eq!(regex.extract(text)?, expected, "{:?}", text);
        }
    }

    #[test]
    fn parses_as_regress_does(pattern in jumble(), texts in texts(r"[-ab018ck{}\]\\\x01]{0,4}")) {
        let (regex, oracle) = (Regex::new(&pattern), regress::Regex::new(&pattern));
        // regress lets a word boundary be repeated, which ECMAScript does not.
        prop_assume!(regex.is_ok() || !pattern.contains(r"\b"));
        prop_assert_eq!(regex.is_ok(), oracle.is_ok());
        if let (Ok(regex), Ok(oracle)) = (regex, oracle) {
            for text in &texts {
                prop_assert_eq!(regex.is_match(text)?, oracle.find(text).is_some(), "{:?}", text);
            }
        }
    }

    #[test]
    fn shortcuts_change_nothing(pattern in nearly_literal(), texts in texts("[abé\n]{0,4}"), whole: bool) {
        let quick = if whole { Regex::whole(&pattern)? } else { Regex::new(&pattern)? };
        let plain = Regex::plain(&pattern, whole)?;
        for text in &texts {
            prop_assert_eq!(quick.is_match(text)?, plain.is_match(text)?, "{:?}", text);
        }
    }
}

#[test]
fn usual_patterns_need_no_engine() {
    for pattern in [".*BoxUsage.*", ".*(Snapshot|Backup).*", "2024-09-15.*", "^eu", r"\.csv$"] {
        assert!(matches!(Regex::new(pattern).unwrap().0.test, Test::AnyOf(_)), "{pattern}");
        assert!(matches!(Regex::plain(pattern, false).unwrap().0.test, Test::Engine(_)));
    }
}

#[test]
fn extracts_what_ecmascript_does() {
    for (pattern, text, expected) in [
        (r#"\"\/\-\p"#, r#""/-p"#, Some(r#""/-p"#)),
        ("a{,2}]}", "a{,2}]}", Some("a{,2}]}")),
        ("a[^]b", "a\nb", Some("a\nb")),
        ("a[]", "a", None),
        ("a.b", "a\u{2028}b", None),
        ("a$", "a\n", None),
        (r"\cJ\x41\u00e9\101\0\400", "\nAéA\0 0", Some("\nAéA\0 0")),
        (r"\c1[\c1][\b]", "\\c1\x11\x08", Some("\\c1\x11\x08")),
        (r"[\uD83D\uDE00-\uD83D\uDE02].", "😁😁", Some("😁😁")),
        (r"\uD83D|[\uD800-\uDFFF]", "😁", None),
        (r"\uDE0b*?", "", Some("")),
        (r"\d|\w", "٣é", None),
        (r"\s+", "\u{85}\u{A0}\u{FEFF}", Some("\u{A0}\u{FEFF}")),
        (r"\b\W|\B", "aéb", Some("é")),
        (r"[\w-.]+", "a-b.c/", Some("a-b.c")),
        ("[a&&b~~[]+", "x&~[", Some("&~[")),
        ("[[:digit:][:upper:]]+[^[:alpha:]]", "a1B-", Some("1B-")),
        ("[:digit:]+", "1dig:", Some("dig:")),
        (r#"(?<quote>['"]).*\k<quote>"#, r#"a'b"c'"#, Some("'")),
        (r"(a)?b\1c", "bc", Some("")),
        (r"\1(a)", "a", Some("a")),
        (r"(\w)(?<!\1\1)$", "aab", Some("b")),
        (r"(\w)(?<!\1\1)$", "abb", None),
        (r"(?<=id=\d+:)\w+", "id=12:vm", Some("vm")),
        (r"(?=(a))?(b)\2", "bb", Some("")),
        (r"(?:(a){0}(?=b)\1)+b", "b", Some("")),
        (r"a(?<=(.)|\w)\1", "ab", None),
        (r"^(?=(a+)(?!x))\1ab", "aab", None),
        (".*/(.*)", "a/b/c", Some("c")),
    ] {
        let regex = Regex::new(pattern).unwrap();
        assert_eq!(regex.extract(text), Ok(expected), "{pattern}");
        assert_eq!(regex.is_match(text), Ok(expected.is_some()), "{pattern}");
    }
}

#[test]
fn errors_say_what_and_where() {
    for (pattern, offset, words) in [
        ("*.csv", 0, "any text is written `.*`"),
        ("é++", 3, "`+` has nothing to repeat"),
        (r"\b{2}", 2, "`{` has nothing to repeat"),
        ("a{3,2}", 1, "out of order"),
        ("a(b(c)", 1, "`(` is never closed"),
        ("a[b-", 1, "`[` is never closed"),
        ("a)", 1, "closes no group"),
        ("a\\", 1, "ends in a backslash"),
        ("[az-a]", 2, "runs backwards"),
        ("[[:digits:]]", 1, "unknown character class"),
        ("(?i)a", 0, "flags"),
        ("(?P<n>a)", 0, "unknown kind of group"),
        ("(?<1>a)", 2, "group name"),
        ("(?<n>a)(?<n>b)", 7, "two groups are named `n`"),
        (r"(?<n>a)\k<m>", 7, "no group is named `m`"),
        (r"a(?<=\1(a))", 1, "lookbehind"),
    ] {
        let error = Regex::new(pattern).unwrap_err();
        assert!(error.to_string().contains(words), "{pattern}: {error}");
        assert_eq!((error.offset(), error.is_limit()), (Some(offset), false), "{pattern}");
    }
}

#[test]
fn limits_are_errors() {
    let nested = |depth| format!(r"(?=a){}a{}", "(b|c?".repeat(depth), ")+".repeat(depth));
    assert_eq!(Regex::new(&nested(MAX_PATTERN_DEPTH)).unwrap().extract("a"), Ok(Some("a")));
    let long = "a".repeat(MAX_PATTERN_BYTES + 1);
    let (wide, boundaries) = ("(?=.{900})".repeat(600), r"(?=a)\b".repeat(9999));
    let large = ["(a{999}){999}", "(?=a)a{99999999999}", ".{99999}", &long, &wide, &boundaries];
    for pattern in large.into_iter().chain([&*nested(MAX_PATTERN_DEPTH + 1), &"(".repeat(99_999)]) {
        assert!(Regex::new(pattern).unwrap_err().is_limit(), "{pattern:.30}");
    }
    let text = "a".repeat(40);
    assert!(Regex::new(r"^(a|aa)+\1b").unwrap().is_match(&text).unwrap_err().is_limit());
    assert_eq!(Regex::new("^(a|aa)+b").unwrap().is_match(&text), Ok(false));
}

#[test]
fn a_long_text_is_allowed_fewer_backtracks() {
    let regex = Regex::new(r"(?<!a)(?!a)\w").unwrap();
    assert_eq!(regex.is_match(&"a".repeat(20_000)), Ok(false));
    assert!(regex.is_match(&"a".repeat(200_000)).unwrap_err().is_limit());
}

#[test]
fn knows_when_both_ends_are_settled() {
    let settled = |pattern| Regex::new(pattern).unwrap().is_anchored_or_padded();
    for pattern in ["^a$", ".*a.*", "^a.+", ".*", "(.*)/(.*?)", "^a$|.*b$", "^(a.*|b$)"] {
        assert!(settled(pattern), "{pattern}");
    }
    for pattern in ["", "[0-9]{4}01", "^a", "a.*", "^a|b$", r"^a\.*", r"^a\$", "[^a]$"] {
        assert!(!settled(pattern), "{pattern}");
    }
}

#[test]
fn threads_share_one_regex() {
    let regex = Regex::new(r"vm-(\d+)").unwrap();
    std::thread::scope(|scope| {
        for number in ["1", "22", "333"] {
            let regex = &regex;
            scope.spawn(move || {
                assert_eq!(regex.extract(&format!("vm-{number}")), Ok(Some(number)))
            });
        }
    });
}
