//! The automatic minimum size, which keeps an item from shrinking below its content.
//!
//! <https://www.w3.org/TR/css-flexbox-1/#min-size-auto>

use super::base_size::measuring_box;
use super::container::FlexContainer;
use crate::geometry::Axis::{Horizontal, Vertical};
use crate::geometry::{max, min};
use crate::layout::alignment::MainAxis;
use crate::layout::boundary::IntrinsicSize::MinContent;
use crate::layout::boundary::{BoxModel, Item, LayoutTree, with_model};
use crate::layout::sizing::ConstraintSpace;
use crate::storage::Traits;

impl<A: MainAxis> FlexContainer<'_, A> {
    /// Whether an item has an automatic minimum size that can be more than its border and padding.
    pub(super) fn needs_automatic_minimum(&self, item: &BoxModel<'_>) -> bool {
        item.has_automatic_minimum(self.axis.main())
            && (item.has_content() || item.has(Traits::RATIO | Traits::IMAGE | Traits::SCROLLBARS))
    }

    /// The content size suggestion, but no more than the specified size suggestion or the maximum.
    #[cfg_attr(for_speed, inline(never))]
    pub(super) fn automatic_minimum(&self, tree: &mut impl LayoutTree, item: &Item) -> f32 {
        min(with_model!(self, item, |model| self.suggested_minimum(tree, model)), item.limits.max)
    }

    #[cfg_attr(for_speed, inline(always))]
    fn suggested_minimum(&self, tree: &mut impl LayoutTree, item: &BoxModel<'_>) -> f32 {
        let (main, space) = (self.axis.main(), &self.space_for(item, None));
        let content = match (main, item.has(Traits::RATIO)) {
            _ if item.has(Traits::IMAGE) => item.replaced_intrinsic_size(main, space),
            (Horizontal, false) => item.width_of_content(tree, space, MinContent),
            (Horizontal, true) => least_width_with_ratio(tree, item, space),
            (Vertical, false) => self.content_size(tree, item, space),
            (Vertical, true) => least_height_with_ratio(tree, item, space),
        };
        let specified = item.resolve_size(main, item.style.size[main], space);
        min(content, specified.unwrap_or(f32::INFINITY))
    }
}

/// The least width that keeps both the content and the aspect ratio.
#[cfg_attr(for_speed, inline(never))]
fn least_width_with_ratio(
    tree: &mut impl LayoutTree,
    item: &BoxModel<'_>,
    space: &ConstraintSpace,
) -> f32 {
    let width = item.intrinsic_width(tree, space, MinContent);
    // A sizing keyword stands for the ratio's width, and no minimum passes the item's own size.
    if item.definite_height(space).is_some() && !item.style.size[Horizontal].is_intrinsic() {
        max(width, item.width_of_content(tree, space, MinContent))
    } else {
        width
    }
}

/// The least height that keeps both the content and the aspect ratio.
fn least_height_with_ratio(
    tree: &mut impl LayoutTree,
    item: &BoxModel<'_>,
    space: &ConstraintSpace,
) -> f32 {
    let (width, content_space) = measuring_box(tree, item, space);
    let (length, height) = (item.style.size[Vertical], item.transferred_size(Vertical, width));
    // A height that does not resolve stands for the ratio's, as a keyword does.
    if !length.is_auto() && item.resolve_size(Vertical, length, space).is_none() {
        return height;
    }
    let content = item.height_of_content(tree, width, content_space);
    if !item.has(Traits::LIMITS) {
        return max(height, content);
    }
    let widths = item.width_limits(tree, &space.with_indefinite_height(), [space.intrinsic; 2]);
    max(height, item.transferred_limits(Vertical, widths).clamp(content))
}
