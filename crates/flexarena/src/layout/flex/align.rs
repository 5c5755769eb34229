//! Sizing items across their line.

use super::Container;
use super::basis::{basis, definite_basis};
use super::lines::CollectedLine;
use crate::arena::{BoxModel, Flags, HeightBound, Traits};
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{Size, max};
use crate::layout::Pass;
use crate::layout::math::MainAxis;
use crate::layout::sizing::{Extent, Fit, Span};
use crate::style::Align;

impl<A: MainAxis> Container<'_, A> {
    /// How an item is aligned across its line. Auto margins take the place of any alignment.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn align(&self, item: &BoxModel<'_>) -> Align {
        if !item.has(Traits::PLAIN) && item.has_auto_margin(self.axis.cross()) {
            Align::FlexStart
        } else if item.has(Traits::SELF_ALIGNED) {
            item.style.get_align_self()
        } else {
            self.style.get_align_items()
        }
    }

    /// The border box of an item with `main_size`: in a line of `line_size`, or before lines.
    #[inline(never)]
    pub(super) fn item_size(
        &self,
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        main_size: f32,
        line_size: Option<f32>,
    ) -> (Size, HeightBound) {
        if item.is_plain() {
            self.plain_item_size(pass, item, main_size, self.span(item, line_size))
        } else {
            self.general_item_size(pass, item, main_size, line_size)
        }
    }

    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn plain_item_size(
        &self,
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        main_size: f32,
        span: Span,
    ) -> (Size, HeightBound) {
        if self.axis.is_row() {
            let (height, bound) = pass.plain_height(item, span, main_size);
            return (Size::new(main_size, height), bound);
        }
        let is_definite = self.base[Vertical].get().is_some() || basis(item, Vertical).is_px();
        let bound = if is_definite {
            HeightBound::definite(main_size - item.frames(Vertical))
        } else {
            HeightBound::NONE
        };
        (Size::new(pass.plain_width(item, span, self.intrinsic), main_size), bound)
    }

    fn general_item_size(
        &self,
        pass: &mut Pass<'_>,
        item: &BoxModel<'_>,
        main_size: f32,
        line_size: Option<f32>,
    ) -> (Size, HeightBound) {
        let mut offer = self.offer_to(item, line_size);
        if self.axis.is_row() {
            let (height, bound) = pass.height(item, &offer, main_size);
            return (Size::new(main_size, height), bound);
        }
        let is_definite = offer.base[Vertical].get().is_some()
            || item.has(Traits::RATIO)
            || definite_basis(item, Vertical, &offer).is_some();
        // While a column's own width is being found, its items keep their measured widths.
        if offer.base[Horizontal].get().is_some() {
            offer.fit[Vertical] = if is_definite { Fit::Flexed } else { Fit::FlexedIndefinite };
            offer.room[Vertical] = Extent::new(Some(main_size));
        }
        (Size::new(pass.width(item, &offer), main_size), item.bound(&offer, Some(main_size)))
    }

    /// The cross size that a line needs, which flexed by `per_weight`. It leaves each item's final
    /// main size in its scratch space.
    #[cfg_attr(for_speed, inline(always))]
    pub(super) fn line_cross_size(
        &self,
        pass: &mut Pass<'_>,
        line: &CollectedLine,
        per_weight: f32,
    ) -> f32 {
        let (cross, mut items) = (self.axis.cross(), line.items);
        let mut cross_size = 0.0;
        for _ in 0..line.len {
            let Some((slot, node)) = items.next(pass.nodes) else { break };
            let main_size = node.flex.flexed(per_weight);
            node.flex.size = main_size;
            node.flags -= Flags::STARTS_LINE;
            let outer_size = match pass.styles.plain_model(slot, node) {
                Some(item) => {
                    self.plain_item_size(pass, &item, main_size, self.span(&item, None)).0[cross]
                        + item.margins(cross)
                }
                None => {
                    let item = &self.item(pass, slot);
                    self.item_size(pass, item, main_size, None).0[cross] + item.margins(cross)
                }
            };
            cross_size = max(cross_size, outer_size);
        }
        let may_share_baselines = line.traits.contains(Traits::SELF_ALIGNED)
            || self.style.get_align_items().baseline().is_some();
        if may_share_baselines && line.len > 1 {
            cross_size = max(cross_size, self.shared_baselines_extent(pass, line.items, line.len));
        }
        cross_size
    }
}
