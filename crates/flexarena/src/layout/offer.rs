//! What a parent offers a box, and the sizes that follow without a look at its content.
//!
//! Sizes here are those of border boxes.

use crate::arena::{Flags, HeightBound, Node};
use crate::geometry::{Axis, max, min};
use crate::style::{BoxSizing, Length, limited};

use Axis::{Horizontal, Vertical};

/// Which of its two intrinsic widths content is asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Intrinsic {
    Min,
    Max,
}

/// How a box takes up the room on one axis.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fit {
    /// An `auto` size fits the content.
    Content,
    /// An `auto` size fills the room.
    Stretch,
    /// An `auto` size fills the room, unless an aspect ratio says otherwise.
    Fill,
    /// The height is being measured, so the content cannot count on it whatever the style says.
    Measured,
    /// Flexing has fixed the height of the border box, which stands in place of the room.
    Flexed,
    /// Like `Flexed`, but the content cannot count on that height.
    FlexedIndefinite,
}

/// A size that may be unknown, in half the bytes of an `Option`: offers are copied for every item.
#[derive(Clone, Copy)]
pub(super) struct Extent(f32);

impl Extent {
    pub(super) const UNKNOWN: Self = Self(-1.0);
    pub(super) fn new(size: Option<f32>) -> Self {
        size.map_or(Self::UNKNOWN, Self)
    }

    pub(super) fn get(self) -> Option<f32> {
        (self.0 >= 0.0).then_some(self.0)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Offer {
    /// What percentages are taken of, on each axis.
    pub(super) base: [Extent; 2],
    /// The space for the margin box, on each axis.
    pub(super) room: [Extent; 2],
    pub(super) fit: [Fit; 2],
    /// The width that content takes when there is no horizontal room to go by.
    pub(super) intrinsic: Intrinsic,
    pub(super) is_absolute: bool,
}

impl Offer {
    /// All of a content box, for a box that does not stretch.
    pub(super) fn of(width: Option<f32>, height: Option<f32>) -> Self {
        let size = [Extent::new(width), Extent::new(height)];
        Self {
            base: size,
            room: size,
            fit: [Fit::Content; 2],
            intrinsic: Intrinsic::Max,
            is_absolute: false,
        }
    }

    /// The offer that a column measures an item with, in which no height can be counted on.
    pub(super) fn without_height(mut self) -> Self {
        (self.base[Vertical], self.room[Vertical], self.fit[Vertical]) =
            (Extent::UNKNOWN, Extent::UNKNOWN, Fit::Measured);
        self
    }

    /// What percentages in margins and padding are taken of.
    pub(super) fn containing_width(&self) -> f32 {
        max(self.base[Horizontal].0, 0.0)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Limits {
    pub(super) min: f32,
    pub(super) max: f32,
}

impl Limits {
    /// The minimum wins over the maximum.
    pub(super) fn clamp(self, size: f32) -> f32 {
        max(min(size, self.max), self.min)
    }
}

impl Node {
    /// The size that `length` gives on `axis`, if the content plays no part in it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn extrinsic(&self, axis: Axis, length: Length, offer: &Offer) -> Option<f32> {
        let frame = self.flex.frame[axis];
        match length.resolve(offer.base[axis].get()) {
            Some(size) if self.style.box_sizing == BoxSizing::ContentBox => Some(size + frame),
            Some(size) => Some(max(size, frame)),
            None if length == Length::STRETCH => self.stretched(axis, offer),
            None => None,
        }
    }

    /// The size at which the margin box fills the room.
    pub(super) fn stretched(&self, axis: Axis, offer: &Offer) -> Option<f32> {
        offer.room[axis]
            .get()
            .map(|room| max(room - self.flex.margins[axis], self.flex.frame[axis]))
    }

    /// The size that the style or stretching gives on `axis`, before limits.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn preferred(&self, axis: Axis, offer: &Offer) -> Option<f32> {
        match self.style.size[axis] {
            Length::AUTO if offer.fit[axis] == Fit::Stretch => self.stretched(axis, offer),
            Length::AUTO => None,
            length => self.extrinsic(axis, length, offer),
        }
    }

    /// The limits on `axis`, leaving out any that depend on the content.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn extrinsic_limits(&self, axis: Axis, offer: &Offer) -> Limits {
        let frame = self.flex.frame[axis];
        if self.has(Flags::UNLIMITED) {
            return Limits { min: frame, max: f32::INFINITY };
        }
        Limits {
            min: self.extrinsic(axis, self.style.min_size[axis], offer).unwrap_or(frame),
            max: self.extrinsic(axis, self.style.max_size[axis], offer).unwrap_or(f32::INFINITY),
        }
    }

    /// The height, if it is known before the content is looked at. Given the `width`, an aspect
    /// ratio can supply it.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn known_height(&self, offer: &Offer, width: Option<f32>) -> Option<f32> {
        if matches!(offer.fit[Vertical], Fit::Flexed | Fit::FlexedIndefinite) {
            return offer.room[Vertical].get();
        }
        let height = match (self.preferred(Vertical, offer), width) {
            (Some(height), _) => height,
            (None, Some(width)) if self.has(Flags::RATIO) => self.through_ratio(Vertical, width),
            _ if offer.fit[Vertical] == Fit::Fill && self.style.size[Vertical].is_auto() => {
                self.stretched(Vertical, offer)?
            }
            _ => return None,
        };
        let limits = self.extrinsic_limits(Vertical, offer);
        Some(
            match width {
                Some(width) if self.has(Flags::RATIO) => self.with_ratio_keywords(limits, width),
                _ => limits,
            }
            .clamp(height),
        )
    }

