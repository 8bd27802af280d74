//! What probes report to the trace.

use ifwhere_semantics::ldpl::{Rules, Text, Value};
use ifwhere_syntax::Diagnostic;

use super::Machine;
use crate::ldpl::code::Probe;
use crate::trace::PartId;

const SHOWN_CHARACTERS: usize = 60;
const SHOWN_ELEMENTS: usize = 4;

impl Machine<'_, '_> {
    pub(super) fn report(&mut self, part: PartId, probe: &Probe) -> Result<(), Diagnostic> {
        let Some(trace) = &mut self.context.outcome.trace else { return Ok(()) };
        match probe {
            Probe::Truth(truth) => trace.observe(part, Some(*truth), || None),
            Probe::Note(remark) => trace.note(part, remark),
            Probe::Value(place) => {
                let value = self.memory.find(place)?;
                trace.observe(part, None, || Some(show(self.rules, value, 2)));
            }
        }
        Ok(())
    }
}

/// A value, cut short, with containers opened to `depth` levels.
fn show(rules: Rules, value: &Value, depth: usize) -> String {
    let listed = |count: usize, items: &mut dyn Iterator<Item = String>| {
        let mut shown: Vec<_> = items.take(if depth == 0 { 0 } else { SHOWN_ELEMENTS }).collect();
        if shown.len() < count {
            shown.push(format!("... {} more", count - shown.len()));
        }
        shown.join(", ")
    };
    let inner = |value| show(rules, value, depth - 1);
    match value {
        // `DISPLAY` rounds, which would hide why 0.1 + 0.2 is not 0.3.
        Value::Number(number) => match rules.display(number) {
            shown if shown.parse() == Ok(number.to_f64()) => shown,
            _ => number.to_f64().to_string(),
        },
        Value::Text(text) => quoted(text),
        Value::List(list) => {
            format!("[{}]", listed(list.elements().len(), &mut list.elements().iter().map(inner)))
        }
        Value::Map(map) => {
            let entry = |(key, value)| format!("{}: {}", quoted(key), inner(value));
            format!("{{{}}}", listed(map.key_count(), &mut map.entries().map(entry)))
        }
    }
}

fn quoted(text: &Text) -> String {
    let more = if text.length() > SHOWN_CHARACTERS { "..." } else { "" };
    format!("{:?}{more}", text.substring(0, SHOWN_CHARACTERS))
}
