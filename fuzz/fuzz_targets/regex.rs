//! Transcript's regular expressions match as regress, an ECMAScript engine, does, and their
//! shortcuts change nothing. The input is a pattern and then texts, one a line; `¶` in a text
//! stands for a line end.

#![no_main]

use ifwhere_semantics::transcript::{Regex, RegexError};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let input = String::from_utf8_lossy(data);
    let mut lines = input.split('\n');
    let pattern = lines.next().unwrap_or_default();
    let texts: Vec<_> = lines.take(4).map(|text| text.replace('¶', "\n")).collect();
    // Compiling thousands of repeats is slow and shows nothing new.
    if counts(pattern).fold(1, u64::saturating_mul) <= 100 {
        check(pattern, data.len().is_multiple_of(4), &texts);
    }
});

fn check(pattern: &str, whole: bool, texts: &[String]) {
    let ours = if whole { Regex::whole(pattern) } else { Regex::new(pattern) };
    let mut oracle = None;
    if is_common_syntax(pattern) && !ours.as_ref().is_err_and(is_refusal) {
        let theirs = regress::Regex::new(pattern);
        assert_eq!(ours.is_ok(), theirs.is_ok(), "{ours:?} against {:?}", theirs.as_ref().err());
        oracle = theirs.ok().filter(|_| is_quick(pattern));
    }
    if whole {
        oracle = oracle.and_then(|_| regress::Regex::new(&format!("^(?:{pattern})$")).ok());
    }
    let (Ok(ours), Ok(plain)) = (ours, Regex::plain(pattern, whole)) else { return };

    // The departures that `Regex` documents all need a repeated group.
    let repeats_group = [")*", ")+", ")?", "){"].iter().any(|end| pattern.contains(end));
    let refers_back = pattern.split('\\').skip(1).any(|rest| rest.starts_with(is_group_reference));
    if repeats_group && refers_back {
        oracle = None;
    }
    for text in texts {
        let answers = (ours.is_match(text), plain.is_match(text), ours.extract(text));
        let (Ok(matches), Ok(matches_plainly), Ok(extracted)) = answers else { continue };
        assert_eq!(matches, matches_plainly, "a shortcut differs on {text:?}");
        assert_eq!(matches, extracted.is_some(), "testing and extracting differ on {text:?}");
        let Some(oracle) = oracle.as_ref().filter(|_| text.chars().count() <= 8) else { continue };
        let expected = oracle.find(text).map(|found| {
            found.group(usize::from(ours.has_group())).map_or("", |range| &text[range])
        });
        assert_eq!(matches, expected.is_some(), "regress differs on {text:?}");
        assert!(repeats_group || extracted == expected, "{extracted:?} is not {expected:?}");
    }
}

fn is_group_reference(escaped: char) -> bool {
    matches!(escaped, '1'..='9' | 'k')
}

/// Whether the error is for a pattern that ECMAScript may allow.
fn is_refusal(error: &RegexError) -> bool {
    let message = error.to_string();
    error.is_limit() || message.contains("not supported") || message.contains("named")
}

/// Whether both engines mean to read the pattern alike. Only ours has POSIX classes, and only
/// regress has `\u{...}`, escapes in group names and repeated word boundaries. regress also fails
/// a lone surrogate that is repeated zero times, as in `\uDE00*`, which ECMAScript matches.
fn is_common_syntax(pattern: &str) -> bool {
    let repeats_boundary = |boundary| {
        pattern.split(boundary).skip(1).any(|rest: &str| rest.starts_with(['*', '+', '?', '{']))
    };
    let has_odd_name = pattern.split('<').skip(1).any(|rest| {
        !rest.starts_with(['=', '!'])
            && rest.chars().take_while(|&c| c != '>').any(|c| c == '\\' || !c.is_ascii())
    });
    !(pattern.contains("[:")
        || pattern.contains(r"\u{")
        || pattern.to_ascii_lowercase().contains(r"\ud")
        || has_odd_name
        || [r"\b", r"\B"].into_iter().any(repeats_boundary))
}

/// Whether regress, which has no step limit, is sure to finish on a short text.
fn is_quick(pattern: &str) -> bool {
    let choices = pattern.replace("(?", "(").matches(['*', '+', '?', '{', '|']).count();
    choices <= 6 && counts(pattern).product::<u64>() <= 6
}

/// The larger count of each `{m,n}`, at least 1.
fn counts(pattern: &str) -> impl Iterator<Item = u64> {
    pattern.split('{').skip(1).map(|rest| {
        let end = rest.find(|c: char| !c.is_ascii_digit() && c != ',').unwrap_or(rest.len());
        let numbers = rest[..end].split(',').filter(|digits| !digits.is_empty());
        numbers.map(|digits| digits.parse().unwrap_or(u64::MAX)).fold(1, u64::max)
    })
}