    /// As limits on the height, the sizing keywords stand for what the aspect ratio gives.
    #[inline(never)]
    fn with_ratio_keywords(&self, limits: Limits, width: f32) -> Limits {
        let resolve = |length: Length, otherwise| {
            if length.is_intrinsic() { self.through_ratio(Vertical, width) } else { otherwise }
        };
        Limits {
            min: resolve(self.style.min_size[Vertical], limits.min),
            max: resolve(self.style.max_size[Vertical], limits.max),
        }
    }

    /// The known height, if the content may count on it.
    pub(super) fn definite_height(&self, offer: &Offer) -> Option<f32> {
        self.known_height(offer, None).filter(|_| offer.fit[Vertical].is_definite())
    }

    /// What the node's own items get to know, given its [known height](Self::known_height).
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn bound(&self, offer: &Offer, known_height: Option<f32>) -> HeightBound {
        let frame = self.flex.frame.height;
        match known_height {
            Some(height) if offer.fit[Vertical].is_definite() => {
                HeightBound::definite(height - frame)
            }
            _ if !self.has(Flags::WRAPPING_COLUMN) => HeightBound::NONE,
            Some(height) => HeightBound::wrap_at(height - frame),
            None => HeightBound::wrap_at(
                self.extrinsic_limits(Vertical, offer).clamp(f32::INFINITY) - frame,
            ),
        }
    }

    /// The size on `axis` that the aspect ratio gives for `other`, the size on the other axis.
    pub(super) fn through_ratio(&self, axis: Axis, other: f32) -> f32 {
        let ratio = self.style.aspect_ratio;
        let convert =
            |size: f32| limited(if axis == Horizontal { size * ratio } else { size / ratio });
        let frame = self.flex.frame;
        match self.style.box_sizing {
            BoxSizing::BorderBox => max(convert(other), frame[axis]),
            BoxSizing::ContentBox => convert(other - frame[axis.other()]) + frame[axis],
        }
    }

    /// The limits on `axis` that the aspect ratio makes of those on the other axis.
    pub(super) fn transfer_limits(&self, axis: Axis, other: Limits) -> Limits {
        let transfer =
            |size: f32| if size.is_finite() { self.through_ratio(axis, size) } else { size };
        Limits { min: transfer(other.min), max: transfer(max(other.max, other.min)) }
    }

    /// The limits that those on the height put on the width.
    pub(super) fn limits_from_height(&self, offer: &Offer) -> Limits {
        self.transfer_limits(Horizontal, self.extrinsic_limits(Vertical, offer))
    }
}

impl Fit {
    fn is_definite(self) -> bool {
        !matches!(self, Self::Measured | Self::FlexedIndefinite)
    }
}
