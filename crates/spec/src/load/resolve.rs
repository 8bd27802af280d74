//! Turns the keys of a file into cases: applies defaults, checks values and reads named files.

use std::collections::{BTreeMap, HashMap};
use std::path::{MAIN_SEPARATOR_STR, Path, PathBuf};

use ifwhere_runtime::host::{HomePath, parse_date, parse_time};
use ifwhere_runtime::{Code, Diagnostic, Dialect, Settings, Source, Span};
use jiff::tz::TimeZone;
use jiff::{Timestamp, ZonedDateTime};
use serde_saphyr::Spanned;

use super::format::{Content, Contents, Expect, Keys, Text};
use super::{invalid, paths, span};
use crate::case::{Bytes, Case, Expected, ExpectedError, IncludeFolder, Subject};
use crate::compare::read_csv;

/// Ends a case that loops for ever, unless it sets a budget of its own.
const STEP_BUDGET: u64 = 100_000_000;

pub(super) fn cases(top: &Keys, source: &Source, path: &Path) -> Result<Vec<Case>, Diagnostic> {
    let folder = path.parent().unwrap_or(Path::new(""));
    let mut file = Resolver { top, source, folder, read: HashMap::new(), names: HashMap::new() };
    let misplaced = (top.name.get().map(|name| ("name", file.at(name))))
        .or(top.expect.get().map(|expect| ("expect", file.at(expect))));
    if let Some((key, at)) = misplaced {
        let problem = invalid(format!("`{key}` belongs to a case"));
        return Err(problem.at(at).with_help("list the cases under `cases:`"));
    }
    match top.cases.get().filter(|cases| !cases.value.is_empty()) {
        Some(cases) => cases.value.iter().map(|case| file.case(case)).collect(),
        None => Err(invalid("this file has no case")
            .at(top.cases.get().map_or(source.span(0..0), |cases| file.at(cases)))
            .with_help("list at least one under `cases:`")),
    }
}

struct Resolver<'a> {
    /// The defaults.
    top: &'a Keys,
    source: &'a Source,
    folder: &'a Path,
    /// Data files by path, so that cases share them.
    read: HashMap<PathBuf, Bytes>,
    names: HashMap<&'a str, Span>,
}

impl<'a> Resolver<'a> {
    fn at<T>(&self, node: &Spanned<T>) -> Span {
        span(self.source, node.referenced)
    }

    fn case(&mut self, node: &'a Spanned<Keys>) -> Result<Case, Diagnostic> {
        let (keys, top) = (&node.value, self.top);
        let name = self.name(node)?;
        let at = self.at(name);
        if let Some(cases) = keys.cases.get() {
            return Err(invalid("a case cannot hold cases").at(self.at(cases)));
        }
        let (subject, script_file) = self.subject(keys, at)?;
        let expect = keys.expect.get().ok_or_else(|| no_expectation().at(at))?;
        let expected = self.expected(expect)?;
        let mut settings = self.settings(keys, script_file.as_deref())?;
        settings.keep_tables = !expected.tables.is_empty();
        let mut files = self.files(&top.files)?;
        files.extend(self.files(&keys.files)?);
        let date = |date: &Text| parse_date(&date.value).map_err(|e| e.at(self.at(date)));
        Ok(Case {
            name: name.value.clone(),
            line: name.referenced.line() as usize,
            basis: keys.basis.or(&top.basis).copied(),
            cite: keys.cite.or(&top.cite).cloned(),
            subject,
            includes: self.includes(keys, script_file.as_deref(), settings.dialect)?,
            settings,
            date: keys.date.or(&top.date).map(date).transpose()?,
            now: self.clock(keys)?,
            files: files.into_iter().filter_map(|(path, bytes)| Some((path, bytes?))).collect(),
            stdin: keys.stdin.or(&top.stdin).cloned().unwrap_or_default(),
            expected,
        })
    }

