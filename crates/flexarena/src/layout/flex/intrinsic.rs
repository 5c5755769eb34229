//! The min- and max-content widths of a flex container.
//!
//! <https://www.w3.org/TR/css-flexbox-1/#intrinsic-sizes>

use super::container::FlexContainer;
use crate::geometry::Axis::Horizontal;
use crate::geometry::max;
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::IntrinsicSize::{self, MaxContent, MinContent};
use crate::layout::boundary::{BoxModel, Item, LayoutTree, LineTotals, with_model};
use crate::layout::sizing::ConstraintSpace;
use crate::storage::Traits;

impl<A: MainAxis> FlexContainer<'_, A> {
    pub(super) fn width(&self, tree: &mut impl LayoutTree, items: &mut [Item]) -> f32 {
        match (self.axis.is_row(), self.wraps, self.intrinsic) {
            (true, false, _) | (true, true, MaxContent) => self.width_of_one_row(tree, items),
            (false, true, MaxContent) => self.width_of_all_columns(tree, items),
            _ => self.widest_item(tree, items, self.intrinsic),
        }
    }

    /// The min- or max-content contribution of an item, without its margins.
    #[cfg_attr(for_speed, inline(always))]
    fn contribution(
        &self,
        tree: &mut impl LayoutTree,
        item: &BoxModel<'_>,
        intrinsic: IntrinsicSize,
    ) -> f32 {
        let space = self.space_for(item, None);
        item.width(tree, &ConstraintSpace { intrinsic, ..space }.with_indefinite_width())
    }

    #[cfg_attr(for_speed, inline(never))]
    fn width_of_one_row(&self, tree: &mut impl LayoutTree, items: &mut [Item]) -> f32 {
        let gap = f64::from(self.main_gap);
        let (mut width, mut may_fall_short) = (-gap, false);
        for item in items.iter_mut() {
            with_model!(self, item, |model| {
                let mut contribution = self.contribution(tree, model, self.intrinsic);
                // Otherwise the hypothetical size is the contribution anyway.
                let has_basis = model.style.flex_basis.is_px()
                    || model.has(Traits::RATIO | Traits::INTRINSIC_LIMITS);
                if has_basis && self.is_stuck(model, contribution) {
                    self.determine_base_sizes(tree, core::slice::from_mut(item));
                    contribution = item.main_size;
                }
                may_fall_short |= has_basis || model.margins(Horizontal) < 0.0;
                width += gap + (f64::from(contribution) + f64::from(model.margins(Horizontal)));
            });
        }
        // One long line can add up to less than its widest item would need alone.
        let least = if self.wraps && may_fall_short {
            self.widest_item(tree, items, MinContent)
        } else {
            0.0
        };
        max(width as f32, least)
    }

    /// Whether an item cannot flex from its base size towards its `contribution`. It then adds its
    /// hypothetical size instead.
    fn is_stuck(&self, item: &BoxModel<'_>, contribution: f32) -> bool {
        let space = &ConstraintSpace::within(self.size);
        item.resolve_size(Horizontal, self.flex_basis(item), space).is_some_and(|size| {
            (size > contribution && item.style.flex_shrink == 0.0)
                || (size < contribution && item.style.flex_grow == 0.0)
        })
    }

    #[cfg_attr(for_speed, inline(never))]
    fn widest_item(
        &self,
        tree: &mut impl LayoutTree,
        items: &[Item],
        intrinsic: IntrinsicSize,
    ) -> f32 {
        items.iter().fold(0.0, |widest, item| {
            with_model!(self, item, |model| {
                max(widest, self.contribution(tree, model, intrinsic) + model.margins(Horizontal))
            })
        })
    }

    /// Breaks a wrapping column into lines with each item at its widest, and adds them up.
    #[cfg_attr(for_speed, inline(never))]
    fn width_of_all_columns(&self, tree: &mut impl LayoutTree, items: &mut [Item]) -> f32 {
        let (traits, mut totals) = (self.determine_base_sizes(tree, items), LineTotals::ZERO);
        for line in self.lines(items) {
            totals.add(self.line_cross_size(tree, line, traits));
        }
        totals.size(self.cross_gap())
    }
}
