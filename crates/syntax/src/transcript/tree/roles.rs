//! The words of a statement, and what each stands for.

use super::*;

/// What a [`Word`] stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// A column that is expected to exist.
    Column,
    /// A column that is made if it does not exist.
    NewColumn,
    /// A DSET that is expected to exist.
    Dset,
    /// A regular expression.
    Regex,
    /// Anything else: text, a number, a path or the name of a new DSET.
    Other,
}

#[derive(Default)]
struct Words<'a>(Vec<(Role, &'a Word)>);

impl<'a> Words<'a> {
    fn add(&mut self, role: Role, words: impl IntoIterator<Item = &'a Word>) -> &mut Self {
        self.0.extend(words.into_iter().map(|word| (role, word)));
        self
    }
}

impl Expr {
    /// Every word in the expression, from the left.
    pub fn words(&self) -> Vec<(Role, &Word)> {
        let mut role_of_literal = Role::Other;
        let words = self.walk().filter_map(|expr| {
            // An argument comes straight after its call.
            let role = std::mem::replace(&mut role_of_literal, Role::Other);
            match &expr.kind {
                ExprKind::Literal(word) => Some((role, word)),
                ExprKind::Column(name) => Some((Role::Column, name)),
                ExprKind::Regex(pattern) => Some((Role::Regex, pattern)),
                ExprKind::Call(name, _) if name.text == "COLUMN_EXISTS" => {
                    role_of_literal = Role::Column;
                    None
                }
                _ => None,
            }
        });
        words.collect()
    }
}

impl StatementKind {
    /// Every word of this statement, without those of its blocks. What it reads comes first.
    pub fn words(&self) -> Vec<(Role, &Word)> {
        use Role::{Column, Dset, NewColumn, Other, Regex};
        let mut all = Words(self.expressions().into_iter().flat_map(Expr::words).collect());
        match self {
            Self::Aggregate(it) => all
                .add(Dset, &it.dset)
                .add(Column, it.columns.iter().map(|(column, _)| column))
                .add(Other, &it.offset)
                .add(NewColumn, &it.counter),
            Self::Append(it) => all.add(Dset, [&it.from, &it.to]),
            Self::Calculate(it) => {
                for operand in [&it.left, &it.right] {
                    match operand {
                        Operand::Column(name) => all.add(Column, [name]),
                        Operand::Value(number) => all.add(Other, [number]),
                    };
                }
                all.add(NewColumn, [&it.column])
            }
            Self::Convert(Convert { column, .. }) | Self::Normalise(Normalise { column, .. }) => {
                all.add(Column, [column])
            }
            Self::CopyRows(word) | Self::MoveRows(word) | Self::Environment(word) => {
                all.add(Other, [word])
            }
            Self::Correlate(it) => all
                .add(Column, it.columns.iter().chain([&it.key]))
                .add(Dset, &it.assuming)
                .add(Other, &it.default),
            Self::CreateColumn(it) => all.add(Other, &it.value).add(NewColumn, [&it.name]),
            Self::CreateColumnsFrom(it) => all.add(Column, [&it.names]).add(Column, &it.values),
            Self::CreateMergedColumn(it) => {
                for part in &it.parts {
                    match part {
                        MergePart::Column(name, regex) => all.add(Column, [name]).add(Regex, regex),
                        MergePart::Text(text) => all.add(Other, [text]),
                    };
                }
                all.add(Other, &it.separator).add(NewColumn, [&it.name])
            }
            Self::DefaultDset(dset) | Self::DeleteDset(dset) | Self::DequoteDset(dset) => {
                all.add(Dset, [dset])
            }
            Self::DeleteColumns(columns)
            | Self::DeleteColumnsExcept(columns)
            | Self::Respell(Respell { columns, .. }) => all.add(Column, columns),
            Self::EventLog(words) | Self::Print(words) => all.add(Other, words),
            Self::Export(it) => all.add(Dset, [&it.dset]).add(Other, [&it.file]),
            Self::Finish(dset) => all.add(Dset, dset),
            Self::Import(it) => {
                for option in &it.options {
                    match option {
                        ImportOption::Select(columns) | ImportOption::Ignore(columns) => {
                            all.add(Column, columns)
                        }
                        ImportOption::Skip(word)
                        | ImportOption::Omit(word)
                        | ImportOption::Encoding(word)
                        | ImportOption::Decimal(word) => all.add(Other, [word]),
                        ImportOption::Switch(_, value) => all.add(Other, value),
                        ImportOption::Filter(_) => continue,
                    };
                }
                let (ImportFile::Path(file) | ImportFile::Collected(file)) = &it.file;
                all.add(Other, [file, &it.source]).add(Other, &it.alias)
            }
            Self::Option(it) => all.add(Other, [&it.value]),
            Self::Preprocess(it) => all.add(Other, [&it.input, &it.output]),
            Self::RenameColumn(it) | Self::TimeRender(it) => {
                all.add(Column, [&it.from]).add(NewColumn, [&it.to])
            }
            Self::RenameDset(it) => all.add(Dset, [&it.from]).add(Other, [&it.to]),
            Self::Replace(it) => {
                all.add(Column, [&it.column]).add(Other, [&it.text]).add(Other, &it.with)
            }
            Self::Round(it) => all.add(Column, [&it.column]).add(Other, &it.step),
            Self::Service(parameters) => parameters.iter().fold(&mut all, |all, it| {
                all.add(
                    if it.name == ServiceParameter::UsageCol { Column } else { Other },
                    [&it.value],
                )
            }),
            Self::Services(parameters) => parameters.iter().fold(&mut all, |all, it| {
                all.add(if it.name.names_column() { Column } else { Other }, [&it.value])
            }),
            Self::Set(it) => match &it.value {
                SetValue::Text(text) => all.add(Other, [text]),
                SetValue::Column(name) => all.add(Column, [name]),
                SetValue::Computed(_) => &mut all,
            }
            .add(Column, [&it.column]),
            Self::Sort(it) => all.add(Dset, [&it.dset]).add(Column, &it.columns),
            Self::Split(it) => match &it.retaining {
                Retaining::All => &mut all,
                Retaining::Range(first, last) => all.add(Other, [first]).add(Other, last),
                Retaining::First(count) | Retaining::Last(count) => all.add(Other, count),
            }
            .add(Column, [&it.column])
            .add(Other, [&it.separator]),
            Self::TimeColumns(pair) => {
                all.add(Column, pair.iter().flat_map(|it| [&it.from, &it.to]))
            }
            Self::Timestamp(it) => all
                .add(Column, &it.sources)
                .add(Other, [&it.template])
                .add(Other, &it.offset)
                .add(NewColumn, [&it.column]),
            Self::Var(Var {
                value: VarValue::Text(text) | VarValue::Ambiguous(None, text),
                ..
            }) => all.add(Other, [text]),
            Self::DeleteBlankColumns
            | Self::DeleteRows
            | Self::If(_)
            | Self::Include(_)
            | Self::Terminate
            | Self::TerminateWithError
            | Self::Var(_)
            | Self::Where(_) => &mut all,
        };
        all.0
    }
}
