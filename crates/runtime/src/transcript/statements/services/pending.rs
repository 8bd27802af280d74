//! The services that a run has defined, and their way into the catalogue.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use ifwhere_syntax::transcript::ServicesMode;
use ifwhere_syntax::{Code, Diagnostic, Span};
use indexmap::IndexMap;

use super::catalogue::{self, Service};
use crate::host::file_error;
use crate::transcript::machine::{Machine, Result};
use crate::transcript::problems::quote;
use crate::transcript::state::paths;

/// The services that this run has defined, by key.
#[derive(Default)]
pub(crate) struct PendingServices(IndexMap<String, Pending>);

struct Pending {
    service: Service,
    mode: ServicesMode,
    /// Where to warn if a stored service is left alone. `services` expects that, and does not.
    warn_at: Option<Span>,
}

impl PendingServices {
    pub(super) fn has(&self, key: &str) -> bool {
        self.0.contains_key(key)
    }
}

pub(super) fn define(machine: &mut Machine<'_, '_>, mut service: Service, warn_at: Option<Span>) {
    if service.description.is_empty() {
        service.description.clone_from(&service.key);
    }
    let mode = machine.state.options.services;
    machine.services.0.insert(service.key.clone(), Pending { service, mode, warn_at });
}

/// Merges the pending services into the catalogue, under a lock so that no other run's are lost.
pub(crate) fn save(machine: &mut Machine<'_, '_>) -> Result {
    let count = machine.services.0.len() as u64;
    if count == 0 {
        return Ok(());
    }
    let files = machine.context.host.files();
    let path = paths::resolve(files, "report", "services.json")?;
    let mut saved = Ok(());
    let locked = files.locked(&path, &mut || {
        saved = catalogue::load(files, &path).and_then(|mut stored| {
            merge(machine, &mut stored);
            catalogue::store(files, &path, stored)
        });
    });
    locked.map_err(|error| file_error("lock", &path, &error)).and(saved)?;
    machine.context.outcome.summary.services = count;
    Ok(())
}

fn merge(machine: &mut Machine<'_, '_>, stored: &mut BTreeMap<String, Service>) {
    for (key, Pending { service, mode, warn_at }) in machine.services.0.drain(..) {
        match (stored.entry(key), mode) {
            (Entry::Vacant(place), _) => drop(place.insert(service)),
            (Entry::Occupied(mut old), ServicesMode::Overwrite) => drop(old.insert(service)),
            (Entry::Occupied(mut old), ServicesMode::Update) => old.get_mut().update(service),
            (Entry::Occupied(old), _) => {
                let Some(span) = warn_at else { continue };
                let message = format!(
                    "the service {} is already stored, and is left alone",
                    quote(old.key())
                );
                let warning = Diagnostic::warning(Code::new("service-exists"), message);
                machine
                    .context
                    .warn(warning.at(span).with_help("write `option services = overwrite`"), 1);
            }
        }
    }
}