    fn name(&mut self, node: &'a Spanned<Keys>) -> Result<&'a Text, Diagnostic> {
        let name = node.value.name.get().filter(|name| !name.value.is_empty());
        let name = name.ok_or_else(|| invalid("this case has no `name`").at(self.at(node)))?;
        let at = self.at(name);
        match self.names.insert(&name.value, at) {
            None => Ok(name),
            Some(first) => {
                let message = format!("two cases are named `{}`", name.value);
                let problem = Diagnostic::error(Code::DUPLICATE_NAME, message);
                Err(problem.at(at).with_related(first, "the first"))
            }
        }
    }

    /// The program, and its path if it is a file.
    fn subject(&self, keys: &Keys, case: Span) -> Result<(Subject, Option<PathBuf>), Diagnostic> {
        let [own, default] = [keys, self.top]
            .map(|keys| [keys.expression.get(), keys.script.get(), keys.script_file.get()]);
        match if own.iter().any(Option::is_some) { own } else { default } {
            [Some(text), None, None] => Ok((Subject::Expression(text.value.clone()), None)),
            [None, Some(text), None] => Ok((Subject::Script(text.value.clone()), None)),
            [None, None, Some(file)] => {
                let path = self.path(&file.value);
                let text = paths::read_text(&path).map_err(|error| error.at(self.at(file)))?;
                Ok((Subject::ScriptFile { name: path.display().to_string(), text }, Some(path)))
            }
            given => {
                let at = given.into_iter().flatten().last().map_or(case, |key| self.at(key));
                let keys = "`expression`, `script` and `script_file`";
                Err(invalid(format!("a case needs exactly one of {keys}")).at(at))
            }
        }
    }

    /// Either slash parts the names, so that a case file works on every system.
    fn path(&self, relative: &str) -> PathBuf {
        paths::tidy(&self.folder.join(relative.replace('\\', MAIN_SEPARATOR_STR)))
    }

    fn settings(&self, keys: &Keys, script_file: Option<&Path>) -> Result<Settings, Diagnostic> {
        let top = self.top;
        let dialect = match keys.dialect.or(&top.dialect) {
            None => script_file.and_then(Dialect::from_path).unwrap_or_default(),
            Some(name) => Dialect::from_name(&name.value).ok_or_else(|| {
                let known: Vec<_> = Dialect::ALL.iter().map(|dialect| dialect.name()).collect();
                invalid(format!("unknown dialect `{}`", name.value))
                    .at(self.at(name))
                    .with_help(format!("the dialects are {}", known.join(", ")))
            })?,
        };
        let merged = |defaults: &BTreeMap<String, String>, own: &BTreeMap<String, String>| {
            let mut all = defaults.clone();
            all.extend(own.clone());
            all.into_iter().collect()
        };
        let mut settings = Settings::new(dialect);
        settings.variables = merged(&top.variables, &keys.variables);
        settings.columns = merged(&top.columns, &keys.columns);
        settings.arguments = keys.arguments.or(&top.arguments).cloned().unwrap_or_default();
        settings.whole_match = keys.whole_match.or(&top.whole_match) == Some(&true);
        settings.step_budget = Some(*keys.step_budget.or(&top.step_budget).unwrap_or(&STEP_BUDGET));
        Ok(settings)
    }

    /// Where includes come from when they are not among the case's files.
    fn includes(
        &self,
        keys: &Keys,
        script_file: Option<&Path>,
        dialect: Dialect,
    ) -> Result<Option<IncludeFolder>, Diagnostic> {
        let named = keys.includes.or(&self.top.includes);
        let path = match (named, script_file) {
            (Some(folder), _) => self.path(&folder.value),
            (None, Some(script)) if dialect.is_transcript() => paths::transcript_home(script),
            (None, Some(script)) => paths::common_folder(&paths::tidy(self.folder), script),
            (None, None) => return Ok(None),
        };
        let real = |path: &Path| {
            Path::new(".").join(path).canonicalize().map_err(|error| {
                let problem = paths::unreadable(path, &error);
                if let Some(key) = named { problem.at(self.at(key)) } else { problem }
            })
        };
        let root = real(&path)?;
        let script = script_file.map(real).transpose()?.unwrap_or_default();
        let below = script.strip_prefix(root).unwrap_or(Path::new("script"));
        Ok(Some(IncludeFolder { path, script: HomePath::new(&below.to_string_lossy())? }))
    }

    fn clock(&self, keys: &Keys) -> Result<ZonedDateTime, Diagnostic> {
        let zone = keys.zone.or(&self.top.zone).map_or(Ok(TimeZone::UTC), |name| {
            TimeZone::get(&name.value).or_else(|_| TimeZone::posix(&name.value)).map_err(|_| {
                invalid(format!("unknown time zone `{}`", name.value))
                    .at(self.at(name))
                    .with_help("use an IANA name, such as Europe/Amsterdam")
            })
        })?;
        let Some(now) = keys.now.or(&self.top.now) else {
            return Ok(Timestamp::UNIX_EPOCH.to_zoned_datetime(zone));
        };
        parse_time(&now.value)
            .and_then(|time| time.to_zoned_datetime(zone).map_err(|e| invalid(e.to_string())))
            .map_err(|error| error.at(self.at(now)))
    }

    fn content(&mut self, node: &Spanned<Content>) -> Result<Option<Bytes>, Diagnostic> {
        Ok(Some(match &node.value {
            Content::Absent => return Ok(None),
            Content::Text(text) => text.as_bytes().into(),
            Content::AsWritten => {
                self.source.text()[span(self.source, node.defined).range()].as_bytes().into()
            }
            Content::From(path) => {
                let path = self.path(path);
                if !self.read.contains_key(&path) {
                    let bytes = paths::read(&path).map_err(|error| error.at(self.at(node)))?;
                    self.read.insert(path.clone(), bytes.into());
                }
                self.read[&path].clone()
            }
        }))
    }

    fn files(&mut self, files: &Contents) -> Result<BTreeMap<HomePath, Option<Bytes>>, Diagnostic> {
        let file = |(path, node): (&String, _)| {
            Ok((HomePath::new(path).map_err(|error| error.at(self.at(node)))?, self.content(node)?))
        };
        files.iter().map(file).collect()
    }

    fn expected(&mut self, node: &Spanned<Expect>) -> Result<Expected, Diagnostic> {
        let expect = &node.value;
        let (line, contains) = (expect.error_line.get().copied(), expect.error_contains.get());
        if expect.error.get().is_none() && (line.is_some() || contains.is_some()) {
            return Err(invalid("`error_line` and `error_contains` need `error`").at(self.at(node)));
        }
        let mut tables = BTreeMap::new();
        for (name, csv) in &expect.tables {
            let table = self.content(csv)?.map(|bytes| read_csv(&bytes, Some(','))).transpose();
            let malformed = |why| invalid(format!("this table is not CSV: {why}")).at(self.at(csv));
            tables.insert(name.clone(), table.map_err(malformed)?);
        }
        let expected = Expected {
            value: expect.value.get().map(|value| value.value.clone()),
            stdout: expect.stdout.get().map(|node| self.stdout(node)).transpose()?,
            log: expect.log.get().cloned(),
            files: self.files(&expect.files)?,
            tables,
            error: expect.error.get().map(|code| ExpectedError {
                code: code.clone(),
                line,
                contains: contains.cloned(),
            }),
            warnings: expect.warnings.get().map(|codes| codes.iter().cloned().collect()),
        };
        if expected.is_empty() { Err(no_expectation().at(self.at(node))) } else { Ok(expected) }
    }

    fn stdout(&mut self, node: &Spanned<Content>) -> Result<String, Diagnostic> {
        match (&node.value, self.content(node)?) {
            (Content::Text(text), _) => Ok(text.clone()),
            (_, Some(bytes)) => ifwhere_table::decode_text(&bytes)
                .map(String::from)
                .map_err(|why| invalid(why.to_string()).at(self.at(node))),
            (_, None) => Err(invalid("`stdout` cannot be null")
                .at(self.at(node))
                .with_help("write \"\" for no output")),
        }
    }
}

fn no_expectation() -> Diagnostic {
    invalid("this case expects nothing, so it cannot fail")
        .with_help("give `expect` one of value, stdout, log, files, tables, error and warnings")
}
