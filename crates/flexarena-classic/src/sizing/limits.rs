//! The limits on a size, and where a size comes from.

use flexarena::Length;

/// Where a size came from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Source {
    /// A length that needs no content.
    Style(Length),
    /// `auto`, stretched.
    Stretch,
    /// The aspect ratio, in place of this length.
    Ratio(Length),
    /// The content, in place of this length.
    Content(Length),
    /// The natural size of an image.
    Natural,
    Parent,
}

/// The least and the greatest size. The least wins where they cross.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub(crate) min: f64,
    pub(crate) max: f64,
    /// Whether `min` is what a minimum of `auto` came to.
    pub(crate) is_automatic: bool,
}

impl Limits {
    pub(crate) const NONE: Self = Self { min: 0.0, max: f64::INFINITY, is_automatic: false };

    pub(crate) fn clamp(self, size: f64) -> f64 {
        size.min(self.max).max(self.min)
    }

    /// These limits with an automatic minimum, which unlike a stated one yields to the maximum.
    pub(crate) fn with_automatic_min(self, min: f64) -> Self {
        let min = min.min(self.max);
        if min > self.min { Self { min, is_automatic: true, ..self } } else { self }
    }
}

/// A size, with the reasons for it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Decision {
    pub(crate) preferred: f64,
    pub(crate) source: Source,
    pub(crate) limits: Limits,
}

impl Decision {
    pub(super) fn imposed(size: f64) -> Self {
        Self { preferred: size, source: Source::Parent, limits: Limits::NONE }
    }

    pub(crate) fn size(&self) -> f64 {
        self.limits.clamp(self.preferred)
    }

    pub(crate) fn is_automatic_minimum(&self) -> bool {
        self.limits.is_automatic && self.preferred < self.limits.min
    }
}

pub(crate) fn is_content_keyword(length: Length) -> bool {
    [Length::MIN_CONTENT, Length::MAX_CONTENT, Length::FIT_CONTENT, Length::CONTENT]
        .contains(&length)
}
