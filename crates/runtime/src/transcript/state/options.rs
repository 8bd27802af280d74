//! What `option` statements have set.

use ifwhere_semantics::transcript::DecimalMark;
use ifwhere_syntax::transcript::{Formulas, LogLevel, Mode, ServicesMode, Setting};
use ifwhere_table::{ReadOptions, WriteOptions};

#[derive(Clone, Debug)]
pub(crate) struct Options {
    pub(crate) permissive: bool,
    pub(crate) overwrite: bool,
    pub(crate) continue_after_error: bool,
    pub(crate) logs_events: bool,
    pub(crate) services: ServicesMode,
    pub(crate) merge_blank: Option<String>,
    pub(crate) merge_nomatch: Option<String>,
    pub(crate) decimal: Option<DecimalMark>,
    pub(crate) read: ReadOptions,
    guard_formulas: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            permissive: false,
            overwrite: true,
            continue_after_error: false,
            logs_events: true,
            services: ServicesMode::ReadOnly,
            merge_blank: None,
            merge_nomatch: None,
            decimal: None,
            read: ReadOptions::default(),
            guard_formulas: false,
        }
    }
}

impl Options {
    pub(crate) fn set(&mut self, setting: Setting) {
        match setting {
            Setting::Continue(on) => self.continue_after_error = on,
            Setting::Decimal(',') => self.decimal = Some(DecimalMark::Comma),
            Setting::Decimal(_) => self.decimal = Some(DecimalMark::Point),
            Setting::Delimiter(delimiter) => self.read.delimiter = Some(delimiter),
            Setting::Encoding(name) => {
                self.read.encoding = Some(name).filter(|name| !name.is_empty())
            }
            Setting::Formulas(formulas) => self.guard_formulas = formulas == Formulas::Guard,
            Setting::LogLevel(level) => {
                self.logs_events =
                    matches!(level, LogLevel::DebugX | LogLevel::Debug | LogLevel::Info);
            }
            Setting::MergeBlank(text) => self.merge_blank = text,
            Setting::MergeNoMatch(text) => self.merge_nomatch = text,
            Setting::Mode(mode) => self.permissive = mode == Mode::Permissive,
            Setting::Overwrite(on) => self.overwrite = on,
            Setting::Quote(quote) => self.read.quote = quote,
            Setting::Services(mode) => self.services = mode,
            _ => {}
        }
    }

    /// How `export` writes a file with this name.
    pub(crate) fn write(&self, name: &str) -> WriteOptions {
        let mut write = WriteOptions::for_name(name);
        write.delimiter = self.read.delimiter.unwrap_or(write.delimiter);
        write.guard_formulas = self.guard_formulas;
        match self.read.quote {
            Some(quote) => write.quote = quote,
            None => write.quoting = ifwhere_table::Quoting::Never,
        }
        write
    }
}
