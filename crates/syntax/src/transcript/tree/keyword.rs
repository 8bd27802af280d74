//! Closed sets of words.

use crate::{Code, Diagnostic};

/// An enum whose variants are written as words, in any letter case. Only this crate implements it.
pub trait Keyword: Copy + PartialEq + sealed::Spelt {
    /// The usual spelling.
    fn name(self) -> &'static str {
        Self::SPELLINGS.iter().find(|(_, keyword)| *keyword == self).map_or("", |(name, _)| name)
    }

    /// The variant that `word` spells.
    fn find(word: &str) -> Option<Self> {
        let found = Self::SPELLINGS.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
        found.map(|(_, keyword)| *keyword)
    }

    /// The variant that `word` spells. `what` names the set, as in "an option".
    ///
    /// # Errors
    /// Returns [`Code::INVALID_VALUE`], with the nearest spelling or else all of them.
    fn parse(word: &str, what: &str) -> Result<Self, Diagnostic> {
        Self::find(word).ok_or_else(|| {
            let usual = Self::SPELLINGS.iter().filter(|(name, keyword)| keyword.name() == *name);
            let usual: Vec<_> = usual.map(|(name, _)| *name).collect();
            Diagnostic::error(Code::INVALID_VALUE, format!("`{word}` is not {what}"))
                .with_help(format!("use one of: {}", usual.join(", ")))
                .suggesting(word, Self::SPELLINGS.iter().map(|(name, _)| name))
        })
    }
}

pub(in crate::transcript) mod sealed {
    pub trait Spelt: Sized + 'static {
        /// Every spelling, with a variant's usual one before its others.
        const SPELLINGS: &'static [(&'static str, Self)];
    }
}

/// A switch.
impl Keyword for bool {}

impl sealed::Spelt for bool {
    const SPELLINGS: &'static [(&'static str, Self)] = &[
        ("yes", true),
        ("no", false),
        ("on", true),
        ("off", false),
        ("true", true),
        ("false", false),
        ("enabled", true),
        ("disabled", false),
    ];
}

/// Declares a [`Keyword`] enum. Each variant is documented by its spelling.
macro_rules! keywords {
    ($(#[$meta:meta])* $name:ident { $($variant:ident = $usual:literal $(| $other:literal)*,)+ }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = concat!("`", $usual, "`")] $variant,)+
        }

        impl super::Keyword for $name {}

        impl super::Spelt for $name {
            const SPELLINGS: &'static [(&'static str, Self)] =
                &[$(($usual, Self::$variant), $(($other, Self::$variant),)*)+];
        }
    };
}

pub(super) use keywords;
