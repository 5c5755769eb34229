//! What Bevy calls a node's content size, and how far that lets it scroll.

use bevy_math::{BVec2, Vec2};
use bevy_ui::{Display, InlineDirection, Node, OverflowAxis, PositionType};
use flexarena::{Error, NodeId};

use super::rounding::Geometry;
use super::walk::Walk;
use crate::mirror::Extent;
use crate::rules::LayoutRules;
use crate::version::IS_0_19;

impl Extent {
    pub(super) fn new(node: &Node, exact: &Geometry, content_size: Vec2) -> Self {
        Self {
            corner: exact.corner,
            width: exact.size.x,
            size: Vec2::select(
                axes_with(node, OverflowAxis::Visible),
                exact.size.max(content_size),
                exact.size,
            ),
            is_absolute: node.position_type == PositionType::Absolute,
        }
    }

    /// How far it reaches from the corner that the content of its `parent` starts at.
    pub(super) fn reach_in(self, parent: &Node, around: &Geometry) -> Vec2 {
        if self.size.min_element() <= 0.0 {
            return Vec2::ZERO;
        }
        let (mut corner, mut border) = (self.corner, around.border.min_inset);
        if parent.direction == InlineDirection::Rtl {
            (corner.x, border.x) =
                (around.size.x - corner.x - self.width, around.border.max_inset.x);
        }
        let far = corner + self.size - border;
        match (IS_0_19, self.is_absolute) {
            // Bevy 0.19 measures an in-flow child from outside the border, and adds what overflows at the start.
            (true, false) => (far + border).max(Vec2::ZERO) - corner.min(Vec2::ZERO),
            (false, _) if far.min_element() <= 0.0 => Vec2::ZERO,
            _ => far,
        }
    }
}

/// The content size of a node whose content has this `reach`.
pub(super) fn content_size(node: &Node, exact: &Geometry, reach: Vec2) -> Vec2 {
    let scrolls =
        (axes_with(node, OverflowAxis::Scroll) | axes_with(node, OverflowAxis::Hidden)).any();
    if IS_0_19 || scrolls { reach + exact.padding.max_inset } else { reach }
}

fn axes_with(node: &Node, overflow: OverflowAxis) -> BVec2 {
    BVec2::new(node.overflow.x == overflow, node.overflow.y == overflow)
}

impl Walk<'_, '_, '_> {
    /// Scrolls a box as far towards the `wanted` offset as it goes, and returns that.
    #[inline]
    pub(super) fn scroll(
        &mut self,
        id: NodeId,
        node: &Node,
        wanted: Vec2,
        shown: &Geometry,
        content_size: &mut Vec2,
    ) -> Result<Vec2, Error> {
        let (axes, mut offset) = (axes_with(node, OverflowAxis::Scroll), Vec2::ZERO);
        if axes.any() {
            let border =
                if IS_0_19 { Vec2::ZERO } else { shown.border.min_inset + shown.border.max_inset };
            let seen = shown.size - shown.scrollbars - border;
            // Bevy 0.19 leaves most of a grid's cells out of its content size. That bug is not copied.
            if self.rules == LayoutRules::Browser || (IS_0_19 && node.display == Display::Grid) {
                // Bevy's widgets get the scroll range from the content size, so make that give the browser's range.
                let travel = self.tree.scroll_range(id)?.max;
                let travel = Vec2::new(travel.x, travel.y).round();
                let scrollable =
                    Vec2::select(travel.cmpgt(Vec2::ZERO), seen + travel, content_size.min(seen));
                *content_size = Vec2::select(axes, scrollable, *content_size);
            }
            offset = Vec2::select(
                axes,
                wanted.min(*content_size - seen).max(Vec2::ZERO).floor(),
                offset,
            );
        }
        if std::mem::replace(&mut self.records[id].output.placement.scroll, offset) != offset {
            // The engine needs it for sticky boxes.
            self.tree.set_scroll_offset(id, (offset.x, offset.y))?;
            self.place_children(id)?;
        }
        Ok(offset)
    }
}
