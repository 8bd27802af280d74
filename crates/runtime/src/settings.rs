//! What a caller chooses about a program.

use std::fmt;
use std::path::Path;

/// A language.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Dialect {
    /// Exivity's Transcript.
    #[default]
    Transcript,
    /// Transcript as CloudCheckr FinanceManager has it.
    CloudCheckr,
    /// LDPL 4.4 and 5.2.
    Ldpl,
    /// langur, in its dotted spelling and in today's.
    Langur,
}

impl Dialect {
    /// Every dialect.
    pub const ALL: &[Dialect] = &[Self::Transcript, Self::CloudCheckr, Self::Ldpl, Self::Langur];

    /// The name used on the command line and in test cases.
    pub fn name(self) -> &'static str {
        match self {
            Self::Transcript => "transcript",
            Self::CloudCheckr => "cloudcheckr",
            Self::Ldpl => "ldpl",
            Self::Langur => "langur",
        }
    }

    /// Whether this is Transcript, as either vendor has it.
    pub fn is_transcript(self) -> bool {
        matches!(self, Self::Transcript | Self::CloudCheckr)
    }

    /// The dialect with this [name](Dialect::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|dialect| dialect.name().eq_ignore_ascii_case(name))
    }

    /// The dialect that a file's extension stands for.
    pub fn from_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "trs" => Some(Self::Transcript),
            "ldpl" => Some(Self::Ldpl),
            "langur" => Some(Self::Langur),
            _ => None,
        }
    }
}

impl fmt::Display for Dialect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// How a [`Program`](crate::Program) is compiled and run. Start from [`Settings::new`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    /// The language.
    pub dialect: Dialect,
    /// Variables that are set before the first statement, as names and values.
    pub variables: Vec<(String, String)>,
    /// The row that a Transcript expression is tested on, as headings and cells.
    pub columns: Vec<(String, String)>,
    /// The program's arguments, such as LDPL's `ARGV`.
    pub arguments: Vec<String>,
    /// Fail after this many steps. A step is a pass of a loop, a call, a jump or a Transcript
    /// statement; a statement on rows takes one more for each row.
    pub step_budget: Option<u64>,
    /// Record how each condition came out, in [`Outcome::trace`](crate::Outcome::trace).
    pub explain: bool,
    /// Hand back a Transcript script's DSETs, in [`Outcome::tables`](crate::Outcome::tables).
    pub keep_tables: bool,
    /// Make Transcript's `=~` and `!~` match the whole value, where they would search it.
    pub whole_match: bool,
    /// Take no fast path. The results are the same; tests prove that by running both ways.
    pub plain: bool,
}

impl Settings {
    /// The defaults for a dialect.
    pub fn new(dialect: Dialect) -> Self {
        Self { dialect, ..Self::default() }
    }
}
