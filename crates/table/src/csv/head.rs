//! Reads the top of a file: a `sep=` line, rows to skip, and the headings.

use std::io::Read;

use super::dialect::{Backslash, Dialect, Row, Symbol};
use super::fault::{Fault, Place, ragged, wrong_delimiter};
use super::index::first_not_text;
use super::sniff::{self, Sample, describe};
use super::text::Text;
use super::{Layout, Reader};
use crate::encoding::{Decoder, count_lines};
use crate::limits::{MAX_COLUMNS, MAX_ROW_BYTES};
use crate::{ReadError, ReadOptions, Remedy};

/// How many bytes are looked at to judge the layout.
const SAMPLE_BYTES: usize = 64 << 10;

impl<'a> Reader<'a> {
    pub(crate) fn open(
        input: Box<dyn Read + Send + 'a>,
        options: &ReadOptions,
    ) -> Result<Self, ReadError> {
        let dialect = Dialect {
            delimiter: Symbol::new(options.delimiter.unwrap_or(',')),
            quote: options.quote.map(Symbol::new),
            backslash: if options.escaped { Backslash::EscapesWithin } else { Backslash::Literal },
        };
        let mut reader = Self {
            text: Text::new(Decoder::new(input, options.encoding.as_deref())?),
            layout: Layout { dialect, headings: Vec::new(), options: options.clone() },
            line: 1,
            notices: Vec::new(),
        };
        reader.find_delimiter()?;
        reader.skip_rows()?;
        reader.read_headings()?;
        Ok(reader)
    }

    fn find_delimiter(&mut self) -> Result<(), ReadError> {
        self.look_ahead()?;
        let declared = declared_delimiter(self.text.lines());
        if let Some((_, line)) = declared {
            self.advance(line);
        }
        let Layout { dialect, options, .. } = &mut self.layout;
        if let Some(delimiter) = options.delimiter.or(declared.map(|(delimiter, _)| delimiter)) {
            dialect.delimiter = Symbol::new(delimiter);
        } else if let Some((found, notice)) = sniff::detect(self.text.lines(), *dialect, options) {
            dialect.delimiter = Symbol::new(found);
            self.notices.extend(notice);
        }
        super::check_symbols(dialect.delimiter.char, options.quote).map_err(ReadError::unsupported)
    }

    fn skip_rows(&mut self) -> Result<(), ReadError> {
        let mut left = self.layout.options.skip;
        while left > 0 && self.next_row()?.is_some() {
            let rows = self.layout.dialect.rows(self.text.lines()).take(left);
            let ends = rows.map_while(|row| row.next.ok());
            let (count, end) = ends.fold((0, 0), |(count, _), end| (count + 1, end));
            self.advance(end);
            left -= count;
        }
        Ok(())
    }

    fn read_headings(&mut self) -> Result<(), ReadError> {
        let Some((row, end)) = self.next_row()? else { return Ok(()) };
        let text = self.text.lines();
        if let Some(at) = first_not_text(&text[..end]) {
            return Err(self.explain(&Fault::NotText(at)));
        }
        if let Some(quoted) = row.overrun {
            return Err(self.explain(&Fault::Overrun(quoted)));
        }
        if row.fields > MAX_COLUMNS {
            return Err(ReadError::too_many_columns(row.fields).on_line(self.line_at(row.start)));
        }
        self.layout.headings = self.layout.dialect.strings(text, &row);
        let Layout { dialect, options, .. } = &self.layout;
        let sample = Sample::new(text, *dialect, 0, options.omit);
        let notice = self.check_layout(&sample)?;
        self.text.spanning_quote = sample.spanning_quote();
        self.notices.extend(notice);
        if let [_, later @ ..] = self.layout.headings.as_slice()
            && !later.is_empty()
            && later.iter().all(|heading| heading.starts_with(' '))
        {
            self.notices.push("a space follows each delimiter, and is part of the cell".to_owned());
        }
        self.advance(end);
        Ok(())
    }

