//! What a parent offers a box, and the sizes that follow without a look at its content.

use crate::arena::{BoxModel, HeightBound, Traits};
use crate::geometry::{Axis, Limits, Size, max};
use crate::style::{BoxSizing, LayoutMode, Length, limited};

use crate::style::Align;
use Axis::{Horizontal, Vertical};

/// Which of its two intrinsic widths content is asked for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::layout) enum Intrinsic {
    Min,
    Max,
}

/// How a box takes up the room on one axis.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::layout) enum Fit {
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

impl Fit {
    /// What a box's own alignment makes of an `auto` size, outside flexbox.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn of(align: Align) -> Self {
        match align {
            Align::Auto | Align::Normal => Self::Fill,
            Align::Stretch => Self::Stretch,
            _ => Self::Content,
        }
    }
}

/// A size that may be unknown, in half the bytes of an `Option`: offers are copied for every item.
#[derive(Clone, Copy)]
pub(in crate::layout) struct Extent(f32);

impl Extent {
    pub(in crate::layout) const UNKNOWN: Self = Self(-1.0);

    #[inline]
    pub(in crate::layout) fn known(size: f32) -> Self {
        Self(size)
    }

    /// The height, if that is definite. Any other bound is negative, and so unknown.
    #[inline]
    pub(in crate::layout) fn from_bound(bound: HeightBound) -> Self {
        Self(bound.to_key())
    }

    #[inline]
    pub(in crate::layout) fn new(size: Option<f32>) -> Self {
        size.map_or(Self::UNKNOWN, Self)
    }

    #[inline]
    pub(in crate::layout) fn get(self) -> Option<f32> {
        self.0.is_sign_positive().then_some(self.0)
    }
}

#[derive(Clone, Copy)]
pub(in crate::layout) struct Offer {
    /// What percentages are taken of, on each axis.
    pub(in crate::layout) base: [Extent; 2],
    /// The space for the margin box, on each axis.
    pub(in crate::layout) room: [Extent; 2],
    pub(in crate::layout) fit: [Fit; 2],
    /// The width that content takes when there is no horizontal room to go by.
    pub(in crate::layout) intrinsic: Intrinsic,
    pub(in crate::layout) is_absolute: bool,
}

impl Offer {
    /// All of a content box, for a box that does not stretch.
    pub(in crate::layout) fn of(width: Option<f32>, height: Option<f32>) -> Self {
        Self::within([Extent::new(width), Extent::new(height)])
    }

    #[cfg_attr(for_speed, inline)]
    pub(in crate::layout) fn within(size: [Extent; 2]) -> Self {
        Self {
            base: size,
            room: size,
            fit: [Fit::Content; 2],
            intrinsic: Intrinsic::Max,
            is_absolute: false,
        }
    }

    /// The offer that a column measures an item with, in which no height can be counted on.
    pub(in crate::layout) fn without_height(mut self) -> Self {
        (self.base[Vertical], self.room[Vertical], self.fit[Vertical]) =
            (Extent::UNKNOWN, Extent::UNKNOWN, Fit::Measured);
        self
    }

    /// The height of the border box, if flexing has fixed it.
    #[inline]
    pub(super) fn flexed_height(&self) -> Option<f32> {
        let is_flexed = matches!(self.fit[Vertical], Fit::Flexed | Fit::FlexedIndefinite);
        self.room[Vertical].get().filter(|_| is_flexed)
    }

    /// What percentages in margins and padding are taken of.
    #[inline]
    pub(in crate::layout) fn containing_width(&self) -> f32 {
        max(self.base[Horizontal].0, 0.0)
    }
}

