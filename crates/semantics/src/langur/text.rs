//! Strings.

use std::sync::Arc;

use super::memory::Charge;
use super::{Fault, FaultKind};
use crate::limits::MAX_TEXT_BYTES;

/// A string of up to [`MAX_TEXT_BYTES`]. A clone shares it until one of the two changes.
#[derive(Clone, Debug, Default)]
pub struct Text(Arc<Buffer>);

#[derive(Debug, Default)]
struct Buffer {
    text: String,
    code_points: usize,
    charge: Charge,
}

impl Text {
    /// A copy of `text`, unless it is too long.
    pub(super) fn new(text: &str) -> Result<Self, Fault> {
        let mut copy = Self::default();
        copy.push(text)?;
        Ok(copy)
    }

    /// The characters.
    pub fn as_str(&self) -> &str {
        &self.0.text
    }

    /// Appends `more`, in place unless the string is shared.
    ///
    /// # Errors
    /// Returns [`FaultKind::Limit`], and changes nothing, if the result would be too long.
    pub fn push(&mut self, more: &str) -> Result<(), Fault> {
        let needed = check_length(self.0.text.len() + more.len())?;
        let Some(Buffer { text, code_points, charge }) = Arc::get_mut(&mut self.0) else {
            let charge = Charge::new(needed)?;
            let code_points = self.0.code_points + more.chars().count();
            self.0 = Arc::new(Buffer { text: [self.as_str(), more].concat(), code_points, charge });
            return Ok(());
        };
        if needed > text.capacity() || text.capacity() == 0 {
            text.reserve_exact(charge.grow(text.capacity(), needed, 1)? - text.len());
        }
        text.push_str(more);
        *code_points += more.chars().count();
        Ok(())
    }

    pub(super) fn push_char(&mut self, more: char) -> Result<(), Fault> {
        self.push(more.encode_utf8(&mut [0; 4]))
    }

    pub(super) fn collect(characters: impl IntoIterator<Item = char>) -> Result<Self, Fault> {
        Self::new(&characters.into_iter().collect::<String>())
    }

    pub(super) fn repeat(&self, times: usize) -> Result<Self, Fault> {
        check_length(self.as_str().len().saturating_mul(times))?;
        Self::new(&self.as_str().repeat(times))
    }

    /// How many code points it has.
    pub(super) fn len(&self) -> usize {
        self.0.code_points
    }

    /// The code point at an offset from 0. It takes constant time if the string is ASCII.
    pub(super) fn code_point(&self, at: usize) -> Option<char> {
        if self.len() == self.as_str().len() {
            return self.as_str().as_bytes().get(at).map(|&byte| byte.into());
        }
        self.as_str().chars().nth(at)
    }
}

pub(super) fn check_length(bytes: usize) -> Result<usize, Fault> {
    if bytes > MAX_TEXT_BYTES {
        let message = format!("this string would be longer than {} MiB", MAX_TEXT_BYTES >> 20);
        return Err(Fault::new(FaultKind::Limit, message));
    }
    Ok(bytes)
}
