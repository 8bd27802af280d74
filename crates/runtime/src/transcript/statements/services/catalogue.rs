//! The stored services: the format of `report/services.json`.

use std::collections::BTreeMap;

use ifwhere_semantics::transcript::Decimal;
use ifwhere_syntax::{Code, Diagnostic};
use serde::{Deserialize, Serialize};

use crate::host::{Files, HomePath, file_error, read_text};
use crate::transcript::problems::MALFORMED_FILE;

/// Raise this when the format changes, and keep reading the older ones.
const VERSION: u64 = 1;

/// What a revision may hold: amounts, and the names of columns to read them from.
const AMOUNTS: [&str; 5] = ["rate", "cogs", "min_commit", "fixed_price", "fixed_cogs"];
const AMOUNT_COLUMNS: [&str; 2] = ["rate_col", "cogs_col"];

const MAX_BYTES: usize = 256 << 20;

/// Unknown fields are refused, since writing the file back would lose them.
#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    version: u64,
    services: Vec<Service>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Service {
    pub(super) key: String,
    pub(super) description: String,
    pub(super) category: String,
    pub(super) unit_label: String,
    pub(super) interval: String,
    pub(super) model: String,
    pub(super) charge_model: String,
    pub(super) service_type: String,
    pub(super) dset: String,
    pub(super) usage_col: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) consumption_col: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) instance_col: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) account_id: Option<String>,
    /// By rising date.
    pub(super) revisions: Vec<Revision>,
}

/// The rates from one date on. Amounts are text, so that no reader takes them through a float.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Revision {
    pub(super) effective_date: String,
    /// Any of [`AMOUNTS`] and [`AMOUNT_COLUMNS`].
    #[serde(flatten)]
    pub(super) rates: BTreeMap<String, String>,
}

impl Revision {
    /// Whether both charge the same, however their amounts are spelt.
    fn has_rates_of(&self, other: &Self) -> bool {
        let is_same = |((name, a), b): ((&String, &String), &String)| {
            let amount = Decimal::parse(a).filter(|_| AMOUNTS.contains(&name.as_str()));
            a == b || amount.is_some() && amount == Decimal::parse(b)
        };
        self.rates.keys().eq(other.rates.keys())
            && self.rates.iter().zip(other.rates.values()).all(is_same)
    }

    fn unknown_field(&self) -> Option<&str> {
        let mut names = self.rates.keys().map(String::as_str);
        names.find(|name| !AMOUNTS.contains(name) && !AMOUNT_COLUMNS.contains(name))
    }
}

impl Service {
    /// Takes the labels of `newer`, and its rates from their date on if they differ.
    pub(super) fn update(&mut self, newer: Service) {
        let mut revisions = std::mem::take(&mut self.revisions);
        revisions.sort_by(|a, b| a.effective_date.cmp(&b.effective_date));
        for revision in &newer.revisions {
            revisions.retain(|old| old.effective_date != revision.effective_date);
            let place =
                revisions.partition_point(|old| old.effective_date < revision.effective_date);
            if revisions[..place].last().is_none_or(|in_force| !in_force.has_rates_of(revision)) {
                revisions.insert(place, revision.clone());
            }
        }
        *self = Service { revisions, ..newer };
    }
}

/// The services in a file, by key; none if there is no file.
pub(super) fn load(
    files: &dyn Files,
    path: &HomePath,
) -> Result<BTreeMap<String, Service>, Diagnostic> {
    #[derive(Deserialize)]
    struct Header {
        version: u64,
    }
    if files.entry(path).map_err(|error| file_error("read", path, &error))?.is_none() {
        return Ok(BTreeMap::new());
    }
    let text = read_text(files, path, MAX_BYTES)?;
    let malformed = |why: &dyn std::fmt::Display| {
        Diagnostic::error(MALFORMED_FILE, format!("cannot read {path}: {why}"))
            .with_help("it is left as it is; mend it, or move it away to start a new catalogue")
    };
    let Header { version } = serde_json::from_str(&text).map_err(|error| malformed(&error))?;
    if version != VERSION {
        let message =
            format!("{path} has format version {version}, but this release knows only {VERSION}");
        return Err(Diagnostic::error(Code::UNSUPPORTED, message).with_help("upgrade ifwhere"));
    }
    let mut services = BTreeMap::new();
    for service in
        serde_json::from_str::<Stored>(&text).map_err(|error| malformed(&error))?.services
    {
        if let Some(name) = service.revisions.iter().find_map(Revision::unknown_field) {
            let why = format!("unknown field `{name}` in a revision of `{}`", service.key);
            return Err(malformed(&why));
        }
        if let Some(twin) = services.insert(service.key.clone(), service) {
            return Err(malformed(&format!("the key `{}` stands twice", twin.key)));
        }
    }
    Ok(services)
}

pub(super) fn store(
    files: &dyn Files,
    path: &HomePath,
    services: BTreeMap<String, Service>,
) -> Result<(), Diagnostic> {
    let stored = Stored { version: VERSION, services: services.into_values().collect() };
    let written = files.replace(path, &mut |out| {
        let mut json = serde_json::to_vec_pretty(&stored)?;
        json.push(b'\n');
        out.write_all(&json)
    });
    written.map_err(|error| file_error("write", path, &error))
}
