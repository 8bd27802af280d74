//! Sets of characters.

/// A set of code points, as inclusive ranges in any order.
///
/// A pattern can name half of a surrogate pair, which no text contains, so these are not `char`s.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct CharSet(Vec<(u32, u32)>);

const LAST: u32 = char::MAX as u32;

impl CharSet {
    pub(super) fn range(first: u32, last: u32) -> Self {
        Self(vec![(first, last)])
    }

    /// What `.` matches: all but the line terminators.
    pub(super) fn dot() -> Self {
        Self::of(&[('\n', '\n'), ('\r', '\r'), ('\u{2028}', '\u{2029}')]).complement()
    }

    /// The set that a backslash and `letter` stand for.
    pub(super) fn of_escape(letter: char) -> Option<Self> {
        let set = match letter {
            'd' | 'D' => Self::of_posix_name("d")?,
            'w' | 'W' => Self::of_posix_name("w")?,
            's' | 'S' => Self::of(&[
                ('\t', '\r'),
                (' ', ' '),
                ('\u{A0}', '\u{A0}'),
                ('\u{1680}', '\u{1680}'),
                ('\u{2000}', '\u{200A}'),
                ('\u{2028}', '\u{2029}'),
                ('\u{202F}', '\u{202F}'),
                ('\u{205F}', '\u{205F}'),
                ('\u{3000}', '\u{3000}'),
                ('\u{FEFF}', '\u{FEFF}'),
            ]),
            _ => return None,
        };
        Some(if letter.is_ascii_uppercase() { set.complement() } else { set })
    }

    /// The set `[:name:]` of C++ in the C locale.
    pub(super) fn of_posix_name(name: &str) -> Option<Self> {
        Some(Self::of(match name {
            "alnum" => &[('0', '9'), ('A', 'Z'), ('a', 'z')],
            "alpha" => &[('A', 'Z'), ('a', 'z')],
            "blank" => &[('\t', '\t'), (' ', ' ')],
            "cntrl" => &[('\0', '\x1F'), ('\x7F', '\x7F')],
            "digit" | "d" => &[('0', '9')],
            "graph" => &[('!', '~')],
            "lower" => &[('a', 'z')],
            "print" => &[(' ', '~')],
            "punct" => &[('!', '/'), (':', '@'), ('[', '`'), ('{', '~')],
            "space" | "s" => &[('\t', '\r'), (' ', ' ')],
            "upper" => &[('A', 'Z')],
            "w" => &[('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')],
            "xdigit" => &[('0', '9'), ('A', 'F'), ('a', 'f')],
            _ => return None,
        }))
    }

    fn of(ranges: &[(char, char)]) -> Self {
        Self(ranges.iter().map(|&(first, last)| (first.into(), last.into())).collect())
    }

    pub(super) fn add(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    pub(super) fn complement(mut self) -> Self {
        self.0.sort_unstable();
        let mut gaps = Vec::new();
        let mut next = 0;
        for (first, last) in self.0 {
            if next < first {
                gaps.push((next, first - 1));
            }
            next = next.max(last + 1);
        }
        if next <= LAST {
            gaps.push((next, LAST));
        }
        Self(gaps)
    }

    /// The ranges, less any surrogates at their ends.
    pub(super) fn ranges(&self) -> impl Iterator<Item = (char, char)> {
        self.0.iter().filter_map(|&(first, last)| {
            let first = char::from_u32(first).unwrap_or('\u{E000}');
            let last = char::from_u32(last).unwrap_or('\u{D7FF}');
            (first <= last).then_some((first, last))
        })
    }
}
