//! The texts of a frame. They are copied, so a host can declare one from a temporary.

use alloc::string::String;
use core::fmt::{self, Write};

use crate::error::Error;

/// A text to measure or to draw. It is measured again only when one of its fields changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Text<'a> {
    /// What the element declared.
    pub string: &'a str,
    /// The host's own number for its [font](crate::Element::font) and size.
    pub font: u32,
}

/// Where a text is in its frame's buffer.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    start: u32,
    end: u32,
}

impl Span {
    /// It differs from every text.
    pub(crate) const UNKNOWN: Self = Self { start: 1, end: 0 };

    #[inline]
    fn range(self) -> core::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

#[derive(Clone, Default)]
pub(crate) struct Texts {
    current: String,
    previous: String,
}

impl Texts {
    pub(crate) fn try_reserve(&mut self, bytes: usize) -> Option<()> {
        self.current.try_reserve_exact(bytes).and(self.previous.try_reserve_exact(bytes)).ok()
    }

    pub(crate) fn begin_frame(&mut self) {
        core::mem::swap(&mut self.current, &mut self.previous);
        self.current.clear();
    }

    /// Adds what `write` writes.
    #[inline(always)]
    pub(crate) fn add(
        &mut self,
        is_fixed: bool,
        write: impl FnOnce(&mut Writer<'_>) -> fmt::Result,
    ) -> Result<Span, Error> {
        let (start, mut writer) =
            (self.current.len(), Writer { buffer: &mut self.current, is_fixed, is_full: false });
        // Any other error is the host's own, and leaves what it has written.
        if write(&mut writer).is_err() && writer.is_full {
            self.current.truncate(start);
            return Err(Error::NoRoom { what: "text_bytes", limit: self.current.capacity() });
        }
        Ok(Span { start: start as u32, end: self.current.len() as u32 })
    }

    /// A text of the latest frame.
    #[inline]
    pub(crate) fn get(&self, span: Span) -> Option<&str> {
        self.current.get(span.range())
    }

    #[inline]
    pub(crate) fn is_unchanged(&self, previous: Span, current: Span) -> bool {
        let previous = self.previous.as_bytes().get(previous.range());
        previous.is_some() && previous == self.current.as_bytes().get(current.range())
    }
}

pub(crate) struct Writer<'a> {
    buffer: &'a mut String,
    is_fixed: bool,
    is_full: bool,
}

impl Writer<'_> {
    #[cold]
    fn grow(&mut self, additional: usize) -> fmt::Result {
        // After doubling, a span must still reach the end.
        let fits_spans = self.buffer.len().saturating_add(additional) <= (u32::MAX / 2) as usize;
        self.is_full = self.is_fixed || !fits_spans || self.buffer.try_reserve(additional).is_err();
        if self.is_full { Err(fmt::Error) } else { Ok(()) }
    }
}

impl Write for Writer<'_> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if text.len() > self.buffer.capacity() - self.buffer.len() {
            self.grow(text.len())?;
        }
        self.buffer.push_str(text);
        Ok(())
    }
}
