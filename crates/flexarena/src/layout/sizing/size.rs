//! The width and height of one box, asking about its content where the style leaves them open.

use super::{Fit, Intrinsic, Offer, Span};
use crate::arena::{BoxModel, Flags, HeightBound, Items, Slot, Traits};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, Limits, Size, max, min};
use crate::layout::Pass;
use crate::measure::Baseline;
use crate::style::{Length, Overflow};

impl Pass<'_> {
    /// The width of a box. Without horizontal room, it is what the box adds to an intrinsic width.
    pub(in crate::layout) fn width(&mut self, item: &BoxModel<'_>, offer: &Offer) -> f32 {
        if item.has(Traits::IMAGE) {
            return item.image_width(offer);
        }
        let preferred = item.preferred(Horizontal, offer);
        if let Some(width) = preferred.filter(|_| !item.has(Traits::CONTENT_LIMITS)) {
            return item.extrinsic_limits(Horizontal, offer).clamp(width);
        }
        let length = item.style.size[Horizontal];
        let follows_ratio = (preferred.is_none() || offer.is_absolute)
            && item.has(Traits::RATIO)
            && item.width_follows_ratio(offer);
        let fills = length.is_auto() && offer.fit[Horizontal] == Fit::Fill && !follows_ratio;
        let width = preferred
            .or_else(|| item.stretched(Horizontal, offer).filter(|_| fills))
            .unwrap_or_else(|| self.keyword_width(item, offer, length));

        let mut limits = self.width_limits(item, offer, [offer.intrinsic; 2]);
        if item.has(Traits::RATIO) {
            let is_clipped =
                offer.is_absolute && item.style.overflows()[Horizontal] == Overflow::Clip;
            if follows_ratio && item.has_automatic_minimum(Horizontal) && !is_clipped {
                limits.min = min(self.own_width(item, offer, Intrinsic::Min), limits.max);
            }
            if length.is_auto() && offer.fit[Horizontal] != Fit::Stretch {
                // Here alone, `stretch` pays no heed to the insets of an absolute box.
                let room = if offer.is_absolute { offer.base } else { offer.room };
                let transferred = item.limits_from_height(&Offer { room, ..*offer });
                limits.min = max(limits.min, min(transferred.min, limits.max));
                limits.max = min(limits.max, transferred.max);
            }
        }
        limits.clamp(width)
    }

    /// The size of a box that no line constrains, and what its own items get to know of its height.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn size(
        &mut self,
        item: &BoxModel<'_>,
        offer: &Offer,
    ) -> (Size, HeightBound) {
        let width = self.width(item, offer);
        let (height, bound) = self.height(item, offer, width);
        (Size::new(width, height), bound)
    }

    /// The greatest [contribution](Self::contribution) of some `items`, with its margins.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn widest_contribution(
        &mut self,
        mut items: Items,
        which: Intrinsic,
        offer: impl Fn(&BoxModel<'_>) -> Offer + Copy,
    ) -> f32 {
        let mut width = 0.0;
        while let Some((slot, _)) = items.next(self.nodes) {
            let (contribution, margins) = self.contribution(slot, which, offer);
            width = max(width, contribution + margins);
        }
        width
    }

    /// The width that a child wants while its container's is being found, and that of its margins.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn contribution(
        &mut self,
        slot: Slot,
        which: Intrinsic,
        offer: impl FnOnce(&BoxModel<'_>) -> Offer,
    ) -> (f32, f32) {
        match self.styles.plain_model(slot, &self.nodes[slot]) {
            Some(item) => (self.plain_width(&item, Span::UNKNOWN, which), item.margins(Horizontal)),
            None => self.general_contribution(slot, offer),
        }
    }

    #[inline(never)]
    fn general_contribution(
        &mut self,
        slot: Slot,
        offer: impl FnOnce(&BoxModel<'_>) -> Offer,
    ) -> (f32, f32) {
        let item = &self.model(slot, 0.0);
        (self.width(item, &offer(item)), item.margins(Horizontal))
    }

    /// The width for `min-content` or `max-content`; for any other `keyword`, `fit-content`.
    pub(in crate::layout) fn keyword_width(
        &mut self,
        item: &BoxModel<'_>,
        offer: &Offer,
        keyword: Length,
    ) -> f32 {
        let room = match (keyword, item.stretched(Horizontal, offer)) {
            (Length::MIN_CONTENT, _) => return self.intrinsic_width(item, offer, Intrinsic::Min),
            (Length::MAX_CONTENT, _) => return self.intrinsic_width(item, offer, Intrinsic::Max),
            (_, None) => return self.intrinsic_width(item, offer, offer.intrinsic),
            (_, Some(room)) => room,
        };
        let widest = self.intrinsic_width(item, offer, Intrinsic::Max);
        if widest <= room {
            widest
        } else {
            max(room, self.intrinsic_width(item, offer, Intrinsic::Min))
        }
    }

    /// The `min-width` and `max-width`, with `auto` as no limit. Where there is no room to fit,
    /// `fit-content` is for each what `without_room` says.
    #[cfg_attr(for_size, inline(never))]
    pub(in crate::layout) fn width_limits(
        &mut self,
        item: &BoxModel<'_>,
        offer: &Offer,
        without_room: [Intrinsic; 2],
    ) -> Limits {
        item.limits(Horizontal, offer, |keyword, is_maximum| {
            let intrinsic = without_room[usize::from(is_maximum)];
            self.keyword_width(item, &Offer { intrinsic, ..*offer }, keyword)
        })
    }

    /// The min- or max-content width, which an aspect ratio overrides or limits.
    #[inline(never)]
    pub(in crate::layout) fn intrinsic_width(
        &mut self,
        item: &BoxModel<'_>,
        offer: &Offer,
        which: Intrinsic,
    ) -> f32 {
        if !item.has(Traits::RATIO | Traits::IMAGE) {
            return self.own_width(item, offer, which);
        }
        if item.has(Traits::IMAGE) {
            return item.image_content(Horizontal, offer);
        }
        match item.definite_height(offer) {
            Some(height) => item.through_ratio(Horizontal, height),
            None => item.limits_from_height(offer).clamp(self.own_width(item, offer, which)),
        }
    }

    /// The min- or max-content width, whatever the aspect ratio says.
    pub(in crate::layout) fn own_width(
        &mut self,
        item: &BoxModel<'_>,
        offer: &Offer,
        which: Intrinsic,
    ) -> f32 {
        let frame = item.frames(Horizontal);
        let bound = if item.flags.contains(Flags::WIDTH_FROM_HEIGHT) {
            item.bound_before_width(offer)
        } else {
            HeightBound::NONE
        };
        self.content_width(item.slot, bound, which) + frame
    }

    /// The height of a box of `width`, and what its items get to know of it.
    pub(in crate::layout) fn height(
        &mut self,
        item: &BoxModel<'_>,
        offer: &Offer,
        width: f32,
    ) -> (f32, HeightBound) {
        self.height_with(item, offer, width, |bound| bound)
    }

    /// The same, where `amend` has a say in what the items get to know.
    #[inline(always)]
    pub(in crate::layout) fn height_with(
        &mut self,
        item: &BoxModel<'_>,
        offer: &Offer,
        width: f32,
        amend: impl FnOnce(HeightBound) -> HeightBound,
    ) -> (f32, HeightBound) {
        if item.has(Traits::IMAGE) {
            let height = item.image_height(offer, width);
            return (height, item.bound(offer, Some(height)));
        }
        let known = item.known_height(offer, Some(width));
        let bound = amend(item.bound(offer, known));
        let height = match known {
            _ if item.has(Traits::CONTENT_LIMITS) => {
                self.height_with_content_limits(item, offer, width, bound)
            }
            Some(height) => height,
            None => {
                item.extrinsic_limits(Vertical, offer).clamp(self.own_height(item, width, bound))
            }
        };
        (height, bound)
    }

    #[inline(never)]
    fn height_with_content_limits(
        &mut self,
        item: &BoxModel<'_>,
        offer: &Offer,
        width: f32,
        bound: HeightBound,
    ) -> f32 {
        let length = item.style.size[Vertical];
        let has_ratio = item.has(Traits::RATIO);
        let fills = length.is_auto() && offer.fit[Vertical] == Fit::Fill && !has_ratio;
        let preferred = item
            .preferred(Vertical, offer)
            .or_else(|| item.stretched(Vertical, offer).filter(|_| fills));
        let follows_ratio =
            has_ratio && preferred.is_none() && (length.is_auto() || length.is_intrinsic());
        let has_automatic_minimum = follows_ratio && item.has_automatic_minimum(Vertical);

        let height = preferred.unwrap_or_else(|| self.intrinsic_height(item, width, bound));
        let mut limits =
            item.limits(Vertical, offer, |_, _| self.intrinsic_height(item, width, bound));
        if has_automatic_minimum {
            limits.min = min(self.own_height(item, width, bound), limits.max);
        }
        limits.clamp(height)
    }

    /// The height that the aspect ratio gives at `width`, or else the content.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn intrinsic_height(
        &mut self,
        item: &BoxModel<'_>,
        width: f32,
        bound: HeightBound,
    ) -> f32 {
        if item.has(Traits::RATIO) {
            item.through_ratio(Vertical, width)
        } else {
            self.own_height(item, width, bound)
        }
    }

    /// The height that the content gives at `width`, whatever the aspect ratio says.
    #[cfg_attr(for_speed, inline(always))]
    pub(in crate::layout) fn own_height(
        &mut self,
        item: &BoxModel<'_>,
        width: f32,
        bound: HeightBound,
    ) -> f32 {
        let frame = item.frame.sums();
        self.content_height(item.slot, max(width - frame.width, 0.0), bound) + frame.height
    }

    /// A baseline of a border box of `size`, from its top.
    pub(in crate::layout) fn baseline(
        &mut self,
        item: &BoxModel<'_>,
        size: Size,
        bound: HeightBound,
        which: Baseline,
    ) -> Option<f32> {
        let content_box = item.content_box(size);
        let baseline =
            content_box.y + self.content_baseline(item.slot, content_box.size(), bound, which)?;
        Some(if item.has(Traits::SCROLLS) {
            max(min(baseline, size.height), 0.0)
        } else {
            baseline
        })
    }
}

