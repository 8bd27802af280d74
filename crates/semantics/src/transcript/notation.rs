//! Numbers as spreadsheets write them: `1.234,56`, `1,234.56`, `1 234,56`, and `(1.50)` for a credit.

use super::Decimal;

const CURRENCY_SIGNS: [char; 6] = ['$', '€', '£', '¥', '₹', '₩'];
const SPACES: [char; 2] = [' ', '\u{a0}'];

/// The character between a number's whole part and its fraction. The other one groups thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `1,234.56`
    Point,
    /// `1.234,56`
    Comma,
}

impl DecimalMark {
    /// The plain spelling of `text`, if it is a number in this notation and not plain already.
    /// A unit after it stays.
    ///
    /// ```
    /// use ifwhere_semantics::transcript::DecimalMark;
    ///
    /// assert_eq!(DecimalMark::Comma.to_plain("-1.234,50").as_deref(), Some("-1234.50"));
    /// assert_eq!(DecimalMark::Comma.to_plain("Smith, J."), None);
    /// ```
    pub fn to_plain(self, text: &str) -> Option<String> {
        let (amount, unit) = split_unit(text.trim_ascii());
        self.with_plain_sign(amount).map(|plain| plain + unit)
    }

    fn with_plain_sign(self, text: &str) -> Option<String> {
        let in_parentheses = || text.strip_prefix('(')?.strip_suffix(')');
        let negated =
            text.strip_prefix('−').or_else(in_parentheses).or_else(|| text.strip_suffix('-'));
        match negated {
            // `(1)` and `12-` are as likely to be labels.
            Some(digits) if !text.starts_with('−') && !digits.contains(['.', ',']) => None,
            Some(digits) if !digits.starts_with(['-', '+']) => {
                let is_plain = || Decimal::parse(digits).map(|_| digits.to_owned());
                self.ungroup(digits).or_else(is_plain).map(|plain| format!("-{plain}"))
            }
            _ => self.ungroup(text),
        }
    }

    fn ungroup(self, text: &str) -> Option<String> {
        let (mark, other) = if self == Self::Comma { (',', '.') } else { ('.', ',') };
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        if !unsigned.starts_with(|c: char| c.is_ascii_digit() || c == mark) {
            return None;
        }
        let (number, exponent) =
            unsigned.split_at(unsigned.find(['e', 'E']).unwrap_or(unsigned.len()));
        let (whole, fraction) =
            number.split_once(mark).map_or((number, None), |(w, f)| (w, Some(f)));
        let power = exponent.get(1..).map(|power| power.strip_prefix(['-', '+']).unwrap_or(power));
        if !fraction.is_none_or(is_digits) || !power.is_none_or(is_digits) {
            return None;
        }
        let is_local = match whole.chars().find(|c| !c.is_ascii_digit()) {
            None => self == Self::Comma && fraction.is_some(),
            Some('.') if fraction.is_none() && text.parse::<std::net::Ipv4Addr>().is_ok() => false,
            Some(separator) => {
                let separators = [other, ' ', '\u{a0}', '\u{202f}', '\'', '’'];
                separators.contains(&separator) && is_grouped(whole, separator)
            }
        };
        let plain = text.chars().filter_map(|c| match c {
            _ if c == mark => Some('.'),
            '0'..='9' | '-' | '+' | 'e' | 'E' => Some(c),
            _ => None,
        });
        is_local.then(|| plain.collect())
    }
}

/// Whether `text`, which is no plain number, is one in either notation.
pub(super) fn is_local_number(text: &str) -> bool {
    [DecimalMark::Comma, DecimalMark::Point].iter().any(|mark| mark.to_plain(text).is_some())
}

/// Whether `text` is an amount after a currency sign, as in `$12.50`, `-€ 3` and `(US$1,200)`.
pub(super) fn has_leading_currency(text: &str) -> bool {
    let Some((before, after)) = text.split_once(CURRENCY_SIGNS) else { return false };
    let country = before.trim_start_matches(['-', '+', '(']);
    let amount = after.trim_start_matches(SPACES).trim_start_matches(['-', '(', '.']);
    country.len() <= 2
        && country.bytes().all(|byte| byte.is_ascii_uppercase())
        && amount.starts_with(|c: char| c.is_ascii_digit())
}

/// Splits off a closing currency sign, or a word after a space, as in `12,5€` and `1,234.50 USD`.
fn split_unit(text: &str) -> (&str, &str) {
    let amount = match text.rsplit_once(SPACES) {
        Some((amount, word)) if word.chars().all(char::is_alphabetic) => amount,
        _ => text.trim_end_matches(CURRENCY_SIGNS).trim_end_matches(SPACES),
    };
    text.split_at(amount.len())
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `whole` is digits in groups of three, or of two and a last three as in India.
fn is_grouped(whole: &str, separator: char) -> bool {
    let mut groups = whole.split(separator);
    let (first, last) = (groups.next().unwrap_or_default(), groups.next_back().unwrap_or_default());
    let all_of = |size| groups.clone().all(|group| group.len() == size);
    whole.split(separator).all(is_digits)
        && first.len() <= 3
        && !first.starts_with('0')
        && last.len() == 3
        && (all_of(3) || separator == ',' && all_of(2))
}

#[cfg(test)]
mod tests {
    use super::DecimalMark::{Comma, Point};

    #[test]
    fn local_numbers_become_plain() {
        for (mark, text, plain) in [
            (Comma, "0,5", "0.5"),
            (Comma, "1.234", "1234"),
            (Comma, "1\u{a0}234\u{a0}567,80", "1234567.80"),
            (Comma, "5,64902E-05", "5.64902E-05"),
            (Comma, "1.234,50-", "-1234.50"),
            (Comma, "12,5 €", "12.5 €"),
            (Point, "1,234.50 USD", "1234.50 USD"),
            (Point, "(3.50)", "-3.50"),
            (Point, "−3", "-3"),
            (Point, "1,234", "1234"),
            (Point, "-1'234.5", "-1234.5"),
            (Point, "12,34,567.00", "1234567.00"),
        ] {
            assert_eq!(mark.to_plain(text).as_deref(), Some(plain), "{text}");
        }
    }

    #[test]
    fn other_text_is_left_alone() {
        for text in [
            "",
            "007",
            "(1)",
            "(-1.5)",
            "12-",
            "1.5",
            "0.123",
            "1,2,3",
            "01.02.2024",
            "192.168.100.200",
            "1,5 or 2",
            ",",
        ] {
            assert_eq!((Comma.to_plain(text), Point.to_plain(text)), (None, None), "{text}");
        }
    }
}
