//! One condition over a stream of rows.

use std::io::Write;

use foldhash::HashSet;
use ifwhere_semantics::transcript::DecimalMark;
use ifwhere_syntax::{Code, Diagnostic, Diagnostics, Source};
use ifwhere_table::{Input, Quoting, ReadOptions, WriteOptions};
use jiff::civil::Date;

use super::batches::check_size;
use super::expr::Parts;
use super::machine::{Machine, Result};
use super::scan::{Asker, Failure, Layout, Origin, part_name, script_headings};
use super::script::Lone;
use super::state::{Spellings, loose};
use crate::context::{Context, output_error};
use crate::host::Host;
use crate::{Outcome, Settings};

/// Copies the rows for which a condition holds, as CSV. Its memory does not grow with the input.
pub struct Filter {
    condition: Lone,
    settings: Settings,
    read: ReadOptions,
    decimal: Option<DecimalMark>,
    date: Option<Date>,
}

impl Filter {
    /// Compiles a condition.
    ///
    /// # Errors
    /// Returns the syntax error, or every wrong call and malformed regex.
    pub fn compile(source: &Source, settings: Settings) -> std::result::Result<Self, Diagnostics> {
        let condition = Lone::new(source, settings.dialect)?;
        Ok(Self { condition, settings, read: ReadOptions::default(), decimal: None, date: None })
    }

    /// Sets how the input is read.
    #[must_use]
    pub fn with_read_options(self, read: ReadOptions) -> Self {
        Self { read, ..self }
    }

    /// Makes the condition read numbers in a local notation. The output keeps them as they are.
    #[must_use]
    pub fn with_decimal_mark(self, mark: DecimalMark) -> Self {
        Self { decimal: Some(mark), ..self }
    }

    /// Sets the data date, which is otherwise the host's today.
    #[must_use]
    pub fn with_date(self, date: Date) -> Self {
        Self { date: Some(date), ..self }
    }

    /// Writes the headings and the matching rows of `input`, which messages call `name`.
    ///
    /// If the run fails, the rows before the fault may have been written.
    pub fn run(
        &self,
        input: Input<'_>,
        name: &str,
        host: &dyn Host,
        out: &mut (dyn Write + Send),
    ) -> Outcome {
        let mut context = Context::new(host, &self.settings, self.date, None);
        let (spellings, parts): (&Spellings, _) = (&self.condition.spellings, Parts::default());
        let mut machine = Machine::new(&mut context, spellings, &parts);
        machine.span = self.condition.expr.span;
        let result = self
            .copy(&mut machine, input, name, out)
            .map_err(|error| error.in_file(name, Asker::Command));
        let flushed = out.flush().map_err(|error| output_error(&error));
        Outcome { error: result.and(flushed).err(), ..context.outcome }
    }

    fn copy(
        &self,
        machine: &mut Machine<'_, '_>,
        input: Input<'_>,
        name: &str,
        out: &mut (dyn Write + Send),
    ) -> std::result::Result<(), Failure> {
        let mut format = WriteOptions::default();
        format.quoting = Quoting::Needed;
        let mut read = self.read.clone();
        read.plain |= self.settings.plain;
        let mut write = |bytes: std::io::Result<Vec<u8>>| -> Result {
            bytes.and_then(|bytes| out.write_all(&bytes)).map_err(|error| output_error(&error))
        };
        // The headings are written first, so those of all the parts of a zip must be known.
        let mut merged = Vec::new();
        let input =
            input.preview_members(&read, |part| merge(&mut merged, part).map_err(Failure::from))?;
        let condition = || [&self.condition.expr].into_iter();
        let mut written: Option<Vec<String>> = None;
        input.for_each_part(&read, |reader| {
            if reader.headings().is_empty() {
                return Ok(());
            }
            let written = match &mut written {
                Some(written) => written,
                none => {
                    let all = if merged.is_empty() { reader.headings() } else { &merged[..] };
                    let layout = Layout::of_file(all, self.decimal);
                    let filter = machine.row_filter(condition(), &layout, name, None)?;
                    filter.missing.iter().flatten().next().map_or(Ok(()), |it| Err(it.clone()))?;
                    let mut bytes = Vec::new();
                    write(format.csv_headings(all, &mut bytes).map(|()| bytes))?;
                    none.insert(layout.headings)
                }
            };
            let part = part_name(name, reader.member());
            let layout = Layout::of_file(reader.headings(), self.decimal);
            let filter = machine.row_filter(condition(), &layout, &part, None)?;
            let output = fit(&layout.headings, written, &part)?;
            let prepare = |batch| {
                let mut bytes = Vec::new();
                format.csv_rows(&batch, &mut bytes).map(|()| bytes)
            };
            machine.scan(reader, (&part, Asker::Command), &filter, &output, prepare, &mut write)
        })
    }
}

/// Adds the headings of a part that `merged` lacks, also in a slightly different spelling.
fn merge(merged: &mut Vec<String>, part: &[String]) -> Result {
    let (own, known) = (script_headings(part), script_headings(merged));
    let (own_set, known_set): (HashSet<_>, HashSet<_>) =
        (own.iter().collect(), known.iter().collect());
    let mut spare: HashSet<_> = known_set.difference(&own_set).map(|it| loose(it)).collect();
    let new = own
        .iter()
        .zip(part)
        .filter(|(name, _)| !known_set.contains(name) && !spare.remove(&loose(name)));
    merged.extend(new.map(|(_, heading)| heading.clone()));
    check_size(merged.len(), 0)
}

/// Where each of the `written` columns is among a part's `headings`.
fn fit(headings: &[String], written: &[String], part: &str) -> Result<Layout> {
    let mut origins = vec![Origin::Constant(String::new()); written.len()];
    for (index, heading) in headings.iter().enumerate() {
        let is_at = |at: &usize| written.get(*at) == Some(heading);
        let exact = Some(index).filter(is_at).or_else(|| (0..written.len()).find(is_at));
        let near =
            || written.iter().position(|it| loose(it) == loose(heading) && !headings.contains(it));
        // The parts of a zip inside a gzip file cannot be previewed.
        let Some(at) = exact.or_else(near) else {
            let message = format!("{part} has a column `{heading}` that the parts before it lack");
            return Err(Diagnostic::error(Code::UNSUPPORTED, message)
                .with_help("the headings are already written; unpack the gzip file first"));
        };
        origins[at] = Origin::Field(index);
    }
    Ok(Layout { headings: written.to_vec(), origins })
}
