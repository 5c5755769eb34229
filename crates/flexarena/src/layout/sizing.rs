//! The width and height of one box, asking about its content where the style leaves them open.
//!
//! Sizes here are those of border boxes.

use super::Pass;
use super::offer::{Fit, Intrinsic, Limits, Offer};
use crate::arena::{Flags, HeightBound, Node, NodeId};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Axis, max, min};
use crate::style::{Length, Overflow};

impl Pass<'_> {
    /// The width of a box. Without horizontal room, it is what the box adds to an intrinsic width.
    pub(super) fn width(&mut self, id: NodeId, offer: &Offer) -> f32 {
        let node = &self.arena[id];
        let preferred = node.preferred(Horizontal, offer);
        if let Some(width) = preferred.filter(|_| !node.has(Flags::CONTENT_LIMITS)) {
            return node.extrinsic_limits(Horizontal, offer).clamp(width);
        }
        let length = node.style.size[Horizontal];
        let follows_ratio = (preferred.is_none() || offer.is_absolute)
            && node.has(Flags::RATIO)
            && node.width_follows_ratio(offer);
        let fills = length.is_auto() && offer.fit[Horizontal] == Fit::Fill && !follows_ratio;
        let width = preferred
            .or_else(|| node.stretched(Horizontal, offer).filter(|_| fills))
            .unwrap_or_else(|| self.keyword_width(id, offer, length));

        let mut limits = self.width_limits(id, offer, [offer.intrinsic; 2]);
        let node = &self.arena[id];
        if node.has(Flags::RATIO) {
            let is_clipped =
                offer.is_absolute && node.style.overflows()[Horizontal] == Overflow::Clip;
            if follows_ratio && node.has_automatic_minimum(Horizontal) && !is_clipped {
                limits.min = min(self.own_width(id, offer, Intrinsic::Min), limits.max);
            }
            if length.is_auto() && offer.fit[Horizontal] != Fit::Stretch {
                // Here alone, `stretch` pays no heed to the insets of an absolute box.
                let room = if offer.is_absolute { offer.base } else { offer.room };
                let transferred = self.arena[id].limits_from_height(&Offer { room, ..*offer });
                limits.min = max(limits.min, min(transferred.min, limits.max));
                limits.max = min(limits.max, transferred.max);
            }
        }
        limits.clamp(width)
    }

    /// The width for `min-content` or `max-content`; for any other `keyword`, `fit-content`.
    pub(super) fn keyword_width(&mut self, id: NodeId, offer: &Offer, keyword: Length) -> f32 {
        let room = match (keyword, self.arena[id].stretched(Horizontal, offer)) {
            (Length::MIN_CONTENT, _) => return self.intrinsic_width(id, offer, Intrinsic::Min),
            (Length::MAX_CONTENT, _) => return self.intrinsic_width(id, offer, Intrinsic::Max),
            (_, None) => return self.intrinsic_width(id, offer, offer.intrinsic),
            (_, Some(room)) => room,
        };
        let widest = self.intrinsic_width(id, offer, Intrinsic::Max);
        if widest <= room {
            widest
        } else {
            max(room, self.intrinsic_width(id, offer, Intrinsic::Min))
        }
    }

    /// The `min-width` and `max-width`, with `auto` as no limit. Where there is no room to fit,
    /// `fit-content` is for each what `without_room` says.
    pub(super) fn width_limits(
        &mut self,
        id: NodeId,
        offer: &Offer,
        without_room: [Intrinsic; 2],
    ) -> Limits {
        let node = &self.arena[id];
        let limits = node.extrinsic_limits(Horizontal, offer);
        let (least, most) = (node.style.min_size[Horizontal], node.style.max_size[Horizontal]);
        let mut resolve = |length: Length, intrinsic, otherwise| {
            if length.is_intrinsic() {
                self.keyword_width(id, &Offer { intrinsic, ..*offer }, length)
            } else {
                otherwise
            }
        };
        Limits {
            min: resolve(least, without_room[0], limits.min),
            max: resolve(most, without_room[1], limits.max),
        }
    }

    /// The min- or max-content width, which an aspect ratio overrides or limits.
    #[inline(never)]
    pub(super) fn intrinsic_width(&mut self, id: NodeId, offer: &Offer, which: Intrinsic) -> f32 {
        let node = &self.arena[id];
        if !node.has(Flags::RATIO) {
            return self.own_width(id, offer, which);
        }
        match node.definite_height(offer) {
            Some(height) => node.through_ratio(Horizontal, height),
            None => node.limits_from_height(offer).clamp(self.own_width(id, offer, which)),
        }
    }

    /// The min- or max-content width, whatever the aspect ratio says.
    pub(super) fn own_width(&mut self, id: NodeId, offer: &Offer, which: Intrinsic) -> f32 {
        let node = &self.arena[id];
        let frame = node.flex.frame.width;
        let bound = if node.has(Flags::WIDTH_FROM_HEIGHT) {
            node.bound_before_width(offer)
        } else {
            HeightBound::NONE
        };
        self.content_width(id, bound, which) + frame
    }

    /// The height of a box of `width`, and what its items get to know of it.
    pub(super) fn height(&mut self, id: NodeId, offer: &Offer, width: f32) -> (f32, HeightBound) {
        let node = &self.arena[id];
        let known = node.known_height(offer, Some(width));
        let bound = node.bound(offer, known);
        let height = match known {
            _ if node.has(Flags::CONTENT_LIMITS) => {
                self.height_with_content_limits(id, offer, width, bound)
            }
            Some(height) => height,
            None => node.extrinsic_limits(Vertical, offer).clamp(self.own_height(id, width, bound)),
        };
        (height, bound)
    }

    #[inline(never)]
    fn height_with_content_limits(
        &mut self,
        id: NodeId,
        offer: &Offer,
        width: f32,
        bound: HeightBound,
    ) -> f32 {
        let node = &self.arena[id];
        let length = node.style.size[Vertical];
        let has_ratio = node.has(Flags::RATIO);
        let fills = length.is_auto() && offer.fit[Vertical] == Fit::Fill && !has_ratio;
        let preferred = node
            .preferred(Vertical, offer)
            .or_else(|| node.stretched(Vertical, offer).filter(|_| fills));
        let follows_ratio =
            has_ratio && preferred.is_none() && (length.is_auto() || length.is_intrinsic());
        let has_automatic_minimum = follows_ratio && node.has_automatic_minimum(Vertical);

        let height = preferred.unwrap_or_else(|| self.intrinsic_height(id, width, bound));
        let mut limits =
            self.height_limits(id, offer, |pass| pass.intrinsic_height(id, width, bound));
        if has_automatic_minimum {
            limits.min = min(self.own_height(id, width, bound), limits.max);
        }
        limits.clamp(height)
    }

    /// The `min-height` and `max-height`, with `auto` as no limit. Every keyword means `content`.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn height_limits(
        &mut self,
        id: NodeId,
        offer: &Offer,
        mut content: impl FnMut(&mut Self) -> f32,
    ) -> Limits {
        let node = &self.arena[id];
        let mut limits = node.extrinsic_limits(Vertical, offer);
        if node.has(Flags::CONTENT_LIMITS) {
            let (least, most) = (node.style.min_size[Vertical], node.style.max_size[Vertical]);
            if least.is_intrinsic() {
                limits.min = content(self);
            }
            if most.is_intrinsic() {
                limits.max = content(self);
            }
        }
        limits
    }

    /// The height that the aspect ratio gives at `width`, or else the content.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn intrinsic_height(&mut self, id: NodeId, width: f32, bound: HeightBound) -> f32 {
        let node = &self.arena[id];
        if node.has(Flags::RATIO) {
            node.through_ratio(Vertical, width)
        } else {
            self.own_height(id, width, bound)
        }
    }

    /// The height that the content gives at `width`, whatever the aspect ratio says.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn own_height(&mut self, id: NodeId, width: f32, bound: HeightBound) -> f32 {
        let frame = self.arena[id].flex.frame;
        self.content_height(id, max(width - frame.width, 0.0), bound) + frame.height
    }
}

impl Node {
    /// Whether `min-width` or `min-height` keeps the box from getting smaller than its content.
    pub(super) fn has_automatic_minimum(&self, axis: Axis) -> bool {
        self.style.min_size[axis].is_auto()
            && !self.has(if axis == Horizontal { Flags::SCROLLS_X } else { Flags::SCROLLS_Y })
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
        // A height that the content cannot count on plays no part in its width either.
        let offer = if offer.fit[Vertical] == Fit::FlexedIndefinite {
            offer.without_height()
        } else {
            *offer
        };
        self.bound(&offer, self.known_height(&offer, None))
    }
}
