//! Reading times from cells by position.

use jiff::civil::DateTime;

use super::DateError;

/// The letters of the fields, from the year to the second.
const LETTERS: [char; 6] = ['Y', 'M', 'D', 'h', 'm', 's'];
/// How many of the fields make up the date.
const DATE_FIELDS: usize = 3;

/// Says which characters of a cell are the digits of a date and time.
///
/// Each of `Y M D h m s` reads one digit, and `.` skips a character. So do other punctuation, a
/// space, `T` and `Z`, which lets a template look like its input.
///
/// ```
/// use ifwhere_semantics::transcript::TimeTemplate;
///
/// let template = TimeTemplate::new("DD.MM.YY.hh.mm")?;
/// assert_eq!(template.read("05/03/25 14:30").unwrap().to_string(), "2025-03-05T14:30:00");
/// assert_eq!(template.read("31/02/25 14:30"), None);
/// # Ok::<(), ifwhere_semantics::transcript::DateError>(())
/// ```
#[derive(Clone, Debug)]
pub struct TimeTemplate {
    /// For each character, the field that it is a digit of.
    positions: Vec<Option<usize>>,
    /// How many digits each field has.
    widths: [usize; 6],
}

impl TimeTemplate {
    /// Compiles a template. A year of two digits is read as 2000 to 2099.
    ///
    /// # Errors
    /// Fails on an unknown letter, on a field with too many digits, and if the year, month or day
    /// is missing.
    pub fn new(template: &str) -> Result<Self, DateError> {
        let mut widths = [0; 6];
        let mut positions = Vec::new();
        for letter in template.chars() {
            let field = LETTERS.iter().position(|&known| known == letter);
            match field {
                Some(field) => widths[field] += 1,
                None if letter.is_ascii_alphabetic() && !matches!(letter, 'T' | 'Z') => {
                    return Err(DateError::UnknownTemplateLetter(template.into(), letter));
                }
                None => {}
            }
            positions.push(field);
        }
        match widths {
            [2 | 4, 1..=2, 1..=2, 0..=2, 0..=2, 0..=2] => Ok(Self { positions, widths }),
            _ => Err(DateError::BadTemplate(template.into())),
        }
    }

    /// Reads a cell, or gives `None` if it does not fit the template or is an impossible date.
    ///
    /// Text past the end of the template is ignored. An hour, minute or second that the template
    /// lacks, or that the cell ends before, is 0.
    pub fn read(&self, cell: &str) -> Option<DateTime> {
        let mut values = [0; 6];
        let mut digits_read = [0; 6];
        for (&field, character) in self.positions.iter().zip(cell.chars()) {
            if let Some(field) = field {
                values[field] = values[field] * 10 + character.to_digit(10)? as i16;
                digits_read[field] += 1;
            }
        }
        let complete = (digits_read.iter().zip(self.widths).enumerate())
            .all(|(field, (&read, width))| read == width || (read == 0 && field >= DATE_FIELDS));
        let [year, rest @ ..] = values;
        let year = if self.widths[0] == 2 { 2000 + year } else { year };
        if !complete || year == 0 {
            return None;
        }
        let [month, day, hour, minute, second] = rest.map(|value| value as i8);
        DateTime::new(year, month, day, hour, minute, second, 0).ok()
    }
}
