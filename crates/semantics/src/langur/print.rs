//! How values print.

use std::borrow::Cow;

use super::text::check_length;
use super::value::check_depth;
use super::{Fault, FaultKind, Value};

impl Value {
    /// What `write` prints for it.
    ///
    /// # Errors
    /// Refuses a regex or a function, and a value that is too long or nested too deep.
    pub fn printed(&self) -> Result<Cow<'_, str>, Fault> {
        if let Self::Text(text) = self {
            return Ok(text.as_str().into());
        }
        let mut printer = Printer { out: String::new(), is_brief: false };
        printer.value(self, 0)?;
        Ok(printer.out.into())
    }

    /// A short form of it for a message, spelled as in source.
    pub fn brief(&self) -> String {
        let mut printer = Printer { out: String::new(), is_brief: true };
        let is_whole = printer.value(self, 0).is_ok();
        printer.out + if is_whole { "" } else { "..." }
    }
}

struct Printer {
    out: String,
    is_brief: bool,
}

impl Printer {
    /// How many bytes a brief form may have.
    const BRIEF: usize = 60;

    fn push(&mut self, text: &str) -> Result<(), Fault> {
        if self.is_brief && self.out.len() + text.len() > Self::BRIEF {
            self.out.push_str(&text[..text.floor_char_boundary(Self::BRIEF - self.out.len())]);
            return Err(Fault::new(FaultKind::Limit, "cut short"));
        }
        check_length(self.out.len() + text.len())?;
        self.out.push_str(text);
        Ok(())
    }

    fn between(&mut self, open: &str, text: &str, close: &str) -> Result<(), Fault> {
        [open, text, close].into_iter().try_for_each(|part| self.push(part))
    }

    fn value(&mut self, value: &Value, depth: usize) -> Result<(), Fault> {
        check_depth(depth, "print")?;
        match value {
            Value::Null => self.push("null"),
            Value::Bool(truth) => self.push(if *truth { "true" } else { "false" }),
            Value::Number(number) => self.push(&number.to_string()),
            Value::Text(text) => self.between("\"", text.as_str(), "\""),
            Value::List(list) => {
                self.push("[")?;
                for (at, element) in list.as_slice().iter().enumerate() {
                    self.push(if at == 0 { "" } else { ", " })?;
                    self.value(element, depth + 1)?;
                }
                self.push("]")
            }
            Value::Hash(hash) if hash.len() == 0 => self.push("{:}"),
            Value::Hash(hash) => {
                for (at, (key, element)) in hash.entries().enumerate() {
                    self.push(if at == 0 { "{" } else { ", " })?;
                    self.value(&key, depth + 1)?;
                    self.push(": ")?;
                    self.value(element, depth + 1)?;
                }
                self.push("}")
            }
            Value::Range(range) => {
                self.value(&range.ends()[0], depth)?;
                self.push(" .. ")?;
                self.value(&range.ends()[1], depth)
            }
            _ if !self.is_brief => {
                Err(Fault::unsupported("the printed forms of regexes and functions"))
            }
            Value::Regex(regex) => self.between("RE/", regex.pattern(), "/"),
            Value::Closure(_) => self.push("fn"),
            Value::Builtin(builtin) => self.push(builtin.name()),
        }
    }
}
