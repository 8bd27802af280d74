//! The statements that rewrite a column's numbers in place.

use ifwhere_semantics::transcript::{Decimal, Note, Notes, Value};
use ifwhere_syntax::transcript::{Base, Convert, Normalise, NumberForm, Round};

use super::cells::rewrite;
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::{diagnose, invalid};

/// The number that a whole cell spells. One in a local notation is an error, as it is everywhere.
fn number_in(cell: &str) -> Result<Option<Decimal>> {
    match Value::Text(cell.into()).as_number() {
        None => Value::cell_number(cell, &mut Notes::none()).map(|_| None).map_err(diagnose),
        number => Ok(number),
    }
}

pub(super) fn round(
    machine: &mut Machine<'_, '_>,
    Round { column, down, step, .. }: &Round,
) -> Result {
    let size = step.as_ref().map_or(Ok(1.into()), |step| machine.number(step))?;
    if let Some(step) = step.as_ref().filter(|_| size <= Decimal::default()) {
        return Err(invalid("the step to round to must be above 0").at(step.span));
    }
    rewrite(machine, column, |cell, out, _| {
        let number = number_in(cell)?;
        let round =
            |number: &Decimal| if *down { number.floor_to(&size) } else { number.ceil_to(&size) };
        match number.as_ref().map(round).transpose().map_err(diagnose)? {
            Some(rounded) if Some(&rounded) != number.as_ref() => rounded.write_to(out),
            _ => out.push_str(cell),
        }
        Ok(())
    })
}

pub(super) fn normalise(
    machine: &mut Machine<'_, '_>,
    Normalise { column, form, .. }: &Normalise,
) -> Result {
    rewrite(machine, column, |cell, out, notes| {
        let digits = cell.trim_ascii().trim_start_matches(['-', '+']);
        match (form, number_in(cell)?) {
            (NumberForm::Standard, Some(number)) if cell.contains(['e', 'E']) => {
                number.write_to(out)
            }
            (NumberForm::Standard, None) if !cell.is_empty() => {
                notes.add(Note::TextAsZero, cell);
                out.push('0');
            }
            (NumberForm::Standard, _) | (_, None) => out.push_str(cell),
            // Only the sign changes, so that no digit is lost. Zero never gets one.
            (_, Some(number)) if number.is_zero() => out.push_str(digits),
            (NumberForm::Positive, Some(number)) if !number.is_negative() => out.push_str(cell),
            (NumberForm::Positive | NumberForm::Invert, Some(number)) if number.is_negative() => {
                out.push_str(digits);
            }
            (_, Some(_)) => out.extend(["-", digits]),
        }
        Ok(())
    })
}

pub(super) fn convert(
    machine: &mut Machine<'_, '_>,
    Convert { column, from, to, .. }: &Convert,
) -> Result {
    rewrite(machine, column, |cell, out, notes| {
        if cell.is_empty() {
            return Ok(());
        }
        let number = if *from == Base::Hexadecimal {
            Decimal::parse_hex_prefix(cell.trim_ascii()).map_err(diagnose)?.unwrap_or_else(|| {
                notes.add(Note::TextAsZero, cell);
                Decimal::default()
            })
        } else {
            Value::cell_number(cell, notes).map_err(diagnose)?.floor()
        };
        if *to == Base::Hexadecimal {
            out.push_str(&number.to_hex())
        } else {
            number.write_to(out)
        }
        Ok(())
    })
}