    /// Refuses headings that are not the true ones, before anyone looks for a column among them.
    fn check_layout(&self, sample: &Sample<'_>) -> Result<Option<String>, ReadError> {
        let Layout { dialect, options, .. } = &self.layout;
        let text = self.text.lines();
        let misfit = sample.misfit().filter(|row| row.overrun.is_none());
        let symptom =
            misfit.map(|row| (ragged(row.fields, sample.width()), self.line_at(row.start)));
        if !sample.fits()
            && let Some(other) = sniff::candidates(text, *dialect, 0, options.omit)
                .filter(|other| other.fits() && other.width() > sample.width())
                .max_by_key(Sample::width)
        {
            let other = other.dialect.delimiter.char;
            return match symptom {
                Some((message, line)) => Err(wrong_delimiter(&message, other).on_line(line)),
                None => Ok(Some(format!(
                    "there is only one column; the delimiter seems to be {}, not {}",
                    describe(other),
                    describe(dialect.delimiter.char)
                ))),
            };
        }
        let Some(above) = sample.title_rows() else { return Ok(None) };
        let headings = self.line_at(sample.rows[above].start);
        // Two columns of words may simply lack their second heading.
        if symptom.is_none() && sample.width() == 2 && !sample.hides_table() {
            return Ok(Some(format!(
                "the second heading is blank; if the true headings are on line {headings}, skip the rows above"
            )));
        }
        let (message, line) = symptom.unwrap_or_else(|| {
            ("the last headings are blank".to_owned(), self.line_at(sample.rows[0].start))
        });
        let message =
            format!("{message}; a title seems to stand above headings on line {headings}");
        Err(ReadError::malformed(message)
            .on_line(line)
            .with_remedy(Remedy::Skip(options.skip + above)))
    }

    /// Brings a sample into memory: enough bytes, and enough lines if they are long.
    fn look_ahead(&mut self) -> Result<(), ReadError> {
        let mut size = SAMPLE_BYTES;
        loop {
            self.text.look_ahead(size)?;
            if self.text.ended() || size > MAX_ROW_BYTES || count_lines(self.text.lines()) > 2 {
                return Ok(());
            }
            size = (4 * size).min(MAX_ROW_BYTES + 1);
        }
    }

    /// Brings the next row that is not blank into memory, and returns it with its end.
    fn next_row(&mut self) -> Result<Option<(Row, usize)>, ReadError> {
        loop {
            self.look_ahead()?;
            let lines = self.text.lines();
            let blank = match self.layout.dialect.rows(lines).next() {
                Some(row @ Row { next: Ok(end), .. }) => return Ok(Some((row, end))),
                None if self.text.ended() => return Ok(None),
                None => lines.len(),
                Some(open) => open.start,
            };
            self.advance(blank);
            let held = self.text.pending().len();
            if self.text.ended() {
                return Err(self.explain(&Fault::Unclosed));
            } else if held > MAX_ROW_BYTES {
                let nul = memchr::memchr(0, self.text.pending());
                return Err(self.explain(&nul.map_or(Fault::LongRow, Fault::NotText)));
            }
            self.text.look_ahead((2 * held).min(MAX_ROW_BYTES + 1))?;
        }
    }

    fn line_at(&self, offset: usize) -> u64 {
        self.line + count_lines(&self.text.pending()[..offset])
    }

    fn advance(&mut self, bytes: usize) {
        self.line = self.line_at(bytes);
        self.text.advance(bytes);
    }

    fn explain(&self, fault: &Fault) -> ReadError {
        let (text, encoding) = (self.text.pending(), self.text.decoder().encoding());
        fault.explain(&Place { text, line: self.line, encoding, is_tail: false }, &self.layout)
    }
}

/// The delimiter that Excel's `sep=` line names, and the length of that line without its end.
fn declared_delimiter(text: &[u8]) -> Option<(char, usize)> {
    let end = memchr::memchr2(b'\n', b'\r', text)?;
    let line = str::from_utf8(&text[..end]).ok()?.trim_start_matches('\u{feff}');
    let line = line.strip_prefix('"').and_then(|line| line.strip_suffix('"')).unwrap_or(line);
    let (key, value) = line.split_at_checked(4)?;
    let delimiter = value.chars().next()?;
    // A spreadsheet that saves the file again pads this line like any other.
    let alone = value.chars().all(|char| char == delimiter || char == ' ');
    (key.eq_ignore_ascii_case("sep=") && alone).then_some((delimiter, end))
}
