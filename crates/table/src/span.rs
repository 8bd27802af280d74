//! Short runs of bytes, and how to move them without a call to `memcpy`.

/// Where some bytes lie in a buffer below 4 GiB.
#[derive(Clone, Copy, Default)]
pub(crate) struct Span {
    pub(crate) start: u32,
    pub(crate) len: u32,
}

impl Span {
    /// How far past the end of a span [`Span::copy`] writes at most.
    pub(crate) const SLACK: usize = 32;

    #[inline]
    pub(crate) fn of(self, buffer: &[u8]) -> &[u8] {
        &buffer[self.start as usize..][..self.len as usize]
    }

    /// Copies the span to `to[at..]`, and returns where it ends there.
    ///
    /// Cells are short, so a few fixed-width moves beat an exact copy. They spoil up to
    /// [`Span::SLACK`] bytes after the end, which `to` must have room for.
    #[inline(always)]
    pub(crate) fn copy(self, from: &[u8], to: &mut [u8], at: usize) -> usize {
        let (start, len) = (self.start as usize, self.len as usize);
        let mut done = 0;
        while let Some(chunk) = from.get(start + done..start + done + Self::SLACK) {
            to[at + done..at + done + Self::SLACK].copy_from_slice(chunk);
            done += Self::SLACK;
            if done >= len {
                return at + len;
            }
        }
        to[at..at + len].copy_from_slice(self.of(from));
        at + len
    }
}
