//! `service` and `services`. What they define is stored only once the whole script has succeeded.

mod catalogue;
mod pending;

use ifwhere_semantics::transcript::{Decimal, Notes, Value};
use ifwhere_syntax::transcript::{Keyword, Parameter, ServiceParameter, ServicesParameter};
use ifwhere_syntax::{Code, Diagnostic};
use indexmap::IndexMap;
use jiff::civil::Date;

pub(crate) use self::pending::{PendingServices, save};

use self::catalogue::{Revision, Service};
use self::pending::define;
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::{RowError, diagnose, invalid, quote};
use crate::transcript::state::DsetId;
use crate::transcript::statements::rebuild::RowId;

const MAX_KEY_CHARACTERS: usize = 127;

fn cut(key: &str) -> &str {
    key.char_indices().nth(MAX_KEY_CHARACTERS).map_or(key, |(at, _)| &key[..at])
}

/// A service with every default, and no key yet.
fn blank_service(machine: &Machine<'_, '_>, dset: DsetId) -> Service {
    let effective_date = machine.state.date().strftime("%Y%m%d").to_string();
    Service {
        category: "Default".into(),
        unit_label: "Units".into(),
        interval: "monthly".into(),
        model: "unprorated".into(),
        charge_model: "peak".into(),
        service_type: "automatic".into(),
        dset: machine.state.dsets.name(dset).to_owned(),
        revisions: vec![Revision { effective_date, ..Revision::default() }],
        ..Service::default()
    }
}

/// Sets the attribute that a parameter stands for. A blank leaves the default.
fn assign(service: &mut Service, attribute: &str, value: &str, notes: &mut Notes) -> Result {
    let one_of = |choices: &[&str]| {
        let choice = choices.iter().find(|choice| choice.eq_ignore_ascii_case(value.trim()));
        choice.map(|choice| (*choice).to_owned()).ok_or_else(|| {
            invalid(format!("{} is not a value for `{attribute}`", quote(value)))
                .with_help(format!("use one of: {}", choices.join(", ")))
        })
    };
    let text = value.to_owned();
    match attribute {
        _ if value.is_empty() => {}
        "key" => service.key = cut(value).to_owned(),
        "description" => service.description = text,
        "category" => service.category = text,
        "unit_label" => service.unit_label = text,
        "account_id" => service.account_id = Some(text),
        "usage_col" | "usages_col" => service.usage_col = text,
        "consumption_col" => service.consumption_col = Some(text),
        "instance_col" => service.instance_col = Some(text),
        "interval" => service.interval = one_of(&["individually", "daily", "monthly"])?,
        "model" => service.model = one_of(&["unprorated", "prorated"])?,
        "charge_model" => service.charge_model = one_of(&["peak", "average"])?,
        "service_type" => service.service_type = one_of(&["automatic", "manual"])?,
        "effective_date" if value.len() == 8 && Date::strptime("%Y%m%d", value).is_ok() => {
            service.revisions[0].effective_date = text;
        }
        "effective_date" => {
            return Err(invalid(format!("{} is not a date as yyyyMMdd", quote(value))));
        }
        "rate_col" | "cogs_col" => {
            drop(service.revisions[0].rates.insert(attribute.to_owned(), text))
        }
        _ => {
            // A printed number has 14 decimals at most, so one that is spelt out stays as it is.
            let amount = match Decimal::parse(value.trim_ascii()) {
                Some(_) => value.trim_ascii().to_owned(),
                None => Value::cell_number(value, notes).map_err(diagnose)?.to_string(),
            };
            service.revisions[0].rates.insert(attribute.to_owned(), amount);
        }
    }
    Ok(())
}

/// Whether the parameter named `attribute` accepts `value`.
pub fn check_service_attribute(attribute: &str, value: &str) -> Result {
    let mut service = Service { revisions: vec![Revision::default()], ..Service::default() };
    assign(&mut service, attribute, value, &mut Notes::none())
}

pub(super) fn service(
    machine: &mut Machine<'_, '_>,
    parameters: &[Parameter<ServiceParameter>],
) -> Result {
    let mut service = blank_service(machine, machine.state.dsets.default()?);
    let mut notes = Notes::default();
    for Parameter { name, value, .. } in parameters {
        let text = if *name == ServiceParameter::UsageCol {
            let (dset, index) = machine.existing(value)?;
            service.dset = machine.state.dsets.name(dset).to_owned();
            machine.state.dsets.table(dset).headings()[index].clone()
        } else {
            machine.text(value)?
        };
        assign(&mut service, name.name(), &text, &mut notes)
            .map_err(|error| error.at(value.span))?;
    }
    if service.key.is_empty() {
        return Err(invalid("a service's key cannot be blank"));
    }
    if machine.services.has(&service.key) {
        let message =
            format!("the service {} is already defined in this script", quote(&service.key));
        return Err(Diagnostic::error(Code::DUPLICATE_NAME, message)
            .with_help("give each service its own key"));
    }
    machine.report(&notes);
    define(machine, service, Some(machine.span));
    Ok(())
}

pub(super) fn services(
    machine: &mut Machine<'_, '_>,
    parameters: &[Parameter<ServicesParameter>],
) -> Result {
    use ServicesParameter::{CogsCol, ConsumptionCol, InstanceCol, RateCol, UsagesCol};
    let dset = machine.dset(None)?;
    let (mut template, mut notes) = (blank_service(machine, dset), Notes::default());
    // The attributes that each key's first row supplies, with their columns.
    let (mut copied, mut keys) = (Vec::new(), 0);
    for Parameter { name, value, .. } in parameters {
        let text = if name.names_column() {
            let index = machine.existing_in(dset, value)?;
            if !matches!(name, UsagesCol | ConsumptionCol | InstanceCol | RateCol | CogsCol) {
                let attribute = name.name().trim_start_matches("set_").trim_end_matches("_using");
                copied.push((attribute.trim_end_matches("_col"), index));
                continue;
            }
            keys = if *name == UsagesCol { index } else { keys };
            machine.state.dsets.table(dset).headings()[index].clone()
        } else {
            machine.text(value)?
        };
        assign(&mut template, name.name(), &text, &mut notes)
            .map_err(|error| error.at(value.span))?;
    }

    let table = machine.state.dsets.table(dset);
    machine.context.budget.spend(table.len() as u64)?;
    let (mut firsts, mut blanks) = (IndexMap::<_, _, foldhash::fast::RandomState>::default(), 0);
    for (row, key) in RowId::all(table).zip(table.column(keys)) {
        if key.is_empty() { blanks += 1 } else { _ = firsts.entry(cut(key)).or_insert(row) }
    }
    let mut found = Vec::new();
    for (key, row) in firsts {
        let mut service = Service { key: key.to_owned(), ..template.clone() };
        for &(attribute, column) in &copied {
            assign(&mut service, attribute, row.cell(table, column), &mut notes).map_err(
                |error| {
                    machine.in_row(
                        dset,
                        row.batch as usize,
                        RowError { row: row.row as usize, error },
                    )
                },
            )?;
        }
        found.push(service);
    }
    machine.report(&notes);
    if blanks > 0 {
        machine.warn(
            "blank-service-key",
            "rows with a blank key define no service".to_owned(),
            blanks,
        );
    }
    for service in found {
        if machine.services.has(&service.key) {
            let message = format!(
                "services such as {} are already defined; the first stays",
                quote(&service.key)
            );
            machine.warn("duplicate-service", message, 1);
        } else {
            define(machine, service, None);
        }
    }
    Ok(())
}
