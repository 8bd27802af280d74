//! Judges from the first rows what the delimiter is, and whether a title stands above the headings.

use super::dialect::{Dialect, Row, Symbol};
use crate::ReadOptions;
use crate::encoding::count_lines;

/// The delimiters that are detected. Of two that fit as well the later wins, because commas in
/// every field of a column are common, and tabs are not.
pub(super) const DELIMITERS: [char; 4] = ['|', ',', ';', '\t'];

/// How many rows a title or a footer is believed to have at most.
pub(super) const MAX_EXTRA_ROWS: usize = 20;

const SAMPLE_ROWS: usize = 100;

pub(super) fn describe(delimiter: char) -> String {
    match delimiter {
        ',' => "a comma".to_owned(),
        ';' => "a semicolon".to_owned(),
        '\t' => "a tab".to_owned(),
        other => format!("`{}`", other.escape_debug()),
    }
}

/// The first rows of a file, as one dialect reads them.
pub(super) struct Sample<'a> {
    text: &'a [u8],
    pub(super) dialect: Dialect,
    /// The headings, then the data.
    pub(super) rows: Vec<Row>,
}

impl<'a> Sample<'a> {
    /// Leaves out the rows that `skip` and `omit` drop, as far as `text` shows them.
    pub(super) fn new(text: &'a [u8], dialect: Dialect, skip: usize, omit: usize) -> Self {
        let wanted = skip.saturating_add(omit).saturating_add(SAMPLE_ROWS);
        let mut rows: Vec<_> = dialect.rows(text).filter(|r| r.next.is_ok()).take(wanted).collect();
        rows.drain(..skip.min(rows.len().saturating_sub(1)));
        rows.truncate(rows.len().saturating_sub(omit).max(1));
        Self { text, dialect, rows }
    }

    /// How many headings there are; none if their quotes make no sense.
    pub(super) fn width(&self) -> usize {
        self.rows.first().filter(|row| row.overrun.is_none()).map_or(0, |row| row.fields)
    }

    fn data(&self) -> &[Row] {
        self.rows.get(1..).unwrap_or_default()
    }

    /// The first row that does not have a field for each heading.
    pub(super) fn misfit(&self) -> Option<&Row> {
        self.data().iter().find(|row| row.overrun.is_some() || row.fields != self.width())
    }

    /// Whether this delimiter makes a table of the text.
    pub(super) fn fits(&self) -> bool {
        self.width() > 1 && self.misfit().is_none()
    }

    /// The quote, if some field has a line break within it.
    pub(super) fn spanning_quote(&self) -> Option<u8> {
        let spans =
            |row: &Row| row.next.is_ok_and(|end| count_lines(&self.text[row.start..end]) > 1);
        self.dialect.quote?.byte().filter(|_| self.rows.iter().any(spans))
    }

    /// Whether the delimiter occurs in the headings, and in the data if there is any.
    fn splits(&self) -> bool {
        self.width() > 1 && (self.data().is_empty() || self.data().iter().any(|row| row.fields > 1))
    }

    fn values(&self, row: &Row) -> Option<Vec<String>> {
        row.overrun.is_none().then(|| self.dialect.strings(self.text, row))
    }

    /// How many rows stand above what look like the true headings.
    ///
    /// A spreadsheet pads a title with delimiters, so it is the filled fields that are counted.
    pub(super) fn title_rows(&self) -> Option<usize> {
        let filled = |values: &[String]| values.iter().rposition(|v| !v.trim().is_empty());
        let mut widest = 0;
        for (above, row) in self.rows.iter().enumerate().take(MAX_EXTRA_ROWS + 1) {
            let values = self.values(row)?;
            let width = filled(&values).map_or(0, |last| last + 1);
            let below = &self.rows[above + 1..];
            let fitting = below.iter().filter(|other| other.fields == row.fields).count();
            // A few headings too few are a ragged file, not a title.
            let is_wider =
                width > widest && (width >= 2 * widest || widest <= 2 && row.fields > self.width());
            if above > 0 && is_wider && 2 * fitting >= below.len().max(1) {
                let is_name = |value: &String| !value.trim().is_empty() && !is_number(value);
                return values[..width].iter().all(is_name).then_some(above);
            }
            widest = widest.max(width);
        }
        None
    }

    /// Whether a title hides a table with numbers in it. Without numbers, the text may as well be
    /// one column of lists.
    pub(super) fn hides_table(&self) -> bool {
        self.title_rows().is_some_and(|above| {
            let mut values = self.rows[above..].iter().filter_map(|row| self.values(row)).flatten();
            values.any(|value| is_number(&value))
        })
    }
}

/// Whether `value` is a number, a date or a time in any notation.
fn is_number(value: &str) -> bool {
    value.bytes().any(|byte| byte.is_ascii_digit())
        && value.bytes().all(|byte| byte.is_ascii_digit() || b" +-.,:/".contains(&byte))
}

/// Whether a row is the word "total" and otherwise only blanks and numbers, as spreadsheets add it.
pub(super) fn is_total(values: impl Iterator<Item = Vec<u8>>) -> bool {
    const WORDS: [&str; 12] = [
        "total",
        "totals",
        "grand total",
        "subtotal",
        "sum",
        "summe",
        "gesamt",
        "gesamtsumme",
        "totaal",
        "totale",
        "total général",
        "合計",
    ];
    let mut filled = values.filter(|value| !value.trim_ascii().is_empty());
    let label = String::from_utf8_lossy(&filled.next().unwrap_or_default()).to_lowercase();
    let has_digit = |value: Vec<u8>| value.iter().any(u8::is_ascii_digit);
    WORDS.contains(&label.trim().trim_end_matches(':')) && filled.map(has_digit).min() == Some(true)
}

/// The samples that each of [`DELIMITERS`] gives.
pub(super) fn candidates<'a>(
    text: &'a [u8],
    dialect: Dialect,
    skip: usize,
    omit: usize,
) -> impl Iterator<Item = Sample<'a>> {
    let not_quote = move |&char: &char| dialect.quote.is_none_or(|quote| quote.char != char);
    DELIMITERS.into_iter().filter(not_quote).map(move |char| {
        Sample::new(text, Dialect { delimiter: Symbol::new(char), ..dialect }, skip, omit)
    })
}

/// Picks the delimiter, with a notice if another would do as well.
pub(super) fn detect(
    text: &[u8],
    dialect: Dialect,
    options: &ReadOptions,
) -> Option<(char, Option<String>)> {
    let samples: Vec<_> = candidates(text, dialect, options.skip, options.omit).collect();
    let delimiter = |sample: &Sample<'_>| sample.dialect.delimiter.char;
    let merit = |sample: &&Sample<'_>| {
        let fitting = sample.data().iter().filter(|row| row.fields == sample.width()).count();
        (sample.fits(), fitting, sample.width())
    };
    let best = samples.iter().filter(|sample| sample.splits()).max_by_key(merit);
    // The table under a title still decides, so that the error can name the title.
    let titled = || samples.iter().rfind(|s| delimiter(s) != '|' && s.hides_table());
    let best = best.filter(|best| best.fits()).or_else(titled).or(best)?;
    let is_rival = |other: &&Sample<'_>| {
        delimiter(other) != delimiter(best) && other.fits() && other.width() == best.width()
    };
    let notice = samples.iter().find(is_rival).map(|rival| {
        let (taken, other) = (describe(delimiter(best)), describe(delimiter(rival)));
        format!("the delimiter was taken to be {taken}, but {other} would fit too")
    });
    Some((delimiter(best), notice))
}
