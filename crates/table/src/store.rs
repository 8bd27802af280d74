//! What the rows of a column pick from: texts, or values that become text only when asked to.

use std::any::Any;
use std::fmt;
use std::sync::{Arc, OnceLock};

use crate::{CellsBuilder, Texts};

#[derive(Clone)]
pub(crate) enum Store {
    Written(Arc<Texts>),
    Deferred(Arc<Deferred>),
}

pub(crate) struct Deferred {
    values: Box<dyn AnyValues>,
    texts: OnceLock<Texts>,
}

impl Deferred {
    #[inline(never)]
    fn texts(&self) -> &Texts {
        self.texts.get_or_init(|| self.values.spell())
    }
}

/// Appends the text of a value.
pub(crate) type Spell<T> = fn(&T, &mut String);

struct Values<T>(Vec<T>, Spell<T>);

trait AnyValues: Any + Send + Sync {
    fn len(&self) -> usize;

    fn spell(&self) -> Texts;

    /// These values and then `more`, if those are of the same kind.
    fn followed_by(&self, more: &dyn Any) -> Option<Store>;
}

impl<T: Clone + Send + Sync + 'static> AnyValues for Values<T> {
    fn len(&self) -> usize {
        self.0.len()
    }

    fn spell(&self) -> Texts {
        let mut texts = CellsBuilder::with_capacity(self.0.len());
        self.0.iter().for_each(|value| texts.push_with(|out| self.1(value, out)));
        texts.into_texts()
    }

    fn followed_by(&self, more: &dyn Any) -> Option<Store> {
        let more =
            more.downcast_ref::<Self>().filter(|more| std::ptr::fn_addr_eq(self.1, more.1))?;
        Some(Store::deferred([self.0.as_slice(), &more.0].concat(), self.1))
    }
}

impl Store {
    pub(crate) fn written(texts: Texts) -> Self {
        Self::Written(Arc::new(texts))
    }

    pub(crate) fn deferred<T: Clone + Send + Sync + 'static>(
        values: Vec<T>,
        spell: Spell<T>,
    ) -> Self {
        Self::Deferred(Arc::new(Deferred {
            values: Box::new(Values(values, spell)),
            texts: OnceLock::new(),
        }))
    }

    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Written(texts) => texts.len(),
            Self::Deferred(deferred) => deferred.values.len(),
        }
    }

    #[inline]
    pub(crate) fn texts(&self) -> &Texts {
        match self {
            Self::Written(texts) => texts,
            Self::Deferred(deferred) => deferred.texts(),
        }
    }

    pub(crate) fn values<T: 'static>(&self) -> Option<&[T]> {
        let Self::Deferred(deferred) = self else { return None };
        (&*deferred.values as &dyn Any)
            .downcast_ref::<Values<T>>()
            .map(|values| values.0.as_slice())
    }

    pub(crate) fn followed_by(&self, more: &Self) -> Self {
        let values = match (self, more) {
            (Self::Deferred(first), Self::Deferred(more)) => {
                first.values.followed_by(&*more.values)
            }
            _ => None,
        };
        values.unwrap_or_else(|| Self::written(self.texts().followed_by(more.texts())))
    }
}

impl fmt::Debug for Store {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.texts().fmt(f)
    }
}
