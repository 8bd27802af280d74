//! Text of which only parts may be known, such as `usage_${dataDate}.csv`.

use std::fmt;
use std::rc::Rc;

/// These enclose the name of a part that is not known.
const OPEN: char = '\u{1}';
const CLOSE: char = '\u{2}';

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Certainty {
    Fixed,
    /// Known, but there to be changed by whoever configures the script.
    Setting,
    Open,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Text {
    /// What is known of it, with settings as they stand.
    spelling: Rc<str>,
    /// The same for two texts only if they are equal however the script is configured.
    identity: Rc<str>,
    certainty: Certainty,
}

fn placeholder(name: &str) -> Rc<str> {
    format!("{OPEN}{name}{CLOSE}").into()
}

impl Text {
    pub(crate) fn fixed(text: &str) -> Self {
        let text = Rc::<str>::from(text);
        Self { spelling: text.clone(), identity: text, certainty: Certainty::Fixed }
    }

    /// Text that is not known at all. Two with the same name are the same.
    pub(crate) fn open(name: &str) -> Self {
        Self { certainty: Certainty::Open, ..Self::fixed(&placeholder(name)) }
    }

    /// This text as the present value of a setting.
    pub(crate) fn into_setting(self, name: &str) -> Self {
        Self { identity: placeholder(name), certainty: Certainty::Setting, ..self }
    }

    pub(crate) fn join(&self, next: &Self) -> Self {
        Self {
            spelling: [&*self.spelling, &next.spelling].concat().into(),
            identity: [&*self.identity, &next.identity].concat().into(),
            certainty: self.certainty.max(next.certainty),
        }
    }

    /// The text, if no configuration can change it.
    pub(crate) fn constant(&self) -> Option<&str> {
        (self.certainty == Certainty::Fixed).then_some(&self.spelling)
    }

    /// The text as the script is configured now.
    pub(crate) fn known(&self) -> Option<&str> {
        (self.certainty != Certainty::Open).then_some(&self.spelling)
    }

    /// Whether this is the untouched value of an automatic variable.
    pub(crate) fn is_automatic(&self, name: &str) -> bool {
        self.spelling == placeholder(name)
    }

    /// The known parts, and a name between control characters for each of the others.
    pub(crate) fn spelling(&self) -> &str {
        &self.spelling
    }

    pub(crate) fn identity(&self) -> &str {
        &self.identity
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spelling.replace(OPEN, "${").replace(CLOSE, "}"))
    }
}
