//! The options of one `import`.

use ifwhere_semantics::transcript::DecimalMark;
use ifwhere_syntax::transcript::{ImportOption, ImportSwitch, Keyword, OptionName, Word};
use ifwhere_table::ReadOptions;

use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::unsupported;

/// An import's options, with their variables filled in.
#[derive(Default)]
pub(super) struct Plan {
    pub(super) read: ReadOptions,
    pub(super) decimal: Option<DecimalMark>,
    pub(super) select: Vec<String>,
    pub(super) ignore: Vec<String>,
    pub(super) pattern: bool,
    pub(super) filename_column: bool,
    pub(super) skip_corrupted: bool,
}

impl Plan {
    pub(super) fn new(machine: &mut Machine<'_, '_>, options: &[ImportOption]) -> Result<Self> {
        let mut inherited = machine.state.options.clone();
        inherited.read.plain = machine.context.settings.plain;
        let mut plan = Self::default();
        for option in options {
            let mut texts = |words: &[Word]| {
                words.iter().map(|word| machine.text(word)).collect::<Result<Vec<_>>>()
            };
            match option {
                ImportOption::Select(words) => plan.select.extend(texts(words)?),
                ImportOption::Ignore(words) => plan.ignore.extend(texts(words)?),
                ImportOption::Skip(rows) => {
                    inherited.read.skip = machine.integer(rows, 0)? as usize
                }
                ImportOption::Omit(rows) => {
                    inherited.read.omit = machine.integer(rows, 0)? as usize
                }
                ImportOption::Encoding(name) => {
                    inherited.set(OptionName::Encoding.read(&machine.text(name)?)?)
                }
                ImportOption::Decimal(mark) => {
                    inherited.set(OptionName::Decimal.read(&machine.text(mark)?)?)
                }
                ImportOption::Filter(_) => {}
                ImportOption::Switch(switch, value) => {
                    let value = machine.optional_text(value.as_ref())?;
                    *match switch {
                        ImportSwitch::HeadingDupeCheck => {
                            &mut inherited.read.drop_repeated_headings
                        }
                        ImportSwitch::Escaped => &mut inherited.read.escaped,
                        ImportSwitch::Pattern => &mut plan.pattern,
                        ImportSwitch::FilenameColumn => &mut plan.filename_column,
                        ImportSwitch::SkipCorruptedFile => &mut plan.skip_corrupted,
                        _ => return Err(unsupported()),
                    } = value.map_or(Ok(true), |value| Keyword::parse(&value, "on or off"))?;
                }
                _ => return Err(unsupported()),
            }
        }
        Ok(Self { read: inherited.read, decimal: inherited.decimal, ..plan })
    }
}