impl BoxModel<'_> {
    /// The size that `length` gives on `axis`, if the content plays no part in it.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn extrinsic(
        &self,
        axis: Axis,
        length: Length,
        offer: &Offer,
    ) -> Option<f32> {
        let frame = self.solid_frames(axis);
        match self.lengths.size(length, offer.base[axis].get()) {
            Some(size) if self.style.get_box_sizing() == BoxSizing::ContentBox => {
                Some(size + frame)
            }
            Some(size) => Some(max(size, frame)),
            None if length == Length::STRETCH => self.stretched(axis, offer),
            None => None,
        }
    }

    /// The size at which the margin box fills the room.
    pub(in crate::layout) fn stretched(&self, axis: Axis, offer: &Offer) -> Option<f32> {
        offer.room[axis].get().map(|room| max(room - self.margins(axis), self.solid_frames(axis)))
    }

    /// The size that the style or stretching gives on `axis`, before limits.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn preferred(&self, axis: Axis, offer: &Offer) -> Option<f32> {
        match self.style.size[axis] {
            Length::AUTO if offer.fit[axis] == Fit::Stretch => self.stretched(axis, offer),
            Length::AUTO => None,
            length => self.extrinsic(axis, length, offer),
        }
    }

    /// The limits on `axis`, leaving out any that depend on the content.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn extrinsic_limits(&self, axis: Axis, offer: &Offer) -> Limits {
        let frame = self.solid_frames(axis);
        if self.has(Traits::UNLIMITED) {
            return Limits { min: frame, max: f32::INFINITY };
        }
        let least = self.style.min_size[axis];
        let of_nothing = || {
            (cfg!(feature = "calc") && least.is_percent()).then(|| self.minimum_of_nothing(axis))?
        };
        Limits {
            min: self.extrinsic(axis, least, offer).or_else(of_nothing).unwrap_or(frame),
            max: self.extrinsic(axis, self.style.max_size[axis], offer).unwrap_or(f32::INFINITY),
        }
    }

    /// In a minimum, a percentage of an unknown size is zero, which leaves the rest of a `calc()`.
    #[cold]
    fn minimum_of_nothing(&self, axis: Axis) -> Option<f32> {
        self.extrinsic(axis, self.style.min_size[axis], &Offer::of(Some(0.0), Some(0.0)))
    }

    /// The [extrinsic limits](Self::extrinsic_limits) on the content box, of which the minimum wins.
    #[cfg(feature = "grid")]
    #[cold]
    pub(in crate::layout) fn content_limits(&self, axis: Axis, offer: &Offer) -> Limits {
        let (limits, frame) = (self.extrinsic_limits(axis, offer), self.frames(axis));
        Limits {
            min: max(limits.min - frame, 0.0),
            max: max(max(limits.max, limits.min) - frame, 0.0),
        }
    }

    /// The limits on `axis`, with `auto` as no limit. `keyword` gives the size for a sizing keyword,
    /// and is told whether that is the maximum.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn limits(
        &self,
        axis: Axis,
        offer: &Offer,
        mut keyword: impl FnMut(Length, bool) -> f32,
    ) -> Limits {
        let mut limits = self.extrinsic_limits(axis, offer);
        if self.has(Traits::CONTENT_LIMITS) {
            let (least, most) = (self.style.min_size[axis], self.style.max_size[axis]);
            if least.is_intrinsic() {
                limits.min = keyword(least, false);
            }
            if most.is_intrinsic() {
                limits.max = keyword(most, true);
            }
        }
        limits
    }

    /// The height, if it is known before the content is looked at. Given the `width`, an aspect
    /// ratio can supply it.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn known_height(&self, offer: &Offer, width: Option<f32>) -> Option<f32> {
        if offer.flexed_height().is_some() {
            return offer.flexed_height();
        }
        let height = match (self.preferred(Vertical, offer), width) {
            (Some(height), _) => height,
            (None, Some(width)) if self.has(Traits::RATIO) => self.through_ratio(Vertical, width),
            _ if offer.fit[Vertical] == Fit::Fill && self.style.size[Vertical].is_auto() => {
                self.stretched(Vertical, offer)?
            }
            _ => return None,
        };
        // As limits on the height, the sizing keywords stand for what the aspect ratio gives.
        let limits = match width {
            Some(width) if self.has(Traits::RATIO) => {
                self.limits(Vertical, offer, |_, _| self.through_ratio(Vertical, width))
            }
            _ => self.extrinsic_limits(Vertical, offer),
        };
        Some(limits.clamp(height))
    }

    /// The known height, if the content may count on it.
    pub(in crate::layout) fn definite_height(&self, offer: &Offer) -> Option<f32> {
        self.known_height(offer, None).filter(|_| offer.fit[Vertical].is_definite())
    }

    /// What the node's own items get to know, given its [known height](Self::known_height).
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn bound(&self, offer: &Offer, known_height: Option<f32>) -> HeightBound {
        let inner = |height: f32| max(height - self.frames(Vertical), 0.0);
        match known_height {
            Some(height) if offer.fit[Vertical].is_definite() => {
                HeightBound::definite(inner(height))
            }
            _ if !self.has(Traits::WRAPPING_COLUMN | Traits::REPEATS_ROWS) => HeightBound::NONE,
            #[cfg(feature = "grid")]
            _ if self.has(Traits::REPEATS_ROWS) => {
                HeightBound::between(self.content_limits(Vertical, offer))
            }
            _ if self.style.mode() != LayoutMode::Flex => HeightBound::NONE,
            Some(height) => HeightBound::wrap_at(inner(height)),
            None => HeightBound::wrap_at(inner(
                self.extrinsic_limits(Vertical, offer).clamp(f32::INFINITY),
            )),
        }
    }

    /// The size on `axis` that the aspect ratio gives for `other`, the size on the other axis.
    pub(in crate::layout) fn through_ratio(&self, axis: Axis, other: f32) -> f32 {
        let (ratio, sizing) = self.ratio();
        let convert =
            |size: f32| limited(if axis == Horizontal { size * ratio } else { size / ratio });
        let frame = Size::new(self.solid_frames(Horizontal), self.solid_frames(Vertical));
        match sizing {
            BoxSizing::BorderBox => max(convert(other), frame[axis]),
            BoxSizing::ContentBox => convert(other - frame[axis.other()]) + frame[axis],
        }
    }

    /// The limits on `axis` that the aspect ratio makes of those on the other axis.
    pub(in crate::layout) fn transfer_limits(&self, axis: Axis, other: Limits) -> Limits {
        let transfer =
            |size: f32| if size.is_finite() { self.through_ratio(axis, size) } else { size };
        Limits { min: transfer(other.min), max: transfer(max(other.max, other.min)) }
    }

    /// The limits that those on the height put on the width.
    pub(in crate::layout) fn limits_from_height(&self, offer: &Offer) -> Limits {
        self.transfer_limits(Horizontal, self.extrinsic_limits(Vertical, offer))
    }
}

impl Fit {
    fn is_definite(self) -> bool {
        !matches!(self, Self::Measured | Self::FlexedIndefinite)
    }
}
