//! What a box's content is laid out in, besides its width.

use crate::geometry::{Axis, Limits, Maybe};

/// Which of its two intrinsic widths content is asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum IntrinsicSize {
    MinContent,
    MaxContent,
}

/// The sides of a block at which its children's margins
/// [adjoin](https://www.w3.org/TR/CSS2/box.html#collapsing-margins) its own.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct AdjoiningMargins {
    pub(crate) top: bool,
    pub(crate) bottom: bool,
}

impl AdjoiningMargins {
    pub(crate) const NONE: Self = Self { top: false, bottom: false };
}

/// What a box tells its content before that is laid out, which is at most one size. Each node keeps
/// four of these, so they take five bytes.
#[derive(Clone, Copy, PartialEq)]
#[repr(C, packed)]
pub(crate) struct ContentSpace {
    size: f32,
    /// What the size is, and above that any adjoining margins.
    tag: u8,
}

const DEFINITE_HEIGHT: u8 = 0;
const WRAP_HEIGHT: u8 = 1;
const MEANING: u8 = 0b111;
const DETAILS_SHIFT: u32 = 3;

impl ContentSpace {
    pub(crate) const INDEFINITE: Self = Self::wrapping_at(f32::INFINITY);

    /// The content box has a [definite](https://www.w3.org/TR/css-sizing-3/#definite) height.
    pub(crate) const fn definite(height: f32) -> Self {
        Self { size: height, tag: DEFINITE_HEIGHT }
    }

    /// Its height is indefinite, but a column's lines break at `height`.
    pub(crate) const fn wrapping_at(height: f32) -> Self {
        Self { size: height, tag: WRAP_HEIGHT }
    }

    fn size_if(self, meaning: u8) -> Maybe {
        if self.tag & MEANING == meaning { Maybe::some(self.size) } else { Maybe::NONE }
    }

    /// What the items' percentage heights are taken of.
    pub(crate) fn definite_height(self) -> Maybe {
        self.size_if(DEFINITE_HEIGHT)
    }

    /// Where the lines of a column break.
    pub(crate) fn wrap_height(self) -> f32 {
        debug_assert!(matches!(self.tag, DEFINITE_HEIGHT | WRAP_HEIGHT));
        self.size
    }

    pub(crate) fn with_adjoining_margins(self, sides: AdjoiningMargins) -> Self {
        let details = u8::from(sides.top) | u8::from(sides.bottom) << 1;
        Self { tag: self.tag | details << DETAILS_SHIFT, ..self }
    }

    pub(crate) fn adjoining_margins(self) -> AdjoiningMargins {
        let details = self.tag >> DETAILS_SHIFT;
        AdjoiningMargins { top: details & 1 != 0, bottom: details & 2 != 0 }
    }
}

/// A grid whose size is indefinite [repeats tracks](https://www.w3.org/TR/css-grid-1/#auto-repeat)
/// to fill its maximum size, or else its minimum.
impl ContentSpace {
    const MAX_SIZE: [u8; 2] = [2, 3];
    const MIN_SIZE: [u8; 2] = [4, 5];

    pub(crate) fn with_limits(axis: Axis, Limits { min, max }: Limits) -> Self {
        match max.is_finite() {
            true => Self { size: max, tag: Self::MAX_SIZE[axis] },
            false => Self { size: min, tag: Self::MIN_SIZE[axis] },
        }
    }

    /// The one limit that was kept, if it is on this `axis`.
    pub(crate) fn limits(self, axis: Axis) -> Option<Limits> {
        let of_max = self.size_if(Self::MAX_SIZE[axis]).get().map(|max| Limits { min: 0.0, max });
        of_max.or(self
            .size_if(Self::MIN_SIZE[axis])
            .get()
            .map(|min| Limits { min, max: f32::INFINITY }))
    }
}

/// Under Yoga's rules the whole tag is sizing flags, and the size is the limit on an axis that is not exact.
impl ContentSpace {
    pub(crate) fn for_yoga(flags: u8, limit: f32) -> Self {
        Self { size: limit, tag: flags }
    }

    pub(crate) fn yoga_flags_and_limit(self) -> (u8, f32) {
        (self.tag, self.size)
    }
}
