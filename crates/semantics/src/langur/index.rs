//! Reading and changing the elements of a value. Indexes start at 1; negative ones count from the end.

use super::{Fault, FaultKind, List, Value};

impl Value {
    /// How many indexes it has. A range has two, for its ends.
    pub(super) fn len(&self) -> Option<usize> {
        match self {
            Self::List(list) => Some(list.as_slice().len()),
            Self::Hash(hash) => Some(hash.len()),
            Self::Text(text) => Some(text.len()),
            Self::Range(_) => Some(2),
            _ => None,
        }
    }

    /// The element at `index`, or the elements at a range; `None` if there is none, as in null.
    ///
    /// # Errors
    /// Fails for a value that cannot be indexed, and refuses a list as the index.
    pub fn element(&self, index: &Value) -> Result<Option<Value>, Fault> {
        let length = match (self, index) {
            (Self::Null, _) => return Ok(None),
            (_, Self::List(_)) => return Err(Fault::unsupported("lists used as indexes")),
            (Self::Hash(_), Self::Range(_)) => return Err(Fault::unsupported("ranges of keys")),
            (Self::Hash(hash), _) => return Ok(hash.get(index)?.cloned()),
            _ => self.len().ok_or_else(|| self.missing(index))?,
        };
        let Self::Range(range) = index else {
            return Ok(offset(index, length).and_then(|at| match self {
                Self::List(list) => Some(list.as_slice()[at].clone()),
                Self::Text(text) => text.code_point(at).map(Self::code_point),
                Self::Range(range) => Some(range.ends()[at].clone()),
                _ => None,
            }));
        };
        let [Some(first), Some(last)] = range.ends().each_ref().map(|end| offset(end, length))
        else {
            return Ok(None);
        };
        let (low, count) = (first.min(last), first.abs_diff(last) + 1);
        let mut part = match self {
            Self::List(list) => {
                List::collect(list.as_slice()[low..][..count].iter().cloned().map(Ok))?
            }
            Self::Text(_) => List::collect(self.values()?.skip(low).take(count))?,
            _ => return Ok(None),
        };
        if first > last {
            part.reserve(0)?.reverse();
        }
        Ok(Some(Self::List(part)))
    }

    /// Like [`Value::element`], but a missing element is a [`FaultKind::Index`].
    pub fn required_element(&self, index: &Value) -> Result<Value, Fault> {
        self.element(index)?.ok_or_else(|| self.missing(index))
    }

    /// The place that an assignment to `self[a][b]...` changes. A hash gains the last key if need be.
    ///
    /// # Errors
    /// Fails if the way leads through a missing element, or through anything but lists and hashes.
    pub fn place(&mut self, indexes: &[Value]) -> Result<&mut Value, Fault> {
        let mut place = self;
        for (step, index) in indexes.iter().enumerate() {
            let is_present = match (&mut *place, index) {
                (_, Self::List(_) | Self::Range(_)) => {
                    return Err(Fault::unsupported("assignments to several indexes at once"));
                }
                (Self::Hash(hash), _) => {
                    hash.get(index)?.is_some()
                        || step + 1 == indexes.len() && hash.insert(index, Self::Null)?
                }
                (Self::List(list), _) => offset(index, list.as_slice().len()).is_some(),
                (other, _) => {
                    let message =
                        format!("cannot assign to an element of {}", other.described_type());
                    return Err(Fault::new(FaultKind::Type, message));
                }
            };
            if !is_present {
                return Err(place.missing(index));
            }
            place = place.child(index)?.expect("the element was just found");
        }
        Ok(place)
    }

    fn child(&mut self, index: &Value) -> Result<Option<&mut Value>, Fault> {
        match self {
            Self::Hash(hash) => hash.get_mut(index),
            Self::List(list) => {
                let values = list.reserve(0)?;
                Ok(offset(index, values.len()).map(|at| &mut values[at]))
            }
            _ => Ok(None),
        }
    }

    /// The elements that decoupling gives to `names` names; `None` if there are too few.
    ///
    /// # Errors
    /// Fails for anything but a list.
    pub fn decoupled(&self, names: usize) -> Result<Option<&[Value]>, Fault> {
        match self {
            Self::List(list) => Ok(list.as_slice().get(..names)),
            Self::Text(_) | Self::Range(_) | Self::Hash(_) => {
                Err(Fault::unsupported("strings, ranges and hashes as the source of a decoupling"))
            }
            _ => {
                let message = format!("cannot decouple {}: expected a list", self.described_type());
                Err(Fault::new(FaultKind::Type, message))
            }
        }
    }

    #[cold]
    fn missing(&self, index: &Value) -> Fault {
        let (kind, index) = (self.type_name(), index.brief());
        let message = match (self, self.len()) {
            (Self::Hash(_), _) => format!("the hash has no key {index}"),
            (_, Some(length)) => {
                format!("there is no index {index} in a {kind} of length {length}")
            }
            (_, None) => format!("cannot index {}", self.described_type()),
        };
        Fault::new(FaultKind::Index, message)
            .with_help("indexes start at 1, and `value[index; fallback]` allows for a missing one")
    }
}

/// The offset from 0 that `index` names among `length` elements.
fn offset(index: &Value, length: usize) -> Option<usize> {
    let index = index.to_integer()?;
    let distance =
        usize::try_from(index.unsigned_abs()).ok().filter(|it| (1..=length).contains(it))?;
    Some(if index < 0 { length - distance } else { distance - 1 })
}
