//! Short runs of bytes, and how to move them without a call to `memcpy`.

/// Where some bytes lie in a buffer below 4 GiB.
#[derive(Clone, Copy, Default)]
pub(crate) struct Span {
    pub(crate) start: u32,
    pub(crate) len: u32,
}

impl Span {
    /// How far past the end of a span [`Span::copy`] writes at most.
    pub(crate) const SLACK: usize = 64;

    #[inline]
    pub(crate) fn of(self, buffer: &[u8]) -> &[u8] {
        &buffer[self.start as usize..][..self.len as usize]
    }

    /// Copies the span to `to[at..]`, and returns where it ends there.
    ///
    /// Cells are short, so one fixed-width move beats an exact copy. It spoils up to
    /// [`Span::SLACK`] bytes after the end, which `to` must have room for.
    #[inline(always)]
    pub(crate) fn copy(self, from: &[u8], to: &mut [u8], at: u32) -> u32 {
        let (start, len, place) = (self.start as usize, self.len as usize, at as usize);
        match from.get(start..start + Self::SLACK) {
            Some(chunk) if len <= Self::SLACK => {
                to[place..place + Self::SLACK].copy_from_slice(chunk);
            }
            _ => self.copy_exactly(from, &mut to[place..]),
        }
        at + self.len
    }

    /// Were this inlined, the compiler would make one call to `memcpy` of both copies.
    #[cold]
    #[inline(never)]
    fn copy_exactly(self, from: &[u8], to: &mut [u8]) {
        to[..self.len as usize].copy_from_slice(self.of(from));
    }
}