impl BoxModel<'_> {
    /// Whether `min-width` or `min-height` keeps the box from getting smaller than its content.
    pub(in crate::layout) fn has_automatic_minimum(&self, axis: Axis) -> bool {
        self.style.min_size[axis].is_auto()
            && !self.has(if axis == Horizontal { Traits::SCROLLS_X } else { Traits::SCROLLS_Y })
    }

    /// Whether an open width comes from the height, through the aspect ratio.
    fn width_follows_ratio(&self, offer: &Offer) -> bool {
        if offer.room[Horizontal].get().is_none() {
            return self.definite_height(offer).is_some();
        }
        // Of two sizes that both only fill the room, the width goes first.
        let height_leads = !self.style.size[Vertical].is_auto()
            || offer.fit[Vertical] == Fit::Stretch
            || (offer.fit[Vertical] == Fit::Fill && offer.fit[Horizontal] != Fit::Fill);
        height_leads && self.definite_height(offer).is_some()
    }

    #[inline(never)]
    fn bound_before_width(&self, offer: &Offer) -> HeightBound {
        #[cfg(feature = "grid")]
        if self.has(Traits::REPEATS_TO_OFFER) {
            let most = self.content_limits(Horizontal, offer).max;
            if most.is_finite() {
                return HeightBound::no_wider_than(most);
            }
        }
        // A height that the content cannot count on plays no part in its width either.
        let offer = if offer.fit[Vertical] == Fit::FlexedIndefinite {
            offer.without_height()
        } else {
            *offer
        };
        self.bound(&offer, self.known_height(&offer, None))
    }
}
