//! The statements that wait: for standard input, or for time to pass.

use std::time::Duration;

use ifwhere_semantics::ldpl::{Number, Text};
use ifwhere_syntax::Diagnostic;

use super::Machine;
use crate::ldpl::code::Cell;
use crate::ldpl::{END_OF_INPUT, failure};

impl Machine<'_, '_> {
    pub(in crate::ldpl) fn read_line(&mut self) -> Result<Option<String>, Diagnostic> {
        self.close_file();
        self.context.read_line()
    }

    pub(in crate::ldpl) fn accept_number(&mut self) -> Result<Number, Diagnostic> {
        while let Some(line) = self.read_line()? {
            match Number::leading(&line) {
                Some(number) => return Ok(number),
                None => self.context.print("Redo from start: ")?,
            }
        }
        Err(Diagnostic::error(END_OF_INPUT, "the input ended before a number was given")
            .with_help("give the program a line that starts with a number"))
    }

    pub(in crate::ldpl) fn accept_the_rest(&mut self) -> Result<Text, Diagnostic> {
        let mut rest = Text::from(self.read_line()?.unwrap_or_default());
        while let Some(line) = self.read_line()? {
            rest.append("\n").and_then(|()| rest.append(&line)).map_err(failure)?;
        }
        Ok(rest)
    }

    pub(in crate::ldpl) fn wait(&mut self, milliseconds: Cell) {
        self.close_file();
        let milliseconds = self.memory.number(milliseconds).to_position().unwrap_or(0);
        self.context.host.sleep(Duration::from_millis(milliseconds as u64));
    }
}
